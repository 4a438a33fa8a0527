//! The guide's Lobachev–Cross balancing.

use crate::support::{Number, Scratch, items, oracle::Pipe, repository};

#[test]
fn one_ring_takes_the_correction_of_formula_2_16() {
    let scratch = Scratch::new();
    let network = "from,to,length_m,pipe\nA,B,100,108x4\nA,C,150,108x4\nC,B,100,108x4\nB,D,10,108x4";
    scratch.case(
        "ring",
        "",
        &[("low_network", &network.replace("A,B,100", "A,B,200")), ("low_nodes", "node,load_m3h\nD,300")],
    );
    let hand = &scratch.solve("ring", "")["low"]["hand_balancing"];
    // Both ways first carry 150 m³/h: 200 m clockwise, 250 m against.
    let [with, against] = [200.0, 250.0].map(|length| Pipe::steel(100.0, length).drop(150.0));
    let correction = (with - against) / (1.75 * (with + against) / 150.0);
    assert_eq!(items(&hand["steps"]).len(), 1);
    assert_near!(hand["steps"][0]["correction_m3h"], correction, 1e-9);
    assert_near!(hand["sections"][0]["design_flow_m3h"], 150.0 - correction, 1e-9);
    assert_near!(hand["sections"][0]["drop_pa"], with * (1.0 - correction / 150.0).powf(1.75), 1e-9);
    assert!(items(&hand["nodes"]).is_empty());
}

#[test]
fn every_variant_closes_within_10_percent_and_reports_what_it_leaves_at_nodes() {
    let (scratch, mut unbalanced) = (Scratch::new(), 0);
    scratch.run(&repository("samples/voronezh"), "low.balancing=guide").exits(0);
    for variant in 1..=30 {
        let low = &scratch.json(&format!("variant-{variant:02}"))["low"];
        let hand = &low["hand_balancing"];
        assert!(
            items(&hand["rings"]).iter().all(|ring| ring["residual_percent"].num().abs() <= 10.0),
            "{variant}"
        );
        for node in items(&low["nodes"]).iter().map(|node| &node["node"]).filter(|node| *node != "ГРП") {
            // At α = 0.5, half a section's path flow lies on each side of its design flow.
            let arriving =
                items(&low["sections"]).iter().zip(items(&hand["sections"])).map(|(section, by_hand)| {
                    let (flow, half) =
                        (by_hand["design_flow_m3h"].num(), 0.5 * section["path_flow_m3h"].num());
                    f64::from(section["to"] == *node) * (flow - half)
                        - f64::from(section["from"] == *node) * (flow + half)
                });
            let reported = items(&hand["nodes"]).iter().find(|listed| listed["node"] == *node);
            assert_near!(
                arriving.sum::<f64>(),
                reported.map_or(0.0, |listed| listed["imbalance_m3h"].num()),
                1e-5
            );
            unbalanced += usize::from(reported.is_some());
        }
    }
    assert!(unbalanced > 0);
}

#[test]
fn under_guide_it_fills_table_2_1() {
    let scratch = Scratch::new();
    scratch
        .gazset(&[
            "run",
            &repository("samples/voronezh/variant-07.xlsx"),
            "--format",
            "xlsx,json",
            "--set",
            "low.balancing=guide",
        ])
        .exits(0);
    let rows = scratch.sheet("results/variant-07.xlsx", "Таблица 2.1");
    let hand = &scratch.json("variant-07")["low"]["hand_balancing"];
    let totals: Vec<_> = rows.iter().filter(|row| row[0] == "Σ").collect();
    assert_eq!(totals.len(), 2);
    for (total, ring) in totals.iter().zip(items(&hand["rings"])) {
        assert_near!(total[10], ring["residual_pa"], 1e-6);
        assert_near!(total[13], ring["residual_percent"], 1e-6);
        assert!(total[12].num().abs() > 0.1);
    }
}
