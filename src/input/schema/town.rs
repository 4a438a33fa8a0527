//! The sheets and parameters of the town's demand, its stations' equipment and its costs.

use super::{
    Field, Kind, Quantity, SheetSpec, Word, field, number, sheet,
    sheets::{KEY, LOW_PRESSURE, MEDIUM_PRESSURE, OUTER, UNIT, VALUE},
    word,
};
use crate::{
    input::parse::unit::{
        CELSIUS, DAYS, GJ_YEAR, HA, HOURS, KPA, KW, M, M2, M3_DAY, M3_YEAR, M3H, MJ, MPA_GAUGE, NUMBER, PA,
        PER_HA, PER_M, PERCENT, SHARE, T_H,
    },
    reference::Method::{Chelyabinsk, Kazan, Kharkiv},
};

pub static YES_NO: [Word; 2] =
    [word("no", ["нет", "ні", "no"], "false|0"), word("yes", ["да", "так", "yes"], "true|1")];
pub const FRACTION: Kind = number(SHARE, 0.0, 1.0);
pub const EFFICIENCY: Kind = number(SHARE, 0.1, 1.2);
const OUTDOORS: Kind = number(CELSIUS, -70.0, 20.0);

// Parameters.

pub static POPULATION: Field = field(
    "town.population",
    ["Город: население", "Місто: населення", "Town: population"],
    number(NUMBER, 1.0, 1e8),
)
.aliases("население|число жителей|численность населения|населення|population")
.hint([
    "Если нет ни кварталов, ни коттеджей",
    "Якщо немає ні кварталів, ні котеджів",
    "Where there are neither blocks nor cottages",
]);
pub static TOWN_DENSITY: Field = field(
    "town.density_per_ha",
    ["Город: плотность населения", "Місто: густота населення", "Town: population density"],
    number(PER_HA, 0.1, 5000.0),
)
.aliases("плотность населения|густота населення")
.hint(["Для кварталов без своей", "Для кварталів без власної", "For blocks with none of their own"]);
pub static COTTAGES: Field = field(
    "town.cottages",
    ["Город: число коттеджей", "Місто: кількість котеджів", "Town: cottages"],
    number(NUMBER, 1.0, 1e7),
)
.aliases("число коттеджей|число домов");
pub static FAMILY_SIZE: Field = field(
    "town.family_size",
    ["Город: коэффициент семейности", "Місто: коефіцієнт сімейності", "Town: family size"],
    number(NUMBER, 1.0, 20.0),
)
.or("3");
const SHARES_HINT: [&str; 3] = [
    "Три доли в сумме дают 1; если не задана ни одна, у всех централизованное ГВС",
    "Три частки в сумі дають 1; якщо не задано жодної, усі мають централізоване ГВП",
    "The three shares sum to 1; with none given, everyone has central hot water",
];
pub static HOME_SHARES: [Field; 3] = [
    field(
        "homes.central_share",
        [
            "Квартиры: доля с централизованным ГВС",
            "Квартири: частка з централізованим ГВП",
            "Homes: share with central hot water",
        ],
        FRACTION,
    )
    .aliases("z1")
    .hint(SHARES_HINT),
    field(
        "homes.heater_share",
        [
            "Квартиры: доля с водонагревателями",
            "Квартири: частка з водонагрівачами",
            "Homes: share with water heaters",
        ],
        FRACTION,
    )
    .aliases("z2")
    .hint(SHARES_HINT),
    field(
        "homes.stove_only_share",
        ["Квартиры: доля без ГВС", "Квартири: частка без ГВП", "Homes: share with no hot water"],
        FRACTION,
    )
    .aliases("z3")
    .hint(SHARES_HINT),
];
const A_YEAR: [&str; 3] = ["На человека в год", "На людину за рік", "A person a year"];
const HOME_NORM: Kind = number(MJ, 100.0, 1e5);
pub static HOME_NORMS: [Field; 3] = [
    field(
        "homes.central_norm_mj",
        [
            "Квартиры: норма при централизованном ГВС",
            "Квартири: норма за централізованого ГВП",
            "Homes: norm with central hot water",
        ],
        HOME_NORM,
    )
    .or("4100")
    .by(Kharkiv, "2679.552")
    .hint(A_YEAR),
    field(
        "homes.heater_norm_mj",
        [
            "Квартиры: норма с водонагревателем",
            "Квартири: норма з водонагрівачем",
            "Homes: norm with a water heater",
        ],
        HOME_NORM,
    )
    .or("10000")
    .by(Kharkiv, "5317.236")
    .hint(A_YEAR),
    field(
        "homes.stove_only_norm_mj",
        ["Квартиры: норма без ГВС", "Квартири: норма без ГВП", "Homes: norm with no hot water"],
        HOME_NORM,
    )
    .or("6000")
    .by(Kharkiv, "2679.552")
    .hint(A_YEAR),
];
pub static GROWTH: Field = field(
    "demand.growth_factor",
    ["Расход: коэффициент перспективы", "Витрата: коефіцієнт перспективи", "Demand: growth factor"],
    number(NUMBER, 1.0, 5.0),
)
.or("1.3")
.by(Kazan, "1")
.by(Kharkiv, "1")
.by(Chelyabinsk, "1");
pub static CHP_FACTOR: Field = field(
    "demand.chp_factor",
    ["Расход: коэффициент ТЭЦ", "Витрата: коефіцієнт ТЕЦ", "Demand: heat and power factor"],
    number(NUMBER, 1.0, 10.0),
)
.or("2");
pub static STATION_CAPACITY: Field = field(
    "demand.station_capacity_m3h",
    [
        "Расход: оптимальная нагрузка ГРП",
        "Витрата: оптимальне навантаження ГРП",
        "Demand: a station's best load",
    ],
    number(M3H, 10.0, 1e5),
)
.or("2250");
pub static UNEVENNESS: Field = field(
    "demand.unevenness",
    ["Расход: считать неравномерность", "Витрата: рахувати нерівномірність", "Demand: calculate unevenness"],
    Kind::Choice(&YES_NO),
)
.or("no")
.by(Kazan, "yes");

