//! The value of a string literal. syn would give it too, for an eighth of a user's cold build.

/// `None` unless the `source` is a string.
pub fn string(source: &str) -> Option<String> {
    unquoted(source).map(String::from_iter)
}

/// `None` unless the `source` is a byte string.
pub fn byte_string(source: &str) -> Option<Vec<u8>> {
    unquoted(source.strip_prefix('b')?)?
        .into_iter()
        .map(|character| u8::try_from(character).ok())
        .collect()
}

fn unquoted(source: &str) -> Option<Vec<char>> {
    if let Some(raw) = source.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.chars().collect());
    }
    let (mut rest, mut value) = (source.strip_prefix('"')?.strip_suffix('"')?, Vec::new());
    while let Some((plain, escape)) = rest.split_once('\\') {
        value.extend(plain.chars());
        let after = escape.get(1..)?;
        let code =
            |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        let character;
        (character, rest) = match escape.as_bytes()[0] {
            b'\n' | b'\r' => (None, after.trim_start_matches([' ', '\t', '\n', '\r'])),
            b'x' => (Some(code(after.get(..2)?)?), &after[2..]),
            b'u' => {
                let (digits, after) = after.strip_prefix('{')?.split_once('}')?;
                (Some(code(digits)?), after)
            }
            b'n' => (Some('\n'), after),
            b'r' => (Some('\r'), after),
            b't' => (Some('\t'), after),
            b'0' => (Some('\0'), after),
            quoted @ (b'\\' | b'"' | b'\'') => (Some(quoted.into()), after),
            _ => return None,
        };
        value.extend(character);
    }
    value.extend(rest.chars());
    Some(value)
}

#[test]
#[allow(clippy::needless_raw_strings, clippy::needless_raw_string_hashes)]
fn values_are_those_of_the_compiler() {
    macro_rules! compare {
        ($read:ident: $($literal:literal)+) => {$(
            assert_eq!($read(stringify!($literal)).unwrap(), $literal);
        )+};
    }
    compare!(string: "" "é 7" "a\n\r\t\0\\\"\'b" "\x41\u{2_212}1" r"\n" r##""#"## "ff\
        fb");
    compare!(byte_string: b"" b"\x0d\xff1" br"\x0d" br#"""#);
    for other in
        ["7", "'7'", "b'7'", "c\"7\"", "\"7\"u8", "b\"7\"", "\"\\q\"", "\"\\x4\"", "\"\\u{d800}\""]
    {
        assert_eq!(string(other), None);
    }
}
