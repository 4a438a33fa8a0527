//! Rows to a checked, typed [`Case`].

mod gas;
mod layout;
mod network;
mod pipes;

pub use gas::field_title;
pub use layout::only_way;
use network::{Builder, LOW_INPUTS, MEDIUM_INPUTS};
use pipes::Catalogues;

use super::{
    parameters::{Parameters, Setting},
    records::Records,
    schema::parameters::{GAS_DENSITY, REGULATOR_MARGIN},
};
use crate::{
    case::Case,
    text::{Log, Place, problem},
};

/// The case and the settings that it uses; none if the log has gained an error.
pub fn case(records: &Records, overrides: &[Setting], log: &mut Log) -> Option<(Case, Vec<Setting>)> {
    let parameters = Parameters::read(records, overrides, log);
    let (gas, gas_field) = gas::gas(records, &parameters, log);
    let catalogues = Catalogues::read(records, log);
    let builders = [&LOW_INPUTS, &MEDIUM_INPUTS].map(|inputs| Builder {
        inputs,
        records,
        parameters: &parameters,
        catalogues: &catalogues,
    });
    let [(low, _), (medium, medium_layout)] = builders.map(|builder| {
        let mut layout = builder.layout(log);
        let network = layout.as_mut().map(|layout| builder.network(layout, log));
        (network.and_then(|network| log.keep(network)), layout)
    });
    let has_gas = !gas.composition.is_empty() || parameters.peek(&GAS_DENSITY).is_some();
    if !log.has_errors() && low.is_none() && medium.is_none() && !has_gas {
        log.error(Place::default(), problem::NO_DATA);
    }
    if log.has_errors() {
        return None;
    }
    let stations = low
        .as_ref()
        .map(|low| network::stations(low, medium_layout.as_ref(), &parameters, log))
        .unwrap_or_default();
    let has_regulator =
        stations.iter().any(|station| station.inlet.is_some() || station.inlet_mpa_abs.is_some());
    let regulator_margin = if has_regulator { parameters.number(&REGULATOR_MARGIN) } else { 0.0 };
    let case = Case {
        notes: parameters.notes(),
        gas,
        gas_field,
        low,
        medium,
        stations,
        regulator_margin,
        own_sizes: catalogues.own,
    };
    Some((case, parameters.finish(log)))
}
