//! Shims that hand `$crate` to the procedural macros, so that the dependency can have any name.

/// Evaluates to its operand if that is prime, and is a compile error otherwise.
///
/// ```
/// use static_prime::prime;
///
/// const P: u64 = prime!(2932031007403);
/// const M61: u64 = prime!((1 << 61) - 1);
/// const M89: u128 = prime!("2^89 - 1");
/// const P256: &str = prime!(
///     hex = "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff"
/// );
/// const NTT: u32 = prime!(998244353, two_adicity = 23, generator = 3);
/// let buckets = [0u8; prime!(251)];
/// ```
///
/// ```compile_fail
/// // error: 2932021007403 is not prime: 3 divides it
/// const P: u64 = static_prime::prime!(2932021007403);
/// ```
///
/// An integer takes its type as a literal would, and must fit it. A string without a keyword
/// becomes an integer or stays a `&str`, whichever type is expected. The [crate docs](crate) list
/// the operands and options.
///
/// Inside a function or an associated constant, a named operand is checked when the code is used,
/// so `cargo build` reports it and `cargo check` may not.
///
/// # Patterns and array lengths
///
/// A literal with a suffix such as `u32` expands to a plain literal, and so does one without a
/// suffix up to 127. Any other literal expands to a `const { }` block, which checks that it fits
/// its type. Such a block cannot be a pattern, and as an array length in generic code it gets a
/// warning. So write `prime!(251u32)` in a pattern, and `prime!(251usize)` as that length.
///
/// # Generic code
///
/// `prime!` can name generic parameters and `Self`. The check then runs for each instance of the
/// code that is used. So write it as a statement in the constructor: an associated constant that
/// nothing uses would check nothing.
///
/// ```
/// struct ModInt<const M: u64>(u64);
///
/// impl<const M: u64> ModInt<M> {
///     fn new(x: u64) -> Self {
///         static_prime::prime!(M);
///         Self(x % M)
///     }
/// }
///
/// assert_eq!(ModInt::<13>::new(20).0, 7);
/// ```
///
/// ```compile_fail
/// # struct ModInt<const M: u64>(u64);
/// # impl<const M: u64> ModInt<M> {
/// #     fn new(x: u64) -> Self {
/// #         static_prime::prime!(M);
/// #         Self(x % M)
/// #     }
/// # }
/// // error: 15 is not prime: 3 divides it
/// ModInt::<15>::new(20);
/// ```
#[macro_export]
macro_rules! prime {
    ($($input:tt)*) => { $crate::__macros::prime!($crate $($input)*) };
}

/// Fails the build unless its operand is prime. It is an item or a statement, and emits no code.
///
/// ```
/// use static_prime::assert_prime;
///
/// const MODULUS: [u64; 4] = [0xffff_ffff_ffff_ffed, u64::MAX, u64::MAX, u64::MAX >> 1];
/// assert_prime!(le_limbs = MODULUS, bits = 255);
/// assert_prime!("2^448 - 2^224 - 1");
/// assert_prime!(23, safe);
/// ```
///
/// ```compile_fail
/// const P: u32 = 3341;
/// // error: 3341 is not prime: 13 divides it
/// static_prime::assert_prime!(P);
/// ```
///
/// It expands to a `const _` item, which cannot name generic parameters or `Self`: use [`prime!`]
/// there, or [`runtime_assert_prime!`](crate::runtime_assert_prime) in a test. The [crate
/// docs](crate) list the operands and options.
#[macro_export]
macro_rules! assert_prime {
    ($($input:tt)*) => { $crate::__macros::assert_prime! { $crate $($input)* } };
}

