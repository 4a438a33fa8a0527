//! `gazset generate`, and the help and completions of all commands.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use crate::support::{Number, Scratch, items, oracle::check_laws, repository, text, workbook};

fn generate(scratch: &Scratch, options: &str) -> crate::support::Run {
    scratch.gazset(&["generate", "--lang", "en"].into_iter().chain(options.split(' ')).collect::<Vec<_>>())
}

/// The results of every workbook in a folder, which must keep all its checks with no warning.
fn solved(scratch: &Scratch, folder: &str) -> Vec<Value> {
    scratch.gazset(&["run", folder, "--format", "json", "--strict"]).exits(0);
    assert!(scratch.summary().iter().all(|row| row["status"] == "done"), "{:?}", scratch.summary());
    scratch.summary().iter().map(|row| scratch.json(&row["case"])).collect()
}

fn counts(case: &Value) -> [usize; 2] {
    ["rings", "sections"].map(|list| items(&case["low"][list]).len())
}

#[test]
fn variants_are_distinct_solvable_and_within_the_guides_ranges() {
    let scratch = Scratch::new();
    generate(&scratch, "--count 40 --seed 5 --out v").exits(0);
    let cases = solved(&scratch, "v");
    for case in &cases {
        let ([rings, sections], low) = (counts(case), &case["low"]);
        assert!((1..=4).contains(&rings) && (11..=18).contains(&sections), "{}", case["case"]);
        assert!((2799.9..5900.1).contains(&low["load_m3h"].num()));
        assert!((1..=2 * rings).contains(&items(&low["hand_balancing"]["steps"]).len()));
        assert!(check_laws(case, "low", &HashMap::new(), &HashMap::new()) >= 1800.0);
        let nodes = scratch.sheet(&format!("v/{}.xlsx", text(&case["case"])), "Low nodes");
        let at = |name: &Value| {
            let row = nodes.iter().find(|row| row[0] == text(name)).unwrap();
            [row[row.len() - 2].num(), row[row.len() - 1].num()]
        };
        for section in items(&low["sections"]) {
            let [from, to] = [at(&section["from"]), at(&section["to"])];
            assert_near!(section["length_m"], (from[0] - to[0]).hypot(from[1] - to[1]), 1e-9);
        }
    }
    let distinct = |of: &dyn Fn(&Value) -> String| cases.iter().map(of).collect::<HashSet<_>>().len();
    assert_eq!(distinct(&|case| counts(case)[0].to_string()), 4);
    for (part, key) in [("gas", "density_kg_m3"), ("low", "pipe_mass_kg"), ("medium", "pipe_mass_kg")] {
        assert_eq!(distinct(&|case| case[part][key].to_string()), 40);
    }
}

#[test]
fn a_seed_gives_the_same_variants_and_a_longer_list_begins_with_the_shorter() {
    let scratch = Scratch::new();
    for options in ["3 --seed 9 --out a", "5 --seed 9 --jobs 1 --out b", "3 --seed 10 --out c"] {
        generate(&scratch, &format!("--count {options}")).exits(0);
    }
    let [a, b, c] = ["a", "b", "c"].map(|folder| scratch.files(folder));
    assert_eq!(a.len(), 3);
    assert!(a.iter().all(|(name, bytes)| b[name] == *bytes && c[name] != *bytes));
    generate(&scratch, "--count 3 --seed 10 --out a").exits(1).says(&["--force"]);
    assert!(scratch.files("a") == a);
}

#[test]
fn each_range_can_be_set_and_an_impossible_one_is_refused() {
    for (rings, sections, flow) in [(0, 6, 300), (2, 8, 900), (4, 13, 4000), (9, 25, 5000), (7, 40, 8000)] {
        let scratch = Scratch::new();
        let options = format!("--rings {rings} --sections {sections}-{sections} --flow {flow}..{flow}");
        generate(&scratch, &format!("--count 3 {options} --set low.material=steel_used --out v")).exits(0);
        for case in solved(&scratch, "v") {
            assert_eq!(counts(&case), [rings, sections]);
            assert_near!(case["low"]["load_m3h"], f64::from(flow), 1e-6);
            assert_eq!(case["parameters"]["low.material"], "steel_used");
        }
    }
    let scratch = Scratch::new();
    generate(&scratch, "--count 1 --rings 9").exits(2).says(&["at least 25 sections"]);
    generate(&scratch, "--count 1 --flow 5-3").exits(2).says(&["range"]);
    generate(&scratch, "--book 123 --rings 2").exits(2).says(&["--rings does not apply to kazan"]);
    generate(&scratch, "--count 1 --flow 100000").exits(1).says(&["no solvable variant"]);
    assert!(scratch.files("results").is_empty());
}

