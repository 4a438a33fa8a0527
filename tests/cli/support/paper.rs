//! A student's workbook as plain values, to fill in and hand in.

use calamine::Data;
use serde_json::Value;

use super::{Run, Scratch, items, text};

#[derive(Clone)]
pub struct Paper(pub Vec<(String, Vec<Vec<Data>>)>);

impl Paper {
    pub fn read(scratch: &Scratch, book: &str) -> Self {
        Self(
            scratch
                .sheet_names(book)
                .into_iter()
                .map(|name| (name.clone(), scratch.sheet(book, &name)))
                .collect(),
        )
    }

    /// The rows of the sheet whose name ends in this number.
    pub fn table(&mut self, number: &str) -> &mut Vec<Vec<Data>> {
        &mut self.0.iter_mut().find(|sheet| sheet.0.ends_with(number)).unwrap().1
    }

    /// Fills a section's rows from the column `first` on: with numbers where the text parses.
    pub fn fill(&mut self, number: &str, section: &str, first: usize, values: &[&dyn ToString]) {
        for row in self.table(number).iter_mut().filter(|row| row[0] == section) {
            for (cell, value) in row[first..].iter_mut().zip(values) {
                *cell = value.to_string().parse().map_or(Data::String(value.to_string()), Data::Float);
            }
        }
    }

    pub fn xlsx(&self) -> Vec<u8> {
        let mut book = rust_xlsxwriter::Workbook::new();
        for (name, rows) in &self.0 {
            let sheet = book.add_worksheet().set_name(name).unwrap();
            for (row, cells) in (0..).zip(rows) {
                for (column, cell) in (0..).zip(cells) {
                    match cell {
                        Data::Float(number) => sheet.write(row, column, *number),
                        other => sheet.write(row, column, other.to_string()),
                    }
                    .unwrap();
                }
            }
        }
        book.save_to_buffer().unwrap()
    }
}

impl Scratch {
    /// Marks into the folder `marks`, in English, with these "key=value" settings.
    pub fn check(&self, input: &str, papers: &str, settings: &str) -> Run {
        let mut args = vec!["check", input, papers, "--out", "marks", "--lang", "en"];
        settings.split_whitespace().for_each(|setting| args.extend(["--set", setting]));
        self.gazset(&args)
    }

    /// The entries of `marks.json`, but for the files that were skipped.
    pub fn marks(&self) -> Vec<Value> {
        let all: Value =
            serde_json::from_slice(&std::fs::read(self.path("marks/marks.json")).unwrap()).unwrap();
        items(&all).iter().filter(|entry| entry["status"] != "skipped").cloned().collect()
    }

    #[track_caller]
    pub fn mark(&self, input: &str, paper: &Paper, settings: &str) -> Value {
        self.write("paper.xlsx", paper.xlsx()).check(input, "paper.xlsx", settings).exits(0);
        self.marks().remove(0)
    }
}

/// Each error as "table cell code".
pub fn errors(entry: &Value) -> Vec<String> {
    let line = |error: &Value| ["table", "cell", "code"].map(|key| text(&error[key])).join(" ");
    items(&entry["errors"]).iter().map(line).collect()
}
