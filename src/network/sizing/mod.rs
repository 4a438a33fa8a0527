//! Choosing pipes, once the preliminary design has given a first choice.

mod anneal;
mod correct;
mod optimal;
mod tree;

pub use correct::correct;
pub use optimal::{Costs, Optimum, optimise};
pub use tree::Fronts;
