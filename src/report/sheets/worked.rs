//! One row of each of the five tables, with its numbers put into the formulas.

use super::stretch_name;
use crate::{
    calculate::Solved,
    gas::{Gas, GasInput},
    hydraulics::{Level, Stretch},
    network::directions::Direction,
    text::{Arg, Lang, Message, note, say},
};

pub fn gas(input: &GasInput, gas: &Gas, lang: Lang) -> Option<Message> {
    let terms = input.composition.iter().map(|share| {
        format!("{}·{}", Arg::Number(share.percent).get(lang), Arg::Number(share.density_kg_m3).get(lang))
    });
    let sum = terms.collect::<Vec<_>>().join(" + ");
    input.density_kg_m3.is_none().then(|| say!(note::WORKED_GAS, sum, Arg::Fixed(gas.density_kg_m3, 4)))
}

/// Of the first section that has both kinds of flow, or else of the first.
pub fn flow(solved @ Solved { network, results }: &Solved, lang: Lang) -> Option<Message> {
    let stretches =
        || results.sections.iter().enumerate().map(|(section, own)| (section, own.stretches.main()));
    let with_path = || stretches().filter(|(_, stretch)| stretch.path_m3h > 0.0);
    let (section, stretch) =
        with_path().find(|(_, stretch)| stretch.transit_m3h > 1e-3).or(with_path().next())?;
    let (length_m, alpha) = (
        stretch.share * network.sections[section].length_m,
        (stretch.design_m3h - stretch.transit_m3h) / stretch.path_m3h,
    );
    let [path, transit, design] =
        [stretch.path_m3h, stretch.transit_m3h, stretch.design_m3h].map(|flow| Arg::Fixed(flow, 2));
    Some(say!(
        note::WORKED_FLOW,
        stretch_name(solved, section, stretch.forward, lang),
        stretch.path_m3h / length_m,
        length_m,
        path,
        transit,
        alpha,
        design
    ))
}

/// The loss in one stretch of a pipe of this bore.
fn loss(
    solved: &Solved,
    section: usize,
    stretch: &Stretch,
    pipe: &crate::hydraulics::Pipe,
    name: String,
    gas: &Gas,
) -> Option<Message> {
    let (network, flow) = (&solved.network, stretch.design_m3h);
    let (law, length_m) = (network.law(gas, section, pipe), stretch.share * network.design_length_m(section));
    let (entry, drop) = if network.level == Level::Low {
        (note::WORKED_LOW, Arg::Fixed(stretch.drop, 1))
    } else {
        (note::WORKED_MEDIUM, Arg::Fixed(stretch.drop, 6))
    };
    let (reynolds, lambda) = (Arg::Fixed(law.reynolds(flow), 0), Arg::Fixed(law.friction_factor(flow)?, 5));
    Some(say!(
        entry,
        name,
        flow,
        pipe.bore_mm / 10.0,
        1e6 * gas.viscosity_m2_s,
        reynolds,
        lambda,
        gas.density_kg_m3 * gas.expansion,
        length_m,
        drop
    ))
}

pub fn preliminary(solved @ Solved { network, results }: &Solved, gas: &Gas) -> Option<Message> {
    let section = results.rings.first().and_then(|ring| ring.sides.first()).map_or(0, |side| side.section);
    let planned = results.plan.section(network, gas, section);
    loss(
        solved,
        section,
        &planned.stretch,
        &network.options(section)[planned.option],
        network.section_name(section, planned.stretch.forward),
        gas,
    )
}

/// The balanced loss in the first leg whose section `is_listed`.
pub fn first_leg(
    solved: &Solved,
    directions: &[Direction],
    is_listed: impl Fn(usize) -> bool,
    gas: &Gas,
    lang: Lang,
) -> Option<Message> {
    let leg = directions.iter().flat_map(|direction| &direction.legs).find(|leg| is_listed(leg.section))?;
    loss(
        solved,
        leg.section,
        &leg.stretch,
        &solved.results.pipes[leg.section],
        stretch_name(solved, leg.section, leg.stretch.forward, lang),
        gas,
    )
}