#[test]
fn a_roster_gives_each_student_a_workbook_by_name() {
    let scratch = Scratch::new();
    let listed = "Группа ТГВ-21\n№|Фамилия|Имя|Группа\n1|Иванов|Пётр|21\n2|../Ли|Ан|21\n3|Иванов|Пётр|21";
    scratch.write("class.xlsx", workbook(&[("Лист1", listed)]));
    scratch.write("class.txt", "1. Иванов Пётр\n\n2. ../Ли Ан\nИванов  Пётр\n");
    for roster in ["xlsx", "txt"] {
        generate(&scratch, &format!("--roster class.{roster} --out {roster}")).exits(0);
        let names: Vec<_> = scratch.files(roster).into_keys().collect();
        assert_eq!(names, ["_._Ли Ан.xlsx", "Иванов Пётр (2).xlsx", "Иванов Пётр.xlsx"]);
    }
    assert_eq!(solved(&scratch, "txt")[0]["case_notes"][1], "Student: ../Ли Ан");
    scratch.write("none.csv", "ФИО\n");
    generate(&scratch, "--roster none.csv").exits(1).says(&["no student"]);
}

#[test]
fn kazan_inputs_are_the_mean_over_the_last_three_digits() {
    let scratch = Scratch::new();
    scratch.write("class.csv", "Ф.И.О.;№ зачётной книжки\nА;0704144\nБ;44\nВ;\nГ;21-ТГ-987");
    generate(&scratch, "--guide kazan --roster class.csv --out v")
        .exits(1)
        .says(&["cell A4", "В has no record"]);
    generate(&scratch, "--book 0704144 --out v").exits(0);
    scratch.gazset(&["run", "v", "--format", "json", "--strict"]).exits(0);
    let parameter = |case: &str, key: &str| scratch.json(case)["parameters"][key].num();
    assert_near!(parameter("А", "town.density_per_ha"), 296.67, 0.01);
    assert_near!(parameter("Б", "town.density_per_ha"), 353.33, 0.01);
    assert_eq!(scratch.json("А")["demand"], scratch.json("variant-0704144")["demand"]);
    // Appendix 19's columns 9, 8 and 7, by hand.
    for (key, expected) in [
        ("homes.central_share", 0.85 / 3.0),
        ("homes.heater_share", 1.0 / 3.0),
        ("homes.stove_only_share", 1.15 / 3.0),
        ("medium.min_pressure_mpa_abs", 1.15 / 3.0),
        ("low.allowed_drop_pa", 1100.0),
    ] {
        assert_near!(parameter("Г", key), expected, 1e-4, "{key}");
    }
    let consumers = scratch.sheet_text("v/Г.xlsx", "Consumers");
    assert!(
        ["\n22\n", "\n23\n", "\n24\n", "\n7\n", "\n12666.6667\n"].iter().all(|cell| consumers.contains(cell))
    );
    assert_eq!(scratch.sheet("v/Г.xlsx", "Buildings")[1].iter().filter(|cell| **cell == 9.0).count(), 2);
}

#[test]
fn kharkiv_inputs_come_from_its_three_tables() {
    let scratch = Scratch::new();
    generate(&scratch, "--variant 3 --variant 6-2-4 --out v").exits(0);
    let [same, mixed] = &solved(&scratch, "v")[..] else { panic!("two cases") };
    let sample = scratch.solve(&repository("samples/kharkiv/tasks-03.xlsx"), "");
    assert!(["medium", "cost"].iter().all(|part| same[part] == sample[part]));
    assert_near!(mixed["gas"]["heating_value_kj_m3"], 46_060.0, 6.0);
    // 300·350 + 200·350 + 350·300 + 300·300 m² at 300 to the hectare.
    assert_near!(mixed["demand"]["population"], 11_100.0, 1e-6);
    let lengths = items(&mixed["medium"]["sections"]).iter().map(|section| section["length_m"].num());
    assert_eq!(lengths.collect::<Vec<_>>(), [10_500.0, 2300.0, 400.0, 325.0, 325.0, 250.0]);

    scratch.write("class.csv", "ПІБ,Варіант\nА,\nБ,1\nВ,7-1-1");
    generate(&scratch, "--guide kharkiv --roster class.csv --out r").exits(1).says(&["7-1-1"]);
    assert!(scratch.sheet_text("r/А.xlsx", "Parameters").contains("variant 2 of table 6.1, 2 of"));
    generate(&scratch, "--guide kharkiv --count 151 --out all").exits(1).says(&["only 150"]);
    assert_eq!(scratch.files("all").into_values().collect::<HashSet<_>>().len(), 150);
}

#[test]
fn every_command_has_examples_and_completions() {
    let scratch = Scratch::new();
    let printed = |args: &[&str]| String::from_utf8(scratch.command(args).output().unwrap().stdout).unwrap();
    for command in ["run", "template", "generate", "blank", "check", "completions"] {
        for (lang, heading) in [("ru", "Примеры"), ("uk", "Приклади"), ("en", "Examples")] {
            let help = printed(&[command, "--lang", lang, "--help"]);
            assert!(help.split_once(heading).unwrap().1.contains(&format!("gazset {command} ")), "{help}");
        }
        for shell in ["bash", "zsh", "fish", "powershell"] {
            let script = printed(&["completions", shell]);
            assert!(script.contains(command) && script.contains("roster"), "{shell}");
        }
    }
}
