//! The Voronezh guide's Lobachev–Cross balancing by hand (steps 1 to 7 under 2.1.6).
//!
//! It starts from the preliminary design flows in the final pipes, and rescales each drop by the
//! power 1.75 (2.18). Its step 3 leaves the sections shared with a balanced ring unchanged, which
//! unbalances nodes. That is followed here, and the imbalance is reported.

use super::{
    Network,
    plan::Plan,
    rings::{Residual, Ring, Side},
};
use crate::{gas::Gas, hydraulics::Pipe};

/// Nobody balances more rings than this by hand.
pub const MAX_RINGS: usize = 100;
pub const POWER: f64 = 1.75;

/// A section's design flow and drop, signed.
#[derive(Clone, Copy, Debug)]
pub struct Flow {
    pub flow_m3h: f64,
    pub drop_pa: f64,
}

impl Flow {
    pub fn clockwise(self, side: Side) -> Self {
        Self { flow_m3h: side.sign() * self.flow_m3h, drop_pa: side.sign() * self.drop_pa }
    }

    /// |ΔP/Q|, which tends to zero with the flow.
    pub fn ratio(&self) -> f64 {
        if self.flow_m3h == 0.0 { 0.0 } else { (self.drop_pa / self.flow_m3h).abs() }
    }
}

/// One ring's correction.
#[derive(Debug)]
pub struct Step {
    pub ring: usize,
    /// Why it was this ring: the ΔQ of each that was not balanced.
    pub corrections_m3h: Vec<(usize, f64)>,
    /// ΔQ (2.16), taken from the clockwise flows.
    pub correction_m3h: f64,
    /// Sparing the shared sections got nowhere, so every section was corrected.
    pub whole: bool,
    /// Clockwise, for each side of the ring: before, after, and whether it was spared.
    pub sides: Vec<(Flow, Flow, bool)>,
    pub before: Residual,
    /// Of every ring.
    pub after: Vec<Residual>,
}

#[derive(Debug)]
pub struct HandBalancing {
    /// From `from` to `to`, for each section.
    pub first_flows: Vec<Flow>,
    pub first_residuals: Vec<Residual>,
    pub steps: Vec<Step>,
    pub flows: Vec<Flow>,
    pub residuals: Vec<Residual>,
    /// The gas that arrives at a node and does not leave it, where there is any.
    pub node_imbalance_m3h: Vec<(usize, f64)>,
}

struct Sheet<'a> {
    rings: &'a [Ring],
    /// a in ΔP = a·Q^1.75 (2.12).
    resistance: Vec<f64>,
    flows: Vec<Flow>,
}

