//! One calculation's data, checked and typed.

use crate::{gas::GasInput, hydraulics::Material, network::Network, reference::GasField, text::Place};

pub struct Case {
    /// The user's own words, for the first sheet.
    pub notes: Vec<String>,
    pub gas: GasInput,
    pub gas_field: Option<&'static GasField>,
    pub low: Option<NetworkCase>,
    /// Its nodes still lack the loads of the stations that they feed.
    pub medium: Option<NetworkCase>,
    /// One for each source of the low-pressure network.
    pub stations: Vec<Station>,
    pub regulator_margin: f64,
    /// The materials whose sizes the user replaced.
    pub own_sizes: Vec<Material>,
}

/// A network, and where it stands in the input.
pub struct NetworkCase {
    pub network: Network,
    pub place: Place,
    pub section_places: Vec<Place>,
}

/// A regulator station: a source of the low-pressure network, fed from the medium-pressure one.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub source: usize,
    /// The medium-pressure node of the same name.
    pub inlet: Option<usize>,
    /// That node has no load of its own, and carries this source's.
    pub loads_inlet: bool,
    /// The inlet pressure given for a station that has no such node.
    pub inlet_mpa_abs: Option<f64>,
}
