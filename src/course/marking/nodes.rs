//! The balance of a student's flows at the nodes, and which one flow is to blame where it fails.

use super::{known::Known, work::Work};
use crate::{
    network::rings::Side,
    text::{Arg, Message, marking, say},
};

/// So many nodes are looked at for the one that a slip was taken from.
pub const SEARCHED_NODES: usize = 300;

/// What one row says of its section's flow.
#[derive(Clone, Copy)]
pub struct Drawn {
    /// The way that gas runs.
    pub side: Side,
    /// The row has no sign, and its name may be the worksheet's own.
    pub may_turn: bool,
    pub is_part: bool,
    pub transit_m3h: Known,
    pub path_m3h: Known,
}

/// For each section, the gas that enters it at `from` and at `to`.
pub type Ends = Vec<[Known; 2]>;

#[derive(Clone)]
pub enum Standing {
    Sound,
    /// A flow beside it is missing.
    Open,
    /// The flow along its way should change by this much.
    Off(f64, Message),
}

/// All by section.
pub struct Balanced {
    pub forward: Vec<bool>,
    pub standing: Vec<Standing>,
    pub ends: Ends,
}

struct Nodes<'a> {
    work: &'a Work<'a>,
    /// The first whole row of each section, unless it is given in parts.
    rows: Vec<Option<Drawn>>,
    forward: Vec<bool>,
    ends: Ends,
    /// Before the rings were balanced.
    before: Option<&'a Ends>,
    /// By node, beyond the tolerance.
    allowance_m3h: Vec<f64>,
}

/// Only a section that `is_suspect` is blamed. With `before`, these flows are the result of balancing.
pub fn balance(
    work: &Work,
    drawn: &[Drawn],
    before: Option<&Ends>,
    is_suspect: impl Fn(usize) -> bool,
) -> Balanced {
    let mut nodes = Nodes::new(work, drawn, before);
    nodes.orient();
    if let Some(before) = before {
        nodes.allow_hand_balancing(before);
    }
    let ends = nodes.ends.clone();
    let standing = (0..ends.len()).map(|section| {
        let end = work.network.ends(section, nodes.forward[section])[1];
        if nodes.excess(end).is_whole() || work.network.is_source(end) {
            Standing::Sound
        } else {
            Standing::Open
        }
    });
    let mut standing: Vec<Standing> = standing.collect();
    // A node that may be out anyway says less about how far a flow is.
    let mut order: Vec<usize> = (0..work.network.nodes.len()).collect();
    order.sort_by(|&a, &b| nodes.allowance_m3h[a].total_cmp(&nodes.allowance_m3h[b]));
    for node in order {
        if let Some((section, off)) =
            nodes.blame(node, |own| is_suspect(own) && !matches!(standing[own], Standing::Off(..)))
        {
            standing[section] = off;
        }
    }
    Balanced { forward: nodes.forward, standing, ends }
}

impl<'a> Nodes<'a> {
    fn new(work: &'a Work, drawn: &[Drawn], before: Option<&'a Ends>) -> Self {
        // A dead end whose flow is not written carries what it must.
        let ends = work.network.sections.iter().enumerate().map(|(index, section)| {
            let inflow = if work.is_fixed[index] { work.key.sections[index].inflow_m3h } else { f64::NAN };
            [inflow, section.path_m3h - inflow].map(Known::exact)
        });
        let (count, forward) = (work.network.sections.len(), work.forward.clone());
        let allowance_m3h = vec![0.0; work.network.nodes.len()];
        let mut nodes =
            Self { work, rows: vec![None; count], forward, ends: ends.collect(), before, allowance_m3h };
        for row in drawn.iter().rev().filter(|row| !row.is_part && row.transit_m3h.value().is_some()) {
            let section = row.side.section;
            nodes.rows[section] = Some(*row);
            nodes.turn(
                section,
                if row.may_turn && work.is_fixed[section] {
                    work.key.plan.forward[section]
                } else {
                    row.side.forward
                },
            );
        }
        let mut is_split = vec![false; count];
        for row in drawn.iter().filter(|row| row.is_part) {
            let (section, near) = (row.side.section, usize::from(!row.side.forward));
            if !std::mem::replace(&mut is_split[section], true) {
                nodes.ends[section][1 - near] = work.path_m3h[section] - row.path_m3h;
            }
            (nodes.rows[section], nodes.ends[section][near]) = (None, row.path_m3h);
        }
        nodes
    }

    fn turn(&mut self, section: usize, forward: bool) {
        let Some(row) = self.rows[section] else { return };
        let [entering, leaving] = [row.transit_m3h + row.path_m3h, row.transit_m3h * -1.0];
        (self.forward[section], self.ends[section]) =
            (forward, if forward { [entering, leaving] } else { [leaving, entering] });
    }

