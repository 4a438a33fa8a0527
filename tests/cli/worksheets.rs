//! `gazset blank`.

use calamine::Data;

use crate::support::{Scratch, items, repository};

const BLANK: &str = "w/variant-07.xlsx";

fn blank(scratch: &Scratch, options: &[&str]) {
    scratch.gazset(&[&["blank", &repository("samples/voronezh/variant-07.xlsx")], options].concat()).exits(0);
}

#[test]
fn a_worksheet_has_the_keys_headings_and_only_the_given_data() {
    let scratch = Scratch::new();
    blank(&scratch, &["--out", "w"]);
    scratch.gazset(&["run", &repository("samples/voronezh/variant-07.xlsx"), "--values-only"]).exits(0);
    let names = scratch.sheet_names(BLANK);
    assert_eq!(
        names.join("|"),
        "Задание|Таблица 1.1|Схема НД|Таблица 5.1|Таблица 2.1|Таблица 5.2|Схема СД|Таблица 2.2|Данные схем"
    );
    for (table, head, given, sections) in
        [("5.1", 3, 1, 15), ("2.1", 4, 11, 16), ("5.2", 3, 1, 15), ("2.2", 3, 1, 7)]
    {
        let name = format!("Таблица {table}");
        let rows = scratch.sheet(BLANK, &name);
        assert_eq!(rows[..head], scratch.sheet("results/variant-07.xlsx", &name)[..head]);
        assert_eq!(
            rows[head..].iter().filter(|row| matches!(row[1], Data::Float(_))).count(),
            sections,
            "{table}"
        );
        let mut cells = rows[head..].iter().flat_map(|row| row.iter().enumerate().skip(2));
        assert!(cells.all(|(column, cell)| *cell == Data::Empty || column == given), "{table}");
    }
    assert!(scratch.sheet(BLANK, "Таблица 1.1")[3].iter().all(|cell| *cell == Data::Empty));
    let assignment = scratch.sheet_text(BLANK, "Задание");
    assert!(["5900", "1200", "Елшанское", "108×4"].iter().all(|given| assignment.contains(given)));
    // The density, which table 1.1 asks for, and formulas.
    for (sheet, name) in (1..).zip(&names) {
        assert!(!scratch.sheet_text(BLANK, name).replace(',', ".").contains("0.767"), "{name}");
        assert!(!scratch.part(BLANK, &format!("xl/worksheets/sheet{sheet}.xml")).contains("<f>"));
    }
    scratch.run(BLANK, "").exits(1);
    assert_eq!(scratch.summary()[0]["codes"], "file_is_result");
}

/// What does not move when the answers do cannot hold one.
#[test]
fn no_byte_of_a_worksheet_depends_on_the_solution() {
    let scratch = Scratch::new();
    let samples = repository("samples/voronezh");
    scratch.gazset(&["blank", &samples, "--out", "a"]).exits(0);
    let others =
        ["--set", "low.outages=all", "--set", "low.balancing=guide", "--set", "medium.sizing=optimal"];
    scratch.gazset(&[&["blank", &samples, "--out", "b"], &others[..]].concat()).exits(0);
    assert!(scratch.files("a").len() == 30 && scratch.files("a") == scratch.files("b"));
}

#[test]
fn an_untouched_worksheet_is_all_missing_and_is_not_replaced_unasked() {
    let scratch = Scratch::new();
    blank(&scratch, &["--out", "w", "--lang", "uk", "--set", "check.tables=2.2; 1,1"]);
    assert_eq!(scratch.sheet_names(BLANK)[1..4], ["Таблиця 1.1", "Схема СТ", "Таблиця 2.2"]);
    scratch.check(&repository("samples/voronezh"), "w", "check.tables=1.1,2.2").exits(0);
    let marks = &scratch.marks()[0];
    // Four properties of the gas, and five cells in each of seven sections.
    assert_eq!((items(&marks["errors"]).len(), &marks["score_percent"]), (4 + 5 * 7, &0.0.into()));
    assert!(
        items(&marks["errors"]).iter().all(|error| error["code"] == "missing" && error["found"].is_null())
    );
    scratch
        .gazset(&["blank", &repository("samples/voronezh/variant-07.xlsx"), "--out", "w"])
        .exits(1)
        .says(&["--force"]);
    scratch
        .check(&repository("samples/voronezh"), "w", "check.tables=3.1")
        .exits(1)
        .says(&["no list of the tables"]);
}
