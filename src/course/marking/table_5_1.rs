//! Table 5.1: path, transit and design flows.

use foldhash::HashSet;

use super::{
    flows::Stated,
    judge::{Expect, Judge},
    known::Known,
    nodes::{Drawn, Standing, balance},
    paper::{Line, Written},
    work::{Row, Work, total_of},
};
use crate::text::marking;

const LENGTH: usize = 1;
const SPECIFIC: usize = 2;
const PATH: usize = 3;
const EQUIVALENT: usize = 4;
const TRANSIT: usize = 5;
const DESIGN: usize = 6;
/// Those that a row leaves to the student.
pub const CELLS: usize = 5;

/// Returns the sections that have no row. A second list of the sections gives the balanced flows.
pub fn mark(work: &mut Work, judge: &mut Judge, lines: &[Line]) -> Vec<usize> {
    let rows = work.rows(judge, lines, DESIGN);
    let (mut rest, mut rate) = (&rows[..], None);
    while !rest.is_empty() {
        let mut seen = HashSet::default();
        let count = rest
            .iter()
            .take_while(|row| !seen.contains(&(row.side.section, None)) && seen.insert(row.identity()))
            .count();
        let list;
        (list, rest) = rest.split_at(count);
        let (lengths, paths) = path_flows(work, judge, list, &mut rate);
        design_flows(work, judge, list, &lengths, &paths);
        // A total may stand under each group, or under the whole list.
        let mut start = 0;
        for end in (1..=count)
            .filter(|&end| list.get(end).is_none_or(|next| next.line.group != list[end - 1].line.group))
        {
            let Some(total) = total_of(lines, list[end - 1].line.group) else { continue };
            for (column, values) in [(LENGTH, &lengths), (PATH, &paths)] {
                let [own, all] = [start, 0].map(|start| values[start..end].iter().copied().sum::<Known>());
                judge.number(
                    &total.answers[column],
                    Expect::new(own, marking::WHY_SUM).or([all]).within(judge.rules.calculation),
                );
            }
            start = end;
        }
    }
    work.absent(&rows)
}

/// The specific flow is worked out once and copied down, so `rate` keeps the last one written as a
/// share of the right one.
fn path_flows(
    work: &mut Work,
    judge: &mut Judge,
    rows: &[Row],
    rate: &mut Option<Known>,
) -> (Vec<Known>, Vec<Known>) {
    let (lengths, tolerance) = (work.lengths(judge, rows, DESIGN), judge.rules.calculation);
    let paths = rows.iter().zip(&lengths).map(|(row, &length)| {
        let section = &work.network.sections[row.side.section];
        let (right, answer) = (section.path_m3h / section.length_m, row.at(SPECIFIC));
        let copied = rate.map(|rate| rate * right);
        let specific = match copied {
            Some(copied) if matches!(answer.written, Written::Empty) => copied,
            _ => judge.number(
                answer,
                Expect::new(Known::exact(right), marking::WHY_SPECIFIC).or(copied).within(tolerance),
            ),
        };
        if right > 0.0 && answer.number().is_some() {
            *rate = Some(specific * (1.0 / right));
        }
        let path =
            judge.number(row.at(PATH), Expect::new(specific * length, marking::WHY_PATH).within(tolerance));
        if !row.is_part {
            work.path_m3h[row.side.section] = path;
        }
        path
    });
    let paths = paths.collect();
    (lengths, paths)
}

fn design_flows(work: &mut Work, judge: &mut Judge, rows: &[Row], lengths: &[Known], paths: &[Known]) {
    let drawn = rows.iter().zip(lengths).zip(paths).map(|((&row, &length), &path_m3h)| {
        let is_signed = [TRANSIT, DESIGN].into_iter().find(|&column| row.at(column).is_negative());
        let stated = Stated::by_name(row, length, is_signed.unwrap_or(DESIGN));
        let transit_m3h = match row.at(TRANSIT).written {
            Written::Dash => Known::exact(0.0),
            _ => row.at(TRANSIT).typed().abs().or(work.laws.transit(row.at(DESIGN).typed().abs(), path_m3h)),
        };
        Drawn {
            side: stated.side(),
            may_turn: stated.positive.is_none(),
            is_part: row.is_part,
            transit_m3h,
            path_m3h,
        }
    });
    let drawn: Vec<Drawn> = drawn.collect();
    let (balanced, tolerance) = (balance(work, &drawn, None, |_| true), judge.rules.calculation);
    for (row, Drawn { transit_m3h: typed, path_m3h: path, .. }) in rows.iter().zip(drawn) {
        let section = row.side.section;
        let fixed = work.is_fixed[section]
            .then(|| Known::exact(work.key.sections[section].stretches.main().transit_m3h));
        let expect = match &balanced.standing[section] {
            _ if row.is_part => Expect::new(Known::exact(0.0), marking::WHY_PART_FLOW),
            Standing::Off(change, why) => Expect::new(typed + Known::exact(*change), why.clone()),
            Standing::Sound => Expect::new(typed.or(fixed.unwrap_or(typed)), marking::WHY_COPY),
            Standing::Open => Expect::new(Known::UNKNOWN, marking::WHY_COPY),
        };
        let mut unsigned = |column, expect: Expect| {
            let sign = row.at(column).sign();
            judge.number(row.at(column), expect.map(|flow| flow * sign)) * sign
        };
        let transit = unsigned(TRANSIT, expect);
        let right = Known::of([transit.or(Known::exact(0.0)), path], |[transit, path]| {
            work.laws.equivalent(transit, path)
        });
        let equivalent = unsigned(EQUIVALENT, Expect::new(right, marking::WHY_EQUIVALENT).within(tolerance));
        let expect = Expect::new(transit + equivalent, marking::WHY_DESIGN_FLOW)
            .slip(transit + path, marking::SLIP_WHOLE_PATH);
        let design = unsigned(DESIGN, expect.within(tolerance));
        work.flows_m3h[section]
            .extend(Some(design).filter(|design| !row.is_part && design.value().is_some()));
    }
    work.forward = balanced.forward;
}
