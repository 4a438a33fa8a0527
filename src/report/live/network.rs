//! The tables of both networks. A bore is changed in table 5.2, and table 2.1 follows it.

use foldhash::HashMap;

use super::{
    Grid, MOST_SECTIONS, at,
    friction::{Bands, Flowing},
    span,
};
use crate::{
    calculate::Solved,
    gas::Gas,
    hydraulics::PathFactor,
    network::{
        Point,
        directions::{Direction, Leg},
        rings::Side,
    },
    report::model::Sheet,
    text::{Lang, label, note},
};

/// Cells of table 5.2, as another sheet refers to them.
#[derive(Default)]
struct Balanced {
    bores: HashMap<usize, String>,
    /// By section, and whether gas enters the stretch at its `from` end.
    drops: HashMap<(usize, bool), String>,
}

/// The sheets are tables 5.1, 2.1 and 5.2.
pub fn low(
    [flows, rings, balanced]: [&mut Sheet; 3],
    solved: &Solved,
    directions: &[Direction],
    gas: &Gas,
    lang: Lang,
) -> Option<()> {
    (solved.network.sections.len() <= MOST_SECTIONS).then_some(())?;
    table_5_1(Grid::of(flows, 0, lang)?, solved.network.rules.path_factor);
    let prefix = format!("'{}'!", balanced.name);
    let cells = table_5_2(Grid::of(balanced, 0, lang)?, &prefix, solved, directions, gas);
    table_2_1(Grid::of(rings, 0, lang)?, &cells, solved, gas)
}

fn table_5_1(mut grid: Grid, path_factor: PathFactor) {
    for row in grid.rows(false) {
        let [length, specific, path, equivalent, transit] = [1, 2, 3, 4, 5].map(|column| at(row, column));
        grid.formula(row, 3, format!("{specific}*{length}"));
        grid.formula(row, 6, format!("{transit}+{equivalent}"));
        let [own, passing] = [3, 5].map(|column| grid.value(row, column).unwrap_or(0.0));
        match path_factor {
            PathFactor::Fixed(_) => grid.formula(row, 4, format!("path_factor*{path}")),
            // With next to no path flow the exact form cancels to nothing.
            PathFactor::Ksenych if own > 1e-4 * passing => grid.formula(
                row,
                4,
                format!("((({transit}+{path})^2.448-{transit}^2.448)/(2.448*{path}))^(1/1.448)-{transit}"),
            ),
            PathFactor::Ksenych => {}
        }
    }
    grid.rows(true).for_each(|total| [1, 3].into_iter().for_each(|column| grid.sum(total, column)));
}

/// Starts each row at the end of the first earlier row that reached its node.
struct Chain(HashMap<usize, String>);

impl Chain {
    fn link(&mut self, grid: &mut Grid, row: u32, [start, end]: [u16; 2], leg: &Leg, formula: String) {
        if let Point::Node(node) = leg.start {
            match self.0.get(&node) {
                Some(earlier) => grid.formula(row, start, earlier.clone()),
                None => drop(self.0.insert(node, at(row, start))),
            }
        }
        grid.formula(row, end, formula);
        if let Point::Node(node) = leg.end {
            self.0.entry(node).or_insert_with(|| at(row, end));
        }
    }
}

