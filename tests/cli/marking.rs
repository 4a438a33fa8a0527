//! What `gazset check` takes for right and for wrong.

use calamine::Data;
use serde_json::Value;

use crate::support::{
    Number, Scratch, csv_rows, items,
    oracle::{self, Pipe, VISCOSITY},
    paper::{Paper, errors},
    repository, text,
};

fn assert_clean(scratch: &Scratch, count: usize) {
    let marks = scratch.marks();
    assert_eq!(marks.len(), count);
    for entry in marks {
        assert!(errors(&entry).is_empty() && entry["score_percent"] == 100.0, "{entry}");
    }
}

#[test]
fn every_key_marks_clean_and_so_does_any_other_valid_design() {
    // The settings of the task, and those of the design alone.
    for (folder, count, task, design) in [
        ("voronezh", 30, "", "--lang uk"),
        ("voronezh", 30, "", "--set low.balancing=guide --lang en"),
        ("voronezh", 30, "low.material=pe_sdr11 low.path_factor=ksenych", "--format csv"),
        ("voronezh", 30, "low.path_factor=0.55", "--set low.balancing=guide --set low.allowed_drop_pa=700"),
        ("voronezh/variant-23.xlsx", 1, "", "--set low.sizing=optimal --set low.balancing=guide"),
        ("kazan", 2, "", "--set low.balancing=guide"),
        ("chelyabinsk", 1, "", "--format csv --lang en"),
        ("kharkiv/example-7.xlsx", 1, "", "--values-only"),
    ] {
        let (scratch, input) = (Scratch::new(), repository(&format!("samples/{folder}")));
        let settings = task.split_whitespace().flat_map(|setting| ["--set", setting]);
        scratch
            .gazset(&["run", &input].into_iter().chain(settings).chain(design.split(' ')).collect::<Vec<_>>())
            .exits(0);
        scratch.check(&input, "results", task).exits(0);
        assert_clean(&scratch, count);
    }
}

#[test]
fn keys_with_heights_parallel_pipes_two_sources_and_a_section_at_rest_mark_clean() {
    let scratch = Scratch::new();
    let network = "from,to,length_m,pipe,offtake\nA,1,200,,\n1,2,300,108x4,\n2,1,300,159x4.5,\n2,3,250,,\n3,B,400,,\n3,x-1,90,,0";
    let nodes = "node,source_pressure_pa,elevation_m,load_m3h\nA,3000,0,\nB,2900,12,\n1,,30,40\n2,,-8,\n3,,5,\nx-1,,20,";
    scratch.case("odd", "low.total_flow_m3h=900", &[("low_network", network), ("low_nodes", nodes)]);
    for balancing in ["low.balancing=exact", "low.balancing=guide"] {
        scratch.gazset(&["run", "odd", "--set", balancing]).exits(0);
        scratch.check("odd", "results/odd.xlsx", "").exits(0);
        assert_clean(&scratch, 1);
    }
}

/// Each table, with its width and the row under its heading.
const TABLES: [(&str, usize, usize); 5] =
    [("1.1", 4, 3), ("5.1", 7, 3), ("2.1", 14, 4), ("5.2", 11, 3), ("2.2", 7, 3)];

fn key(scratch: &Scratch, variant: usize, balancing: &str) -> (String, Paper) {
    let input = repository(&format!("samples/voronezh/variant-{variant:02}.xlsx"));
    scratch
        .gazset(&["run", &input, "--values-only", "--set", &format!("low.balancing={balancing}")])
        .exits(0);
    let mut paper = Paper::read(scratch, &format!("results/variant-{variant:02}.xlsx"));
    paper.0.retain(|sheet| sheet.0.starts_with("Таблица"));
    (input, paper)
}

#[test]
fn a_key_rounded_as_by_hand_marks_clean() {
    let scratch = Scratch::new();
    let decimals: [&[i32]; 5] = [
        &[0, 3, 3, 2],
        &[0, 0, 3, 0, 0, 0, 0],
        &[0, 0, 0, 2, 0, 0, 2, 0, 0, 0, 0, 0, 0, 1],
        &[0, 0, 0, 2, 0, 1, 0, 0, 3, 0, 0],
        &[0, 0, 0, 0, 4, 3, 3],
    ];
    for variant in 1..=30 {
        let mut paper = key(&scratch, variant, ["exact", "guide"][variant % 2]).1;
        for ((number, ..), decimals) in TABLES.into_iter().zip(decimals) {
            let rows = paper.table(number).iter_mut().take(if number == "1.1" { 4 } else { 999 });
            for (cell, &decimals) in rows.flat_map(|row| row.iter_mut().zip(decimals)) {
                if let Data::Float(value) = cell {
                    *value = (*value * 10_f64.powi(decimals)).round() / 10_f64.powi(decimals);
                }
            }
        }
        scratch.write(&format!("class/{variant}.xlsx"), paper.xlsx());
    }
    scratch.check(&repository("samples/voronezh"), "class", "").exits(0);
    assert_clean(&scratch, 30);
}

