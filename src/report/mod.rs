//! Results → one table model → one writer for each format.

pub mod checks;
mod json;
mod model;
mod names;
pub mod remarks;
mod sheets;
pub mod summary;
pub mod template;
mod write;

use crate::{
    calculate::Results,
    case::Case,
    input::Setting,
    text::{Lang, Log, Message},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Format {
    Xlsx,
    Json,
    Csv,
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Xlsx, Self::Json, Self::Csv];

    pub fn extension(self) -> &'static str {
        ["xlsx", "json", "csv"][self as usize]
    }
}

/// All that is known of a calculated case.
pub struct Report<'a> {
    pub name: &'a str,
    pub case: &'a Case,
    pub settings: &'a [Setting],
    pub results: &'a Results<'a>,
    pub checks: &'a [checks::Check],
    pub log: &'a Log,
    pub lang: Lang,
}

impl Report<'_> {
    /// The file of each format in turn. Tables are built once, and only if a format needs them.
    pub fn files(&self, formats: &[Format]) -> impl Iterator<Item = (Format, Result<Vec<u8>, Message>)> {
        let sheets = std::cell::LazyCell::new(|| sheets::sheets(self));
        formats.iter().map(move |&format| {
            let bytes = match format {
                Format::Xlsx => write::xlsx(&sheets, self.name),
                Format::Csv => write::csv(&sheets),
                Format::Json => json::json(self),
            };
            (format, bytes)
        })
    }
}
