//! Tables 5.2 and 2.2: each section's loss, and the chain of pressures along the flow.

use super::{
    chain::{Leg, chain},
    flows::{Stage, Stated},
    judge::{Expect, Judge},
    known::Known,
    paper::Line,
    pipes::{Chosen, Earlier},
    work::{Gradient, Row, Work, total_of},
};
use crate::{network::rings::Side, text::marking};

/// Those that a row leaves to the student.
pub const CELLS_5_2: usize = 9;
pub const CELLS_2_2: usize = 5;

/// Marks the lengths and the flows, and gives each row with both.
fn rows<'p>(
    work: &mut Work,
    judge: &mut Judge,
    lines: &'p [Line],
    column: usize,
    stage: Stage,
) -> Vec<(Row<'p>, Known, Side, Known)> {
    let rows = work.rows(judge, lines, column);
    let lengths = work.lengths(judge, &rows, column);
    let stated: Vec<Stated> =
        rows.iter().zip(lengths).map(|(&row, length)| Stated::by_name(row, length, column)).collect();
    let (flows, _) = work.flows(judge, &stated, column, stage);
    stated.iter().zip(flows).map(|(own, flow)| (own.row, own.length_m, flow.side, flow.m3h.abs())).collect()
}

impl Work<'_> {
    fn last_pipe(&mut self, judge: &mut Judge, row: &Row, column: usize, as_bore: bool) -> Known {
        let section = row.side.section;
        let pipe = self.pipe(judge, row.at(column), section, Earlier::MustStay(self.pipes[section]), as_bore);
        self.pipes[section] = self.pipes[section].filter(|earlier| earlier.mended.is_some()).or(pipe);
        Chosen::bore_mm(pipe)
    }
}

/// Returns the sections that have no row.
pub fn table_5_2(work: &mut Work, judge: &mut Judge, lines: &[Line]) -> Vec<usize> {
    let (rows, tolerance) = (rows(work, judge, lines, 4, Stage::Copied), judge.rules.calculation);
    let (mut gradient, mut legs) = (Gradient::default(), vec![]);
    for group in rows.chunk_by(|a, b| a.0.line.group == b.0.line.group) {
        let mut sum = Known::exact(0.0);
        for &(row, plan, side, flow) in group {
            let (section, bore) = (side.section, work.last_pipe(judge, &row, 6, true));
            let (laws, target) = (&work.laws, gradient.next(judge, &row, 3));
            let expect =
                laws.over([plan, laws.design_length(plan)], marking::WHY_DESIGN_LENGTH, |length| length);
            let length = judge.number(row.at(2), expect.within(tolerance));
            let diameter = laws.diameter_cm(section, flow, target);
            judge.number(
                row.at(5),
                Expect::new(diameter, marking::WHY_DIAMETER)
                    .slip(diameter * 10.0, marking::SLIP_MM)
                    .within(tolerance),
            );
            let right = laws.reynolds(section, flow, bore);
            let expect = Expect::new(right, marking::WHY_REYNOLDS).slip(right * 0.1, marking::SLIP_MM);
            let reynolds = judge.number(row.at(7), expect.within(tolerance));
            let lambda = match row.at(8).number() {
                // Gas at rest has no λ.
                None if flow.value().is_some_and(|flow| flow < 1e-6) => Known::exact(0.0),
                _ => judge.number(row.at(8), laws.lambda(section, reynolds, bore).within(tolerance)),
            };
            let per_metre = laws.gradient_at(section, lambda, flow, bore);
            let drop = laws.over([plan, length], marking::WHY_END_LOW, |length| per_metre * length);
            let drop = drop.slip(per_metre * length * 1e-5, marking::SLIP_MM).within(tolerance);
            legs.push(Leg { row, side, length_m: plan, column: 9, drop });
            sum = sum + length;
        }
        if let Some(total) = total_of(lines, group[0].0.line.group) {
            judge.number(&total.answers[2], Expect::new(sum, marking::WHY_SUM).within(tolerance));
        }
    }
    chain(work, judge, legs);
    work.absent(&rows.iter().map(|own| own.0).collect::<Vec<_>>())
}

/// Returns the sections that have no row.
pub fn table_2_2(work: &mut Work, judge: &mut Judge, lines: &[Line]) -> Vec<usize> {
    let rows = rows(work, judge, lines, 2, Stage::Worked);
    let legs = rows.iter().map(|&(row, plan, side, flow)| {
        let (section, bore) = (side.section, work.last_pipe(judge, &row, 3, false));
        let (laws, rules) = (&work.laws, judge.rules);
        let lengths = [plan, laws.design_length(plan)];
        let expect = laws
            .over(lengths, marking::WHY_LOSS_MEDIUM, |length| laws.gradient(section, flow, bore) * length);
        let drop = judge.number(
            row.at(4),
            laws.with_loss_slips(expect, section, [flow, bore, lengths[1]]).within(rules.nomogram),
        );
        Leg {
            row,
            side,
            length_m: plan,
            column: 5,
            drop: Expect::new(drop, marking::WHY_END_MEDIUM).within(rules.calculation),
        }
    });
    let legs = legs.collect();
    chain(work, judge, legs);
    work.absent(&rows.iter().map(|own| own.0).collect::<Vec<_>>())
}
