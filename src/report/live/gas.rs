//! Table 1.1, and the named cells that the other tables' formulas use.

use super::{Grid, at, span};
use crate::{
    hydraulics::{Level, PathFactor},
    report::{Report, model::Sheet},
    text::note,
};

/// A longer composition may be broken over pages, which moves its rows.
const MOST_COMPONENTS: usize = 25;

pub fn table_1_1(sheet: &mut Sheet, Report { case, results, lang, .. }: &Report) -> Option<()> {
    let mut mixture = None;
    if let Some(mut grid) = Grid::of(sheet, 1, *lang).filter(|grid| grid.rows.len() <= MOST_COMPONENTS) {
        let (oxygen, total) = (grid.column(note::OXYGEN), grid.rows(true).next()?);
        for (row, share) in grid.rows(false).zip(&case.gas.composition) {
            grid.aside(row, oxygen, share.reaction.map_or(0.0, |reaction| reaction.oxygen), None);
        }
        grid.sum(total, 1);
        let rows = grid.above(total);
        mixture = Some(
            [2, 3, oxygen].map(|column| format!("SUMPRODUCT({},{})/100", span(rows, 1), span(rows, column))),
        );
    }
    let mut grid = Grid::of(sheet, 0, *lang)?;
    let row = grid.top;
    if let Some([heat, density, oxygen]) = mixture {
        let derived = [
            (0, heat, case.gas.heating_value_kj_m3),
            (1, density, case.gas.density_kg_m3),
            (3, format!("4.76*MAX(0,{oxygen})"), None),
        ];
        derived
            .into_iter()
            .filter(|own| own.2.is_none())
            .for_each(|(column, formula, _)| grid.formula(row, column, formula));
    }
    grid.formula(row, 2, format!("{}/1.293", at(row, 1)));
    grid.live.names.push(("gas_density", row, 1));
    let mut inputs =
        vec![("gas_viscosity", results.gas.viscosity_m2_s), ("gas_expansion", results.gas.expansion)];
    for network in results.networks().map(|solved| &solved.network) {
        inputs.push((
            if network.level == Level::Low { "low_length_factor" } else { "medium_length_factor" },
            network.rules.local_loss_factor,
        ));
        if let (Level::Low, PathFactor::Fixed(alpha)) = (network.level, network.rules.path_factor) {
            inputs.push(("path_factor", alpha));
        }
    }
    let column = grid.free + 2;
    for (row, (name, value)) in (1..).zip(inputs) {
        grid.aside(row, column, value, None);
        grid.live.aside.push((row, column + 1, name.into()));
        grid.live.names.push((name, row, column));
    }
    Some(())
}
