//! How `gazset check` reads a class's files, and what it writes.

use calamine::Data;

use crate::support::{
    Scratch, items,
    oracle::Pipe,
    paper::{Paper, errors},
    repository, text, workbook,
};

fn key(scratch: &Scratch, variant: usize) -> Paper {
    scratch
        .gazset(&[
            "run",
            &repository(&format!("samples/voronezh/variant-{variant:02}.xlsx")),
            "--values-only",
        ])
        .exits(0);
    Paper::read(scratch, &format!("results/variant-{variant:02}.xlsx"))
}

fn untitled(mut paper: Paper) -> Paper {
    paper.0.remove(0);
    paper
}

#[test]
fn each_file_finds_its_variant_or_is_listed_with_its_reason() {
    let scratch = Scratch::new();
    let [third, fifth] = [3, 5].map(|variant| key(&scratch, variant));
    let mut only_gas = untitled(fifth.clone());
    only_gas.0.truncate(1);
    let mut foreign = untitled(third.clone());
    foreign.0.retain(|sheet| sheet.0.ends_with("5.2"));
    foreign.table("5.2").iter_mut().skip(3).for_each(|row| row[1] = Data::Float(1.0));
    let mut bare = foreign.clone();
    bare.table("5.2").truncate(3);
    for (name, bytes) in [
        ("a variant-05.xlsx", third.xlsx()),
        ("b/Иванов, вар. 5.xlsx", only_gas.xlsx()),
        ("c.xlsx", untitled(fifth).xlsx()),
        ("d 7.xlsx", untitled(third.clone()).xlsx()),
        ("e.xlsx", only_gas.xlsx()),
        ("f 3.xlsx", foreign.xlsx()),
        ("g.xlsx", third.xlsx()[..900].to_vec()),
        ("h.xlsx", workbook(&[("Лист1", "a|b\n1|2")])),
        ("i 3.xlsx", bare.xlsx()),
        ("marks.xlsx", third.xlsx()),
        ("photo.jpg", vec![1]),
        ("~$c.xlsx", vec![1]),
    ] {
        scratch.write(&format!("class/{name}"), bytes);
    }
    let before = scratch.files("class");
    scratch
        .check(&repository("samples/voronezh"), "class", "")
        .exits(1)
        .says(&["5 marked, 4 of them clean; 6 not marked"]);
    let marks = scratch.marks();
    let found =
        marks.iter().map(|entry| entry["case"].as_str().unwrap_or_else(|| text(&entry["errors"][0]["code"])));
    let expected = "variant-03 variant-05 variant-05 variant-03 case_unknown not_this_case file_cut_off no_tables no_rows variant-03";
    assert_eq!(found.collect::<Vec<_>>().join(" "), expected);
    assert!(marks[3]["remarks"].to_string().contains("variant-07"));
    assert_eq!(
        items(&marks[1]["tables"]).iter().map(|table| table["handed_in"] == true).collect::<Vec<_>>(),
        [true, false, false, false, false]
    );
    let listed = scratch.sheet_text("marks/marks.xlsx", "Marks");
    assert!(
        ["photo.jpg", "g.xlsx", "b/Иванов, вар. 5.marked.xlsx"].iter().all(|name| listed.contains(name))
            && !listed.contains("~$")
    );
    assert!(scratch.files("class") == before && scratch.files("marks").len() == 5 + 2);

    scratch
        .check(&repository("samples/voronezh/variant-05.xlsx"), "class/a variant-05.xlsx", "")
        .exits(1)
        .says(&["“variant-03”"]);
}

#[test]
fn the_marked_copy_colours_each_fault_and_notes_why() {
    let scratch = Scratch::new();
    let mut paper = key(&scratch, 7);
    let rows = paper.table("5.2");
    (rows[4][7], rows[5][8], rows[6][2]) =
        (Data::Float(23_702.0), Data::Empty, Data::String("=1+1 <b>".into()));
    let marks = scratch.mark(&repository("samples/voronezh"), &paper, "");
    assert_eq!(errors(&marks), ["5.2 H5 slip_mm", "5.2 I6 missing", "5.2 C7 not_a_number"]);
    // 0.0354·5900/(61.6·14.3e-6)
    assert_near!(marks["errors"][0]["expected"], 237_104.0, 1.0);
    assert_eq!(
        (&marks["errors"][0]["found"], &marks["errors"][0]["sheet"]),
        (&23_702.0.into(), &"Таблица 5.2".into())
    );
    let score = &marks["tables"][3];
    assert_eq!(
        [&score["table"], &score["wrong"], &score["missing"]],
        [&serde_json::json!("5.2"), &2.into(), &1.into()]
    );

    let copy = "marks/paper.marked.xlsx";
    assert_eq!(scratch.sheet(copy, "Таблица 5.2"), scratch.sheet("paper.xlsx", "Таблица 5.2"));
    let notes = scratch.part(copy, "xl/comments1.xml");
    assert!(
        notes.matches("<comment ").count() == 3 && notes.contains("Expected 237104: the diameter is in mm"),
        "{notes}"
    );
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(scratch.path(copy)).unwrap();
    let (mut cells, mut painted) = (book.worksheet_cells_reader("Таблица 5.2").unwrap(), vec![]);
    let styles = scratch.part(copy, "xl/styles.xml");
    let fills: Vec<&str> = styles.split("<fill>").skip(1).collect();
    let formats: Vec<&str> = styles.split_once("<cellXfs").unwrap().1.split("fillId=\"").skip(1).collect();
    while let Some((row, column, style)) = cells.next_style_id().unwrap() {
        let fill = fills[formats[style][..1].parse::<usize>().unwrap()];
        painted.extend(
            ["F8CBAD", "FFF2CC"]
                .iter()
                .position(|colour| fill.contains(colour))
                .map(|colour| (row, column, colour)),
        );
    }
    assert_eq!(painted, [(4, 7, 0), (5, 8, 1), (6, 2, 0)]);
    assert!(scratch.sheet_text(copy, "Marks").contains("Marking: tolerance of a nomogram"));
}

