//! Proofs of primality.

use super::*;

macro_rules! proof_row {
    ($row:ident: $limbs:expr, $count:expr) => {
        pari_row!(
            $row: wide_primes::<$limbs>($count)
                .iter()
                .map(|p| Natural::from_le_limbs(p).unwrap())
                .collect::<Vec<_>>(),
            |p| static_prime::prove(p).map(|_| true).unwrap(),
            "primecert"
        );
    };
}

proof_row!(prove_256: 4, 50);
proof_row!(prove_512: 8, 10);
proof_row!(prove_1024: 16, 10);
proof_row!(prove_2048: 32, 3);
