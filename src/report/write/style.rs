//! How each kind of cell looks in a workbook.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, FormatUnderline};

use super::shown::{GROUP_FILL, HEAD_FILL, tint};
use crate::report::model::{Look, Verdict};

pub fn plain() -> Format {
    Format::new().set_font_name("Arial").set_font_size(10)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Style {
    Across { band: Band, wraps: bool },
    Heading,
    Head,
    Link,
    Cell { look: Look, bold: bool, verdict: Option<Verdict> },
}

/// A row of text across a sheet or a table.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Band {
    Title,
    Text,
    Group,
    Note(Option<Verdict>),
}

const RULE: Color = Color::RGB(0x80_8080);

fn tinted(format: Format, verdict: Option<Verdict>) -> Format {
    match verdict {
        Some(verdict) => format.set_background_color(Color::RGB(tint(verdict))),
        None => format,
    }
}

impl Style {
    pub fn format(self) -> Format {
        let line = plain().set_align(FormatAlign::VerticalCenter);
        let boxed = line.clone().set_text_wrap().set_border(FormatBorder::Thin).set_border_color(RULE);
        match self {
            Self::Across { band, wraps } => {
                let line = if wraps { line.set_text_wrap() } else { line };
                let ruled = line
                    .clone()
                    .set_border_top(FormatBorder::Thin)
                    .set_border_bottom(FormatBorder::Thin)
                    .set_border_color(RULE);
                match band {
                    Band::Title => line.set_bold().set_font_size(12),
                    Band::Text => line,
                    Band::Group => ruled.set_bold().set_background_color(Color::RGB(GROUP_FILL)),
                    Band::Note(verdict) => tinted(ruled, verdict),
                }
            }
            Self::Heading => plain().set_bold().set_font_size(11),
            Self::Head => boxed.set_align(FormatAlign::Center).set_background_color(Color::RGB(HEAD_FILL)),
            Self::Link => boxed.set_font_color(Color::RGB(0x05_63C1)).set_underline(FormatUnderline::Single),
            Self::Cell { look, bold, verdict } => {
                let format = match look {
                    Look::Name => boxed.set_align(FormatAlign::Center).set_num_format("@"),
                    Look::Prose => boxed,
                    Look::General => boxed
                        .set_align(FormatAlign::Right)
                        .set_num_format("General_ ;\\-General_ ;General_ ;@_ "),
                    Look::Fixed(0) => boxed.set_align(FormatAlign::Right).set_num_format("0_ "),
                    Look::Fixed(decimals) => boxed
                        .set_align(FormatAlign::Right)
                        .set_num_format(format!("0.{}_ ", "0".repeat(decimals.into()))),
                };
                tinted(if bold { format.set_bold() } else { format }, verdict)
            }
        }
    }
}