#[test]
fn one_miscopied_cell_is_one_error_in_that_cell() {
    let mut rng = fastrand::Rng::with_seed(8);
    for (variant, balancing) in [(7, "exact"), (16, "guide")] {
        let scratch = Scratch::new();
        let (input, key) = key(&scratch, variant, balancing);
        let mut expected = vec![];
        while expected.len() < 80 {
            let (mut paper, (number, width, top)) = (key.clone(), TABLES[rng.usize(..5)]);
            let rows = paper.table(number);
            let (row, column) =
                (if number == "1.1" { top } else { rng.usize(top..rows.len()) }, rng.usize(..width));
            // A target gradient is the student's to choose, and a ring's number is not marked.
            let is_marked = !matches!((number, column), ("2.1" | "5.2", 3) | ("2.1", 11));
            if let Data::Float(value) = &mut rows[row][column]
                && is_marked
                && value.abs() > if width == 14 || number == "5.1" { 100.0 } else { 0.01 }
            {
                let right = std::mem::replace(value, *value * [0.6, 1.4][rng.usize(..2)]);
                scratch.write(&format!("class/x{:02}y.xlsx", expected.len()), paper.xlsx());
                expected.push((format!("{number} {}{} ", char::from(b'A' + column as u8), row + 1), right));
            }
        }
        scratch.check(&input, "class", "").exits(0);
        for (entry, (place, right)) in scratch.marks().iter().zip(expected) {
            assert!(
                matches!(&errors(entry)[..], [only] if only.starts_with(&place)),
                "{place}: {:?}",
                errors(entry)
            );
            assert_near!(entry["errors"][0]["expected"], right, 0.05 * right.abs(), "{place}");
        }
    }
}

#[test]
fn the_chelyabinsk_projects_table_has_just_its_five_slips() {
    let scratch = Scratch::new();
    let network = std::fs::read_to_string(repository("tests/data/prudny_low_network.csv")).unwrap();
    let parameters = "low.total_flow_m3h=163.6 low.material=pe_sdr11 low.start_pressure_pa=2700 low.allowed_drop_pa=357 \
        low.path_factor=0.55 low.min_inner_diameter_mm=15";
    scratch.case("prudny", parameters, &[("low_network", &network)]);
    // As it is printed: two rows of headings, a gradient for each group, and decimal commas.
    let mut lines = vec![
        "№ участка;Длина участка, м;;ΔPуд, Па/м;Расчетный расход газа, V, м³/ч;dр, см;dвн, мм;Re;λ;Pн, Па;Pк, Па".to_string(),
        ";по плану, L;расчётная, Lр".into(),
    ];
    let mut group = String::new();
    for mut row in csv_rows(repository("tests/data/prudny_table_5_2_printed.csv")) {
        match std::mem::replace(&mut group, row["group"].clone()) == group {
            true => drop(row.insert("specific_loss_pa_m".into(), String::new())),
            false => lines.push(format!("Ответвление {group}")),
        }
        let keys = "length_m design_length_m specific_loss_pa_m flow_m3h calc_diameter_cm inner_diameter_mm reynolds lambda p_start_pa p_end_pa";
        let cells: Vec<String> = keys.split(' ').map(|key| row[key].replace('.', ",")).collect();
        lines.push(format!("{}-{};{}", row["from"], row["to"], cells.join(";")));
    }
    scratch.write("printed.csv", lines.join("\n"));
    let found = |settings: &str| {
        scratch.check("prudny", "printed.csv", settings).exits(0);
        let line = |error: &Value| {
            let (column, row) = text(&error["cell"]).split_at(1);
            let section = lines[row.parse::<usize>().unwrap() - 1].split(';').next().unwrap();
            format!("{section} {column} {} {:.4}", text(&error["code"]), error["expected"].num())
        };
        items(&scratch.marks()[0]["errors"]).iter().map(line).collect::<Vec<_>>()
    };
    let slips = [
        "58-59 J slip_wrong_node 2471.0000",
        "59-60 J slip_wrong_node 2425.0000",
        "75-76 I slip_regime 0.0384",
        "80-81 J slip_wrong_node 2443.0000",
        "81-82 J slip_wrong_node 2400.0000",
    ];
    assert_eq!(found("low.local_loss_factor=1"), slips);
    assert_eq!(found("check.plan_lengths=yes"), slips);
    // With fittings and balanced flows its worst node gets 2340 Pa, under its own limit of 2343.
    let marks = &scratch.marks()[0];
    assert_near!(marks["design"]["low"]["min_pressure_pa"], 2339.6, 0.5);
    assert_eq!(marks["design"]["low"]["holds"], false);
    assert!(marks["remarks"].to_string().contains("counted twice (53-61, 54-64, 55-71)"), "{marks}");
    assert!(found("").iter().filter(|line| line.contains("K slip_plan_length")).count() >= 10);

    scratch.check("prudny", &repository("tests/data/prudny_table_5_1_printed.csv"), "").exits(0);
    let marks = &scratch.marks()[0];
    assert_eq!(errors(marks), ["5.1 F4 slip_branch_twice", "5.1 F53 node_loses"]);
    assert_near!(marks["errors"][0]["expected"], 117.28, 0.01);
    assert_near!(marks["errors"][1]["expected"], 65.33, 0.01);
}

