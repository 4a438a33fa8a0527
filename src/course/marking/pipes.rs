//! A pipe is the student's to choose, from the catalogue, and must stay the same from table to table.

use super::{
    judge::{Judge, Outcome},
    known::Known,
    paper::{Answer, Shown, Written},
    work::Work,
};
use crate::{
    hydraulics::{Pipe, Size},
    text::{Entry, marking},
};

#[derive(Clone, Copy)]
pub struct Chosen {
    /// As written.
    pub pipe: Pipe,
    /// What it should have been, where that is settled.
    pub mended: Option<Pipe>,
    /// The mark of the cell that chose it.
    pub mark: usize,
}

impl Chosen {
    pub fn bore_mm(own: Option<Self>) -> Known {
        let bore = |pipe: Option<Pipe>| pipe.map_or(Known::UNKNOWN, |pipe| Known::exact(pipe.bore_mm));
        bore(own.map(|own| own.pipe)).mended_to(bore(own.and_then(|own| own.mended)))
    }

    pub fn last(self) -> Pipe {
        self.mended.unwrap_or(self.pipe)
    }
}

/// How a cell stands to an earlier one for the same section.
#[derive(Clone, Copy)]
pub enum Earlier {
    MayChange(Option<Chosen>),
    MustStay(Option<Chosen>),
}

fn of_bore(bore_mm: f64) -> Pipe {
    Pipe { size: None, bore_mm, price_per_m: None }
}

/// The one of `pipes` that the cell names, with a number in it taken `times` as large.
fn named(answer: &Answer, pipes: &[Pipe], times: f64) -> Option<Pipe> {
    let miss = |pipe: &Pipe| match answer.written {
        Written::Number(bore_mm) => (pipe.bore_mm - times * bore_mm).abs() / (times * answer.unit()),
        Written::Pipe(outer_mm, Some(wall_mm)) => match pipe.size {
            Some(size) => ((size.outer_mm - outer_mm).abs() + (size.wall_mm - wall_mm).abs()) / 0.05,
            None => (pipe.bore_mm - outer_mm + 2.0 * wall_mm).abs() / 0.1,
        },
        Written::Pipe(any_mm, None) if pipe.size.is_some_and(|size| size.outer_mm == any_mm) => 0.0,
        Written::Pipe(any_mm, None) => 0.5 + (pipe.bore_mm - any_mm).abs(),
        _ => f64::INFINITY,
    };
    pipes.iter().filter(|pipe| miss(pipe) < 1.0).min_by(|a, b| miss(a).total_cmp(&miss(b))).copied()
}

impl Work<'_> {
    /// Marks a cell that holds a pipe, or a bore if `as_bore`.
    pub fn pipe(
        &self,
        judge: &mut Judge,
        answer: &Answer,
        section: usize,
        earlier: Earlier,
        as_bore: bool,
    ) -> Option<Chosen> {
        let own = &self.network.sections[section];
        let (Earlier::MayChange(before) | Earlier::MustStay(before)) = earlier;
        let kept =
            before.filter(|_| matches!(earlier, Earlier::MustStay(_))).and_then(|before| before.mended);
        let (settled, why): (Option<Pipe>, Entry) = match (own.given, kept) {
            (Some(given), _) => (Some(given), marking::WHY_GIVEN),
            (None, Some(kept)) => (Some(kept), marking::WHY_SAME_PIPE),
            (None, None) => (None, marking::NOT_IN_CATALOGUE),
        };
        let offered =
            settled.as_ref().map_or(&self.catalogues[own.material as usize][..], std::slice::from_ref);
        let show = |pipe: Pipe| match pipe.size.filter(|_| !as_bore) {
            Some(size) => Shown::Text(size.to_string()),
            None => Shown::Number(pipe.bore_mm),
        };
        let (mark, repeated) =
            (judge.marks.len(), before.filter(|before| named(answer, &[before.pipe], 1.0).is_some()));
        let written = match answer.written {
            Written::Number(bore_mm) | Written::Pipe(bore_mm, None) => of_bore(bore_mm),
            Written::Pipe(outer_mm, Some(wall_mm)) => Pipe::of(Size { outer_mm, wall_mm }, None),
            Written::Dash if before.is_some() => {
                judge.mark(answer, Outcome::Right, None, None);
                return before;
            }
            _ => {
                judge.lacking(answer, settled.map(show));
                return settled.map(|pipe| Chosen { pipe, mended: settled, mark }).or(before);
            }
        };
        let right = named(answer, offered, 1.0).map(|pipe| Chosen { pipe, mended: Some(pipe), mark });
        if let Some(chosen) = right.or(repeated) {
            judge.mark(
                answer,
                if own.given.is_some() { Outcome::Unscored } else { Outcome::Right },
                None,
                None,
            );
            return Some(chosen);
        }
        let in_cm = named(answer, offered, 10.0).filter(|_| as_bore);
        let is_outer =
            |pipe: &&Pipe| as_bore && pipe.size.is_some_and(|size| size.outer_mm == written.bore_mm);
        let (mended, why) = match (in_cm, offered.iter().find(is_outer)) {
            (_, Some(&pipe)) => (Some(pipe), marking::SLIP_OUTER),
            (Some(pipe), _) => (Some(pipe), marking::SLIP_CM),
            _ => (settled, why),
        };
        judge.mark(answer, Outcome::Wrong, mended.map(show), Some(why.into()));
        Some(Chosen { pipe: written, mended, mark })
    }
}
