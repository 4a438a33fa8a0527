//! The sources' worked examples, and the 30 variants.

use std::collections::HashMap;

use crate::support::{Number, Scratch, csv_rows, items, oracle::check_laws, pressures, repository, text};

#[test]
fn all_30_variants_balance_and_hold_the_limit_in_each_material() {
    let parameters = csv_rows(repository("samples/voronezh-csv/variant/parameters.csv"));
    for material in ["steel", "pe_sdr11"] {
        let scratch = Scratch::new();
        scratch
            .run(
                &repository("samples/voronezh"),
                &format!("low.material={material} medium.material={material}"),
            )
            .exits(0);
        assert_eq!(scratch.summary().iter().filter(|row| row["status"] == "done").count(), 30);
        for row in parameters.iter().filter(|row| row["key"] == "low.total_flow_m3h") {
            let (case, total) =
                (scratch.json(&format!("variant-{:0>2}", row["variant"])), row["value"].num());
            assert!(check_laws(&case, "low", &HashMap::new(), &HashMap::new()) >= 1800.0);
            let low = &case["low"];
            assert_near!(low["sources"][0]["supply_m3h"], total, 1e-5);
            assert_eq!(
                items(&low["rings"]).len(),
                items(&low["sections"]).len() + 1 - items(&low["nodes"]).len()
            );
            for ring in items(&low["rings"]) {
                assert_near!(ring["residual_pa"], 0.0, 1e-4);
                assert_near!(ring["residual_percent"], 0.0, 1e-4);
            }
            let loads = [("Котельная", 5000.0), ("Хлебозавод", 70.0), ("Прачечная", 170.0), ("ГРП", total)];
            assert!(
                check_laws(
                    &case,
                    "medium",
                    &loads.map(|(node, load)| (node.into(), load)).into(),
                    &HashMap::new()
                ) >= 0.25
            );

            let regulator = &case["regulators"][0];
            assert_near!(regulator["inlet_pressure_mpa_abs"], pressures(&case["medium"])["ГРП"], 0.0);
            assert!(regulator["capacity_m3h"].num() * regulator["count"].num() >= 1.2 * total);
        }
    }
}

#[test]
fn the_guides_rule_weighs_what_its_prototype_did() {
    let scratch = Scratch::new();
    scratch.run(&repository("samples/voronezh"), "gas.density_kg_m3=0.73").exits(0);
    let tonnes: f64 = scratch.summary().iter().map(|row| row["low_pipe_mass_kg"].num() / 1000.0).sum();
    assert_near!(tonnes, 3525.0, 35.0);
}

#[test]
fn two_rings_agree_with_an_independent_solver() {
    let low = &Scratch::new().solve(&repository("tests/data/two-rings"), "")["low"];
    let (pressure, expected) = (pressures(low), csv_rows(repository("tests/data/two_rings_expected.csv")));
    assert_eq!(items(&low["sections"]).len(), expected.len());
    for (section, row) in items(&low["sections"]).iter().zip(&expected) {
        assert_eq!([text(&section["from"]), text(&section["to"])], [&row["from"], &row["to"]]);
        assert_near!(section["path_flow_m3h"], row["path_flow_m3h"], 0.01);
        assert_near!(section["inflow_m3h"], row["inflow_m3h"], 0.5);
        assert_near!(pressure[&*row["from"]], row["from_pressure_pa"], 0.5);
        assert_near!(pressure[&*row["to"]], row["to_pressure_pa"], 0.5);
        match row["meeting_pressure_pa"].parse::<f64>() {
            Ok(meeting) => assert_near!(section["meeting"]["pressure_pa"], meeting, 0.5),
            Err(_) => assert!(section.get("meeting").is_none()),
        }
    }
    let rings: Vec<_> = items(&low["rings"])
        .iter()
        .map(|ring| items(&ring["nodes"]).iter().map(text).collect::<Vec<_>>())
        .collect();
    assert_eq!(rings, [vec!["1", "2", "3", "6", "7"], vec!["6", "3", "4", "5"]]);
}

#[test]
fn the_voronezh_example_gives_table_2_7() {
    let low = &Scratch::new().solve(&repository("tests/data/voronezh-example"), "")["low"];
    // Path, transit and design flow, gradient and end pressure as printed; the diameter by (2.35).
    let table = [
        [101.5, 1276.0, 1326.8, 1.35, 2811.0, 26.52],
        [159.5, 551.0, 630.75, 1.35, 2514.0, 19.69],
        [319.0, 0.0, 159.5, 1.35, 1920.0, 11.36],
        [246.5, 0.0, 123.25, 2.62, 1920.2, 8.98],
        [319.0, 0.0, 159.5, 2.03, 1920.0, 10.48],
        [232.0, 0.0, 116.0, 1.86, 1920.0, 9.39],
    ];
    for (section, [path, transit, design, gradient, end, diameter]) in
        items(&low["sections"]).iter().zip(table)
    {
        let planned = &section["preliminary"];
        assert_near!(section["path_flow_m3h"], path, 0.05);
        assert_near!(planned["transit_flow_m3h"], transit, 0.15);
        assert_near!(section["design_flow_m3h"], design, 0.2);
        assert_near!(planned["target_gradient_pa_m"], gradient, 0.006);
        assert_near!(planned["calculated_diameter_cm"], diameter, 0.01);
        assert_near!(
            items(&low["nodes"]).iter().find(|node| node["node"] == section["to"]).unwrap()["target_pressure_pa"],
            end,
            0.25
        );
    }
    let pipes: Vec<_> =
        items(&low["sections"]).iter().map(|section| text(&section["preliminary"]["pipe"])).collect();
    assert_eq!(pipes, ["325x8", "219x6", "133x4", "108x4", "133x4", "108x4"]);
}

