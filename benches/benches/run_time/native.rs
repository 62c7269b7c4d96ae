//! FLINT and GMP, from the folder of shared libraries that `FLINT_LIBS` names, and the system's
//! primesieve.

use libloading::Library;
use std::ffi::{c_char, c_int};
use std::sync::LazyLock;

/// FLINT's `n_factor_t`.
#[repr(C)]
#[derive(Default)]
struct Factors {
    count: c_int,
    exponents: [c_int; 15],
    primes: [u64; 15],
}

/// GMP's `mpz_t`.
#[repr(C)]
struct Integer {
    allocated: c_int,
    len: c_int,
    limbs: *const u64,
}

impl Integer {
    /// An input, which borrows the limbs.
    fn view(limbs: &[u64]) -> Self {
        let len = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        Self { allocated: 0, len: len as c_int, limbs: limbs.as_ptr() }
    }
}

/// # Safety
/// `F` must be the type of the function.
unsafe fn function<F: Copy>(library: &str, name: &str) -> F {
    let folder = std::env::var("FLINT_LIBS").expect("scripts/bench_run_time.py sets FLINT_LIBS");
    let mut paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let path = paths.find(|path| path.file_name().unwrap().to_string_lossy().starts_with(library));
    let path = path.unwrap_or_else(|| format!("{library}.so").into());
    // SAFETY: the library is never unloaded, and the caller vouches for the type.
    let library = unsafe { Library::new(path) }.expect("the library is installed");
    // SAFETY: as above.
    unsafe { *Box::leak(Box::new(library)).get(name).unwrap() }
}

/// Calls a function of a library, whose C signature is given.
macro_rules! call {
    ($library:literal, $name:ident($($value:expr => $type:ty),+) $(-> $result:ty)?) => {{
        type Function = extern "C" fn($($type),+) $(-> $result)?;
        // SAFETY: the signatures are those of the manuals, and every pointer outlives its call.
        static FUNCTION: LazyLock<Function> =
            LazyLock::new(|| unsafe { function($library, stringify!($name)) });
        FUNCTION($($value),+)
    }};
}

/// The number of primes in a range, counted on one thread.
pub fn primesieve_count(range: std::ops::Range<u64>) -> u64 {
    call!("libprimesieve", primesieve_set_num_threads(1 => c_int));
    call!("libprimesieve", primesieve_count_primes(range.start => u64, range.end - 1 => u64) -> u64)
}

pub fn flint_is_prime(n: u64) -> bool {
    call!("libflint", n_is_prime(n => u64) -> c_int) != 0
}

/// The test for two limbs. It is exact up to the same bound as ours.
pub fn flint_is_prime_u128(n: u128) -> bool {
    call!("libflint", n_ll_is_prime((n >> 64) as u64 => u64, n as u64 => u64) -> c_int) != 0
}

pub fn flint_next_prime(n: u64) -> u64 {
    call!("libflint", n_nextprime(n => u64, 1 => c_int) -> u64)
}

/// The base must be below the modulus.
pub fn flint_power(base: u64, exponent: u64, n: u64) -> u64 {
    let inverse = call!("libflint", n_preinvert_limb(n => u64) -> u64);
    call!("libflint", n_powmod2_ui_preinv(base => u64, exponent => u64, n => u64, inverse => u64) -> u64)
}

/// `a` must be below the modulus.
pub fn flint_inverse(a: u64, n: u64) -> Option<u64> {
    let mut inverse = 0;
    let gcd = call!("libflint", n_gcdinv(&raw mut inverse => *mut u64, a => u64, n => u64) -> u64);
    (gcd == 1).then_some(inverse)
}

/// A square root of `a`, which must be below the prime `p`, or 0 if it has none.
pub fn flint_square_root(a: u64, p: u64) -> u64 {
    call!("libflint", n_sqrtmod(a => u64, p => u64) -> u64)
}

pub fn flint_primitive_root(p: u64) -> u64 {
    call!("libflint", n_primitive_root_prime(p => u64) -> u64)
}

pub fn flint_jacobi(a: u64, n: u64) -> c_int {
    call!("libflint", n_jacobi_unsigned(a => u64, n => u64) -> c_int)
}

/// The number of distinct primes.
pub fn flint_factor(n: u64) -> c_int {
    let mut factors = Factors::default();
    call!("libflint", n_factor(&raw mut factors => *mut Factors, n => u64, 1 => c_int));
    factors.count
}

/// Whether GMP finds the number a probable prime. With 24 repetitions, GMP runs Baillie-PSW and
/// nothing more.
pub fn gmp_is_prime(limbs: &[u64]) -> bool {
    let n = Integer::view(limbs);
    call!("libgmp", __gmpz_probab_prime_p(&raw const n => *const Integer, 24 => c_int) -> c_int)
        != 0
}

/// Runs a function of GMP that writes an integer, and returns the number of its limbs.
fn with_result(write: impl FnOnce(*mut Integer)) -> c_int {
    let mut result = Integer::view(&[]);
    call!("libgmp", __gmpz_init(&raw mut result => *mut Integer));
    write(&raw mut result);
    let len = result.len;
    call!("libgmp", __gmpz_clear(&raw mut result => *mut Integer));
    len
}

pub fn gmp_next_prime(n: &[u64]) -> c_int {
    let n = Integer::view(n);
    with_result(
        |p| call!("libgmp", __gmpz_nextprime(p => *mut Integer, &raw const n => *const Integer)),
    )
}

pub fn gmp_prev_prime(n: &[u64]) -> c_int {
    let n = Integer::view(n);
    with_result(
        |p| call!("libgmp", __gmpz_prevprime(p => *mut Integer, &raw const n => *const Integer)),
    )
}

pub fn gmp_jacobi(a: &[u64], n: &[u64]) -> c_int {
    let [a, n] = [a, n].map(Integer::view);
    call!("libgmp", __gmpz_jacobi(&raw const a => *const Integer, &raw const n => *const Integer) -> c_int)
}

pub fn gmp_inverse(a: &[u64], n: &[u64]) -> c_int {
    let [a, n] = [a, n].map(Integer::view);
    with_result(|inverse| {
        call!("libgmp", __gmpz_invert(inverse => *mut Integer, &raw const a => *const Integer,
            &raw const n => *const Integer));
    })
}

pub fn gmp_power(base: &[u64], exponent: &[u64], n: &[u64]) -> c_int {
    let [base, exponent, n] = [base, exponent, n].map(Integer::view);
    with_result(|power| {
        call!("libgmp", __gmpz_powm(power => *mut Integer, &raw const base => *const Integer,
            &raw const exponent => *const Integer, &raw const n => *const Integer));
    })
}

pub fn gmp_parse(decimal: &std::ffi::CStr) -> c_int {
    with_result(|n| {
        call!("libgmp", __gmpz_set_str(n => *mut Integer, decimal.as_ptr() => *const c_char, 10 => c_int));
    })
}

pub fn gmp_print(n: &[u64]) -> Vec<c_char> {
    let mut digits = vec![0; 20 * n.len() + 2];
    let n = Integer::view(n);
    call!("libgmp", __gmpz_get_str(digits.as_mut_ptr() => *mut c_char, 10 => c_int, &raw const n => *const Integer));
    digits
}
