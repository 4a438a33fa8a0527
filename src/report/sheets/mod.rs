//! Each result table, described once.

mod flows;
mod gas;
mod hand;
mod ksenych;
mod low;
mod medium;
mod outages;
mod overview;
mod pipes;
mod regulator;
mod ring_main;
mod rings;

use super::{
    Report,
    checks::Check,
    model::{Sheet, Verdict},
};
use crate::{
    calculate::Solved,
    network::{
        Network, Point,
        directions::{Direction, DirectionKind, IMBALANCE_LIMIT_PERCENT, directions},
        joined_names,
    },
    text::{Lang, Message, label, say},
};

/// The sheets of a key, in order.
pub fn sheets(report: &Report) -> Vec<Sheet> {
    let (results, lang) = (report.results, report.lang);
    let (mut sheets, mut left_out, mut advice) = (vec![gas::table_1_1(report)], vec![], vec![]);
    let mut leave_out = |sheet, reason| left_out.push(say!(label::LEFT_OUT_BECAUSE, sheet, reason));
    if let Some(low) = &results.low {
        let directions = directions(&low.network, &low.results);
        advice.extend(branch_advice(&directions));
        sheets.extend([flows::table_5_1(low, &results.gas, lang), rings::table_2_1(low, &results.gas, lang)]);
        match &low.results.hand {
            Some(hand) => sheets.push(hand::sheet(low, hand, lang)),
            None if low.results.rings.is_empty() => leave_out(label::SHEET_HAND, label::NO_RINGS),
            None => leave_out(label::SHEET_HAND, label::RINGS_BEYOND_HAND),
        }
        sheets.push(low::table_5_2(low, &directions, &results.gas, lang));
        sheets.extend(ksenych::sheet(low, lang));
    } else {
        for sheet in [label::SHEET_2_1, label::SHEET_5_1, label::SHEET_5_2] {
            leave_out(sheet, label::NO_LOW_NETWORK);
        }
    }
    match &results.medium {
        Some(medium) => {
            sheets.push(medium::table_2_2(
                medium,
                &directions(&medium.network, &medium.results),
                &results.gas,
                lang,
            ));
            sheets.extend(ring_main::sheets(medium, lang));
        }
        None => leave_out(label::SHEET_2_2, label::NO_MEDIUM_NETWORK),
    }
    match &results.low {
        Some(low) if !results.regulators.is_empty() => {
            sheets.push(regulator::sheet(low, &results.regulators, lang))
        }
        Some(_) => leave_out(label::SHEET_REGULATOR, label::NO_INLET_PRESSURE),
        None => leave_out(label::SHEET_REGULATOR, label::NO_LOW_NETWORK),
    }
    for solved in results.networks() {
        sheets.extend(outages::sheet(solved, lang));
        sheets.extend(pipes::comparison(solved, lang));
    }
    sheets.extend(pipes::sheet(results, lang));
    sheets.insert(0, overview::sheet(report, &advice, left_out));
    sheets
}

/// Pipes come in steps and have a least bore, so a branch with pressure to spare is no fault.
fn branch_advice(directions: &[Direction]) -> Option<Check> {
    let worst = directions.iter().filter_map(Direction::imbalance_percent).map(f64::abs).reduce(f64::max)?;
    Some(Check {
        code: "low.branches".into(),
        name: label::CHECK_BRANCHES.into(),
        value: Some(worst),
        limit: IMBALANCE_LIMIT_PERCENT,
        unit: label::PERCENT,
        decimals: 1,
        verdict: if directions.iter().any(Direction::is_flagged) { Verdict::Advice } else { Verdict::Holds },
    })
}

/// "2-52", or "2 – the meeting point in 3-4".
fn span_name(Solved { network, results }: &Solved, start: Point, end: Point, lang: Lang) -> String {
    let [start, end] = [start, end].map(|point| match point {
        Point::Node(node) => network.nodes[node].name.clone(),
        Point::Meeting(section) => {
            say!(label::POINT_MEETING, network.section_name(section, results.plan.forward[section])).get(lang)
        }
    });
    joined_names(&start, &end)
}

fn direction_title(solved: &Solved, direction: &Direction, lang: Lang) -> String {
    let kind =
        if matches!(direction.kind, DirectionKind::Main) { label::MAIN_DIRECTION } else { label::BRANCH };
    say!(kind, span_name(solved, direction.start, direction.end, lang)).get(lang)
}

/// A section in its preliminary direction, or its part from one end to where flows meet.
fn stretch_name(Solved { network, results }: &Solved, section: usize, forward: bool, lang: Lang) -> String {
    if results.sections[section].meeting_pressure.is_none() {
        return network.section_name(section, forward);
    }
    let start = &network.nodes[network.ends(section, forward)[0]].name;
    say!(label::PART_FROM, network.section_name(section, results.plan.forward[section]), start).get(lang)
}

/// The figures that a row of drops is checked with.
fn constants(network: &Network, gas: &crate::gas::Gas) -> Message {
    let mut roughness: Vec<f64> =
        network.sections.iter().map(|section| section.roughness_mm / 10.0).collect();
    roughness.sort_by(f64::total_cmp);
    roughness.dedup();
    let (factor, roughness) = (network.rules.local_loss_factor, crate::text::Arg::list(roughness));
    let known = say!(label::CONSTANTS, factor, gas.density_kg_m3, gas.viscosity_m2_s * 1e6, roughness);
    if gas.expansion == 1.0 { known } else { say!(label::CONSTANTS_EXPANSION, known, gas.expansion) }
}
