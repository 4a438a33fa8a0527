//! A town's gas demand: its people, each consumer's annual and peak-hour use, and where it is drawn.

mod heat;
mod model;
pub mod unevenness;
mod use_of;
pub mod zones;

pub use heat::{Climate, Heat};
pub use model::{Amount, Block, Consumer, Households, Place, Simultaneity, Town, Use};
pub use use_of::{Formula, Working};

use crate::{gas::Gas, hydraulics::Level, site::SiteResults};

/// One line of the demand table.
#[derive(Clone, Debug)]
pub struct Load {
    /// Its position among the town's consumers.
    pub consumer: usize,
    /// For households that are counted block by block.
    pub block: Option<usize>,
    pub working: Working,
    /// None where only the peak is known.
    pub annual_m3: Option<f64>,
    pub peak_hours: Option<f64>,
    pub peak_m3h: f64,
    pub place: Place,
}

/// Something about the demand that its user should know.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notice {
    Outside {
        table: Table,
        argument: f64,
        range: [f64; 2],
    },
    /// The Kazan guide's hours for heating and hot water give a mean flow, not the peak.
    MeanForPeak,
    /// The hours by population leave heating out, but are applied to boilers.
    HoursWithoutHeating,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    PeakHours,
    HeatingIndex,
    HotWaterIndex,
    Simultaneity,
}

/// The stations that a district needs (Kazan 6.1, 6.2).
#[derive(Clone, Copy, Debug)]
pub struct Stations {
    pub count: f64,
    pub radius_m: f64,
}

#[derive(Debug)]
pub struct Demand {
    pub loads: Vec<Load>,
    pub growth: f64,
    pub stations: Option<Stations>,
    pub notices: Vec<Notice>,
}

impl Demand {
    pub fn of(town: &Town, gas: &Gas, site: &SiteResults) -> Self {
        let mut counter = use_of::Counter {
            town,
            site,
            heating_value_mj_m3: gas.heating_value_kj_m3 / 1000.0,
            notices: vec![],
        };
        let loads = (0..town.consumers.len()).flat_map(|consumer| counter.loads(consumer)).collect();
        let mut demand = Self { loads, growth: town.growth, stations: None, notices: counter.notices };
        let load_m3h = demand.design_m3h(|place| place.level == Level::Low);
        // n = Q/capacity, rounded up; R = √(F/(π·n)) with F in m².
        demand.stations = town.area_ha().filter(|_| load_m3h > 0.0).map(|area_ha| {
            let count = (load_m3h / town.station_capacity_m3h).ceil();
            Stations { count, radius_m: (1e4 * area_ha / (std::f64::consts::PI * count)).sqrt() }
        });
        demand
    }

    pub fn annual_m3(&self) -> f64 {
        self.loads.iter().filter_map(|load| load.annual_m3).sum()
    }

    pub fn peak_m3h(&self) -> f64 {
        self.loads.iter().map(|load| load.peak_m3h).sum()
    }

    /// The peak flow at these places, times the growth factor (Voronezh 2.11).
    pub fn design_m3h(&self, counts: impl Fn(Place) -> bool) -> f64 {
        self.growth
            * self.loads.iter().filter(|load| counts(load.place)).map(|load| load.peak_m3h).sum::<f64>()
            + 0.0
    }
}
