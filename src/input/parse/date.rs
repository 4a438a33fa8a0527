//! Dates that Excel made of section names: "1-2" becomes 1 February, and "3-15" March 2015.

use std::fmt;

/// Which parts of a date its cell shows. Excel shows just the two that were typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    DayMonth,
    MonthDay,
    MonthYear,
    Whole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
    pub shown: Shown,
}

impl Shown {
    /// From a number format such as `d-mmm` or `[$-419]mmm\.yy`; none for any other format.
    pub fn of_format(code: &str) -> Option<Self> {
        let code = code.split(';').next()?.to_ascii_lowercase();
        let bare: String = code.split(['[', ']', '"']).step_by(2).collect();
        match (bare.find('d'), bare.find('m')?, bare.contains('y')) {
            (Some(day), month, false) => Some(if day < month { Self::DayMonth } else { Self::MonthDay }),
            (None, _, true) => Some(Self::MonthYear),
            _ => None,
        }
    }
}

fn month_named(word: &str) -> Option<u8> {
    const MONTHS: [&str; 12] = [
        "янв січ jan",
        "фев февр лют feb",
        "мар март бер mar",
        "апр квіт кві apr",
        "май мая трав тра may",
        "июн июнь черв чер jun",
        "июл июль лип jul",
        "авг серп сер aug",
        "сен сент вер sep sept",
        "окт жовт жов oct",
        "ноя нояб лист лис nov",
        "дек груд гру dec",
    ];
    let word = word.to_lowercase();
    (1..).zip(MONTHS).find(|(_, names)| names.split(' ').any(|name| name == word)).map(|(month, _)| month)
}

impl Date {
    /// "01.фев", "Mar-15", "01.02.2026" or "2026-02-01", the last two with or without a time.
    pub fn parse(text: &str) -> Option<Self> {
        let text =
            text.split_once(':').map_or(Some(text), |(before, _)| Some(before.rsplit_once([' ', 'T'])?.0))?;
        let mut parts = text.split(['.', '-', '/', ' ']).filter(|part| !part.is_empty());
        let parts = [parts.next()?, parts.next()?, parts.next().unwrap_or(""), parts.next().unwrap_or("")];
        let small = |part: &str| part.parse::<u8>().ok();
        let year = |part: &str| part.parse::<u16>().ok().filter(|year| (1899..2200).contains(year));
        let (year, month, day, shown) = match parts {
            [a, b, "", ""] => match (small(a), small(b)) {
                (Some(day), None) => (0, month_named(b)?, day, Shown::DayMonth),
                (None, Some(year)) => (2000 + u16::from(year), month_named(a)?, 1, Shown::MonthYear),
                _ => return None,
            },
            [a, b, c, ""] if year(a).is_some() => (year(a)?, small(b)?, small(c)?, Shown::Whole),
            // With slashes the month may come first; the two nodes are the same either way.
            [a, b, c, ""] if small(b) > Some(12) => (year(c)?, small(a)?, small(b)?, Shown::Whole),
            [a, b, c, ""] => (year(c)?, small(b).or_else(|| month_named(b))?, small(a)?, Shown::Whole),
            _ => return None,
        };
        ((1..=12).contains(&month) && (1..=31).contains(&day)).then_some(Self { year, month, day, shown })
    }

    /// The same date, with its format judged from the text that its cell shows.
    pub fn shown_as(self, text: &str) -> Self {
        let numbers =
            text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse::<u16>().ok());
        let numbers: Vec<u16> = numbers.collect();
        let (day, month) = (u16::from(self.day), u16::from(self.month));
        let is_year = |number| number == self.year || number == self.year % 100;
        let shown = match numbers[..] {
            [one] if one == day && text.starts_with(|c: char| c.is_ascii_digit()) => Shown::DayMonth,
            [one] if is_year(one) && day == 1 => Shown::MonthYear,
            [one] if one == day => Shown::MonthDay,
            [a, b] if (a, b) == (day, month) => Shown::DayMonth,
            [a, b] if (a, b) == (month, day) => Shown::MonthDay,
            [a, b] if a == month && is_year(b) => Shown::MonthYear,
            _ => Shown::Whole,
        };
        Self { shown, ..self }
    }

    /// The two numbers that were typed. The first of a month, shown whole, could be either pair.
    pub fn typed(self) -> Result<[u16; 2], [[u16; 2]; 2]> {
        let (day, month) = (u16::from(self.day), u16::from(self.month));
        match self.shown {
            Shown::MonthDay => Ok([month, day]),
            Shown::MonthYear => Ok([month, self.year % 100]),
            Shown::Whole if day == 1 => Err([[day, month], [month, self.year % 100]]),
            Shown::DayMonth | Shown::Whole => Ok([day, month]),
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}.{:02}", self.day, self.month)?;
        if self.year > 0 { write!(f, ".{}", self.year) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_typed_numbers_are_recovered_from_text() {
        for (text, typed) in [
            ("01.фев", [1, 2]),
            ("1-Feb", [1, 2]),
            ("12.лист", [12, 11]),
            ("мар.15", [3, 15]),
            ("Mar-15", [3, 15]),
            ("13.05.2026", [13, 5]),
            ("2026-05-13 00:00:00", [13, 5]),
            ("5/13/2026", [13, 5]),
        ] {
            assert_eq!(Date::parse(text).unwrap().typed(), Ok(typed), "{text}");
        }
        assert_eq!(Date::parse("01.03.2015").unwrap().typed(), Err([[1, 3], [3, 15]]));
        for text in ["1-2", "ГРП-1", "1.5", "1-2-3", "Марс-15"] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }

    #[test]
    fn a_format_tells_which_parts_were_typed() {
        assert_eq!(Shown::of_format("[$-419]d\\-mmm;@"), Some(Shown::DayMonth));
        assert_eq!(Shown::of_format("mmm-yy"), Some(Shown::MonthYear));
        assert_eq!(Shown::of_format("m/d"), Some(Shown::MonthDay));
        assert_eq!(Shown::of_format("dd.mm.yyyy"), None);
        assert_eq!(Shown::of_format("0.00"), None);
    }
}
