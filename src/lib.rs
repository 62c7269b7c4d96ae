//! Makes a composite constant a compile error.
//!
//! ```compile_fail
//! // error: 2932021007403 is not prime: 3 divides it
//! const P: u64 = static_prime::prime!(2932021007403);
//! ```
//!
//! The core is a `const fn` Miller-Rabin with deterministic bases, a Jacobi symbol and a Lucas
//! test. They power [`prime!`] and [`assert_prime!`], and are exact below
//! 3317044064679887385961981 (about 2^81.5). From there on they make Baillie-PSW, and a number that
//! passes is a *probable prime*, unless you ask for a proof. For run time there are also the
//! randomized [`miller_rabin`] and [`solovay_strassen`], which take a generator of rand 0.10, or
//! any other in [`RngFn`].
//!
//! ```
//! use static_prime::{assert_prime, is_prime, jacobi_u64, miller_rabin, prime};
//!
//! // A literal, checked during the build.
//! const P: u64 = prime!(2932031007403);
//!
//! // A static assertion on the modulus of secp256k1.
//! const MODULUS: [u64; 4] = [0xffff_fffe_ffff_fc2f, u64::MAX, u64::MAX, u64::MAX];
//! assert_prime!(le_limbs = MODULUS);
//!
//! // The checks as plain functions.
//! assert!(is_prime(P));
//! const SYMBOL: Option<i8> = jacobi_u64(1001, 9907);
//! assert!(miller_rabin(&MODULUS, 64, &mut rand::rng()).is_probably_prime());
//! ```
//!
//! If the program builds, the value that reaches it passed the test. Nothing here runs in constant
//! time, so use it on public numbers only.
//!
//! In generic code, check the parameter where every value is made:
//!
//! ```
//! struct ModInt<const M: u64>(u64);
//!
//! impl<const M: u64> ModInt<M> {
//!     fn new(x: u64) -> Self {
//!         static_prime::prime!(M); // `ModInt::<15>::new(1)` does not build.
//!         Self(x % M)
//!     }
//! }
//! ```
//!
//! [`Prime`] is an integer type that holds only primes, and [`primes!`] makes a table during the
//! build. `Prime` needs no procedural macro, so it gives the reason for a composite even without
//! [default features](#features).
//!
//! ```
//! use static_prime::{Prime, primes};
//!
//! const P: Prime<u64> = Prime::<u64>::new_or_panic(2932031007403);
//! const BUCKETS: [usize; 3] = primes!(1000.., first = 3);
//! ```
//!
//! # Functions
//!
//! Most functions are `const`. The exceptions are [`is_prime`], [`primes_in`], a `Natural`'s next
//! and previous primes, [`Factorization::iter`], the proofs, `Evidence::proves_composite`, and
//! whatever takes a random number generator. Most functions for `u64` have siblings for other
//! widths.
//!
//! | To | Use |
//! |---|---|
//! | test any integer | [`is_prime`] |
//! | list, count or sum the primes of a range | [`primes_in`] |
//! | find the nth prime | [`primes_in`], as in `primes_in::<u64>(..).nth(n - 1)` |
//! | test in a constant, or test a wide number | [`is_prime_u32`], [`is_prime_u64`], [`is_prime_u128`], [`is_prime_usize`], [`is_prime_limbs`], [`Natural::is_prime`] |
//! | test input from an adversary, with an error bound | [`miller_rabin`], [`solovay_strassen`] |
//! | find primes | [`Prime::at_least`], [`next_prime_u64`], [`prev_prime_u64`], [`Natural::next_prime`], [`random_prime`], [`random_safe_prime`] |
//! | compute modulo a number | [`mul_mod_u64`], [`pow_mod_u64`], [`inverse_mod_u64`], [`sqrt_mod_u64`], [`jacobi_u64`] |
//! | set up a field | [`factorize_u64`], [`primitive_root_u64`], [`root_of_unity_u64`] |
//! | prove, with the feature `proof` | [`prove`], [`Certificate`] |
//! | study the tests themselves | [`blocks`] |
//!
//! # Features
//!
//! The crate is `no_std` and has no `unsafe`. Without default features it builds nothing
//! third-party, and has all the functions but the randomized ones and the proofs.
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `macros` | yes | the macros and the attribute |
//! | `rand_core` | yes | the randomized tests, the functions that give their number of rounds, and random primes |
//! | `proof-macros` | no | `certificate`, and `proven` beyond the exact test; nothing more is built for the target |
//! | `proof` | no | `certificate` and `proven`, also in [`runtime_assert_prime!`], and [`prove`] and [`Certificate`]; needs an allocator |
//!
//! # Fields
//!
//! The rest of this page is for those who define a finite field. A call takes a wide modulus as an
//! [operand](#operands) in limbs or hex. Its [options](#options) check that a generator is a
//! primitive root, that a root of unity has its order, and that Montgomery constants are right. The
//! [reference] describes equations, extension fields and the limits. [`runtime_assert_prime!`] runs
//! the same checks in a test.
//!
//! # Operands
//!
//! [`assert_prime!`] stands beside a constant, and [`prime_limbs!`] returns limbs. They take the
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
//! - Digits may be in either case and hold white space and `_`. Hex may also hold `:` and start
//!   with `0x`. Adjacent strings are joined.
//! - In a string, `/` must leave no remainder, and an exponent must have no blank between its
//!   digits.
//! - A `^` outside a string is refused, since it is likely meant as a power. For an XOR, put the
//!   expression in a constant and name that. `&` and `|` refuse negative values.
//! - Limbs without a suffix are `u64`, except in `prime!`, where they take the expected type.
//! - An element of a written list may have `#[cfg(..)]`, except in `extension`. A list that this
//!   leaves empty checks nothing, and neither does an empty named list after `each`.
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
//! | `in_field = [..]`, `in_integers = [..]` | these [equations][reference] hold |
//! | `extension = [..]` | these [polynomials][reference] are irreducible |
//! | `proven` | there is a proof, for p and for each prime that another option relies on. Every build and every check in the editor searches for it, so above 512 bits use `certificate` |
//! | `certificate = "path"` | as `proven`, with the proof of p in this file, relative to your `Cargo.toml` |
//! | `root_order = N` | (a setting) the root of unity has order exactly N |
//! | `montgomery` | (a setting) `generator`, `non_residue`, `root_of_unity` and the named values of `extension` and `in_field` are given times R |
//! | `read = \|x\| VALUE` | (a setting) [how to get the number][reference] out of those values, as in `\|x\| x.0` |
//! | `radix_bits = K` | (a setting) R = 2^K. By default K is the width of the operand's type, limbs or bytes; for a string or an operand without a type, p's bits rounded up to a multiple of 64 |
//! | `limb_bits = K` | (a setting) each limb of the operand stands for K bits, and is below 2^K |
//!
//! The value of an option is an integer, a literal string, or an array. An array has the operand's
//! order and limb width. Name any other form in parentheses, as in `(hex = R2_HEX)` or
//! `(be_limbs = R2, limb_bits = 52)`. It then does not inherit the operand's order or limb width.
//!
//! G and W are taken modulo p. They and `inv` may be negative. A setting is an error if the call
//! has no option that could use it.
// An item that the features leave out links to the table of features instead.
#![doc = ""]
#![cfg_attr(feature = "macros", doc = "[reference]: mod@reference")]
#![cfg_attr(
    not(feature = "macros"),
    doc = "[reference]: #features
