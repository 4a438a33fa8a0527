//! Table 2.1: the preliminary design, and the balancing of its rings.

use foldhash::HashMap;

use super::{
    flows::{Flow, Stage, Stated},
    judge::{Expect, Judge, Outcome},
    known::Known,
    paper::{Answer, Line, Written},
    pipes::{Chosen, Earlier},
    work::{Gradient, Row, Work, total_of},
};
use crate::{
    network::{hand::POWER, rings::Side},
    text::{Arg, marking, say},
};

const TARGET: usize = 3;
const TARGET_DROP: usize = 5;
const GRADIENT: usize = 6;
const RING: usize = 11;
const RESIDUAL: usize = 12;
const PERCENT: usize = 13;
/// Before the balancing and after it.
const FLOW: [usize; 2] = [2, 8];
const PIPE: [usize; 2] = [4, 9];
const DROP: [usize; 2] = [7, 10];
/// Those that a row leaves to the student, and those that a ring does.
pub const CELLS: usize = 9;
pub const RING_CELLS: usize = 2;

#[derive(Clone, Copy)]
struct Placed<'p> {
    row: Row<'p>,
    length_m: Known,
    /// Its ring among the student's, and the way round that ring.
    ring: Option<(usize, Side)>,
    /// Whether its ring has a minus among its flows, and among its drops, at each stage.
    is_signed: [[bool; 2]; 2],
    /// Its parts follow, and hold what is balanced.
    is_split: bool,
}

/// What a section has before the balancing.
#[derive(Clone, Copy)]
struct First {
    flow: Flow,
    pipe: Option<Chosen>,
    /// Above zero.
    drop: Known,
}

/// Returns the sections that have no row, and the number of rings that are lacking.
pub fn mark(work: &mut Work, judge: &mut Judge, lines: &[Line]) -> (Vec<usize>, usize) {
    let rows = work.rows(judge, lines, FLOW[0]);
    let (placed, rings) = place(work, &rows, &work.lengths(judge, &rows, FLOW[1]));
    let whole: Vec<Placed> = placed.iter().filter(|own| !own.row.is_part).copied().collect();
    let stated: Vec<Stated> = whole.iter().map(|own| own.stated(0)).collect();
    let (flows, before) = work.flows(judge, &stated, FLOW[0], Stage::Worked);
    let (mut first, mut gradient) = (HashMap::<usize, First>::default(), Gradient::default());
    // For each ring and stage, its drops: as they count round the ring.
    let mut drops = vec![[vec![], vec![]]; rings];
    for (own, flow) in whole.iter().zip(flows) {
        let above = first.get(&flow.side.section).and_then(|above| above.pipe);
        let target = gradient.next(judge, &own.row, TARGET);
        let (found, drop) = preliminary(work, judge, own, flow, target, above);
        first.entry(flow.side.section).or_insert(found);
        own.ring.inspect(|&(ring, _)| drops[ring][0].push(drop));
    }
    let balanced: Vec<Placed> = placed.iter().filter(|own| !own.is_split).copied().collect();
    let stated = balanced
        .iter()
        .map(|own| own.stated(usize::from(!matches!(own.row.at(FLOW[1]).written, Written::Dash))));
    let (flows, _) = work.flows(judge, &stated.collect::<Vec<_>>(), FLOW[1], Stage::Corrected(&before));
    let mut flows = flows.into_iter();
    for own in &placed {
        let (section, first) = (own.row.side.section, first.get(&own.row.side.section));
        let earlier = work.pipes[section]
            .map_or(Earlier::MayChange(first.and_then(|first| first.pipe)), |own| {
                Earlier::MustStay(Some(own))
            });
        let answer = own.row.at(PIPE[1]);
        let pipe = match answer.written {
            Written::Empty if own.is_split || own.row.is_part && work.pipes[section].is_some() => {
                work.pipes[section]
            }
            _ => work.pipe(judge, answer, section, earlier, false),
        };
        work.pipes[section] = work.pipes[section].or(pipe);
        if let Some(flow) = (!own.is_split).then(|| flows.next()).flatten() {
            let drop = corrected(work, judge, own, flow, pipe, first);
            own.ring.inspect(|&(ring, _)| drops[ring][1].push(drop));
        }
    }
    for rows in placed.chunk_by(|a, b| a.ring.map(|own| own.0) == b.ring.map(|own| own.0)) {
        rows[0].ring.inspect(|&(ring, _)| residual(judge, lines, rows, &drops[ring]));
    }
    (work.absent(&rows), work.key.rings.len().saturating_sub(rings))
}

