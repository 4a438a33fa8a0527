//! `outages = all`, and the Kazan guide's single ring.

use std::collections::HashMap;

use crate::support::{
    Number, Scratch, codes, items,
    oracle::{Pipe, STEEL, check_laws},
    pressures, repository, text,
};

#[test]
fn each_outage_is_the_network_without_that_section() {
    let scratch = Scratch::new();
    let case = scratch.solve(
        &repository("samples/voronezh/variant-07.xlsx"),
        "low.outages=all low.supply_factor=0.8 gas.density_kg_m3=0.73",
    );
    let (sections, outages) = (items(&case["low"]["sections"]), items(&case["low"]["outages"]));
    assert_eq!(sections.len(), outages.len());
    let mut looped = 0;
    for (index, outage) in outages.iter().enumerate().filter(|(_, outage)| outage["splits_network"] == false)
    {
        let rest = sections.iter().enumerate().filter(|(other, _)| *other != index).map(|(_, s)| {
            format!(
                "{},{},{},{},{}\n",
                text(&s["from"]),
                text(&s["to"]),
                s["length_m"],
                text(&s["pipe"]),
                0.8 * s["path_flow_m3h"].num()
            )
        });
        scratch
            .write("rest.csv", format!("from,to,length_m,pipe,path_flow_m3h\n{}", rest.collect::<String>()));
        let lowest = check_laws(&scratch.solve("rest.csv", ""), "low", &HashMap::new(), &HashMap::new());
        assert_near!(outage["min_pressure_pa"], lowest, 1e-3);
        assert!(lowest >= 1800.0 - 1e-3);
        assert_near!(outage["cut_off_m3h"], 0.8 * sections[index]["path_flow_m3h"].num(), 1e-9);
        looped += 1;
    }
    assert_eq!(looped, 8);
    // 7-8 feeds 810 m of street at 1.25 m³/h a metre, and ГРП-1 everything.
    assert_near!(outages[4]["cut_off_full_m3h"], 1012.5, 1e-9);
    assert_near!(outages[0]["cut_off_m3h"], 0.8 * 5900.0, 1e-9);
    assert_near!(outages[0]["min_pressure_pa"], 3000.0, 1e-9);
    let least = outages.iter().map(|outage| outage["min_pressure_pa"].num()).fold(f64::MAX, f64::min);
    assert_near!(case["low"]["worst_outage"]["min_pressure_pa"], least, 0.0);
}

#[test]
fn an_outage_that_given_pipes_cannot_bear_is_a_failed_check_with_no_pressure() {
    let scratch = Scratch::new();
    let case = scratch.solve(&repository("tests/data/two-rings"), "low.outages=all");
    assert!(case["low"]["worst_outage"]["min_pressure_pa"].is_null());
    assert_eq!(codes(&case["warnings"]), ["outage_below_limit"]);
    scratch
        .gazset(&["run", &repository("tests/data/two-rings"), "--strict", "--set", "low.outages=all"])
        .exits(3);
}

#[test]
fn a_single_ring_follows_the_kazan_guide() {
    let scratch = Scratch::new();
    let network = "from,to,length_m\n1,2,1000\n2,3,2000\n3,4,3000\n4,1,2000\n2,A,200\n3,B,300\n4,C,100";
    let nodes = "node,load_m3h,supply_factor\nA,6000,0.7\nB,3000,0.8\nC,4000,0.85";
    let parameters = "medium.start_pressure_mpa_abs=0.7 medium.min_pressure_mpa_abs=0.3 medium.outages=all";
    scratch.case("ring", parameters, &[("medium_network", network), ("medium_nodes", nodes)]);
    scratch.gazset(&["run", "ring", "--format", "xlsx,json"]).exits(0);
    let case = scratch.json("ring");
    let (medium, ring) = (&case["medium"], &case["medium"]["single_ring"]);
    let drop = |(outer, wall): (f64, f64), length: f64, flow: f64| {
        Pipe { constant: 1.2687e-4, ..Pipe::steel(outer - 2.0 * wall, length) }.drop(flow)
    };

    // ΣK·Q = 4200 + 2400 + 3400; 700 and 300 kPa over 8000 m are 4545.5 kPa² per 100 m.
    assert_near!(ring["design_flow_m3h"], 5900.0, 1e-6);
    assert_near!(1e8 * ring["gradient_mpa2_m"].num(), 4545.5, 0.1);
    let first = STEEL.into_iter().find(|&size| drop(size, 8000.0, 5900.0) <= 0.4).unwrap();
    assert_eq!(ring["preliminary_pipe"], format!("{}x{}", first.0, first.1));
    let size = |section: usize| {
        STEEL
            .into_iter()
            .position(|s| medium["sections"][section]["pipe"] == format!("{}x{}", s.0, s.1))
            .unwrap()
    };
    assert!((1..4).all(|section| size(section) == size(0)));

    // Squared pressures at 2, 3 and 4 with each head section out.
    let along = |steps: [(f64, f64); 3]| {
        let mut left = 0.49;
        steps.map(|(length, flow)| {
            left -= drop(STEEL[size(0)], length, flow);
            left
        })
    };
    let [forward, mut backward] = [
        along([(1000., 1e4), (2000., 5800.), (3000., 3400.)]),
        along([(2000., 1e4), (3000., 6600.), (2000., 4200.)]),
    ];
    let table = scratch.sheet("results/ring.xlsx", "Таблица 8");
    let ends: Vec<_> = table
        .iter()
        .filter(|row| row[1].to_string().contains('×') && row[0] != "№ уч" && row[2] != "lу, м")
        .collect();
    assert_eq!(
        ends.iter().map(|row| row[0].to_string()).collect::<Vec<_>>(),
        ["1-2", "2-3", "3-4", "1-4", "4-3", "3-2"]
    );
    ends.iter()
        .zip([forward, backward].concat())
        .for_each(|(row, squared)| assert_near!(row[6], 1000.0 * squared.sqrt(), 1e-4));

    // Each branch is the least pipe that holds the limit in the worse outage and in the normal mode.
    backward.reverse();
    for (index, (node, length, load, factor)) in
        [("2", 200., 6000., 0.7), ("3", 300., 3000., 0.8), ("4", 100., 4000., 0.85)].into_iter().enumerate()
    {
        let (worse, normal) = (forward[index].min(backward[index]), pressures(medium)[node].powi(2));
        let holds = |size| {
            worse - drop(size, length, load * factor) >= 0.09 && normal - drop(size, length, load) >= 0.09
        };
        assert_eq!(Some(size(4 + index)), STEEL.into_iter().position(holds));
    }

    // Half of 13 000 m³/h each way, and its correction by 6.19.
    let guess = [(1000., 6500.), (2000., 500.), (3000., -2500.), (2000., -6500.)]
        .map(|(l, q): (f64, f64)| (drop(STEEL[size(0)], l, q.abs()).copysign(q), q));
    let correction =
        -guess.iter().map(|g| g.0).sum::<f64>() / (2.0 * guess.iter().map(|g| g.0 / g.1).sum::<f64>());
    assert_near!(ring["first_correction_m3h"], correction, 1e-6);
    assert_eq!(ring["meeting_node"], "3");
    check_laws(
        &case,
        "medium",
        &[("A".into(), 6000.0), ("B".into(), 3000.0), ("C".into(), 4000.0)].into(),
        &HashMap::new(),
    );
    for sheet in ["Таблица 9", "Таблица 10", "Таблица 11", "Отказы СД"] {
        assert!(scratch.sheet_names("results/ring.xlsx").contains(&sheet.into()));
    }
}
