//! The table model as a workbook (ECMA-376, part 1).
//!
//! rust_xlsxwriter, which writes the templates, starts a thread for each sheet at every save and
//! took three quarters of a run. The table model needs little of the format, so its XML is written
//! here. `.ci/run` checks it with the Open XML SDK's validator and with LibreOffice.

mod chart;
mod chart_parts;
mod copy;
mod grid;
mod layout;
mod plot;
mod style;
mod xml;

use std::io::{Cursor, Write};

use grid::{Content, Grid, Strings};
use style::Styles;
use xml::{Area, At, DECLARATION, Escaped, MAIN, OnSheet, RELATIONS, Reference, xml};
use zip::{CompressionMethod, ZipWriter, result::ZipResult, write::SimpleFileOptions};

use super::not_built;
use crate::{
    report::model::{Sheet, SheetCopy},
    text::{Lang, Message, note},
};

/// Excel's limits.
const MAX_ROWS: u32 = 1 << 20;
const MAX_NAME_CHARS: usize = 31;
const NOT_IN_NAMES: [char; 7] = ['[', ']', ':', '*', '?', '/', '\\'];
/// A smaller part is not worth the setting up of a compressor.
const COMPRESSED_BYTES: usize = 1500;
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";

/// `footer` names the case on every page.
pub fn xlsx(sheets: &[Sheet], footer: &str, lang: Lang) -> Result<Vec<u8>, Message> {
    xlsx_with_copies(sheets, &[], footer, lang)
}

pub fn xlsx_with_copies(
    sheets: &[Sheet],
    copies: &[SheetCopy],
    footer: &str,
    lang: Lang,
) -> Result<Vec<u8>, Message> {
    let names = copy::names(copies, sheets.iter().map(|sheet| sheet.name.clone()));
    let mut points = plot::Points::new(note::SHEET_PLOT_DATA.get(lang));
    let mut grids: Vec<Grid> = sheets.iter().map(|sheet| layout::grid(sheet, &mut points)).collect();
    grids.extend(copies.iter().zip(&names).map(|(own, name)| copy::grid(own, name)));
    grids.extend(Some(points.grid).filter(|grid| !grid.cells.is_empty()));
    (0..grids.len()).try_for_each(|index| check(&grids[index], &grids[..index]))?;
    package(&grids, &footer.chars().take(80).collect::<String>()).map_err(not_built)
}

/// Refuses what Excel would not open.
fn check(grid: &Grid, earlier: &[Grid]) -> Result<(), Message> {
    let is_named = (1..=MAX_NAME_CHARS).contains(&grid.name.chars().count())
        && !grid.name.contains(NOT_IN_NAMES)
        && earlier.iter().all(|other| other.name != grid.name);
    if !is_named || grid.cells.last().is_some_and(|cell| cell.at.0 >= MAX_ROWS) {
        return Err(not_built(grid.name));
    }
    grid.cells.iter().try_for_each(|cell| match cell.content {
        Content::Number(number) | Content::Formula(_, number) if !number.is_finite() => {
            Err(not_built(number))
        }
        _ => Ok(()),
    })
}

struct Package {
    zip: ZipWriter<Cursor<Vec<u8>>>,
    buffer: String,
    /// The entries of `[Content_Types].xml`.
    types: String,
}

