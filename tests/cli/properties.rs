//! Laws that hold on any network, tried on seeded random ones.

use std::collections::HashMap;

use fastrand::Rng;

use crate::support::{Number, Scratch, items, oracle::check_laws, pressures, text};

struct Random {
    /// From, to, length and offtake.
    sections: Vec<(usize, usize, u32, f64)>,
    loads: HashMap<String, f64>,
    heights: HashMap<String, f64>,
    total: f64,
}

/// From a trickle, where every pipe is laminar, to a town. Some parts carry nothing at all.
fn random(rng: &mut Rng, with_heights: bool) -> Random {
    let count = rng.usize(2..30);
    let mut ends: Vec<_> = (1..count).map(|node| (rng.usize(node.saturating_sub(4)..node), node)).collect();
    ends.extend(
        (0..rng.usize(..8)).map(|_| rng.usize(1..count)).map(|node| (node, node / 2)).collect::<Vec<_>>(),
    );
    let mut sections: Vec<_> = ends
        .into_iter()
        .map(|(a, b)| (a, b, rng.u32(2..700), [0.0, 0.5, 1.0, 1.0][rng.usize(..4)]))
        .collect();
    sections[0].3 = 1.0;
    let total = 10_f64.powf(0.5 + 3.0 * rng.f64()).round();
    let loads = (0..count)
        .map(|node| {
            (format!("n{node}"), if rng.u8(..4) == 0 { (rng.f64() * total / 10.0).round() } else { 0.0 })
        })
        .collect();
    let heights = (0..count)
        .map(|node| (format!("n{node}"), if with_heights { 100.0 + f64::from(rng.u8(..25)) } else { 0.0 }))
        .collect();
    Random { sections, loads, heights, total }
}

/// One input whose variants are these networks. `pipe` gives a section's pipe, if it has one.
fn write(scratch: &Scratch, level: &str, networks: &[Random], pipe: impl Fn(usize, usize) -> String) {
    let mut sheets = [
        "variant,from,to,length_m,offtake,pipe\n",
        "variant,node,load_m3h,elevation_m\n",
        "variant,key,value\n",
    ]
    .map(String::from);
    for (variant, network) in networks.iter().enumerate() {
        for (index, (from, to, length, offtake)) in network.sections.iter().enumerate() {
            sheets[0] += &format!("{variant},n{from},n{to},{length},{offtake},{}\n", pipe(variant, index));
        }
        sheets[1].extend(
            network
                .loads
                .iter()
                .map(|(node, load)| format!("{variant},{node},{load},{}\n", network.heights[node])),
        );
        sheets[2] +=
            &format!("{variant},{level}.source,n0\n{variant},low.total_flow_m3h,{}\n", network.total);
    }
    for (name, text) in
        [format!("{level}_network"), format!("{level}_nodes"), "parameters".into()].iter().zip(sheets)
    {
        scratch.write(&format!("net/{name}.csv"), text);
    }
}

#[test]
fn sized_low_pressure_networks_keep_both_laws_and_the_limit() {
    for (seed, material) in (1..).zip(["steel", "steel_used", "pe_sdr11", "pe_sdr17_6"]) {
        let (scratch, rng) = (Scratch::new(), &mut Rng::with_seed(seed));
        let networks: Vec<_> = (0..80).map(|index| random(rng, index % 2 == 0)).collect();
        write(&scratch, "low", &networks, |_, _| String::new());
        let alpha = if seed % 2 == 0 { 0.55 } else { 0.5 };
        scratch
            .run(
                "net",
                &format!("low.material={material} low.min_inner_diameter_mm=15 low.path_factor={alpha}"),
            )
            .exits(0);
        for (variant, network) in networks.iter().enumerate() {
            let case = scratch.json(&format!("net-{variant:02}"));
            assert!(
                check_laws(&case, "low", &network.loads, &network.heights) >= 1800.0 - 1e-4,
                "{material} {variant}"
            );
            for ring in items(&case["low"]["rings"]) {
                assert_near!(ring["residual_percent"], 0.0, 0.01, "{material} {variant}");
            }
            let sections = items(&case["low"]["sections"]);
            assert_near!(
                sections.iter().map(|section| section["path_flow_m3h"].num()).sum::<f64>(),
                network.total,
                1e-6
            );
            assert!(
                sections.iter().all(|section| section["preliminary"]["target_gradient_pa_m"].num() > 0.0)
            );
        }
    }
}

