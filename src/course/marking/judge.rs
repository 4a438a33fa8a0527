//! Judges one cell against what it should be, and keeps the marks.

use super::{
    Rules,
    known::Known,
    paper::{Answer, At, Form, Shown, Written},
};
use crate::text::{Message, marking};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Right,
    Wrong,
    Missing,
    /// It earns nothing: it was given, or it follows from a cell that is missing.
    Unscored,
}

pub struct Mark {
    pub form: Form,
    pub at: Option<At>,
    pub outcome: Outcome,
    pub found: Option<Shown>,
    pub expected: Option<Shown>,
    /// To show both with.
    pub decimals: u8,
    pub reason: Option<Message>,
}

/// What a cell should hold.
pub struct Expect {
    /// Any of these will do. The first is the one to tell the student.
    right: Vec<Known>,
    why: Message,
    /// What the usual slips would give.
    slips: Vec<(Known, Message)>,
}

impl Expect {
    pub fn new(right: Known, why: impl Into<Message>) -> Self {
        Self { right: vec![right], why: why.into(), slips: vec![] }
    }

    pub fn or(mut self, others: impl IntoIterator<Item = Known>) -> Self {
        self.right.extend(others);
        self
    }

    pub fn slip(mut self, gives: Known, name: impl Into<Message>) -> Self {
        self.slips.push((gives, name.into()));
        self
    }

    pub fn map(mut self, change: impl Fn(Known) -> Known) -> Self {
        let values = self.right.iter_mut().chain(self.slips.iter_mut().map(|slip| &mut slip.0));
        values.for_each(|value| *value = change(*value));
        self
    }

    pub fn within(self, share: f64) -> Self {
        self.map(|value| value.within(share))
    }

    pub fn first(&self) -> Known {
        self.right[0]
    }

    fn reason(self, number: f64, slack: f64) -> Message {
        let right = self.first();
        let common = [(-1.0, marking::SLIP_SIGN)].into_iter().chain(
            [10.0, 100.0, 1000.0]
                .into_iter()
                .flat_map(|power| [power, 1.0 / power].map(|factor| (factor, marking::SLIP_POWER_OF_TEN))),
        );
        let common = common.filter(|_| number != 0.0).map(|(factor, name)| (right * factor, name.into()));
        let slip = self.slips.into_iter().chain(common).find(|slip| slip.0.admits(number, slack));
        slip.map_or(self.why, |slip| slip.1)
    }
}

pub struct Judge<'a> {
    pub rules: &'a Rules,
    /// The table in hand.
    pub form: Form,
    pub marks: Vec<Mark>,
    /// What is wrong with the work, but in no one cell.
    pub remarks: Vec<Message>,
}

impl Judge<'_> {
    pub fn mark(
        &mut self,
        answer: &Answer,
        outcome: Outcome,
        expected: Option<Shown>,
        reason: Option<Message>,
    ) {
        let (at, found, decimals) = (answer.at, answer.shown.clone(), answer.decimals as u8);
        self.marks.push(Mark { form: self.form, at, outcome, found, expected, decimals, reason });
    }

    /// A cell that holds nothing that can be judged.
    pub fn lacking(&mut self, answer: &Answer, expected: Option<Shown>) {
        match &answer.written {
            Written::Unreadable(why) => self.mark(answer, Outcome::Wrong, expected, Some(why.clone())),
            _ => self.mark(answer, Outcome::Missing, expected, Some(marking::MISSING.into())),
        }
    }

    pub fn slack(&self, answer: &Answer) -> f64 {
        self.rules.last_digit * answer.unit()
    }

    /// Marks the cell, and gives the quantity for the cells that follow from it.
    pub fn number(&mut self, answer: &Answer, expect: Expect) -> Known {
        let (right, slack) = (expect.first(), self.slack(answer));
        let expected = right.value().map(Shown::Number);
        let Some(number) = answer.number() else {
            match answer.written {
                Written::Dash if right.admits(0.0, slack) => self.mark(answer, Outcome::Right, None, None),
                _ => self.lacking(answer, expected),
            }
            return right;
        };
        let (outcome, mended) = match expect.right.iter().find_map(|right| right.reading_of(number, slack)) {
            Some(value) => (Outcome::Right, Known::exact(value).or_any_of(&[answer.typed()])),
            None if !right.is_whole() => (Outcome::Unscored, Known::exact(number)),
            None => (Outcome::Wrong, right.or_any_of(&expect.right)),
        };
        let reason = (outcome == Outcome::Wrong).then(|| expect.reason(number, slack));
        self.mark(answer, outcome, expected, reason);
        answer.typed().mended_to(mended.give(0.5 * answer.unit()))
    }

    /// A cell that the worksheet fills in.
    pub fn given(&mut self, answer: &Answer, value: f64) -> Known {
        let own = self.number(answer, Expect::new(Known::exact(value), marking::WHY_GIVEN));
        if self.overrule(self.marks.len() - 1, Outcome::Unscored, None) { Known::exact(value) } else { own }
    }

    /// A number above zero that is the student's to choose.
    pub fn choice(&mut self, answer: &Answer) -> Known {
        if answer.number() == Some(0.0) {
            self.mark(answer, Outcome::Wrong, None, Some(marking::WHY_POSITIVE.into()));
            return Known::UNKNOWN;
        }
        self.number(answer, Expect::new(answer.typed(), marking::WHY_POSITIVE)).abs()
    }

    /// Changes the mark at `index` if it is "right", and says whether it was.
    pub fn overrule(
        &mut self,
        index: usize,
        outcome: Outcome,
        reason: Option<(Option<f64>, Message)>,
    ) -> bool {
        let Some(mark) = self.marks.get_mut(index).filter(|mark| mark.outcome == Outcome::Right) else {
            return false;
        };
        mark.outcome = outcome;
        if let Some((expected, reason)) = reason {
            (mark.expected, mark.reason) = (expected.map(Shown::Number), Some(reason));
        }
        true
    }
}
