//! Whole trees of files: nothing lost, nothing overwritten, and the same bytes every time.

use std::fs;

use calamine::Reader;

use crate::support::{Scratch, repository, workbook, zipped};

const NETWORK: &str = "from,to,length_m,path_flow_m3h\nГРП,1,140,50\n1,2,200,70\n";

fn archive() -> Scratch {
    let scratch = Scratch::new();
    let sample = fs::read(repository("samples/voronezh/variant-01.xlsx")).unwrap();
    scratch
        .write("old/2019/a.xlsx", &sample)
        .write("old/2019/A.csv", NETWORK)
        .write("old/2019/~$a.xlsx", "lock");
    scratch
        .write("old/2019/a.docx", zipped(&[("word/document.xml", b"")]))
        .write("old/2020/broken.xlsx", &sample[..999]);
    scratch
        .write("old/2020/renamed.bak", &sample)
        .write("old/readme.txt", "text")
        .write("old/summary.csv", NETWORK);
    scratch.write("old/idle.csv", "from,to,length_m\nГРП,1,140\n").case(
        "old/town",
        "",
        &[("low_network", NETWORK)],
    );
    scratch
}

#[test]
fn the_summary_accounts_for_every_file_and_links_its_result() {
    let scratch = archive();
    let before = scratch.files("old");
    let run = scratch.gazset(&["run", "old"]).exits(1);
    assert!(!run.stderr.contains(['\r', '\u{1b}']), "no progress bar off a terminal");
    let rows: Vec<_> = scratch
        .summary()
        .iter()
        .map(|row| [&row["input"].replace('\\', "/"), &row["status"], &row["result"]].map(String::clone))
        .collect();
    let expected = [
        ["old/2019/A.csv", "done", "2019/A.xlsx"],
        ["old/2019/a.docx", "skipped", ""],
        ["old/2019/a.xlsx", "done", "2019/a (2).xlsx"],
        ["old/2019/~$a.xlsx", "skipped", ""],
        ["old/2020/broken.xlsx", "failed", ""],
        ["old/2020/renamed.bak", "done", "2020/renamed.xlsx"],
        ["old/idle.csv", "warned", "idle.xlsx"],
        ["old/readme.txt", "skipped", ""],
        ["old/summary.csv", "done", "summary (2).xlsx"],
        ["old/town", "done", "town.xlsx"],
    ];
    assert_eq!(rows, expected);
    let written = scratch.files("results");
    assert!(expected.iter().all(|row| row[2].is_empty() || written.contains_key(row[2])));
    assert_eq!(written.len(), 6 + 3, "{:?}", written.keys());
    assert!(scratch.part("results/summary.xlsx", "xl/worksheets/sheet1.xml").contains("<autoFilter"));
    let links =
        scratch.part("results/summary.xlsx", "xl/worksheets/_rels/sheet1.xml.rels").replace('\\', "/");
    assert!(links.contains(r#"Target="2019/a%20(2).xlsx""#), "{links}");
    assert_eq!(scratch.files("old"), before);
}

#[test]
fn output_bytes_are_the_same_on_every_run_and_for_any_jobs() {
    let scratch = archive();
    for (out, jobs) in [("one", "1"), ("many", "5"), ("many", "2")] {
        scratch
            .gazset(&[
                "run",
                "old",
                &repository("samples/voronezh-csv/variant"),
                "--out",
                out,
                "--jobs",
                jobs,
                "--format",
                "xlsx,json,csv",
            ])
            .exits(1);
    }
    assert!(scratch.files("one") == scratch.files("many"));
}

#[test]
fn results_are_never_read_back() {
    let scratch = Scratch::new();
    scratch
        .write("in/a.csv", NETWORK)
        .gazset(&["run", "in", "--out", "in/out", "--format", "xlsx,csv"])
        .exits(0);
    let first = scratch.files("in/out");
    scratch.gazset(&["run", "in", "--out", "in/out", "--format", "xlsx,csv"]).exits(0);
    assert!(scratch.files("in/out") == first);
    scratch.write("in/key.xlsx", &first["a.xlsx"]).gazset(&["run", "in"]).exits(0);
    assert_eq!(
        scratch.summary().iter().map(|row| row["codes"].as_str()).collect::<Vec<_>>(),
        ["", "file_is_result", "skipped_results"]
    );
}

#[test]
fn an_input_is_never_overwritten() {
    let scratch = Scratch::new();
    scratch.write("in/a.csv", NETWORK).write("in/summary.csv", NETWORK);
    scratch.gazset(&["run", "in", "--out", "in/."]).exits(2);
    scratch
        .gazset(&["run", "in/a.csv", "in/summary.csv", "--out", "in", "--format", "csv", "--lang", "en"])
        .exits(1)
        .says(&["a.csv would overwrite an input", "summary.csv would"]);
    assert!(["a.csv", "summary.csv"].iter().all(|name| scratch.files("in")[*name] == NETWORK.as_bytes()));
}

#[test]
fn users_text_stays_text_and_inside_the_folder() {
    let scratch = Scratch::new();
    let rows = "variant|from|to|length_m|path_flow_m3h\n../../x|=1+1|@A1|100|50\n../../x|@A1|<b&P|100|50\nCON|a|b|5|1";
    scratch.write("deep/in/=net.xlsx", workbook(&[("СНД", rows)]));
    scratch.gazset(&["run", "deep/in", "--out", "deep/out", "--format", "xlsx,csv"]).exits(0);
    assert!(scratch.files("").keys().all(|name| name.starts_with("deep/in/")
        || name.starts_with("deep/out/") && name.matches('/').count() == 2));
    for (name, bytes) in scratch.files("deep/out") {
        if name.ends_with(".csv") {
            let mut reader = csv::ReaderBuilder::new().flexible(true).from_reader(&bytes[..]);
            assert!(
                reader
                    .records()
                    .all(|record| record.unwrap().iter().all(|field| !field.starts_with(['=', '@', '+']))),
                "{name}"
            );
        } else if name.ends_with(".xlsx") {
            let mut book = calamine::open_workbook_auto(scratch.path(&format!("deep/out/{name}"))).unwrap();
            for sheet in book.sheet_names() {
                assert!(
                    book.worksheet_formula(&sheet)
                        .unwrap()
                        .used_cells()
                        .all(|(.., formula)| !formula.contains("1+1") && !formula.contains("net"))
                );
            }
        }
    }
    assert!(scratch.sheet_text("deep/out/=net-.._.._x.xlsx", "Таблица 5.2").contains("=1+1-@A1"));
}

#[test]
fn resume_skips_just_what_has_not_changed() {
    let scratch = Scratch::new();
    scratch.write("in/a.csv", NETWORK).write("in/b.csv", NETWORK).write("in/c.csv", NETWORK);
    let resume =
        |more: &[&str]| scratch.gazset(&[&["run", "in", "--resume", "--lang", "en"], more].concat()).exits(0);
    resume(&[]);
    let (first, modified) = (scratch.files("results"), || {
        fs::metadata(scratch.path("results/a.xlsx")).unwrap().modified().unwrap()
    });
    let time = modified();
    resume(&[]).says(&["again: 3"]);
    assert!(scratch.files("results") == first && modified() == time);

    scratch.write("in/b.csv", NETWORK.replace("140", "150")).write("results/c.xlsx", "spoilt");
    resume(&[]).says(&["again: 1"]);
    assert!(
        scratch.files("results")["b.xlsx"] != first["b.xlsx"]
            && scratch.files("results")["c.xlsx"] == first["c.xlsx"]
    );
    assert!(!resume(&["--set", "gas.field=3"]).stderr.contains("again"));
    assert!(!resume(&[]).stderr.contains("again"));
}

#[test]
fn a_kill_leaves_no_broken_file_and_resume_finishes_the_run() {
    let scratch = Scratch::new();
    for index in 0..150 {
        scratch.write(&format!("in/{index}.csv"), NETWORK);
    }
    scratch.gazset(&["run", "in", "--out", "whole"]).exits(0);
    let mut child = scratch.command(&["run", "in"]).stderr(std::process::Stdio::null()).spawn().unwrap();
    while fs::read_dir(scratch.path("results")).map_or(0, Iterator::count) < 20
        && child.try_wait().unwrap().is_none()
    {
        std::thread::yield_now();
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    let whole = scratch.files("whole");
    assert!(
        scratch.files("results").iter().all(|(name, bytes)| name.starts_with('.') || whole[name] == *bytes)
    );
    scratch.gazset(&["run", "in", "--resume", "--lang", "ru"]).exits(0).says(&["не пересчитывались"]);
    assert!(scratch.files("results") == whole);
}

#[test]
fn a_result_that_is_open_or_stale_is_named() {
    let scratch = Scratch::new();
    scratch
        .write("in/a.csv", NETWORK)
        .write("in/b.csv", NETWORK)
        .write("results/a.xlsx", "open")
        .write("results/~$a.xlsx", "");
    scratch.gazset(&["run", "in", "--lang", "en"]).exits(1).says(&["a.xlsx is open in Excel"]);
    assert_eq!(scratch.files("results")["a.xlsx"], b"open");
    scratch
        .write("in/b.csv", "from,to\n")
        .gazset(&["run", "in/b.csv", "--lang", "en"])
        .exits(1)
        .says(&["b.xlsx in the results folder is from an earlier run"]);
}

/// A limit on file size fails a write midway, as a full disk does.
#[cfg(unix)]
#[test]
fn a_write_that_fails_midway_keeps_the_old_file_and_leaves_no_part() {
    let scratch = Scratch::new();
    scratch.write("a.csv", NETWORK).write("results/a.xlsx", "old");
    let script =
        format!("trap '' XFSZ; ulimit -f 4; exec '{}' run a.csv --lang en", env!("CARGO_BIN_EXE_gazset"));
    let output = std::process::Command::new("sh")
        .args(["-c", &script])
        .current_dir(scratch.path(""))
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(1)
            && String::from_utf8_lossy(&output.stderr).contains("a.xlsx could not be written")
    );
    assert_eq!(scratch.files("results")["a.xlsx"], b"old");
    assert!(scratch.files("results").keys().all(|name| !name.ends_with("-part")));
}
