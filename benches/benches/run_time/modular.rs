//! Arithmetic modulo a number.

use super::*;

row! { jacobi: (u64, u64) =
    batch(100_000, |rng| (rng.random(), rng.random::<u64>() | 1), |(a, n)| a < n);
    ours => |&(a, n)| static_prime::jacobi_u64(a, n) == Some(1),
    flint => |&(a, n)| native::flint_jacobi(a, n) == 1,
}
