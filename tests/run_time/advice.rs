//! Seeded wrong constants. None may be told to change the call, and each suggestion is
//! `num_bigint`'s value.

use crate::support::panics::panic_of;
use crate::support::{random_bits, rng};
use num_bigint::BigUint;
use rand::rngs::StdRng;

/// Each prime, with the primes of p-1 (PARI/GP).
const FIELDS: [(&str, &str); 11] = [
    ("13", "2 3"),
    ("97", "2 3"),
    ("3329", "2 13"),
    ("65537", "2"),
    ("998244353", "2 7 17"),
    ("2147483647", "2 3 7 11 31 151 331"),
    ("2013265921", "2 3 5"),
    ("2305843009213693951", "2 3 5 7 11 13 31 41 61 151 331 1321"),
    ("18446744069414584321", "2 3 5 17 257 65537"),
    (
        "57896044618658097711785492504343953926634992332820282019728792003956564819949",
        "2 3 65147 74058212732561358302231226437062788676166966415465897661863160754340907",
    ),
    (
        "68647976601306097149819007990813932172694353001433054093944634591855431833976560521225596\
        40661454554977296311391480858037121987999716643812574028291115057151",
        "2 3 5 11 17 31 41 53 131 157 521 1613 2731 8191 42641 51481 61681 409891 858001 5746001 \
        7623851 34110701 308761441 2400573761 65427463921 108140989558681 145295143558111 \
        173308343918874810521923841",
    ),
];

/// Checks the claims modulo the limbs `$p`, with `montgomery` if `$field` keeps its values so.
macro_rules! check {
    ($field:expr, $p:expr, $($claim:tt)*) => {
        if $field.is_montgomery {
            static_prime::runtime_assert_prime!(le_limbs = $p, montgomery, $($claim)*);
        } else {
            static_prime::runtime_assert_prime!(le_limbs = $p, $($claim)*);
        }
    };
}
pub(crate) use check;

/// A prime field under test. Elements are kept in `u32` limbs, as many as the usual type of that
/// prime holds.
pub struct Field {
    pub p: BigUint,
    factors: Vec<BigUint>,
    r: BigUint,
    pub is_montgomery: bool,
}

/// The claim that the constant stands in.
#[derive(Clone, Copy, Debug)]
enum Usage {
    Generator,
    NonResidue,
    Root,
    Half,
    Square,
    /// The right side has two values.
    Sign,
    /// The constant is not alone on the left, and so gets no suggestion.
    InCriterion,
    InProduct,
    /// The constant is what the suggestion for another depends on.
    Premise,
}

impl Field {
    /// Each of the `FIELDS`, with `montgomery` and without it.
    pub fn all() -> impl Iterator<Item = Self> {
        FIELDS.iter().flat_map(|it| [(it, false), (it, true)]).map(
            |((p, factors), is_montgomery)| {
                let p: BigUint = p.parse().unwrap();
                let factors = factors.split(' ').map(|q| q.parse().unwrap()).collect();
                Self { r: (BigUint::from(1u8) << radix_bits(&p)) % &p, p, factors, is_montgomery }
            },
        )
    }

    pub fn non_residue(&self) -> BigUint {
        self.right(Usage::NonResidue)
    }

    pub fn limbs(&self, n: &BigUint) -> Vec<u32> {
        let mut limbs = n.to_u32_digits();
        limbs.resize(radix_bits(&self.p) as usize / 32, 0);
        limbs
    }

    pub fn raw(&self, plain: &BigUint) -> BigUint {
        if self.is_montgomery { plain * &self.r % &self.p } else { plain % &self.p }
    }

    fn passes_at(&self, n: &BigUint, q: &BigUint) -> bool {
        n.modpow(&((&self.p - 1u8) / q), &self.p) != 1u8.into()
    }

    /// The plain value that is right for this usage.
    fn right(&self, usage: Usage) -> BigUint {
        let least =
            |passes: &dyn Fn(&BigUint) -> bool| (2..99u8).map(BigUint::from).find(passes).unwrap();
        let (p, two) = (&self.p, BigUint::from(2u8));
        let non_residue = least(&|n| self.passes_at(n, &two));
        match usage {
            Usage::Generator => least(&|n| self.factors.iter().all(|q| self.passes_at(n, q))),
            Usage::NonResidue => non_residue,
            Usage::Root => non_residue.modpow(&(p >> (p - 1u8).trailing_zeros().unwrap()), p),
            Usage::Half | Usage::InProduct => two.modinv(p).unwrap(),
            Usage::Square => 49u8 % p,
            Usage::Sign => BigUint::from(7u8).modpow(&(p / 2u8), p),
            Usage::InCriterion => two,
            Usage::Premise => 7u8.into(),
        }
    }

