//! Splits a network with known flow directions into its main direction and branches.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::graph::{Graph, Link, ranks};

#[derive(Clone, Debug)]
pub struct Route {
    pub start: usize,
    /// Each section passed, and the node that it leads to.
    pub steps: Vec<Link>,
    /// The route that it branches from; none for the main direction of a source.
    pub parent: Option<usize>,
    /// It ends on a node that an earlier route reached.
    pub closes: bool,
}

impl Route {
    pub fn end(&self) -> usize {
        self.steps.last().map_or(self.start, |step| step.node)
    }
}

/// Gas runs from the earlier node of `order` to the later. The first route is the longest from a
/// source; each next is the longest that starts on a node already reached. Ties go by input order.
pub fn routes(graph: &Graph, order: &[usize], is_source: impl Fn(usize) -> bool) -> Vec<Route> {
    let rank = ranks(order, graph.node_count());
    let rank = &rank;
    let leaving = |node: usize| graph.links(node).iter().filter(move |link| rank[link.node] > rank[node]);
    let mut beyond_um = vec![0; graph.node_count()];
    let mut onward: Vec<Option<Link>> = vec![None; graph.node_count()];
    for &node in order.iter().rev().filter(|&&node| !is_source(node)) {
        for link in leaving(node) {
            let length = graph.lengths_um[link.section] + beyond_um[link.node];
            if length > beyond_um[node] {
                (beyond_um[node], onward[node]) = (length, Some(*link));
            }
        }
    }
    let entry = |start: usize, link: &Link| {
        (graph.lengths_um[link.section] + beyond_um[link.node], Reverse(link.section), start, link.node)
    };
    let sources = order.iter().copied().filter(|&node| is_source(node));
    let mut waiting: BinaryHeap<_> =
        sources.flat_map(|n| leaving(n).map(move |link| entry(n, link))).collect();
    let mut owner: Vec<Option<usize>> = vec![None; graph.node_count()];
    let mut routes = vec![];
    while let Some((_, Reverse(section), start, node)) = waiting.pop() {
        let mut route = Route { start, steps: vec![], parent: owner[start], closes: false };
        owner[start].get_or_insert(routes.len());
        let mut next = Some(Link { section, node });
        while let Some(step) = next {
            route.steps.push(step);
            if owner[step.node].is_some() || is_source(step.node) {
                route.closes = true;
                break;
            }
            owner[step.node] = Some(routes.len());
            next = onward[step.node];
            let others = leaving(step.node).filter(|link| Some(link.section) != next.map(|n| n.section));
            waiting.extend(others.map(|link| entry(step.node, link)));
        }
        routes.push(route);
    }
    routes
}
