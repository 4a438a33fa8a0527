//! The solver for a tree whose flows are known, and need not add up at its nodes.

use super::{
    Graph, Unsolved,
    solver::{Demand, Solver, State, Task},
};
use crate::hydraulics::Loss;

/// The drop from node 0 to each node. Each section runs away from node 0. Where simultaneity makes
/// a section carry less than those that it feeds, its end has a negative load.
pub fn tree_drops(
    ends: Vec<[usize; 2]>,
    flows_m3h: &[f64],
    drop: impl Fn(usize, f64) -> f64 + Sync,
) -> Result<Vec<f64>, Unsolved> {
    let count = ends.len();
    let mut demand = Demand { node_m3h: vec![0.0; count + 1], path_m3h: vec![0.0; count] };
    for (&[from, to], flow) in ends.iter().zip(flows_m3h) {
        demand.node_m3h[from] -= flow;
        demand.node_m3h[to] += flow;
    }
    let solver = Solver::new(&Graph::new(count + 1, &ends, vec![1; count]), ends, vec![(0, 0.0)])?;
    let law = |section, flow_m3h: f64| Loss { drop: drop(section, flow_m3h.max(0.0)), slope: 1.0 };
    let mut state = State { inflow_m3h: vec![0.0; count], potential: vec![0.0; count + 1] };
    solver.solve(&Task { demand: &demand, closed: None, law }, &mut state, &mut solver.workspace())?;
    Ok(state.potential.iter().map(|potential| 0.0 - potential).collect())
}