#[test]
fn a_title_with_a_remark_beside_it_is_copied_as_a_title() {
    let scratch = Scratch::new();
    let mut paper = key(&scratch, 7);
    paper.0.retain(|sheet| sheet.0.ends_with("5.2"));
    let title = &mut paper.table("5.2")[0];
    title.resize(14, Data::Empty);
    title.push(Data::String("черновик".into()));
    assert!(errors(&scratch.mark(&repository("samples/voronezh/variant-07.xlsx"), &paper, "")).is_empty());
    assert!(scratch.part("marks/paper.marked.xlsx", "xl/worksheets/sheet2.xml").contains(r#"ref="A1:K1""#));
}

#[test]
fn a_table_is_read_as_people_retype_it() {
    let scratch = Scratch::new();
    let sheets = [
        ("medium_network", "from,to,length_m\n1,2,1000\n2,3,500"),
        ("medium_nodes", "node,load_m3h\n3,1000"),
    ];
    scratch.case("line", "medium.start_pressure_mpa_abs=0.4 medium.min_pressure_mpa_abs=0.2", &sheets);
    // Pressures in kPa, a date for a name, and columns and rows in another order.
    let drops = [1000.0, 500.0].map(|m| Pipe { constant: 1.2687e-4, ..Pipe::steel(100.0, m) }.drop(1000.0));
    let [middle, end] = [drops[0], drops[0] + drops[1]].map(|drop| 1000.0 * (0.16 - drop).sqrt());
    let table = format!(
        "Курсовой проект\n\n|№ уч|Труба|L, км|Q, м3/ч|Pн² − Pк², МПа²|Pн, кПа|Pк, кПа\n|2 – 3|Ø108×4,0|0,5|1 000|{:.4}|{middle:.1}|{end:.1}\n\
         |Продолжение\n|@2026-02-01 d-mmm|108|1|'1000|{:.4}|400 кПа|{middle:.1}",
        drops[1], drops[0]
    );
    scratch.write("typed.xls", workbook(&[("Лист2", &table)])).check("line", "typed.xls", "").exits(0);
    let marks = &scratch.marks()[0];
    assert!(errors(marks).is_empty() && marks["tables"][0]["right"] == 10, "{marks}");
}

#[test]
fn no_number_in_any_cell_stops_the_marking() {
    let (scratch, mut rng) = (Scratch::new(), fastrand::Rng::with_seed(2));
    let key = key(&scratch, 23);
    let odd = ["0", "-1", "1e14", "1e-300", "-", "", "x", "0x0", "9x9", "1-2", "Σ", "2-3 от узла 2", "#N/A"];
    for index in 0..60 {
        let mut paper = key.clone();
        paper.0.retain(|sheet| sheet.0.starts_with("Таблица"));
        for _ in 0..[3, 40, 150][index % 3] {
            let rows = &mut paper.0[rng.usize(..5)].1;
            let (row, text) = (rng.usize(4..rows.len()), odd[rng.usize(..odd.len())]);
            let column = rng.usize(..rows[row].len());
            rows[row][column] = text.parse().map_or(Data::String(text.into()), Data::Float);
        }
        scratch.write(&format!("class/x{index}y.xlsx"), paper.xlsx());
    }
    scratch.check(&repository("samples/voronezh/variant-23.xlsx"), "class", "").says(&["Finished"]);
    let marks = scratch.marks();
    assert!(
        marks
            .iter()
            .all(|entry| entry["marked_copy"].is_string() || entry["errors"][0]["code"] == "case_unknown"),
        "{:?}",
        marks.iter().find(|entry| entry["marked_copy"].is_null())
    );
    assert!(marks.iter().filter(|entry| entry["status"] == "marked").count() >= 50);
}