    /// What enters each of the node's sections from it.
    fn entering(&self, ends: &Ends, node: usize) -> impl Iterator<Item = (usize, Known)> {
        let links = self.work.graph.links(node).iter();
        links.map(move |link| {
            (
                link.section,
                ends[link.section][usize::from(self.work.network.sections[link.section].to == node)],
            )
        })
    }

    fn excess_in(&self, ends: &Ends, node: usize) -> Known {
        Known::exact(-self.work.network.nodes[node].load_m3h)
            - self.entering(ends, node).map(|own| own.1).sum()
    }

    /// The gas that arrives and does not leave.
    fn excess(&self, node: usize) -> Known {
        self.excess_in(&self.ends, node)
    }

    /// The excess, if it is too large. An imbalance carried over from before the balancing is no new slip.
    fn fault(&self, node: usize) -> Option<f64> {
        let flows = self.work.graph.links(node).iter().flat_map(|link| self.ends[link.section]);
        let largest = flows.filter_map(Known::value).fold(0.0, |largest: f64, flow| largest.max(flow.abs()));
        let slack = self.work.laws.rules.node * largest + self.allowance_m3h[node] + 1e-6;
        let excess = self.excess(node);
        let added = self.before.map_or(Known::UNKNOWN, |before| excess - self.excess_in(before, node));
        let is_sound =
            self.work.network.is_source(node) || excess.admits(0.0, slack) || added.admits(0.0, slack);
        let least =
            [excess, added].into_iter().filter_map(Known::value).min_by(|a, b| a.abs().total_cmp(&b.abs()));
        least.filter(|_| !is_sound)
    }

    fn faults(&self, nodes: impl IntoIterator<Item = usize>) -> usize {
        nodes.into_iter().filter_map(|node| self.fault(node)).count()
    }

    /// Turns the rows that have no sign to the ways that balance the most nodes.
    fn orient(&mut self) {
        let (work, count) = (self.work, self.work.network.nodes.len());
        let is_free =
            |section: &usize| !work.is_fixed[*section] && self.rows[*section].is_some_and(|row| row.may_turn);
        let free: Vec<usize> = (0..self.rows.len()).filter(is_free).collect();
        let exact = work.key.sections.iter().map(|own| own.stretches.main().forward).collect();
        let starts = [self.forward.clone(), work.forward.clone(), exact];
        let mut try_ways = |ways: &Vec<bool>| {
            free.iter().for_each(|&section| self.turn(section, ways[section]));
            for &section in free.iter().chain(&free) {
                let ends = work.network.ends(section, true);
                let (faults, forward) = (self.faults(ends), self.forward[section]);
                self.turn(section, !forward);
                if self.faults(ends) >= faults || faults < 2 && self.faults(ends) > 0 {
                    self.turn(section, forward);
                }
            }
            self.faults(0..count)
        };
        let faults = starts.each_ref().map(&mut try_ways);
        try_ways(&starts[(0..3).min_by_key(|&start| faults[start]).unwrap_or(0)]);
    }

    /// The guide's step 3 corrects a ring but spares what it shares with a balanced one. So where
    /// rings part, a node may be out by their corrections. Each is judged by its own sections.
    fn allow_hand_balancing(&mut self, before: &Ends) {
        let (network, key) = (self.work.network, self.work.key);
        let mut ring_counts = vec![0; network.sections.len()];
        key.rings.iter().flat_map(|ring| &ring.sides).for_each(|side| ring_counts[side.section] += 1);
        let in_rings = |node: usize| {
            self.work.graph.links(node).iter().filter(|link| ring_counts[link.section] > 0).count()
        };
        let change =
            |side: &Side| Some(side.sign() * (self.ends[side.section][0] - before[side.section][0]).value()?);
        for ring in &key.rings {
            let mut changes: Vec<f64> =
                ring.sides.iter().filter(|side| ring_counts[side.section] == 1).filter_map(change).collect();
            if changes.is_empty() {
                changes.extend(ring.sides.iter().filter_map(change));
            }
            changes.sort_by(f64::total_cmp);
            let correction = changes.get(changes.len() / 2).map_or(0.0, |change| change.abs());
            ring.nodes(network)
                .filter(|&node| in_rings(node) > 2)
                .for_each(|node| self.allowance_m3h[node] += correction);
        }
        for &(node, flow_m3h) in key.hand.iter().flat_map(|hand| &hand.node_imbalance_m3h) {
            self.allowance_m3h[node] = self.allowance_m3h[node].max(flow_m3h.abs());
        }
        // It also moves design flows, which is not quite to move the flows at the ends unless α is 0.5.
        let skew = (2.0 * self.work.laws.equivalent(0.0, 1.0) - 1.0).abs();
        for (section, _) in network.sections.iter().zip(&ring_counts).filter(|own| *own.1 > 0) {
            [section.from, section.to]
                .iter()
                .for_each(|&node| self.allowance_m3h[node] += skew * section.path_m3h);
        }
    }

