//! What the workbooks that rust_xlsxwriter writes have in common.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, XlsxError};

use super::not_built;
use crate::text::Message;

pub fn plain() -> Format {
    Format::new().set_font_name("Arial").set_font_size(10)
}

/// With a fixed date, so that the same input gives the same bytes.
pub fn new_workbook() -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    workbook.set_default_format(&plain(), 20, 64)?;
    workbook.set_properties(
        &DocProperties::new()
            .set_author("gazset")
            .set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
    );
    Ok(workbook)
}

pub fn finish(workbook: Result<Workbook, XlsxError>) -> Result<Vec<u8>, Message> {
    workbook
        .and_then(|mut workbook| workbook.set_zip_compression_level(1).save_to_buffer())
        .map_err(not_built)
}
