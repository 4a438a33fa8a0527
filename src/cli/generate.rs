//! `gazset generate`: new variants, as input workbooks.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, parser::ValueSource, value_parser};
use rayon::prelude::*;

use super::{
    Exit, Stop, finish,
    options::{self, Shared, values},
};
use crate::{
    batch::{self, Store},
    course::variants::{COMBINATIONS, Generator, KharkivRows, Ranges, Variant, kazan, kharkiv},
    input::{Form, Student},
    report::{summary::Row, template::template},
    text::{Entry, Lang, Log, Message, Place, Remark, command, course, say},
};

const GUIDES: [&str; 3] = ["voronezh", "kazan", "kharkiv"];
/// The options that belong to one guide.
const OWN_OPTIONS: [&[&str]; 3] = [&["seed", "rings", "sections", "flow"], &["book"], &["variant"]];

pub fn command(lang: Lang) -> Command {
    let option = |name: &'static str, value: &'static str, help: Entry| {
        Arg::new(name).long(name).value_name(value).help(help.get(lang)).hide_default_value(true)
    };
    let range = |name, help, default: &'static str, [least, most]: [u32; 2]| {
        let parser = move |text: &str| {
            let (first, last) = text.split_once("..").or(text.split_once(['-', '–'])).unwrap_or((text, text));
            let ends = first.trim().parse().ok().zip(last.trim().parse().ok());
            let ends = ends.filter(|&(first, last)| least <= first && first <= last && last <= most);
            ends.map(<[u32; 2]>::from)
                .ok_or_else(|| say!(course::NOT_A_RANGE, least as usize, most as usize).get(lang))
        };
        option(name, "A-B", help).default_value(default).value_parser(parser)
    };
    Command::new("generate")
        .about(command::GENERATE.get(lang))
        .after_help(command::GENERATE_EXAMPLES.get(lang))
        .next_help_heading(command::OPTIONS.get(lang))
        .args([
            option("count", "N", command::COUNT).value_parser(value_parser!(u32).range(1..=100_000)),
            option("roster", "FILE", command::ROSTER).value_parser(value_parser!(PathBuf)),
            option("seed", "S", command::SEED).value_parser(value_parser!(u64)).default_value("1"),
            range("rings", command::RINGS, "1-4", [0, 25]),
            range("sections", command::SECTIONS, "11-18", [3, 120]),
            range("flow", command::FLOW, "2800-5900", [10, 100_000]),
            option("guide", "voronezh|kazan|kharkiv", command::GUIDE)
                .value_parser(GUIDES)
                .hide_possible_values(true),
            option("book", "NUMBER", command::BOOK).action(ArgAction::Append),
            option("variant", "A-B-C", command::VARIANT).action(ArgAction::Append),
        ])
        .group(ArgGroup::new("who").args(["count", "roster", "book", "variant"]).required(true))
        .args(options::shared(lang).into_iter().filter(|arg| arg.get_id() != "column"))
        .arg(options::force(lang))
}

fn wrong_call(message: impl Into<Message>) -> Stop {
    Stop(Exit::WrongCall, message.into())
}

/// The guide that is named, or else the one whose options are given.
fn guide(matches: &ArgMatches) -> Result<usize, Stop> {
    let is_given = |name: &&&str| matches.value_source(name) == Some(ValueSource::CommandLine);
    let named = values::<String>(matches, "guide").find_map(|name| GUIDES.iter().position(|own| own == name));
    let guide = named.or_else(|| OWN_OPTIONS.iter().rposition(|own| own.iter().any(|name| is_given(&name))));
    let guide = guide.unwrap_or(0);
    let mut others = OWN_OPTIONS.iter().enumerate().filter(|own| own.0 != guide).flat_map(|own| own.1.iter());
    others
        .find(is_given)
        .map_or(Ok(guide), |name| Err(wrong_call(say!(course::NOT_FOR_THIS_GUIDE, *name, GUIDES[guide]))))
}

