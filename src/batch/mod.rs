//! Many inputs at once: finds them, runs each case on rayon, and keeps one from harming another.

mod books;
mod discover;
mod journal;
mod naming;
mod store;

use std::{
    fs,
    hash::Hash,
    panic::{AssertUnwindSafe, catch_unwind},
    path::{Path, PathBuf},
    sync::atomic::{AtomicUsize, Ordering},
};

use discover::{Input, Kind};
use journal::{Entry, Journal};
use naming::Names;
use rayon::prelude::*;
pub use store::Store;

use crate::{
    input::{Book, File, Mapping, Records},
    report::{
        Content,
        summary::{Figures, Row, Status},
    },
    text::{Arg, Lang, Log, Message, Place, Remark, problem, say},
};

/// What a command does with each case.
pub trait Job: Sync {
    /// The extensions under which an earlier run's file would pass for this case's result.
    fn extensions(&self) -> Vec<&'static str>;

    /// Makes the case's files and hands each to `output`. Errors go to the log.
    fn case(&self, records: &Records, output: &mut Output, log: &mut Log) -> Option<Figures>;
}

/// Where one case's files go.
pub struct Output<'a> {
    store: &'a Store,
    path: &'a str,
    files: Vec<(String, u64)>,
}

fn last_part(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

impl<'a> Output<'a> {
    pub fn case_name(&self) -> &'a str {
        last_part(self.path)
    }

    /// From the results folder, without an extension.
    pub fn path(&self) -> &'a str {
        self.path
    }

    /// See [`Store::write_new`].
    pub fn write_new(&self, extension: &str, bytes: &[u8], force: bool) -> Result<(), Message> {
        self.store.write_new(&format!("{}.{extension}", self.path), bytes, force)
    }

    pub fn write(&mut self, extension: &str, content: Result<Content, Message>) -> Result<(), Message> {
        let name = format!("{}.{extension}", self.path);
        let hash = self.store.write_with(&name, content?)?;
        self.files.push((name, hash));
        Ok(())
    }
}

pub struct Batch {
    pub store: Store,
    inputs: Vec<Input>,
    names: Names,
}

pub struct Options<'a> {
    pub lang: Lang,
    pub mappings: &'a [Mapping],
    /// Present where a journal is kept.
    pub journal: Option<Journalling<'a>>,
    /// Called as each input finishes.
    pub progress: &'a (dyn Fn() + Sync),
}

pub struct Journalling<'a> {
    /// Everything but the input that a result depends on.
    pub settings: &'a str,
    pub resume: bool,
}

pub struct Outcome {
    pub rows: Vec<Row>,
    /// The cases whose earlier results still stood.
    pub resumed: usize,
}

/// The value of `work`, or the error that it panicked. Libraries do, on some damaged files.
fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, Message> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let text =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        say!(problem::INTERNAL_FAULT, Arg::quoted(text.unwrap_or_default()))
    })
}

/// Reads one file by itself.
pub fn book(path: &Path) -> Result<Book, Box<Remark>> {
    let failed = |message| Remark::error(Place::default(), message);
    let files = Input::file(path, String::new()).read().map_err(failed)?;
    guarded(|| Book::read(&files, &mut Log::default())).map_err(failed)?
}

/// Names for files that are made from nothing, as [`Names`] gives them.
pub fn names(wanted: impl Iterator<Item = String>) -> Vec<String> {
    // A file that begins with a dot is hidden, and no later run would read it.
    let visible = wanted.map(|stem| stem.strip_prefix('.').map(|rest| format!("_{rest}")).unwrap_or(stem));
    let inputs: Vec<Input> = visible.map(|stem| Input::file(Path::new(""), stem)).collect();
    let names = Names::new(&inputs);
    (0..inputs.len()).map(|index| names.base(index).into()).collect()
}

impl Batch {
    /// Creates the results folder and finds the inputs.
    pub fn new(paths: &[PathBuf], out: &Path) -> Result<Self, Message> {
        let root = fs::create_dir_all(out)
            .and_then(|()| fs::canonicalize(out))
            .map_err(|error| store::write_problem(out, &error))?;
        if paths.iter().any(|path| fs::canonicalize(path).is_ok_and(|real| real == root)) {
            return Err(say!(problem::OUT_IS_INPUT, out.display().to_string()));
        }
        let found = discover::discover(paths, &root);
        Ok(Self {
            store: Store::new(root, found.protected),
            names: Names::new(&found.inputs),
            inputs: found.inputs,
        })
    }

    pub fn input_count(&self) -> usize {
        self.inputs.len()
    }

    /// Only the rows outlive a case, so memory does not grow with the cases themselves.
    pub fn run(&self, job: &dyn Job, options: &Options) -> Result<Outcome, Message> {
        let journal =
            options.journal.as_ref().map(|journal| Journal::open(&self.store, journal.resume)).transpose();
        let journal = journal.map_err(|error| store::write_problem(&self.store.root, &error))?;
        let run = Run { batch: self, job, options, journal, resumed: AtomicUsize::new(0) };
        let entries: Vec<Entry> =
            (0..self.inputs.len()).into_par_iter().with_max_len(1).map(|index| run.input(index)).collect();
        if let Some(journal) = run.journal {
            journal.close(&self.store, &entries);
        }
        Ok(Outcome {
            rows: entries.into_iter().flat_map(|entry| entry.rows).collect(),
            resumed: run.resumed.into_inner(),
        })
    }
}