fn table_5_2(
    mut grid: Grid,
    prefix: &str,
    Solved { network, results }: &Solved,
    directions: &[Direction],
    gas: &Gas,
) -> Balanced {
    let has_heights = network.nodes.iter().any(|node| node.elevation_m != 0.0);
    let (drop_column, head_column, bands) =
        (grid.column(note::DROP), has_heights.then(|| grid.column(note::HEAD)), Bands::new(&mut grid));
    let (mut cells, mut chain, mut bores) =
        (Balanced::default(), Chain(HashMap::default()), HashMap::<usize, String>::default());
    for (row, leg) in grid.rows(false).zip(directions.iter().flat_map(|direction| &direction.legs)) {
        let [length, design_length, gradient, flow, bore, re, lambda, start] =
            [1, 2, 3, 4, 6, 7, 8, 9].map(|column| at(row, column));
        let section = leg.section;
        match bores.get(&section) {
            Some(first) => grid.formula(row, 6, first.clone()),
            None => drop(bores.insert(section, bore.clone())),
        }
        let (factor, power, root) = network.sections[section].material.diameter_constants();
        grid.formula(row, 2, format!("low_length_factor*{length}"));
        grid.formula(row, 5, format!("(626*{factor}*gas_density*{flow}^{power}/{gradient})^(1/{root})"));
        let own = Flowing {
            network,
            gas,
            section,
            pipe: &results.pipes[section],
            flow_m3h: leg.stretch.design_m3h,
            flow,
            bore,
        };
        grid.formula(row, 7, own.reynolds().1);
        let loss = own.lambda().map(|_| {
            let formula = bands.lambda(&mut grid, row, &own, &re);
            grid.formula(row, 8, formula);
            format!("{}*{design_length}", own.gradient(&lambda))
        });
        let lost = grid.aside(row, drop_column, leg.stretch.drop, loss);
        let head = head_column.map(|column| {
            let [start, end] = [9, 10].map(|column| grid.value(row, column).unwrap_or(0.0));
            format!("+{}", grid.aside(row, column, end - start + leg.stretch.drop, None))
        });
        chain.link(&mut grid, row, [9, 10], leg, format!("{start}-{lost}{}", head.unwrap_or_default()));
        cells.drops.insert((section, leg.stretch.forward), format!("{prefix}{lost}"));
    }
    grid.rows(true).for_each(|total| grid.sum(total, 2));
    cells.bores = bores.into_iter().map(|(section, bore)| (section, format!("{prefix}{bore}"))).collect();
    cells
}

/// The columns aside for a table that shows no bore, Re or λ.
struct Hidden {
    columns: [u16; 3],
    bands: Bands,
}

impl Hidden {
    fn new(grid: &mut Grid) -> Self {
        Self {
            columns: [label::T52_BORE, label::RE, label::LAMBDA].map(|heading| grid.column(heading)),
            bands: Bands::new(grid),
        }
    }

    /// Fills a row's columns, and gives the formula of its gradient; none at rest. `own.bore` is
    /// the cell that the bore follows, or empty.
    fn gradient(&self, grid: &mut Grid, row: u32, own: Flowing) -> Option<String> {
        let lambda = own.lambda()?;
        let bore = grid.aside(
            row,
            self.columns[0],
            own.pipe.bore_mm,
            Some(own.bore).filter(|cell| !cell.is_empty()),
        );
        let own = Flowing { bore, ..own };
        let (reynolds, formula) = own.reynolds();
        let re = grid.aside(row, self.columns[1], reynolds, Some(formula));
        let formula = self.bands.lambda(grid, row, &own, &re);
        Some(own.gradient(&grid.aside(row, self.columns[2], lambda, Some(formula))))
    }
}

