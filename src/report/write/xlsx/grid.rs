//! One worksheet, with every cell in its place, and its XML.

use foldhash::HashMap;

use super::{
    style::{Style, Styles},
    xml::{Area, At, CellText, DRAWING, Escaped, MAIN, RELATIONS, xml},
};
use crate::report::write::measure::ROW;

#[derive(Clone, Copy)]
pub enum Content<'a> {
    Blank,
    Number(f64),
    /// With its result.
    Formula(&'a str, f64),
    Text(&'a str),
}

pub struct Placed<'a> {
    pub at: At,
    pub content: Content<'a>,
    pub style: Style,
}

/// A chart's XML, over the printed columns from the first row to just above the second.
pub struct Drawing {
    pub rows: [u32; 2],
    pub chart: String,
}

#[derive(Default)]
pub struct Grid<'a> {
    pub name: &'a str,
    pub is_hidden: bool,
    pub landscape: bool,
    /// In digits, of the columns that are printed.
    pub widths: Vec<f64>,
    /// The last of the columns that stand aside, beyond a blank one.
    pub last_aside: Option<u16>,
    /// In points, of the rows that are printed.
    pub heights: Vec<f64>,
    pub cells: Vec<Placed<'a>>,
    pub merges: Vec<Area>,
    /// Each with a path from the workbook's folder.
    pub links: Vec<(At, &'a str)>,
    pub drawings: Vec<Drawing>,
    pub notes: Vec<(At, &'a str)>,
    /// The rows that begin a page.
    pub breaks: Vec<u32>,
    /// The first and last of the rows that each page repeats.
    pub titles: Option<[u32; 2]>,
    /// The rows that stay in view.
    pub frozen: Option<u32>,
    pub filter: Option<Area>,
    pub names: &'a [(&'static str, u32, u16)],
}

/// The texts of one workbook, numbered as they are met.
#[derive(Default)]
pub struct Strings<'a> {
    numbers: HashMap<&'a str, usize>,
    items: String,
}

impl<'a> Strings<'a> {
    fn number(&mut self, text: &'a str) -> usize {
        let count = self.numbers.len();
        *self.numbers.entry(text).or_insert_with(|| {
            xml!(&mut self.items, r#"<si><t xml:space="preserve">"#, CellText(text), "</t></si>");
            count
        })
    }

    pub fn write(&self, xml: &mut String) {
        xml!(xml, "<sst xmlns=\"", MAIN, "\">");
        xml.push_str(&self.items);
        xml!(xml, "</sst>");
    }
}

/// A digit of the default font is 7 pixels wide, and a column has 5 more.
fn column_width(digits: f64) -> f64 {
    (((7.0 * digits).round() + 5.0) / 7.0 * 256.0).floor().min(255.0 * 256.0) / 256.0
}

impl<'a> Grid<'a> {
    pub fn printed(&self) -> Area {
        Area(At(0, 0), At(self.heights.len().max(1) as u32 - 1, self.widths.len().max(1) as u16 - 1))
    }

