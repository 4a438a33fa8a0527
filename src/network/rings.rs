//! Finds a network's rings: its shortest independent cycles.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{
    Network,
    graph::{Graph, Link, Walk, ranks},
};

/// A ring counts as balanced within this residual (Voronezh 2.15).
pub const RESIDUAL_LIMIT_PERCENT: f64 = 10.0;
/// The work, in rings × nodes, up to which the shortest rings are found exactly.
const EXACT_WORK: usize = 2_000_000;
/// The sections that the local search for one ring may look at.
const LOCAL_WORK: usize = 2_000;

#[derive(Clone, Copy, Debug)]
pub struct Side {
    pub section: usize,
    /// The ring passes it from `from` to `to`.
    pub forward: bool,
}

impl Side {
    pub fn turned(self) -> Self {
        Self { forward: !self.forward, ..self }
    }

    pub fn sign(&self) -> f64 {
        if self.forward { 1.0 } else { -1.0 }
    }
}

/// Its sections clockwise, from the node nearest a source.
#[derive(Clone, Debug)]
pub struct Ring {
    pub sides: Vec<Side>,
}

#[derive(Clone, Copy, Debug)]
pub struct Residual {
    /// ΣΔP, clockwise.
    pub drop: f64,
    /// ΣΔP / (0.5·Σ|ΔP|) (2.15).
    pub percent: f64,
}

impl Residual {
    /// A ring whose drops sum to less than `at_rest` has only rounding left, and is balanced.
    pub fn of(clockwise_drops: impl Iterator<Item = f64>, at_rest: f64) -> Self {
        let (drop, total) =
            clockwise_drops.fold((0.0, 0.0), |(sum, total), drop| (sum + drop, total + drop.abs()));
        Self { drop, percent: if total > at_rest { 200.0 * drop / total } else { 0.0 } }
    }

    pub fn is_balanced(&self) -> bool {
        self.percent.abs() <= RESIDUAL_LIMIT_PERCENT
    }
}

impl Ring {
    pub fn nodes<'a>(&'a self, network: &'a Network) -> impl Iterator<Item = usize> + 'a {
        self.sides.iter().map(|side| network.ends(side.section, side.forward)[0])
    }

    /// `cycle` lists each section with the node that it leads to. With coordinates (y upwards)
    /// the ring runs clockwise; without, it leaves its first node by the earlier input row.
    fn new(network: &Network, rank: &[usize], mut cycle: Vec<Link>) -> Self {
        let nearest = (0..cycle.len()).min_by_key(|&index| rank[cycle[index].node]).unwrap_or(0);
        cycle.rotate_left(nearest + 1);
        let side = |link: &Link| Side {
            section: link.section,
            forward: network.sections[link.section].to == link.node,
        };
        let mut sides: Vec<Side> = cycle.iter().map(side).collect();
        let swept = sides.iter().map(|side| {
            let [a, b] = network.ends(side.section, side.forward).map(|node| network.nodes[node].position);
            Some(a?[0] * b?[1] - b?[0] * a?[1])
        });
        let reverse = match swept.sum::<Option<f64>>() {
            Some(area) if area != 0.0 => area > 0.0,
            _ => sides.first().map(|side| side.section) > sides.last().map(|side| side.section),
        };
        if reverse {
            sides.reverse();
            sides.iter_mut().for_each(|side| side.forward = !side.forward);
        }
        Self { sides }
    }
}

/// Rings in the order of their distance from a source.
pub fn rings(network: &Network, graph: &Graph, walk: &Walk) -> Vec<Ring> {
    let rank = ranks(&walk.order, graph.node_count());
    let ends: Vec<_> = network.sections.iter().map(|s| [s.from, s.to]).collect();
    let cycles = cycles(graph, &ends, &walk.order);
    let mut rings: Vec<Ring> = cycles.into_iter().map(|cycle| Ring::new(network, &rank, cycle)).collect();
    rings.sort_by_cached_key(|ring| {
        (ring.nodes(network).next().map(|node| rank[node]), ring.sides.first().map(|side| side.section))
    });
    rings
}

/// A spanning forest, and the sections outside it. Each such *chord* closes one independent cycle.
struct Forest<'a> {
    graph: &'a Graph,
    ends: &'a [[usize; 2]],
    back: Vec<Option<Link>>,
    depth: Vec<usize>,
    chords: Vec<usize>,
}