pub static REGION: Field =
    field("climate.region", ["Климат: район", "Клімат: район", "Climate: region"], Kind::Text)
        .aliases("регион|климатический район|регіон")
        .hint(["Задаёт четыре величины ниже", "Задає чотири величини нижче", "Gives the four values below"]);
pub static DESIGN_C: Field = field(
    "climate.design_c",
    ["Климат: расчётная для отопления", "Клімат: розрахункова для опалення", "Climate: design for heating"],
    OUTDOORS,
);
pub static VENTILATION_C: Field = field(
    "climate.ventilation_c",
    [
        "Климат: расчётная для вентиляции",
        "Клімат: розрахункова для вентиляції",
        "Climate: design for ventilation",
    ],
    OUTDOORS,
);
pub static MEAN_C: Field = field(
    "climate.mean_c",
    ["Климат: средняя за сезон", "Клімат: середня за сезон", "Climate: the season's mean"],
    OUTDOORS,
);
pub static SEASON_DAYS: Field = field(
    "climate.season_days",
    ["Климат: отопительный сезон", "Клімат: опалювальний сезон", "Climate: heating season"],
    number(DAYS, 1.0, 366.0),
);

static PEAKS: [Word; 2] = [
    word("guide", ["по методике", "за методикою", "by the guide"], ""),
    word("true", ["истинный", "істинний", "true"], ""),
];
pub static HEATING_PEAK: Field = field(
    "heating.peak",
    ["Отопление: часовой максимум", "Опалення: годинний максимум", "Heating: peak hour"],
    Kind::Choice(&PEAKS),
)
.or("guide")
.hint([
    "Истинный: нагрузка при расчётной температуре",
    "Істинний: навантаження за розрахункової температури",
    "True: the load at the design temperature",
]);
pub static INDOOR_C: Field = field(
    "heating.indoor_c",
    [
        "Отопление: температура в помещении",
        "Опалення: температура в приміщенні",
        "Heating: indoor temperature",
    ],
    number(CELSIUS, 5.0, 35.0),
)
.or("20")
.by(Kazan, "18");
pub static AREA_PER_PERSON: Field = field(
    "heating.area_per_person_m2",
    [
        "Отопление: жилая площадь на человека",
        "Опалення: житлова площа на людину",
        "Heating: living area a person",
    ],
    number(M2, 1.0, 200.0),
)
.or("18");
pub static AREA_SHARE: Field = field(
    "heating.area_share",
    [
        "Отопление: жилая площадь на единицу территории",
        "Опалення: житлова площа на одиницю території",
        "Heating: living area per unit of land",
    ],
    number(SHARE, 0.001, 5.0),
)
.by(Kazan, "0.2")
.hint([
    "Если задана, заменяет площадь на человека",
    "Якщо задана, замінює площу на людину",
    "If set, it replaces the area a person",
]);
pub static PUBLIC_HEATING: Field = field(
    "heating.public_share",
    [
        "Отопление: доля общественных зданий",
        "Опалення: частка громадських будівель",
        "Heating: public buildings' share",
    ],
    FRACTION,
)
.or("0.25");
pub static PUBLIC_VENTILATION: Field = field(
    "heating.ventilation_share",
    ["Отопление: доля вентиляции", "Опалення: частка вентиляції", "Heating: ventilation's share"],
    FRACTION,
)
.or("0.4");
pub static VENTILATION_HOURS: Field = field(
    "heating.ventilation_daily_hours",
    [
        "Отопление: работа вентиляции в сутки",
        "Опалення: робота вентиляції на добу",
        "Heating: ventilation a day",
    ],
    number(HOURS, 0.0, 24.0),
)
.or("16");
pub static HEAT_LOAD: Field = field(
    "heating.town_load_kw",
    [
        "Отопление: тепловая нагрузка города",
        "Опалення: теплове навантаження міста",
        "Heating: the town's heat load",
    ],
    number(KW, 0.0, 1e8),
)
.hint([
    "Для источника теплоснабжения, без ГВС",
    "Для джерела теплопостачання, без ГВП",
    "For a heat source, without hot water",
]);
pub static HOT_WATER_LOAD: Field = field(
    "hot_water.town_load_kw",
    ["ГВС: тепловая нагрузка города", "ГВП: теплове навантаження міста", "Hot water: the town's heat load"],
    number(KW, 0.0, 1e8),
)
.or("0")
.hint([
    "Умножается на долю с централизованным ГВС",
    "Множиться на частку з централізованим ГВП",
    "Multiplied by the share with central hot water",
]);
pub static LITRES: Field = field(
    "hot_water.litres_a_day",
    ["ГВС: литров на человека в сутки", "ГВП: літрів на людину за добу", "Hot water: litres a person a day"],
    number(NUMBER, 1.0, 1000.0),
)
.or("100");
pub static HOT_C: Field = field(
    "hot_water.temperature_c",
    ["ГВС: температура воды", "ГВП: температура води", "Hot water: temperature"],
    number(CELSIUS, 30.0, 95.0),
)
.or("55")
.by(Kazan, "60");
pub static SUMMER_FACTOR: Field = field(
    "hot_water.summer_factor",
    ["ГВС: летний коэффициент", "ГВП: літній коефіцієнт", "Hot water: summer factor"],
    number(SHARE, 0.0, 2.0),
)
.or("0.8");

