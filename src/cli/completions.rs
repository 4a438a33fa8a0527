//! `gazset completions`: the script with which a shell completes commands and options.

use std::io::Write;

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

use super::{Exit, program};
use crate::text::{Lang, command};

pub fn command(lang: Lang) -> Command {
    let shell =
        Arg::new("SHELL").required(true).value_parser(value_parser!(Shell)).hide_possible_values(true);
    Command::new("completions")
        .about(command::COMPLETIONS.get(lang))
        .after_help(command::COMPLETIONS_EXAMPLES.get(lang))
        .next_help_heading(command::OPTIONS.get(lang))
        .arg(shell.help("bash, zsh, fish, powershell, elvish"))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Exit {
    // Through a buffer, since the library panics on a closed pipe.
    let mut script = vec![];
    if let Some(&shell) = matches.get_one::<Shell>("SHELL") {
        clap_complete::generate(shell, &mut program(lang), "gazset", &mut script);
    }
    std::io::stdout().write_all(&script).map_or(Exit::Failed, |()| Exit::Done)
}
