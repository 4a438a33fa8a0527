//! Names of nodes, sections, pipes and gas components.

use std::borrow::Cow;

use super::{
    number,
    words::{cyrillic_twin, key, keys},
};
use crate::{hydraulics::Size, reference::COMPONENTS};

pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '‐'..='―' | '−' | '﹣' | '－')
}

/// One spelling for each name: single spaces, plain dashes and primes, and 7 for 7.0.
pub fn node(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
        return text.into();
    }
    let plain = text.chars().map(|c| match c {
        '’' | '‘' | '′' | '`' | '´' => '\'',
        '∗' | '＊' => '*',
        _ if is_dash(c) => '-',
        _ if c.is_control() => ' ',
        _ => c,
    });
    let name = plain.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ");
    let is_whole = |(whole, zeros): &(&str, &str)| {
        whole.parse::<u64>().is_ok() && zeros.bytes().all(|byte| byte == b'0')
    };
    name.split_once(['.', ',']).filter(is_whole).map_or(&*name, |(whole, _)| whole).to_string().into()
}

/// What two spellings of one node share: Latin letters as their Cyrillic twins and, in a word of
/// three letters or more, no case. "A" and "a" may well be two nodes.
pub fn node_identity(name: &str) -> String {
    let is_word = name.chars().filter(|c| c.is_alphabetic()).count() >= 3;
    if is_word {
        name.to_uppercase().chars().map(cyrillic_twin).collect()
    } else {
        name.chars().map(cyrillic_twin).collect()
    }
}

/// The ways to read "1-2" as two nodes. A dash with spaces, or a long one, beats a hyphen; and a
/// hyphen inside a name, as in ГРП-1, does not follow a digit.
pub fn section_ends(text: &str) -> Vec<[String; 2]> {
    let text = text.replace("->", "—").replace("--", "—").replace(['→', '÷'], "—");
    let mut splits: Vec<(u8, [String; 2])> = vec![];
    for (at, dash) in text.char_indices().filter(|(_, c)| is_dash(*c)).take(8) {
        let (before, after) = (&text[..at], &text[at + dash.len_utf8()..]);
        let ends = [before, after].map(|end| node(end.trim()).into_owned());
        let is_plain = |end: &String| {
            !end.split('-').rev().skip(1).any(|piece| piece.ends_with(|c: char| !c.is_alphabetic()))
        };
        let spaced = before.ends_with(char::is_whitespace) && after.starts_with(char::is_whitespace);
        let weight = 2 * u8::from(spaced) + u8::from(dash != '-');
        if ends.iter().all(|end| {
            !end.is_empty() && !end.starts_with('-') && !end.ends_with('-') && (spaced || is_plain(end))
        }) {
            splits.push((weight, ends));
        }
    }
    let best = splits.iter().map(|(weight, _)| *weight).max();
    splits.into_iter().filter(|(weight, _)| Some(*weight) == best).map(|(_, ends)| ends).collect()
}

/// "108x4", "Ø108×4,0", "d 108 х 4 мм": the outer diameter and, if given, the wall.
pub fn pipe(text: &str) -> Option<(f64, Option<f64>)> {
    let start = text.find(|c: char| c.is_ascii_digit())?;
    let prefix = key(&text[..start]);
    if !prefix.is_empty() && !keys("ø|⌀|φ|ф|d|д|dн|дн|de|труба").any(|known| known == prefix)
        || text[..start].contains(is_dash)
    {
        return None;
    }
    let is_end = |rest: &str| rest.is_empty() || key(rest) == "мм";
    let outer = number::parse(&text[start..])?;
    match outer.rest.strip_prefix(['x', 'X', 'х', 'Х', '×', '*', '✕']) {
        Some(rest) => {
            number::parse(rest).filter(|wall| is_end(wall.rest)).map(|wall| (outer.value, Some(wall.value)))
        }
        None => is_end(outer.rest).then_some((outer.value, None)),
    }
}

/// A size whose wall leaves a bore.
pub fn pipe_size(outer_mm: f64, wall_mm: f64) -> Option<Size> {
    (wall_mm > 0.0 && outer_mm - 2.0 * wall_mm >= 1.0 && outer_mm <= 5000.0)
        .then_some(Size { outer_mm, wall_mm })
}

