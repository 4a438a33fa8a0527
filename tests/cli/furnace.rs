//! Furnace balances. The Kazan guide has no example, so each term is worked out here by hand.

use serde_json::Value;

use crate::support::{Number, Scratch, items, repository};

const METHANE: (&str, &str) = ("gas", "component,percent\nCH4,100");

/// A furnace on methane, whose flue gas leaves at 300 °C with 1.5 times the air, and one term.
fn furnace(term: &str, values: &str) -> Value {
    let (keys, values): (Vec<_>, Vec<_>) =
        values.split(' ').map(|pair| pair.split_once('=').unwrap()).unzip();
    let terms = format!("furnace,term,{}\nF,{term},{}", keys.join(","), values.join(","));
    let furnaces = "furnace,flue_c,excess_air,flue_excess_air,air_c,fuel_c,co_percent,unburnt_percent\nF,300,1.2,1.5,200,100,0.5,1";
    let scratch = Scratch::new();
    let case = scratch
        .case(
            "kiln",
            "gas.heating_value_kj_m3=35800",
            &[METHANE, ("furnaces", furnaces), ("furnace_terms", &terms)],
        )
        .solve("kiln", "");
    assert_eq!(case["warnings"], serde_json::json!([]));
    case["furnaces"][0].clone()
}

#[test]
fn each_term_is_its_formula() {
    // Appendix 16 at 300 °C, for CO₂ and H₂O.
    let (dioxide, vapour) = (1.863 * 300.0, 1.542 * 300.0);
    let wall_outer = {
        let mut surface_c = 100.0_f64;
        let outer = |surface_c: f64| (9.5 + 0.07 * surface_c) * 1.4;
        (0..200).for_each(|_| surface_c = 20.0 + 980.0 / (1.0 + outer(surface_c) * 0.705));
        outer(surface_c)
    };
    // Methane's products at α = 1.2 and 1000 °C hold 1513.4 kJ/m³ by the errata.
    let (air, gas) = (1.293 * 273.0 / 293.0, 1.26 * 273.0 / 1273.0_f64);
    let leak = 0.1 * (0.5 * (air - gas) / gas).sqrt() * 273.0 / 1273.0 * 1513.4;
    for (term, values, kw) in [
        (
            "material",
            "product_kg_h=3600 feed_kg_h=3960 heat_capacity=fireclay cold_c=100 hot_c=1000",
            1122.0 - 1.1 * 83.7,
        ),
        (
            "transport",
            "product_kg_h=1800 heat_capacity=0.9 cold_c=20 hot_c=620 factor=0.7",
            0.7 * 0.5 * 0.9 * 600.0,
        ),
        (
            "convection",
            "product_kg_h=360 heat_capacity=1.3 cold_c=1250 hot_c=1350 factor=3",
            0.1 * 1.3 * 100.0 * 3.0,
        ),
        (
            "evaporation",
            "feed_kg_h=3600 content_percent=20 cold_c=10",
            0.25 * (2500.0 - 42.0 + 1.24 * vapour),
        ),
        ("reactions", "feed_kg_h=3600 content_percent=30 heat_kj_kg=1780", 534.0),
        (
            "decomposition",
            "feed_kg_h=3600 cao_percent=10 mgo_percent=2 al2o3_percent=20",
            0.051_06 * dioxide + 0.087 * vapour,
        ),
        (
            "decomposition",
            "feed_kg_h=3600 cao_percent=10 ignition_percent=12",
            0.04 * dioxide + 0.0124 * 4.14 * vapour,
        ),
        (
            "dust",
            "feed_kg_h=3600 content_percent=10 heat_capacity=1.06 ignition_percent=30 factor=0.5 cao_percent=40 returned_share=0.6 cold_c=50",
            0.085 * 1.06 * (300.0 - 0.6 * 50.0) + 0.04 * 29.64 * 40.0,
        ),
        (
            "walls",
            "area_m2=100 cold_c=20 hot_c=1000 layers=0.24/1.2;0.15/0.3 inner_transfer=200 outer_transfer=12.5",
            98.0 / 0.785,
        ),
        (
            "walls",
            "area_m2=100 cold_c=20 hot_c=1000 layers=0.7/1 inner_transfer=200 wind_m_s=2",
            98.0 / (0.705 + 1.0 / wall_outer),
        ),
        ("radiation", "area_m2=0.25 cold_c=20 hot_c=1000 factor=0.6 open_share=0.2", 4.478),
        ("leak_horizontal", "area_m2=0.1 height_m=0.5 cold_c=20 hot_c=1000", 2.74 * leak),
        ("leak_vertical", "area_m2=0.1 height_m=0.5 cold_c=20 hot_c=1000 open_share=0.5", 0.5 * 1.83 * leak),
        ("hot_air", "flow_m3h=7200 hot_c=400", 2.0 * 1.329 * 400.0),
    ] {
        assert_near!(furnace(term, values)["expense"][0]["kw"], kw, 3e-4 * kw, "{term}");
    }
}

#[test]
fn the_fuel_covers_the_terms_and_its_own_losses() {
    let own = furnace("other", "power_kw=1000");
    let flue = 300.0 * (1.863 + 2.0 * 1.542 + 0.79 * 1.5 * 9.52 * 1.307 + 0.21 * 0.5 * 9.52 * 1.356);
    let income = 35_800.0 + 1.2 * 9.52 * 1.308 * 200.0 + 1.642 * 100.0;
    let volume = 3.0 + 0.79 * 9.52 + 0.5 * 9.52;
    assert_near!(own["flue_gas_m3_m3"], volume, 1e-9);
    assert_near!(own["fuel_m3h"], 3.6e6 / (income - flue - 121.0 * 0.5 * volume - 358.0), 1e-9);
}

#[test]
fn the_tunnel_kiln_balances_and_loads_its_works() {
    let case = Scratch::new().solve(&repository("samples/kazan/district.xlsx"), "");
    let kiln = &case["furnaces"][0];
    let sum = |side: &str, key: &str| items(&kiln[side]).iter().map(|term| term[key].num()).sum::<f64>();
    assert_near!(sum("income", "kw"), sum("expense", "kw"), 1e-9);
    assert_near!(sum("expense", "percent"), 100.0, 1e-9);
    assert_eq!(items(&case["demand"]["consumers"]).last().unwrap()["peak_m3h"], kiln["fuel_m3h"]);
}

#[test]
fn a_furnace_that_cannot_balance_says_so() {
    for (furnaces, terms, says) in [
        ("F,1500,4", "F,other,100,,", &["cell B2", "no flow of fuel can balance"][..]),
        ("F,200,2", "F,other,0,,", &["no heat to supply"]),
        ("F,200,2", "G,other,10,,", &["cell A2", "“G”", "F"]),
        ("F,200,2", "F,radiation,,500,100", &["cell E2", "below the 500"]),
    ] {
        let (furnaces, terms) = (
            format!("furnace,flue_c,flue_excess_air\n{furnaces}"),
            format!("furnace,term,power_kw,cold_c,hot_c\n{terms}"),
        );
        Scratch::new()
            .case("bad", "", &[METHANE, ("furnaces", &furnaces), ("furnace_terms", &terms)])
            .run("bad", "")
            .exits(1)
            .says(says);
    }
}
