use crate::support::{self, rng};
use num_bigint::BigUint;
use rand::RngExt;
use rand::seq::IndexedRandom;
use static_prime::{Natural, NaturalError};

#[test]
fn every_spelling_round_trips() {
    let rng = &mut rng(7);
    let sizes = (1..200).chain([1023, 1024, 16383, 16384]);
    let random: Vec<_> = sizes.map(|bits| support::random_bits(bits, rng)).collect();
    let round = [0, 18, 19, 20, 38, 57, 4932].map(|exponent| BigUint::from(10u8).pow(exponent));
    for n in
        random.into_iter().chain(round).chain([BigUint::ZERO, (BigUint::from(1u8) << 16384) - 1u8])
    {
        let natural = Natural::from_le_limbs(&n.to_u64_digits()).unwrap();
        assert_eq!(
            format!("{natural} {natural:#x} {natural:X} {natural:>30}"),
            format!("{n} {n:#x} {n:X} {n:>30}")
        );
        assert_eq!(
            (u64::from(natural.bits()), natural.to_u128()),
            (n.bits(), u128::try_from(&n).ok())
        );
        for read in [
            n.to_string().parse(),
            format!(" 0X00_{n:X}\r\n").parse(),
            Natural::from_hex(&format!("00:{n:x}")),
            Natural::from_le_bytes(&[n.to_bytes_le(), vec![0; 3000]].concat()),
            Natural::from_be_bytes(&[vec![0; 3000], n.to_bytes_be()].concat()),
        ] {
            assert_eq!(read.as_ref(), Ok(&natural));
        }
    }
}

#[test]
fn one_bit_too_many_is_refused() {
    let n = BigUint::from(1u8) << 16384u32;
    for read in [
        n.to_string().parse(),
        format!("{n:#x}").parse(),
        "9".repeat(10_000_000).parse(),
        Natural::from_le_limbs(&n.to_u64_digits()),
        Natural::from_le_bytes(&n.to_bytes_le()),
        Natural::from_be_bytes(&n.to_bytes_be()),
    ] {
        assert_eq!(read, Err(NaturalError::TooLarge));
    }
}

#[test]
fn errors_name_the_character_and_its_position() {
    for (text, message) in [
        (" _\n", "the text has no digits"),
        ("0x", "the text has no digits"),
        ("\u{a0}1.5", "`.` at position 3 is not a digit"),
        ("0x1g", "`g` at position 4 is not a digit"),
        ("1\u{1f600}", "U+1F600 at position 2 is not a digit"),
        ("1\0", "U+0000 at position 2 is not a digit"),
        ("-7", "`-` at position 1 is not a digit; the number cannot be negative"),
        (
            "00:ff",
            "`:` at position 3 is not a decimal digit; hex needs a marker: a leading `0x`, or \
             `hex =` in the macros",
        ),
    ] {
        assert_eq!(text.parse::<Natural>().unwrap_err().to_string(), message);
    }
}

#[test]
fn any_text_is_read_or_blamed_on_a_character_in_it() {
    let rng = &mut rng(8);
    let common: Vec<_> = "0019xXaF_: \u{a0}".chars().collect();
    for _ in 0..30_000 {
        let len = rng.random_range(0..8);
        let text: String =
            (0..len)
                .map(|_| {
                    if rng.random_ratio(1, 8) { rng.random() } else { *common.choose(rng).unwrap() }
                })
                .collect();
        let digits: String =
            text.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_lowercase();
        match text.parse::<Natural>() {
            Ok(n) => {
                let (digits, radix) =
                    digits.strip_prefix("0x").map_or((&*digits, 10), |hex| (hex, 16));
                assert_eq!(n.to_u128(), u128::from_str_radix(digits, radix).ok(), "{text:?}");
            }
            Err(NaturalError::InvalidCharacter { character, position, .. }) => {
                assert_eq!(text.chars().nth(position - 1), Some(character));
            }
            Err(error) => {
                assert!(error == NaturalError::Empty && ["", "0x"].contains(&&*digits), "{text:?}");
            }
        }
    }
}

