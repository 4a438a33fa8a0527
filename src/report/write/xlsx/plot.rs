//! A plot as a native Excel chart. Its points stand on a hidden sheet.

use super::{
    chart_parts::{
        AXES, Axis, Fill, Font, Frame, Line, NO_LINE, NO_MARKER, ONE_COLOUR, STRAIGHT, Val, data,
        start_series,
    },
    grid::{Content, Grid, Placed},
    style::Style,
    xml::{Area, At, Reference, xml},
};
use crate::report::draw::{BLACK, FONT, Plot, Series, Shape, WIDTH, Xy};

/// A label stands on its point, and shows its own text alone.
const LABEL_SWITCHES: &str = r#"<c:dLblPos val="ctr"/><c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/><c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>"#;

pub struct Points {
    pub grid: Grid<'static>,
    /// The first row that is free.
    row: u32,
}

impl Points {
    pub fn new(name: &'static str) -> Self {
        Self { grid: Grid { name, is_hidden: true, widths: vec![9.0; 2], ..Grid::default() }, row: 0 }
    }

    /// `zoom` is how much wider the sheet is than the page that it is printed on.
    pub fn chart(&mut self, plot: &Plot, zoom: f64) -> String {
        let bare = |end| Axis { is_hidden: true, range: Some([0.0, end]), ..Axis::default() };
        let axes = plot.axes.as_ref().map(|axes| {
            axes.each_ref().map(|own| Axis {
                title: Some(&own.title),
                has_grid: true,
                range: Some(own.range),
                step: Some(own.step),
                ..Axis::default()
            })
        });
        let unnamed = (0..plot.series.len()).filter(|&index| plot.series[index].name.is_none());
        let frame = Frame {
            title: None,
            font: Font { size: (FONT + 1.0) * zoom, colour: BLACK },
            unnamed: axes.is_some().then(|| unnamed.collect()),
            axes: axes.unwrap_or([bare(WIDTH), bare(plot.height)]),
        };
        frame.around(|xml| {
            xml!(xml, "<c:scatterChart>", Val("scatterStyle", "lineMarker"), ONE_COLOUR);
            for (index, series) in plot.series.iter().enumerate() {
                start_series(xml, index, series.name.as_deref());
                let points = shape(xml, series, zoom);
                self.add(xml, &points, if plot.axes.is_some() { 1e6 } else { 10.0 });
                xml!(xml, STRAIGHT, "</c:ser>");
            }
            xml!(xml, AXES, "</c:scatterChart>");
        })
    }

    /// Puts the points on the sheet, rounded to 1/`scale`, and refers the series to them.
    fn add(&mut self, xml: &mut String, points: &[Option<Xy>], scale: f64) {
        let rounded =
            points.iter().map(|point| point.map(|xy| xy.map(|value| (value * scale).round() / scale)));
        let (first, last) = (self.row, self.row + points.len().max(1) as u32 - 1);
        for (row, point) in (first..).zip(rounded.clone()) {
            self.grid.cells.extend((0..).zip(point.into_iter().flatten()).map(|(column, value)| Placed {
                at: At(row, column),
                content: Content::Number(value),
                style: Style::Plain,
            }));
        }
        for (column, tag) in (0..).zip(["xVal", "yVal"]) {
            let cells = Reference(self.grid.name, Area(At(first, column), At(last, column)));
            data(xml, [tag, "num"], cells, rounded.clone().map(|point| Some(point?[usize::from(column)])));
        }
        self.row = last + 2;
    }
}

/// The paths, with a gap between each two. LibreOffice drops a point that repeats the one before it,
/// even across a gap, so a path that starts where the last one ended goes on from it.
fn joined(paths: &[Vec<Xy>]) -> Vec<Option<Xy>> {
    let mut points = vec![];
    for path in paths {
        match points.last() {
            Some(&last) if last == path.first().copied() => drop(points.pop()),
            Some(_) => points.push(None),
            None => {}
        }
        points.extend(path.iter().copied().map(Some));
    }
    points
}

/// Writes how the series looks, and gives its points.
fn shape(xml: &mut String, &Series { colour, ref shape, .. }: &Series, zoom: f64) -> Vec<Option<Xy>> {
    match *shape {
        Shape::Lines { ref paths, width, dashed } => {
            xml!(xml, Line { colour, width, dashed }, NO_MARKER);
            joined(paths)
        }
        Shape::Dots { ref points, size } => {
            xml!(
                xml,
                "<c:spPr>",
                NO_LINE,
                "</c:spPr><c:marker>",
                Val("symbol", "circle"),
                Val("size", size as u8)
            );
            xml!(xml, "<c:spPr>", Fill(colour), NO_LINE, "</c:spPr></c:marker>");
            points.iter().copied().map(Some).collect()
        }
        Shape::Labels(ref labels) => {
            let font = Font { size: FONT * zoom, colour };
            xml!(xml, "<c:spPr>", NO_LINE, "</c:spPr>", NO_MARKER, "<c:dLbls>");
            for (index, (_, text)) in labels.iter().enumerate() {
                xml!(xml, "<c:dLbl>", Val("idx", index));
                font.text(xml, text, false);
                xml!(xml, LABEL_SWITCHES, "</c:dLbl>");
            }
            xml!(xml, font, LABEL_SWITCHES, "</c:dLbls>");
            labels.iter().map(|label| Some(label.0)).collect()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_point_is_repeated_across_a_gap() {
        let [a, b, c, d] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [2.0, 0.0]];
        let points = joined(&[vec![a, b], vec![b, c], vec![b, d]]);
        assert_eq!(points, [Some(a), Some(b), Some(c), None, Some(b), Some(d)]);
    }
}
