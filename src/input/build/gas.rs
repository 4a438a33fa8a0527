//! The gas of a case: its own composition, a built-in field, or neither.

use crate::{
    gas::{self, GasInput, Share},
    input::{
        datum::Datum,
        parameters::{Origin, Parameters},
        parse::{
            names,
            words::{key, nearest},
        },
        records::{Read, Record, Records},
        schema::{
            parameters::{
                GAS_COMPRESSIBILITY, GAS_DENSITY, GAS_FIELD, GAS_HEAT, GAS_TEMPERATURE, GAS_VISCOSITY,
            },
            sheets::{COMPONENT, COMPONENT_DENSITY, COMPONENT_HEAT, GAS, SHARE_PERCENT},
        },
    },
    reference::{COMPONENTS, FIELDS, GasField},
    text::{Arg, Log, Place, Remark, problem, say, warning},
};

/// The gas, and the built-in field that it comes from.
pub fn gas(
    records: &Records,
    parameters: &Parameters,
    log: &mut Log,
) -> (GasInput, Option<&'static GasField>) {
    let first = records.of(&GAS).next();
    let by_field = parameters
        .peek(&GAS_FIELD)
        .is_some_and(|given| first.is_none() || given.origin == Origin::CommandLine);
    let field = by_field.then(|| log.keep(field(parameters))).flatten();
    let (mut composition, place) = match (field, first) {
        (Some(field), _) => (gas::composition_of(field), parameters.place(&GAS_FIELD)),
        (None, Some(first)) => (composition(records, log), first.place(&SHARE_PERCENT)),
        (None, None) => Default::default(),
    };
    if !log.has_errors() && (field.is_some() || first.is_some()) {
        check_sum(&mut composition, place, log);
    }
    let overriding = |field, default| match parameters.peek(field) {
        None if composition.is_empty() => parameters.assume(field, Datum::Number(default)).and(None),
        _ => parameters.optional(field),
    };
    let input = GasInput {
        density_kg_m3: overriding(&GAS_DENSITY, gas::DEFAULT_DENSITY_KG_M3),
        heating_value_kj_m3: overriding(&GAS_HEAT, gas::DEFAULT_HEATING_VALUE_KJ_M3),
        composition,
        viscosity_m2_s: parameters.number(&GAS_VISCOSITY),
        temperature_c: parameters.number(&GAS_TEMPERATURE),
        compressibility: parameters.number(&GAS_COMPRESSIBILITY),
    };
    (input, field)
}

/// As a drop-down list shows it.
pub fn field_title(field: &GasField) -> String {
    format!("{} {}", field.number, field.name)
}

fn field(parameters: &Parameters) -> Read<&'static GasField> {
    let typed = parameters.get(&GAS_FIELD).and_then(Datum::text).unwrap_or_default();
    let (number, wanted) = (names::node(&typed).parse::<u32>().ok(), key(&typed));
    let is_it =
        |f: &&GasField| Some(f.number) == number || wanted == key(&f.name) || wanted == key(&field_title(f));
    FIELDS.iter().find(is_it).ok_or_else(|| {
        let nearest =
            nearest(&typed, FIELDS.iter().map(|field| (field_title(field), vec![field.name.clone()])));
        Remark::error(
            parameters.place(&GAS_FIELD),
            say!(problem::UNKNOWN_FIELD, Arg::quoted(&typed), Arg::list(nearest)),
        )
    })
}

fn composition(records: &Records, log: &mut Log) -> Vec<Share> {
    let (mut shares, mut typed) = (vec![], std::collections::HashSet::new());
    for record in records.of(&GAS).filter(|record| record.cell(&SHARE_PERCENT).is_some()) {
        let share = share(&record, log);
        let Some(share) = log.keep(share).flatten() else { continue };
        // Butane and pentane may come as two isomers, under two names.
        let name = record.cell(&COMPONENT).filter(|_| ["C4H10", "C5H12"].contains(&&*share.formula));
        if !typed.insert(name.map_or(share.formula.clone(), |cell| key(&cell.value.shown()))) {
            log.error(record.place(&COMPONENT), say!(problem::ROW_TWICE, Arg::quoted(&share.formula)));
        }
        shares.push(share);
    }
    shares
}

fn share(record: &Record, log: &mut Log) -> Read<Option<Share>> {
    let name = record.required_text(&COMPONENT, log)?;
    let Some(percent) = record.number(&SHARE_PERCENT, log)? else { return Ok(None) };
    let (heat, density) = (record.number(&COMPONENT_HEAT, log)?, record.number(&COMPONENT_DENSITY, log)?);
    // Under 1000 kJ/m³ nothing burns: such a figure is in MJ.
    if let Some(heat) = heat.filter(|heat| *heat > 0.0 && *heat < 1000.0) {
        let message =
            say!(problem::OUT_OF_RANGE, COMPONENT_HEAT.label, heat, 1000.0, 3e5, COMPONENT_HEAT.unit_label());
        return Err(Remark::error(record.place(&COMPONENT_HEAT), message));
    }
    match (names::component(&name).and_then(|formula| Share::built_in(formula, percent)), heat, density) {
        (Some(known), ..) => Ok(Some(Share {
            heating_value_kj_m3: heat.unwrap_or(known.heating_value_kj_m3),
            density_kg_m3: density.unwrap_or(known.density_kg_m3),
            ..known
        })),
        (None, Some(heating_value_kj_m3), Some(density_kg_m3)) => {
            let oxygen_m3_m3 = names::hydrocarbon(&name)
                .map(|(m, n)| m + n / 4.0)
                .or((heating_value_kj_m3 == 0.0).then_some(0.0));
            Ok(Some(Share {
                formula: name.into_owned(),
                percent,
                heating_value_kj_m3,
                density_kg_m3,
                oxygen_m3_m3,
            }))
        }
        _ => {
            let known = Arg::list(COMPONENTS.iter().map(|component| &component.formula));
            Err(Remark::error(
                record.place(&COMPONENT),
                say!(problem::UNKNOWN_COMPONENT, Arg::quoted(&name), known),
            ))
        }
    }
}

/// A sum within 100 ± 0.25 stands, within ± 3 it gets a warning, and beyond that it is an error.
/// Fractions that sum to 1 become percentages first.
fn check_sum(composition: &mut [Share], place: Place, log: &mut Log) {
    let mut sum: f64 = composition.iter().map(|share| share.percent).sum();
    if (sum - 1.0).abs() <= 0.03 + 1e-9 {
        composition.iter_mut().for_each(|share| share.percent = (share.percent * 1e12).round() / 1e10);
        sum *= 100.0;
        log.note(place.clone(), warning::FRACTIONS_AS_PERCENT);
    }
    match (sum - 100.0).abs() - 1e-9 {
        ..=0.25 => {}
        ..=3.0 => log.warn(place, say!(warning::COMPOSITION_SUM, sum)),
        _ => log.error(place, say!(problem::COMPOSITION_SUM_WRONG, sum)),
    }
}
