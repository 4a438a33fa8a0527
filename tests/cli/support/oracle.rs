//! SP 42-101 written a second time, plainly, sharing no code with the program.

use std::collections::HashMap;

use serde_json::Value;

use super::{Number, items, pressures, text};

pub const VISCOSITY: f64 = 14.3e-6;

pub fn roughness_cm(material: &str) -> f64 {
    match material {
        "steel" => 0.01,
        "steel_used" => 0.1,
        _ => 0.0007,
    }
}

pub fn lambda(re: f64, relative_roughness: f64) -> f64 {
    match () {
        () if re <= 2000.0 => 64.0 / re,
        () if re <= 4000.0 => 0.0025 * re.powf(0.333),
        () if re * relative_roughness >= 23.0 => 0.11 * (relative_roughness + 68.0 / re).powf(0.25),
        () if re <= 1e5 => 0.3164 / re.powf(0.25),
        () => (1.82 * re.log10() - 1.64).powi(-2),
    }
}

/// λ with the straight line across ±1 % of each boundary, or across half of a fall of over 3 %.
pub fn blended_lambda(re: f64, relative_roughness: f64) -> f64 {
    let rough = 23.0 / relative_roughness;
    let boundaries =
        [Some(2000.0), Some(4000.0), (rough > 1e5).then_some(1e5), (rough > 4000.0).then_some(rough)];
    let width = |boundary: f64| {
        let fall = lambda(boundary * (1.0 - 1e-12), relative_roughness)
            / lambda(boundary * (1.0 + 1e-12), relative_roughness)
            - 1.0;
        if fall > 0.03 { fall / 2.0 } else { 0.01 }
    };
    match boundaries
        .into_iter()
        .flatten()
        .find(|&boundary| (re / boundary - 1.0).abs() < 0.5 && (re / boundary - 1.0).abs() < width(boundary))
    {
        None => lambda(re, relative_roughness),
        Some(boundary) => {
            let width = width(boundary);
            let [low, high] =
                [1.0 - width, 1.0 + width].map(|share| lambda(share * boundary, relative_roughness));
            low + (high - low) * (re / boundary - 1.0 + width) / (2.0 * width)
        }
    }
}

#[derive(Clone, Copy)]
pub struct Pipe {
    /// 626.1 for Pa, 1.2687e-4 for MPa².
    pub constant: f64,
    pub density: f64,
    pub bore_cm: f64,
    pub roughness_cm: f64,
    pub design_length_m: f64,
}

impl Pipe {
    /// New steel at low pressure, with the default gas and local losses.
    pub fn steel(bore_mm: f64, length_m: f64) -> Self {
        Self {
            constant: 626.1,
            density: 0.73,
            bore_cm: bore_mm / 10.0,
            roughness_cm: 0.01,
            design_length_m: 1.1 * length_m,
        }
    }

    pub fn drop(&self, flow: f64) -> f64 {
        if flow <= 0.0 {
            return 0.0;
        }
        let lambda =
            blended_lambda(0.0354 * flow / (self.bore_cm * VISCOSITY), self.roughness_cm / self.bore_cm);
        self.constant * lambda * flow * flow * self.density * self.design_length_m / self.bore_cm.powi(5)
    }

    /// The drops from the `from` end and from the `to` end to the section's lowest point.
    pub fn drops(&self, path: f64, inflow: f64, alpha: f64) -> [f64; 2] {
        match () {
            () if inflow >= path => [self.drop(inflow - path + alpha * path), 0.0],
            () if inflow <= 0.0 => [0.0, self.drop(alpha * path - inflow)],
            () => [inflow, path - inflow].map(|flow| self.drop(alpha * flow) * flow / path),
        }
    }
}

/// Checks both of Kirchhoff's laws and every drop of a level of a case's JSON, and returns its
/// lowest pressure. `loads` and `heights` are by node.
#[track_caller]
pub fn check_laws(
    case: &Value,
    level: &str,
    loads: &HashMap<String, f64>,
    heights: &HashMap<String, f64>,
) -> f64 {
    let (network, is_low, name) = (&case[level], level == "low", &case["case"]);
    let (density, pressure) = (case["gas"]["density_kg_m3"].num(), pressures(network));
    let alpha = case["parameters"]["low.path_factor"].as_f64().unwrap_or(0.5);
    let lift = |node: &str| 9.81 * (1.293 - density) * heights.get(node).unwrap_or(&0.0);
    let potential = |node: &str| if is_low { pressure[node] - lift(node) } else { pressure[node].powi(2) };
    let mut excess: HashMap<&str, f64> =
        pressure.keys().map(|&node| (node, -loads.get(node).unwrap_or(&0.0))).collect();
    let mut lowest = pressure.values().copied().fold(f64::MAX, f64::min);
    for section in items(&network["sections"]) {
        let (from, to) = (text(&section["from"]), text(&section["to"]));
        let (inflow, path) = (section["inflow_m3h"].num(), section["path_flow_m3h"].num());
        let pipe = Pipe {
            constant: if is_low { 626.1 } else { 1.2687e-4 },
            density,
            bore_cm: section["inner_diameter_mm"].num() / 10.0,
            roughness_cm: roughness_cm(text(&section["material"])),
            design_length_m: case["parameters"][format!("{level}.local_loss_factor")].num()
                * section["length_m"].num(),
        };
        let [forward, backward] = pipe.drops(path, inflow, alpha);
        assert_near!(
            potential(from) - potential(to),
            forward - backward,
            if is_low { 1e-4 } else { 1e-8 },
            "{name} {from}-{to}"
        );
        if inflow > 0.0 && inflow < path {
            lowest =
                lowest.min(potential(from) - forward + lift(from) + (lift(to) - lift(from)) * inflow / path);
        }
        *excess.get_mut(from).unwrap() -= inflow;
        *excess.get_mut(to).unwrap() += inflow - path;
    }
    for source in items(&network["sources"]) {
        *excess.get_mut(text(&source["node"])).unwrap() += source["supply_m3h"].num();
    }
    excess.iter().for_each(|(node, excess)| assert_near!(*excess, 0.0, 1e-4, "{name} node {node}"));
    assert_near!(
        network[if is_low { "min_pressure_pa" } else { "min_pressure_mpa_abs" }],
        lowest,
        1e-4,
        "{name}"
    );
    lowest
}

/// Outer diameter and wall of the built-in steel pipes.
pub const STEEL: [(f64, f64); 15] = [
    (57., 3.),
    (76., 3.),
    (89., 3.),
    (108., 4.),
    (133., 4.),
    (159., 4.5),
    (219., 6.),
    (273., 7.),
    (325., 8.),
    (377., 9.),
    (426., 9.),
    (530., 7.),
    (630., 7.),
    (720., 8.),
    (820., 8.),
];

pub fn steel_kg_m((outer, wall): (f64, f64)) -> f64 {
    std::f64::consts::PI * (outer - wall) * wall * 7850e-6
}