/// Runs the checks of [`assert_prime!`] when the program runs, and panics if one fails. It is meant
/// for tests, and is an expression of type `()`.
///
/// The operand and each value may be any expression: a variable, a call, `Self` or a generic
/// parameter. A list or a text may also be a `Vec`, a `String` or a slice.
///
/// ```
/// use static_prime::runtime_assert_prime;
///
/// let modulus = 998244353u64.to_string();
/// let powers: Vec<u64> = (0..10).map(|i| 3u64.pow(i)).collect();
/// runtime_assert_prime!(
///     dec = modulus,
///     generator = powers[1],
///     in_field = [for i in 0..powers.len() { powers[i] == 3.pow(i) }],
/// );
/// ```
///
/// ```should_panic
/// let p = 13 * 257u32;
/// // panics: 3341 is not prime: 13 divides it
/// static_prime::runtime_assert_prime!(p);
/// ```
///
/// A claim that fails panics at its own line, in the words of the compile error, and quotes its
/// equation. Beside `each`, a loop runs anew for each element. An empty list there is an error,
/// unless `#[cfg(..)]` has emptied it.
///
/// # Order of evaluation
///
/// Each expression is borrowed and evaluated once, in the order written, with these details:
///
/// - An equation is evaluated when it is checked, and its temporaries end there. So
///   `[T.lock().unwrap()[0] == 1, T.lock().unwrap()[1] == 5]` holds one lock at a time.
/// - If an option after the equations has a call, a block or a macro, as `generator = f()` does,
///   their temporaries last for the whole call. So they do if the option computes with a variable
///   that a call in them names. Write the options first to avoid that.
/// - Any other option, such as `generator = t[0]`, waits for the equations before it, with two
///   exceptions. A name or a field of one may be borrowed first. And what an equation needs is
///   evaluated first: `extension`, `radix_bits` and `limb_bits`.
/// - Such an option does not wait for a loop, which runs after all the options. Nor does it wait
///   for an equation after a loop, if that loop has a call or the two share a variable.
/// - An expression that names the index of a loop is evaluated in each iteration.
///
/// The checks run at native speed, so most [limits](crate::reference#limits) of `assert_prime!` do
/// not apply. They need no allocator. The exceptions are `certificate`, and `proven` beyond the
/// exact test, which need the feature `proof`.
///
/// It is meant for a test's thread, which has 2 MiB of stack. Unoptimized, it takes up to 1.25 MiB
/// with long `coefficients` and up to 1 MiB with an `extension`, and the main thread on Windows has
/// only 1 MiB.
#[macro_export]
macro_rules! runtime_assert_prime {
    ($($input:tt)*) => { $crate::__macros::runtime_assert_prime!($crate $($input)*) };
}

/// Checks its operand as [`prime!`] does, and evaluates to it as little-endian `u64` limbs, as few
/// as hold it.
///
/// ```
/// use static_prime::prime_limbs;
///
/// const P: [u64; 3] = prime_limbs!("2^130 - 5");
/// assert_eq!(P, [u64::MAX - 4, u64::MAX, 3]);
/// ```
///
/// ```compile_fail
/// const P: [u64; 4] = static_prime::prime_limbs!("2^255 - 21");
/// ```
///
/// The length is part of the type, so the operand cannot name generic parameters or `Self`.
#[macro_export]
macro_rules! prime_limbs {
    ($($input:tt)*) => { $crate::__macros::prime_limbs!($crate $($input)*) };
}

/// The primes of a range, as an array in ascending order. The macro finds them, so no step limit
/// of const evaluation applies.
///
/// ```
/// use static_prime::primes;
///
/// const SMALL: [u16; 168] = primes!(..1000);
/// const BUCKETS: &[usize] = &primes!(100.., first = 3);
/// const RNS: [u64; 4] = primes!(..1 << 60, one_mod = 1 << 17, last = 4);
///
/// assert_eq!(BUCKETS, [101, 103, 107]);
/// ```
///
/// ```compile_fail
/// // error: the range has only 25 primes, and 30 are asked for; widen it
/// const FEW: [u8; 30] = static_prime::primes!(..100, first = 30);
/// ```
///
/// `one_mod = M` keeps the primes that are 1 modulo M, and `first = N` or `last = N` the N least or
/// greatest. Bounds and values are literals, or arithmetic on them. The elements have the expected
/// type, or that of a bound's suffix, and must fit it. From about 2^81.5 on they are probable
/// primes.
///
/// The range lies within `u128`, and must hold a prime. One call gives at most 100,000 primes and
/// tests at most about 1,000,000 numbers, which is enough for 45,000 primes of 64 bits or 23,000 of
/// 128. For more, call [`primes_in`](crate::primes_in) at run time.
#[macro_export]
macro_rules! primes {
    ($($input:tt)*) => { $crate::__macros::primes!($crate $($input)*) };
}
