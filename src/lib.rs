//! Makes a composite constant a compile error.
//!
//! ```
//! const P: u64 = static_prime::prime!(2932031007403);
//! ```
//!
//! ```compile_fail
//! // error: 2932021007403 is not prime: 3 divides it
//! const P: u64 = static_prime::prime!(2932021007403);
//! ```
//!
//! If the program builds, the value that reaches it passed the test. The test is exact below
//! 3317044064679887385961981 (about 2^81.5). From there on it is Baillie-PSW, and a number that
//! passes is a *probable prime*, unless you ask for a proof. Nothing here runs in constant time,
//! so use it on public numbers only.
//!
//! That is all that one prime needs. Read on only as far as you want more:
//!
//! | To | See |
//! |---|---|
//! | check a constant that you already have, or limbs, bytes or hex | [Operands](#operands) |
//! | check a generator, a root of unity or Montgomery constants, or get a proof | [Options](#options) |
//! | tie any other constant or table to its value | [Equations](#equations) |
//! | check a polynomial, loose limbs, or an element of an extension field | [Polynomials and extensions](#polynomials-and-extensions) |
//! | keep the build fast, or check what a `const` cannot reach | [Three evaluators](#three-evaluators) |
//! | test, factor or find primes in a `const fn` or at run time | [Functions](#functions) |
//!
//! # Operands
//!
//! [`assert_prime!`] stands beside a constant, and [`prime_limbs!`] gives limbs back. They take the
//! same operands and options as [`prime!`].
//!
//! ```
//! const MODULUS: [u64; 4] = [0xffff_ffff_ffff_ffed, u64::MAX, u64::MAX, u64::MAX >> 1];
//! static_prime::assert_prime!(le_limbs = MODULUS);
//! ```
//!
//! | Operand | Examples |
//! |---|---|
//! | integer literal of any length | `0xFFFF_FFFF_0000_0001u64` |
//! | exact arithmetic on literals: `+ - * / % << >> & \|`, `.pow()` | `(1 << 255) - 19` |
//! | string: decimal, `0x`, `0o`, `0b`, or a formula in which `^` and `**` mean power | `"2^448 - 2^224 - 1"`, `env!("P")` |
//! | any other const expression of a primitive integer type, without `^` | `P`, `F::PRIME`, `(47 << K) + 1` |
//! | `hex =`, `dec =` and a `&str` | `hex = "00:ff:f1"`, `dec = include_str!("p.txt")` |
//! | `le_limbs =`, `be_limbs =` and an array, reference or slice of `u64` or `u32` | `le_limbs = Fr::MODULUS.0` |
//! | `le_bytes =`, `be_bytes =` and such a list of `u8` | `be_bytes = hex!("0d01")` |
//! | `each =` and such a list of any integer type: every element is checked, with the options | `each = [53, 97, 193]` |
//!
//! Digits may be in either case and hold white space and `_`; hex may hold `:` and start with `0x`.
//! Adjacent strings are joined. In a string, `/` must leave no remainder, and a power must have no
//! blank between its digits. A `^` outside a string is refused, as a likely mistake for a power;
//! for an XOR, name the constant. `&` and `|` refuse negative values. Limbs without a suffix are
//! `u64`, except in `prime!`, where their place gives the type. A named list after `each` may be
//! empty, and then nothing is checked. An element of any written list may have `#[cfg(..)]`.
//!
//! # Options
//!
//! They follow the operand, in any order. Literal and named values mix freely.
//!
//! ```
//! # use static_prime::assert_prime;
//! const P: u32 = 0x78000001;
//! const R2: u32 = 1172168163;
//! assert_prime!(P, two_adicity = 27, generator = 31, root_of_unity = 0x1a427a41, r2 = R2);
//! ```
//!
//! | Option | Also checks that |
//! |---|---|
//! | `equals = LITERAL` | p is this number. For a named p, that also makes the test nearly free |
//! | `bits = K` | p has exactly K bits |
//! | `safe` | (p-1)/2 is prime too |
//! | `two_adicity = K` | p-1 is 2^K times an odd number |
//! | `one_mod = M` | p = 1 mod M |
//! | `non_residue = G` | G is not a square modulo p |
//! | `generator = G` | G is a primitive root; needs `factors` if a bounded search cannot factor p-1 |
//! | `factors = [..]` | these are all the primes of p-1 |
//! | `root_of_unity = W` | W has order exactly 2^s, s being p's two-adicity |
//! | `r = X`, `r2 = X`, `r3 = X` | X is R, R^2 or R^3 modulo p, fully reduced |
//! | `inv = X` | X is -1/p modulo 2^w, w being the width of a limb or of the operand's type, or else 64 |
//! | `in_field = [..]`, `in_integers = [..]` | these [equations](#equations) hold |
//! | `extension = [..]` | these [polynomials](#polynomials-and-extensions) are irreducible |
//! | `proven` | there is a proof, for p and for each prime that another option relies on |
//! | `certificate = "path"` | as `proven`, with the proof of p in this file, relative to your `Cargo.toml` |
//! | `root_order = N` | (a setting) the root of unity has order exactly N |
//! | `montgomery` | (a setting) `generator`, `non_residue`, `root_of_unity` and the named values of `extension` and `in_field` are given times R |
//! | `radix_bits = K` | (a setting) R = 2^K. By default K is the width of the operand's type, limbs or bytes; for a string or an operand without a type, p's bits rounded up to a multiple of 64 |
//! | `limb_bits = K` | (a setting) each limb of the operand stands for K bits, and is below 2^K |
//!
//! A value is an integer, a literal string, or an array, which is read in the operand's order and
//! limb width. Any other form is named in parentheses, and owes nothing to the operand:
//! `(hex = R2_HEX)`, `(be_limbs = R2, limb_bits = 52)`. G and W are taken modulo p and may be
//! negative, and so may `inv`. A setting is an error if the call has no option that could use it.
//!
//! # Equations
//!
//! Many values pass as a generator or a root. An equation ties a constant to one, and its error
//! gives that value, ready to paste.
//!
//! ```
//! # use static_prime::assert_prime;
//! const P: u16 = 3329;
//! const TWO_INV: u16 = 1665;
//! const POWERS: [u16; 4] = [1, 17, 289, 1584];
//! const BARRETT: u32 = 20159;
//! assert_prime!(
//!     P,
//!     in_field = [TWO_INV == 1 / 2, for i in 0..POWERS.len() { POWERS[i] == 17.pow(i) }],
//!     in_integers = [BARRETT == ((1 << 26) + p / 2) / p, (p - 1) % 3 != 0],
//! );
//! ```
//!
//! | | `in_field` | `in_integers` |
//! |---|---|---|
//! | Values | residues modulo p | signed and exact, whatever the types of the leaves |
//! | Operators | `+ - * /`, `.pow()`; `/` and a negative power take the inverse | `+ - * / % << >> & \|`, `.pow()`, with Rust's `/` and `%` |
//! | Relations | `==`, `!=` | those, and `<`, `<=`, `>`, `>=` |
//! | With `montgomery` | a named value or an array is stored times R, unless it stands in `plain(..)` | no effect |
//!
//! - `p` is the operand, or the element of `each`. A number that is written out is itself. An
//!   exponent is always an integer, as under `in_integers`.
//! - A leaf is any other Rust expression without an operator at its top: a path, a field, an index,
//!   a call, a cast, a macro, or any form of an option's value. `{ .. }` makes a leaf of anything.
//!   Rust computes it, so `p` is not known inside.
//! - `p`, `plain` and the names of `extension` hide your own, also when they come through a
//!   `$x:expr`. So a macro that wraps a call writes `{ $x }`.
//! - In `for i in a..b` or `a..=b`, the index is a `usize` that leaves and formulas can use, and
//!   the braces hold one or more equations. Loops do not nest, and `break` and `continue` cannot
//!   leave one.
//! - A named value or an array that stands alone on the left of `==` is the constant under test.
//!   Under `in_field` it must lie strictly between -p and p; other leaves are taken modulo p.
//! - An empty list, a loop that never runs and a division by 0 are errors. A call reports the
//!   first claim that fails, since later ones may only follow from it: the options come first, and
//!   then the equations as they are written.
//!
//! # Polynomials and extensions
//!
//! `(coefficients = LIST, at = X)` is the sum of `LIST[i] * X.pow(i)`, in either kind of equation.
//! That also reads limbs that are signed, or larger than their radix. A named list holds integers
//! of any type, or arrays, which are read as an option's value is. In a written list each item is a
//! formula. `montgomery` and `plain` apply to the items as to any leaf.
//!
//! ```
//! # use static_prime::assert_prime;
//! const P: u32 = u32::MAX >> 1;
//! const TWO_P: [i32; 2] = [-2, 1 << 16];
//! const ROOT: [u32; 2] = [1166849849, 1117296306];
//! assert_prime!(
//!     P,
//!     extension = [u.pow(2) == -1],
//!     generator = 12 + u,
//!     in_field = [(coefficients = ROOT) == (12 + u).pow((p.pow(2) - 1) >> 32)],
//!     in_integers = [(coefficients = TWO_P, at = 1 << 16) == 2 * p],
//! );
//! ```
//!
//! - Each entry of `extension` is `name.pow(d) == ..`, for a literal d of at least 2. Its right
//!   side has a lower degree in that name, and may use the names before it. The entry claims that
//!   this polynomial is irreducible over the field before it.
//! - `in_field` then computes in the last field, and knows the names. Braces reach a constant of
//!   yours that a name hides: `{ u }`.
//! - Without `at`, `(coefficients = LIST)` is an element, with coefficients over the prime field in
//!   the order of nested structs: 1, u, y, u y. Their count is the degree of one of the fields.
//!   Alone on the left of `==` they are the constant under test, and the error gives the right
//!   ones.
//! - Beside `extension`, `generator` and `factors` speak of its group, of order p^d - 1, and the
//!   generator is a formula. `non_residue` and `root_of_unity` are errors that give an equation.
//!
//! # Three evaluators
//!
//! The macro is fast and sees only literals. Const evaluation sees every constant, and is about a
//! hundred times slower. The macro decides each claim whose inputs it has, and leaves the other
//! claims to const evaluation. [`runtime_assert_prime!`] leaves them all to your test, which sees
//! any value and is as fast as the macro.
//!
//! The macro has the number of a named operand if the call has `equals` or `certificate`. It also
//! works out `concat!`, `env!`, `hex!` and, from Rust 1.88 on, `include_bytes!` and `include_str!`
//! with a relative path. Const evaluation then only confirms that the operand is that number, in
//! the form that the macro took it to have. If the macro has guessed wrong, const evaluation does
//! all the work.
//!
//! # Limits
//!
//! | What | Limit |
//! |---|---|
//! | a number, or any step of its formula; a [`Natural`] | 16,384 bits |
//! | a formula | 64 levels of nesting, and 2,048 numbers and signs |
//! | the operators that wait for their right side, as in `a + x * (b + x * ..)` | 100, or 80 beside `extension`; `coefficients` has no such limit on its items |
//! | a named string, array or list of coefficients | 32,768 bytes or elements |
//! | an extension | degree 12 in all, over a p of 1,024 bits. Modulo 2, elements that are packed into an integer, as 0x53 is in AES's field, are not supported: a value is its lowest bit |
//! | the primes of p-1 or p^d - 1 | 64; the search for them is bounded, and else `factors` lists them |
//! | a certificate | 4,096 bits |
//!
//! These limits are lower in the build than at run time. Past one, the error gives the way out.
//!
//! | What | In the build | In [`runtime_assert_prime!`] |
//! |---|---|---|
//! | a named operand without `equals` | 1,024 bits; `proven` as far as the exact test | any |
//! | a named value or leaf | any option at 256 bits; in one equation, about 100 full powers at that size or 4 at 1,024 | 512 KiB of numbers in one equation |
//! | a named list after `each` | about 1,000 `u64` or 200 `u128` primes, and fewer with options | any |
//! | a named list of coefficients | 1,024, in 16 KiB | 32,768 |
//! | a loop | 4,096 turns, and for each equation the steps of one const evaluation: about 1,000 powers of a word with little else, or 64 of 256 bits | 16,777,216 turns |
//! | an extension | with named values, a power in a small extension of a word, or a few products of any size; with literals, some seconds of work | any |
//! | options and equations in one call | 100 | any |
//! | `proven` without a certificate | 1,024 bits | 2,048 bits |
//!
//! # Functions
//!
//! All are `const fn` but the random ones, the proofs, and a `Natural`'s next and previous primes.
//!
//! | To | Use |
//! |---|---|
//! | test | [`is_prime_u32`], [`is_prime_u64`], [`is_prime_u128`], [`is_prime_limbs`], [`Natural::is_prime`] |
//! | test input from an adversary, with an error bound | [`miller_rabin`], [`solovay_strassen`] |
//! | prove | [`prove`], [`Certificate`] |
//! | keep the check in a type | [`Prime`] |
//! | find primes | [`primes!`], [`next_prime_u64`], [`prev_prime_u64`], [`Natural::next_prime`], [`random_prime`], [`random_safe_prime`] |
//! | set up a field | [`factorize_u64`], [`primitive_root_u64`], [`root_of_unity_u64`], [`pow_mod_u64`], [`jacobi_u64`] |
//! | study the tests themselves | [`blocks`] |
//!
//! # Features
//!
//! The crate is `no_std` and has no `unsafe`. Without default features it builds nothing
//! third-party, and every `const fn` is there.
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `macros` | yes | the macros and the attribute |
//! | `rand_core` | yes | the randomized tests and random primes |
//! | `proof-macros` | no | `certificate`, and `proven` beyond the exact test; nothing more is built for the target |
//! | `proof` | no | `certificate` and `proven`, also in [`runtime_assert_prime!`], and [`prove`] and [`Certificate`]; needs an allocator |
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
// The guide above links to items of every feature.
#![cfg_attr(
    not(all(feature = "macros", feature = "rand_core", feature = "proof")),
    allow(rustdoc::broken_intra_doc_links)
)]

