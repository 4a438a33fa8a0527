//! What a student has handed in, typed but not yet judged.

use std::ops::Range;

use super::known::Known;
use crate::{
    case::Case,
    hydraulics::Level,
    network::rings::Side,
    text::{Entry, Message, label},
};

/// The tables that are marked, in the order in which they are worked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Gas,
    Flows,
    Rings,
    Balanced,
    Medium,
}

impl Form {
    pub const ALL: [Self; 5] = [Self::Gas, Self::Flows, Self::Rings, Self::Balanced, Self::Medium];

    pub fn number(self) -> &'static str {
        ["1.1", "5.1", "2.1", "5.2", "2.2"][self as usize]
    }

    /// The one whose number has just these digits.
    pub fn numbered(digits: &[char]) -> Option<Self> {
        Self::ALL.into_iter().find(|form| form.number().chars().step_by(2).eq(digits.iter().copied()))
    }

    pub fn sheet(self) -> Entry {
        [label::SHEET_1_1, label::SHEET_5_1, label::SHEET_2_1, label::SHEET_5_2, label::SHEET_2_2]
            [self as usize]
    }

    pub fn level(self) -> Option<Level> {
        (self != Self::Gas).then_some(if self == Self::Medium { Level::Medium } else { Level::Low })
    }

    /// Whether the case has something to put in it.
    pub fn applies_to(self, case: &Case) -> bool {
        self.level().map_or(!case.gas.composition.is_empty(), |level| case.at(level).is_some())
    }
}

#[derive(Default)]
pub struct Paper {
    pub pages: Vec<Page>,
    /// In the order of [`Form::ALL`].
    pub tables: [Vec<Line>; 5],
}

/// A sheet that holds some of the tables, for the marked copy.
pub struct Page {
    /// None for a CSV file.
    pub name: Option<String>,
    /// Its first table.
    pub form: Form,
    pub cells: Vec<(At, Shown)>,
    pub frames: Vec<Frame>,
}

/// Where a table stands: the rows of its heading, its first and last columns, and the rows of its lines.
pub struct Frame {
    pub head: Range<u32>,
    pub columns: [u32; 2],
    pub rows: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct At {
    pub page: usize,
    pub row: u32,
    pub column: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shown {
    Number(f64),
    Text(String),
}

pub struct Line {
    pub role: Role,
    /// The lines of one ring, or of one direction, share it.
    pub group: usize,
    /// By the guide's columns.
    pub answers: Vec<Answer>,
}

pub enum Role {
    /// Each of the parallel sections that its name may mean, in the direction of the name. A part
    /// runs from one end to where flows meet.
    Section {
        ways: Vec<Side>,
        is_part: bool,
    },
    /// A row of numbers whose name is no section's.
    Stranger,
    Total,
}

pub struct Answer {
    /// None where the table lacks the column.
    pub at: Option<At>,
    pub written: Written,
    pub shown: Option<Shown>,
    /// Those to which it is rounded.
    pub decimals: i32,
}

pub enum Written {
    Empty,
    Dash,
    /// In the column's unit.
    Number(f64),
    /// The outer diameter and the wall, or one diameter of any kind.
    Pipe(f64, Option<f64>),
    Unreadable(Message),
}

impl Answer {
    /// A unit of its last digit.
    pub fn unit(&self) -> f64 {
        10_f64.powi(-self.decimals)
    }

    pub fn number(&self) -> Option<f64> {
        if let Written::Number(number) = self.written { Some(number) } else { None }
    }

    /// The number as it stands, with its rounding.
    pub fn typed(&self) -> Known {
        self.number().map_or(Known::UNKNOWN, |number| Known::exact(number).give(0.5 * self.unit()))
    }

    /// −1 or 1; 1 where it holds no number.
    pub fn sign(&self) -> f64 {
        if self.is_negative() { -1.0 } else { 1.0 }
    }

    pub fn is_negative(&self) -> bool {
        self.number().is_some_and(|number| number < 0.0)
    }
}

impl Paper {
    /// The share of its rows that name a section of this case, and give no other length than its own.
    pub fn likeness(&self, case: &Case) -> Option<f64> {
        let (mut count, mut alike) = (0.0, 0.0);
        for (form, lines) in Form::ALL.iter().zip(&self.tables) {
            let Some(own) = form.level().and_then(|level| case.at(level)) else {
                continue;
            };
            for line in lines {
                let ways = match &line.role {
                    Role::Section { ways, is_part: false } => &ways[..],
                    Role::Stranger => &[],
                    _ => continue,
                };
                let length = line.answers[1].typed().give(0.05);
                let is_alike = |side: &Side| {
                    !length.is_whole() || length.admits(own.network.sections[side.section].length_m, 0.0)
                };
                count += 1.0;
                alike += f64::from(ways.iter().any(is_alike));
            }
        }
        (count > 0.0).then(|| alike / count)
    }
}