    /// The constants that common mistakes make of the right one.
    pub fn mistakes(&self, right: &BigUint, rng: &mut StdRng) -> Vec<BigUint> {
        let (p, half) = (&self.p, &self.p / 2u8 + 1u8);
        let mistakes =
            |n: &BigUint| [n + 1u8, n + p - 1u8, p - n, n * 2u8, n * &half, n.modinv(p).unwrap()];
        let mut wrong = mistakes(right).map(|n| self.raw(&n)).to_vec();
        wrong.extend(mistakes(&self.raw(right)).map(|n| n % p));
        wrong.push(right * &self.r * &self.r % p);
        let count = if p.bits() > 64 { 2 } else { 40 };
        wrong.extend((0..count).map(|_| random_bits(p.bits() + 9, rng) % p));
        wrong
    }

    /// The error for this constant, if there is one.
    fn error(&self, usage: Usage, constant: &BigUint) -> Option<String> {
        let (p, c) = (self.limbs(&self.p), self.limbs(constant));
        let [seven, square] = [7u8, 49].map(|n| self.limbs(&self.raw(&n.into())));
        let factors: Vec<_> = self.factors.iter().map(|q| self.limbs(q)).collect();
        let panic = panic_of(|| match usage {
            Usage::Generator => check!(self, p, generator = c, factors = factors),
            Usage::NonResidue => check!(self, p, non_residue = c),
            Usage::Root => check!(self, p, root_of_unity = c, factors = factors),
            Usage::Half => check!(self, p, in_field = [c == 1 / 2]),
            Usage::Square => check!(self, p, in_field = [c == seven * seven]),
            Usage::Sign => check!(self, p, in_field = [c == 7.pow((p - 1) / 2)]),
            Usage::InCriterion => check!(self, p, in_field = [(c + 2).pow((p - 1) / 2) == 1]),
            Usage::InProduct => check!(self, p, in_field = [2 * c == 1]),
            Usage::Premise => check!(self, p, in_field = [square == c * c]),
        });
        Some(panic?.message)
    }
}

fn radix_bits(p: &BigUint) -> u64 {
    p.bits().next_multiple_of(if p.bits() <= 32 { 32 } else { 64 })
}

/// The number of each list of limbs in these lines.
pub fn suggestions(lines: &str) -> Vec<BigUint> {
    let limb = |text: &str| u32::from_str_radix(&text[2..], 16).unwrap();
    let lists = lines.split(" is [").skip(1).map(|rest| rest.split(']').next().unwrap());
    lists.map(|list| BigUint::new(list.split(", ").map(limb).collect())).collect()
}

#[test]
fn a_wrong_constant_is_repaired_and_the_call_left_alone() {
    use Usage::{Generator, Half, InCriterion, InProduct, NonResidue, Premise, Root, Sign, Square};
    let (rng, mut error_count) = (&mut rng(24), 0);
    for field in Field::all() {
        for usage in
            [Generator, NonResidue, Root, Half, Square, Sign, InCriterion, InProduct, Premise]
        {
            let right = field.right(usage);
            let raw = field.raw(&right);
            assert_eq!(field.error(usage, &raw), None);
            for wrong in field.mistakes(&right, rng) {
                let Some(error) = field.error(usage, &wrong) else { continue };
                let case = format!("{wrong} as {usage:?} modulo {}:\n{error}", field.p);
                assert!(!error.contains("only if") && !error.contains("radix_bits"), "{case}");
                let suggestions = suggestions(error.split_once('\n').unwrap().1);
                match usage {
                    InCriterion | InProduct => assert_eq!(suggestions, [], "{case}"),
                    Premise => assert!(error.contains("that value depends on `c`"), "{case}"),
                    _ if field.is_montgomery => {
                        assert_eq!(suggestions, [right.clone(), raw.clone()], "{case}");
                    }
                    _ => assert_eq!(suggestions, std::slice::from_ref(&raw), "{case}"),
                }
                error_count += 1;
            }
        }
    }
    assert!(error_count > 5000, "only {error_count} constants were wrong");
}
