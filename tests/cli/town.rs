//! Gas, demand, supply zones and unevenness, against the guides' worked values.

use serde_json::Value;

use crate::support::{Number, Scratch, codes, items, repository};

const GAS: &str = "gas.density_kg_m3=0.73 gas.heating_value_kj_m3=35800";

/// The demand of a town with these parameters and rows of consumers, and the case's warnings.
fn town(parameters: &str, consumers: &str) -> Value {
    let scratch = Scratch::new();
    scratch.case("town", &format!("{GAS} {parameters}"), &[("consumers", consumers)]).solve("town", "")
}

fn line(case: &Value, index: usize) -> &Value {
    &case["demand"]["consumers"][index]
}

#[test]
fn combustion_and_flammability_are_those_of_kazan_chapter_1() {
    let scratch = Scratch::new();
    scratch.case("gas", "method=kazan gas.field=1", &[]);
    let burnt = &scratch.solve("gas", "")["combustion"];
    for (key, value) in [
        ("theoretical_oxygen_m3_m3", 1.9994),
        ("theoretical_air_m3_m3", 9.521),
        ("dioxides_m3_m3", 1.0036),
        ("vapour_m3_m3", 1.9956),
        ("nitrogen_m3_m3", 8.2777),
        ("products_m3_m3", 11.477),
    ] {
        assert_near!(burnt[key], value, 1e-3, "{key}");
    }
    for (field, limits) in [(1, [4.979, 14.971, 5.007, 15.048]), (13, [3.848, 13.407, 4.018, 13.938])] {
        let burnt = &scratch.solve("gas", &format!("gas.field={field}"))["combustion"];
        for (key, limits) in ["limits_without_inerts", "limits"].into_iter().zip(limits.chunks(2)) {
            assert_near!(burnt[key]["lower_percent"], limits[0], 1e-3);
            assert_near!(burnt[key]["upper_percent"], limits[1], 1e-3);
        }
    }
}

#[test]
fn kazan_households_heating_and_hot_water_have_their_worked_values() {
    let parameters = "method=kazan town.population=30000 climate.region=Поволжский \
                      homes.central_share=0.4 homes.heater_share=0.3 homes.stove_only_share=0.3";
    let consumers =
        "consumer,floor_area_m2,served_share\nhouseholds,,\nheating,200000,\nhot_water,,0.333333333333";
    let case = town(parameters, consumers);
    assert_near!(line(&case, 0)["annual_m3"], 5_396_648.0, 1.0);
    assert_near!(line(&case, 0)["peak_hours"], 2400.0, 1e-9);
    assert_near!(line(&case, 1)["annual_m3"], 14_309_070.0, 1400.0);
    assert_near!(line(&case, 1)["peak_hours"], 4968.0, 1e-9);
    assert_near!(line(&case, 2)["annual_m3"], 3_173_933.0, 1.0);
    let peak = town(&format!("{parameters} heating.peak=true"), consumers);
    assert_near!(line(&peak, 1)["peak_hours"], 2450.0, 0.5);
    // At the design temperature the load is 1.35·q·A/(η·Qн), whatever the season.
    assert_near!(line(&peak, 1)["peak_m3h"], 1.35 * 0.6196 * 2e5 / (0.8 * 35.8), 0.01);
    assert_near!(line(&peak, 2)["peak_m3h"].num() / line(&case, 2)["peak_m3h"].num(), 1.21, 0.005);
    assert!(codes(&case["warnings"]).len() > codes(&peak["warnings"]).len());
}

#[test]
fn kharkiv_section_2_has_its_worked_values() {
    let gas = format!("method=kharkiv gas.density_kg_m3=0.73 gas.heating_value_kj_m3={}", 8500.0 * 4.1868);
    let scratch = Scratch::new();
    let consumers = "consumer,power_kw\nhouseholds,\nbath,\nlaundry,\nbakery,\nheat_source,40000";
    scratch.case("town", &gas, &[("consumers", consumers)]);
    let small = scratch.solve("town", "town.population=5000");
    assert_near!(line(&small, 0)["annual_m3"], 376_471.0, 1.0);
    assert_near!(line(&small, 0)["peak_m3h"], 179.27, 0.01);
    let heaters = scratch.solve("town", "town.population=5000 homes.heater_share=1");
    assert_near!(line(&heaters, 0)["annual_m3"], 747_059.0, 1.0);
    let large = scratch.solve("town", "town.population=20000");
    for (index, annual) in [(1, 1_016_471.0), (2, 564_706.0), (3, 216_424.0)] {
        assert_near!(line(&large, index)["annual_m3"], annual, 1.0);
    }
    assert_near!(line(&large, 4)["peak_m3h"], 4772.7, 0.1);
}

