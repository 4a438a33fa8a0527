//! The table model as a workbook that prints as it is: A4, one page wide, headings on each page.

use std::borrow::Cow;

use foldhash::HashMap;
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, Formula, Url, Workbook, Worksheet, XlsxError, utility,
};

use super::{
    chart,
    measure::{LINE, ROW, column_widths, height, lines},
    not_built,
    plot::PlotData,
    style::{Band, Style, plain},
};
use crate::{
    report::model::{Block, Cell, Column, Live, Look, Row, Sheet, Table},
    text::{Lang, Message, note},
};

/// Points.
const MAX_ROW: f64 = 409.0;
/// The sides of A4, and what the margins take of its width and of its height.
const PAPER: [f64; 2] = [595.0, 842.0];
const MARGINS: [f64; 2] = [72.0, 94.0];
/// The width of a digit, in points.
const DIGIT: f64 = 5.55;
/// Excel's limits.
const MAX_LINKS: usize = 65_000;
const MAX_BREAKS: usize = 1023;
const MAX_CHARS: usize = 32_000;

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

/// `footer` names the case on every page.
pub fn xlsx(sheets: &[Sheet], footer: &str, lang: Lang) -> Result<Vec<u8>, Message> {
    finish(new_workbook().and_then(|mut workbook| {
        let mut plots = PlotData { worksheet: Worksheet::new(), row: 0 };
        plots.worksheet.set_name(note::SHEET_PLOT_DATA.get(lang))?.set_hidden(true);
        for sheet in sheets {
            Writer::new(workbook.add_worksheet(), sheet).sheet(sheet, footer, &mut plots)?;
            for &(name, row, column) in &sheet.live.names {
                workbook.define_name(
                    name,
                    &format!("='{}'!{}", sheet.name, utility::row_col_to_cell_absolute(row, column)),
                )?;
            }
        }
        if plots.row > 0 {
            workbook.push_worksheet(plots.worksheet);
        }
        Ok(workbook)
    }))
}

struct Writer<'a> {
    worksheet: &'a mut Worksheet,
    live: &'a Live,
    /// How much wider the sheet is than a page.
    zoom: f64,
    formats: HashMap<Style, Format>,
    /// For each column, the rows of one style that it is in the middle of. The library hashes a
    /// whole format for every cell that it is given with, but only once for a range.
    runs: Vec<Option<(Style, [u32; 2])>>,
    widths: Vec<f64>,
    row: u32,
    /// A sheet of one table repeats its heading by Excel's means. Any other is broken into pages
    /// here: this is the height of a page, and how much of the present one is used.
    page: Option<(f64, f64)>,
    breaks: Vec<u32>,
    links: usize,
}

type Done = Result<(), XlsxError>;

fn shortened(text: &str) -> Cow<'_, str> {
    if text.len() <= MAX_CHARS {
        text.into()
    } else {
        text.chars().take(MAX_CHARS).collect::<String>().into()
    }
}

impl<'a> Writer<'a> {
    fn new(worksheet: &'a mut Worksheet, sheet: &'a Sheet) -> Self {
        let [across, down] = if sheet.landscape { [PAPER[1], PAPER[0]] } else { PAPER };
        let fitting = (across - MARGINS[0]) / DIGIT;
        let mut widths = column_widths(sheet, fitting);
        // A wider sheet is printed smaller, so more of it goes on a page. One that would spill a
        // few rows onto a second page is widened until it does not.
        let page_height = |widths: &[f64]| 0.97 * (down - MARGINS[1]) * widths.iter().sum::<f64>() / fitting;
        let pages = height(sheet, &widths) / page_height(&widths);
        if (1.0..1.25).contains(&pages) && sheet.blocks.iter().all(|block| !matches!(block, Block::Plot(_))) {
            widths.iter_mut().for_each(|width| *width *= pages);
        }
        let tables = sheet.blocks.iter().filter(|block| matches!(block, Block::Table(_))).count();
        let page = (tables != 1).then(|| (page_height(&widths), 0.0));
        Self {
            worksheet,
            live: &sheet.live,
            zoom: widths.iter().sum::<f64>() / fitting,
            formats: HashMap::default(),
            runs: vec![None; widths.len()],
            widths,
            row: 0,
            page,
            breaks: vec![],
            links: 0,
        }
    }

