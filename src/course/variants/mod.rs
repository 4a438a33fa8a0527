//! New variants, as the sheets and parameters of an input.

mod kazan;
mod kharkiv;
mod plan;
mod voronezh;

pub use kazan::kazan;
pub use kharkiv::{COMBINATIONS, Rows as KharkivRows, kharkiv};
pub use voronezh::{Generator, Ranges};

use crate::{
    input::{Book, File, Records, Setting},
    text::{Lang, Log, Message, Place},
};

#[derive(Clone, Default)]
pub struct Variant {
    /// As `--set` takes them.
    settings: Vec<String>,
    /// Each sheet's key, and its rows as CSV.
    sheets: Vec<(&'static str, String)>,
}

/// A sheet's text from its heading and rows, none of whose cells holds a comma.
fn sheet(heading: &str, rows: impl IntoIterator<Item = String>) -> String {
    rows.into_iter().fold(heading.to_string(), |text, row| text + "\n" + &row)
}

impl Variant {
    fn set(&mut self, key: &str, value: impl std::fmt::Display) -> &mut Self {
        self.settings.push(format!("{key}={value}"));
        self
    }

    pub fn note(&mut self, text: impl Into<Message>, lang: Lang) -> &mut Self {
        self.set("note", text.into().get(lang))
    }

    /// Reads it as any input is read, and hands its rows and its parameters to `work`.
    pub fn read<T>(
        &self,
        overrides: &[Setting],
        log: &mut Log,
        work: impl FnOnce(&Records, &[Setting], &mut Log) -> Option<T>,
    ) -> Option<T> {
        let own: Result<Vec<_>, _> = self.settings.iter().map(|setting| Setting::parse(setting)).collect();
        let own = own.map_err(|message| log.error(Place::default(), message)).ok()?;
        let files = self
            .sheets
            .iter()
            .map(|(key, text)| File { name: Some(format!("{key}.csv")), bytes: text.clone().into_bytes() });
        let book = Book::read(&files.collect::<Vec<_>>(), log);
        let book = log.keep(book)?;
        work(&book.tables(&[], log).records(0), &[&own, overrides].concat(), log)
    }
}
