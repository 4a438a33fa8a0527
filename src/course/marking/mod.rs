//! Marks a student's tables from the student's own choices. `docs/course.md` gives the rules.

mod chain;
mod design;
mod directions;
mod flows;
mod judge;
mod known;
mod laws;
mod nodes;
mod paper;
mod pipes;
mod table_2_1;
mod table_5_1;
mod work;

pub use design::Design;
use judge::{Expect, Judge};
pub use judge::{Mark, Outcome};
use known::Known;
use laws::Laws;
pub use paper::{Answer, At, Form, Frame, Line, Page, Paper, Role, Shown, Written};
use work::Work;

use crate::{
    calculate::Results,
    case::Case,
    gas::{AIR_DENSITY_KG_M3, Gas},
    text::{Message, marking},
};

/// Tolerances are shares, unless their names say otherwise.
pub struct Rules {
    pub forms: Vec<Form>,
    pub calculation: f64,
    pub nomogram: f64,
    pub node: f64,
    /// In units of a number's last digit.
    pub last_digit: f64,
    pub ring_percent: f64,
    pub plan_lengths: bool,
}

impl Rules {
    /// The tables that are set for this case.
    pub fn forms_of<'a>(&'a self, case: &'a Case) -> impl Iterator<Item = Form> + 'a {
        self.forms.iter().copied().filter(|form| form.applies_to(case))
    }
}

/// Counts of cells.
#[derive(Clone, Copy, Default)]
pub struct Score {
    pub right: usize,
    pub wrong: usize,
    /// Those of rows and tables that are not there at all included.
    pub missing: usize,
}

impl Score {
    pub fn percent(self) -> f64 {
        let all = self.right + self.wrong + self.missing;
        if all == 0 { 100.0 } else { 100.0 * self.right as f64 / all as f64 }
    }
}

pub struct Table {
    pub form: Form,
    pub is_handed_in: bool,
    pub score: Score,
    /// The names of the sections that have no row.
    pub absent: Vec<String>,
}

pub struct Marks {
    /// In the order in which they stand.
    pub cells: Vec<Mark>,
    pub tables: Vec<Table>,
    pub designs: Vec<Design>,
    pub remarks: Vec<Message>,
}

impl Marks {
    pub fn score(&self) -> Score {
        self.tables.iter().fold(Score::default(), |sum, Table { score, .. }| Score {
            right: sum.right + score.right,
            wrong: sum.wrong + score.wrong,
            missing: sum.missing + score.missing,
        })
    }

    /// The cells that are wrong or empty.
    pub fn errors(&self) -> impl Iterator<Item = (At, &Mark)> {
        let faulty =
            self.cells.iter().filter(|mark| matches!(mark.outcome, Outcome::Wrong | Outcome::Missing));
        faulty.filter_map(|mark| Some((mark.at?, mark)))
    }
}

/// Table 1.1. Gives the student's density.
fn gas(judge: &mut Judge, Line { answers, .. }: &Line, gas: &Gas) -> Known {
    let tolerance = judge.rules.calculation;
    let mut mark =
        |column: usize, right, why| judge.number(&answers[column], Expect::new(right, why).within(tolerance));
    mark(0, Known::exact(gas.heating_value_kj_m3), marking::WHY_MIXTURE);
    let density = mark(1, Known::exact(gas.density_kg_m3), marking::WHY_MIXTURE);
    mark(2, density * (1.0 / AIR_DENSITY_KG_M3), marking::WHY_RELATIVE_DENSITY);
    gas.air_m3_m3.map(|air| mark(3, Known::exact(air), marking::WHY_AIR));
    if answers[1].number().is_some() { density } else { Known::exact(gas.density_kg_m3) }
}

pub fn mark(paper: &Paper, case: &Case, results: &Results, rules: &Rules) -> Marks {
    let mut judge = Judge { rules, form: Form::Gas, marks: vec![], remarks: vec![] };
    let (mut tables, mut designs, mut density_kg_m3) =
        (vec![], vec![], Known::exact(results.gas.density_kg_m3));
    let lines = |form: Form| &paper.tables[form as usize][..];
    let table = |form, absent, missing| Table {
        form,
        is_handed_in: !lines(form).is_empty(),
        score: Score { missing, ..<_>::default() },
        absent,
    };
    if rules.forms_of(case).any(|form| form == Form::Gas) {
        density_kg_m3 =
            lines(Form::Gas).first().map_or(density_kg_m3, |line| gas(&mut judge, line, &results.gas));
        tables.push(table(Form::Gas, vec![], if lines(Form::Gas).is_empty() { 4 } else { 0 }));
    }
    for solved in results.networks() {
        let network = &*solved.network;
        let work =
            &mut Work::new(solved, Laws { network, gas: results.gas, density_kg_m3, rules }, &case.pipes);
        for form in rules.forms_of(case).filter(|form| form.level() == Some(network.level)) {
            let (judge, lines, mut rings) = (&mut judge, lines(form), 0);
            judge.form = form;
            let (absent, cells) = match form {
                Form::Flows => (table_5_1::mark(work, judge, lines), table_5_1::CELLS),
                Form::Rings => {
                    let absent;
                    (absent, rings) = table_2_1::mark(work, judge, lines);
                    (absent, table_2_1::CELLS)
                }
                Form::Balanced => (directions::table_5_2(work, judge, lines), directions::CELLS_5_2),
                Form::Medium | Form::Gas => {
                    (directions::table_2_2(work, judge, lines), directions::CELLS_2_2)
                }
            };
            judge.remarks.extend(
                (rings > 0 && !lines.is_empty()).then(|| crate::text::say!(marking::RINGS_LACKING, rings)),
            );
            let names = absent.iter().map(|&section| network.section_name(section, true));
            tables.push(table(form, names.collect(), absent.len() * cells + rings * table_2_1::RING_CELLS));
        }
        designs.extend(design::solve(work, &mut judge));
    }
    for mark in &judge.marks {
        let Some(Table { score, .. }) = tables.iter_mut().find(|table| table.form == mark.form) else {
            continue;
        };
        score.right += usize::from(mark.outcome == Outcome::Right);
        score.wrong += usize::from(mark.outcome == Outcome::Wrong);
        score.missing += usize::from(mark.outcome == Outcome::Missing);
    }
    judge.marks.sort_by_key(|mark| mark.at);
    Marks { cells: judge.marks, tables, designs, remarks: judge.remarks }
}
