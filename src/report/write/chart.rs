//! A chart of the table model as a native Excel chart, which draws on the table's own cells.

use rust_xlsxwriter::{
    Chart as ExcelChart, ChartAxisLabelPosition, ChartFont, ChartLegendPosition, ChartLine, ChartType, Color,
};

use crate::report::{
    draw::LINES,
    model::{Chart, Mark, Table},
};

/// Points.
pub const HEIGHT: f64 = 250.0;

/// Text that looks like a range would be taken for one.
pub fn literal(name: &str) -> String {
    name.replace('!', "ǃ").replace('=', "＝").replace(|c: char| c.is_control() && c != '\n', " ")
}

/// `rows` are the first and last rows of the table's data on the sheet `sheet`.
pub fn chart(
    model: &Chart,
    table: &Table,
    sheet: &str,
    [first, last]: [u32; 2],
    width_points: f64,
) -> ExcelChart {
    let kind = |mark| match mark {
        Mark::Stack => ChartType::ColumnStacked,
        Mark::Line => ChartType::Line,
        Mark::Curve => ChartType::ScatterStraight,
        Mark::Radar => ChartType::Radar,
    };
    let range = |column: usize| (sheet, first, column as u16, last, column as u16);
    let mut charts = model.series.chunk_by(|a, b| a.1 == b.1).map(|group| {
        let mut chart = ExcelChart::new(kind(group[0].1));
        for (&(column, mark), colour) in group.iter().zip(LINES.iter().cycle()) {
            let series = chart
                .add_series()
                .set_name(&literal(&table.columns[column].heading))
                .set_categories(range(model.category))
                .set_values(range(column));
            match mark {
                Mark::Stack => series.set_gap(40),
                _ => series.set_format(ChartLine::new().set_color(Color::RGB(*colour)).set_width(1.75)),
            };
        }
        chart
    });
    let mut chart = charts.next().unwrap_or_else(ExcelChart::new_line);
    if let Some(second) = charts.next() {
        chart.combine(&second);
    }
    let [title, across, up] = &model.titles;
    chart.title().set_name(title).set_font(ChartFont::new().set_size(11));
    if model.series.iter().all(|series| series.1 != Mark::Radar) {
        chart.x_axis().set_name(across).set_label_position(ChartAxisLabelPosition::Low);
        chart.y_axis().set_name(up);
    }
    chart
        .y_axis()
        .set_num_format("General")
        .set_major_gridlines_line(ChartLine::new().set_color(Color::RGB(0xD9_D9D9)));
    chart.legend().set_position(ChartLegendPosition::Bottom);
    chart.set_width((0.93 * width_points * 4.0 / 3.0) as u32).set_height((HEIGHT * 4.0 / 3.0) as u32);
    chart
}