/// The kind of a related part, and its path.
type Relation = (&'static str, String);

impl Package {
    fn part(&mut self, path: &str, write: impl FnOnce(&mut String)) -> ZipResult<()> {
        self.buffer.replace_range(.., DECLARATION);
        write(&mut self.buffer);
        let options = SimpleFileOptions::default().last_modified_time(Default::default());
        let options = match self.buffer.len() < COMPRESSED_BYTES {
            true => options.compression_method(CompressionMethod::Stored),
            false => options.compression_method(CompressionMethod::Deflated).compression_level(Some(1)),
        };
        self.zip.start_file(path, options)?;
        Ok(self.zip.write_all(self.buffer.as_bytes())?)
    }

    fn typed(&mut self, path: &str, kind: &'static str, write: impl FnOnce(&mut String)) -> ZipResult<()> {
        xml!(&mut self.types, "<Override PartName=\"/", Escaped(path), "\" ContentType=\"");
        xml!(&mut self.types, "application/vnd.openxmlformats-officedocument.", kind, "+xml\"/>");
        self.part(path, write)
    }

    /// Those of the part at `path`, numbered from 1.
    fn relations(&mut self, path: &str, relations: &[Relation]) -> ZipResult<()> {
        if relations.is_empty() {
            return Ok(());
        }
        let (folder, file) = path.split_at(path.rfind('/').map_or(0, |at| at + 1));
        self.part(&format!("{folder}_rels/{file}.rels"), |xml| {
            xml!(xml, "<Relationships xmlns=\"", PACKAGE, "/relationships\">");
            for (number, &(kind, ref target)) in (1_usize..).zip(relations) {
                xml!(xml, "<Relationship Id=\"rId", number, "\" Type=\"", RELATIONS, "/", kind);
                xml!(xml, "\" Target=\"", Escaped(target));
                xml!(xml, if kind == "hyperlink" { r#"" TargetMode="External"/>"# } else { "\"/>" });
            }
            xml!(xml, "</Relationships>");
        })
    }

    /// The sheet's notes and their boxes, which take the blocks of numbers from `block` on.
    fn notes(&mut self, Grid { notes, .. }: &Grid, block: &mut usize) -> ZipResult<[Relation; 2]> {
        let [boxes, texts] = [format!("drawings/vmlDrawing{block}.vml"), format!("comments{block}.xml")];
        self.part(&format!("xl/{boxes}"), |xml| copy::write_boxes(xml, notes, *block))?;
        self.typed(&format!("xl/{texts}"), "spreadsheetml.comments", |xml| copy::write_notes(xml, notes))?;
        *block += 1 + notes.len() / 1024;
        Ok([("vmlDrawing", format!("../{boxes}")), ("comments", format!("../{texts}"))])
    }

    /// The sheet's charts, numbered on from `count`, and the part that places them.
    fn drawings(&mut self, grid: &Grid, count: &mut usize) -> ZipResult<Relation> {
        let (file, mut charts) = (format!("drawings/drawing{}.xml", *count + 1), vec![]);
        for drawing in &grid.drawings {
            *count += 1;
            let file = format!("charts/chart{count}.xml");
            self.typed(&format!("xl/{file}"), "drawingml.chart", |xml| xml.push_str(&drawing.chart))?;
            charts.push(("chart", format!("../{file}")));
        }
        let path = format!("xl/{file}");
        self.typed(&path, "drawing", |xml| grid.write_drawings(xml))?;
        self.relations(&path, &charts)?;
        Ok(("drawing", format!("../{file}")))
    }
}

fn package(grids: &[Grid], footer: &str) -> ZipResult<Vec<u8>> {
    let zip = ZipWriter::new(Cursor::new(Vec::with_capacity(1 << 17)));
    let mut package = Package { zip, buffer: String::with_capacity(1 << 16), types: String::new() };
    let (mut styles, mut strings, mut parts, mut charts) = (Styles::new(), Strings::default(), vec![], 0);
    let mut blocks = 1;
    package.relations("", &[("officeDocument", "xl/workbook.xml".into())])?;
    package.typed("xl/workbook.xml", "spreadsheetml.sheet.main", |xml| workbook(xml, grids))?;
    for (number, grid) in (1..).zip(grids) {
        let file = format!("worksheets/sheet{number}.xml");
        let path = format!("xl/{file}");
        package.typed(&path, "spreadsheetml.worksheet", |xml| {
            grid.write(xml, footer, &mut styles, &mut strings)
        })?;
        let mut relations: Vec<Relation> =
            grid.links.iter().map(|link| ("hyperlink", target(link.1))).collect();
        if !grid.drawings.is_empty() {
            relations.push(package.drawings(grid, &mut charts)?);
        }
        if !grid.notes.is_empty() {
            relations.extend(package.notes(grid, &mut blocks)?);
        }
        package.relations(&path, &relations)?;
        parts.push(("worksheet", file));
    }
    package.typed("xl/styles.xml", "spreadsheetml.styles", |xml| styles.write(xml))?;
    package.typed("xl/sharedStrings.xml", "spreadsheetml.sharedStrings", |xml| strings.write(xml))?;
    parts.extend([("styles", "styles.xml".into()), ("sharedStrings", "sharedStrings.xml".into())]);
    package.relations("xl/workbook.xml", &parts)?;
    let types = std::mem::take(&mut package.types);
    package.part("[Content_Types].xml", |xml| {
        xml!(xml, "<Types xmlns=\"", PACKAGE, r#"/content-types"><Default Extension="rels" ContentType=""#);
        xml!(xml, r#"application/vnd.openxmlformats-package.relationships+xml"/>"#);
        xml!(xml, r#"<Default Extension="xml" ContentType="application/xml"/>"#);
        xml!(xml, r#"<Default Extension="vml" ContentType="application/vnd.openxmlformats-officedocument.vmlDrawing"/>"#);
        xml.push_str(&types);
        xml!(xml, "</Types>");
    })?;
    Ok(package.zip.finish()?.into_inner())
}

/// A file's path as a link. Excel keeps letters of any script as they are.
fn target(path: &str) -> String {
    let own = |c: char| match c {
        _ if c.is_ascii() && !matches!(c, '(' | ')') => super::shown::url(c.encode_utf8(&mut [0])),
        _ => c.into(),
    };
    path.chars().map(own).collect()
}

fn workbook(xml: &mut String, grids: &[Grid]) {
    xml!(xml, "<workbook xmlns=\"", MAIN, "\" xmlns:r=\"", RELATIONS, "\"><bookViews>");
    xml!(xml, r#"<workbookView xWindow="240" yWindow="15" windowWidth="24000" windowHeight="14000"/>"#);
    xml!(xml, "</bookViews><sheets>");
    for (number, grid) in (1_usize..).zip(grids) {
        xml!(xml, "<sheet name=\"", Escaped(grid.name), "\" sheetId=\"", number);
        xml!(xml, if grid.is_hidden { r#"" state="hidden"# } else { "" }, "\" r:id=\"rId", number, "\"/>");
    }
    xml!(xml, "</sheets><definedNames>");
    for (index, grid) in grids.iter().enumerate() {
        let start = |xml: &mut String, name: &'static str| {
            xml!(xml, "<definedName localSheetId=\"", index, "\" name=\"_xlnm.", name, "\">")
        };
        let areas = [
            (r#"_FilterDatabase" hidden="1"#, grid.filter),
            ("Print_Area", grid.last_aside.map(|_| grid.printed())),
        ];
        for (name, area) in areas.into_iter().filter_map(|(name, area)| Some((name, area?))) {
            start(xml, name);
            xml!(xml, Reference(grid.name, area), "</definedName>");
        }
        if let Some([first, last]) = grid.titles {
            start(xml, "Print_Titles");
            xml!(xml, OnSheet(grid.name), "$", first + 1, ":$", last + 1, "</definedName>");
        }
        for &(name, row, column) in grid.names {
            let cell = Reference(grid.name, Area(At(row, column), At(row, column)));
            xml!(xml, "<definedName name=\"", name, "\">", cell, "</definedName>");
        }
    }
    xml!(xml, r#"</definedNames><calcPr calcId="124519" fullCalcOnLoad="1"/></workbook>"#);
}