fn cycles(graph: &Graph, ends: &[[usize; 2]], order: &[usize]) -> Vec<Vec<Link>> {
    let forest = Forest::new(graph, ends, order);
    let count = forest.chords.len();
    if count <= 128 && count * graph.node_count() <= EXACT_WORK { forest.shortest() } else { forest.short() }
}

impl<'a> Forest<'a> {
    /// Grows breadth first from the earliest node of each part. Chords come in the order in which
    /// the growing forest closes them.
    fn new(graph: &'a Graph, ends: &'a [[usize; 2]], order: &[usize]) -> Self {
        let count = graph.node_count();
        let mut forest =
            Self { graph, ends, back: vec![None; count], depth: vec![usize::MAX; count], chords: vec![] };
        let mut done = vec![false; count];
        let mut queue = std::collections::VecDeque::new();
        for &root in order {
            if forest.depth[root] == usize::MAX {
                forest.depth[root] = 0;
                queue.push_back(root);
            }
            while let Some(node) = queue.pop_front() {
                done[node] = true;
                for link in graph.links(node) {
                    if forest.depth[link.node] == usize::MAX {
                        forest.depth[link.node] = forest.depth[node] + 1;
                        forest.back[link.node] = Some(Link { section: link.section, node });
                        queue.push_back(link.node);
                    } else if done[link.node] && forest.back[node].is_none_or(|b| b.section != link.section) {
                        forest.chords.push(link.section);
                    }
                }
            }
        }
        forest
    }

    /// The chord, and the way round through the forest.
    fn cycle_of(&self, chord: usize) -> Vec<Link> {
        let [mut from, mut to] = self.ends[chord];
        let (mut up, mut down) = (vec![Link { section: chord, node: to }], vec![]);
        while from != to {
            let deeper = if self.depth[to] >= self.depth[from] { to } else { from };
            let Some(back) = self.back[deeper] else { break };
            if deeper == to {
                up.push(back);
                to = back.node;
            } else {
                down.push(Link { section: back.section, node: from });
                from = back.node;
            }
        }
        up.extend(down.into_iter().rev());
        up
    }

    /// The least total length, by Horton's method: of all cycles made of one section and two
    /// shortest routes, take the independent ones, shortest first. A cycle is known by its chords.
    fn shortest(&self) -> Vec<Vec<Link>> {
        let mut bit = vec![0_u128; self.ends.len()];
        self.chords.iter().enumerate().for_each(|(index, &chord)| bit[chord] = 1 << index);
        let mut candidates = vec![];
        for &chord in &self.chords {
            let walk = self.graph.walk([self.ends[chord][0]]);
            let mut passed = vec![0_u128; self.graph.node_count()];
            for &node in &walk.order {
                passed[node] = walk.back[node].map_or(0, |back| passed[back.node] ^ bit[back.section]);
            }
            for (section, &[from, to]) in self.ends.iter().enumerate() {
                let chords = passed[from] ^ passed[to] ^ bit[section];
                if chords != 0 && walk.distance_um[from] != u64::MAX {
                    let length =
                        walk.distance_um[from] + walk.distance_um[to] + self.graph.lengths_um[section];
                    candidates.push((length, chords));
                }
            }
        }
        candidates.sort_unstable();
        let mut basis: Vec<u128> = vec![];
        let mut cycles = vec![];
        for (_, chords) in candidates {
            let new = basis.iter().fold(chords, |rest, &known| rest.min(rest ^ known));
            if new != 0 {
                basis.push(new);
                cycles.push(self.cycle_with(chords));
            }
        }
        cycles
    }

    /// The simple cycle that has just these chords.
    fn cycle_with(&self, chords: u128) -> Vec<Link> {
        let mut inside = vec![false; self.ends.len()];
        let members = || self.chords.iter().enumerate().filter(|(index, _)| chords >> index & 1 == 1);
        for link in members().flat_map(|(_, &chord)| self.cycle_of(chord)) {
            inside[link.section] ^= true;
        }
        let mut cycle = vec![];
        let mut next = members().next().map(|(_, &section)| Link { section, node: self.ends[section][1] });
        while let Some(link) = next {
            inside[link.section] = false;
            cycle.push(link);
            next = self.graph.links(link.node).iter().copied().find(|link| inside[link.section]);
        }
        cycle
    }