/// A student's work on a fork of three sections, with pipes that gazset would not choose, done with
/// the oracle's formulas. A `slip` is made once, and all that follows is worked from it.
fn fork(scratch: &Scratch, slip: &str) -> Value {
    let parameters = "low.total_flow_m3h=600 medium.start_pressure_mpa_abs=0.4 medium.min_pressure_mpa_abs=0.2 check.tables=5.1/5.2/2.2";
    let sheets = [
        ("low_network", "from,to,length_m\nГРП,1,100\n1,2,300\n3,1,200"),
        ("medium_network", "from,to,length_m\nГРС,A,2000\nA,ГРП,900"),
        ("medium_nodes", "node,load_m3h\nA,1400"),
    ];
    scratch.case("fork", parameters, &sheets).gazset(&["blank", "fork", "--out", "w"]).exits(0);
    let mut paper = Paper::read(scratch, "w/fork.xlsx");
    let or = |name: &str, wrong: f64, right: f64| if slip == name { wrong } else { right };
    let mut ends = vec![];
    let rows = [
        ("ГРП-1", 100.0, or("twice", 700.0, 500.0), 207.0),
        ("1-2", 300.0, 0.0, or("thin", 70.0, 125.0)),
        ("3-1", 200.0, 0.0, or("odd", 120.0, 100.0)),
    ];
    for (index, (name, length, transit, bore)) in rows.into_iter().enumerate() {
        let or = |name, wrong, right| if index == 1 { or(name, wrong, right) } else { right };
        let (flow, design_length, bore_cm) =
            (transit + 0.5 * length, or("plan", length, 1.1 * length), bore / 10.0);
        paper.fill("5.1", name, 2, &[&1, &length, &(0.5 * length), &transit, &flow]);
        let reynolds = (0.0354 * flow / (or("mm", bore, bore_cm) * VISCOSITY)).round();
        let lambda = or("regime", 64.0 / reynolds, oracle::lambda(reynolds, 0.01 / bore_cm));
        let start = if index == 0 { 3000.0 } else { or("chain", 3000.0, ends[0]) };
        ends.push((start - 626.1 * lambda * flow * flow * 0.73 * design_length / bore_cm.powi(5)).round());
        let diameter = format!("{:.1}", (626.0 * 0.022 * 0.73 * flow * flow / 2.0).powf(0.2));
        paper.fill(
            "5.2",
            name,
            2,
            &[
                &design_length,
                &2,
                &flow,
                &diameter,
                &bore,
                &reynolds,
                &format!("{lambda:.4}"),
                &start,
                &ends[index],
            ],
        );
    }
    paper.fill("5.1", "Итого", 1, &[&600, &"", &600]);
    let mut start = 0.4;
    for (name, length, flow, pipe, bore) in
        [("ГРС-A", 2000.0, 2000.0, "133х4", 125.0), ("A-ГРП", 900.0, 600.0, "76*3", 70.0)]
    {
        let or = |name, wrong, right| if flow > 1000.0 { or(name, wrong, right) } else { right };
        // As read from a nomogram.
        let drop =
            or("rough", 1.08, 1.03) * Pipe { constant: 1.2687e-4, ..Pipe::steel(bore, length) }.drop(flow);
        let zero = or("gauge", 0.101_325, 0.0);
        let end = zero + ((start - zero) * (start - zero) - drop).sqrt();
        paper.fill(
            "2.2",
            name,
            2,
            &[&flow, &pipe, &format!("{drop:.5}"), &format!("{start:.4}"), &format!("{end:.4}")],
        );
        start = end;
    }
    scratch.mark("fork", &paper, if slip == "rough" { "check.nomogram_percent=7" } else { "" })
}

