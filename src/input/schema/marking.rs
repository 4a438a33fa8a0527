//! The parameters of worksheets and of marking.

use super::{Field, Kind, field, number, town::YES_NO};
use crate::input::parse::unit::{NUMBER, PERCENT};

const TOLERANCE: Kind = number(PERCENT, 0.0, 50.0);

pub static TABLES: Field = field(
    "check.tables",
    ["Проверка: таблицы задания", "Перевірка: таблиці завдання", "Marking: tables set"],
    Kind::Text,
)
.hint([
    "Для blank и check, например 1.1, 2.1, 2.2. Пусто: все пять",
    "Для blank і check, наприклад 1.1, 2.1, 2.2. Порожньо: усі п'ять",
    "For blank and check, such as 1.1, 2.1, 2.2. Leave empty for all five",
]);
pub static CALCULATION: Field = field(
    "check.calculation_percent",
    [
        "Проверка: допуск на вычисление",
        "Перевірка: допуск на обчислення",
        "Marking: tolerance of a calculation",
    ],
    TOLERANCE,
)
.or("1")
.hint([
    "У давления берётся от перепада",
    "У тиску береться від перепаду",
    "For a pressure, it is taken of the drop",
]);
pub static NOMOGRAM: Field = field(
    "check.nomogram_percent",
    ["Проверка: допуск на номограмму", "Перевірка: допуск на номограму", "Marking: tolerance of a nomogram"],
    TOLERANCE,
)
.or("5")
.hint([
    "Фактический уклон и исправленный перепад в таблице 2.1, потери в таблице 2.2",
    "Фактичний ухил і виправлений перепад у таблиці 2.1, втрати в таблиці 2.2",
    "The actual gradient and corrected drop in table 2.1, and the loss in table 2.2",
]);
pub static LAST_DIGIT: Field = field(
    "check.last_digit",
    ["Проверка: допуск на округление", "Перевірка: допуск на округлення", "Marking: tolerance of rounding"],
    number(NUMBER, 0.5, 10.0),
)
.or("1")
.hint([
    "В единицах последнего знака, сверх других допусков",
    "В одиницях останнього знака, понад інші допуски",
    "In units of the last digit written, on top of the other tolerances",
]);
pub static NODE: Field = field(
    "check.node_percent",
    ["Проверка: небаланс узла", "Перевірка: небаланс вузла", "Marking: imbalance of a node"],
    TOLERANCE,
)
.or("1")
.hint([
    "От наибольшего расхода у узла, сверх того, что оставляет ручная увязка",
    "Від найбільшої витрати біля вузла, понад те, що лишає ручна ув'язка",
    "Of the largest flow at the node, beyond what hand balancing leaves",
]);
pub static RING: Field = field(
    "check.ring_percent",
    ["Проверка: невязка кольца", "Перевірка: нев'язка кільця", "Marking: residual of a ring"],
    TOLERANCE,
)
.or("10");
pub static PLAN_LENGTHS: Field = field(
    "check.plan_lengths",
    [
        "Проверка: разрешить длины по плану",
        "Перевірка: дозволити довжини за планом",
        "Marking: allow plan lengths",
    ],
    Kind::Choice(&YES_NO),
)
.or("no")
.hint([
    "Потери можно считать без надбавки на местные сопротивления",
    "Втрати можна рахувати без надбавки на місцеві опори",
    "Drops may be worked with no allowance for fittings",
]);

pub static PARAMETERS: [&Field; 7] =
    [&TABLES, &CALCULATION, &NOMOGRAM, &LAST_DIGIT, &NODE, &RING, &PLAN_LENGTHS];