    fn sheet(mut self, sheet: &Sheet, footer: &str, plots: &mut PlotData) -> Done {
        let footer: String = footer.chars().take(80).collect();
        self.worksheet
            .set_name(&sheet.name)?
            .set_paper_size(9)
            .set_print_fit_to_pages(1, 0)
            .set_screen_gridlines(false);
        self.worksheet
            .set_margins(0.6, 0.4, 0.6, 0.7, 0.3, 0.35)
            .set_footer(format!("&L{}&R&A, &P", footer.replace('&', "&&")));
        if sheet.landscape {
            self.worksheet.set_landscape();
        }
        for (column, &width) in (0..).zip(&self.widths) {
            self.worksheet.set_column_width(column, width)?;
        }
        let mut last_table = None;
        for (index, block) in sheet.blocks.iter().enumerate() {
            match block {
                Block::Title(text) => self.across(text, Band::Title, self.widths.len())?,
                Block::Text(text) => self.across(text, Band::Text, self.widths.len())?,
                Block::Heading(text) => {
                    // A heading stays with its table, or with the first rows of a long one.
                    let rows = if let Some(Block::Table(table)) = sheet.blocks.get(index + 1) {
                        table.rows.len()
                    } else {
                        0
                    };
                    self.keep_together(ROW * (if rows <= 20 { rows } else { 5 } + 5) as f64);
                    self.put(0, text, Style::Heading)?;
                    self.next_row(26.0)?;
                }
                Block::Table(table) => last_table = Some((table, self.table(table)?)),
                Block::Plot(plot) => {
                    let height = self.zoom * plot.height + 6.0;
                    self.keep_together(height);
                    self.worksheet.insert_chart_with_offset(
                        self.row,
                        0,
                        &plots.chart(plot, self.zoom)?,
                        0,
                        4,
                    )?;
                    // No row may be as high as a scheme.
                    (0..2).try_for_each(|_| self.next_row(height / 2.0))?;
                }
                Block::Chart(model) => {
                    let Some((table, first)) = last_table else { continue };
                    let count =
                        table.rows.iter().take_while(|row| matches!(row, Row::Data(_))).count().max(1) as u32;
                    let chart = chart::chart(
                        model,
                        table,
                        &sheet.name,
                        [first, first + count - 1],
                        DIGIT * self.widths.iter().sum::<f64>(),
                    );
                    self.keep_together(chart::HEIGHT);
                    self.worksheet.insert_chart_with_offset(self.row, 0, &chart, 2, 8)?;
                    self.next_row(chart::HEIGHT + ROW)?;
                }
            }
        }
        (0..self.runs.len()).try_for_each(|column| self.end_run(column))?;
        self.aside()?;
        if self.page.is_some() {
            self.breaks.truncate(MAX_BREAKS);
            self.worksheet.set_repeat_rows(0, 0)?.set_page_breaks(&self.breaks)?;
        }
        Ok(())
    }

    fn aside(&mut self) -> Done {
        let Some(last) = self.live.aside.iter().map(|cell| cell.1).max() else { return Ok(()) };
        let (count, grey) = (self.widths.len() as u16, plain().set_font_color(0x60_6060));
        self.worksheet.set_print_area(0, 0, self.row - 1, count - 1)?;
        self.worksheet.set_column_range_width(count + 1, last, 11)?.set_column_range_format(
            count + 1,
            last,
            &grey,
        )?;
        self.live.aside.iter().try_for_each(|&(row, column, ref cell)| match *cell {
            Cell::Number(number) => self.value(row, column, number),
            Cell::Text(ref text) => self.worksheet.write_string(row, column, text).map(|_| ()),
            _ => Ok(()),
        })
    }

