//! Excel formulas for the derived cells of tables 1.1, 2.1, 2.2, 5.1 and 5.2.
//!
//! A table is built with its values first; those become the formulas' cached results. What a
//! formula needs and the table lacks stands aside, to the right of what is printed.

mod friction;
mod gas;
mod network;

pub use gas::table_1_1;
pub use network::{low, table_2_2};

use super::model::{Block, Cell, Live, Row, Sheet};
use crate::text::{Entry, Lang, note};

/// A larger network's tables hold plain numbers.
pub const MOST_SECTIONS: usize = 2000;

/// One of a sheet's tables, by the sheet's own rows and columns.
struct Grid<'a> {
    live: &'a mut Live,
    rows: &'a [Row],
    /// The sheet's row of the table's first.
    top: u32,
    /// The first column that is free for what stands aside.
    free: u16,
    lang: Lang,
}

fn at(row: u32, column: u16) -> String {
    crate::text::address(row, column.into())
}

fn span(rows: [u32; 2], column: u16) -> String {
    format!("{}:{}", at(rows[0], column), at(rows[1], column))
}

impl<'a> Grid<'a> {
    fn of(sheet: &'a mut Sheet, table: usize, lang: Lang) -> Option<Self> {
        let widest =
            sheet.blocks.iter().filter_map(Block::table).map(|table| table.columns.len()).max()? as u16;
        let (top, table) = Block::tables_with_tops(&sheet.blocks).nth(table)?;
        let live = &mut sheet.live;
        if live.aside.is_empty() {
            live.aside.push((0, widest + 1, note::ASIDE.get(lang).into()));
        }
        Some(Self { live, rows: &table.rows, top, free: widest + 1, lang })
    }

    /// The sheet's rows that hold the table's data, or its totals.
    fn rows(&self, totals: bool) -> impl Iterator<Item = u32> + use<'a> {
        let is_it =
            move |row: &Row| if totals { matches!(row, Row::Total(_)) } else { matches!(row, Row::Data(_)) };
        (self.top..).zip(self.rows).filter(move |(_, row)| is_it(row)).map(|(row, _)| row)
    }

    /// The run of data rows that ends just above a total.
    fn above(&self, total: u32) -> [u32; 2] {
        let count = self.rows[..(total - self.top) as usize]
            .iter()
            .rev()
            .take_while(|row| matches!(row, Row::Data(_)))
            .count();
        [total - count as u32, total - 1]
    }

    fn value(&self, row: u32, column: u16) -> Option<f64> {
        let cell = self.rows.get((row - self.top) as usize)?.cells().get(usize::from(column))?;
        if let Cell::Number(value) = cell { Some(*value) } else { None }
    }

    /// It has no effect on a cell that holds no number.
    fn formula(&mut self, row: u32, column: u16, formula: String) {
        self.live.formulas.insert((row, column), formula);
    }

    fn sum(&mut self, total: u32, column: u16) {
        self.formula(total, column, format!("SUM({})", span(self.above(total), column)));
    }

    /// A new column aside.
    fn column(&mut self, heading: Entry) -> u16 {
        self.live.aside.push((self.top - 1, self.free, heading.get(self.lang).into()));
        self.free += 1;
        self.free - 1
    }

    /// Puts a value aside, and gives its address.
    fn aside(&mut self, row: u32, column: u16, value: f64, formula: Option<String>) -> String {
        self.live.aside.push((row, column, value.into()));
        self.live.formulas.extend(formula.map(|formula| ((row, column), formula)));
        at(row, column)
    }
}
