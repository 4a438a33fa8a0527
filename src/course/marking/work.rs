//! A student's work on one network, as far as it has been marked, and its rows.

use foldhash::HashMap;

use super::{
    judge::{Expect, Judge, Outcome},
    known::Known,
    laws::Laws,
    paper::{Answer, Line, Role, Written},
    pipes::Chosen,
};
use crate::{
    calculate::Solved,
    hydraulics::Pipe,
    network::{Graph, Network, NetworkResults, rings::Side},
    text::marking,
};

/// All lists are by section.
pub struct Work<'a> {
    pub network: &'a Network,
    /// gazset's own design. It gives what no choice can change, and settles ties.
    pub key: &'a NetworkResults,
    pub laws: Laws<'a>,
    /// By material, whatever their bore.
    pub catalogues: &'a [Vec<Pipe>],
    pub graph: Graph,
    /// Whether the loads alone settle its flow.
    pub is_fixed: Vec<bool>,
    pub path_m3h: Vec<Known>,
    /// Whether gas ran from `from` to `to` in the last table.
    pub forward: Vec<bool>,
    /// The design flows that earlier tables gave it, the latest last.
    pub flows_m3h: Vec<Vec<Known>>,
    pub pipes: Vec<Option<Chosen>>,
    /// The mark of the lowest pressure written, and that pressure.
    pub lowest: Option<(usize, f64)>,
}

/// A line that stands for a section, or for a part of one.
#[derive(Clone, Copy)]
pub struct Row<'p> {
    pub line: &'p Line,
    pub side: Side,
    pub is_part: bool,
}

impl<'p> Row<'p> {
    pub fn at(&self, column: usize) -> &'p Answer {
        &self.line.answers[column]
    }

    /// What two rows for the same length of pipe share.
    pub fn identity(&self) -> (usize, Option<bool>) {
        (self.side.section, self.is_part.then_some(self.side.forward))
    }
}

const LENGTH: usize = 1;

impl<'a> Work<'a> {
    pub fn new(Solved { network, results }: &'a Solved, laws: Laws<'a>, catalogues: &'a [Vec<Pipe>]) -> Self {
        let (graph, count) = (Graph::of(network), network.sections.len());
        Self {
            is_fixed: graph.bridges(&network.sources().map(|(node, _)| node).collect::<Vec<_>>()),
            path_m3h: network.sections.iter().map(|section| Known::exact(section.path_m3h)).collect(),
            forward: results.plan.forward.clone(),
            flows_m3h: vec![vec![]; count],
            pipes: vec![None; count],
            lowest: None,
            key: results,
            network,
            laws,
            catalogues,
            graph,
        }
    }

    /// Tells parallel pipes apart by their lengths, by which are not yet listed, and by the flow in `flow_column`.
    pub fn rows<'p>(&self, judge: &mut Judge, lines: &'p [Line], flow_column: usize) -> Vec<Row<'p>> {
        // For each length of pipe: the last group that had it, and how often it has come.
        let mut seen = HashMap::<_, (usize, usize)>::default();
        let rows = lines.iter().filter_map(|line| {
            let Role::Section { ref ways, is_part } = line.role else {
                if matches!(line.role, Role::Stranger) {
                    judge.mark(&line.answers[0], Outcome::Wrong, None, Some(marking::NO_SUCH_SECTION.into()));
                }
                return None;
            };
            let unlikeness = |row: &Row| {
                let (section, (group, times)) =
                    (row.side.section, seen.get(&row.identity()).copied().unwrap_or((usize::MAX, 0)));
                let has_length = row.at(LENGTH).typed().admits(self.network.sections[section].length_m, 0.05);
                let flow = row.at(flow_column).number().unwrap_or(0.0).abs();
                let stretches = self.key.sections[section].stretches.all().iter();
                let apart = stretches.map(|own| (own.design_m3h - flow).abs()).fold(f64::MAX, f64::min);
                (!has_length, group == line.group, times, apart.to_bits())
            };
            let row = ways.iter().map(|&side| Row { line, side, is_part }).min_by_key(unlikeness)?;
            let (group, times) = seen.entry(row.identity()).or_default();
            (*group, *times) = (line.group, *times + 1);
            Some(row)
        });
        rows.collect()
    }

    /// The path flow of so much of a section.
    pub fn path_of(&self, row: &Row, length_m: Known) -> Known {
        let section = row.side.section;
        let share = length_m * (1.0 / self.network.sections[section].length_m);
        if row.is_part { self.path_m3h[section] * share } else { self.path_m3h[section] }
    }

    /// Marks the lengths. Two parts must make their section; if not, the one at odds with its flow is wrong.
    pub fn lengths(&self, judge: &mut Judge, rows: &[Row], flow_column: usize) -> Vec<Known> {
        let mut parts = HashMap::<_, Vec<usize>>::default();
        rows.iter().enumerate().for_each(|(index, row)| parts.entry(row.identity()).or_default().push(index));
        let miss = |index: usize| {
            let row = &rows[index];
            let flow = self.laws.design_flow(Known::exact(0.0), self.path_of(row, row.at(LENGTH).typed()));
            ((flow - row.at(flow_column).typed().abs()).abs().value().unwrap_or(0.0), index)
        };
        let lengths = rows.iter().enumerate().map(|(index, row)| {
            let (answer, whole_m) = (row.at(LENGTH), self.network.sections[row.side.section].length_m);
            if !row.is_part {
                return judge.given(answer, whole_m);
            }
            let turn = parts[&row.identity()].partition_point(|&own| own < index);
            let other =
                parts.get(&(row.side.section, Some(!row.side.forward))).and_then(|others| others.get(turn));
            let rest = other.filter(|&&other| answer.number().is_none() || miss(index) > miss(other));
            let rest =
                rest.map_or(Known::UNKNOWN, |&other| Known::exact(whole_m) - rows[other].at(LENGTH).typed());
            judge.number(answer, Expect::new(rest.or(answer.typed()), marking::WHY_PARTS))
        });
        lengths.collect()
    }

    /// The sections that no row stands for.
    pub fn absent(&self, rows: &[Row]) -> Vec<usize> {
        let mut is_absent = vec![true; self.network.sections.len()];
        rows.iter().for_each(|row| is_absent[row.side.section] = false);
        (0..is_absent.len()).filter(|&section| is_absent[section]).collect()
    }
}

/// A target gradient, which is written once for a group and left blank below.
#[derive(Default)]
pub struct Gradient(Option<(usize, Known)>);

impl Gradient {
    pub fn next(&mut self, judge: &mut Judge, row: &Row, column: usize) -> Known {
        let answer = row.at(column);
        let above = self.0.filter(|&(group, above)| group == row.line.group && above.value().is_some());
        let own = match (above, &answer.written) {
            (Some((_, above)), Written::Empty | Written::Dash) => above,
            _ => judge.choice(answer),
        };
        self.0.insert((row.line.group, own)).1
    }
}

/// The total under the rows of this group.
pub fn total_of(lines: &[Line], group: usize) -> Option<&Line> {
    let own = &lines
        [lines.partition_point(|line| line.group < group)..lines.partition_point(|line| line.group <= group)];
    own.last().filter(|line| matches!(line.role, Role::Total))
}
