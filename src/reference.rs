//! Equations, `read`, extensions and limits: the parts of a call beyond its
//! [operand](crate#operands) and [options](crate#options). This module holds only documentation.
//!
//! # Equations
//!
//! Many values pass as a generator or a root. An equation ties a constant to its one right value,
//! and its error gives that value, ready to paste.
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
//! | Values | residues modulo p | signed and exact, whatever their Rust types |
//! | Operators | `+ - * /`, `.pow()`; `/` and a negative power take the inverse | `+ - * / % << >> & \|`, `.pow()`, with Rust's `/` and `%` |
//! | Relations | `==`, `!=` | those, and `<`, `<=`, `>`, `>=` |
//! | With `montgomery` | a named value or an array is in Montgomery form, times R, unless it stands in `plain(..)` | no effect |
//!
//! - `p` is the operand, or the element of `each`. A literal such as `2` is never in Montgomery
//!   form. An exponent is always an integer, as under `in_integers`.
//! - A value is any other Rust expression without an operator at its top: a path, a field, an
//!   index, a call, a cast, a macro, or any form of an option's value. `{ .. }` makes one value of
//!   anything. Rust computes it, so `p` is not known inside.
//! - `p`, `plain` and the names of `extension` hide your own, also when they come through a
//!   `$x:expr`. So a macro that wraps a call writes `{ $x }`.
//! - In `for i in a..b` or `a..=b`, the index is a `usize` that formulas and Rust expressions can
//!   use, and the braces hold one or more equations. Loops do not nest, and `break` and `continue`
//!   cannot leave one.
//! - A named value or an array that stands alone on the left of `==` is the constant under test.
//!   Under `in_field` it must lie strictly between -p and p, and so must each coefficient of an
//!   element there. Other values are taken modulo p.
//! - A list with `at` is the exception, also as the body of `read`. Such limbs may be loose, so
//!   `(coefficients = X, at = 256) == 1` holds if they add up to p + 1.
//! - An empty list, a loop that never runs and a division by 0 are errors.
//! - A call reports only the first claim that fails, since later ones may follow from it. The
//!   options come first, then the equations as they are written, and `proven` last.
//!
//! # Polynomials and extensions
//!
//! `(coefficients = LIST, at = X)` is the sum of `LIST[i] * X.pow(i)`, in either kind of equation.
//! That also reads limbs that are signed, or larger than their radix. A named list holds integers
//! of any type, or arrays, which are read as an option's value is. In a written list each item is a
//! formula. `montgomery` and `plain` apply to the items as to any value.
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
//! - Each entry of `extension` is `name.pow(d) == ..`, for a d of at least 2, which in the build
//!   is a literal. Its right side has a lower degree in that name, and may use the names before it.
//!   The entry claims that this polynomial is irreducible over the field before it. If a binomial
//!   is not, the error suggests a right side that is, or says that there is none.
//! - `in_field` then computes in the last field, and knows the names. Braces reach a constant of
//!   yours that a name hides: `{ u }`.
//! - Without `at`, `(coefficients = LIST)` is an element, with coefficients over the prime field in
//!   the order of nested structs: 1, u, y, u y. Their count is the degree of one of the fields.
//!   Alone on the left of `==` they are the constant under test, and the error gives the right
//!   ones.
//! - Beside `extension`, `generator` and `factors` apply to the group of the extension, of order
//!   p^d - 1, and the generator is a formula. `two_adicity` and `one_mod` still apply to p - 1.
//!   `non_residue` and `root_of_unity` are refused, and the error gives an equation to write
//!   instead.
//!
//! # Your own types
//!
//! `read = |x| VALUE` says once how to get the number out of your type.
//!
//! ```
//! # use static_prime::assert_prime;
//! struct Fp(u32);
//! struct Fp2 { re: Fp, im: Fp }
//!
//! const P: u32 = u32::MAX >> 1;
//! const SEVEN: Fp = Fp(7);
//! const Z: Fp2 = Fp2 { re: Fp(2), im: Fp(1) };
//! assert_prime!(P, read = |x| x.0, generator = SEVEN, in_field = [SEVEN.pow(2) == 49]);
//! assert_prime!(
//!     P,
//!     read = |x| (coefficients = [x.re.0, x.im.0]),
//!     extension = [u.pow(2) == -1],
//!     in_field = [Z.pow(2) == 3 + 4 * u],
//! );
//! ```
//!
//! - The body is one value: a Rust expression, a named form such as `(le_bytes = x.to_bytes())`,
//!   `(coefficients = ..)` with or without `at`, or one of those in `plain(..)`.
//! - `read` applies where `montgomery` would: to the named values of `generator`, `non_residue`,
//!   `root_of_unity`, `extension` and `in_field`, and not in an exponent or in `plain(..)`. In a
//!   call with `read`, the first three take `plain(..)` too.
//! - It leaves alone a literal, arithmetic on literals, a written array and a value that names its
//!   form. In `(coefficients = LIST)` it applies to each item, so with `at` the items may be
//!   elements of an extension. It never applies inside its own body.
//! - `x` is a reference to your value, which is evaluated once. The body is written out for each
//!   value, so the values may have different types, and it works in the build if it is `const`. It
//!   is no real closure: it cannot `return` or change a variable, and may run more than once.
//! - Errors name your value, and give the right one in the form that the body has read.
//!
//! # Three evaluators
//!
//! The macro is fast and sees only literals. Const evaluation sees every constant, and is about a
//! hundred times slower. The macro decides each claim whose inputs it has, and leaves the other
//! claims to const evaluation. [`runtime_assert_prime!`](crate::runtime_assert_prime) leaves them
//! all to your test, which sees any value and is as fast as the macro.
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
//! | a number, or any step of its formula; a [`Natural`](crate::Natural) | 16,384 bits |
//! | a formula | 64 levels of nesting, and 2,048 numbers and signs |
//! | the operators that wait for their right side, as in `a + x * (b + x * ..)` | 100, or 80 beside `extension`; `coefficients` has no such limit on its items |
//! | a named string, array or list of coefficients | 32,768 bytes or elements |
//! | an extension | degree 12 in all, over a p of 1,024 bits. Modulo 2, elements that are packed into an integer, as 0x53 is in AES's field, are not supported: a value is its lowest bit |
//! | the primes of p-1 or p^d - 1 | 64; the search for them is bounded, and else `factors` lists them |
//! | a certificate | 4,096 bits in each number, and a file of 1 MiB |
//!
//! These limits are lower in the build than at run time. Past one, the error suggests a fix.
//!
//! | What | In the build | In [`runtime_assert_prime!`](crate::runtime_assert_prime) |
//! |---|---|---|
//! | a named operand without `equals` | 1,024 bits; `proven` as far as the exact test | any |
//! | a named value | any option at 256 bits; in one equation, about 100 full powers at that size or 4 at 1,024 | 512 KiB of numbers in one equation |
//! | a named list after `each` | about 1,000 `u64` or 200 `u128` primes, and fewer with options | any |
//! | a named list of coefficients | 1,024, in 16 KiB | 32,768 |
//! | a loop | 4,096 iterations, and for each equation the steps of one const evaluation: about 1,000 powers of a word with little else, or 64 of 256 bits | 16,777,216 iterations |
//! | an extension | with named values, a power in a small extension of a word, or a few products of any size; with literals, some seconds of work | any |
//! | options and equations in one call | 100 | any |
//! | `proven` without a certificate | 1,024 bits | 2,048 bits, as in `prove` and the command |