#[test]
fn voronezh_consumers_follow_its_formulas_and_grow_by_its_factor() {
    let parameters = "town.population=10000 climate.design_c=-26 climate.ventilation_c=-14 climate.mean_c=-3 \
                      climate.season_days=200";
    let consumers = "consumer,floor_area_m2,norm_mj,plant,steam_t_h,annual_heat_gj,peak_hours,count,flow_m3h\n\
                     local_heating,50000,0.6,,,,,,\nheating,100000,0.6,chp,,,,,\nsteam,,2700,,10,,,,\n\
                     industry,,,,,358000,5000,,\nstove,,,,,,,20,1.2\nboiler,,,,,,,20,2";
    let case = town(parameters, consumers);
    let (share, vented) = (23.0 / 46.0, 23.0 / 34.0);
    let hours = 24.0 * 200.0 * share;
    let central = (24.0 * 1.25 * share + 16.0 * 0.25 * 0.4 * vented) * 0.6 * 1e5 * 200.0 / (0.8 * 35.8);
    // SP 42-101 table 5 gives 0.235 for 20 four-burner stoves.
    let peaks = [
        0.6 * 5e4 / (0.75 * 35.8),
        2.0 * central / hours,
        10.0 * 2700.0 / (0.85 * 35.8),
        2000.0,
        20.0 * 0.235 * 1.2,
        20.0 * 0.85 * 2.0,
    ];
    for (index, peak) in peaks.into_iter().enumerate() {
        assert_near!(line(&case, index)["peak_m3h"], peak, 1e-6, "row {index}");
    }
    assert_near!(case["demand"]["low_design_m3h"], 1.3 * (peaks[0] + peaks[4] + peaks[5]), 1e-6);
    assert_near!(case["demand"]["medium_design_m3h"], 1.3 * peaks.iter().sum::<f64>(), 1e-6);
}

#[test]
fn a_section_between_two_blocks_takes_from_both() {
    let scratch = Scratch::new();
    let network = "from,to,length_m\n1,2,100\n2,3,200\n3,4,100\n4,1,200\n2,5,300\n5,6,200\n6,3,300";
    let blocks =
        "block,area_ha,density_per_ha,contour\nA,2,500,1-2; 2-3; 3-4; 4-1\nB,6,500,2-5; 5-6; 6-3; 3-2";
    let sheets = [("low_network", network), ("blocks", blocks)];
    scratch.case("plan", &format!("{GAS} method=kazan low.source=1"), &sheets);
    let case = scratch.solve("plan", "");
    // 4000 people with central hot water; appendix 3 gives 2050 and 2100 h for 3000 and 5000.
    let flow = 4000.0 * 4100.0 / 35.8 / 2075.0;
    let (a, b) = (0.25 * flow / 600.0, 0.75 * flow / 1000.0);
    let expected = [100.0 * a, 200.0 * (a + b), 100.0 * a, 200.0 * a, 300.0 * b, 200.0 * b, 300.0 * b];
    for (section, expected) in items(&case["low"]["sections"]).iter().zip(expected) {
        assert_near!(section["path_flow_m3h"], expected, 1e-6);
    }
    assert_near!(case["demand"]["station_radius_m"], (8e4 / std::f64::consts::PI).sqrt(), 1e-9);
}

