//! One writer for each format, all drawing on the table model.

mod chart;
mod csv;
mod html;
mod measure;
mod pdf;
mod picture;
mod plot;
mod shown;
mod style;
mod xlsx;

pub use csv::{csv, csv_text};
pub use html::{html, index};
pub use measure::width as text_width;
pub use pdf::{Pages, pages, pdf};
pub use style::plain;
pub use xlsx::{finish, new_workbook, xlsx};

use crate::text::{Message, problem, say};

pub fn not_built(cause: impl ToString) -> Message {
    say!(problem::REPORT_NOT_BUILT, cause.to_string())
}
