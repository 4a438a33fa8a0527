//! The variant tables of the Kazan and Kharkiv guides.

use std::sync::LazyLock;

use serde::Deserialize;

use super::rows;

/// A column of the Kazan guide's appendix 19, for one digit of a record book's number.
#[derive(Debug, Deserialize)]
pub struct KazanDigit {
    pub density_per_ha: f64,
    pub central_share: f64,
    pub heater_share: f64,
    pub bath_share: f64,
    pub catering_share: f64,
    pub beds_per_1000: f64,
    pub laundry_share: f64,
    pub bread_t_per_1000: f64,
    /// Rows of its appendix 2.
    pub industries: [u8; 3],
    pub plants_thousand_m3_day: [f64; 3],
    pub consumer_mpa: f64,
    pub appliance_kpa: f64,
    pub floors: u8,
}

/// By digit. The fields follow the file's columns in order.
pub static KAZAN_DIGITS: LazyLock<Vec<KazanDigit>> = LazyLock::new(|| {
    let mut reader = csv::Reader::from_reader(include_str!("kazan_variants.csv").as_bytes());
    let rows = reader.records().flatten().flat_map(|row| row.deserialize::<(u8, KazanDigit)>(None));
    rows.map(|(_, column)| column).collect()
});

/// The Kharkiv guide's table 6.1, in kcal/m³.
pub const KHARKIV_HEATING_VALUES: [f64; 6] = [8500.0, 9000.0, 9500.0, 10_000.0, 10_500.0, 11_000.0];

/// A row of its tables 6.2 and 6.4, in metres: the variant; h and b of the four districts; and the
/// sections 1-2, 2-7, 7-3, 3-4, 4-5 and 5-6.
pub type KharkivRow = (u8, [f64; 4], [f64; 4], [f64; 6]);

pub static KHARKIV_ROWS: LazyLock<Vec<KharkivRow>> =
    LazyLock::new(|| rows(include_str!("kharkiv_variants.csv")));

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_read() {
        assert_eq!((KAZAN_DIGITS.len(), KHARKIV_ROWS.len()), (10, 5));
        assert_eq!((KAZAN_DIGITS[7].floors, KHARKIV_ROWS[4].3[5]), (9, 10_000.0));
    }
}
