//! Decides what each table is for where names do not say, and which to read where several compete.

use std::{borrow::Cow, collections::HashSet, sync::LazyLock};

use super::Table;
use crate::{
    hydraulics::Level,
    input::{
        cells::{Cell, cell_in},
        parse::{
            names::is_dash,
            words::{Words, is_slip, key, keys},
        },
        schema::{
            SheetSpec,
            sheets::{self, LOW_NETWORK, LOW_NODES, MEDIUM_NETWORK, PARAMETERS, TWINS, VARIANT},
        },
    },
    text::{Arg, Log, problem, say, warning},
};

static NAMES: LazyLock<Vec<(String, &SheetSpec)>> = LazyLock::new(|| {
    sheets::all().flat_map(|sheet| sheet.spellings().map(move |name| (key(name), sheet))).collect()
});

pub fn sheet_named(name: &str) -> Option<&'static SheetSpec> {
    let name = key(name);
    NAMES.iter().find(|known| known.0 == name).map(|known| known.1)
}

pub fn sheet_nearly_named(name: &str) -> Option<&'static SheetSpec> {
    let name = key(name);
    NAMES.iter().find(|known| is_slip(&name, &known.0)).map(|known| known.1)
}

/// The pressure level that a sheet's name or a title speaks of, if it speaks of just one.
pub fn level_in(text: &str) -> Option<Level> {
    static WORDS: LazyLock<[HashSet<String>; 2]> = LazyLock::new(|| {
        let low = "низкого|низкое|СНД|НД|низького|низький|НТ|low";
        let medium = "среднего|среднее|высокого|высокое|СВД|ССД|СД|ВД|середнього|середній|високого|високий|medium|high";
        [keys(low).collect(), keys(medium).collect()]
    });
    let words = Words::new(text);
    match WORDS.each_ref().map(|list| words.iter().any(|word| list.contains(word))) {
        [true, false] => Some(Level::Low),
        [false, true] => Some(Level::Medium),
        _ => None,
    }
}

pub fn level_of(sheet: &'static SheetSpec) -> Option<Level> {
    let position = TWINS.iter().find_map(|twins| twins.iter().position(|&twin| twin == sheet))?;
    Some([Level::Low, Level::Medium][position])
}

/// The same kind of sheet at this level.
pub fn at_level(sheet: &'static SheetSpec, level: Level) -> &'static SheetSpec {
    TWINS.iter().find(|twins| twins.contains(&sheet)).map_or(sheet, |twins| twins[level as usize])
}

/// The texts in a table's naming columns, split at dashes.
fn node_names<'a>(table: &Table<'a>) -> HashSet<String> {
    let columns = table.key_columns();
    let cells =
        table.rows.iter().flat_map(|row| columns.iter().filter_map(|&column| cell_in(row.cells, column)));
    cells.flat_map(|cell| cell.value.shown().split(is_dash).map(key).collect::<Vec<_>>()).collect()
}

/// The level of a table that neither its sheet nor its title gives one. A network that has a node
/// ГРС is of medium pressure; nodes belong to the network that has more of them.
pub fn guess_level(table: &Table, all: &[Table]) -> Level {
    let own = node_names(table);
    if table.spec == &LOW_NETWORK {
        return if own.contains("грс") { Level::Medium } else { Level::Low };
    }
    let fit = |network: &'static SheetSpec| {
        let tables = || all.iter().filter(move |other| other.spec == network);
        let known: HashSet<String> = tables().flat_map(node_names).collect();
        (own.intersection(&known).count(), tables().any(|other| std::ptr::eq(other.sheet, table.sheet)))
    };
    if table.spec == &LOW_NODES && fit(&MEDIUM_NETWORK) > fit(&LOW_NETWORK) {
        Level::Medium
    } else {
        Level::Low
    }
}

/// A row's naming cells and its variant, in any order.
fn identity<'a>(table: &Table, keys: &[u32], cells: &'a [Cell]) -> Vec<Cow<'a, str>> {
    let columns = keys.iter().copied().chain(table.column(&VARIANT).map(|column| column.index));
    let mut names: Vec<_> =
        columns.filter_map(|column| Some(cell_in(cells, column)?.value.shown())).collect();
    names.sort();
    names
}

/// Leaves the tables that are read. A sheet named for a kind beats one that only looks like it.
/// On one sheet, a second table of a kind goes on from the first unless it repeats its rows.
pub fn choose<'a>(tables: Vec<Table<'a>>, log: &mut Log) -> Vec<Table<'a>> {
    let is_named = |table: &Table| sheet_named(&table.sheet.name) == Some(table.spec);
    let (named, others): (Vec<_>, Vec<_>) =
        tables.into_iter().filter(|table| !table.rows.is_empty()).partition(is_named);
    let mut chosen: Vec<Table> = vec![];
    for table in named.into_iter().chain(others) {
        let (place, spec) = (table.place(), table.spec);
        match chosen.iter().find(|first| first.spec == spec).filter(|_| spec != &PARAMETERS) {
            None if is_named(&table) || table.sheet.place.sheet.is_none() && spec == &LOW_NETWORK => {}
            None => log.note(place, say!(warning::TABLE_READ_AS, spec.label, spec.key)),
            Some(first) if !std::ptr::eq(first.sheet, table.sheet) => {
                let first_sheet = Arg::quoted(&first.sheet.name);
                if is_named(first) && !is_named(&table) {
                    log.warn(place, say!(warning::TABLE_IGNORED, spec.label, first_sheet));
                } else {
                    log.error(place, say!(problem::TABLE_TWICE, spec.label, first_sheet));
                }
                continue;
            }
            Some(first) if first.has_the_columns_of(&table) => {}
            Some(first) => {
                let (first_keys, keys) = (first.key_columns(), table.key_columns());
                let earlier: HashSet<_> =
                    first.rows.iter().map(|row| identity(first, &first_keys, row.cells)).collect();
                let repeats =
                    table.rows.iter().any(|row| earlier.contains(&identity(&table, &keys, row.cells)));
                if repeats || first_keys.len() != keys.len() {
                    log.warn(place, say!(warning::TABLE_IGNORED, spec.label, Arg::quoted(&first.sheet.name)));
                    continue;
                }
                log.warn(place, say!(warning::TABLE_CONTINUES, spec.label));
            }
        }
        chosen.push(table);
    }
    chosen
}
