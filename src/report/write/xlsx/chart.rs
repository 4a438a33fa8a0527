//! A chart of the table model as a native Excel chart, which draws on the table's own cells.

use super::{
    chart_parts::{
        AXES, Axis, Fill, Font, Frame, Line, NO_MARKER, ONE_COLOUR, STRAIGHT, Val, data, start_series,
    },
    xml::{Area, At, Escaped, Reference, xml},
};
use crate::report::{
    draw::{BLACK, LINES},
    model::{Cell, Chart, Mark, Row, Table},
    write::picture::BARS,
};

/// The table's data begin in the row `top` of the sheet `sheet`.
pub fn chart(model: &Chart, table: &Table, sheet: &str, top: u32) -> String {
    let rows = table.rows.iter().take_while(|row| matches!(row, Row::Data(_)));
    let bottom = top + rows.clone().count().max(1) as u32 - 1;
    let column = |xml: &mut String, tag, index: usize| {
        let cells = rows.clone().map(|row| row.cells().get(index).unwrap_or(&Cell::Empty));
        let area = Reference(sheet, Area(At(top, index as u16), At(bottom, index as u16)));
        match tag == "cat" && cells.clone().any(|cell| cell.text().is_some()) {
            true => data(xml, [tag, "str"], area, cells.map(|cell| cell.text().map(Escaped))),
            false => data(xml, [tag, "num"], area, cells.map(Cell::number)),
        }
    };
    let has = |mark| model.series.iter().any(|series| series.1 == mark);
    let [title, across, up] = model.titles.each_ref().map(|title| Some(&**title));
    let axis = |title: Option<_>| Axis { title: title.filter(|_| !has(Mark::Radar)), ..Axis::default() };
    let frame = Frame {
        title,
        font: Font { size: 9.0, colour: BLACK },
        axes: [
            Axis { is_category: !has(Mark::Curve), has_grid: has(Mark::Radar), ..axis(across) },
            Axis { has_grid: true, ..axis(up) },
        ],
        unnamed: Some(vec![]),
    };
    let mut count = 0..;
    frame.around(|xml| {
        for group in model.series.chunk_by(|a, b| a.1 == b.1) {
            let mark = group[0].1;
            let (tag, start, end) = match mark {
                Mark::Stack => (
                    "barChart",
                    r#"<c:barDir val="col"/><c:grouping val="stacked"/>"#,
                    r#"<c:gapWidth val="40"/><c:overlap val="100"/>"#,
                ),
                Mark::Line => ("lineChart", r#"<c:grouping val="standard"/>"#, r#"<c:marker val="1"/>"#),
                Mark::Curve => ("scatterChart", r#"<c:scatterStyle val="lineMarker"/>"#, ""),
                Mark::Radar => ("radarChart", r#"<c:radarStyle val="marker"/>"#, ""),
            };
            xml!(xml, "<c:", tag, ">", start, ONE_COLOUR);
            let colours = if mark == Mark::Stack { &BARS[..] } else { &LINES };
            for ((&(own, _), &colour), index) in group.iter().zip(colours.iter().cycle()).zip(&mut count) {
                start_series(xml, index, Some(&table.columns[own].heading));
                match mark {
                    Mark::Stack => {
                        xml!(xml, "<c:spPr>", Fill(colour), "</c:spPr>", Val("invertIfNegative", "0"))
                    }
                    _ => xml!(xml, Line { colour, width: 1.75, dashed: false }, NO_MARKER),
                }
                let [across, up] = if mark == Mark::Curve { ["xVal", "yVal"] } else { ["cat", "val"] };
                column(xml, across, model.category);
                column(xml, up, own);
                xml!(xml, if matches!(mark, Mark::Line | Mark::Curve) { STRAIGHT } else { "" }, "</c:ser>");
            }
            xml!(xml, end, AXES, "</c:", tag, ">");
        }
    })
}