/// The way round each section of a group that is a ring. Of the two ways, that one is taken in
/// which the student's signs agree best with the key's flows.
fn ring_of(work: &Work, rows: &[Row]) -> Option<Vec<Side>> {
    let mut rest: Vec<usize> = rows.iter().map(|row| row.side.section).collect();
    rest.sort_unstable();
    rest.dedup();
    let has_all = |sides: &&Vec<Side>| rest.iter().all(|own| sides.iter().any(|side| side.section == *own));
    let is_numbered = rows.iter().any(|row| row.at(RING).number().is_some());
    let of_key = work.key.rings.iter().map(|ring| &ring.sides).find(has_all);
    let of_key = of_key.filter(|sides| sides.len() == rest.len() || is_numbered).cloned();
    let mut sides = of_key.or_else(|| {
        let mut sides = vec![Side { section: rest.pop()?, forward: true }];
        let [start, mut at] = work.network.ends(sides[0].section, true);
        while at != start {
            let next = rest.iter().position(|&section| work.network.ends(section, true).contains(&at))?;
            let section = rest.swap_remove(next);
            let forward = work.network.sections[section].from == at;
            at = work.network.ends(section, forward)[1];
            sides.push(Side { section, forward });
        }
        rest.is_empty().then_some(sides)
    })?;
    let agreement = rows.iter().filter_map(|row| {
        let side = sides.iter().find(|side| side.section == row.side.section)?;
        let (exact, own) = (work.key.sections[side.section].stretches.main(), row.at(FLOW[0]).number()?);
        let is_against = row.at(FLOW[0]).is_negative() || row.at(DROP[0]).is_negative();
        Some(side.sign() * exact.sign() * exact.design_m3h * if is_against { -own.abs() } else { own })
    });
    if agreement.sum::<f64>() < 0.0 {
        sides.iter_mut().for_each(|side| *side = side.turned());
    }
    Some(sides)
}

/// The rows with their rings, and the number of rings.
fn place<'p>(work: &Work, rows: &[Row<'p>], lengths: &[Known]) -> (Vec<Placed<'p>>, usize) {
    let (mut placed, mut rings) = (vec![], 0);
    let is_same = |a: &Row, b: &Row| {
        let numbers = a.at(RING).number().zip(b.at(RING).number());
        a.line.group == b.line.group && numbers.is_none_or(|(a, b)| a == b)
    };
    for group in rows.chunk_by(is_same) {
        let sides = ring_of(work, group);
        let is_signed = [0, 1].map(|stage| {
            [FLOW, DROP].map(|column| group.iter().any(|row| row.at(column[stage]).is_negative()))
        });
        for (index, &row) in group.iter().enumerate() {
            let side = sides.iter().flatten().find(|side| side.section == row.side.section);
            let is_split = !row.is_part
                && group
                    .get(index + 1)
                    .is_some_and(|next| next.is_part && next.side.section == row.side.section);
            placed.push(Placed {
                row,
                length_m: lengths[placed.len()],
                ring: side.map(|&side| (rings, side)),
                is_signed,
                is_split,
            });
        }
        rings += usize::from(sides.is_some());
    }
    (placed, rings)
}

impl<'p> Placed<'p> {
    fn stated(&self, stage: usize) -> Stated<'p> {
        let by_name = Stated::by_name(self.row, self.length_m, FLOW[stage]);
        let Some((_, side)) = self.ring else { return by_name };
        let [flows, drops] = self.is_signed[stage];
        let typed = by_name.typed * if !flows && self.row.at(DROP[stage]).is_negative() { -1.0 } else { 1.0 };
        Stated { positive: (flows || drops).then_some(side), typed, ..by_name }
    }

    /// 1 where the flow runs round its ring, and −1 against it.
    fn round(&self, flow: Flow) -> Known {
        self.ring.map_or(Known::exact(1.0), |(_, side)| {
            // A flow of next to nothing has the sign of its row.
            Known::of([flow.along(side)], |[along]| {
                if along == 0.0 { flow.side.sign() * side.sign() } else { along.signum() }
            })
        })
    }

    /// Marks a drop whose size is `expect`, with the sign of its flow. Gives it as it counts round the ring.
    fn drop(&self, judge: &mut Judge, answer: &Answer, stage: usize, flow: Flow, expect: Expect) -> Known {
        let round = self.round(flow);
        let is_signed = self.ring.is_some() && self.is_signed[stage][1];
        let own = Known::exact(answer.sign());
        let written = judge.number(answer, expect.map(|drop| drop * if is_signed { round } else { own }));
        if is_signed { written } else { written.abs() * round }
    }
}

fn preliminary(
    work: &Work,
    judge: &mut Judge,
    own: &Placed,
    flow: Flow,
    target: Known,
    above: Option<Chosen>,
) -> (First, Known) {
    let (laws, row, section, rules) = (&work.laws, own.row, flow.side.section, judge.rules);
    let pipe = work.pipe(judge, row.at(PIPE[0]), section, Earlier::MustStay(above), false);
    let (lengths, bore) = ([own.length_m, laws.design_length(own.length_m)], Chosen::bore_mm(pipe));
    let expect =
        laws.over(lengths, marking::WHY_TARGET_DROP, |length| target * length).within(rules.calculation);
    // Many write the target drop with no sign.
    let unsigned = Placed { ring: own.ring.filter(|_| row.at(TARGET_DROP).is_negative()), ..*own };
    unsigned.drop(judge, row.at(TARGET_DROP), 0, flow, expect);
    let expect = Expect::new(laws.gradient(section, flow.m3h, bore), marking::WHY_GRADIENT);
    let expect =
        laws.with_loss_slips(expect, section, [flow.m3h, bore, Known::exact(1.0)]).within(rules.nomogram);
    let sign = row.at(GRADIENT).sign();
    let gradient = judge.number(row.at(GRADIENT), expect.map(|gradient| gradient * sign)).abs();
    let expect =
        laws.over(lengths, marking::WHY_ACTUAL_DROP, |length| gradient * length).within(rules.calculation);
    let drop = own.drop(judge, row.at(DROP[0]), 0, flow, expect);
    (First { flow, pipe, drop: drop.abs() }, drop)
}

