//! `gazset template`: an empty input workbook, or a filled one for each case of an input.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use super::{
    Exit, Stop, finish,
    options::{self, Shared, values},
    tell,
};
use crate::{
    batch::{Job, Output},
    input::{Form, Records},
    report::{summary::Figures, template::template},
    text::{Lang, Log, Place, command, problem, say},
};

const EMPTY: &str = "template.xlsx";

pub fn command(lang: Lang) -> Command {
    let from = Arg::new("from")
        .long("from")
        .value_name("INPUT")
        .action(ArgAction::Append)
        .value_parser(value_parser!(PathBuf));
    Command::new("template")
        .about(command::TEMPLATE.get(lang))
        .after_help(command::TEMPLATE_EXAMPLES.get(lang))
        .next_help_heading(command::OPTIONS.get(lang))
        .arg(from.help(command::FROM.get(lang)))
        .args(options::shared(lang))
        .arg(options::force(lang))
}

struct Fill<'a> {
    shared: &'a Shared,
}

impl Job for Fill<'_> {
    fn extensions(&self) -> Vec<&'static str> {
        vec![]
    }

    fn case(&self, records: &Records, output: &mut Output, log: &mut Log) -> Option<Figures> {
        let form = Form::read(records, &self.shared.overrides, log);
        if !log.has_errors() && form.rows.is_empty() && form.settings.is_empty() {
            log.error(Place::default(), problem::NO_DATA);
        }
        if !log.has_errors() {
            template(&form, self.shared.lang)
                .and_then(|bytes| output.write_new("xlsx", &bytes, self.shared.force))
                .unwrap_or_else(|message| log.error(Place::default(), message));
        }
        None
    }
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Exit, Stop> {
    let shared = Shared::read(matches, lang)?;
    let inputs: Vec<PathBuf> = values(matches, "from").cloned().collect();
    let batch = shared.batch(&inputs)?;
    if inputs.is_empty() {
        let form = Form { settings: shared.overrides.clone(), rows: vec![] };
        let written =
            template(&form, lang).and_then(|bytes| batch.store.write_new(EMPTY, &bytes, shared.force));
        written.map_err(|message| Stop(Exit::Failed, message))?;
        tell(&say!(command::WRITTEN, shared.out.join(EMPTY).display().to_string()).get(lang));
        return Ok(Exit::Done);
    }
    finish(&shared.run(&batch, &Fill { shared: &shared }, None)?.rows, &shared)
}