pub static EQUIP: Field = field(
    "station.equipment",
    ["ГРП: подбирать по каталогу", "ГРП: підбирати за каталогом", "Station: choose from the catalogue"],
    Kind::Choice(&YES_NO),
)
.or("no")
.by(Chelyabinsk, "yes");
pub static WINDOW: [Field; 2] = [
    field(
        "station.least_loading",
        [
            "ГРП: наименьшая загрузка регулятора",
            "ГРП: найменше завантаження регулятора",
            "Station: least loading of a regulator",
        ],
        FRACTION,
    )
    .or("0.1"),
    field(
        "station.greatest_loading",
        [
            "ГРП: наибольшая загрузка регулятора",
            "ГРП: найбільше завантаження регулятора",
            "Station: greatest loading of a regulator",
        ],
        FRACTION,
    )
    .or("0.8"),
];
pub static FILTER_DROP: Field = field(
    "station.filter_drop_pa",
    ["ГРП: перепад на фильтре", "ГРП: перепад на фільтрі", "Station: drop across the filter"],
    number(PA, 100.0, 5e4),
)
.or("5000");
const SETTING: Kind = number(NUMBER, 0.1, 3.0);
pub static SETTINGS: [Field; 3] = [
    field(
        "station.shut_off_low",
        ["ГРП: нижняя настройка ПЗК", "ГРП: нижнє налаштування ЗЗК", "Station: low shut-off factor"],
        SETTING,
    )
    .or("0.9"),
    field(
        "station.shut_off_high",
        ["ГРП: верхняя настройка ПЗК", "ГРП: верхнє налаштування ЗЗК", "Station: high shut-off factor"],
        SETTING,
    )
    .or("1.2"),
    field(
        "station.relief",
        ["ГРП: настройка ПСК", "ГРП: налаштування ЗСК", "Station: relief factor"],
        SETTING,
    )
    .or("1.15"),
];

pub static PRICED: Field = field(
    "cost.calculate",
    ["Затраты: считать", "Витрати коштів: рахувати", "Cost: calculate"],
    Kind::Choice(&YES_NO),
)
.or("no")
.by(Kharkiv, "yes")
.hint([
    "Приведённые затраты сети среднего давления; с альтернативами считаются всегда",
    "Зведені витрати мережі середнього тиску; з альтернативами рахуються завжди",
    "The medium-pressure network's yearly cost; always on with alternatives",
]);
pub static CAPITAL_EFFICIENCY: Field = field(
    "cost.efficiency",
    [
        "Затраты: коэффициент эффективности E",
        "Витрати коштів: коефіцієнт ефективності E",
        "Cost: capital efficiency E",
    ],
    FRACTION,
)
.or("0.15");

