//! A column of design flows. Each is right if it is copied from an earlier table, or balances its nodes.

use foldhash::HashMap;

use super::{
    judge::{Expect, Judge},
    known::Known,
    nodes::{Drawn, Ends, Standing, balance},
    work::{Row, Work},
};
use crate::{
    network::rings::Side,
    text::{marking, say},
};

/// A row's cell of flow, and how to read it.
#[derive(Clone, Copy)]
pub struct Stated<'p> {
    pub row: Row<'p>,
    pub length_m: Known,
    /// The way of a flow above zero, where the table's signs settle it.
    pub positive: Option<Side>,
    /// The flow in the cell, signed that way.
    pub typed: Known,
}

impl<'p> Stated<'p> {
    /// In a table without rings, a minus turns the row's name round.
    pub fn by_name(row: Row<'p>, length_m: Known, column: usize) -> Self {
        let answer = row.at(column);
        Self { row, length_m, positive: answer.is_negative().then_some(row.side), typed: answer.typed() }
    }

    fn is_negative(&self) -> bool {
        self.typed.value().is_some_and(|flow| flow < 0.0)
    }

    pub fn side(&self) -> Side {
        let side = self.positive.filter(|_| !self.row.is_part).unwrap_or(self.row.side);
        if self.is_negative() && !self.row.is_part { side.turned() } else { side }
    }
}

pub enum Stage<'a> {
    /// The flows are worked out here.
    Worked,
    /// They are the result of balancing these.
    Corrected(&'a Ends),
    /// They belong to other tables. With none of those handed in, an imbalance is only remarked on.
    Copied,
}

/// A row's flow, above zero where gas runs the way of `side`.
#[derive(Clone, Copy)]
pub struct Flow {
    pub side: Side,
    pub m3h: Known,
}

impl Flow {
    pub fn along(self, side: Side) -> Known {
        self.m3h * (self.side.sign() * side.sign())
    }
}

impl Work<'_> {
    /// Marks `column` in these rows. A section's second row must repeat its first.
    pub fn flows(
        &mut self,
        judge: &mut Judge,
        rows: &[Stated],
        column: usize,
        stage: Stage,
    ) -> (Vec<Flow>, Ends) {
        let drawn = rows.iter().map(|own| {
            let path_m3h = self.path_of(&own.row, own.length_m);
            let transit_m3h = self.laws.transit(own.typed.abs(), path_m3h);
            Drawn {
                side: own.side(),
                may_turn: own.positive.is_none(),
                is_part: own.row.is_part,
                transit_m3h,
                path_m3h,
            }
        });
        let mut drawn: Vec<Drawn> = drawn.collect();
        // A flow that is copied from the last table runs as it did there, whatever its row's name.
        for (own, drawn) in rows.iter().zip(&mut drawn).filter(|own| own.1.may_turn && !own.1.is_part) {
            let (section, flow) = (drawn.side.section, own.typed.value().unwrap_or(f64::NAN));
            let last = self.flows_m3h[section].last().filter(|_| matches!(stage, Stage::Copied));
            if last.is_some_and(|last| last.admits(flow, judge.slack(own.row.at(column)))) {
                (drawn.side.forward, drawn.may_turn) = (self.forward[section], false);
            }
        }
        let earlier = |section: usize| match stage {
            Stage::Corrected(_) if !self.is_fixed[section] => &[][..],
            _ => &self.flows_m3h[section],
        };
        let mut is_copy = vec![false; self.network.sections.len()];
        for own in rows.iter().rev().filter(|own| !own.row.is_part) {
            let (flow, slack) =
                (own.typed.abs().value().unwrap_or(f64::NAN), judge.slack(own.row.at(column)));
            let is_it = |earlier: &Known| earlier.within(judge.rules.calculation).admits(flow, slack);
            is_copy[own.row.side.section] = earlier(own.row.side.section).iter().any(is_it);
        }
        let before = if let Stage::Corrected(before) = stage { Some(before) } else { None };
        // A copy with the wrong sign is still at fault.
        let is_against =
            |own: &Stated| own.positive.is_some() && own.side().forward != self.forward[own.row.side.section];
        rows.iter()
            .filter(|own| is_against(own) && !own.row.is_part)
            .for_each(|own| is_copy[own.row.side.section] = false);
        let balanced = balance(self, &drawn, before, |section| !is_copy[section]);
        let mut first = HashMap::<_, Flow>::default();
        let flows = rows.iter().zip(&drawn).map(|(own, drawn)| {
            let (answer, section, typed) = (own.row.at(column), own.row.side.section, own.typed.abs());
            let is_settled = own.row.is_part || own.positive.is_some() && typed.value().is_some();
            let side =
                if is_settled { drawn.side } else { Side { section, forward: balanced.forward[section] } };
            let copy = earlier(section).last().copied();
            let expect = match (first.get(&own.row.identity()), &balanced.standing[section]) {
                (Some(first), _) if first.m3h.value().is_some() => {
                    Expect::new(first.along(side), marking::WHY_SAME_ROW)
                }
                _ if own.row.is_part => Expect::new(
                    self.laws.design_flow(Known::exact(0.0), drawn.path_m3h),
                    marking::WHY_PART_FLOW,
                ),
                _ if typed.value().is_none() => {
                    let fixed = self.is_fixed[section]
                        .then(|| Known::exact(self.key.sections[section].stretches.main().design_m3h));
                    Expect::new(copy.or(fixed).unwrap_or(Known::UNKNOWN), marking::WHY_COPY)
                }
                (_, Standing::Off(_, why)) if matches!(stage, Stage::Copied) && copy.is_none() => {
                    judge.remarks.push(say!(
                        marking::FLOW_REMARK,
                        judge.form.sheet(),
                        self.network.section_name(section, side.forward),
                        why.clone()
                    ));
                    Expect::new(Known::UNKNOWN, marking::WHY_COPY)
                }
                (_, Standing::Off(change, why)) => Expect::new(typed + Known::exact(*change), why.clone()),
                (_, Standing::Open) if !is_copy[section] => Expect::new(Known::UNKNOWN, marking::WHY_COPY),
                _ => Expect::new(typed, marking::WHY_COPY),
            };
            let is_off = matches!(balanced.standing[section], Standing::Off(..)) && !own.row.is_part;
            let expect = if is_off && !first.contains_key(&own.row.identity()) {
                expect
            } else {
                expect.within(judge.rules.calculation)
            };
            let sign = answer.sign();
            let m3h = match answer.number() {
                // A dash stands for a flow that has not changed.
                None if typed.value().is_some() => typed,
                _ => judge.number(answer, expect.map(|flow| flow * sign)) * sign,
            };
            first.entry(own.row.identity()).or_insert(Flow { side, m3h });
            Flow { side, m3h }
        });
        let flows: Vec<Flow> = flows.collect();
        for (flow, _) in
            flows.iter().zip(rows).filter(|(flow, own)| !own.row.is_part && flow.m3h.value().is_some())
        {
            self.flows_m3h[flow.side.section].push(flow.m3h.abs());
        }
        self.forward = balanced.forward;
        (flows, balanced.ends)
    }
}