    /// The cells must be in the order of their rows and columns. `footer` names the case.
    pub fn write(&self, xml: &mut String, footer: &str, styles: &mut Styles, strings: &mut Strings<'a>) {
        let printed = self.printed().1;
        let last =
            self.cells.iter().fold(printed, |last, Placed { at, .. }| At(last.0.max(at.0), last.1.max(at.1)));
        xml!(xml, "<worksheet xmlns=\"", MAIN, "\" xmlns:r=\"", RELATIONS, "\">");
        xml!(xml, r#"<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref=""#, Area(At(0, 0), last));
        xml!(xml, r#""/><sheetViews><sheetView showGridLines="0" workbookViewId="0">"#);
        if let Some(rows) = self.frozen {
            xml!(xml, "<pane ySplit=\"", rows, "\" topLeftCell=\"", At(rows, 0));
            xml!(xml, r#"" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>"#);
        }
        xml!(xml, "</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"", ROW, "\"/><cols>");
        let columns = (1..).zip(&self.widths).map(|(column, &width)| (column, column, width));
        for (first, last, width) in columns.chain(self.last_aside.map(|last| (printed.1 + 3, last + 1, 11.0)))
        {
            xml!(xml, "<col min=\"", first, "\" max=\"", last, "\" width=\"", column_width(width));
            xml!(xml, r#"" customWidth="1"/>"#);
        }
        xml!(xml, "</cols><sheetData>");
        self.rows(xml, last.0, styles, strings);
        xml!(xml, "</sheetData>");
        self.filter.inspect(|area| xml!(xml, "<autoFilter ref=\"", *area, "\"/>"));
        list(xml, "mergeCells", &self.merges, |xml, _, area| xml!(xml, "<mergeCell ref=\"", *area, "\"/>"));
        list(xml, "hyperlinks", &self.links, |xml, number, link| {
            xml!(xml, "<hyperlink ref=\"", link.0, "\" r:id=\"rId", number, "\"/>")
        });
        xml!(
            xml,
            r#"<pageMargins left="0.6" right="0.4" top="0.6" bottom="0.7" header="0.3" footer="0.35"/>"#
        );
        xml!(xml, r#"<pageSetup paperSize="9" fitToHeight="0" orientation=""#);
        xml!(
            xml,
            if self.landscape { "landscape" } else { "portrait" },
            "\"/><headerFooter><oddFooter>&amp;L"
        );
        xml!(xml, CellText(&footer.replace('&', "&&")), "&amp;R&amp;A, &amp;P</oddFooter></headerFooter>");
        if !self.breaks.is_empty() {
            let count = self.breaks.len();
            xml!(xml, "<rowBreaks count=\"", count, "\" manualBreakCount=\"", count, "\">");
            self.breaks.iter().for_each(|row| xml!(xml, "<brk id=\"", *row, r#"" max="16383" man="1"/>"#));
            xml!(xml, "</rowBreaks>");
        }
        if !self.drawings.is_empty() {
            xml!(xml, "<drawing r:id=\"rId", self.links.len() + 1, "\"/>");
        }
        if !self.notes.is_empty() {
            xml!(
                xml,
                "<legacyDrawing r:id=\"rId",
                self.links.len() + 1 + usize::from(!self.drawings.is_empty()),
                "\"/>"
            );
        }
        xml!(xml, "</worksheet>");
    }

    fn rows(&self, xml: &mut String, last: u32, styles: &mut Styles, strings: &mut Strings<'a>) {
        let mut cells = self.cells.iter().peekable();
        for row in 0..=last {
            xml!(xml, "<row r=\"", row + 1);
            // In whole pixels. A row of one line is left to fit itself.
            let height = self.heights.get(row as usize).map(|height| (height / 0.75).round() * 0.75);
            if let Some(height) = height.filter(|height| *height != ROW) {
                xml!(xml, "\" ht=\"", height, r#"" customHeight="1"#);
            }
            xml!(xml, "\">");
            while let Some(&Placed { at, content, style }) = cells.next_if(|cell| cell.at.0 == row) {
                xml!(xml, "<c r=\"", at, "\" s=\"", styles.number(style));
                match content {
                    Content::Blank => xml!(xml, "\"/>"),
                    Content::Number(number) => xml!(xml, "\"><v>", number, "</v></c>"),
                    Content::Formula(formula, result) => {
                        xml!(xml, "\"><f>", Escaped(formula), "</f><v>", result, "</v></c>")
                    }
                    Content::Text(text) => xml!(xml, r#"" t="s"><v>"#, strings.number(text), "</v></c>"),
                }
            }
            xml!(xml, "</row>");
        }
    }

    /// The part that places the sheet's charts.
    pub fn write_drawings(&self, xml: &mut String) {
        xml!(xml, "<xdr:wsDr xmlns:xdr=\"", DRAWING, "/spreadsheetDrawing\" xmlns:a=\"", DRAWING, "/main\">");
        for (number, Drawing { rows, .. }) in (1_usize..).zip(&self.drawings) {
            xml!(xml, "<xdr:twoCellAnchor>");
            // The far corner stays inside the last column, so that it does not reach the next page.
            let inside = (7.0 * self.widths.last().unwrap_or(&0.0)) as u32 * 9525;
            let corners =
                [("from", 0, 0, rows[0], 38_100), ("to", self.printed().1.1, inside, rows[1], 0_u32)];
            for (corner, column, right, row, down) in corners {
                xml!(xml, "<xdr:", corner, "><xdr:col>", column, "</xdr:col><xdr:colOff>", right);
                xml!(xml, "</xdr:colOff><xdr:row>", row, "</xdr:row><xdr:rowOff>", down);
                xml!(xml, "</xdr:rowOff></xdr:", corner, ">");
            }
            xml!(xml, r#"<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id=""#, number + 1);
            xml!(xml, "\" name=\"Chart ", number, "\"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>");
            xml!(xml, r#"<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm><a:graphic>"#);
            xml!(xml, "<a:graphicData uri=\"", DRAWING, "/chart\"><c:chart xmlns:c=\"", DRAWING, "/chart\"");
            xml!(xml, " xmlns:r=\"", RELATIONS, "\" r:id=\"rId", number, "\"/></a:graphicData></a:graphic>");
            xml!(xml, "</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>");
        }
        xml!(xml, "</xdr:wsDr>");
    }
}

/// An element that may not be empty, with its items numbered from 1.
fn list<T>(xml: &mut String, tag: &'static str, items: &[T], write: impl Fn(&mut String, usize, &T)) {
    if !items.is_empty() {
        xml!(xml, "<", tag, ">");
        (1..).zip(items).for_each(|(number, item)| write(xml, number, item));
        xml!(xml, "</", tag, ">");
    }
}