fn table_2_1(
    mut grid: Grid,
    balanced: &Balanced,
    Solved { network, results }: &Solved,
    gas: &Gas,
) -> Option<()> {
    let by_hand = results.hand.is_some() && network.rules.hand_balancing;
    let (first_pipe, last_pipe) = (Hidden::new(&mut grid), by_hand.then(|| Hidden::new(&mut grid)));
    let (in_ring, mut rows, mut gradients) =
        (results.in_rings(), grid.rows(false), HashMap::<usize, String>::default());
    let dead_ends = (0..in_ring.len())
        .filter(|&section| !in_ring[section])
        .map(|section| Side { section, forward: results.plan.forward[section] });
    let sign = |along: f64| if along < 0.0 { "-" } else { "" };
    for side in results.rings.iter().flat_map(|ring| ring.sides.iter().copied()).chain(dead_ends) {
        let (row, section, planned) =
            (rows.next()?, side.section, results.plan.section(network, gas, side.section));
        let [length, flow, target, gradient, corrected] = [1, 2, 3, 6, 8].map(|column| at(row, column));
        let (own_sign, length) =
            (sign(side.sign() * planned.stretch.sign()), format!("low_length_factor*{length}"));
        let flowing = |pipe, bore| Flowing {
            network,
            gas,
            section,
            pipe,
            flow_m3h: planned.stretch.design_m3h,
            flow: flow.clone(),
            bore,
        };
        // A section of two rings is worked out in its first row.
        let formula = gradients.get(&section).cloned();
        let formula = formula.or_else(|| {
            first_pipe.gradient(
                &mut grid,
                row,
                flowing(&network.options(section)[planned.option], String::new()),
            )
        });
        formula.into_iter().for_each(|formula| grid.formula(row, 6, formula));
        grid.formula(row, 5, format!("{own_sign}{target}*{length}"));
        grid.formula(row, 7, format!("{own_sign}{gradient}*{length}"));
        gradients.entry(section).or_insert(gradient);
        if let Some(last_pipe) = &last_pipe {
            // ΔP′ = ΔP·(Q′/Q)^1.75, unless the balancing started this section from rest.
            let before = results.plan.stretch(network, gas, section, &results.pipes[section]);
            let scaled = before.drop * (grid.value(row, 8)? / before.design_m3h).abs().powf(1.75);
            if (scaled - grid.value(row, 10)?.abs()).abs() <= 1e-9 * scaled && scaled.is_finite() {
                let gradient = last_pipe.gradient(
                    &mut grid,
                    row,
                    flowing(&results.pipes[section], balanced.bores.get(&section)?.clone()),
                );
                gradient.iter().for_each(|gradient| {
                    grid.formula(
                        row,
                        10,
                        format!("SIGN({corrected})*{gradient}*{length}*ABS({corrected}/{flow})^1.75"),
                    )
                });
            }
            continue;
        }
        let parts = results.sections[section].stretches.all();
        for stretch in parts {
            let row = if parts.len() == 1 { row } else { rows.next()? };
            grid.formula(
                row,
                10,
                format!(
                    "{}{}",
                    sign(side.sign() * stretch.sign()),
                    balanced.drops.get(&(section, stretch.forward))?
                ),
            );
        }
    }
    for total in grid.rows(true) {
        let ([first, last], drops) = (grid.above(total), span(grid.above(total), 10));
        grid.sum(total, 7);
        // The solver's own rounding would show as a negative zero.
        grid.formula(total, 10, format!("ROUND(SUM({drops}),4)"));
        grid.formula(total, 12, at(total, 10));
        if (first..=last).filter_map(|row| grid.value(row, 10)).map(f64::abs).sum::<f64>() > 1.0 {
            grid.formula(total, 13, format!("100*{}/(0.5*SUMPRODUCT(ABS({drops})))", at(total, 12)));
        }
    }
    Some(())
}

pub fn table_2_2(
    sheet: &mut Sheet,
    Solved { network, results }: &Solved,
    directions: &[Direction],
    gas: &Gas,
    lang: Lang,
) -> Option<()> {
    let mut grid = Grid::of(sheet, 0, lang).filter(|_| network.sections.len() <= MOST_SECTIONS)?;
    let (hidden, mut chain) = (Hidden::new(&mut grid), Chain(HashMap::default()));
    for (row, leg) in grid.rows(false).zip(directions.iter().flat_map(|direction| &direction.legs)) {
        let ([length, flow, lost, start], section) =
            ([1, 2, 4, 5].map(|column| at(row, column)), leg.section);
        let own = Flowing {
            network,
            gas,
            section,
            pipe: &results.pipes[section],
            flow_m3h: leg.stretch.design_m3h,
            flow,
            bore: String::new(),
        };
        if let Some(gradient) = hidden.gradient(&mut grid, row, own) {
            grid.formula(row, 4, format!("{gradient}*medium_length_factor*{length}"));
        }
        chain.link(&mut grid, row, [5, 6], leg, format!("SQRT({start}^2-{lost})"));
    }
    Some(())
}
