//! Finds the five tables in a workbook by their headings, wherever they stand.

use std::{collections::HashSet, ops::Range, sync::LazyLock};

use crate::{
    course::marking::Form,
    input::{
        Book, Mapping,
        cells::{Cell, Sheet},
        parse::words::keys,
        schema::paper::{DECIMALS, TABLES},
        table::{Column, Finder, Head, first_word_in},
    },
    text::{Arg, Log, marking, say},
};

/// One heading and the rows under it. A table that is broken over pages has several.
pub struct Piece<'a> {
    pub form: Form,
    pub sheet: &'a Sheet,
    pub head_rows: Range<u32>,
    /// The first and the last.
    pub span: [u32; 2],
    pub columns: Vec<Column>,
    pub rows: Vec<&'a [Cell]>,
    /// Its sheet's name, or a title above it, has its number.
    is_named: bool,
}

/// The tables of one workbook.
pub struct Found<'a>(pub(super) Vec<Piece<'a>>);

/// What a page's break or its stamp leaves among the rows.
pub fn is_page_mark(row: &[Cell]) -> bool {
    static WORDS: LazyLock<HashSet<String>> = LazyLock::new(|| {
        keys("продолжение|окончание|изм|лист|продовження|закінчення|зм|continued").collect()
    });
    row.first().is_some_and(|cell| first_word_in(&cell.value, &WORDS))
}

/// Some if the text is "Table N…", with the table of ours that has this number.
fn titled(text: &str) -> Option<Option<Form>> {
    let lower = text.chars().take(20).collect::<String>().to_lowercase();
    let rest =
        ["таблица", "таблиця", "табл", "table", ""].iter().find_map(|word| lower.strip_prefix(word))?;
    let number = rest
        .trim_start_matches([' ', '.', '_', '№'])
        .split(|c: char| !c.is_ascii_digit() && !".,_".contains(c));
    let digits: Vec<char> = number.take(1).flat_map(str::chars).filter(char::is_ascii_digit).collect();
    (!digits.is_empty()).then(|| Form::numbered(&digits))
}

/// A heading that is not known takes its column by position, if the table has just the guide's columns.
fn columns(head: &Head, form: Form, mappings: &[Mapping]) -> Vec<Column> {
    let mut columns = head.columns_only(mappings);
    let fields = &head.sheet.columns[..DECIMALS[form as usize].len()];
    for (&field, heading) in fields.iter().zip(&head.headings).filter(|_| head.headings.len() == fields.len())
    {
        if columns.iter().all(|column| column.field != field && column.index != heading.column) {
            columns.push(Column { field, index: heading.column, stated: <_>::default() });
        }
    }
    columns
}

fn pieces<'a>(sheet: &'a Sheet, mappings: &[Mapping]) -> Vec<Piece<'a>> {
    let (finder, rows) =
        (Finder { kinds: TABLES.iter().collect(), named: None, mappings }, sheet.rows().collect::<Vec<_>>());
    let (mut pieces, mut is_open, mut index) = (Vec::<Piece>::new(), false, 0);
    let mut title = titled(&sheet.name).flatten();
    while let Some(&row) = rows.get(index) {
        let starts_with_words = !row[0].value.looks_numeric();
        let own_title = row[0].value.as_text().filter(|_| starts_with_words).and_then(titled);
        let heads_at = |index: usize| finder.heads(&rows[index..], &|_| true);
        // A title is no part of the heading under it, whatever stands beside it.
        let is_above = own_title.is_some() && index + 1 < rows.len() && !heads_at(index + 1).0.is_empty();
        let (heads, depth) = if starts_with_words && !is_above { heads_at(index) } else { (vec![], 0) };
        let form_of = |head: &Head| Form::ALL.into_iter().find(|&form| TABLES[form as usize] == *head.sheet);
        if let Some((head, form)) = heads.first().and_then(|head| Some((head, form_of(head)?))) {
            let span =
                [head.headings.first(), head.headings.last()].map(|own| own.map_or(0, |own| own.column));
            let (head_rows, columns) = (row[0].row..row[0].row + depth as u32, columns(head, form, mappings));
            pieces.push(Piece {
                form,
                sheet,
                head_rows,
                span,
                columns,
                rows: vec![],
                is_named: title == Some(form),
            });
            (is_open, index) = (true, index + depth);
            continue;
        }
        if let Some(own) = own_title {
            (title, is_open) = (own, false);
        }
        if let Some(piece) = pieces.last_mut().filter(|_| is_open) {
            let [first, last] = piece.span;
            let cells =
                &row[row.partition_point(|c| c.column < first)..row.partition_point(|c| c.column <= last)];
            let is_heading =
                cells.iter().filter(|cell| cell.value.shown().contains(char::is_alphabetic)).count() >= 3
                    && !cells.iter().any(|cell| cell.value.looks_numeric());
            is_open = !is_heading || is_page_mark(cells);
            piece.rows.extend((is_open && !cells.is_empty()).then_some(cells));
        }
        index += 1;
    }
    pieces
}

impl Book {
    /// Of several tables of one kind, those that have its number in their title are taken, or else
    /// those of the first sheet.
    pub fn handed_in(&self, mappings: &[Mapping], log: &mut Log) -> Found<'_> {
        let sheets = self.0.iter().filter(|sheet| !sheet.hidden);
        let mut all: Vec<Piece> = sheets.clone().flat_map(|sheet| pieces(sheet, mappings)).collect();
        for form in Form::ALL {
            let own = || all.iter().filter(|piece| piece.form == form);
            let (has_named, first) =
                (own().any(|piece| piece.is_named), own().next().map(|piece| piece.sheet));
            if let Some(sheet) =
                sheets.clone().find(|sheet| first.is_none() && titled(&sheet.name) == Some(Some(form)))
            {
                log.warn(sheet.place.clone(), say!(marking::TABLE_NOT_RECOGNISED, form.sheet()));
            }
            let is_first = |piece: &Piece| first.is_some_and(|first| std::ptr::eq(first, piece.sheet));
            all.retain(|piece| {
                piece.form != form || if has_named { piece.is_named } else { is_first(piece) }
            });
        }
        for piece in &all {
            // The first column is a section's name, which two others may stand for.
            let fields = &TABLES[piece.form as usize].columns[1..DECIMALS[piece.form as usize].len()];
            let lacking =
                fields.iter().filter(|&&field| piece.columns.iter().all(|column| column.field != field));
            if let Some(lacking) = Arg::list_of_any(lacking.map(|field| field.label)) {
                let place = piece.sheet.place.at(piece.head_rows.start, piece.span[0]);
                log.warn(place, say!(marking::COLUMNS_NOT_FOUND, piece.form.sheet(), lacking));
            }
        }
        Found(all)
    }
}
