//! Factoring, by the functions and by the command.

use super::*;

/// Products of two primes of this many bits.
fn semiprimes(bits: u32, count: usize) -> Vec<u128> {
    let draw = |rng: &mut StdRng| (rng.random::<u64>() | 1 << 63) >> (64 - bits);
    let primes = batch(2 * count, draw, |&n| machine_prime::is_prime(n));
    primes.chunks(2).map(|pair| u128::from(pair[0]) * u128::from(pair[1])).collect()
}

macro_rules! factor_row {
    ($row:ident: $batch:expr) => {
        row! { $row: u64 = $batch;
            ours => |&n| static_prime::factorize_u64(n).unwrap().as_slice().len() == 2,
            flint => |&n| native::flint_factor(n) == 2,
        }
    };
}

factor_row!(factor_16: numbers(16, 100_000));
factor_row!(factor_24: numbers(24, 50_000));
factor_row!(factor_32: numbers(32, 20_000));
factor_row!(factor_40: numbers(40, 10_000));
factor_row!(factor_random: batch(3_000, |rng| rng.random(), |_| true));
factor_row!(factor_two_32: semiprimes(32, 500).into_iter().map(|n| n as u64).collect());

pari_row!(factor_two_63: semiprimes(63, 50), |&n| static_prime::factorize_u128(n).is_some(),
    "factor");

fn command_factors(n: &Natural) -> Vec<u8> {
    output_of(our_command(), &format!("factor {n}"))
}

// p-1 of Pallas, and of secp256k1's order.
pari_row!(
    command_pallas: [Natural::from_hex(
        "40000000000000000000000000000000224698fc094cf91b992d30ed00000000"
    ).unwrap()],
    command_factors,
    "factor"
);
pari_row!(
    command_secp256k1: [Natural::from_hex(
        "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364140"
    ).unwrap()],
    command_factors,
    "factor"
);
