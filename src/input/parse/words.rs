//! Words as they are compared: without case, punctuation, or the difference between Latin and
//! Cyrillic letters that look alike.

/// The Cyrillic twin of a Latin letter, in the same case.
pub fn cyrillic_twin(letter: char) -> char {
    const UPPER: [char; 26] = [
        'А', 'В', 'С', 'D', 'Е', 'F', 'G', 'Н', 'І', 'J', 'К', 'L', 'М', 'N', 'О', 'Р', 'Q', 'R', 'S', 'Т',
        'U', 'V', 'W', 'Х', 'У', 'Z',
    ];
    match letter {
        'A'..='Z' => UPPER[letter as usize - 'A' as usize],
        'a' | 'c' | 'e' | 'i' | 'o' | 'p' | 'x' | 'y' => lower(UPPER[letter as usize - 'a' as usize]),
        _ => letter,
    }
}

fn lower(letter: char) -> char {
    match letter {
        'A'..='Z' | 'А'..='Я' => char::from_u32(u32::from(letter) + 32).unwrap_or(letter),
        'а'..='я' | '\0'..='\x7f' => letter,
        _ => letter.to_lowercase().next().unwrap_or(letter),
    }
}

fn fold(letter: char) -> char {
    match lower(cyrillic_twin(lower(letter).to_ascii_uppercase())) {
        'ё' => 'е',
        '³' => '3',
        '²' => '2',
        digit @ '₀'..='₉' => char::from(b'0' + (u32::from(digit) - u32::from('₀')) as u8),
        '∑' => 'σ',
        '#' => '№',
        other => other,
    }
}

/// Folded words, run together so that any run of them is a key. "%" and "№" are words of their own.
#[derive(Clone, Debug, Default)]
pub struct Words {
    text: String,
    ends: Vec<usize>,
}

impl Words {
    pub fn new(text: &str) -> Self {
        let mut words = Self { text: String::with_capacity(2 * text.len()), ends: Vec::with_capacity(8) };
        for letter in text.chars().map(fold) {
            if matches!(letter, '%' | '№' | 'ø' | '⌀') {
                words.push(letter.encode_utf8(&mut [0; 4]));
            } else if matches!(letter, 'а'..='я') || letter.is_alphanumeric() {
                words.text.push(letter);
            } else {
                words.push("");
            }
        }
        words.push("");
        words
    }

    /// Ends the word in hand, and adds one that is already folded.
    pub fn push(&mut self, word: &str) {
        for piece in ["", word] {
            self.text += piece;
            if self.text.len() > self.ends.last().copied().unwrap_or(0) {
                self.ends.push(self.text.len());
            }
        }
    }

    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// The key of these words.
    pub fn run(&self, words: std::ops::Range<usize>) -> &str {
        let offset = |word: usize| word.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[offset(words.start)..offset(words.end)]
    }

    pub fn key(&self) -> &str {
        &self.text
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.count()).map(|word| self.run(word..word + 1))
    }
}

impl<'a> FromIterator<&'a str> for Words {
    fn from_iter<I: IntoIterator<Item = &'a str>>(folded: I) -> Self {
        let mut words = Self::default();
        folded.into_iter().for_each(|word| words.push(word));
        words
    }
}

/// The words run together, so that "d вн", "dвн" and "D_вн." are one.
pub fn key(text: &str) -> String {
    Words::new(text).text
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