pub static DEMAND_PARAMETERS: [&Field; 32] = [
    &POPULATION,
    &TOWN_DENSITY,
    &COTTAGES,
    &FAMILY_SIZE,
    &HOME_SHARES[0],
    &HOME_SHARES[1],
    &HOME_SHARES[2],
    &HOME_NORMS[0],
    &HOME_NORMS[1],
    &HOME_NORMS[2],
    &GROWTH,
    &CHP_FACTOR,
    &STATION_CAPACITY,
    &UNEVENNESS,
    &REGION,
    &DESIGN_C,
    &VENTILATION_C,
    &MEAN_C,
    &SEASON_DAYS,
    &HEATING_PEAK,
    &INDOOR_C,
    &AREA_PER_PERSON,
    &AREA_SHARE,
    &PUBLIC_HEATING,
    &PUBLIC_VENTILATION,
    &VENTILATION_HOURS,
    &HEAT_LOAD,
    &HOT_WATER_LOAD,
    &LITRES,
    &HOT_C,
    &SUMMER_FACTOR,
    &WORKING_DAYS,
];
pub static WORKING_DAYS: Field = field(
    "demand.working_days",
    [
        "Расход: рабочих суток предприятий",
        "Витрата: робочих діб підприємств",
        "Demand: industry's working days",
    ],
    number(DAYS, 1.0, 366.0),
)
.or("330");
pub static STATION_PARAMETERS: [&Field; 7] =
    [&EQUIP, &WINDOW[0], &WINDOW[1], &FILTER_DROP, &SETTINGS[0], &SETTINGS[1], &SETTINGS[2]];
pub static COST_PARAMETERS: [&Field; 2] = [&PRICED, &CAPITAL_EFFICIENCY];

// Blocks.

static LEVELS: [Word; 2] = [
    word("low", ["низкое", "низький", "low"], "НД|НТ"),
    word("medium", ["среднее", "середній", "medium"], "СД|СТ|высокое|високий|high"),
];
pub static LEVEL: Field =
    field("level", ["Ступень давления", "Ступінь тиску", "Pressure level"], Kind::Choice(&LEVELS))
        .aliases("ступень|давление")
        .hint([
            "Пусто: там, где есть узел, иначе по виду потребителя",
            "Порожньо: там, де є вузол, інакше за видом споживача",
            "By default where the node is, else by the consumer's kind",
        ]);
pub static AT_NODE: Field =
    field("node", ["Узел сети", "Вузол мережі", "Network node"], Kind::Node).aliases("узел|вузол").hint([
        "Пусто: при низком давлении расход идёт в путевой",
        "Порожньо: за низького тиску витрата йде до шляхової",
        "Without one, a low-pressure load becomes path flow",
    ]);
pub static BLOCK: Field = field("block", ["Квартал", "Квартал", "Block"], Kind::Node)
    .aliases("микрорайон|мікрорайон|№ квартала|номер квартала|контур");
pub static AREA: Field = field("area_ha", ["Площадь", "Площа", "Area"], number(HA, 1e-3, 1e6)).aliases("F");
const SIDE_HINT: [&str; 3] = [
    "Длина и ширина вместо площади",
    "Довжина й ширина замість площі",
    "Length and width, instead of the area",
];
pub static BLOCK_LENGTH: Field =
    field("length_m", ["Длина", "Довжина", "Length"], number(M, 1.0, 1e5)).aliases("h").hint(SIDE_HINT);
pub static BLOCK_WIDTH: Field =
    field("width_m", ["Ширина", "Ширина", "Width"], number(M, 1.0, 1e5)).aliases("b").hint(SIDE_HINT);
pub static DENSITY: Field = field(
    "density_per_ha",
    ["Плотность населения", "Густота населення", "Population density"],
    number(PER_HA, 0.0, 5000.0),
)
.aliases("плотность");
pub static PEOPLE: Field =
    field("population", ["Число жителей", "Кількість мешканців", "Population"], number(NUMBER, 0.0, 1e8))
        .aliases("население|жителей|N")
        .hint(["Вместо плотности", "Замість густоти", "Instead of the density"]);