    /// A number, or the formula that gives it.
    fn value(&mut self, row: u32, column: u16, number: f64) -> Done {
        match self.live.formulas.get(&(row, column)) {
            Some(formula) => self.worksheet.write_formula(
                row,
                column,
                Formula::new(formula).set_result(number.to_string()),
            )?,
            None => self.worksheet.write_number(row, column, number)?,
        };
        Ok(())
    }

    /// Starts a new page unless this one has room for `height`; returns whether it did.
    fn keep_together(&mut self, height: f64) -> bool {
        let Some((page, used)) = self.page.as_mut().filter(|(page, used)| *used + height > *page) else {
            return false;
        };
        *used = 0.05 * *page;
        self.breaks.push(self.row);
        true
    }

    fn next_row(&mut self, height: f64) -> Done {
        self.worksheet.set_row_height(self.row, height.min(MAX_ROW))?;
        self.page.iter_mut().for_each(|(_, used)| *used += height);
        self.row += 1;
        Ok(())
    }

    fn put(&mut self, column: usize, text: &str, style: Style) -> Done {
        if !text.is_empty() {
            self.worksheet.write_string(self.row, column as u16, shortened(text))?;
        }
        self.paint(column, style)
    }

    fn paint(&mut self, column: usize, style: Style) -> Done {
        match &mut self.runs[column] {
            Some((own, [_, last])) if *own == style && *last + 1 == self.row => *last = self.row,
            _ => {
                self.end_run(column)?;
                self.runs[column] = Some((style, [self.row; 2]));
            }
        }
        Ok(())
    }

    fn end_run(&mut self, column: usize) -> Done {
        let Some((style, [first, last])) = self.runs[column].take() else { return Ok(()) };
        let format = self.formats.entry(style).or_insert_with(|| style.format());
        self.worksheet.set_range_format(first, column as u16, last, column as u16, format).map(|_| ())
    }

    /// Text in these rows, counted from the present one, and these columns.
    fn merge(&mut self, rows: [u32; 2], columns: [usize; 2], text: &str, style: Style) -> Done {
        let format = self.formats.entry(style).or_insert_with(|| style.format());
        let ([top, bottom], [left, right]) =
            (rows.map(|row| self.row + row), columns.map(|column| column as u16));
        match (top, left) == (bottom, right) {
            true => self.worksheet.write_string_with_format(top, left, shortened(text), format)?,
            false => self.worksheet.merge_range(top, left, bottom, right, &shortened(text), format)?,
        };
        Ok(())
    }

    /// A row of text over the first `count` columns.
    fn across(&mut self, text: &str, band: Band, count: usize) -> Done {
        let (scale, extra) = match band {
            Band::Title => (1.3, 8.0),
            Band::Text => (1.0, 5.0),
            Band::Group => (1.08, 1.0),
            Band::Note(_) => (1.0, 2.0),
        };
        let lines = lines(text, self.widths[..count].iter().sum::<f64>() / scale);
        let height = scale * LINE * lines + extra;
        self.keep_together(height);
        // One line runs on over the blank cells beside it, which is far cheaper than a merge.
        let style = Style::Across { band, wraps: lines > 1.0 };
        if lines > 1.0 {
            self.merge([0, 0], [0, count - 1], text, style)?;
        } else {
            let format = self.formats.entry(style).or_insert_with(|| style.format());
            self.worksheet.write_string(self.row, 0, text)?.set_range_format(
                self.row,
                0,
                self.row,
                count as u16 - 1,
                format,
            )?;
        }
        self.next_row(height)
    }

