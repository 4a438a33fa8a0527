//! One network laid out as people lay it out gives the clean sheet's result.

use serde_json::Value;

use crate::support::{Scratch, codes, csv_rows, items, pressures, repository, workbook};

const CLEAN: &str = "from|to|length_m\nГРП|1|140\n1|2|1220.5\n2|3|440\n3|15|340\n1|3|320";
const SETTINGS: &str = "low.total_flow_m3h=1377.4";

fn solve(sheets: &[(&str, &str)], settings: &str) -> Value {
    Scratch::new().write("net.xlsx", workbook(sheets)).solve("net.xlsx", settings)
}

#[track_caller]
fn same_as_clean(sheets: &[(&str, &str)], warnings: &[&str]) -> Value {
    let case = solve(sheets, SETTINGS);
    assert_eq!(case["low"], solve(&[("low_network", CLEAN)], SETTINGS)["low"], "{sheets:?}");
    let mut found = codes(&case["warnings"]);
    found.dedup();
    assert_eq!(found, warnings, "{sheets:?}");
    case
}

#[test]
fn headings_in_any_language_case_and_unit() {
    let body = CLEAN.split_once('\n').unwrap().1;
    for heading in [
        "Нач уч|Кон уч|Lд",
        "НАЧАЛО|КОНЕЦ|L, м",
        "Початок|Кінець|Довжина, м",
        "From|To|Length (m)",
        "от|до|Длина по плану",
    ] {
        for name in ["СНД", "Лист1", "Мережа НТ"] {
            same_as_clean(&[(name, &format!("{heading}\n{body}"))], &[]);
        }
    }
    let case = same_as_clean(
        &[("СНД", "№ уч|Длина, км\nГРП-1|0.14\n1–2|1.2205\n2 — 3|0.44\n3−15|0.34\n1-3|320 м")],
        &[],
    );
    assert!(codes(&case["notes"]).contains(&"column_converted"));
}

#[test]
fn numbers_and_nodes_as_text() {
    same_as_clean(
        &[(
            "СНД",
            "from|to|length_m\nГРП|'1.0|'140\n'1|2|1 220,5\n2|'3,0|440 м\n3|15|0,34 км\n1|3|=2*160=320",
        )],
        &[],
    );
    for (length, thousands) in [("1,220.5", "440,000"), ("1.220,5", "440.000")] {
        same_as_clean(
            &[("СНД", &CLEAN.replace("1220.5", length).replace("440", &format!("{thousands} мм")))],
            &[],
        );
    }
    // As macOS writes й.
    same_as_clean(&[("СНД", &CLEAN.replace("from", "Начальныи\u{306} узел"))], &[]);
}

#[test]
fn titles_groups_totals_page_breaks_and_notes() {
    let sheet = "\n|Таблица 5.2 – Гидравлический расчет>5\n\n\
        |№ участка^2|Длина участка, м>2||Re^2|Примечание^2\n||по плану, L|расчётная, Lр\n|1|2|3|4|5\n\
        |Основное направление ГРП-15>5\n|ГРП - 1|140|154|32318|под дорогой\n|1-2|1220.5|1342.6\n||Σ|1496.6\n\
        |H = (252 − 228)/252 = 9,5 %\n\n|Продолжение таблицы 5.2\n\
        |№ участка|Длина участка, м||Re|Примечание\n||по плану, L|расчётная, Lр\n\
        |Ответвление 4-60\n|2-3|440\n|3-15|340\n|1-3|320\n||1100\n|Итого|2460.5\n|Изм.|Лист|№ докум.|Подп.";
    let case = same_as_clean(&[("Расчёт", sheet)], &[]);
    assert!(
        ["rows_skipped", "columns_ignored", "table_read_as", "cells_ignored"]
            .iter()
            .all(|code| codes(&case["notes"]).contains(code))
    );
}

#[test]
fn units_and_ends_in_a_second_heading_row() {
    same_as_clean(
        &[(
            "СНД",
            "№ уч^2|Участок>2||Длина\n|начало|конец|км\n1|ГРП|1|0.14\n2|1|2|1.2205\n3|2|3|0.44\n4|3|15|0.34\n5|1|3|0.32\n6",
        )],
        &[],
    );
}

#[test]
fn a_merged_cell_counts_for_each_row_under_it() {
    let merged =
        solve(&[("СНД", "from|to|length_m|material\nГРП|1|140|ПЭ SDR 11^3\n1^2|2|200\n|3|300")], SETTINGS);
    let plain = solve(
        &[("СНД", "from|to|length_m\nГРП|1|140\n1|2|200\n1|3|300")],
        &format!("{SETTINGS} low.material=pe_sdr11"),
    );
    assert_eq!(merged["low"], plain["low"]);
}