#[test]
fn polyethylene_takes_the_next_smaller_bore() {
    // 163.6·0.5 m³/h at 1200/330 Pa/m: (626·0.0446·0.73·81.8^1.75/3.636)^(1/4.75) = 7.28 cm.
    let scratch = Scratch::new();
    scratch.case(
        "line",
        "low.total_flow_m3h=163.6 low.material=pe_sdr11",
        &[("low_network", "from,to,length_m\nГРП,1,300")],
    );
    let section = &scratch.solve("line", "")["low"]["sections"][0];
    assert_near!(section["preliminary"]["calculated_diameter_cm"], 7.28, 0.01);
    assert_eq!([&section["preliminary"]["pipe"], &section["pipe"]], ["75x6.8", "90x8.2"]);
}

#[test]
fn chelyabinsk_table_4_4_is_reproduced_as_corrected() {
    let scratch = Scratch::new();
    let network = "from,to,length_m,inner_diameter_mm\n1,2,500,73.6\n2,ГРПШ,118.5,61.4\n2,3,40.2,26";
    let nodes = "node,load_m3h\nГРПШ,163.6\n3,18.11";
    scratch.case(
        "prudny",
        "medium.material=pe_sdr11 medium.start_pressure_mpa_abs=0.401325",
        &[("medium_network", network), ("medium_nodes", nodes)],
    );
    let medium = &scratch.solve("prudny", "")["medium"];
    let table =
        [(61_118.0, 0.02012, 0.298_043), (65_960.0, 0.01974, 0.297_126), (17_243.0, 0.02761, 0.297_652)];
    for (section, (reynolds, lambda, gauge)) in items(&medium["sections"]).iter().zip(table) {
        assert_near!(section["reynolds"], reynolds, 1.0);
        assert_near!(section["friction_factor"], lambda, 1e-5);
        assert_near!(pressures(medium)[text(&section["to"])] - 0.101_325, gauge, 1e-6);
    }
}

/// Prudny's 148 sections with the bores of its table 5.2; the stubs that it leaves out are 15.4 mm.
pub fn prudny(scratch: &Scratch) {
    let printed = csv_rows(repository("tests/data/prudny_table_5_2_printed.csv"));
    let rows = csv_rows(repository("tests/data/prudny_low_network.csv")).into_iter().map(|row| {
        let bore = printed
            .iter()
            .find(|printed| printed["to"] == row["to"])
            .map_or("15.4", |printed| &printed["inner_diameter_mm"]);
        format!("{},{},{},{bore}\n", row["from"], row["to"], row["length_m"])
    });
    let network = format!("from,to,length_m,inner_diameter_mm\n{}", rows.collect::<String>());
    let parameters =
        "low.total_flow_m3h=163.6 low.material=pe_sdr11 low.start_pressure_pa=2700 low.path_factor=0.55";
    scratch.case("prudny", parameters, &[("low_network", &network)]);
}

#[test]
fn prudny_has_its_recomputed_pressures() {
    let scratch = Scratch::new();
    prudny(&scratch);
    for (settings, expected) in [
        ("", [2339.6, 2342.5, 2342.6, 2363.7, 2373.0, 2347.6, 2360.5]),
        ("low.total_flow_m3h=152.2", [2382.4, 2386.1, 2387.0, 2406.6, 2411.2, 2390.4, 2400.4]),
    ] {
        let low = &scratch.solve("prudny", settings)["low"];
        assert_eq!(items(&low["sections"]).len(), 148);
        for (node, expected) in ["28", "52", "60", "77", "63", "82", "70"].into_iter().zip(expected) {
            assert_near!(pressures(low)[node], expected, 0.5, "node {node}");
        }
    }
}

#[test]
fn prudny_table_5_1_agrees_but_for_its_eight_slips() {
    let scratch = Scratch::new();
    prudny(&scratch);
    let low = &scratch.solve("prudny", &format!("low.total_flow_m3h={}", 0.075 * 2206.9))["low"];
    let slips = csv_rows(repository("tests/data/prudny_table_5_1_printed.csv")).into_iter().filter(|row| {
        let section = items(&low["sections"]).iter().find(|section| section["to"] == *row["to"]).unwrap();
        (section["design_flow_m3h"].num() - row["design_flow"].num()).abs() > 0.02
    });
    assert_eq!(
        slips.map(|row| row["to"].clone()).collect::<Vec<_>>(),
        ["2", "3", "4", "53", "54", "61", "62", "63"]
    );
}