pub static CONTOUR: Field =
    field("contour", ["Питающие участки", "Живильні ділянки", "Sections around it"], Kind::Text).hint([
        "Участки сети низкого давления через точку с запятой: 1-2; 2-3; 3-1",
        "Ділянки мережі низького тиску через крапку з комою: 1-2; 2-3; 3-1",
        "Low-pressure sections, with semicolons: 1-2; 2-3; 3-1",
    ]);
pub static BLOCKS: SheetSpec = sheet(
    "blocks",
    ["Кварталы", "Квартали", "Blocks"],
    "микрорайоны|мікрорайони",
    &[&BLOCK, &AREA, &BLOCK_LENGTH, &BLOCK_WIDTH, &DENSITY, &PEOPLE, &AT_NODE, &LEVEL, &CONTOUR],
    &[&[&BLOCK]],
    "",
);

// Consumers.

pub static CONSUMER_KINDS: [Word; 18] = [
    word(
        "households",
        ["квартиры", "квартири", "households"],
        "бытовое потребление|население|побутове споживання|flats",
    ),
    word("small", ["мелкие предприятия", "дрібні підприємства", "small enterprises"], ""),
    word("laundry", ["прачечные", "пральні", "laundries"], "прачечная|пральня"),
    word("bath", ["бани", "лазні", "baths"], "баня|лазня"),
    word("catering", ["столовые", "їдальні", "catering"], "общепит|столовая|їдальня"),
    word("hospital", ["больницы", "лікарні", "hospitals"], "больница|лікарня"),
    word("bakery", ["хлебопекарни", "хлібопекарні", "bakeries"], "хлебозавод|хлібозавод|пекарня"),
    word("service", ["прочие коммунальные", "інші комунальні", "other services"], ""),
    word("stove", ["плиты", "плити", "stoves"], "плита"),
    word("boiler", ["котлы", "котли", "boilers"], "котёл"),
    word(
        "appliance",
        ["прочие приборы", "інші прилади", "other appliances"],
        "прибор|водонагреватели|водонагреватель",
    ),
    word(
        "heating",
        ["отопление и вентиляция", "опалення і вентиляція", "heating and ventilation"],
        "отопление|опалення",
    ),
    word("local_heating", ["местное отопление", "місцеве опалення", "local heating"], ""),
    word("hot_water", ["горячее водоснабжение", "гаряче водопостачання", "hot water"], "ГВС|ГВП"),
    word("steam", ["технологический пар", "технологічна пара", "process steam"], "пар"),
    word(
        "heat_source",
        ["источник теплоснабжения", "джерело теплопостачання", "heat source"],
        "котельная|котельня",
    ),
    word("industry", ["промышленность", "промисловість", "industry"], "промышленное предприятие|завод"),
    word("fixed", ["заданный расход", "задана витрата", "stated flow"], ""),
];
pub static CONSUMER: Field =
    field("consumer", ["Вид потребителя", "Вид споживача", "Consumer"], Kind::Choice(&CONSUMER_KINDS))
        .aliases("потребитель|споживач|вид");
pub static NAME: Field =
    field("name", ["Название", "Назва", "Name"], Kind::Text).aliases("наименование|найменування");
pub static RATE: Field = field("rate", ["Показатель", "Показник", "Rate"], number(NUMBER, 0.0, 1e7)).hint([
    "На 1000 жителей: т белья в год, коек, т хлеба в сутки, единиц в год. На человека в год: помывок, дней питания. Для мелких предприятий: доля от квартир",
    "На 1000 мешканців: т білизни за рік, ліжок, т хліба за добу, одиниць за рік. На людину за рік: відвідувань, днів харчування. Для дрібних підприємств: частка від квартир",
    "Per 1000 people: t of linen a year, beds, t of bread a day, units a year. A person a year: baths, days of meals. For small enterprises: the share of households",
]);
pub static SERVED: Field =
    field("served_share", ["Доля обслуживаемых", "Частка обслуговуваних", "Share served"], FRACTION)
        .aliases("z");
pub static GASIFIED: Field =
    field("gas_share", ["Охват газоснабжением", "Охоплення газопостачанням", "Share on gas"], FRACTION)
        .aliases("y|охват");
