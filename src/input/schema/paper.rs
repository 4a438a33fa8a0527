//! The five tables that a student hands in. Their labels are the key's own headings.

use super::{
    Field, Kind, SheetSpec, field, number, sheet,
    sheets::{FROM, LENGTH, SECTION, TO},
};
use crate::{
    input::parse::unit::{CM, KG_M3, KJ_M3, M, M3H, MM, MPA, NUMBER, PA, PERCENT, Unit},
    text::{Entry, label},
};

/// A number of any size: a wrong one is for the marking to find.
const fn figure(key: &'static str, heading: Entry, unit: Unit, aliases: &'static str) -> Field {
    field(key, heading.text.0, number(unit, -1e15, 1e15)).aliases(aliases)
}

const fn pipe(key: &'static str, heading: Entry, aliases: &'static str) -> Field {
    field(key, heading.text.0, Kind::Pipe).aliases(aliases)
}

const FLOW: &str = "расчётный расход|расход|Q|Qр|V|Vр|розрахункова витрата|витрата|design flow";
const GRADIENT: &str = "гидравлический уклон|уклон|ΔPуд|R|гідравлічний ухил|specific_loss_pa_m";
const PIPE: &str = "диаметр|труба|стандартный диаметр|dн×s|діаметр|diameter";
const START: &str = "Pн|Pп|Pнач|давление в начале|тиск на початку|pressure at the start";
const END: &str = "Pк|Pкон|давление в конце|тиск у кінці|pressure at the end";

static HEAT: Field =
    figure("heating_value_kj_m3", label::HEATING_VALUE, KJ_M3, "теплота сгорания|Qнр|Qн|теплота згоряння");
static DENSITY: Field = figure("density_kg_m3", label::DENSITY, KG_M3, "плотность|ρ|густина");
static RELATIVE: Field = figure(
    "relative_density",
    label::RELATIVE_DENSITY,
    NUMBER,
    "относительная плотность|ρотн|відносна густина",
);
static AIR: Field = figure("air_m3_m3", label::AIR, NUMBER, "объём воздуха|V0|об'єм повітря");

static SPECIFIC: Field =
    figure("specific_flow", label::SPECIFIC_FLOW, NUMBER, "удельный расход|Vуд|Qуд|питома витрата");
// A key in CSV has these two under their group's heading, in one cell.
static PATH: Field = figure(
    "path_flow_m3h",
    label::PATH_FLOW,
    M3H,
    "путевой|путевой расход|Vп|Qп|шляхова|Расход газа на участках, м³/ч: путевой|Витрата газу на ділянках, м³/год: шляхова Vш|Flow in the section, m³/h: path",
);
static EQUIVALENT: Field = figure(
    "equivalent_flow_m3h",
    label::EQUIVALENT_FLOW,
    M3H,
    "эквивалентный|эквивалентный расход|Vэк|Qэк|еквівалентна",
);
static TRANSIT: Field = figure(
    "transit_flow_m3h",
    label::TRANSIT_FLOW,
    M3H,
    "транзитный|транзитный расход|Vт|Qт|Qтр|транзитна|Расход газа на участках, м³/ч: транзитный|Витрата газу на ділянках, м³/год: транзитна|Flow in the section, m³/h: transit",
);
static DESIGN: Field =
    figure("design_flow_m3h", label::DESIGN_FLOW_V, M3H, "расчётный|расчётный расход|V|Vр|Qр|розрахункова");

static FIRST_FLOW: Field = figure("flow_m3h", label::T21_FLOW, M3H, FLOW);
static TARGET: Field = figure("target_gradient_pa_m", label::T21_GRADIENT, NUMBER, GRADIENT);
static FIRST_PIPE: Field = pipe("pipe", label::T21_PIPE, PIPE);
static TARGET_DROP: Field = figure("target_drop_pa", label::T21_DROP, PA, "перепад давления|перепад тиску");
static ACTUAL: Field =
    figure("actual_gradient_pa_m", label::T21_ACTUAL_GRADIENT, NUMBER, "фактический уклон|фактичний ухил");
static ACTUAL_DROP: Field = figure(
    "actual_drop_pa",
    label::T21_ACTUAL_DROP,
    PA,
    "фактический перепад|фактический перепад давления|фактичний перепад",
);
static LAST_FLOW: Field =
    figure("corrected_flow_m3h", label::T21_CORRECTED_FLOW, M3H, "исправленный расход|виправлена витрата");
static LAST_PIPE: Field =
    pipe("corrected_pipe", label::T21_CORRECTED_PIPE, "исправленный диаметр|виправлений діаметр");
static LAST_DROP: Field = figure(
    "corrected_drop_pa",
    label::T21_CORRECTED_DROP,
    PA,
    "исправленный перепад|исправленный перепад давления|виправлений перепад",
);
static RING: Field = figure("ring", label::T21_RING, NUMBER, "кольцо|номер кольца|№ кольца|кільце");
static RESIDUAL: Field = figure("residual_pa", label::T21_RESIDUAL, PA, "невязка|невязка кольца|нев'язка");
static RESIDUAL_SHARE: Field = figure(
    "residual_in_percent",
    label::T21_RESIDUAL_PERCENT,
    PERCENT,
    "невязка, %|невязка кольца, %|нев'язка, %|residual_percent",
);

static DESIGN_LENGTH: Field =
    figure("design_length_m", label::T52_DESIGN, M, "расчётная|расчётная длина|Lр|розрахункова довжина");
