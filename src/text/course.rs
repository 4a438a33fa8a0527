//! The words of new variants and of worksheets.

catalogue! {
    NOTE_GENERATED = "Вариант {0} составлен программой gazset по образцу указаний ВГТУ; зерно {1}."
        | "Варіант {0} складено програмою gazset за зразком вказівок ВДТУ; зерно {1}."
        | "Variant {0} was made by gazset after the Voronezh guide's; seed {1}.";
    NOTE_STUDENT = "Студент: {0}" | "Студент: {0}" | "Student: {0}";
    NOTE_KAZAN = "Задание по приложению 19 указаний КГАСУ (Казань): зачётная книжка {0}, цифры {1}."
        | "Завдання за додатком 19 вказівок КДАБУ (Казань): залікова книжка {0}, цифри {1}."
        | "The assignment of the Kazan guide's appendix 19: record book {0}, digits {1}.";
    NOTE_KAZAN_ASSUMED = "Допущения gazset, которых нет в таблице вариантов: генплан с обеими сетями, план и приборы жилого дома, климатический район, месторождение, стальные трубы, абсолютные давления."
        | "Припущення gazset, яких немає в таблиці варіантів: генплан з обома мережами, план і прилади житлового будинку, кліматичний район, родовище, сталеві труби, абсолютні тиски."
        | "gazset's assumptions, which the table of variants lacks: the site plan with both networks, the house's plan and appliances, the region, the gas field, steel pipes, absolute pressures.";
    NOTE_KHARKIV = "Задания 1–7 указаний ХНУГХ (Харьков, 2013): вариант {0} таблицы 6.1, {1} таблицы 6.2 и {2} таблицы 6.4."
        | "Завдання 1–7 вказівок ХНУМГ (Харків, 2013): варіант {0} таблиці 6.1, {1} таблиці 6.2 і {2} таблиці 6.4."
        | "Tasks 1 to 7 of the Kharkiv guide (2013): variant {0} of table 6.1, {1} of table 6.2 and {2} of table 6.4.";
    NOTE_KHARKIV_ASSUMED = "Допущения gazset, которых нет в задании: {0} чел./га, {1} Вт отопления и {2} Вт ГВС на жителя, плотность газа, абсолютные давления, стальные трубы."
        | "Припущення gazset, яких немає в завданні: {0} осіб/га, {1} Вт опалення і {2} Вт ГВП на мешканця, густина газу, абсолютні тиски, сталеві труби."
        | "gazset's assumptions, which the tasks lack: {0} people per ha, {1} W of heating and {2} W of hot water a head, the gas density, absolute pressures, steel pipes.";
    AT_MEDIUM_PRESSURE = "Среднее давление" | "Середній тиск" | "Medium pressure";
    WITH_WATER_HEATERS = "Водонагреватели" | "Водонагрівачі" | "Water heaters";
    BOILER_HOUSE = "Котельная" | "Котельня" | "Boiler house";
    BAKERY = "Хлебозавод" | "Хлібозавод" | "Bakery";
    LAUNDRY = "Прачечная" | "Пральня" | "Laundry";
    FACTORY = "Завод" | "Завод" | "Factory";

    TOO_FEW_SECTIONS = "на столько колец ({0}) нужно участков не меньше {1}; измените --rings или --sections"
        | "на стільки кілець ({0}) треба ділянок не менше ніж {1}; змініть --rings або --sections"
        | "so many rings ({0}) need at least {1} sections; change --rings or --sections";
    NO_VARIANT_FOUND = "при этих диапазонах и параметрах не удалось составить решаемый вариант: {0}"
        | "за цих діапазонів і параметрів не вдалося скласти розв'язний варіант: {0}"
        | "no solvable variant was found with these ranges and parameters: {0}";
    NO_PLAN_FOUND = "нет нового плана улиц" | "немає нового плану вулиць" | "there is no new street plan";
    NOT_A_RANGE = "нужно число или диапазон вида 2-4, от {0} до {1}" | "потрібне число або діапазон на зразок 2-4, від {0} до {1}"
        | "a number or a range such as 2-4 is needed, from {0} to {1}";
    NOT_A_RECORD_BOOK = "в номере зачётной книжки «{0}» нет цифр" | "у номері залікової книжки «{0}» немає цифр" | "the record book's number “{0}” has no digits";
    NO_RECORD_BOOK = "у студента {0} нет номера зачётной книжки" | "студент {0} не має номера залікової книжки" | "the student {0} has no record book's number";
    KAZAN_NEEDS_BOOKS = "для казанских вариантов нужны номера зачётных книжек: --book или --roster"
        | "для казанських варіантів потрібні номери залікових книжок: --book або --roster"
        | "Kazan variants need record books' numbers: --book or --roster";
    NOT_A_KHARKIV_VARIANT = "вариант «{0}»: нужен номер от 1 до {1} или варианты таблиц 6.1 (1–6), 6.2 и 6.4 (1–5), например 6-2-4"
        | "варіант «{0}»: потрібен номер від 1 до {1} або варіанти таблиць 6.1 (1–6), 6.2 і 6.4 (1–5), наприклад 6-2-4"
        | "the variant “{0}”: give a number from 1 to {1}, or the variants of tables 6.1 (1–6), 6.2 and 6.4 (1–5), such as 6-2-4";
    KHARKIV_USED_UP = "три харьковские таблицы дают только {0} разных вариантов" | "три харківські таблиці дають лише {0} різних варіантів"
        | "the three Kharkiv tables give only {0} different variants";
    NOT_FOR_THIS_GUIDE = "--{0} не относится к вариантам {1}" | "--{0} не стосується варіантів {1}" | "--{0} does not apply to {1} variants";
    ROSTER_EMPTY = "в списке {0} не найдено ни одного студента" | "у списку {0} не знайдено жодного студента" | "no student was found in the roster {0}";
}
