//! A plot as a native Excel chart. Its points stand on a hidden sheet.

use rust_xlsxwriter::{
    Chart, ChartDataLabel, ChartDataLabelPosition, ChartEmptyCells, ChartFont, ChartFormat, ChartLayout,
    ChartLegendPosition, ChartLine, ChartLineDashType, ChartMarker, ChartMarkerType, ChartSolidFill,
    ChartType, Color, Worksheet, XlsxError,
};

use super::chart::literal;
use crate::report::draw::{FONT, Plot, Shape, WIDTH, Xy};

pub struct PlotData {
    pub worksheet: Worksheet,
    /// The first row that is free.
    pub row: u32,
}

impl PlotData {
    /// Writes the paths with a blank row after each, and gives their first and last rows.
    fn add<'a>(&mut self, paths: impl Iterator<Item = &'a [Xy]>, scale: f64) -> Result<[u32; 2], XlsxError> {
        let first = self.row;
        for path in paths {
            for point in path {
                for (column, value) in (0..).zip(point) {
                    self.worksheet.write_number(self.row, column, (value * scale).round() / scale)?;
                }
                self.row += 1;
            }
            self.row += 1;
        }
        Ok([first, self.row - 2])
    }

    /// `zoom` is how much wider the sheet is than the page that it is printed on.
    pub fn chart(&mut self, plot: &Plot, zoom: f64) -> Result<Chart, XlsxError> {
        let (mut chart, sheet) = (Chart::new(ChartType::ScatterStraight), self.worksheet.name());
        let (font, scale) = (
            |size: f64| ChartFont::new().set_name("Arial").set_size(size * zoom).clone(),
            if plot.axes.is_some() { 1e6 } else { 10.0 },
        );
        for own in &plot.series {
            let (colour, series) = (Color::RGB(own.colour), chart.add_series());
            let [first, last] = match &own.shape {
                Shape::Lines { paths, width, dashed } => {
                    let dash = if *dashed { ChartLineDashType::Dash } else { ChartLineDashType::Solid };
                    series
                        .set_format(ChartLine::new().set_color(colour).set_width(*width).set_dash_type(dash));
                    self.add(paths.iter().map(Vec::as_slice), scale)?
                }
                Shape::Dots { points, size } => {
                    let mut paint = ChartFormat::new();
                    paint.set_no_border().set_solid_fill(ChartSolidFill::new().set_color(colour));
                    series.set_format(ChartFormat::new().set_no_line());
                    series.set_marker(
                        ChartMarker::new()
                            .set_type(ChartMarkerType::Circle)
                            .set_size(*size as u8)
                            .set_format(&mut paint),
                    );
                    self.add([&points[..]].into_iter(), scale)?
                }
                Shape::Labels(labels) => {
                    let mut plain = ChartDataLabel::new();
                    plain
                        .show_value()
                        .set_position(ChartDataLabelPosition::Center)
                        .set_font(font(FONT).set_color(colour));
                    let texts: Vec<_> = labels
                        .iter()
                        .map(|(_, text)| plain.clone().set_value(&literal(text)).to_custom())
                        .collect();
                    series
                        .set_format(ChartFormat::new().set_no_line())
                        .set_data_label(&plain)
                        .set_custom_data_labels(&texts);
                    self.add(
                        [&labels.iter().map(|label| label.0).collect::<Vec<_>>()[..]].into_iter(),
                        scale,
                    )?
                }
            };
            series.set_categories((&*sheet, first, 0, last, 0)).set_values((&*sheet, first, 1, last, 1));
            if let Some(name) = &own.name {
                series.set_name(name);
            }
        }
        chart.title().set_hidden();
        chart.chart_area().set_format(ChartFormat::new().set_no_border());
        chart.show_empty_cells_as(ChartEmptyCells::Gaps);
        for across in [true, false] {
            let axis = if across { chart.x_axis() } else { chart.y_axis() };
            match plot.axes.as_ref().map(|axes| &axes[usize::from(!across)]) {
                Some(own) => axis
                    .set_min(own.range[0])
                    .set_max(own.range[1])
                    .set_major_unit(own.step)
                    .set_name(&own.title)
                    .set_name_font(font(FONT + 1.0).unset_bold())
                    .set_font(&font(FONT + 1.0))
                    .set_major_gridlines_line(ChartLine::new().set_color(Color::RGB(0xD9_D9D9))),
                None => axis
                    .set_min(0.0)
                    .set_max(if across { WIDTH } else { plot.height })
                    .set_major_gridlines(false)
                    .set_hidden(true),
            };
        }
        if plot.axes.is_some() {
            let unnamed: Vec<usize> =
                (0..plot.series.len()).filter(|&index| plot.series[index].name.is_none()).collect();
            chart
                .legend()
                .set_position(ChartLegendPosition::Bottom)
                .set_font(&font(FONT + 1.0))
                .delete_entries(&unnamed);
        } else {
            chart.legend().set_hidden();
            chart
                .plot_area()
                .set_layout(&ChartLayout::new().set_offset(0.001, 0.001).set_dimensions(0.998, 0.998));
        }
        let pixels = |points: f64| (points * zoom * 4.0 / 3.0) as u32;
        chart.set_width(pixels(WIDTH)).set_height(pixels(plot.height));
        Ok(chart)
    }
}
