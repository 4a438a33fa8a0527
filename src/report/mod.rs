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

use std::io::{self, Write};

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

/// What writes a file's bytes. A large file is never held in memory whole.
pub type Content<'a> = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()> + 'a>;

pub fn whole(bytes: Vec<u8>) -> Content<'static> {
    Box::new(move |file| file.write_all(&bytes))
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
    pub fn files(&self, formats: &[Format]) -> impl Iterator<Item = (Format, Result<Content<'_>, Message>)> {
        let sheets = std::cell::LazyCell::new(|| sheets::sheets(self));
        formats.iter().map(move |&format| {
            let content = match format {
                Format::Xlsx => write::xlsx(&sheets, self.name).map(whole),
                Format::Csv => write::csv(&sheets).map(whole),
                Format::Json => Ok(Box::new(|file: &mut dyn Write| json::write(self, file)) as Content),
            };
            (format, content)
        })
    }
}
