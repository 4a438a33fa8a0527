//! Table 1.1 of the Voronezh guide, and the composition that it comes from.

use crate::{
    case::Case,
    input::{schema::sheets, title},
    report::{
        Report,
        model::{Columns, Page, Row, Sheet, cells},
    },
    text::{Lang, label, say},
};

pub fn columns(lang: Lang) -> Columns {
    let columns = Columns::new(lang).fixed(label::HEATING_VALUE, 0).fixed(label::DENSITY, 4);
    columns.fixed(label::RELATIVE_DENSITY, 4).fixed(label::AIR, 3).numbered()
}

pub fn table_1_1(Report { case, results, lang, .. }: &Report) -> Sheet {
    let (gas, input, lang) = (&results.gas, &case.gas, *lang);
    let mut page = Page::new(lang, label::SHEET_1_1, label::TITLE_1_1);

    let row = cells![gas.heating_value_kj_m3, gas.density_kg_m3, gas.relative_density, gas.air_m3_m3];
    page.table(columns(lang).data([row]));
    if input.composition.is_empty() {
        page.text(label::NO_COMPOSITION);
        return page.finish();
    }
    page.formula(label::FORMULAS_1_1);
    if input.density_kg_m3.or(input.heating_value_kj_m3).is_some() {
        page.text(label::GAS_OVERRIDDEN);
    }
    if gas.air_m3_m3.is_none() {
        page.text(label::AIR_UNKNOWN);
    }
    composition(&mut page, case, lang);
    page.finish()
}

pub fn composition(page: &mut Page, case: &Case, lang: Lang) {
    let input = &case.gas;
    let columns =
        Columns::new(lang).name(sheets::COMPONENT.label).fixed(sheets::SHARE_PERCENT.heading(lang), 2);
    let columns = columns
        .fixed(sheets::COMPONENT_HEAT.heading(lang), 0)
        .fixed(sheets::COMPONENT_DENSITY.heading(lang), 4);
    let shares = input
        .composition
        .iter()
        .map(|s| Row::Data(cells![&s.formula, s.percent, s.heating_value_kj_m3, s.density_kg_m3]));
    let total = Row::Total(cells!["Σ", input.composition.iter().map(|share| share.percent).sum::<f64>()]);
    page.heading(case.gas_field.map_or(label::COMPOSITION.into(), |field| {
        say!(label::COMPOSITION_OF, title(field.number, &field.name))
    }));
    page.table(columns.rows(shares.chain([total])));
}
