//! The pieces of DrawingML that every chart is made of. Each switch is stated, since versions of
//! Excel differ in their defaults.

use super::xml::{Area, Colour, DRAWING, Escaped, Piece, Reference, xml};
use crate::report::{draw::GREY, write::picture::GRID};

/// `<c:NAME val="…"/>`.
pub struct Val<T>(pub &'static str, pub T);

impl<T: Piece> Piece for Val<T> {
    fn add_to(&self, xml: &mut String) {
        xml!(xml, "<c:", self.0, " val=\"", self.1, "\"/>");
    }
}

pub struct Fill(pub u32);

impl Piece for Fill {
    fn add_to(&self, xml: &mut String) {
        xml!(xml, "<a:solidFill><a:srgbClr val=\"", Colour(self.0), "\"/></a:solidFill>");
    }
}

pub const NO_LINE: &str = "<a:ln><a:noFill/></a:ln>";
pub const NO_MARKER: &str = r#"<c:marker><c:symbol val="none"/></c:marker>"#;
pub const STRAIGHT: &str = r#"<c:smooth val="0"/>"#;
pub const ONE_COLOUR: &str = r#"<c:varyColors val="0"/>"#;
pub const AXES: &str = r#"<c:axId val="1"/><c:axId val="2"/>"#;

pub struct Line {
    pub colour: u32,
    /// In points.
    pub width: f64,
    pub dashed: bool,
}

impl Piece for Line {
    fn add_to(&self, xml: &mut String) {
        xml!(xml, "<c:spPr><a:ln w=\"", (12_700.0 * self.width).round(), "\">", Fill(self.colour));
        xml!(xml, if self.dashed { r#"<a:prstDash val="dash"/>"# } else { "" }, "</a:ln></c:spPr>");
    }
}

#[derive(Clone, Copy)]
pub struct Font {
    /// In points.
    pub size: f64,
    pub colour: u32,
}

impl Font {
    fn properties(self, xml: &mut String, tag: &'static str) {
        xml!(xml, "<a:", tag, " sz=\"", (100.0 * self.size).round(), "\" b=\"0\">", Fill(self.colour));
        xml!(xml, r#"<a:latin typeface="Arial"/></a:"#, tag, ">");
    }

    /// Text in this font, on one line or several. `turned` text runs upwards.
    pub fn text(self, xml: &mut String, text: &str, turned: bool) {
        xml!(xml, "<c:tx><c:rich><a:bodyPr wrap=\"none\"");
        xml!(xml, if turned { r#" rot="-5400000" vert="horz"/>"# } else { "/>" });
        for line in text.split('\n') {
            xml!(xml, "<a:p><a:r>");
            self.properties(xml, "rPr");
            xml!(xml, "<a:t>", Escaped(line), "</a:t></a:r></a:p>");
        }
        xml!(xml, "</c:rich></c:tx>");
    }

    fn title(self, xml: &mut String, text: &str, turned: bool) {
        xml!(xml, "<c:title>");
        self.text(xml, text, turned);
        xml!(xml, Val("overlay", "0"), "</c:title>");
    }
}

/// As the font of an element's own text.
impl Piece for Font {
    fn add_to(&self, xml: &mut String) {
        xml!(xml, "<c:txPr><a:bodyPr/><a:p><a:pPr>");
        self.properties(xml, "defRPr");
        xml!(xml, "</a:pPr></a:p></c:txPr>");
    }
}

pub fn start_series(xml: &mut String, index: usize, name: Option<&str>) {
    xml!(xml, "<c:ser>", Val("idx", index), Val("order", index));
    name.inspect(|name| xml!(xml, "<c:tx><c:v>", Escaped(name), "</c:v></c:tx>"));
}

/// A series' reference to a column of cells, with what they hold. `kind` is "num" or "str".
pub fn data<T: Piece>(
    xml: &mut String,
    [tag, kind]: [&'static str; 2],
    cells: Reference,
    values: impl Iterator<Item = Option<T>>,
) {
    let Area(first, last) = cells.1;
    xml!(xml, "<c:", tag, "><c:", kind, "Ref><c:f>", cells, "</c:f><c:", kind, "Cache>");
    xml!(xml, Val("ptCount", last.0 - first.0 + 1));
    for (index, value) in values.enumerate() {
        value.inspect(|value| xml!(xml, "<c:pt idx=\"", index, "\"><c:v>", *value, "</c:v></c:pt>"));
    }
    xml!(xml, "</c:", kind, "Cache></c:", kind, "Ref></c:", tag, ">");
}

#[derive(Default)]
pub struct Axis<'a> {
    pub title: Option<&'a str>,
    /// Of names, not numbers.
    pub is_category: bool,
    pub is_hidden: bool,
    pub has_grid: bool,
    pub range: Option<[f64; 2]>,
    pub step: Option<f64>,
}

impl Axis<'_> {
    /// `between` where the other axis has bars, which stand between its ticks.
    fn write(&self, xml: &mut String, is_up: bool, between: bool, font: Font) {
        let tag = if self.is_category { "catAx" } else { "valAx" };
        xml!(
            xml,
            "<c:",
            tag,
            ">",
            Val("axId", 1 + u8::from(is_up)),
            "<c:scaling>",
            Val("orientation", "minMax")
        );
        self.range.inspect(|range| xml!(xml, Val("max", range[1]), Val("min", range[0])));
        xml!(xml, "</c:scaling>", Val("delete", u8::from(self.is_hidden)));
        xml!(xml, Val("axPos", if is_up { "l" } else { "b" }));
        if self.has_grid {
            xml!(
                xml,
                "<c:majorGridlines>",
                Line { colour: GRID, width: 0.75, dashed: false },
                "</c:majorGridlines>"
            );
        }
        self.title.inspect(|title| font.title(xml, title, is_up));
        xml!(xml, r#"<c:numFmt formatCode="General" sourceLinked="0"/>"#, Val("majorTickMark", "out"));
        xml!(xml, Val("minorTickMark", "none"), Val("tickLblPos", if is_up { "nextTo" } else { "low" }));
        xml!(xml, Line { colour: GREY, width: 0.75, dashed: false }, font);
        xml!(xml, Val("crossAx", 2 - u8::from(is_up)), Val("crosses", "autoZero"));
        if !self.is_category {
            xml!(xml, Val("crossBetween", if between { "between" } else { "midCat" }));
            self.step.inspect(|step| xml!(xml, Val("majorUnit", *step)));
        }
        xml!(xml, "</c:", tag, ">");
    }
}

/// All of a chart but its series.
pub struct Frame<'a> {
    pub title: Option<&'a str>,
    pub font: Font,
    /// Across and up. A plot whose axes are hidden fills the frame.
    pub axes: [Axis<'a>; 2],
    /// The series that the legend leaves out; none for no legend.
    pub unnamed: Option<Vec<usize>>,
}

impl Frame<'_> {
    pub fn around(&self, series: impl FnOnce(&mut String)) -> String {
        let mut chart = String::with_capacity(1 << 14);
        let xml = &mut chart;
        xml!(xml, "<c:chartSpace xmlns:c=\"", DRAWING, "/chart\" xmlns:a=\"", DRAWING, "/main\">");
        xml!(xml, Val("roundedCorners", "0"), "<c:chart>");
        self.title.inspect(|title| Font { size: 11.0, ..self.font }.title(xml, title, false));
        xml!(xml, Val("autoTitleDeleted", u8::from(self.title.is_none())), "<c:plotArea><c:layout>");
        if self.axes[0].is_hidden {
            xml!(
                xml,
                "<c:manualLayout>",
                Val("layoutTarget", "inner"),
                Val("xMode", "edge"),
                Val("yMode", "edge")
            );
            xml!(
                xml,
                Val("x", 0.001),
                Val("y", 0.001),
                Val("w", 0.998),
                Val("h", 0.998),
                "</c:manualLayout>"
            );
        }
        xml!(xml, "</c:layout>");
        series(xml);
        for (axis, is_up) in self.axes.iter().zip([false, true]) {
            axis.write(xml, is_up, self.axes[0].is_category, self.font);
        }
        xml!(xml, "<c:spPr><a:noFill/></c:spPr></c:plotArea>");
        if let Some(unnamed) = &self.unnamed {
            xml!(xml, "<c:legend>", Val("legendPos", "b"));
            for &index in unnamed {
                xml!(xml, "<c:legendEntry>", Val("idx", index), Val("delete", "1"), "</c:legendEntry>");
            }
            xml!(xml, Val("overlay", "0"), self.font, "</c:legend>");
        }
        xml!(xml, Val("plotVisOnly", "0"), Val("dispBlanksAs", "gap"), "</c:chart>");
        xml!(xml, "<c:spPr>", Fill(0xFF_FFFF), NO_LINE, "</c:spPr></c:chartSpace>");
        chart
    }
}
