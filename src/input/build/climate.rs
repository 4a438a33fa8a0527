//! The climate: the region's, with any of its values replaced.

use super::places::listed;
use crate::{
    demand::Climate,
    input::{
        datum::Datum,
        parameters::Parameters,
        records::Read,
        schema::{
            Field,
            town::{DESIGN_C, MEAN_C, REGION, SEASON_DAYS, VENTILATION_C},
        },
    },
    reference::town::{REGIONS, Region},
    text::{Remark, problem, say},
};

fn value(
    parameters: &Parameters,
    field: &'static Field,
    of: fn(&Region) -> f64,
    otherwise: Option<f64>,
) -> Read<f64> {
    let named = |name: &str| {
        listed(name, &REGIONS, |region| (None, &region.name), &REGION, parameters.place(&REGION))
    };
    let region = parameters.get(&REGION).and_then(Datum::text).map(|name| named(&name)).transpose()?;
    let assumed = || parameters.assume(field, Datum::Number(region.map(of).or(otherwise)?))?.number();
    parameters
        .optional(field)
        .or_else(assumed)
        .ok_or_else(|| Remark::error(<_>::default(), say!(problem::CLIMATE_MISSING, field.key)))
}

pub fn design_c(parameters: &Parameters) -> Read<f64> {
    value(parameters, &DESIGN_C, |region| region.design_c, None)
}

/// The design temperature, where neither the user nor a region gives one for ventilation.
pub fn ventilation_c(parameters: &Parameters) -> Read<f64> {
    value(parameters, &VENTILATION_C, |region| region.ventilation_c, design_c(parameters).ok())
}

pub fn season(parameters: &Parameters, indoor_c: f64) -> Read<Climate> {
    let (design_c, ventilation_c) = (design_c(parameters)?, ventilation_c(parameters)?);
    let mean_c = value(parameters, &MEAN_C, |region| region.mean_c, None)?;
    if design_c.max(ventilation_c) > mean_c || mean_c >= indoor_c {
        let message = say!(problem::CLIMATE_OUT_OF_ORDER, design_c, ventilation_c, mean_c, indoor_c);
        return Err(Remark::error(parameters.place(&MEAN_C), message));
    }
    Ok(Climate {
        design_c,
        ventilation_c,
        mean_c,
        days: value(parameters, &SEASON_DAYS, |region| region.days, None)?,
    })
}