#[test]
fn the_kazan_district_flows_on_to_both_networks_and_stores_11_8_percent() {
    let scratch = Scratch::new();
    scratch.gazset(&["run", &repository("samples/kazan"), "--format", "xlsx,json", "--lang", "en"]).exits(0);
    let case = scratch.json("district");
    let (demand, uneven) = (&case["demand"], &case["unevenness"]);
    assert_near!(uneven["daily_storage_percent"], 11.8, 1e-3);
    assert_near!(uneven["surplus_percent"][6], 10.067, 1e-3);
    assert_near!(uneven["surplus_percent"][21], -1.733, 1e-3);
    // The months make up the year, and what is stored in summer is drawn in winter.
    let months: Vec<f64> = items(&uneven["monthly_m3"]).iter().map(Number::num).collect();
    assert_near!(months.iter().sum::<f64>(), demand["annual_m3"].num(), 1e-3);
    let stored: f64 = months.iter().map(|month| (demand["annual_m3"].num() / 12.0 - month).max(0.0)).sum();
    assert_near!(uneven["seasonal_storage_m3"], stored, 1e-3);
    let path: f64 =
        items(&case["low"]["sections"]).iter().map(|section| section["path_flow_m3h"].num()).sum();
    assert_near!(path, demand["low_design_m3h"].num(), 1e-6);
    assert_near!(case["medium"]["sections"][0]["design_flow_m3h"], demand["peak_m3h"].num(), 1e-6);
    assert_eq!(demand["station_count"], 2.0);
    for (chart, kind) in [(1, "barChart"), (2, "lineChart")] {
        assert!(scratch.part("results/district.xlsx", &format!("xl/charts/chart{chart}.xml")).contains(kind));
    }
    let cottages = scratch.json("cottages");
    assert_near!(cottages["demand"]["population"], 1400.0, 1e-9);
    assert_near!(cottages["demand"]["peak_m3h"], 400.0 * (1.2 + 0.85 * 24.0 * 3.6 / (0.92 * 35.798)), 0.05);
}

#[test]
fn a_users_profile_replaces_the_built_in_one() {
    let hours: String =
        (0..24).map(|hour| format!("hourly,{hour},{}\n", if hour < 10 { 10 } else { 0 })).collect();
    let scratch = Scratch::new();
    let profiles = format!("profile,period,percent\n{hours}");
    scratch.case("town", &format!("{GAS} town.population=5000"), &[("profiles", &profiles)]);
    assert_near!(scratch.solve("town", "")["unevenness"]["daily_storage_percent"], 100.0 * 14.0 / 24.0, 1e-9);
}

#[test]
fn a_value_beyond_a_table_or_in_an_unused_column_is_warned_of() {
    let scratch = Scratch::new();
    scratch.case(
        "town",
        &format!("{GAS} town.population=300"),
        &[("consumers", "consumer,steam_t_h\nbath,5")],
    );
    scratch.run("town", "").exits(0).says(&["300", "1000", "cell B2", "Steam output"]);
}

#[test]
fn bad_town_input_names_its_cell_and_the_nearest_names() {
    let line = ("medium_network", "from,to,length_m\nГРС,Котельная,100");
    let medium = "medium.start_pressure_mpa_abs=0.4 medium.min_pressure_mpa_abs=0.3 town.population=9000";
    for (parameters, consumers, says) in [
        ("homes.central_share=0.5 homes.heater_share=0.4", "consumer\nhouseholds", &["cell B8", "0.9"][..]),
        ("climate.region=Поволжкий", "consumer\nheating", &["cell B7", "Поволжский"]),
        ("", "consumer\nlaundy", &["consumers.csv, cell A2", "laundr"]),
        ("", "consumer,node\nbath,Котельня", &["consumers.csv, cell B2", "Котельная"]),
        ("", "consumer,industry,daily_m3\nindustry,Химичская,100", &["cell B2", "Химическая"]),
        ("", "consumer\nheating", &["climate.design_c"]),
    ] {
        let scratch = Scratch::new();
        scratch.case("town", &format!("{GAS} {medium} {parameters}"), &[line, ("consumers", consumers)]);
        scratch.run("town", "").exits(1).says(says);
    }
}

#[test]
fn a_list_of_blocks_on_an_unnamed_sheet_is_no_town_until_it_has_people() {
    let scratch = Scratch::new();
    for (blocks, people) in [
        ("Квартал|Площадь, га\n1|5\n2|7", Value::Null),
        ("Квартал|Площадь, га|Плотность\n1|5|200\n2|7|200", 2400.0.into()),
    ] {
        scratch.write(
            "old.xlsx",
            crate::support::workbook(&[
                ("СНД", "Нач уч|Кон уч|L, м|Путевой расход\nГРП|2|100|40\n2|3|100|"),
                ("Лист2", blocks),
            ]),
        );
        assert_eq!(scratch.solve("old.xlsx", "")["demand"]["population"], people);
    }
}