const COMPONENT_NAMES: [(&str, &str); 11] = [
    ("CH4", "метан|methane"),
    ("C2H6", "этан|етан|ethane"),
    ("C3H8", "пропан|propane"),
    ("C4H10", "бутан|butane|н-бутан|изобутан|ізобутан|n-butane|isobutane|n-C4H10|i-C4H10|н-C4H10|и-C4H10"),
    ("C5H12", "пентан|pentane|пентан и высшие|C5H12 и высшие|C5|н-пентан|изопентан|n-C5H12|i-C5H12"),
    (
        "CO2",
        "углекислый газ|диоксид углерода|двуокись углерода|углекислота|вуглекислий газ|діоксид вуглецю|carbon dioxide",
    ),
    ("N2", "азот|nitrogen|N2 + редкие газы|азот и редкие газы"),
    ("H2", "водород|водень|hydrogen"),
    ("CO", "оксид углерода|окись углерода|угарный газ|оксид вуглецю|чадний газ|carbon monoxide"),
    ("H2S", "сероводород|сірководень|hydrogen sulfide|hydrogen sulphide"),
    ("O2", "кислород|кисень|oxygen"),
];

/// The formula of a built-in component, from its formula, its name, or both ("метан CH4").
pub fn component(text: &str) -> Option<&'static str> {
    let zero_as_letter = |text: String| text.replace('0', "о");
    let typed = zero_as_letter(key(text));
    let names =
        |formula: &str| COMPONENT_NAMES.iter().find(|known| known.0 == formula).map_or("", |known| known.1);
    let mut formulas = COMPONENTS.iter().map(|component| component.formula.as_str());
    formulas.clone().find(|formula| zero_as_letter(key(formula)) == typed).or_else(|| {
        formulas.find(|formula| {
            let short = zero_as_letter(key(formula));
            let bare = typed.strip_suffix(&short).or(typed.strip_prefix(&short));
            keys(names(formula)).map(zero_as_letter).any(|name| name == typed || Some(&*name) == bare)
        })
    })
}

/// m and n of a formula CmHn.
pub fn hydrocarbon(text: &str) -> Option<(f64, f64)> {
    let formula = key(text);
    let (carbon, hydrogen) = formula.strip_prefix('с')?.split_once('н')?;
    let carbon: u8 = if carbon.is_empty() { 1 } else { carbon.parse().ok()? };
    Some((carbon.into(), hydrogen.parse::<u8>().ok()?.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn section_names_split_at_the_right_dash() {
        for (text, from, to) in [
            ("1-2", "1", "2"),
            ("1 – 2", "1", "2"),
            ("1−2", "1", "2"),
            ("3-3*", "3", "3*"),
            ("2’-7.0", "2'", "7"),
            ("ГРП-1", "ГРП", "1"),
            ("ГРП-1-2", "ГРП-1", "2"),
            ("2-ГРП-1", "2", "ГРП-1"),
            ("ГРП-1-ГРП-2", "ГРП-1", "ГРП-2"),
            ("ГРП‑1 - А-2", "ГРП-1", "А-2"),
            ("Дом-А–Б", "Дом-А", "Б"),
        ] {
            assert_eq!(section_ends(text), [[from, to]], "{text}");
        }
        assert_eq!(section_ends("А-Б-В").len(), 2);
        for text in ["12", "-1", "1-", "1-2-3", "-"] {
            assert!(section_ends(text).is_empty(), "{text}");
        }
    }

    #[test]
    fn pipes_are_read_in_any_alphabet() {
        for text in ["108x4", "108х4", "Ø108×4,0", "108 * 4.0 мм", "Дн 108Х4", "⌀108x4"] {
            assert_eq!(pipe(text), Some((108.0, Some(4.0))), "{text}");
        }
        assert_eq!(pipe("110x10"), Some((110.0, Some(10.0))));
        assert_eq!(pipe("108"), Some((108.0, None)));
        for text in ["Ду100", "108x", "108x4x2", "-108x4", "труба"] {
            assert_eq!(pipe(text), None, "{text}");
        }
    }

    #[test]
    fn components_are_known_by_formula_look_alike_or_name() {
        for (text, formula) in [
            ("СН4", "CH4"),
            ("С02", "CO2"),
            ("CH₄", "CH4"),
            ("Метан", "CH4"),
            ("этан (C2H6)", "C2H6"),
            ("С4Н10", "C4H10"),
            ("C5H12+", "C5H12"),
            ("co", "CO"),
        ] {
            assert_eq!(component(text), Some(formula), "{text}");
        }
        assert_eq!(component("метан C2H6"), None);
    }
}