#[test]
fn a_second_table_beside_or_below_the_first() {
    same_as_clean(
        &[(
            "СНД",
            "from|to|length_m||Адрес|Телефон\nГРП|1|140||Ленина|123\n1|2|1220.5\n2|3|440\n3|15|340\n1|3|320",
        )],
        &[],
    );
    same_as_clean(
        &[("СНД", "from|to|L||from|to|L\nГРП|1|140||3|15|340\n1|2|1220.5||1|3|320\n2|3|440")],
        &["table_continues"],
    );
    same_as_clean(
        &[("СНД", "from|to|L||from|to|L\nГРП|1|140||ГРП|1|154\n1|2|1220.5\n2|3|440\n3|15|340\n1|3|320")],
        &["table_ignored"],
    );
    same_as_clean(
        &[("СНД", &format!("{CLEAN}\n\nПотребитель|Адрес|Телефон\nБаня|Ленина|123"))],
        &["rows_of_another_table"],
    );
    same_as_clean(&[("СНД", CLEAN), ("Копия", "from|to|length_m\nГРП|1|9")], &["table_ignored"]);
}

#[test]
fn a_whole_case_on_one_sheet() {
    let one = "Расход газа, м³/ч|1377,4\nДавление после ГРС|3|ати\nСД: наименьшее давление, кПа (абс.)|250\n\n\
        Сеть низкого давления\nНач уч|Кон уч|Lд||Узел|Нагрузка|Компонент|%\nГРП|1|140||2|35|метан|0.98\n1|2|200||||С02|0.02\n\n\
        Сеть среднего давления\nНач уч|Кон уч|Lд\nГРС|ГРП|900";
    let apart = [
        (
            "parameters",
            "key|value\nlow.total_flow_m3h|1377.4\nmedium.start_pressure_mpa_abs|0.3955245\nmedium.min_pressure_mpa_abs|0.25",
        ),
        ("gas", "component|percent\nCH4|98\nCO2|2"),
        ("low_network", "from|to|length_m\nГРП|1|140\n1|2|200"),
        ("low_nodes", "node|load_m3h\n2|35"),
        ("medium_network", "from|to|length_m\nГРС|ГРП|900"),
    ];
    let (one, apart) = (solve(&[("Лист1", one)], ""), solve(&apart, ""));
    for part in ["gas", "low", "medium", "regulators", "warnings"] {
        assert_eq!(one[part], apart[part], "{part}");
    }
}

#[test]
fn parameters_with_a_column_of_units_or_no_heading() {
    let clean = solve(
        &[("СНД", CLEAN)],
        "low.total_flow_m3h=900 low.allowed_drop_pa=980.665 gas.heating_value_kj_m3=35587.8",
    );
    for sheet in [
        "Показатель|Ед. изм.|Значение\nГаз\nТеплота сгорания|ккал/м3|8500\nОбщий расход|тыс. м3/ч|0.9\nДопустимый перепад|мм вод. ст.|100",
        "gas.heating_value_kj_m3|8500 ккал/м³\nLOW.TOTAL_FLOW_M3H|900\nlow.allowed_drop_kpa|0.980665",
    ] {
        let case = solve(&[("Параметры", sheet), ("СНД", CLEAN)], "");
        assert_eq!((&case["low"], &case["gas"]), (&clean["low"], &clean["gas"]));
    }
}

#[test]
fn section_names_that_became_dates() {
    let rows = "Участок|L\nГРП-1|140\n@2026-02-01 d-mmm|1220.5\n@2026-03-02 dd.mm.yyyy|440\n@2015-03-01 mmm-yy|340\n@2026-03-01 dd/mmm|320";
    same_as_clean(&[("СНД", rows)], &["section_from_date"]);
    same_as_clean(
        &[("СНД", "Участок|L\nГРП-1|140\n01.фев|1220.5\n02.мар|440\nмар.15|340\n1-Mar|320")],
        &["section_from_date"],
    );
}

#[test]
fn pipes_as_people_write_them() {
    let with = |heading: &str, pipe: &str| {
        solve(&[("СНД", &format!("from|to|L|{heading}\nГРП|1|50|{pipe}"))], "low.total_flow_m3h=90")
    };
    let clean = with("pipe", "108x4");
    for (heading, pipe) in [
        ("Диаметр", "108х4"),
        ("dн×s, мм", "Ø108×4,0"),
        ("Dн|Стенка", "108|4"),
        ("dвн, см", "10"),
        ("Труба", "108"),
    ] {
        assert_eq!(with(heading, pipe)["low"], clean["low"], "{pipe}");
    }
    assert_eq!(codes(&with("pipe", "110x10")["warnings"]), ["pipe_of_other_material"]);
}