[`prime!`]: #features
[`primes!`]: #features
[`assert_prime!`]: #features
[`prime_limbs!`]: #features
[`runtime_assert_prime!`]: #features"
)]
#![cfg_attr(
    not(feature = "rand_core"),
    doc = "[`miller_rabin`]: #features
[`solovay_strassen`]: #features
[`RngFn`]: #features
[`random_prime`]: #features
[`random_safe_prime`]: #features"
)]
#![cfg_attr(
    not(feature = "proof"),
    doc = "[`prove`]: #features
[`Certificate`]: #features"
)]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "macros")]
mod macros;
#[cfg(all(doc, feature = "macros"))]
pub mod reference;

#[doc(inline)]
pub use static_prime_core::{
    Factorization, Natural, NaturalError, Prime, PrimeError, Primes, PrimitiveInteger, blocks,
    factorize_u32, factorize_u64, factorize_u128, factorize_usize, inverse_mod_u32,
    inverse_mod_u64, inverse_mod_u128, is_prime, is_prime_limbs, is_prime_u32, is_prime_u64,
    is_prime_u128, is_prime_usize, is_safe_prime_u32, is_safe_prime_u64, is_safe_prime_u128,
    jacobi_i128, jacobi_limbs, jacobi_u64, jacobi_u128, legendre_u64, legendre_u128, mul_mod_u32,
    mul_mod_u64, mul_mod_u128, next_prime_u32, next_prime_u64, next_prime_u128, next_prime_usize,
    pow_mod_u32, pow_mod_u64, pow_mod_u128, prev_prime_u32, prev_prime_u64, prev_prime_u128,
    prev_prime_usize, primes_in, primitive_root_u32, primitive_root_u64, root_of_unity_u32,
    root_of_unity_u64, sqrt_mod_u32, sqrt_mod_u64, sqrt_mod_u128,
};

#[cfg(feature = "rand_core")]
#[doc(inline)]
pub use static_prime_core::{
    BitLengthError, Candidate, Evidence, RandomPrime, RngFn, Verdict, miller_rabin,
    miller_rabin_rounds, random_prime, random_safe_prime, solovay_strassen,
    solovay_strassen_rounds,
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
/// [equations](crate::reference#equations). A bare `generator` asks for the full check of the
/// generator.
///
/// ```ignore
/// #[static_prime::field(generator, two_adicity = 4)]
/// #[derive(ark_ff::MontConfig)]
/// #[modulus = "17"]
/// #[generator = "3"]
/// pub struct FqConfig;
/// ```
///
/// With a named value, a `certificate` or a `#[cfg(..)]` among the options, this crate must be in
/// scope as `static_prime`.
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
