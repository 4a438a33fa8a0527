//! Numbers written as text: decimal commas, spaces in thousands, a unit after them.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number<'a> {
    pub value: f64,
    /// The decimal sign, if it has one.
    pub sign: Option<char>,
    /// What groups its thousands, if anything does.
    pub grouping: Option<char>,
    /// It has the form 1,234, so that its sign might instead be grouping thousands.
    pub doubtful: bool,
    /// What follows it, trimmed.
    pub rest: &'a str,
}

fn is_gap(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
}

pub fn parse(text: &str) -> Option<Number<'_>> {
    // A leading apostrophe is how Excel is told to keep text.
    let text = text.trim().trim_start_matches('\'');
    let (negative, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let run =
        text.find(|c: char| !(c.is_ascii_digit() || c == '.' || c == ',' || is_gap(c))).unwrap_or(text.len());
    let end = text[..run].rfind(|c: char| c.is_ascii_digit())? + 1;
    let (digits, rest) = text.split_at(end);

    // The decimal sign is the last point or comma, if there is no other like it.
    let last = digits.rfind(['.', ',']).filter(|&at| digits.matches(&digits[at..=at]).count() == 1);
    let (whole, fraction) = last.map_or((digits, ""), |at| (&digits[..at], &digits[at + 1..]));
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let leads_thousands = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    let grouping = whole.chars().find(|c| !c.is_ascii_digit());
    let grouped = grouping.is_some();
    if let Some(mark) = grouping {
        let mut groups = whole.split(mark);
        if !groups.next().is_some_and(leads_thousands)
            || !groups.all(|group| group.len() == 3 && is_digits(group))
        {
            return None;
        }
    }
    if !is_digits(fraction) {
        return None;
    }
    let (exponent, rest) = exponent(rest);
    let sign = last.map(|at| char::from(digits.as_bytes()[at]));
    let value: f64 = if grouped || sign == Some(',') || exponent.is_some() {
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        format!("0{whole}.{fraction}0e{}", exponent.unwrap_or(0)).parse().ok()?
    } else {
        digits.parse().ok()?
    };
    let doubtful = !grouped && exponent.is_none() && leads_thousands(whole) && fraction.len() == 3;
    let rest = rest.trim_start_matches(['.', ',']).trim();
    value.is_finite().then_some(Number {
        value: if negative { 0.0 - value } else { value },
        sign,
        grouping,
        doubtful,
        rest,
    })
}

/// "e-6", "·10^-6" or "×10⁻⁶".
fn exponent(text: &str) -> (Option<i32>, &str) {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let times_ten = || {
        let rest =
            text.trim_start().strip_prefix(['·', '*', '×', 'x', 'х'])?.trim_start().strip_prefix("10")?;
        rest.strip_prefix('^')
            .or(rest.starts_with(|c| "-−⁻".contains(c) || RAISED.contains(c)).then_some(rest))
    };
    let Some(power) = text.strip_prefix(['e', 'E', 'е', 'Е']).or_else(times_ten) else {
        return (None, text);
    };
    let plain = |c: char| match c {
        '−' | '⁻' => '-',
        _ => RAISED.chars().position(|raised| raised == c).map_or(c, |digit| char::from(b'0' + digit as u8)),
    };
    let end = power.find(|c| !matches!(plain(c), '0'..='9' | '-' | '+')).unwrap_or(power.len());
    match power[..end].chars().map(plain).collect::<String>().parse() {
        Ok(exponent) => (Some(exponent), &power[end..]),
        Err(_) => (None, text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_people_write_them() {
        for (text, value, rest) in [
            ("140", 140.0, ""),
            ("140,5 м", 140.5, "м"),
            ("1 377,4", 1377.4, ""),
            ("1\u{a0}234\u{a0}567", 1_234_567.0, ""),
            ("1,234.5", 1234.5, ""),
            ("1.234,5", 1234.5, ""),
            ("1,234,567", 1_234_567.0, ""),
            ("−3,5", -3.5, ""),
            (",5", 0.5, ""),
            ("5.", 5.0, ""),
            ("'15", 15.0, ""),
            ("1,43E-05", 1.43e-5, ""),
            ("14,3·10⁻⁶ м²/с", 14.3e-6, "м²/с"),
            ("14.3*10^-6", 14.3e-6, ""),
            ("50%", 50.0, "%"),
            ("108x10", 108.0, "x10"),
        ] {
            assert_eq!(parse(text).map(|number| (number.value, number.rest)), Some((value, rest)), "{text}");
        }
    }

    #[test]
    fn what_is_not_one_number_is_refused() {
        for text in [
            "", "сто", "NaN", "inf", "1e999", "1 2", "12 34", "1,2,3", "1.2.2024", "1, 5", "--1", "- 1",
            "0 123",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    #[test]
    fn only_three_decimals_after_a_short_whole_part_are_doubtful() {
        let doubtful = |text| parse(text).unwrap().doubtful;
        assert!(doubtful("1,234") && doubtful("35.770"));
        assert!(!doubtful("0,733") && !doubtful("1234,567") && !doubtful("1,23") && !doubtful("1 234,567"));
    }
}