pub static NORM: Field = field(
    "norm_mj",
    ["Норма теплоты", "Норма теплоти", "Heat norm"],
    number(MJ, 1e-3, 1e7),
)
.aliases("норма")
.hint([
    "На единицу показателя. Отопление: в час на м². ГВС: в час на человека. Пар: на тонну",
    "На одиницю показника. Опалення: за годину на м². ГВП: за годину на людину. Пара: на тонну",
    "For each unit of the rate. Heating: an hour for each m². Hot water: an hour a person. Steam: a tonne",
]);
pub static PEAK_HOURS: Field = field(
    "peak_hours",
    ["Часов максимума в год", "Годин максимуму за рік", "Peak hours a year"],
    number(HOURS, 1.0, 8784.0),
)
.aliases("m")
.hint(["m = 1/Km", "m = 1/Km", "m = 1/Km"]);
pub static COUNT: Field = field("count", ["Количество", "Кількість", "Count"], number(NUMBER, 0.0, 1e7))
    .aliases("кол-во|число")
    .hint([
        "Приборов; пусто: по числу коттеджей",
        "Приладів; порожньо: за кількістю котеджів",
        "Of appliances; the number of cottages by default",
    ]);
pub static SIMULTANEITIES: [Word; 4] = [
    word("stove4", ["плита 4-конфорочная", "плита 4-конфоркова", "4-burner stove"], ""),
    word("stove2", ["плита 2-конфорочная", "плита 2-конфоркова", "2-burner stove"], ""),
    word(
        "stove4_heater",
        [
            "плита 4-конфорочная и водонагреватель",
            "плита 4-конфоркова і водонагрівач",
            "4-burner stove and water heater",
        ],
        "",
    ),
    word(
        "stove2_heater",
        [
            "плита 2-конфорочная и водонагреватель",
            "плита 2-конфоркова і водонагрівач",
            "2-burner stove and water heater",
        ],
        "",
    ),
];
pub static SIMULTANEITY: Field = field(
    "simultaneity",
    ["Коэффициент одновременности", "Коефіцієнт одночасності", "Simultaneity"],
    Kind::NumberOr(Quantity { unit: SHARE, min: 0.0, max: 1.0 }, &SIMULTANEITIES),
)
.aliases("Kо|Ksim")
.hint([
    "Число или столбец таблицы 5 СП 42-101",
    "Число або стовпець таблиці 5 СП 42-101",
    "A number, or a column of SP 42-101 table 5",
]);
pub static POWER: Field = field("power_kw", ["Мощность", "Потужність", "Power"], number(KW, 0.0, 1e8))
    .aliases("тепловая нагрузка|теплове навантаження");
pub static FLOW: Field =
    field("flow_m3h", ["Часовой расход", "Годинна витрата", "Hourly flow"], number(M3H, 0.0, 1e8))
        .aliases("расход|витрата");
pub static DAILY: Field =
    field("daily_m3", ["Суточный расход", "Добова витрата", "Daily use"], number(M3_DAY, 0.0, 1e9));
pub static ANNUAL: Field =
    field("annual_m3", ["Годовой расход", "Річна витрата", "Annual use"], number(M3_YEAR, 0.0, 1e12));
pub static ANNUAL_HEAT: Field =
    field("annual_heat_gj", ["Годовая теплота", "Річна теплота", "Annual heat"], number(GJ_YEAR, 0.0, 1e10));
pub static FLOOR_AREA: Field =
    field("floor_area_m2", ["Жилая площадь", "Житлова площа", "Living area"], number(M2, 0.0, 1e10));
pub static STEAM: Field = field(
    "steam_t_h",
    ["Паропроизводительность", "Паропродуктивність", "Steam output"],
    number(T_H, 0.0, 1e5),
);
pub static PLANT_EFFICIENCY: Field =
    field("efficiency", ["КПД", "ККД", "Efficiency"], EFFICIENCY).aliases("η");
static PLANTS: [Word; 2] = [
    word("boiler_house", ["котельная", "котельня", "boiler house"], ""),
    word("chp", ["ТЭЦ", "ТЕЦ", "heat and power plant"], ""),
];
pub static PLANT: Field =
    field("plant", ["Источник теплоты", "Джерело теплоти", "Plant"], Kind::Choice(&PLANTS)).hint([
        "Для ТЭЦ расход умножается на её коэффициент",
        "Для ТЕЦ витрата множиться на її коефіцієнт",
        "A heat and power plant multiplies the use by its factor",
    ]);
pub static INDUSTRY: Field =
    field("industry", ["Отрасль", "Галузь", "Branch of industry"], Kind::Text).hint([
        "Название или номер от 1 до 24; задаёт часы максимума",
        "Назва або номер від 1 до 24; задає години максимуму",
        "A name, or a number from 1 to 24; it gives the peak hours",
    ]);
pub static LOAD_OF: Field =
    field("load_of", ["Расход из расчёта", "Витрата з розрахунку", "Load of"], Kind::Node).hint([
        "Имя печи, котельной или здания: вместо заданного расхода",
        "Ім'я печі, котельні або будівлі: замість заданої витрати",
        "The name of a furnace, boiler house or building, instead of a stated flow",
    ]);
