//! Numbers and lists as they are pasted from source code, tables and JSON.

use static_prime_core::__private::written::{IntegerType, is_blank};

/// The integer suffixes of C and C++, in lower case. `l` is also Python 2's, and `n` is
/// JavaScript's.
const C_SUFFIXES: [&str; 16] = [
    "u", "l", "ul", "lu", "ll", "ull", "llu", "z", "uz", "zu", "wb", "uwb", "wbu", "ui32", "ui64",
    "n",
];

/// Under `--list`, whether this character always stands between two numbers.
pub fn is_separator(character: char) -> bool {
    is_blank(character) || ",;[]{}\"`\0".contains(character)
}

/// The numbers of a text under `--list`. A formula keeps its own parentheses.
pub fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).map(unwrapped).filter(|item| !item.is_empty())
}

/// The first item of a list that is an operator, or ends in one, and so is part of a formula with
/// blanks.
pub fn loose_operator(text: &str) -> Option<&str> {
    items(text).find(|item| item.ends_with(['+', '-', '*', '/', '%', '^', '<', '>', '&', '|']))
}

/// A line up to its comment, which starts the line or follows white space. `13# + 1` has none, and
/// `//` starts one only if the line `is_list`, since `23 // 2` may be a division.
pub fn without_comment(line: &str, is_list: bool) -> &str {
    let starts_comment = |&(at, _): &(usize, &str)| {
        let (before, rest) = line.split_at(at);
        (rest.starts_with('#') || is_list && rest.starts_with("//"))
            && (before.is_empty() || before.ends_with(is_blank))
    };
    line.match_indices(['#', '/']).find(starts_comment).map_or(line, |(at, _)| &line[..at])
}

/// An item without quotes at its ends, and without parentheses there that belong to the list.
fn unwrapped(mut item: &str) -> &str {
    let count = |sign| item.matches(sign).count() as isize;
    let mut open = count('(') - count(')');
    loop {
        item = item.trim_matches('\'');
        (item, open) = match (item.strip_prefix('('), item.strip_suffix(')')) {
            (Some(rest), _) if open > 0 => (rest, open - 1),
            (_, Some(rest)) if open < 0 => (rest, open + 1),
            (Some(rest), Some(_)) if is_wrapped_once(rest) => (&rest[..rest.len() - 1], open),
            _ => return item,
        };
    }
}

/// Whether what follows a `(` has no parenthesis but its last character.
fn is_wrapped_once(rest: &str) -> bool {
    rest.find(['(', ')']) == Some(rest.len() - 1)
}

/// The text with `_` in place of each integer suffix and each `'` between digits, so that an error
/// still has its position.
pub fn without_suffixes(text: &str) -> String {
    let is_in_word =
        |character: char| character.is_ascii_alphanumeric() || "_'".contains(character);
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(start) = rest.find(|it: char| it.is_ascii_alphanumeric()) {
        let len = rest[start..].find(|it| !is_in_word(it)).unwrap_or(rest.len() - start);
        let (word, after) = rest[start..].split_at(len);
        plain += &rest[..start];
        let digits = &word[..len - suffix_len(word)];
        // A suffix ends its number, which must not be joined to the digits after it.
        let goes_on = after.trim_start_matches(is_blank).starts_with(is_in_word);
        let kept = if goes_on { word } else { digits };
        let grouped = kept.trim_end_matches('\'');
        plain.extend([
            &grouped.replace('\'', "_"),
            &kept[grouped.len()..],
            &"_".repeat(len - kept.len()),
        ]);
        rest = after;
    }
    plain + rest
}

/// The length of a word's integer suffix, or 0. No suffix starts with a letter that a digit or a
/// prefix could be.
fn suffix_len(word: &str) -> usize {
    let start = word.find(|it: char| "uilnzwUILZW".contains(it)).filter(|&start| start > 0);
    let suffix = start.map_or("", |start| &word[start..]);
    let is_rust = IntegerType::ALL.iter().any(|range| range.name == suffix);
    if is_rust || C_SUFFIXES.contains(&&*suffix.to_ascii_lowercase()) { suffix.len() } else { 0 }
}

/// Whether `--list` would part this text, which is no one number, at more than its blanks.
pub fn looks_like_list(text: &str) -> bool {
    let has_mark = text.contains(|it| is_separator(it) && !is_blank(it) || it == '\'');
    has_mark || items(text).nth(1).is_some() && items(text).any(|item| suffix_len(item) > 0)
}

/// Whether bytes that start like UTF-16 without its mark could as well be numbers of this radix
/// with NUL between them.
pub fn may_be_parted_by_nul(bytes: &[u8], radix: u32) -> bool {
    let is_digit = |byte: &u8| char::from(*byte).is_digit(radix);
    is_surely_ascii(bytes) || bytes.iter().all(|byte| *byte == 0 || is_digit(byte))
}

/// Whether bytes are ASCII and cannot be UTF-16, which has a NUL beside each digit or letter.
pub fn is_surely_ascii(bytes: &[u8]) -> bool {
    bytes.is_ascii() && bytes.windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphanumeric))
}

/// The first word that could be one number with thousands separators, such as `12,289`.
pub fn with_thousands_separators(text: &str) -> Option<&str> {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    text.split(is_blank).find(|word| {
        let Some((first, rest)) = word.split_once(',') else { return false };
        (1..=3).contains(&first.len())
            && is_digits(first)
            && rest.split(',').all(|group| group.len() == 3 && is_digits(group))
    })
}
