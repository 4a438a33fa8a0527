//! Excel's three formats, through calamine. Cells are streamed where it can, so that a stray one
//! in the last row costs nothing.

use std::io::{Cursor, Read};

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::{Archive, biff, damaged, packed::Packed};
use crate::{
    input::{
        cells::{Merge, Room, Sheet, Value},
        parse::date::{Date, Shown},
    },
    text::{Message, problem},
};

fn value(data: DataRef) -> Option<Value> {
    match data {
        DataRef::Int(number) => Some(Value::Number(number as f64)),
        DataRef::Float(number) => Some(Value::Number(number)),
        DataRef::SharedString(text) => Value::text(text),
        DataRef::String(text) | DataRef::DurationIso(text) => Value::text(&text),
        DataRef::DateTimeIso(text) => Date::parse(&text).map(Value::Date).or_else(|| Value::text(&text)),
        DataRef::Bool(truth) => Value::text(if truth { "TRUE" } else { "FALSE" }),
        DataRef::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Some(Value::Date(Date { year, month, day, shown: Shown::Whole }))
        }
        DataRef::Error(error) => Some(Value::Error(error.to_string().into())),
        DataRef::Empty => None,
    }
}

fn worksheets<R: Read + std::io::Seek>(book: &impl Reader<R>) -> Vec<Sheet> {
    let worksheets = book.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    worksheets
        .map(|s| Sheet { hidden: s.visible != SheetVisible::Visible, ..Sheet::named(&s.name) })
        .collect()
}

fn merges(ranges: Vec<Dimensions>) -> Vec<Merge> {
    ranges.iter().map(|range| Merge { rows: [range.start.0, range.end.0], column: range.start.1 }).collect()
}

fn has_dates(sheet: &Sheet) -> bool {
    sheet.cells.iter().any(|cell| matches!(cell.value, Value::Date(_)))
}

/// Tells each date how its cell shows it, which is all that is left of what the user typed.
fn set_formats(sheet: &mut Sheet, formats: &biff::Formats) {
    for cell in &mut sheet.cells {
        if let (Value::Date(date), Some(&shown)) = (&mut cell.value, formats.get(&(cell.row, cell.column))) {
            date.shown = shown;
        }
    }
}

pub fn xlsx(bytes: &[u8], room: &mut Room) -> Result<Vec<Sheet>, Message> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = worksheets(&book);
    for sheet in &mut sheets {
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let unsaved = cell.formula.is_some() && cell.value == DataRef::Empty;
            sheet.push(room, cell.pos, if unsaved { Some(Value::Unsaved) } else { value(cell.value) })?;
        }
        drop(cells);
        if has_dates(sheet) {
            let mut formats = biff::Formats::new();
            let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
                let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
                formats.extend(
                    format.and_then(|f| Shown::of_format(&f.format_code)).map(|s| ((row, column), s)),
                );
            }
            set_formats(sheet, &formats);
        }
        let merged = if sheet.has_gaps() { book.merge_cells_by_sheet_name(&sheet.name) } else { Ok(vec![]) };
        sheet.finish(room, &merges(merged.map_err(damaged)?))?;
    }
    Ok(sheets)
}

pub fn xlsb(bytes: &[u8], archive: &mut Archive, room: &mut Room) -> Result<Vec<Sheet>, Message> {
    let mut book = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = worksheets(&book);
    for sheet in &mut sheets {
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            sheet.push(room, cell.get_position(), value(cell.get_value().clone()))?;
        }
        drop(cells);
        if has_dates(sheet) {
            set_formats(sheet, &biff::xlsb_formats(archive, &sheet.name).unwrap_or_default());
        }
        sheet.finish(room, &merges(book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?))?;
    }
    Ok(sheets)
}

pub fn xls(bytes: &[u8], room: &mut Room) -> Result<Vec<Sheet>, Message> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|_| problem::FILE_CUT_OFF)?;
    if file.exists("EncryptedPackage") {
        return Err(problem::FILE_HAS_PASSWORD.into());
    }
    let mut stream = vec![];
    let opened = file.open_stream("Workbook").or_else(|_| file.open_stream("Book"));
    opened.map_err(|_| problem::NOT_A_TABLE)?.read_to_end(&mut stream).map_err(|_| problem::FILE_CUT_OFF)?;
    let globals = biff::Globals::of(&stream);
    if globals.encrypted {
        return Err(problem::FILE_HAS_PASSWORD.into());
    }
    // Old exporters write Cyrillic bytes and name no code page, or the Western one.
    let mut options = XlsOptions::default();
    options.force_codepage =
        (globals.is_old && matches!(globals.code_page, None | Some(1252))).then_some(1251);
    let packed = Packed::of(&stream, &globals.sheet_offsets);
    let bytes = packed.as_ref().map_or(bytes, |packed| &packed.file);
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => problem::FILE_HAS_PASSWORD.into(),
        error => damaged(error),
    })?;
    let names = book.sheet_names();
    let mut sheets = worksheets(&book);
    for sheet in &mut sheets {
        let range = book.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let index = names.iter().position(|name| *name == sheet.name);
        for (row, column, data) in range.used_cells() {
            let row = top + row as u32;
            let row = packed.as_ref().zip(index).map_or(row, |(packed, index)| packed.true_row(index, row));
            sheet.push(room, (row, left + column as u32), value(borrowed(data)))?;
        }
        if let Some(index) = index.filter(|_| has_dates(sheet)) {
            set_formats(sheet, &globals.formats(&stream, index));
        }
        sheet.finish(room, &merges(book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?))?;
    }
    Ok(sheets)
}

fn borrowed(data: &calamine::Data) -> DataRef<'_> {
    use calamine::Data;
    match data {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(moment) => DataRef::DateTime(*moment),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}