pub static CONSUMERS: SheetSpec = sheet(
    "consumers",
    ["Потребители", "Споживачі", "Consumers"],
    "",
    &[
        &CONSUMER,
        &NAME,
        &AT_NODE,
        &LEVEL,
        &RATE,
        &SERVED,
        &GASIFIED,
        &NORM,
        &PEAK_HOURS,
        &COUNT,
        &SIMULTANEITY,
        &POWER,
        &FLOW,
        &DAILY,
        &ANNUAL,
        &ANNUAL_HEAT,
        &FLOOR_AREA,
        &STEAM,
        &PLANT_EFFICIENCY,
        &PLANT,
        &INDUSTRY,
        &LOAD_OF,
    ],
    &[&[&CONSUMER]],
    "",
);

// Profiles of use. The first is of a day; the rest are the rows of `reference::town::MONTHLY_USE`.

pub static PROFILE_NAMES: [Word; 12] = [
    word("hourly", ["по часам суток", "за годинами доби", "by hour of the day"], ""),
    word("flats", ["квартиры", "квартири", "homes"], ""),
    word("services", ["коммунально-бытовые", "комунально-побутові", "municipal services"], ""),
    word("catering", ["столовые", "їдальні", "catering"], ""),
    word("bakeries", ["хлебозаводы", "хлібозаводи", "bakeries"], ""),
    word("baths", ["бани", "лазні", "baths"], ""),
    word("laundries", ["прачечные", "пральні", "laundries"], ""),
    word("heating", ["отопление и ГВС", "опалення і ГВП", "heating and hot water"], ""),
    word("industry", ["промышленность", "промисловість", "industry"], ""),
    word("building_materials", ["стройматериалы", "будматеріали", "building materials"], ""),
    word("woodworking", ["деревообработка", "деревообробка", "woodworking"], ""),
    word("metalworking", ["металлообработка", "металообробка", "metalworking"], ""),
];
pub static PROFILE: Field = field("profile", ["График", "Графік", "Profile"], Kind::Choice(&PROFILE_NAMES));
pub static PERIOD: Field =
    field("period", ["Месяц или час", "Місяць або година", "Month or hour"], number(NUMBER, 0.0, 23.0)).hint(
        [
            "Месяц от 1 до 12; начало часа от 0 до 23",
            "Місяць від 1 до 12; початок години від 0 до 23",
            "A month from 1 to 12, or an hour's start from 0 to 23",
        ],
    );
pub static USE_PERCENT: Field =
    field("percent", ["Доля расхода", "Частка витрати", "Share of use"], number(PERCENT, 0.0, 100.0)).hint([
        "Заменяет справочное значение; график в сумме даёт 100",
        "Замінює довідкове значення; графік у сумі дає 100",
        "Replaces the built-in value; a profile sums to 100",
    ]);
pub static PROFILES: SheetSpec = sheet(
    "profiles",
    ["Графики", "Графіки", "Profiles"],
    "",
    &[&PROFILE, &PERIOD, &USE_PERCENT],
    &[&[&PROFILE, &PERIOD, &USE_PERCENT]],
    "",
);

// Stations and their catalogue.

pub static STATION: Field =
    field("station", ["Пункт редуцирования", "Пункт редукування", "Station"], Kind::Node)
        .aliases("пункт")
        .hint([
            "Узел с тем же именем даёт нагрузку и давления",
            "Вузол із тим самим ім'ям дає навантаження й тиски",
            "The node of the same name gives its load and pressures",
        ]);
pub static INLET: Field = field(
    "inlet_pressure_mpa_abs",
    ["Давление на входе", "Тиск на вході", "Inlet pressure"],
    MEDIUM_PRESSURE,
);
pub static OUTLET: Field =
    field("outlet_pressure_pa", ["Давление на выходе", "Тиск на виході", "Outlet pressure"], LOW_PRESSURE);
pub static STATION_LOAD: Field =
    field("load_m3h", ["Нагрузка", "Навантаження", "Load"], number(M3H, 0.0, 1e8));
pub static LEAST_LOAD: Field = field(
    "least_load_m3h",
    ["Наименьшая нагрузка", "Найменше навантаження", "Least load"],
    number(M3H, 0.0, 1e8),
)
.hint([
    "Для нижней границы загрузки; пусто: расчётная",
    "Для нижньої межі завантаження; порожньо: розрахункове",
    "For the least loading; the design load by default",
]);
pub static STATIONS: SheetSpec = sheet(
    "stations",
    ["Пункты", "Пункти", "Stations"],
    "пункты редуцирования",
    &[&STATION, &OUTLET, &INLET, &STATION_LOAD, &LEAST_LOAD],
    &[&[&STATION]],
    "",
);

