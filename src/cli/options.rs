//! The options that commands share.

use std::{ffi::OsString, path::PathBuf};

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use indicatif::{ProgressBar, ProgressStyle};

use super::{Exit, Stop};
use crate::{
    batch::{Batch, Job, Journalling, Options, Outcome},
    input::{Mapping, Setting},
    text::{Arg as TextArg, Entry, Lang, command, problem, say},
};

/// The language must be known before the arguments are parsed, since their help is in it.
pub fn early_lang(args: &[OsString]) -> Lang {
    let is_asked = |code: &str| {
        args.iter().any(|arg| *arg == *format!("--lang={code}"))
            || args.windows(2).any(|pair| pair[0] == "--lang" && pair[1] == code)
    };
    Lang::ALL.into_iter().find(|lang| is_asked(lang.code())).unwrap_or(Lang::Ru)
}

pub fn lang(lang: Lang) -> Arg {
    let arg = Arg::new("lang").long("lang").value_name("ru|uk|en").value_parser(Lang::ALL.map(Lang::code));
    arg.global(true)
        .hide_possible_values(true)
        .help(command::LANG.get(lang))
        .help_heading(command::OPTIONS.get(lang))
}

/// `--out`, `--set`, `--column` and `--jobs`.
pub fn shared(lang: Lang) -> [Arg; 4] {
    let option = |name: &'static str, value: &'static str| Arg::new(name).long(name).value_name(value);
    [
        option("out", "DIR")
            .value_parser(value_parser!(PathBuf))
            .default_value("results")
            .hide_default_value(true)
            .help(command::OUT.get(lang)),
        option("set", "KEY=VALUE").action(ArgAction::Append).help(command::SET.get(lang)),
        option("column", "HEADING=KEY").action(ArgAction::Append).help(command::COLUMN.get(lang)),
        option("jobs", "N").value_parser(value_parser!(u16).range(1..=1024)).help(command::JOBS.get(lang)),
    ]
}

/// One or more files or folders.
pub fn paths(name: &'static str, help: Entry, lang: Lang) -> Arg {
    Arg::new(name).required(true).num_args(1..).value_parser(value_parser!(PathBuf)).help(help.get(lang))
}

pub fn force(lang: Lang) -> Arg {
    Arg::new("force").long("force").action(ArgAction::SetTrue).help(command::FORCE.get(lang))
}

/// None for an option that the command does not have.
pub fn values<'a, T: Clone + Send + Sync + 'static>(
    matches: &'a ArgMatches,
    name: &str,
) -> impl Iterator<Item = &'a T> + use<'a, T> {
    matches.try_get_many(name).ok().flatten().into_iter().flatten()
}

pub struct Shared {
    pub out: PathBuf,
    pub overrides: Vec<Setting>,
    pub mappings: Vec<Mapping>,
    jobs: usize,
    pub lang: Lang,
    pub force: bool,
}

impl Shared {
    pub fn read(matches: &ArgMatches, lang: Lang) -> Result<Self, Stop> {
        let mapping = |text: &String| {
            let mapping = text.rsplit_once('=').and_then(|(heading, key)| Mapping::new(heading, key));
            mapping.ok_or_else(|| Stop(Exit::WrongCall, say!(problem::NOT_A_MAPPING, TextArg::quoted(text))))
        };
        let setting = |text: &String| {
            Setting::parse(text).map_err(|message| Stop(Exit::WrongCall, say!(command::IN_SET, message)))
        };
        Ok(Self {
            out: values::<PathBuf>(matches, "out").collect(),
            overrides: values(matches, "set").map(setting).collect::<Result<_, _>>()?,
            mappings: values(matches, "column").map(mapping).collect::<Result<_, _>>()?,
            jobs: matches.get_one::<u16>("jobs").map_or(0, |&jobs| jobs.into()),
            lang,
            force: values(matches, "force").any(|&force| force),
        })
    }

    pub fn batch(&self, inputs: &[PathBuf]) -> Result<Batch, Stop> {
        let exit = |message: &crate::text::Message| {
            if message.is(problem::OUT_IS_INPUT) { Exit::WrongCall } else { Exit::Failed }
        };
        Batch::new(inputs, &self.out).map_err(|message| Stop(exit(&message), message))
    }

    pub fn run(&self, batch: &Batch, job: &dyn Job, journal: Option<Journalling>) -> Result<Outcome, Stop> {
        let outcome = self.in_pool(batch.input_count(), |progress| {
            batch.run(job, &Options { lang: self.lang, mappings: &self.mappings, journal, progress })
        });
        outcome?.map_err(|message| Stop(Exit::Failed, message))
    }

    /// Works on `--jobs` threads, with a progress bar of `count` steps if standard error is a terminal.
    pub fn in_pool<T: Send>(
        &self,
        count: usize,
        work: impl FnOnce(&(dyn Fn() + Sync)) -> T + Send,
    ) -> Result<T, Stop> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.jobs).stack_size(16 << 20).build();
        let pool =
            pool.map_err(|error| Stop(Exit::Failed, say!(problem::INTERNAL_FAULT, error.to_string())))?;
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {eta_precise}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(count as u64).with_style(style);
        let outcome = pool.install(|| work(&|| bar.inc(1)));
        bar.finish_and_clear();
        Ok(outcome)
    }
}
