//! The least that makes an Excel 95 workbook or an .xlsb, which no tool at hand writes.

use std::io::{Cursor, Write};

use super::zipped;

pub enum Cell {
    Text(&'static str),
    Number(f64),
    /// A date's serial number, and the built-in format 16 (d-mmm) or 17 (mmm-yy).
    Date(f64, u16),
}

impl Cell {
    /// Styles 0, 1 and 2 have the formats 0, 16 and 17.
    fn style(&self) -> u16 {
        if let Self::Date(_, format) = self { format - 15 } else { 0 }
    }
}

pub fn compound(stream_name: &str, bytes: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(vec![])).unwrap();
    file.create_stream(stream_name).unwrap().write_all(bytes).unwrap();
    file.flush().unwrap();
    file.into_inner().into_inner()
}

/// Text is in Windows-1251, whatever `code_page` says.
pub fn xls95(name: &str, rows: &[Vec<Cell>], code_page: Option<u16>) -> Vec<u8> {
    let record = |kind: u16, parts: &[&[u8]]| {
        [&kind.to_le_bytes()[..], &(parts.concat().len() as u16).to_le_bytes(), &parts.concat()].concat()
    };
    let encoded = |text: &str| encoding_rs::WINDOWS_1251.encode(text).0.into_owned();
    let mut stream = record(0x0809, &[&[0, 5, 5, 0, 0, 0, 0, 0]]);
    stream.extend(code_page.iter().flat_map(|page| record(0x0042, &[&page.to_le_bytes()])));
    stream.extend(
        [0_u16, 16, 17].iter().flat_map(|format| record(0x00E0, &[&[0, 0], &format.to_le_bytes(), &[0; 12]])),
    );
    let name = encoded(name);
    let offset = (stream.len() + 11 + name.len() + 4) as u32;
    stream.extend(
        [record(0x0085, &[&offset.to_le_bytes(), &[0, 0, name.len() as u8], &name]), record(0x000A, &[])]
            .concat(),
    );
    stream.extend(record(0x0809, &[&[0, 5, 0x10, 0, 0, 0, 0, 0]]));
    for (row, cells) in (0..=u16::MAX).zip(rows) {
        for (column, cell) in (0_u16..).zip(cells) {
            let place = [row, column, cell.style()].map(u16::to_le_bytes).concat();
            stream.extend(match cell {
                Cell::Text(text) => {
                    record(0x0204, &[&place, &(encoded(text).len() as u16).to_le_bytes(), &encoded(text)])
                }
                Cell::Number(number) | Cell::Date(number, _) => {
                    record(0x0203, &[&place, &number.to_le_bytes()])
                }
            });
        }
    }
    stream.extend(record(0x000A, &[]));
    compound("Book", &stream)
}

pub fn xlsb(name: &str, rows: &[Vec<Cell>]) -> Vec<u8> {
    let varint = |value: usize| {
        if value < 128 { vec![value as u8] } else { vec![value as u8 | 0x80, (value >> 7) as u8] }
    };
    let record =
        |kind: usize, parts: &[&[u8]]| [varint(kind), varint(parts.concat().len()), parts.concat()].concat();
    let wide = |text: &str| {
        let count = (text.encode_utf16().count() as u32).to_le_bytes();
        count.into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect::<Vec<u8>>()
    };
    let entry = record(156, &[&[0, 0, 0, 0, 1, 0, 0, 0], &wide("rId1"), &wide(name)]);
    let book = [record(131, &[]), record(143, &[]), entry, record(144, &[]), record(132, &[])].concat();
    let formats =
        [0_u16, 16, 17].map(|format| record(47, &[&[0, 0], &format.to_le_bytes(), &[0; 12]])).concat();
    let styles =
        [record(278, &[]), record(617, &[&3_u32.to_le_bytes()]), formats, record(618, &[]), record(279, &[])]
            .concat();
    let mut sheet = [
        record(129, &[]),
        record(148, &[&[0_u32, 99, 0, 9].map(u32::to_le_bytes).concat()]),
        record(145, &[]),
    ]
    .concat();
    for (row, cells) in (0_u32..).zip(rows) {
        sheet.extend(record(0, &[&row.to_le_bytes(), &[0; 13]]));
        for (column, cell) in (0_u32..).zip(cells) {
            let place = [column, cell.style().into()].map(u32::to_le_bytes).concat();
            sheet.extend(match cell {
                Cell::Text(text) => record(6, &[&place, &wide(text)]),
                Cell::Number(number) | Cell::Date(number, _) => record(5, &[&place, &number.to_le_bytes()]),
            });
        }
    }
    sheet.extend([record(146, &[]), record(130, &[])].concat());
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="rId1" Type="{kind}" Target="{target}"/></Relationships>"#)
    };
    zipped(&[
        ("_rels/.rels", relation("officeDocument", "xl/workbook.bin").as_bytes()),
        ("xl/_rels/workbook.bin.rels", relation("worksheet", "worksheets/sheet1.bin").as_bytes()),
        ("xl/workbook.bin", &book),
        ("xl/styles.bin", &styles),
        ("xl/worksheets/sheet1.bin", &sheet),
    ])
}
