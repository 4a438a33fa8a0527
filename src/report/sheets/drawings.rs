//! A network's scheme and its pressure profile.

use crate::{
    calculate::Solved,
    network::directions::Direction,
    report::{
        draw,
        model::{Page, Sheet},
        names,
    },
    text::{Lang, note, say},
};

pub fn sheet(solved: &Solved, directions: &[Direction], lang: Lang) -> Option<Sheet> {
    (solved.network.sections.len() <= draw::MOST_SECTIONS).then_some(())?;
    let (style, (scheme, is_thinned)) = (names::style(solved.network.level), draw::scheme(solved, lang));
    let mut page =
        Page::new(lang, say!(note::SHEET_SCHEME, style.mark), say!(note::TITLE_SCHEME, style.network));
    page.plot(scheme).text(say!(note::SCHEME_LEGEND, style.pressure_unit));
    if is_thinned {
        page.text(note::LABELS_THINNED);
    }
    page.heading(note::TITLE_PROFILE).plot(draw::profile(solved, directions, lang));
    Some(page.finish())
}