static SLOPE: Field = figure("target_gradient_pa_m", label::T52_GRADIENT, NUMBER, GRADIENT);
static LINE_FLOW: Field = figure("flow_m3h", label::T52_FLOW, M3H, FLOW);
static DIAMETER: Field =
    figure("calculated_diameter_cm", label::T52_DIAMETER, CM, "dр|расчётный диаметр|calc diameter");
static BORE: Field =
    figure("inner_diameter_mm", label::T52_BORE, MM, "dвн|внутренний диаметр|внутрішній діаметр|bore");
static REYNOLDS: Field = figure("reynolds", label::RE, NUMBER, "число Рейнольдса");
static LAMBDA: Field = figure("lambda", label::LAMBDA, NUMBER, "коэффициент трения|friction_factor");
static LOW_START: Field = figure("p_start_pa", label::T52_START, PA, START);
static LOW_END: Field = figure("p_end_pa", label::T52_END, PA, END);

static MEDIUM_FLOW: Field = figure("flow_m3h", label::T22_FLOW, M3H, FLOW);
static MEDIUM_PIPE: Field = pipe("pipe", label::T22_PIPE, PIPE);
static LOSS: Field = figure(
    "drop_mpa2",
    label::T22_DROP,
    NUMBER,
    "ΔP, МПа²|Pн² − Pк²|Pн² − Pк², МПа²|гидравлические потери давления",
);
static MEDIUM_START: Field = figure("p_start_mpa", label::T22_START, MPA, START);
static MEDIUM_END: Field = figure("p_end_mpa", label::T22_END, MPA, END);

/// In the order of `Form::ALL`. Each has the guide's columns in their order, and then a section's two ends.
pub static TABLES: [SheetSpec; 5] = [
    sheet(
        "table_1_1",
        label::SHEET_1_1.text.0,
        "",
        &[&HEAT, &DENSITY, &RELATIVE, &AIR],
        &[&[&HEAT, &DENSITY, &RELATIVE]],
        "",
    ),
    sheet(
        "table_5_1",
        label::SHEET_5_1.text.0,
        "",
        &[&SECTION, &LENGTH, &SPECIFIC, &PATH, &EQUIVALENT, &TRANSIT, &DESIGN, &FROM, &TO],
        &[&[&SECTION, &PATH, &TRANSIT], &[&FROM, &TO, &PATH, &TRANSIT]],
        "",
    ),
    sheet(
        "table_2_1",
        label::SHEET_2_1.text.0,
        "",
        &[
            &SECTION,
            &LENGTH,
            &FIRST_FLOW,
            &TARGET,
            &FIRST_PIPE,
            &TARGET_DROP,
            &ACTUAL,
            &ACTUAL_DROP,
            &LAST_FLOW,
            &LAST_PIPE,
            &LAST_DROP,
            &RING,
            &RESIDUAL,
            &RESIDUAL_SHARE,
            &FROM,
            &TO,
        ],
        &[
            &[&SECTION, &FIRST_PIPE, &LAST_FLOW],
            &[&SECTION, &FIRST_PIPE, &ACTUAL_DROP],
            &[&FROM, &TO, &FIRST_PIPE, &LAST_FLOW],
        ],
        "",
    ),
    sheet(
        "table_5_2",
        label::SHEET_5_2.text.0,
        "",
        &[
            &SECTION,
            &LENGTH,
            &DESIGN_LENGTH,
            &SLOPE,
            &LINE_FLOW,
            &DIAMETER,
            &BORE,
            &REYNOLDS,
            &LAMBDA,
            &LOW_START,
            &LOW_END,
            &FROM,
            &TO,
        ],
        &[&[&SECTION, &REYNOLDS, &LAMBDA], &[&FROM, &TO, &REYNOLDS, &LAMBDA]],
        "",
    ),
    sheet(
        "table_2_2",
        label::SHEET_2_2.text.0,
        "",
        &[&SECTION, &LENGTH, &MEDIUM_FLOW, &MEDIUM_PIPE, &LOSS, &MEDIUM_START, &MEDIUM_END, &FROM, &TO],
        &[
            &[&SECTION, &MEDIUM_PIPE, &MEDIUM_START, &MEDIUM_END],
            &[&FROM, &TO, &MEDIUM_PIPE, &MEDIUM_START, &MEDIUM_END],
        ],
        "",
    ),
];

/// For each of the guide's columns of each table: the fewest decimals that a number may be rounded
/// to, and the most that anyone is held to.
pub const DECIMALS: [&[[i32; 2]]; 5] = {
    const WHOLE: [i32; 2] = [0, 0];
    const TENTHS: [i32; 2] = [0, 1];
    const FLOW: [i32; 2] = [0, 2];
    const SLOPE: [i32; 2] = [1, 3];
    [
        &[WHOLE, [2, 4], [2, 4], [1, 3]],
        &[WHOLE, TENTHS, [2, 4], FLOW, FLOW, FLOW, FLOW],
        &[WHOLE, TENTHS, FLOW, SLOPE, WHOLE, TENTHS, SLOPE, TENTHS, FLOW, WHOLE, TENTHS, WHOLE, TENTHS, FLOW],
        &[WHOLE, TENTHS, TENTHS, SLOPE, FLOW, [1, 2], TENTHS, WHOLE, [3, 5], TENTHS, TENTHS],
        &[WHOLE, TENTHS, FLOW, WHOLE, [3, 6], [3, 4], [3, 4]],
    ]
};
