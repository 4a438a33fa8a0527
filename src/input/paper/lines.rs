//! The rows of the tables found, as sections of a case's networks and typed answers.

use foldhash::HashMap;

use super::find::{Found, Piece, is_page_mark};
use crate::{
    case::Case,
    course::marking::{Answer, At, Form, Frame, Line, Page, Paper, Role, Shown, Written},
    input::{
        cells::{Cell, Value, cell_in},
        datum::{Context, Datum, DecimalSigns},
        parse::{names, number},
        schema::{
            Field, Kind,
            paper::{DECIMALS, TABLES},
            sheets::{FROM, SECTION, TO},
        },
        table::is_total,
    },
    network::{Network, rings::Side},
    text::label,
};

/// A network's sections by name, from either end.
struct Sections<'a> {
    network: &'a Network,
    by_name: HashMap<String, Vec<Side>>,
}

fn identity(name: &str) -> String {
    names::node_identity(&names::node(name).replace(" -", "-").replace("- ", "-"))
}

impl<'a> Sections<'a> {
    fn new(network: &'a Network) -> Self {
        let mut by_name = HashMap::<_, Vec<_>>::default();
        for (section, forward) in
            (0..network.sections.len()).flat_map(|section| [(section, true), (section, false)])
        {
            by_name
                .entry(identity(&network.section_name(section, forward)))
                .or_default()
                .push(Side { section, forward });
        }
        Self { network, by_name }
    }

    /// By its text as it stands or, failing that, by the two nodes in it, which may have become a date.
    fn named(&self, value: &Value) -> Option<&Vec<Side>> {
        self.by_name.get(&identity(&value.shown())).or_else(|| {
            let ends = Datum::read(&SECTION, value, &Context::new(<_>::default(), &DecimalSigns::default));
            let ways = match (ends, value) {
                (Ok(Some(Datum::Ends(ways))), _) => ways,
                (_, Value::Date(date)) => {
                    date.typed().err()?.map(|way| way.map(|node| node.to_string())).into()
                }
                _ => return None,
            };
            ways.iter().find_map(|way| self.by_name.get(&identity(&way.join("-"))))
        })
    }

    /// "2-3", or its part "2-3 from node 2", in which gas runs from that node.
    fn role(&self, value: &Value) -> Option<Role> {
        let whole = self.named(value).map(|ways| Role::Section { ways: ways.clone(), is_part: false });
        whole.or_else(|| {
            let own =
                label::PART_FROM.text.0.map(|form| form.trim_start_matches("{0}").trim_end_matches("{1}"));
            own.into_iter().chain([" от ", " від ", " from "]).find_map(|words| {
                let (section, start) = value.as_text()?.rsplit_once(words)?;
                let starts_there = |side: &Side| {
                    identity(&self.network.nodes[self.network.ends(side.section, side.forward)[0]].name)
                        == identity(start)
                };
                let both = self.named(&Value::text(section)?)?.iter().flat_map(|&side| [side, side.turned()]);
                let ways: Vec<Side> = both.filter(starts_there).collect();
                (!ways.is_empty()).then_some(Role::Section { ways, is_part: true })
            })
        })
    }
}

fn shown(value: &Value) -> Shown {
    if let Value::Number(number) = *value { Shown::Number(number) } else { Shown::Text(value.shown().into()) }
}

/// 1, 2, 3… under the headings.
fn is_column_numbers(cells: &[Cell]) -> bool {
    cells.len() >= 3 && cells.iter().zip(1..).all(|(cell, number)| cell.value.shown() == number.to_string())
}

struct Reader<'a> {
    piece: &'a Piece<'a>,
    page: usize,
    signs: DecimalSigns,
}

