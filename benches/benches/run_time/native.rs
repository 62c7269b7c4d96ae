//! FLINT and GMP, from the folder of shared libraries that `FLINT_LIBS` names.

use libloading::Library;
use std::ffi::c_int;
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

/// # Safety
/// `F` must be the type of the function.
unsafe fn function<F: Copy>(library: &str, name: &str) -> F {
    let folder = std::env::var("FLINT_LIBS").expect("scripts/bench_run_time.py sets FLINT_LIBS");
    let mut paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let path = paths.find(|path| path.file_name().unwrap().to_string_lossy().starts_with(library));
    // SAFETY: the library is never unloaded, and the caller vouches for the type.
    unsafe { *Box::leak(Box::new(Library::new(path.unwrap()).unwrap())).get(name).unwrap() }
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

pub fn flint_is_prime(n: u64) -> bool {
    call!("libflint", n_is_prime(n => u64) -> c_int) != 0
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
    let n = Integer { allocated: 0, len: limbs.len() as c_int, limbs: limbs.as_ptr() };
    call!("libgmp", __gmpz_probab_prime_p(&raw const n => *const Integer, 24 => c_int) -> c_int)
        != 0
}