#[cfg(feature = "macros")]
mod macros;

#[doc(inline)]
pub use static_prime_core::{
    Factorization, Natural, NaturalError, Prime, PrimeError, blocks, factorize_u32, factorize_u64,
    factorize_u128, inverse_mod_u32, inverse_mod_u64, inverse_mod_u128, is_prime_limbs,
    is_prime_u32, is_prime_u64, is_prime_u128, is_prime_usize, is_safe_prime_u32,
    is_safe_prime_u64, is_safe_prime_u128, jacobi_i128, jacobi_limbs, jacobi_u64, jacobi_u128,
    legendre_u64, legendre_u128, next_prime_u32, next_prime_u64, next_prime_u128, next_prime_usize,
    pow_mod_u32, pow_mod_u64, pow_mod_u128, prev_prime_u32, prev_prime_u64, prev_prime_u128,
    prev_prime_usize, primitive_root_u32, primitive_root_u64, root_of_unity_u32, root_of_unity_u64,
};

#[cfg(feature = "rand_core")]
#[doc(inline)]
pub use static_prime_core::{
    BitLengthError, Candidate, Evidence, RandomPrime, Verdict, miller_rabin, miller_rabin_rounds,
    random_prime, random_safe_prime, solovay_strassen, solovay_strassen_rounds,
};

