//! A quantity as the marking knows it: to within its rounding, and in two readings.
//!
//! A student who slips in one cell either goes on with the wrong number, or only miscopied it and
//! goes on with the right one. Either way the later cells are sound. So each quantity is kept both
//! *as written* and *as mended*, and a later cell may follow from either.

use std::ops::{Add, Mul, Sub};

/// NaN where nothing is known.
#[derive(Clone, Copy, Debug)]
struct Span {
    value: f64,
    low: f64,
    high: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Known([Span; 2]);

impl Span {
    fn admits(self, number: f64, slack: f64) -> bool {
        self.low - slack <= number && number <= self.high + slack
    }
}

impl Known {
    pub const UNKNOWN: Self = Self::exact(f64::NAN);

    pub const fn exact(value: f64) -> Self {
        Self([Span { value, low: value, high: value }; 2])
    }

    /// A formula's result, over the corners of its inputs' spans.
    pub fn of<const N: usize>(inputs: [Self; N], formula: impl Fn([f64; N]) -> f64) -> Self {
        Self([0, 1].map(|reading| {
            let spans = inputs.map(|input| input.0[reading]);
            let value = formula(spans.map(|span| span.value));
            if !value.is_finite() || spans.iter().any(|span| span.value.is_nan()) {
                return Self::UNKNOWN.0[0];
            }
            let corners = (0..1 << N).map(|corner| {
                formula(std::array::from_fn(|at| {
                    if corner >> at & 1 == 0 { spans[at].low } else { spans[at].high }
                }))
            });
            let (low, high) = corners.fold((value, value), |(low, high), own| (low.min(own), high.max(own)));
            Span { value, low, high }
        }))
    }

    /// As written.
    pub fn value(self) -> Option<f64> {
        Some(self.0[0].value).filter(|value| !value.is_nan())
    }

    /// Whether both readings are known.
    pub fn is_whole(self) -> bool {
        self.0.iter().all(|span| !span.value.is_nan())
    }

    /// Wider by `margin` on each side.
    pub fn give(self, margin: f64) -> Self {
        Self(self.0.map(|span| Span { low: span.low - margin, high: span.high + margin, ..span }))
    }

    /// Wider by a share of itself.
    pub fn within(self, share: f64) -> Self {
        Self(self.0.map(|span| Self([span; 2]).give(share * span.value.abs()).0[0]))
    }

    /// The value of the first reading that `number` lies in, give or take `slack`.
    pub fn reading_of(self, number: f64, slack: f64) -> Option<f64> {
        self.0.iter().find(|span| span.admits(number, slack)).map(|span| span.value)
    }

    pub fn admits(self, number: f64, slack: f64) -> bool {
        self.reading_of(number, slack).is_some()
    }

    /// As this is written, and as `mended` is written.
    pub fn mended_to(self, mended: Self) -> Self {
        Self([self.0[0], mended.0[0]])
    }

    /// Its value as written, in a span that takes in the values of all the others.
    pub fn or_any_of(self, others: &[Self]) -> Self {
        let value = self.0[0].value;
        let values = others.iter().filter_map(|other| other.value());
        let (low, high) = values.fold((value, value), |(low, high), own| (low.min(own), high.max(own)));
        Self([Span { value, low, high }; 2])
    }

    pub fn abs(self) -> Self {
        Self::of([self], |[value]| value.abs())
    }

    pub fn or(self, other: Self) -> Self {
        if self.value().is_some() { self } else { other }
    }
}

impl Add for Known {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::of([self, other], |[a, b]| a + b)
    }
}

impl Sub for Known {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::of([self, other], |[a, b]| a - b)
    }
}

impl Mul for Known {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::of([self, other], |[a, b]| a * b)
    }
}

impl Mul<f64> for Known {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::of([self], |[value]| value * factor)
    }
}

impl std::iter::Sum for Known {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::exact(0.0), Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_may_follow_from_the_written_number_or_the_right_one_but_not_from_between() {
        let slipped = Known::exact(20.0).give(0.5).mended_to(Known::exact(10.0));
        let doubled = slipped * 2.0;
        assert_eq!(
            [41.0, 41.1, 20.0, 30.0].map(|number| doubled.admits(number, 0.0)),
            [true, false, true, false]
        );
        assert!((doubled * Known::UNKNOWN).value().is_none());
        assert!(Known::of([slipped, Known::exact(0.0)], |[a, b]| a / b).value().is_none());
    }
}