#[test]
fn a_usual_slip_that_is_carried_on_is_one_error_and_is_named() {
    let scratch = Scratch::new();
    let sound = fork(&scratch, "");
    assert!(
        errors(&sound).is_empty()
            && sound["score_percent"] == 100.0
            && sound["design"]["low"]["holds"] == true,
        "{sound}"
    );
    let branch = Pipe::steel(100.0, 200.0).drop(100.0).max(Pipe::steel(125.0, 300.0).drop(150.0));
    assert_near!(
        sound["design"]["low"]["min_pressure_pa"],
        3000.0 - Pipe::steel(207.0, 100.0).drop(550.0) - branch,
        1e-6
    );
    for (slip, error) in [
        ("twice", "5.1 F4 slip_branch_twice"),
        ("plan", "5.2 C5 slip_plan_length"),
        ("mm", "5.2 H5 slip_mm"),
        ("regime", "5.2 I5 slip_regime"),
        ("chain", "5.2 J5 slip_wrong_node"),
        ("odd", "5.2 G6 not_in_catalogue"),
        ("thin", "5.2 K5 limit_broken"),
        ("gauge", "2.2 G4 slip_gauge_squared"),
        ("rough", "2.2 E4 why_loss_medium"),
    ] {
        let marks = fork(&scratch, slip);
        assert_eq!(errors(&marks), [error]);
        assert_eq!(marks["design"]["low"]["holds"], slip != "thin");
    }
}

/// One ring, ГРП-1-2-3-ГРП, with its flows split at node 2 as the student likes.
fn ring(scratch: &Scratch, correction_m3h: f64, signs: [f64; 2], bore: (&str, f64)) -> Value {
    let network = "from,to,length_m\nГРП,1,200\n1,2,200\n2,3,300\n3,ГРП,300";
    scratch.case("ring", "low.total_flow_m3h=1000 check.tables=2.1", &[("low_network", network)]);
    scratch.gazset(&["blank", "ring", "--out", "w"]).exits(0);
    let (mut paper, mut sums) = (Paper::read(scratch, "w/ring.xlsx"), [0.0; 3]);
    for (name, length, flow) in
        [("ГРП-1", 200.0, 300.0), ("1-2", 200.0, 100.0), ("2-3", 300.0, -150.0), ("3-ГРП", 300.0, -450.0_f64)]
    {
        let gradient =
            (Pipe::steel(bore.1, length).drop(flow.abs()) / (1.1 * length) * 1000.0).round() / 1000.0;
        let (drop, corrected) = ((gradient * 1.1 * length).copysign(flow), flow + correction_m3h);
        let last = drop * (corrected / flow).powf(1.75);
        sums = [sums[0] + drop, sums[1] + last, sums[2] + last.abs()];
        // With no way round, every number is written without a sign.
        let shown =
            |value: f64, way: f64| format!("{:.1}", if way == 0.0 { value.abs() } else { way * value });
        let ([flow, corrected], [drop, last]) =
            ([flow, corrected].map(|own| shown(own, signs[0])), [drop, last].map(|own| shown(own, signs[1])));
        paper.fill(
            "2.1",
            name,
            2,
            &[&flow, &1.5, &bore.0, &(1.65 * length), &gradient, &drop, &corrected, &"—", &last],
        );
    }
    let [first, last, percent] =
        [sums[0], sums[1], 200.0 * sums[1] / sums[2]].map(|sum| format!("{:.1}", sum * signs[1].signum()));
    paper.fill("2.1", "Σ", 7, &[&first, &"", &"", &last, &1, &last, &percent]);
    scratch.mark("ring", &paper, "")
}

#[test]
fn a_ring_passes_within_ten_per_cent_whichever_way_its_signs_run() {
    let scratch = Scratch::new();
    for signs in [[1.0, 1.0], [-1.0, -1.0], [0.0, 1.0], [0.0, -1.0], [0.0, 0.0]] {
        let marks = ring(&scratch, 100.0, signs, ("159x4,5", 150.0));
        assert!(errors(&marks).is_empty() && marks["score_percent"] == 100.0, "{signs:?} {marks}");
    }
    assert_eq!(errors(&ring(&scratch, 60.0, [1.0; 2], ("159x4,5", 150.0))), ["2.1 N10 ring_not_balanced"]);
    let thin = ring(&scratch, 100.0, [1.0; 2], ("108x4", 100.0));
    assert!(matches!(&errors(&thin)[..], [only] if only.ends_with("limit_broken")), "{thin}");
}