#[test]
fn sized_medium_pressure_networks_keep_both_laws_and_the_limit() {
    for (seed, material) in (11..).zip(["steel", "pe_sdr11"]) {
        let (scratch, rng) = (Scratch::new(), &mut Rng::with_seed(seed));
        let mut networks: Vec<_> = (0..80).map(|_| random(rng, false)).collect();
        networks.iter_mut().flat_map(|network| network.loads.values_mut()).for_each(|load| *load *= 5.0);
        write(&scratch, "medium", &networks, |_, _| String::new());
        let settings = format!(
            "medium.material={material} medium.start_pressure_mpa_abs=0.4 medium.min_pressure_mpa_abs=0.3"
        );
        scratch.run("net", &settings).exits(0);
        for (variant, network) in networks.iter().enumerate() {
            assert!(
                check_laws(
                    &scratch.json(&format!("net-{variant:02}")),
                    "medium",
                    &network.loads,
                    &network.heights
                ) >= 0.3 - 1e-8
            );
        }
    }
}

#[test]
fn with_given_pipes_row_order_and_swapped_ends_change_no_pressure() {
    let rng = &mut Rng::with_seed(21);
    let mut networks: Vec<_> = (0..60).map(|_| random(rng, true)).collect();
    let (sized, shuffled) = (Scratch::new(), Scratch::new());
    write(&sized, "low", &networks, |_, _| String::new());
    sized.run("net", "").exits(0);
    let first: Vec<_> = (0..networks.len()).map(|variant| sized.json(&format!("net-{variant:02}"))).collect();
    let mut orders = vec![];
    for network in &mut networks {
        let mut order: Vec<usize> = (0..network.sections.len()).collect();
        rng.shuffle(&mut order);
        let rows = order.iter().map(|&index| network.sections[index]);
        network.sections = rows
            .map(
                |(a, b, length, offtake)| {
                    if rng.bool() { (a, b, length, offtake) } else { (b, a, length, offtake) }
                },
            )
            .collect();
        orders.push(order);
    }
    write(&shuffled, "low", &networks, |variant, index| {
        text(&first[variant]["low"]["sections"][orders[variant][index]]["pipe"]).into()
    });
    shuffled.run("net", "").exits(0);
    for (variant, first) in first.iter().enumerate() {
        let second = shuffled.json(&format!("net-{variant:02}"));
        for (node, pressure) in pressures(&first["low"]) {
            assert_near!(pressures(&second["low"])[node], pressure, 1e-4, "{variant} {node}");
        }
    }
}

#[test]
fn every_option_at_once_gives_a_report_or_a_reason() {
    let (scratch, rng) = (Scratch::new(), &mut Rng::with_seed(31));
    let networks: Vec<_> = (0..12).map(|_| random(rng, true)).collect();
    write(&scratch, "low", &networks, |variant, index| {
        if (variant + index) % 7 == 0 { "108x4".into() } else { String::new() }
    });
    for settings in [
        ["low.outages=all", "low.friction=colebrook", "low.balancing=guide"],
        ["low.sizing=optimal", "low.friction=dbn", "low.path_factor=ksenych"],
    ] {
        let mut args = vec!["run", "net", "--format", "xlsx,csv,json"];
        settings.iter().for_each(|setting| args.extend(["--set", setting]));
        scratch.gazset(&args);
        let summary = scratch.summary();
        assert!(summary.iter().filter(|row| row["status"] != "failed").count() >= 8);
        assert!(
            summary
                .iter()
                .all(|row| row["status"] != "failed" || row["codes"].starts_with("pressure_runs_out")),
            "{summary:?}"
        );
    }
}