/// The drop may be found afresh, or rescaled by (2.18) from the preliminary flow in either pipe.
fn corrected(
    work: &Work,
    judge: &mut Judge,
    own: &Placed,
    flow: Flow,
    pipe: Option<Chosen>,
    first: Option<&First>,
) -> Known {
    let (laws, section, bore, answer) =
        (&work.laws, flow.side.section, Chosen::bore_mm(pipe), own.row.at(DROP[1]));
    let lengths = [own.length_m, laws.design_length(own.length_m)];
    let mut expect = laws
        .over(lengths, marking::WHY_CORRECTED_DROP, |length| laws.gradient(section, flow.m3h, bore) * length);
    expect = laws.with_loss_slips(expect, section, [flow.m3h, bore, lengths[1]]);
    if let Some(first) = first.filter(|_| !own.row.is_part) {
        let rescaled = |drop: Known, from: Known| {
            Known::of([drop, flow.m3h, from], |[drop, to, from]| drop * (to / from).abs().powf(POWER))
        };
        let is_same = first
            .pipe
            .zip(pipe)
            .is_some_and(|(a, b)| a.pipe == b.pipe || a.mended.is_some() && a.mended == b.mended);
        // A section that was at rest is rescaled from Re 10 000, as `network::hand` does.
        let at_rest = Known::of([laws.reynolds(section, Known::exact(1.0), bore)], |[per_m3h]| 1e4 / per_m3h);
        let from = if first.flow.m3h.value() == Some(0.0) { at_rest } else { first.flow.m3h };
        let afresh = rescaled(laws.gradient(section, from, bore) * lengths[1], from);
        expect = expect.or([afresh]).or(is_same.then(|| rescaled(first.drop, first.flow.m3h)));
        let is_unchanged = own.ring.is_none() || matches!(own.row.at(FLOW[1]).written, Written::Dash);
        if matches!(answer.written, Written::Dash) && is_unchanged && is_same {
            return first.drop * own.round(flow);
        }
    }
    own.drop(judge, answer, 1, flow, expect.within(judge.rules.nomogram))
}

/// A ring's sums and residual stand in its total or, without one, in any of its rows.
fn residual(judge: &mut Judge, lines: &[Line], rows: &[Placed], drops: &[Vec<Known>; 2]) {
    let Some(last) = rows.last() else { return };
    let (total, tolerance) = (total_of(lines, last.row.line.group), judge.rules.calculation);
    let sum = |stage: usize| {
        let sum: Known = drops[stage].iter().copied().sum();
        Expect::new(sum, marking::WHY_SUM)
            .or((!last.is_signed[stage][1]).then_some(sum * -1.0))
            .within(tolerance)
    };
    let sums = total.map(|total| [0, 1].map(|stage| judge.number(&total.answers[DROP[stage]], sum(stage))));
    let answer = |column: usize| {
        let mut cells =
            total.into_iter().chain(rows.iter().map(|own| own.row.line)).map(|line| &line.answers[column]);
        cells.find(|answer| answer.shown.is_some()).unwrap_or(&total.unwrap_or(last.row.line).answers[column])
    };
    let residual = judge.number(answer(RESIDUAL), sum(1).or(sums.map(|sums| sums[1])));
    let whole: Known = drops[1].iter().map(|drop| drop.abs()).sum();
    // A ring at rest has only rounding left.
    let percent = Known::of(
        [residual, whole],
        |[residual, whole]| if whole < 1.0 { 0.0 } else { 200.0 * residual / whole },
    );
    let expect = Expect::new(percent, marking::WHY_RESIDUAL)
        .or([percent.abs()])
        .slip(percent * 0.5, marking::SLIP_WHOLE_SUM);
    let (limit, written) = (judge.rules.ring_percent, answer(PERCENT));
    let percent = judge.number(written, expect.within(tolerance));
    if let Some(value) = percent.value().filter(|_| !percent.admits(0.0, limit)) {
        let why = say!(marking::RING_NOT_BALANCED, Arg::Fixed(value.abs(), 1), limit);
        if !judge.overrule(judge.marks.len() - 1, Outcome::Wrong, Some((Some(limit), why.clone())))
            && written.number().is_none()
        {
            judge.remarks.push(why);
        }
    }
}