impl Reader<'_> {
    fn cell<'c>(&self, cells: &'c [Cell], field: &Field) -> Option<&'c Value> {
        let column = self.piece.columns.iter().find(|column| column.field == field)?;
        Some(&cell_in(cells, column.index)?.value)
    }

    fn answer(&self, row: u32, cells: &[Cell], field: &Field) -> Answer {
        let (column, value) =
            (self.piece.columns.iter().find(|column| column.field == field), self.cell(cells, field));
        let signs = || self.signs;
        let written = column.zip(value).map_or(Written::Empty, |(column, value)| {
            match Datum::read(field, value, &Context::new(column.stated, &signs)) {
                Ok(None) => Written::Dash,
                Ok(Some(Datum::Number(number))) => Written::Number(number),
                Ok(Some(Datum::Pipe(outer, wall))) => Written::Pipe(outer, wall),
                Ok(Some(_)) => Written::Empty,
                // "dвн 147,2", as a key names a pipe of which only the bore is known.
                Err(why) => number::parse(value.shown().trim_start_matches(char::is_alphabetic))
                    .filter(|number| matches!(field.kind, Kind::Pipe) && number.rest.is_empty())
                    .map_or(Written::Unreadable(why), |number| Written::Pipe(number.value, None)),
            }
        });
        let at = column.map(|column| At { page: self.page, row, column: column.index });
        Answer { at, written, shown: value.map(shown), decimals: 0 }
    }

    fn line(&self, row: u32, cells: &[Cell], role: Role, group: usize) -> Line {
        let form = self.piece.form as usize;
        let fields = TABLES[form].columns[..DECIMALS[form].len()].iter();
        // Where two columns name a section, the first stands for both.
        let fields = fields
            .map(|&field| if field == &SECTION && self.cell(cells, &FROM).is_some() { &FROM } else { field });
        Line { role, group, answers: fields.map(|field| self.answer(row, cells, field)).collect() }
    }

    /// With the row of column numbers.
    fn head_rows(&self) -> std::ops::Range<u32> {
        let numbered = self.piece.rows.first().filter(|cells| is_column_numbers(cells));
        self.piece.head_rows.start..numbered.map_or(self.piece.head_rows.end, |cells| cells[0].row + 1)
    }

    /// Table 1.1 has one row, of which a worksheet that is not filled in has no cell.
    fn only_line(&self) -> Line {
        let top = self.head_rows().end;
        let cells = self.piece.rows.iter().find(|cells| cells[0].row >= top);
        let cells =
            cells.filter(|cells| cells[0].row == top || cells.iter().any(|cell| cell.value.looks_numeric()));
        self.line(cells.map_or(top, |cells| cells[0].row), cells.unwrap_or(&&[][..]), Role::Total, 0)
    }

    /// A total, or a row of text, ends a group.
    fn add_lines(&self, sections: &Sections, lines: &mut Vec<Line>) {
        let mut group =
            lines.last().map_or(0, |line| line.group + usize::from(matches!(line.role, Role::Total)));
        for &cells in self.piece.rows.iter().filter(|cells| !is_column_numbers(cells) && !is_page_mark(cells))
        {
            let ends = self.cell(cells, &FROM).zip(self.cell(cells, &TO));
            let joined = ends.and_then(|(from, to)| Value::text(&format!("{}-{}", from.shown(), to.shown())));
            let name = joined.as_ref().or(self.cell(cells, &SECTION));
            let numbers = cells.iter().filter(|cell| cell.value.looks_numeric()).count();
            let role = name.and_then(|name| sections.role(name)).or_else(|| match () {
                () if cells.iter().any(|cell| is_total(&cell.value)) => Some(Role::Total),
                () => (numbers >= 4).then_some(Role::Stranger),
            });
            let ends_group =
                role.as_ref().map_or(name.is_some() || numbers == 0, |role| matches!(role, Role::Total));
            lines.extend(role.map(|role| self.line(cells[0].row, cells, role, group)));
            group += usize::from(ends_group);
        }
    }
}

/// A number is taken to be rounded as finely as it is written, or as most of its column is: a cell
/// keeps no zeros at its end.
fn set_decimals(lines: &mut [Line], bounds: &[[i32; 2]]) {
    for (column, &[fewest, most]) in bounds.iter().enumerate() {
        let own = |answer: &Answer| {
            let Written::Number(number) = answer.written else { return None };
            let is_enough = |&decimals: &i32| {
                let scaled = number * 10_f64.powi(decimals);
                (scaled - scaled.round()).abs() < 1e-6
            };
            Some((fewest..most).find(is_enough).unwrap_or(most))
        };
        let mut all: Vec<i32> = lines.iter().filter_map(|line| own(&line.answers[column])).collect();
        all.sort_unstable();
        let usual = all.get(all.len() / 2).copied().unwrap_or(most);
        for answer in lines.iter_mut().map(|line| &mut line.answers[column]) {
            answer.decimals = own(answer).map_or(usual, |own| own.max(usual));
        }
    }
}

impl Found<'_> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The tables as the work on this case.
    pub fn paper(&self, case: &Case) -> Paper {
        let networks =
            [&case.low, &case.medium].map(|own| own.as_ref().map(|own| Sections::new(&own.network)));
        let mut paper = Paper::default();
        for pieces in self.0.chunk_by(|a, b| std::ptr::eq(a.sheet, b.sheet)) {
            let sheet = pieces[0].sheet;
            let (page, mut frames) = (paper.pages.len(), vec![]);
            for piece in pieces {
                let numbers =
                    piece.rows.iter().flat_map(|cells| cells.iter().filter_map(|cell| cell.value.as_text()));
                let reader = Reader { piece, page, signs: DecimalSigns::of(sheet, numbers) };
                let lines = &mut paper.tables[piece.form as usize];
                let known = lines.len();
                match piece.form.level().map(|level| &networks[level as usize]) {
                    None if lines.is_empty() => lines.push(reader.only_line()),
                    Some(Some(sections)) => reader.add_lines(sections, lines),
                    _ => {}
                }
                let rows = lines[known..]
                    .iter()
                    .filter_map(|line| Some(line.answers.iter().find_map(|own| own.at)?.row));
                frames.push(Frame { head: reader.head_rows(), columns: piece.span, rows: rows.collect() });
            }
            let cells = sheet.cells.iter().filter(|cell| !cell.repeated);
            let name = sheet.place.sheet.as_deref().or(sheet.place.file.as_deref()).map(String::from);
            let cells = cells
                .map(|cell| (At { page, row: cell.row, column: cell.column }, shown(&cell.value)))
                .collect();
            paper.pages.push(Page { name, form: pieces[0].form, cells, frames });
        }
        Form::ALL
            .iter()
            .for_each(|&form| set_decimals(&mut paper.tables[form as usize], DECIMALS[form as usize]));
        paper
    }
}
