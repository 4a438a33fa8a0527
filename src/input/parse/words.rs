//! Words as they are compared: without case, punctuation, or the difference between Latin and
//! Cyrillic letters that look alike.

/// The Cyrillic twin of a Latin letter, in the same case.
pub fn cyrillic_twin(letter: char) -> char {
    const LATIN: &str = "ABCEHIKMOPTXYaceiopxy";
    const CYRILLIC: [char; 21] = [
        'А', 'В', 'С', 'Е', 'Н', 'І', 'К', 'М', 'О', 'Р', 'Т', 'Х', 'У', 'а', 'с', 'е', 'і', 'о', 'р', 'х',
        'у',
    ];
    if letter.is_ascii_alphabetic() {
        LATIN.find(letter).map_or(letter, |index| CYRILLIC[index])
    } else {
        letter
    }
}

fn fold(letter: char) -> char {
    match cyrillic_twin(letter.to_ascii_uppercase()).to_lowercase().next().unwrap_or(letter) {
        'ё' => 'е',
        '³' | '₃' => '3',
        '²' | '₂' => '2',
        digit @ '₀'..='₉' => char::from(b'0' + (u32::from(digit) - u32::from('₀')) as u8),
        '∑' => 'σ',
        other => other,
    }
}

/// Folded words. "%" and "№" are words of their own.
pub fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = vec![];
    let mut inside = false;
    for letter in text.chars().map(fold) {
        let alone = matches!(letter, '%' | '№' | '#' | 'ø' | '⌀');
        match words.last_mut() {
            _ if alone => words.push(if letter == '#' { '№' } else { letter }.into()),
            Some(word) if inside && letter.is_alphanumeric() => word.push(letter),
            _ if letter.is_alphanumeric() => words.push(letter.into()),
            _ => {}
        }
        inside = !alone && letter.is_alphanumeric();
    }
    words
}

/// The words run together, so that "d вн", "dвн" and "D_вн." are one.
pub fn key(text: &str) -> String {
    words(text).concat()
}

/// The keys of a list written as "a|b|c".
pub fn keys(list: &str) -> impl Iterator<Item = String> {
    list.split('|').map(key).filter(|key| !key.is_empty())
}

/// Whether one key is a slip of the pen for the other.
pub fn is_slip(typed: &str, known: &str) -> bool {
    let length = known.chars().count();
    let allowed = match length {
        0..4 => 0,
        4..8 => 1,
        _ => 2,
    };
    typed.chars().count().abs_diff(length) <= allowed && strsim::osa_distance(typed, known) <= allowed
}

/// The few of `known` that are most like `typed`, best first. Each is given with its spellings.
pub fn nearest<T>(typed: &str, known: impl IntoIterator<Item = (T, Vec<String>)>) -> Vec<T> {
    let typed: String = key(typed).chars().take(100).collect();
    let likeness = |spelling: &String| strsim::jaro_winkler(&typed, &key(spelling));
    let mut scored: Vec<(f64, T)> = known
        .into_iter()
        .map(|(item, spellings)| (spellings.iter().map(likeness).fold(0.0, f64::max), item))
        .collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    scored.into_iter().take(3).map(|(_, item)| item).collect()
}