/// Those who get a variant. One that is not of a roster is named by its number.
fn students(matches: &ArgMatches, roster: Option<&PathBuf>, lang: Lang) -> Result<Vec<Student>, Stop> {
    if let Some(path) = roster {
        let shown = path.display().to_string();
        let failed = |error: Box<Remark>| Stop(Exit::Failed, say!(command::IN_FILE, &shown, error.get(lang)));
        let students = Some(batch::book(path).map_err(failed)?.students()).filter(|list| !list.is_empty());
        return students.ok_or_else(|| Stop(Exit::Failed, say!(course::ROSTER_EMPTY, shown)));
    }
    let blank = |name| Student { name, book: None, variant: None, place: Place::default() };
    let numbers = values::<u32>(matches, "count").flat_map(|&count| 1..=count);
    let books = values::<String>(matches, "book")
        .map(|book| Student { book: Some(book.clone()), ..blank(format!("variant-{book}")) });
    let mut students: Vec<_> =
        numbers.map(|number| blank(format!("variant-{number:02}"))).chain(books).collect();
    for text in values::<String>(matches, "variant") {
        let name = KharkivRows::parse(text).map_err(wrong_call)?.name();
        students.push(Student { variant: Some(text.clone()), ..blank(format!("variant-{name}")) });
    }
    Ok(students)
}

type Variants = Vec<Result<Variant, Message>>;

/// A student without a variant takes the next combination that nobody has.
fn kharkiv_variants(students: &[Student], lang: Lang) -> Variants {
    let named: Vec<_> =
        students.iter().map(|student| student.variant.as_deref().map(KharkivRows::parse)).collect();
    let mut free = (0..COMBINATIONS).map(KharkivRows::nth).filter(|&rows| !named.contains(&Some(Ok(rows))));
    let mut next = || free.next().ok_or_else(|| say!(course::KHARKIV_USED_UP, COMBINATIONS));
    named.iter().map(|rows| Ok(kharkiv(rows.clone().unwrap_or_else(&mut next)?, lang))).collect()
}

fn variants(
    matches: &ArgMatches,
    guide: usize,
    students: &[Student],
    shared: &Shared,
) -> Result<Variants, Stop> {
    let lang = shared.lang;
    match GUIDES[guide] {
        "kazan" if matches.contains_id("count") => Err(wrong_call(course::KAZAN_NEEDS_BOOKS)),
        "kazan" => {
            let each = students.iter().map(|Student { name, book, .. }| {
                kazan(book.as_ref().ok_or_else(|| say!(course::NO_RECORD_BOOK, name))?, lang)
            });
            Ok(each.collect())
        }
        "kharkiv" => Ok(kharkiv_variants(students, lang)),
        _ => {
            let [rings, sections, flow_m3h] =
                ["rings", "sections", "flow"].map(|name| matches.get_one(name).copied().unwrap_or_default());
            let (seed, ranges) =
                (matches.get_one("seed").copied().unwrap_or(1), Ranges { rings, sections, flow_m3h });
            let mut generator = Generator::new(seed, ranges, &shared.overrides, lang).map_err(wrong_call)?;
            Ok((1..=students.len()).map(|number| generator.variant(number)).collect())
        }
    }
}

fn write(variant: &Variant, file: &str, store: &Store, shared: &Shared, log: &mut Log) -> Option<()> {
    variant.read(&shared.overrides, log, |records, settings, log| {
        crate::input::case(records, settings, log)?;
        let bytes = template(&Form::read(records, settings, log), shared.lang);
        let written = bytes.and_then(|bytes| store.write_new(file, &bytes, shared.force));
        written.map_err(|message| log.error(Place::default(), message)).ok()
    })
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Exit, Stop> {
    let (shared, guide) = (Shared::read(matches, lang)?, guide(matches)?);
    let roster = matches.get_one::<PathBuf>("roster");
    let students = students(matches, roster, lang)?;
    let variants = variants(matches, guide, &students, &shared)?;
    let batch = shared.batch(roster.map_or(&[], std::slice::from_ref))?;
    let names = batch::names(students.iter().map(|student| student.name.clone()));
    let rows = shared.in_pool(students.len(), |progress| {
        let rows = variants.into_par_iter().zip(&students).zip(&names).map(|((variant, student), name)| {
            let (log, file) = (&mut Log::default(), format!("{name}.xlsx"));
            if let Ok(mut variant) = variant.map_err(|message| log.error(student.place.clone(), message)) {
                if roster.is_some() {
                    variant.note(say!(course::NOTE_STUDENT, &student.name), lang);
                }
                write(&variant, &file, &batch.store, &shared, log);
            }
            progress();
            Row::new(&file, name, log, lang)
        });
        rows.collect::<Vec<_>>()
    })?;
    finish(&rows, &shared)
}