impl Sheet<'_> {
    fn clockwise(&self, side: Side) -> Flow {
        self.flows[side.section].clockwise(side)
    }

    fn residual(&self, ring: usize) -> Residual {
        Residual::of(self.rings[ring].sides.iter().map(|&side| self.clockwise(side).drop_pa), 1e-6)
    }

    fn residuals(&self) -> Vec<Residual> {
        (0..self.rings.len()).map(|ring| self.residual(ring)).collect()
    }

    /// ΔQ = ΣΔP / (1.75·Σ|ΔP/Q|), the second sum over the sections that will change (2.16).
    fn correction(&self, ring: usize, spared: &[bool]) -> Option<f64> {
        let changed = self.rings[ring].sides.iter().filter(|side| !spared[side.section]);
        let sum: f64 = changed.map(|&side| self.clockwise(side).ratio()).sum();
        (sum > 0.0).then(|| self.residual(ring).drop / (POWER * sum))
    }

    /// The ring's sides after (2.17) and (2.18).
    fn corrected(&self, ring: usize, correction_m3h: f64, spared: &[bool]) -> Vec<(Flow, Flow, bool)> {
        let sides = self.rings[ring].sides.iter().map(|&side| {
            let before = self.clockwise(side);
            let flow_m3h = before.flow_m3h - correction_m3h;
            let drop_pa = (self.resistance[side.section] * flow_m3h.abs().powf(POWER)).copysign(flow_m3h);
            let spared = spared[side.section];
            (before, if spared { before } else { Flow { flow_m3h, drop_pa } }, spared)
        });
        sides.collect()
    }

    /// Corrects the unbalanced ring with the largest ΔQ, if there is one.
    fn step(&mut self, may_spare: bool) -> Option<Step> {
        let residuals = self.residuals();
        let none = vec![false; self.flows.len()];
        let mut spared = none.clone();
        for (ring, _) in self.rings.iter().zip(&residuals).filter(|(_, r)| may_spare && r.is_balanced()) {
            ring.sides.iter().for_each(|side| spared[side.section] = true);
        }
        let options =
            (0..self.rings.len()).filter(|&ring| !residuals[ring].is_balanced()).filter_map(|ring| {
                let helps = |correction: &f64| {
                    let drops =
                        self.corrected(ring, *correction, &spared).into_iter().map(|side| side.1.drop_pa);
                    drops.sum::<f64>().abs() < residuals[ring].drop.abs()
                };
                match self.correction(ring, &spared).filter(helps) {
                    Some(correction) => Some((ring, correction, !may_spare)),
                    None => Some((ring, self.correction(ring, &none)?, true)),
                }
            });
        let options: Vec<_> = options.collect();
        let &(ring, correction_m3h, whole) =
            options.iter().rev().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
        let sides = self.corrected(ring, correction_m3h, if whole { &none } else { &spared });
        for (&side, (_, after, _)) in self.rings[ring].sides.iter().zip(&sides) {
            self.flows[side.section] = after.clockwise(side);
        }
        let corrections_m3h = options.iter().map(|&(ring, correction, _)| (ring, correction)).collect();
        let (before, after) = (residuals[ring], self.residuals());
        Some(Step { ring, corrections_m3h, correction_m3h, whole, sides, before, after })
    }
}

pub fn balance_by_hand(
    network: &Network,
    gas: &Gas,
    plan: &Plan,
    pipes: &[Pipe],
    rings: &[Ring],
) -> HandBalancing {
    let mut sheet = Sheet { rings, resistance: vec![], flows: vec![] };
    for (section, pipe) in pipes.iter().enumerate() {
        let stretch = plan.stretch(network, gas, section, pipe);
        // A section at rest has no drop to rescale, so its law is taken at Re 10 000.
        let law = network.law(gas, section, pipe);
        let flow_m3h = if stretch.design_m3h > 0.0 { stretch.design_m3h } else { 1e4 / law.reynolds(1.0) };
        sheet.resistance.push(law.loss(flow_m3h).drop / flow_m3h.powf(POWER));
        sheet.flows.push(Flow {
            flow_m3h: stretch.sign() * stretch.design_m3h,
            drop_pa: stretch.sign() * stretch.drop,
        });
    }
    let (first_flows, first_residuals) = (sheet.flows.clone(), sheet.residuals());
    // Whole-ring corrections always converge, so they finish what sparing has not.
    let patience = 10 * rings.len();
    let steps = (0..3 * patience).map_while(|count| sheet.step(count < patience)).collect();
    let mut imbalance = vec![0.0; network.nodes.len()];
    for ((section, first), last) in network.sections.iter().zip(&first_flows).zip(&sheet.flows) {
        imbalance[section.to] += last.flow_m3h - first.flow_m3h;
        imbalance[section.from] -= last.flow_m3h - first.flow_m3h;
    }
    let unbalanced = |&(node, flow): &(usize, f64)| flow.abs() > 1e-6 && !network.is_source(node);
    let node_imbalance_m3h = imbalance.into_iter().enumerate().filter(unbalanced).collect();
    let residuals = sheet.residuals();
    HandBalancing { first_flows, first_residuals, steps, flows: sheet.flows, residuals, node_imbalance_m3h }
}
