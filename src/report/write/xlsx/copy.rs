//! A copy of someone else's sheet, with each cell at its own address, and the notes on its cells.

use super::{
    grid::{Content, Grid, Placed},
    layout::{MAX_ROW, text},
    style::{Band, Style},
    xml::{Area, At, CellText, MAIN, xml},
};
use crate::report::{
    model::{Cell, Copied, Look, Role, SheetCopy},
    write::measure::{LINE, ROW, lines, width},
};

/// Cells farther below the tables than this are left out, as are all to their right.
const MARGIN: u32 = 30;
const MAX_COLUMNS: u32 = 1 << 14;

pub fn grid<'a>(copy: &'a SheetCopy, name: &'a str) -> Grid<'a> {
    let in_tables = || copy.cells.iter().filter(|(at, own)| own.role != Role::Text && at.1 < MAX_COLUMNS);
    let (bottom, right) = in_tables().fold((0, 0), |last, (at, _)| (at.0.max(last.0), at.1.max(last.1)));
    let mut widths = vec![9.0_f64; right as usize + 1];
    for (&(_, column), own) in in_tables() {
        let longest = own.cell.text().map_or(0.0, |text| match own.role {
            Role::Head => text.split(' ').map(width).fold(0.0, f64::max),
            _ => width(text),
        });
        widths[column as usize] = widths[column as usize].max(longest.min(22.0) + 2.0);
    }
    let stretch = (94.0 / widths.iter().sum::<f64>()).max(1.0);
    widths.iter_mut().for_each(|width| *width *= stretch);
    let mut grid = Grid { name, landscape: widths.len() > 11, widths, titles: None, ..Grid::default() };
    let mut merged = foldhash::HashSet::default();
    let kept = |at: &(u32, u32)| at.0 <= bottom + MARGIN && at.1 <= right;
    let get = |row: u32, column: u32| copy.cells.get(&(row, column));
    let is_head = |own: Option<&Copied>, is_blank| {
        own.is_some_and(|own| own.role == Role::Head && (own.cell == Cell::Empty) == is_blank)
    };
    for (&(row, column), own) in copy.cells.iter().filter(|(at, _)| kept(at)) {
        let at = At(row, column as u16);
        let is_alone = copy.cells.range((row, 0)..=(row, right)).count() == 1;
        // The last row and column that it covers.
        let (style, last) = match own.role {
            Role::Cell(_, verdict) if own.cell.text().is_some() => {
                (Style::Cell { look: Look::Name, bold: false, verdict }, (row, column))
            }
            Role::Cell(look, verdict) => (Style::Cell { look, bold: false, verdict }, (row, column)),
            Role::Head if own.cell == Cell::Empty => (Style::Head, (row, column)),
            Role::Head if is_head(get(row + 1, column), true) => (Style::Head, (row + 1, column)),
            Role::Head => {
                let is_under =
                    |next: &u32| is_head(get(row, *next), true) && is_head(get(row + 1, *next), false);
                (Style::Head, (row, (column + 1..).take_while(is_under).last().unwrap_or(column)))
            }
            Role::Text if is_alone && own.cell.text().is_some() => (
                Style::Across { band: if row == 0 { Band::Title } else { Band::Text }, wraps: true },
                (row, right),
            ),
            Role::Text => (Style::Plain, (row, column)),
        };
        // Excel refuses merged ranges that overlap.
        let covers = |last: (u32, u32)| {
            (row..=last.0).flat_map(move |row| (column..=last.1).map(move |column| (row, column)))
        };
        let last = if covers(last).any(|at| merged.contains(&at)) { (row, column) } else { last };
        merged.extend(covers(last).filter(|_| last != (row, column)));
        let scale = if row == 0 { 1.3 } else { 1.0 };
        let room = grid.widths[column as usize..=last.1 as usize].iter().sum::<f64>() / scale;
        let count = own.cell.text().filter(|_| style != Style::Plain).map_or(1.0, |text| lines(text, room));
        grid.heights.resize(grid.heights.len().max(last.0 as usize + 1), ROW);
        let height = &mut grid.heights[last.0 as usize];
        *height = height.max(scale * LINE * count + 2.0 - ROW * f64::from(last.0 - row)).min(MAX_ROW);
        let content = own.cell.number().map(Content::Number).or(own.cell.text().map(text));
        grid.cells.push(Placed { at, content: content.unwrap_or(Content::Blank), style });
        grid.merges.extend((last != (row, column)).then_some(Area(at, At(last.0, last.1 as u16))));
        grid.notes.extend(own.note.as_deref().map(|note| (at, note)));
    }
    grid
}

