//! The tables for buildings' pipes and for furnaces.

use std::sync::LazyLock;

use super::{rows, town::Curve};

/// One curve for each column after the first. A blank cell is no point.
fn curves<const N: usize>(text: &str) -> [Curve; N] {
    let table: Vec<Vec<Option<f64>>> = rows(text);
    std::array::from_fn(|column| {
        Curve(table.iter().filter_map(|row| row.first()?.zip(*row.get(column + 1)?)).collect())
    })
}

/// Nominal size, outer diameter and wall in mm of ordinary water-and-gas pipe (GOST 3262). The
/// first two are the Chelyabinsk project's, and the rest are second-hand.
pub static INDOOR_PIPES: LazyLock<Vec<(f64, f64, f64)>> =
    LazyLock::new(|| rows(include_str!("indoor_pipes.csv")));

/// A fitting, the nominal size from which a row holds, and ζ: Kazan appendix 11. The elbow of
/// 25 mm, printed as 0, is taken as 2.
pub static FITTINGS: LazyLock<Vec<(String, f64, f64)>> = LazyLock::new(|| rows(include_str!("fittings.csv")));

/// The peak factor by the number of flats, for 2 to 6 people in each: Kazan appendix 13.
pub static FLAT_PEAK_FACTORS: LazyLock<[Curve; 5]> =
    LazyLock::new(|| curves(include_str!("flat_peak_factors.csv")));

/// The loss in mm of water a metre by the flow, for the first eight `INDOOR_PIPES`: Kharkiv
/// appendix 7, whose rows 0.05 and 0.075 are printed as 0.06 and 0.085.
pub static INDOOR_LOSSES: LazyLock<[Curve; 8]> = LazyLock::new(|| {
    curves(include_str!("indoor_capacity.csv")).map(|flows| {
        Curve(std::iter::once((0.0, 0.0)).chain(flows.0.iter().map(|&(loss, flow)| (flow, loss))).collect())
    })
});

/// Mean heat capacities from 0 °C in kJ/(m³·K) of CO₂, H₂O, N₂, O₂, CH₄ and dry air: Kazan
/// appendix 16, with CO₂ at 500 °C and H₂O at 1900 °C corrected.
pub static GAS_HEAT_CAPACITY: LazyLock<[Curve; 6]> =
    LazyLock::new(|| curves(include_str!("gas_heat_capacity.csv")));

/// Mean heat capacities from 0 °C in kJ/(kg·K): Kazan appendices 17 and 18.
pub static SOLID_HEAT_CAPACITY: LazyLock<[Curve; 14]> =
    LazyLock::new(|| curves(include_str!("solid_heat_capacity.csv")));
