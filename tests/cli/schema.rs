//! Our workbooks against the schema of their format. `.ci/run` installs the validator.

use std::process::Command;

use crate::support::{Scratch, repository};

#[test]
#[ignore = "needs ooxml-validator"]
fn outside_program_the_open_xml_sdk_finds_no_fault() {
    let scratch = Scratch::new();
    let network = "from,to,length_m\nГРП,\"<a>&\"\"_x000D_\",50\nГРП,\u{ffff}b,70";
    scratch.case("a & b #1", "low.total_flow_m3h=50", &[("low_network", network)]);
    // Between them these have every kind of chart, table, link and note.
    let samples = ["voronezh/variant-23", "kazan/district", "chelyabinsk/prudny"]
        .map(|name| repository(&format!("samples/{name}.xlsx")));
    scratch.gazset(&["run", "a & b #1", &samples[0], &samples[1], &samples[2]]).exits(0);
    scratch.gazset(&["blank", &samples[0], "--out", "results/blank"]).exits(0);
    scratch.gazset(&["check", &samples[0], "results/blank", "--out", "results/marks"]).exits(0);
    let books: Vec<_> = scratch.files("results").into_keys().filter(|name| name.ends_with(".xlsx")).collect();
    assert_eq!(books.len(), 8);
    for book in books {
        let path = scratch.path("results").join(&book);
        let output = Command::new("ooxml-validator").arg(path).output().expect("the validator is needed");
        let verdict: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(verdict["ok"], true, "{book}: {verdict}");
    }
}