    /// For large networks: each chord with the shortest way round through the forest and the
    /// chords before it. On a street grid these are its blocks.
    fn short(&self) -> Vec<Vec<Link>> {
        let mut open = vec![true; self.ends.len()];
        self.chords.iter().for_each(|&chord| open[chord] = false);
        // For each node: the chord whose search last reached it, its distance, and the step back.
        let mut seen = vec![(usize::MAX, 0, Link::default()); self.graph.node_count()];
        let mut heap = BinaryHeap::new();
        let cycles = self.chords.iter().map(|&chord| {
            let [from, to] = self.ends[chord];
            seen[from] = (chord, 0, Link::default());
            heap.clear();
            heap.push(Reverse((0, from)));
            let mut work = 0;
            while let Some(Reverse((distance, node))) = heap.pop() {
                work += self.graph.links(node).len();
                if node == to || work > LOCAL_WORK {
                    break;
                }
                for link in self.graph.links(node).iter().filter(|link| open[link.section]) {
                    let farther = distance + self.graph.lengths_um[link.section];
                    if seen[link.node].0 != chord || farther < seen[link.node].1 {
                        seen[link.node] = (chord, farther, Link { section: link.section, node });
                        heap.push(Reverse((farther, link.node)));
                    }
                }
            }
            open[chord] = true;
            if seen[to].0 != chord {
                return self.cycle_of(chord);
            }
            let first = Some(Link { section: chord, node: to });
            std::iter::successors(first, |link| (link.node != from).then(|| seen[link.node].2)).collect()
        });
        cycles.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::network::graph::tests::random_graph;

    /// Checks that each cycle is closed and simple, and returns it as a set of sections.
    fn as_sets(cycles: &[Vec<Link>], ends: &[[usize; 2]]) -> Vec<u64> {
        let set = |cycle: &Vec<Link>| {
            for (before, link) in cycle.iter().cycle().skip(cycle.len() - 1).zip(cycle) {
                assert!([[before.node, link.node], [link.node, before.node]].contains(&ends[link.section]));
                assert_eq!(cycle.iter().filter(|other| other.node == link.node).count(), 1);
            }
            cycle.iter().map(|link| 1 << link.section).sum()
        };
        cycles.iter().map(set).collect()
    }

    fn independent(sets: impl IntoIterator<Item = u64>) -> Vec<u64> {
        let mut span = std::collections::HashSet::from([0]);
        let is_new = |set: &u64| {
            let new = !span.contains(set);
            span.extend(span.iter().map(|known| known ^ set).collect::<Vec<_>>());
            new
        };
        sets.into_iter().filter(is_new).collect()
    }

    #[test]
    fn rings_are_as_short_as_exhaustive_search_finds() {
        let mut rng = fastrand::Rng::with_seed(2);
        for round in 0..150 {
            let extra = round % 6;
            let (graph, ends) = random_graph(&mut rng, 8, extra);
            let members = |set: u64| (0..ends.len()).filter(move |section| set >> section & 1 == 1);
            let length = |set: &u64| members(*set).map(|section| graph.lengths_um[section]).sum::<u64>();
            let is_closed =
                |set: &u64| members(*set).fold(0, |odd, s| odd ^ 1 << ends[s][0] ^ 1 << ends[s][1]) == 0;
            let mut all: Vec<u64> = (1..1 << ends.len()).filter(is_closed).collect();
            all.sort_by_key(length);

            let forest = Forest::new(&graph, &ends, &(0..8).collect::<Vec<_>>());
            let exact = as_sets(&forest.shortest(), &ends);
            assert_eq!(independent(exact.clone()).len(), extra);
            assert_eq!(
                exact.iter().map(length).sum::<u64>(),
                independent(all).iter().map(length).sum::<u64>()
            );
            assert_eq!(independent(as_sets(&forest.short(), &ends)).len(), extra);
        }
    }

    #[test]
    fn the_rings_of_a_large_grid_are_its_blocks() {
        let side = 30;
        let across = (0..side * side).filter(|n| n % side > 0).map(|n| [n - 1, n]);
        let ends: Vec<_> = across.chain((side..side * side).map(|n| [n - side, n])).collect();
        let graph = Graph::new(side * side, &ends, vec![1; ends.len()]);
        for start in [0, 465] {
            let cycles = cycles(&graph, &ends, &graph.walk([start]).order);
            assert_eq!(cycles.len(), 29 * 29);
            assert!(cycles.iter().all(|cycle| cycle.len() == 4));
        }
    }
}