#[test]
fn a_near_miss_is_never_ignored_silently_and_column_maps_it() {
    let body = "ГРП|1|0.14|0\n1|2|0.2|1";
    let scratch = Scratch::new();
    scratch.write(
        "net.xlsx",
        workbook(&[
            ("СНД", &format!("from|to|L, км|oftake\n{body}")),
            ("low_node", "а|б\n1|5"),
            ("Прочее", "Общий расхад|5"),
        ]),
    );
    assert_eq!(
        codes(&scratch.solve("net.xlsx", SETTINGS)["warnings"]),
        ["sheet_near_miss", "parameter_near_miss", "column_near_miss"]
    );

    scratch.write("net.xlsx", workbook(&[("Лист", &format!("Откуда|Куда|Трасса, км|Застройка\n{body}"))]));
    let columns = ["Откуда=from", "куда=to", "Трасса, км=length_m", "Застройка=offtake"]
        .map(|column| ["--column", column])
        .concat();
    scratch
        .gazset(&[&["run", "net.xlsx", "--format", "json", "--set", SETTINGS], &columns[..]].concat())
        .exits(0);
    assert_eq!(
        scratch.json("net")["low"],
        solve(&[("СНД", "from|to|length_m|offtake\nГРП|1|140|0\n1|2|200|1")], SETTINGS)["low"]
    );
}

#[test]
fn one_two_three_under_three_headings_is_settled_by_the_other_rows() {
    same_as_clean(&[("СНД", &CLEAN.replacen('\n', "\n1|2|3\n", 1))], &["row_taken_for_numbers"]);
    let case = solve(&[("СНД", "from|to|length_m\n1|2|3\n2|3|50")], SETTINGS);
    assert_eq!(
        (items(&case["low"]["sections"]).len(), codes(&case["warnings"])),
        (2, vec!["row_taken_for_data"])
    );
}

#[test]
fn a_section_listed_in_two_rings_counts_once() {
    let rings =
        "Участок|L\nГРП-1|140\nКольцо 1\n1-2|1220.5\n2-3|440\nКольцо 2\n3-15|340\n3-2|440\nТупики\n1-3|320";
    same_as_clean(&[("СНД", rings)], &[]);
}

#[test]
fn look_alike_node_names_are_one_node_with_a_warning() {
    let case = solve(&[("СНД", "from|to|L\nГРП|A1|50\nА1|a1|50\nгрп|2'|50\n2’|3*|50")], SETTINGS);
    let nodes: Vec<_> = items(&case["low"]["nodes"]).iter().map(|node| &node["node"]).collect();
    assert_eq!(nodes, ["ГРП", "A1", "a1", "2'", "3*"]);
    assert_eq!(codes(&case["warnings"]), ["node_spellings"; 2]);
}

#[test]
fn the_chelyabinsk_table_5_2_pasted_whole() {
    let mut sheet = String::from(
        "№ участка|Длина участка, м||ΔPуд, Па/м|Расчетный расход газа, V, м³/ч|dр, см|dвн, мм|Re|λ|Pн, Па|Pк, Па\n|по плану, L|расчётная, Lр\n",
    );
    let (mut clean, mut group) = (String::from("from|to|length_m|inner_diameter_mm\n"), String::new());
    for row in csv_rows(repository("tests/data/prudny_table_5_2_printed.csv")) {
        if std::mem::replace(&mut group, row["group"].clone()) != group {
            sheet += &format!("Ответвление {group}\n");
        }
        let columns = "length_m design_length_m specific_loss_pa_m flow_m3h calc_diameter_cm inner_diameter_mm reynolds lambda p_start_pa p_end_pa";
        let cells: Vec<_> =
            columns.split(' ').map(|column| format!("'{}", row[column].replace('.', ","))).collect();
        sheet += &format!("{}-{}|{}\n", row["from"], row["to"], cells.join("|"));
        clean += &format!("{}|{}|{}|{}\n", row["from"], row["to"], row["length_m"], row["inner_diameter_mm"]);
    }
    let settings = "low.total_flow_m3h=150 low.material=pe_sdr11";
    let (pasted, clean) =
        (solve(&[("Лист1", &sheet)], settings), solve(&[("low_network", &clean)], settings));
    assert_eq!(pressures(&pasted["low"]).len(), 83);
    assert_eq!((&pasted["low"], codes(&pasted["warnings"])), (&clean["low"], vec![]));
}
