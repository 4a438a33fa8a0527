//! A checked description of a town and its consumers, with every norm already chosen.

use super::Heat;
use crate::{hydraulics::Level, reference::Method};

#[derive(Clone, Debug)]
pub struct Town {
    pub method: Method,
    /// Zero where no consumer needs it.
    pub population: f64,
    pub blocks: Vec<Block>,
    pub consumers: Vec<Consumer>,
    pub growth: f64,
    pub station_capacity_m3h: f64,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub name: String,
    pub area_ha: Option<f64>,
    pub population: f64,
    /// The node that its households load, if they are not spread along streets.
    pub place: Option<Place>,
    /// The low-pressure sections around it.
    pub contour: Vec<usize>,
}

/// Where a load is drawn: at a node of a level or, without one, along its streets or nowhere yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub level: Level,
    pub node: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Consumer {
    /// Its position among the kinds that the input names.
    pub kind: usize,
    pub name: Option<String>,
    pub usage: Use,
    /// Replaces the hours that its formula would take.
    pub peak_hours: Option<f64>,
    /// 1, or the factor of a heat and power plant (Voronezh 2.8).
    pub plant_factor: f64,
    pub place: Place,
    /// Its row of monthly shares.
    pub profile: &'static str,
}

/// People with central hot water, with gas water heaters, and with neither.
#[derive(Clone, Copy, Debug)]
pub struct Households {
    pub shares: [f64; 3],
    pub norms_mj: [f64; 3],
    pub gasified: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Simultaneity {
    Given(f64),
    /// A column of SP 42-101 table 5.
    Table(usize),
}

/// How much an industrial or other stated consumer takes.
#[derive(Clone, Copy, Debug)]
pub enum Amount {
    HourlyM3(f64),
    /// Of fuel, or of heat over an efficiency.
    PowerKw {
        power_kw: f64,
        efficiency: f64,
    },
    Daily {
        m3: f64,
        days: f64,
    },
    AnnualM3(f64),
    AnnualGj(f64),
    /// That of so many furnaces, boiler houses or buildings.
    Calculated {
        item: crate::site::Item,
        count: f64,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Use {
    Households(Households),
    /// A share of the households' use.
    Small {
        households: Households,
        share: f64,
    },
    /// `rate × per_rate` units a person a year, each taking `norm_mj`.
    Service {
        rate: f64,
        per_rate: f64,
        served: f64,
        gasified: f64,
        norm_mj: f64,
    },
    Appliances {
        count: f64,
        each: Amount,
        simultaneity: Simultaneity,
        heats: bool,
    },
    Heating {
        heat: Heat,
        area_m2: f64,
        index_mj_h_m2: Option<f64>,
        public: bool,
    },
    HotWater {
        heat: Heat,
        people: f64,
        index_mj_h: Option<f64>,
        litres_a_day: f64,
        hot_c: f64,
        summer_factor: f64,
    },
    Steam {
        tonnes_h: f64,
        enthalpy_mj_t: f64,
        efficiency: f64,
    },
    /// A town's boiler house or plant, by its heat load.
    HeatSource {
        power_kw: f64,
        efficiency: f64,
    },
    Stated(Amount),
}

impl Town {
    /// Known if every block has one.
    pub fn area_ha(&self) -> Option<f64> {
        self.blocks.first()?;
        self.blocks.iter().map(|block| block.area_ha).sum()
    }
}
