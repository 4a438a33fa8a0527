//! XML as text. Fixed markup is a `&str`; anything else says what it is, and is escaped or formatted.

use std::fmt::Write;

use crate::text::column_letters;

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
pub const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
pub const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
pub const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";

pub trait Piece {
    fn add_to(&self, xml: &mut String);
}

/// Appends each piece to a `&mut String`.
macro_rules! xml {
    ($xml:expr, $($piece:expr),+ $(,)?) => {{
        let xml: &mut String = $xml;
        $($crate::report::write::xlsx::xml::Piece::add_to(&$piece, xml);)+
    }};
}
pub(super) use xml;

/// Only the program's own markup is static, so no user's text can be passed as markup.
impl Piece for &'static str {
    fn add_to(&self, xml: &mut String) {
        xml.push_str(self);
    }
}

macro_rules! whole_numbers {
    ($($type:ty),*) => {$(impl Piece for $type {
        fn add_to(&self, xml: &mut String) {
            xml.push_str(itoa::Buffer::new().format(*self));
        }
    })*};
}
whole_numbers!(u8, u16, u32, usize, i64);

impl Piece for f64 {
    fn add_to(&self, xml: &mut String) {
        match *self as i64 {
            whole if whole as f64 == *self && self.abs() < 1e15 => whole.add_to(xml),
            _ => xml.push_str(zmij::Buffer::new().format(*self)),
        }
    }
}

/// Text for an element or an attribute. What XML cannot hold becomes a space.
pub struct Escaped<'a>(pub &'a str);

fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}

impl Piece for Escaped<'_> {
    fn add_to(&self, xml: &mut String) {
        let mut rest = self.0;
        while let Some(at) = rest.bytes().position(|b| matches!(b, ..0x20 | b'&' | b'<' | b'>' | b'"' | 0xEF))
        {
            let mut after = rest[at..].chars();
            xml.push_str(&rest[..at]);
            match after.next() {
                Some('&') => xml.push_str("&amp;"),
                Some('<') => xml.push_str("&lt;"),
                Some('>') => xml.push_str("&gt;"),
                Some('"') => xml.push_str("&quot;"),
                other => xml.push(other.filter(|c| !is_forbidden(*c)).unwrap_or(' ')),
            }
            rest = after.as_str();
        }
        xml.push_str(rest);
    }
}

/// A cell's text, in which Excel reads `_x000D_` as a character's code.
pub struct CellText<'a>(pub &'a str);

impl Piece for CellText<'_> {
    fn add_to(&self, xml: &mut String) {
        let mut pieces = self.0.split("_x");
        Escaped(pieces.next().unwrap_or_default()).add_to(xml);
        for piece in pieces {
            let is_code =
                piece.as_bytes().get(..4).is_some_and(|code| code.iter().all(u8::is_ascii_hexdigit));
            xml!(xml, if is_code { "_x005F_x" } else { "_x" }, Escaped(piece));
        }
    }
}

pub struct Colour(pub u32);

impl Piece for Colour {
    fn add_to(&self, xml: &mut String) {
        let _ = write!(xml, "{:06X}", self.0);
    }
}

/// A row and a column, from 0.
#[derive(Clone, Copy)]
pub struct At(pub u32, pub u16);

impl Piece for At {
    fn add_to(&self, xml: &mut String) {
        xml.extend(column_letters(self.1.into()));
        (self.0 + 1).add_to(xml);
    }
}

/// From the first cell to the last.
#[derive(Clone, Copy)]
pub struct Area(pub At, pub At);

impl Piece for Area {
    fn add_to(&self, xml: &mut String) {
        xml!(xml, self.0, ":", self.1);
    }
}

/// A sheet's name, as a reference begins with it.
pub struct OnSheet<'a>(pub &'a str);

impl Piece for OnSheet<'_> {
    fn add_to(&self, xml: &mut String) {
        xml!(xml, "'", Escaped(&self.0.replace('\'', "''")), "'!");
    }
}

/// An absolute reference to an area of a sheet.
pub struct Reference<'a>(pub &'a str, pub Area);

impl Piece for Reference<'_> {
    fn add_to(&self, xml: &mut String) {
        let Area(first, last) = self.1;
        OnSheet(self.0).add_to(xml);
        let count = if (first.0, first.1) == (last.0, last.1) { 1 } else { 2 };
        for (start, At(row, column)) in [("$", first), (":$", last)].into_iter().take(count) {
            xml.push_str(start);
            xml.extend(column_letters(column.into()));
            xml!(xml, "$", row + 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(piece: impl Piece) -> String {
        let mut xml = String::new();
        piece.add_to(&mut xml);
        xml
    }

    #[test]
    fn text_is_never_markup_or_a_code() {
        assert_eq!(written(Escaped("<a b=\"&\">\u{1}я\u{ffff}＝\n")), "&lt;a b=&quot;&amp;&quot;&gt; я ＝\n");
        assert_eq!(written(CellText("_x000D_ a_xy")), "_x005F_x000D_ a_xy");
        assert_eq!(written(Reference("Bob's", Area(At(0, 0), At(9, 27)))), "'Bob''s'!$A$1:$AB$10");
    }

    #[test]
    fn a_number_reads_back_as_itself() {
        let mut rng = fastrand::Rng::with_seed(5);
        let random = std::iter::repeat_with(|| f64::from_bits(rng.u64(..))).filter(|x| x.is_finite());
        for number in random.take(2000).chain([0.0, -3.0, 0.1, 1e15, 9.3e18]) {
            assert_eq!(written(number).parse(), Ok(number));
        }
    }
}
