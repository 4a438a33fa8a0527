//! Reference tables, compiled in from the CSV files beside this one.

pub mod site;
pub mod town;
pub mod variants;

use std::sync::LazyLock;

use serde::{Deserialize, de::DeserializeOwned};

/// The guide whose norms, defaults and table layouts a case follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Voronezh,
    Kazan,
    Kharkiv,
    Chelyabinsk,
}

impl Method {
    pub const ALL: [Self; 4] = [Self::Voronezh, Self::Kazan, Self::Kharkiv, Self::Chelyabinsk];
}

/// A pure gas at 0 °C and 101.325 kPa. The file names the origin of each row.
#[derive(Debug, Deserialize)]
pub struct Component {
    pub formula: String,
    pub heating_value_kj_m3: f64,
    pub density_kg_m3: f64,
    /// The component's factor in the Voronezh guide's (1.6); negative for oxygen itself.
    pub oxygen_m3_m3: f64,
    pub dioxides_m3_m3: f64,
    pub vapour_m3_m3: f64,
    pub nitrogen_m3_m3: f64,
    /// Flammability limits: Kazan appendix 14. Pentane's are handbook values, not checked against a copy.
    pub lower_percent: Option<f64>,
    pub upper_percent: Option<f64>,
    /// The Kazan guide's own constants, from its (1.1) and (1.2).
    pub kazan_heating_value_kj_m3: Option<f64>,
    pub kazan_density_kg_m3: Option<f64>,
}

pub static COMPONENTS: LazyLock<Vec<Component>> = LazyLock::new(|| rows(include_str!("gas_components.csv")));

/// The components of [`GasField::percent`], in order. "C5 and heavier" counts as pentane.
pub const FIELD_COMPONENTS: [&str; 7] = ["CH4", "C2H6", "C3H8", "C4H10", "C5H12", "N2", "CO2"];

/// A gas field of the Kazan guide's appendix 6. Field 18 prints its 38.8 % of methane as 3838.
#[derive(Debug)]
pub struct GasField {
    pub number: u32,
    pub name: String,
    pub percent: [f64; 7],
}

pub static FIELDS: LazyLock<Vec<GasField>> = LazyLock::new(|| {
    rows(include_str!("gas_fields.csv"))
        .into_iter()
        .map(|(number, name, percent)| GasField { number, name, percent })
        .collect()
});

/// A pipe size in common use. The walls are second-hand, so the `pipes` sheet can replace them.
#[derive(Debug, Deserialize)]
pub struct PipeSize {
    pub material: String,
    pub outer_mm: f64,
    pub wall_mm: f64,
}

pub static PIPE_SIZES: LazyLock<Vec<PipeSize>> = LazyLock::new(|| rows(include_str!("pipes.csv")));

/// A regulator of the Voronezh guide's table 2.3 (rated flow and inlet range) or 2.4 (seat area
/// and discharge coefficient). The 25 mm valve of РД-50М is not printed there and is inferred.
#[derive(Debug, Deserialize)]
pub struct Regulator {
    pub model: String,
    pub valve_mm: f64,
    pub rated_m3h: Option<f64>,
    pub inlet_min_mpa: Option<f64>,
    pub inlet_max_mpa: Option<f64>,
    pub seat_cm2: Option<f64>,
    pub discharge: Option<f64>,
}

pub static REGULATORS: LazyLock<Vec<Regulator>> = LazyLock::new(|| rows(include_str!("regulators.csv")));

/// A row that does not parse is dropped, which the test below would show.
fn rows<T: DeserializeOwned>(text: &str) -> Vec<T> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_of_every_table_is_read() {
        let lines = |text: &str| text.lines().count() - 1;
        assert_eq!(COMPONENTS.len(), lines(include_str!("gas_components.csv")));
        assert_eq!(PIPE_SIZES.len(), lines(include_str!("pipes.csv")));
        assert_eq!(REGULATORS.len(), lines(include_str!("regulators.csv")));
        assert_eq!(FIELDS.len(), 21);
        let heading = format!("number,name,{}\n", FIELD_COMPONENTS.join(","));
        assert!(include_str!("gas_fields.csv").starts_with(&heading));
    }
}