    fn head(&mut self, table: &Table) -> Done {
        let lower = u32::from(table.columns.iter().any(|column| column.group.is_some()));
        let (mut first, mut group_lines, mut own_lines, mut whole_lines) = (0, 0.0_f64, 1.0_f64, 1.0_f64);
        for run in table.columns.chunk_by(|a, b| a.group == b.group) {
            if let Some(group) = &run[0].group {
                group_lines =
                    group_lines.max(lines(group, self.widths[first..first + run.len()].iter().sum()));
                self.merge([0, 0], [first, first + run.len() - 1], group, Style::Head)?;
            }
            for (index, Column { group, heading, .. }) in (first..).zip(run) {
                let most = if group.is_some() { &mut own_lines } else { &mut whole_lines };
                *most = most.max(lines(heading, self.widths[index]));
                self.merge([u32::from(group.is_some()), lower], [index, index], heading, Style::Head)?;
            }
            first += run.len();
        }
        if lower == 1 {
            self.next_row(LINE * group_lines + 4.0)?;
        }
        self.next_row(LINE * own_lines.max(whole_lines - group_lines) + 5.0)?;
        if table.numbered {
            let format = Style::Head.format();
            for column in 0..table.columns.len() as u16 {
                self.worksheet.write_number_with_format(self.row, column, column + 1, &format)?;
            }
            self.next_row(ROW)?;
        }
        Ok(())
    }

    /// Returns the row under the heading.
    fn table(&mut self, table: &Table) -> Result<u32, XlsxError> {
        let (top, count) = (self.row, table.columns.len());
        self.head(table)?;
        let first = self.row;
        if self.page.is_none() {
            self.worksheet.set_repeat_rows(top, first - 1)?.set_freeze_panes(first, 0)?;
        }
        for row in &table.rows {
            if self.keep_together(2.0 * ROW) {
                self.head(table)?;
            }
            match row {
                Row::Data(cells) => self.cells(table, cells, false)?,
                Row::Total(cells) => self.cells(table, cells, true)?,
                Row::Group(text) => self.across(text, Band::Group, count)?,
                Row::Note(text, verdict) => self.across(text, Band::Note(*verdict), count)?,
            }
        }
        if table.filtered {
            self.worksheet.autofilter(first - 1, 0, self.row - 1, count as u16 - 1)?;
        }
        Ok(first)
    }

    fn cells(&mut self, table: &Table, cells: &[Cell], bold: bool) -> Done {
        let mut most_lines = 1.0_f64;
        for (index, Column { look, .. }) in table.columns.iter().enumerate() {
            let style = |look, verdict| Style::Cell { look, bold, verdict };
            let cell = cells.get(index).unwrap_or(&Cell::Empty);
            match cell {
                Cell::Empty => self.put(index, "", style(*look, None))?,
                &Cell::Number(number) => self.number(index, number, *look, style(*look, None))?,
                &Cell::Fixed(number, decimals) => {
                    self.number(index, number, Look::Fixed(decimals), style(Look::Fixed(decimals), None))?
                }
                Cell::Link(path) if self.links < MAX_LINKS && path.len() < 600 => self.link(index, path)?,
                Cell::Text(text) | Cell::Link(text) => self.put(index, text, style(*look, None))?,
                Cell::Judged(text, verdict) => self.put(index, text, style(*look, Some(*verdict)))?,
            }
            if let Cell::Text(text) | Cell::Judged(text, _) | Cell::Link(text) = cell {
                most_lines = most_lines.max(lines(text, self.widths[index]));
            }
        }
        self.next_row(ROW + LINE * (most_lines - 1.0))
    }

    fn number(&mut self, column: usize, number: f64, look: Look, style: Style) -> Done {
        // The library would write it as text without complaint.
        if !number.is_finite() {
            return Err(XlsxError::ParameterError(number.to_string()));
        }
        // Rounding noise around zero would show as "-0.0".
        let is_noise = matches!(look, Look::Fixed(_)) && number.abs() < 1e-6 && number <= 0.0;
        self.value(self.row, column as u16, if is_noise { 0.0 } else { number })?;
        self.paint(column, style)
    }

    fn link(&mut self, column: usize, path: &str) -> Done {
        self.links += 1;
        let target = format!("file:///{}", path.replace('%', "%25").replace('#', "%23").replace(' ', "%20"));
        let url = Url::new(target).set_text(path);
        self.worksheet.write_url_with_format(self.row, column as u16, url, &Style::Link.format()).map(|_| ())
    }
}
