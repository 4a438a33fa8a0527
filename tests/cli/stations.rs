//! Stations' equipment from the catalogue.

use crate::support::{Scratch, pressures, repository};

const GAS: &str = "gas.density_kg_m3=0.73 gas.heating_value_kj_m3=35770";

#[test]
fn prudnys_houses_load_its_networks_and_choose_its_equipment() {
    let case = Scratch::new().solve(&repository("samples/chelyabinsk/prudny.xlsx"), "");
    assert_near!(case["demand"]["low_design_m3h"], 152.20, 0.01);
    assert_near!(pressures(&case["low"])["28"], 2382.4, 0.5);
    assert_near!(case["medium"]["sections"][0]["design_flow_m3h"], 170.32, 0.01);
    let stations = [("РДНК-400М", [2430.0, 3240.0, 3105.0]), ("РДУ-32/С-4-1.2", [2970.0, 3960.0, 3795.0])];
    for (index, (model, settings)) in stations.into_iter().enumerate() {
        let station = &case["equipment"][index];
        assert_eq!(station["regulator"]["model"], model);
        for (key, setting) in ["shut_off_low_pa", "shut_off_high_pa", "relief_pa"].into_iter().zip(settings) {
            assert_near!(station[key], setting, 1e-6);
        }
    }
}

#[test]
fn capacities_are_those_of_chelyabinsk_7_and_8_2() {
    // The project adds 0.1 MPa for the atmosphere, which moves its figures by under 0.01 %.
    let stations = "station,inlet_pressure_mpa_gauge,outlet_pressure_pa,load_m3h\n\
                    A,0.2965,2700,163.6\nB,0.2976,3300,18.11\nC,0.2965,2700,230";
    let case = Scratch::new().case("own", GAS, &[("stations", stations)]).solve("own", "");
    assert_near!(case["equipment"][0]["regulator"]["capacity_m3h"], 297.375, 0.15);
    assert_near!(case["equipment"][0]["regulator"]["loading_percent"], 55.0, 0.05);
    assert_near!(case["equipment"][1]["regulator"]["capacity_m3h"], 42.742, 0.1);
    assert_near!(case["equipment"][1]["filter"]["capacity_m3h"], 204.53, 0.1);
    assert_near!(case["equipment"][2]["filter"]["capacity_m3h"], 607.75, 0.1);
}

#[test]
fn a_load_outside_every_window_is_warned_of_until_the_catalogue_is_extended() {
    let scratch = Scratch::new();
    let stations = "station,inlet_pressure_mpa_gauge,outlet_pressure_pa,load_m3h\nA,0.3,3000,500";
    scratch.case("own", GAS, &[("stations", stations)]).run("own", "").exits(0).says(&["catalogue", "500"]);
    assert!(scratch.json("own")["equipment"][0]["regulator"].is_null());
    scratch.write(
        "own/equipment.csv",
        "kind,model,inlet_pressure_mpa_gauge,capacity_m3h\nregulator,Mine,0.3,1000",
    );
    let regulator = &scratch.solve("own", "")["equipment"][0]["regulator"];
    assert_eq!(regulator["model"], "Mine");
    assert_near!(regulator["loading_percent"], 50.0, 1e-6);
}