pub fn write_notes(xml: &mut String, notes: &[(At, &str)]) {
    xml!(xml, "<comments xmlns=\"", MAIN, "\"><authors><author>gazset</author></authors><commentList>");
    for &(at, note) in notes {
        xml!(
            xml,
            "<comment ref=\"",
            at,
            r#"" authorId="0"><text><t>"#,
            CellText(note),
            "</t></text></comment>"
        );
    }
    xml!(xml, "</commentList></comments>");
}

/// The boxes in which Excel shows the notes. Their numbers come in blocks of 1024, from `first_block` on.
pub fn write_boxes(xml: &mut String, notes: &[(At, &str)], first_block: usize) {
    xml!(
        xml,
        r#"<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office""#
    );
    xml!(
        xml,
        r#" xmlns:x="urn:schemas-microsoft-com:office:excel"><o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data=""#
    );
    xml!(xml, first_block);
    (1..=notes.len() / 1024).for_each(|block| xml!(xml, ",", first_block + block));
    xml!(xml, r#""/></o:shapelayout><v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202""#);
    xml!(xml, r#" path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/>"#);
    xml!(xml, r#"<v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>"#);
    for (number, &(At(row, column), _)) in (1024 * first_block + 1..).zip(notes) {
        xml!(
            xml,
            "<v:shape id=\"_x0000_s",
            number,
            r##"" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto""##
        );
        xml!(xml, r#" style="position:absolute;width:220pt;height:75pt;z-index:1;visibility:hidden">"#);
        xml!(
            xml,
            r##"<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>"##
        );
        xml!(
            xml,
            r#"<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>"#
        );
        xml!(xml, r#"<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:Anchor>"#);
        xml!(xml, column + 1, ", 15, ", row, ", 2, ", column + 5, ", 15, ", row + 5, ", 2</x:Anchor>");
        xml!(
            xml,
            "<x:AutoFill>False</x:AutoFill><x:Row>",
            row,
            "</x:Row><x:Column>",
            column,
            "</x:Column></x:ClientData></v:shape>"
        );
    }
    xml!(xml, "</xml>");
}

/// Names that Excel takes, and that differ from each other and from those `taken`.
pub fn names(copies: &[SheetCopy], taken: impl Iterator<Item = String>) -> Vec<String> {
    let mut taken: Vec<String> = taken.map(|name| name.to_lowercase()).collect();
    let names = copies.iter().map(|copy| {
        let safe = copy.name.replace(|c: char| c.is_control() || super::NOT_IN_NAMES.contains(&c), "_");
        let cut = |units: usize| {
            let mut room = units;
            let fits = safe
                .chars()
                .take_while(|c| room.checked_sub(c.len_utf16()).inspect(|left| room = *left).is_some());
            fits.collect::<String>().trim_matches('\'').to_string()
        };
        let mut names = [cut(super::MAX_NAME_CHARS)]
            .into_iter()
            .chain((2..).map(|count| format!("{} ({count})", cut(24))));
        let name =
            names.find(|name| !name.is_empty() && !taken.contains(&name.to_lowercase())).unwrap_or_default();
        taken.push(name.to_lowercase());
        name
    });
    names.collect()
}