#[cfg(feature = "rand_core")]
#[doc(no_inline)]
pub use static_prime_core::rand_core;

#[cfg(feature = "proof")]
#[doc(inline)]
pub use static_prime_core::{
    Certificate, ParseCertificateError, Progress, ProveError, VerifyError, prove,
    prove_with_progress,
};

/// Checks a field that ark-ff's `MontConfig` or ff's `PrimeField` derives, and leaves the item as
/// it is.
///
/// The attribute stands above the derive, and reads the derive's own attributes. It checks that the
/// modulus is prime and the generator is no square. Where ark-ff has a small subgroup, it checks
/// that this exists and that the derive's root of unity has its order. If it sees no derive that it
/// knows by name, it checks the subgroup that `SmallFpConfig` would take.
///
/// The attribute's arguments are further [options](crate#options) and
/// [equations](crate#equations). A bare `generator` asks for the full check of the generator.
///
/// ```ignore
/// #[static_prime::field(generator, two_adicity = 4)]
/// #[derive(ark_ff::MontConfig)]
/// #[modulus = "17"]
/// #[generator = "3"]
/// pub struct FqConfig;
/// ```
///
/// With a named value, a `certificate` or a `#[cfg(..)]` among the options, this crate must be in scope as
/// `static_prime`.
#[cfg(feature = "macros")]
#[doc(inline)]
pub use static_prime_macros::field;

#[cfg(feature = "macros")]
#[doc(hidden)]
pub use {static_prime_core::__private, static_prime_macros as __macros};

/// The examples of the README and the manual, as tests.
#[cfg(all(doctest, feature = "macros", feature = "rand_core", feature = "proof"))]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[doc = include_str!("../docs/certificates.md")]
    struct Certificates;
}