static EQUIPMENT_KINDS: [Word; 2] = [
    word("regulator", ["регулятор", "регулятор", "regulator"], ""),
    word("filter", ["фильтр", "фільтр", "filter"], ""),
];
pub static EQUIPMENT_KIND: Field =
    field("kind", ["Вид оборудования", "Вид обладнання", "Kind"], Kind::Choice(&EQUIPMENT_KINDS));
pub static MODEL: Field = field("model", ["Модель", "Модель", "Model"], Kind::Text).hint([
    "Строка на каждое давление. Дополняет каталог или заменяет модель того же имени",
    "Рядок на кожен тиск. Доповнює каталог або замінює модель із тим самим ім'ям",
    "A row for each pressure. It adds to the catalogue, or replaces the model of that name",
]);
pub static RATED_INLET: Field = field(
    "inlet_pressure_mpa_gauge",
    ["Давление на входе", "Тиск на вході", "Inlet pressure"],
    number(MPA_GAUGE, 0.001, 12.0),
);
pub static CAPACITY: Field = field(
    "capacity_m3h",
    ["Пропускная способность", "Пропускна здатність", "Capacity"],
    number(M3H, 0.1, 1e7),
)
.hint(["При плотности 0,73", "За густини 0,73", "At a density of 0.73"]);
pub static MAX_INLET: Field = field(
    "max_inlet_mpa_gauge",
    ["Наибольшее давление на входе", "Найбільший тиск на вході", "Greatest inlet pressure"],
    number(MPA_GAUGE, 0.001, 12.0),
);
pub static OUTLET_MIN: Field =
    field("outlet_min_kpa", ["Выход от", "Вихід від", "Outlet from"], number(KPA, 0.0, 1e3));
pub static OUTLET_MAX: Field =
    field("outlet_max_kpa", ["Выход до", "Вихід до", "Outlet up to"], number(KPA, 0.0, 1e3));
pub static RATED_DROP: Field = field(
    "allowed_drop_kpa",
    ["Перепад на фильтре", "Перепад на фільтрі", "Filter's rated drop"],
    number(KPA, 0.1, 100.0),
);
pub static EQUIPMENT: SheetSpec = sheet(
    "equipment",
    ["Оборудование", "Обладнання", "Equipment"],
    "",
    &[&EQUIPMENT_KIND, &MODEL, &RATED_INLET, &CAPACITY, &MAX_INLET, &OUTLET_MIN, &OUTLET_MAX, &RATED_DROP],
    &[&[&EQUIPMENT_KIND, &MODEL, &RATED_INLET, &CAPACITY]],
    "",
);

// Costs and alternatives.

const MONEY: Kind = number(PER_M, 0.0, 1e12);
pub static COSTS: [Field; 4] = [
    field(
        "medium_capital_per_m",
        ["СД: капитальные вложения", "СТ: капітальні вкладення", "Medium: capital"],
        MONEY,
    ),
    field(
        "medium_operating_per_m",
        ["СД: эксплуатация в год", "СТ: експлуатація за рік", "Medium: running a year"],
        MONEY,
    ),
    field(
        "high_capital_per_m",
        ["ВД: капитальные вложения", "ВТ: капітальні вкладення", "High: capital"],
        MONEY,
    ),
    field(
        "high_operating_per_m",
        ["ВД: эксплуатация в год", "ВТ: експлуатація за рік", "High: running a year"],
        MONEY,
    ),
];
static COST_COLUMNS: [&Field; 5] = [&OUTER, &COSTS[0], &COSTS[1], &COSTS[2], &COSTS[3]];
pub static PIPE_COSTS: SheetSpec = sheet(
    "pipe_costs",
    ["Затраты на трубы", "Витрати на труби", "Pipe costs"],
    "",
    &COST_COLUMNS,
    &[&COST_COLUMNS],
    "",
);

pub static ALTERNATIVE: Field =
    field("alternative", ["Альтернатива", "Альтернатива", "Alternative"], Kind::Text).hint([
        "Строки с одним именем меняют параметры основного расчёта",
        "Рядки з одним ім'ям змінюють параметри основного розрахунку",
        "The rows of one name change parameters of the main case",
    ]);
pub static ALTERNATIVES: SheetSpec = sheet(
    "alternatives",
    ["Альтернативы", "Альтернативи", "Alternatives"],
    "",
    &[&ALTERNATIVE, &KEY, &VALUE, &UNIT],
    &[&[&ALTERNATIVE, &KEY, &VALUE]],
    "",
);
