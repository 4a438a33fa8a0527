//! Names that one sheet takes from another or from a reference table.

use super::layout::Layout;
use crate::{
    demand,
    hydraulics::Level,
    input::{
        parse::{
            names,
            words::{key, nearest},
        },
        records::{Read, Record},
        schema::{
            Field,
            town::{AT_NODE, LEVEL},
        },
    },
    text::{Arg, Log, Place, Remark, problem, say},
};

/// The low-pressure network's rows, then the medium-pressure one's.
#[derive(Clone, Copy)]
pub struct Layouts<'a>(pub [Option<&'a Layout>; 2]);

impl Layouts<'_> {
    /// The node of this name: at `level` if that is stated, else wherever it is, `usual` first.
    pub fn find(self, name: &str, level: Option<Level>, usual: Level, place: Place) -> Read<demand::Place> {
        let other = if usual == Level::Low { Level::Medium } else { Level::Low };
        let levels = level.map_or(vec![usual, other], |level| vec![level]);
        let mut searched = levels.iter().filter_map(|&level| Some((level, self.0[level as usize]?)));
        let found = searched
            .clone()
            .find_map(|(level, layout)| Some(demand::Place { level, node: Some(layout.find(name)?) }));
        found.ok_or_else(|| match searched.next() {
            Some((_, layout)) => layout.unknown_node(name, place),
            None => Remark::error(place, say!(problem::NODE_WITHOUT_NETWORK, Arg::quoted(name))),
        })
    }

    /// Where a row with the columns `node` and `level` is drawn.
    pub fn place(self, record: &Record, usual: Level, log: &mut Log) -> Read<demand::Place> {
        let level = record.word(&LEVEL, log)?.map(|index| [Level::Low, Level::Medium][index]);
        match record.text(&AT_NODE, log)? {
            Some(name) => self.find(&name, level, usual, record.place(&AT_NODE)),
            None => Ok(demand::Place { level: level.unwrap_or(usual), node: None }),
        }
    }
}

/// As a drop-down list shows a row of a reference table.
pub fn title(number: u32, name: &str) -> String {
    format!("{number} {name}")
}

/// The row of a reference table with this name, number or title.
pub fn listed<T>(
    typed: &str,
    rows: &'static [T],
    named: fn(&T) -> (Option<u32>, &str),
    field: &Field,
    place: Place,
) -> Read<&'static T> {
    let (number, wanted) = (names::node(typed).parse::<u32>().ok(), key(typed));
    let titled = |row| match named(row) {
        (Some(number), name) => title(number, name),
        (None, name) => name.into(),
    };
    let is_it = |row: &&'static T| {
        number.is_some() && named(row).0 == number
            || wanted == key(named(row).1)
            || wanted == key(&titled(row))
    };
    rows.iter().find(is_it).ok_or_else(|| {
        let nearest = nearest(typed, rows.iter().map(|row| (titled(row), vec![named(row).1.into()])));
        Remark::error(place, say!(problem::UNKNOWN_NAME, field.label, Arg::quoted(typed), Arg::list(nearest)))
    })
}
