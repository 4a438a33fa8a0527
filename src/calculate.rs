//! A case's parts in their order: gas, the two networks, and the regulators between them.

use std::borrow::Cow;

use crate::{
    case::Case,
    gas::Gas,
    hydraulics::Level,
    network::{self, Network, NetworkError, NetworkResults, PARALLEL_SECTIONS, Sizing},
    station::{self, Duty, Selection},
};

pub struct Results<'a> {
    pub gas: Gas,
    pub low: Option<Solved<'a>>,
    pub medium: Option<Solved<'a>>,
    /// Each low-pressure source whose inlet pressure is known, with its regulator.
    pub regulators: Vec<(usize, Selection)>,
}

/// A network as it was calculated, and its results.
pub struct Solved<'a> {
    pub network: Cow<'a, Network>,
    pub results: NetworkResults,
}

pub struct Failure {
    pub level: Level,
    pub error: NetworkError,
    pub load_m3h: f64,
}

impl<'a> Results<'a> {
    pub fn networks(&self) -> impl Iterator<Item = &Solved<'a>> {
        self.low.iter().chain(&self.medium)
    }
}

pub fn calculate(case: &Case) -> Result<Results<'_>, Failure> {
    let gas = case.gas.properties();
    let low_network = case.low.as_ref().map(|low| &low.network);
    let low = || low_network.map(|network| solve(Cow::Borrowed(network), &gas)).transpose();
    let medium = |supplies: &[(usize, f64)]| {
        loaded_medium(case, supplies).map(|network| solve(network, &gas)).transpose()
    };
    let (low, medium) = match (low_network, &case.stations[..]) {
        // One source gives the whole load, so neither network has to wait for the other.
        (Some(network), [station]) => {
            let worthwhile =
                is_heavy(network) && case.medium.as_ref().is_some_and(|medium| is_heavy(&medium.network));
            let (low, medium) =
                network::join(worthwhile, low, || medium(&[(station.source, network.load_m3h())]));
            (low?, medium?)
        }
        _ => {
            let low = low()?;
            let medium = medium(low.as_ref().map_or(&[], |low| &low.results.supplies_m3h))?;
            (low, medium)
        }
    };
    let supplies =
        low.iter().flat_map(|low| low.results.supplies_m3h.iter().map(move |&supply| (low, supply)));
    let regulators = case.stations.iter().zip(supplies).filter_map(|(station, (low, (source, load_m3h)))| {
        let reaching =
            station.inlet.zip(medium.as_ref()).map(|(node, medium)| medium.results.pressures[node]);
        let duty = Duty {
            load_m3h: load_m3h.max(0.0),
            inlet_mpa_abs: reaching.or(station.inlet_mpa_abs)?,
            outlet_mpa_abs: Level::Low.absolute_mpa(low.results.pressures[source]),
            density_kg_m3: gas.density_kg_m3,
            margin: case.regulator_margin,
        };
        Some((source, station::select(duty)))
    });
    Ok(Results { gas, regulators: regulators.collect(), low, medium })
}

fn is_heavy(network: &Network) -> bool {
    network.sections.len() >= PARALLEL_SECTIONS || network.rules.sizing == Sizing::Optimal
}

fn solve<'a>(network: Cow<'a, Network>, gas: &Gas) -> Result<Solved<'a>, Failure> {
    match network::design(&network, gas) {
        Ok(results) => Ok(Solved { network, results }),
        Err(error) => Err(Failure { level: network.level, error, load_m3h: network.load_m3h() }),
    }
}

/// The medium-pressure network with each station's supply on its node. Gas does not pass a
/// regulator backwards, so a negative supply counts as none.
fn loaded_medium<'a>(case: &'a Case, supplies: &[(usize, f64)]) -> Option<Cow<'a, Network>> {
    let mut network = Cow::Borrowed(&case.medium.as_ref()?.network);
    for (station, &(_, supply_m3h)) in case.stations.iter().zip(supplies) {
        if let Some(node) = station.inlet.filter(|_| station.loads_inlet) {
            network.to_mut().nodes[node].load_m3h = supply_m3h.max(0.0);
        }
    }
    Some(network)
}
