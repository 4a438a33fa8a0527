//! Who is joined to whom: neighbours, distances, dead ends and bridges. Nothing here recurses.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::Network;

/// A section and the node at its other end.
#[derive(Clone, Copy, Debug, Default)]
pub struct Link {
    pub section: usize,
    pub node: usize,
}

/// A section through which `child`, and all that hangs on it, is fed from `parent`.
#[derive(Clone, Copy, Debug)]
pub struct Branch {
    pub section: usize,
    pub parent: usize,
    pub child: usize,
}

pub struct Graph {
    first_link: Vec<usize>,
    links: Vec<Link>,
    /// Whole micrometres, so that equal routes tie exactly.
    pub lengths_um: Vec<u64>,
}

/// The shortest routes from a set of nodes.
pub struct Walk {
    /// The nodes reached, nearest first; ties in input order.
    pub order: Vec<usize>,
    /// `u64::MAX` where not reached.
    pub distance_um: Vec<u64>,
    /// The step back towards the start.
    pub back: Vec<Option<Link>>,
}

pub fn micrometres(length_m: f64) -> u64 {
    ((length_m * 1e6).round() as u64).max(1)
}

/// The position of each node in `order`.
pub fn ranks(order: &[usize], node_count: usize) -> Vec<usize> {
    let mut ranks = vec![usize::MAX; node_count];
    for (rank, &node) in order.iter().enumerate() {
        ranks[node] = rank;
    }
    ranks
}

impl Graph {
    pub fn of(network: &Network) -> Self {
        let sections = network.sections.iter();
        let ends: Vec<_> = sections.clone().map(|s| [s.from, s.to]).collect();
        Self::new(network.nodes.len(), &ends, sections.map(|s| micrometres(s.length_m)).collect())
    }

    pub fn new(node_count: usize, ends: &[[usize; 2]], lengths_um: Vec<u64>) -> Self {
        let mut first_link = vec![0; node_count + 1];
        for &node in ends.as_flattened() {
            first_link[node + 1] += 1;
        }
        for node in 0..node_count {
            first_link[node + 1] += first_link[node];
        }
        let mut next = first_link.clone();
        let mut links = vec![Link::default(); 2 * ends.len()];
        for (section, &[from, to]) in ends.iter().enumerate() {
            for (here, node) in [(from, to), (to, from)] {
                links[next[here]] = Link { section, node };
                next[here] += 1;
            }
        }
        Self { first_link, links, lengths_um }
    }

    pub fn node_count(&self) -> usize {
        self.first_link.len() - 1
    }

    /// In input order.
    pub fn links(&self, node: usize) -> &[Link] {
        &self.links[self.first_link[node]..self.first_link[node + 1]]
    }

    /// Dijkstra's algorithm.
    pub fn walk(&self, starts: impl IntoIterator<Item = usize>) -> Walk {
        let count = self.node_count();
        let mut walk = Walk { order: vec![], distance_um: vec![u64::MAX; count], back: vec![None; count] };
        let mut heap = BinaryHeap::new();
        for start in starts {
            walk.distance_um[start] = 0;
            heap.push(Reverse((0, start)));
        }
        while let Some(Reverse((distance, node))) = heap.pop() {
            if distance > walk.distance_um[node] {
                continue;
            }
            walk.order.push(node);
            for link in self.links(node) {
                let farther = distance + self.lengths_um[link.section];
                if farther < walk.distance_um[link.node] {
                    walk.distance_um[link.node] = farther;
                    walk.back[link.node] = Some(Link { section: link.section, node });
                    heap.push(Reverse((farther, link.node)));
                }
            }
        }
        walk
    }

    /// The nodes joined to `starts` without passing the section `closed`.
    pub fn reached(&self, starts: impl IntoIterator<Item = usize>, closed: Option<usize>) -> Vec<bool> {
        let mut reached = vec![false; self.node_count()];
        let mut stack: Vec<usize> = starts.into_iter().collect();
        while let Some(node) = stack.pop() {
            if !std::mem::replace(&mut reached[node], true) {
                let open = self.links(node).iter().filter(|link| Some(link.section) != closed);
                stack.extend(open.map(|link| link.node).filter(|&next| !reached[next]));
            }
        }
        reached
    }

    /// The sections of dead ends, each before the one that feeds it.
    pub fn dead_ends(&self, is_source: impl Fn(usize) -> bool) -> Vec<Branch> {
        let mut degree: Vec<usize> = (0..self.node_count()).map(|node| self.links(node).len()).collect();
        let mut leaves: Vec<usize> = (0..degree.len()).filter(|&n| degree[n] == 1 && !is_source(n)).collect();
        let mut branches = vec![];
        while let Some(child) = leaves.pop() {
            degree[child] = 0;
            if let Some(link) = self.links(child).iter().find(|link| degree[link.node] > 0) {
                branches.push(Branch { section: link.section, parent: link.node, child });
                degree[link.node] -= 1;
                if degree[link.node] == 1 && !is_source(link.node) {
                    leaves.push(link.node);
                }
            }
        }
        branches
    }

    /// For each section, whether its loss cuts some node off from every source (Tarjan's
    /// low-link search, with all sources taken as one root).
    pub fn bridges(&self, sources: &[usize]) -> Vec<bool> {
        let mut bridges = vec![false; self.lengths_um.len()];
        let mut entered = vec![usize::MAX; self.node_count()];
        sources.iter().for_each(|&source| entered[source] = 0);
        let mut lowest = entered.clone();
        let mut clock = 0;
        let mut stack: Vec<_> = sources.iter().map(|&node| (node, None, self.links(node).iter())).collect();
        while let Some((node, came_by, links)) = stack.last_mut() {
            let (node, came_by): (usize, Option<Link>) = (*node, *came_by);
            match links.next() {
                Some(link) if came_by.is_some_and(|back| back.section == link.section) => {}
                Some(link) if entered[link.node] == usize::MAX => {
                    clock += 1;
                    (entered[link.node], lowest[link.node]) = (clock, clock);
                    let back = Link { section: link.section, node };
                    stack.push((link.node, Some(back), self.links(link.node).iter()));
                }
                Some(link) => lowest[node] = lowest[node].min(entered[link.node]),
                None => {
                    stack.pop();
                    if let Some(back) = came_by {
                        bridges[back.section] = lowest[node] > entered[back.node];
                        lowest[back.node] = lowest[back.node].min(lowest[node]);
                    }
                }
            }
        }
        bridges
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;

    /// A connected graph: a random tree, and `extra` more sections, parallel ones among them.
    pub fn random_graph(rng: &mut fastrand::Rng, nodes: usize, extra: usize) -> (Graph, Vec<[usize; 2]>) {
        let mut ends: Vec<_> = (1..nodes).map(|node| [rng.usize(..node), node]).collect();
        for _ in 0..extra {
            let node = rng.usize(1..nodes);
            ends.push([node, rng.usize(..node)]);
        }
        let lengths = ends.iter().map(|_| rng.u64(1..6)).collect();
        (Graph::new(nodes, &ends, lengths), ends)
    }

    #[test]
    fn a_bridge_is_a_section_whose_loss_cuts_a_node_off() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..200 {
            let (graph, _) = random_graph(&mut rng, 12, round % 6);
            let sources = &[0, 7, 11][..1 + round % 3];
            for (section, bridge) in graph.bridges(sources).into_iter().enumerate() {
                assert_eq!(bridge, graph.reached(sources.iter().copied(), Some(section)).contains(&false));
            }
        }
    }
}