struct Run<'a> {
    batch: &'a Batch,
    job: &'a dyn Job,
    options: &'a Options<'a>,
    journal: Option<Journal>,
    resumed: AtomicUsize,
}

impl Run<'_> {
    fn input(&self, index: usize) -> Entry {
        let input = &self.batch.inputs[index];
        let mut entry = Entry { fingerprint: 0, rows: vec![] };
        let read = input.read().and_then(|files| {
            entry.fingerprint = self.fingerprint(index, &files);
            let earlier =
                self.journal.as_ref().map(|journal| journal.take(entry.fingerprint)).unwrap_or_default();
            guarded(|| self.cases(index, files, earlier))
        });
        entry.rows = read.unwrap_or_else(|message| match input.kind {
            Kind::Skipped(_) => vec![Row::skipped(&input.shown(), &message, self.options.lang)],
            _ => vec![self.failure(index, Remark::error(Place::default(), message).into())],
        });
        self.journal.iter().for_each(|journal| journal.add(&entry));
        (self.options.progress)();
        entry
    }

    fn fingerprint(&self, index: usize, files: &[File]) -> u128 {
        let mut hasher = xxhash_rust::xxh3::Xxh3Default::new();
        let settings = self.options.journal.as_ref().map(|journal| journal.settings);
        (env!("GAZSET_SOURCE_HASH"), settings, self.batch.names.rivals(index)).hash(&mut hasher);
        files.iter().for_each(|file| (&file.name, &file.bytes).hash(&mut hasher));
        hasher.digest128()
    }

    /// The row of an input that failed as a whole.
    fn failure(&self, index: usize, log: Log) -> Row {
        self.row(index, self.batch.names.base(index), log, &[])
    }

    fn row(&self, index: usize, path: &str, mut log: Log, written: &[(String, u64)]) -> Row {
        if log.has_errors() && !path.is_empty() {
            let names = self.job.extensions().into_iter().map(|extension| format!("{path}.{extension}"));
            for name in names
                .filter(|name| self.batch.store.holds(name) && written.iter().all(|file| file.0 != *name))
            {
                log.error(Place::default(), say!(problem::OLD_RESULT_REMAINS, name));
            }
        }
        Row::new(&self.batch.inputs[index].shown(), last_part(path), &log, self.options.lang)
    }

    fn cases(&self, index: usize, files: Vec<File>, earlier: Vec<Row>) -> Vec<Row> {
        let input = &self.batch.inputs[index];
        let stands = |row: &Row| {
            row.status != Status::Failed
                && row.files.iter().all(|(name, hash)| self.batch.store.is_unchanged(name, *hash))
        };
        let standing: Vec<Option<Row>> = earlier
            .into_iter()
            .map(|row| stands(&row).then(|| Row { input: input.shown(), ..row }))
            .collect();
        self.resumed.fetch_add(standing.iter().flatten().count(), Ordering::Relaxed);
        if !standing.is_empty() && standing.iter().all(Option::is_some) {
            return standing.into_iter().flatten().collect();
        }
        let mut log = Log::default();
        let book = match Book::read(&files, &mut log) {
            Ok(book) => book,
            Err(error)
                if error.message.is(problem::FILE_IS_RESULT)
                    || matches!(input.kind, Kind::Unnamed) && error.message.is(problem::NOT_A_TABLE) =>
            {
                return vec![Row::skipped(&input.shown(), &error.message, self.options.lang)];
            }
            Err(error) => return vec![self.failure(index, error.into())],
        };
        drop(files);
        let tables = book.tables(self.options.mappings, &mut log);
        if log.has_errors() {
            return vec![self.failure(index, log)];
        }
        let paths = self.batch.names.cases(index, tables.variants());
        let rows =
            paths.par_iter().with_max_len(1).enumerate().map(|(variant, path)| match standing.get(variant) {
                Some(Some(row)) => row.clone(),
                _ => {
                    let (mut log, mut output) =
                        (log.clone(), Output { store: &self.batch.store, path, files: vec![] });
                    let figures = guarded(|| self.job.case(&tables.records(variant), &mut output, &mut log));
                    let figures =
                        figures.map_err(|message| log.error(Place::default(), message)).ok().flatten();
                    let row = self.row(index, path, log, &output.files);
                    Row { figures: figures.map(Box::new), files: output.files, ..row }
                }
            });
        rows.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Panics on the second variant, as a library might.
    struct Brittle;

    impl Job for Brittle {
        fn extensions(&self) -> Vec<&'static str> {
            vec!["txt"]
        }

        fn case(&self, _: &Records, output: &mut Output, _: &mut Log) -> Option<Figures> {
            assert!(output.case_name() != "net-02", "index out of bounds");
            output.write("txt", Ok(crate::report::whole(vec![]))).ok().and(None)
        }
    }

    #[test]
    fn a_panic_fails_its_own_case_and_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let input = folder.path().join("net.csv");
        fs::write(&input, "variant,from,to,length_m\n1,a,b,5\n2,a,b,5\n3,a,b,5\n").unwrap();
        let batch = Batch::new(&[input], &folder.path().join("out")).unwrap();
        let rows = batch
            .run(&Brittle, &Options { lang: Lang::En, mappings: &[], journal: None, progress: &|| {} })
            .unwrap()
            .rows;
        assert_eq!(
            rows.iter().map(|row| row.status).collect::<Vec<_>>(),
            [Status::Done, Status::Failed, Status::Done]
        );
        assert!(rows[1].messages[0].1.contains("index out of bounds"));
        assert!(folder.path().join("out/net-03.txt").exists());
    }
}