#[test]
fn bytes_are_those_of_num_bigint() {
    let rng = &mut rng(22);
    for bits in (1..=140).chain([16384]) {
        let n = support::random_bits(bits, rng);
        let (natural, mut bytes) = (support::natural(&n), n.to_bytes_le());
        assert_eq!(natural.to_le_bytes::<9>().is_some(), bytes.len() <= 9);
        bytes.resize(2050, 0);
        assert_eq!(natural.to_le_bytes::<2050>().unwrap(), *bytes);
        bytes.reverse();
        assert_eq!(natural.to_be_bytes::<2050>().unwrap(), *bytes);
    }
    assert_eq!(Natural::from(0u8).to_be_bytes(), Some([]));
    assert_eq!(Natural::from(u16::MAX).to_be_bytes(), Some([0xff, 0xff]));
    assert_eq!(Natural::from(usize::MAX).to_le_bytes(), Some(usize::MAX.to_le_bytes()));
}

#[test]
fn neighbours_agree_with_a_sieve() {
    let is_prime = support::sieve(3000);
    for n in 0..2900usize {
        let (natural, is_prime) = (Natural::from(n), |m: &usize| is_prime[*m]);
        assert_eq!(natural.next_prime(), (n + 1..3000).find(is_prime).map(Natural::from));
        assert_eq!(natural.prev_prime(), (0..n).rfind(is_prime).map(Natural::from));
    }
}

#[test]
fn neighbours_cross_limbs_and_end_at_the_limit() {
    // PARI/GP: [2^k - precprime(2^k), nextprime(2^k) - 2^k]
    for (exponent, down, up) in
        [(64u32, 59u32, 13u32), (128, 159, 51), (186, 371, 205), (256, 189, 297)]
    {
        let n = BigUint::from(1u8) << exponent;
        let [below, above] = [&n - down, &n + up].map(|prime| support::natural(&prime));
        assert_eq!(below.next_prime().as_ref(), Some(&above));
        assert_eq!(above.prev_prime().as_ref(), Some(&below));
        assert_eq!(support::natural(&n).next_prime(), Some(above));
    }
    for gap in [1u8, 2] {
        assert_eq!(support::natural(&((BigUint::from(1u8) << 16384u32) - gap)).next_prime(), None);
    }
}

/// The gap is from PARI/GP. It spans two windows of the sieve.
#[test]
fn neighbours_are_found_across_windows() {
    let start = (BigUint::from(1u8) << 130u32) + 23827u32;
    let [below, above] = [0u32, 716].map(|gap| support::natural(&(&start + gap)));
    assert_eq!(below.next_prime().as_ref(), Some(&above));
    assert_eq!(above.prev_prime(), Some(below));
    let rng = &mut support::rng(39);
    for bits in (120..300).step_by(7) {
        let n = support::random_bits(bits, rng);
        let is_prime = |n: &BigUint| support::is_prime(n.clone());
        let next = (1..5000u32).map(|gap| &n + gap).find(is_prime).map(|p| support::natural(&p));
        let prev = (1..5000u32).map(|gap| &n - gap).find(is_prime).map(|p| support::natural(&p));
        assert_eq!(
            (support::natural(&n).next_prime(), support::natural(&n).prev_prime()),
            (next, prev)
        );
    }
}

#[test]
fn a_plus_sign_is_read_as_for_u64() {
    for text in ["+7", "+007", "+", "++7", "+ 7", "7+", "-7", "+-7", "+18446744073709551615"] {
        assert_eq!(
            text.parse::<Natural>().ok(),
            text.parse::<u64>().ok().map(Natural::from),
            "{text}"
        );
    }
    assert_eq!(" +0x1f".parse(), Ok(Natural::from(31u8)));
    assert!("\u{a0}+7z".parse::<Natural>().unwrap_err().to_string().contains("position 4"));
}

#[test]
fn words_and_safe_primes_are_those_of_num_bigint() {
    // The last range holds the safe prime 2^128 - 15449.
    let ranges = [0, u128::from(u64::MAX) - 1500, u128::MAX - 16_000].map(|from| from..from + 3000);
    for n in ranges.into_iter().flatten().chain([u128::MAX]) {
        let (natural, reference) = (Natural::from(n), BigUint::from(n));
        assert_eq!(natural.to_u64(), u64::try_from(&reference).ok());
        assert_eq!(
            natural.is_safe_prime(),
            support::is_prime(n) && support::is_prime(n / 2),
            "{n}"
        );
    }
}
