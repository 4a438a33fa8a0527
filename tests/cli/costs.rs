//! The Kharkiv line and the comparison of alternatives.

use crate::support::{Number, Scratch, items, pressures, repository, text};

const AT_MPA: f64 = 0.098_066_5;

#[test]
fn example_7_has_its_flows_gradients_pressures_and_cost() {
    let scratch = Scratch::new();
    let case = scratch.solve(&repository("samples/kharkiv/example-7.xlsx"), "");
    assert_near!(case["cost"]["mean_alpha_at2_km"], 7.3443, 1e-3);
    assert_near!(case["cost"]["per_year"], 215_460.0, 1.0);
    let table =
        [(5700.0, 6.516), (700.0, 6.257), (650.0, 5.760), (550.0, 5.570), (280.0, 5.518), (200.0, 5.506)];
    for (section, (flow, end_at)) in items(&case["medium"]["sections"]).iter().zip(table) {
        assert_near!(section["design_flow_m3h"], flow, 1e-6);
        assert_near!(pressures(&case["medium"])[text(&section["to"])] / AT_MPA, end_at, 0.002 * end_at);
    }
}

#[test]
fn tasks_1_to_7_run_for_every_variant() {
    let scratch = Scratch::new();
    scratch.run(&repository("samples/kharkiv"), "").exits(0);
    for variant in 1..=5 {
        let case = scratch.json(&format!("tasks-{variant:02}"));
        let [medium, heaters] = items(&case["alternatives"]) else { panic!("two alternatives") };
        assert_eq!([&case["cost"]["pressure"], &medium["cost"]["pressure"]], ["high", "medium"]);
        // The same flows with a smaller pressure budget need larger pipes.
        assert_eq!(case["demand"], medium["demand"]);
        assert!(medium["cost"]["per_year"].num() > case["cost"]["per_year"].num());
        // Water heaters raise the homes' norm from 640 to 1270 Mcal, and take a fifth off the plant.
        let ratio = |row: usize| {
            heaters["demand"]["consumers"][row]["peak_m3h"].num()
                / case["demand"]["consumers"][row]["peak_m3h"].num()
        };
        assert_near!(ratio(0), 1270.0 / 640.0, 1e-9);
        assert_near!(ratio(7), 0.8, 1e-3);
        for other in [medium, heaters] {
            assert!(other["medium_min_pressure_mpa_abs"].num() >= 1.2 * AT_MPA);
        }
    }
}

#[test]
fn an_alternative_equals_the_case_run_with_its_values() {
    let (scratch, input) = (Scratch::new(), repository("samples/kharkiv/tasks-02.xlsx"));
    let other = scratch.solve(&input, "")["alternatives"][1].clone();
    let alone = scratch
        .solve(&input, &format!("medium.start_pressure_mpa_abs={} homes.heater_share=1", 3.0 * AT_MPA));
    assert_eq!(other["demand"], alone["demand"]);
    assert_eq!(other["cost"]["sections"], alone["cost"]["sections"]);
}
