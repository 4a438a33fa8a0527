//! Path flow by supply zone (Kazan tables 4 and 5): a block's load spreads evenly over the
//! sections around it, so a section between two blocks takes from both.

use super::Town;
use crate::network::Network;

#[derive(Clone, Copy, Debug)]
pub struct Zone {
    pub block: usize,
    pub load_m3h: f64,
    pub contour_m: f64,
}

#[derive(Debug)]
pub struct Zones {
    /// The flow along streets over the people who draw it (6.3).
    pub per_person_m3h: f64,
    pub zones: Vec<Zone>,
}

/// Adds `flow_m3h` to the network's path flows. Blocks with a contour take their share by
/// population; what is left goes by `weights`, one for each section.
pub fn spread(town: &Town, flow_m3h: f64, weights: &[f64], network: &mut Network) -> Zones {
    let along_streets = || town.blocks.iter().enumerate().filter(|(_, block)| block.place.is_none());
    let people: f64 = along_streets().map(|(_, block)| block.population).sum();
    let per_person_m3h = if people > 0.0 { flow_m3h / people } else { 0.0 };
    let zones = along_streets().filter(|(_, block)| !block.contour.is_empty()).map(|(index, block)| {
        let contour_m = block.contour.iter().map(|&section| network.sections[section].length_m).sum();
        Zone { block: index, load_m3h: per_person_m3h * block.population, contour_m }
    });
    let zones: Vec<Zone> = zones.collect();
    for zone in &zones {
        for &section in &town.blocks[zone.block].contour {
            network.sections[section].path_m3h +=
                zone.load_m3h / zone.contour_m * network.sections[section].length_m;
        }
    }
    let (left_m3h, total) =
        (flow_m3h - zones.iter().map(|zone| zone.load_m3h).sum::<f64>(), weights.iter().sum::<f64>());
    if left_m3h > 1e-12 * flow_m3h && total > 0.0 {
        network
            .sections
            .iter_mut()
            .zip(weights)
            .for_each(|(section, weight)| section.path_m3h += left_m3h * weight / total);
    }
    Zones { per_person_m3h, zones }
}
