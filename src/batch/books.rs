//! A batch whose files are not inputs of cases: each is read, and handed to the command whole.

use rayon::prelude::*;

use super::{Batch, Output, discover::Kind, guarded, last_part};
use crate::{
    input::Book,
    report::summary::Row,
    text::{Lang, Log, Message, Place, Remark, problem},
};

impl Batch {
    /// Leaves out the files of another batch that writes to the same folder, and keeps them from harm too.
    pub fn apart_from(mut self, other: &Self) -> Self {
        let is_other =
            |path| std::fs::canonicalize(path).is_ok_and(|real| other.store.protected.contains(&real));
        self.inputs.retain(|input| !is_other(input.path.clone()));
        self.names = super::Names::new(&self.inputs);
        self.store.protected.extend(other.store.protected.iter().cloned());
        self
    }

    /// A row for each file, with what `work` made of it. Lock files and hidden ones have none.
    pub fn each_book<T: Send>(
        &self,
        lang: Lang,
        progress: &(dyn Fn() + Sync),
        work: impl Fn(&Book, &mut Output, &mut Log) -> Result<T, Message> + Sync,
    ) -> Vec<(Row, Option<T>)> {
        let each = self.inputs.par_iter().with_max_len(1).enumerate().filter_map(|(index, input)| {
            let (path, log) = (self.names.base(index), &mut Log::default());
            let mut output = Output { store: &self.store, path, files: vec![] };
            let failed = |message| Remark::error(Place::default(), message);
            let done = input.read().map_err(failed).and_then(|files| {
                guarded(|| work(&Book::read_handed_in(&files, log)?, &mut output, log).map_err(failed))
                    .map_err(failed)?
            });
            progress();
            let is = |entries: &[_]| {
                done.as_ref().is_err_and(|error| entries.iter().any(|&own| error.message.is(own)))
            };
            if is(&[problem::SKIPPED_LOCK, problem::SKIPPED_HIDDEN]) {
                return None;
            }
            if let Some(error) = done
                .as_ref()
                .err()
                .filter(|_| matches!(input.kind, Kind::Skipped(_)) || is(&[problem::FILE_IS_RESULT]))
            {
                return Some((Row::skipped(&input.shown(), &error.message, lang), None));
            }
            let done = log.keep(done);
            Some((Row { files: output.files, ..Row::new(&input.shown(), last_part(path), log, lang) }, done))
        });
        each.collect()
    }
}