    fn shift(&mut self, section: usize, inflow_m3h: f64) {
        let [from, to] = self.ends[section];
        self.ends[section] = [from + Known::exact(inflow_m3h), to - Known::exact(inflow_m3h)];
    }

    /// A miscopied flow upsets both its ends, and mending it settles both. A slip that was carried on
    /// upstream upsets only the node that the section feeds.
    fn blame(&mut self, node: usize, is_suspect: impl Fn(usize) -> bool) -> Option<(usize, Standing)> {
        let (excess, work) = (self.fault(node)?, self.work);
        let mut best: Option<(_, usize, f64)> = None;
        for link in work.graph.links(node) {
            let section = link.section;
            if self.rows[section].is_none() || !is_suspect(section) {
                continue;
            }
            let ends_here = work.network.sections[section].to == node;
            let (change, was_off) =
                (if ends_here { -excess } else { excess }, self.fault(link.node).is_some());
            let apart = self.ends[section][0].value().unwrap_or(0.0) - work.key.sections[section].inflow_m3h;
            self.shift(section, change);
            let settles = self.fault(link.node).is_none() && self.excess(link.node).is_whole();
            self.shift(section, -change);
            let feeds = self.forward[section] == ends_here;
            let rank = (settles && was_off, settles, apart.abs() - (apart + change).abs(), feeds);
            if (settles || feeds) && best.is_none_or(|best| rank > best.0) {
                best = Some((rank, section, change));
            }
        }
        let ((_, settles, _, feeds), section, change) = best?;
        let name = &work.network.nodes[node].name;
        let slip = feeds.then(|| self.branch_slip(node, excess)).flatten();
        if settles {
            self.shift(section, change);
        }
        let why = slip.unwrap_or_else(|| {
            say!(
                if excess > 0.0 { marking::NODE_GAINS } else { marking::NODE_LOSES },
                name,
                Arg::Fixed(excess.abs(), 2)
            )
        });
        Some((section, Standing::Off(if self.forward[section] { change } else { -change }, why)))
    }

    /// Branches beyond the node that take just the excess were counted twice; one at it that takes
    /// just the lack was left out.
    fn branch_slip(&self, node: usize, excess_m3h: f64) -> Option<Message> {
        let (network, size) = (self.work.network, excess_m3h.abs());
        let (mut nodes, mut next, mut all, mut sides) = (vec![node], 0, vec![], vec![]);
        while let Some(&at) =
            nodes.get(next).filter(|_| next == 0 || excess_m3h > 0.0 && next < SEARCHED_NODES)
        {
            let leaving = self.entering(&self.ends, at).filter_map(|(section, flow)| {
                Some((
                    flow.value().filter(|flow| *flow > 0.0)?,
                    Side { section, forward: network.sections[section].from == at },
                ))
            });
            let mut leaving: Vec<(f64, Side)> = leaving.collect();
            leaving.sort_by(|a, b| b.0.total_cmp(&a.0));
            for end in leaving.iter().map(|(_, side)| network.ends(side.section, side.forward)[1]) {
                nodes.extend((!nodes.contains(&end)).then_some(end));
            }
            sides.extend(leaving.iter().skip(1).filter(|own| (0.1 * size..size).contains(&own.0)));
            all.extend(leaving);
            next += 1;
        }
        // Among many side branches, some would add up to anything.
        let subsets = (1..1_u32 << sides.len().min(6)).filter(|_| sides.len() <= 6);
        let several = subsets
            .map(|bits| (0..sides.len()).filter(|at| bits >> at & 1 == 1).map(|at| sides[at]).collect());
        let mut groups = all.into_iter().map(|own| vec![own]).chain(several);
        let group = groups
            .find(|group| (group.iter().map(|own| own.0).sum::<f64>() - size).abs() <= 0.005 * size + 0.02)?;
        let names = group.iter().map(|(_, side)| network.section_name(side.section, side.forward));
        let slip = if excess_m3h > 0.0 { marking::SLIP_BRANCH_TWICE } else { marking::SLIP_BRANCH_LEFT_OUT };
        Some(say!(slip, Arg::list(names), Arg::Fixed(size, 2)))
    }
}
