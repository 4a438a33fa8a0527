//! `gazset template`: an empty input workbook, or a filled one for each case of an input.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use super::{
    Exit, Stop, exit_of,
    options::{self, Shared, values},
    tell, tell_rows,
};
use crate::{
    batch::{Job, Output},
    input::{Form, Records},
    report::{
        summary::{self, Figures},
        template::template,
        whole,
    },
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
        .arg(Arg::new("force").long("force").action(ArgAction::SetTrue).help(command::FORCE.get(lang)))
}

struct Fill<'a> {
    shared: &'a Shared,
    force: bool,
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
            let bytes = template(&form, self.shared.lang);
            let bytes = bytes.and_then(|bytes| {
                if self.force { Ok(bytes) } else { output.check_is_new("xlsx", &bytes).map(|()| bytes) }
            });
            output
                .write("xlsx", bytes.map(whole))
                .unwrap_or_else(|message| log.error(Place::default(), message));
        }
        None
    }
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Exit, Stop> {
    let shared = Shared::read(matches, lang)?;
    let inputs: Vec<PathBuf> = values(matches, "from").cloned().collect();
    let (batch, force) = (shared.batch(&inputs)?, matches.get_flag("force"));
    if inputs.is_empty() {
        let form = Form { settings: shared.overrides.clone(), rows: vec![] };
        let written = template(&form, lang).and_then(|bytes| {
            if !force {
                batch.store.check_is_new(EMPTY, &bytes)?;
            }
            batch.store.write(EMPTY, &bytes)
        });
        written.map_err(|message| Stop(Exit::Failed, message))?;
        tell(&say!(command::WRITTEN, shared.out.join(EMPTY).display().to_string()).get(lang));
        return Ok(Exit::Done);
    }
    let rows = shared.run(&batch, &Fill { shared: &shared, force }, None)?.rows;
    tell_rows(&rows, lang);
    tell(&say!(command::FINISHED, summary::tally(&rows), shared.out.display().to_string()).get(lang));
    exit_of(&rows)
}
