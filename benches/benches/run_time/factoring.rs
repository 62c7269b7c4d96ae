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

factor_row!(factor_random: batch(3_000, |rng| rng.random(), |_| true));
factor_row!(factor_two_32: semiprimes(32, 500).into_iter().map(|n| n as u64).collect());

pari_row!(factor_two_63: semiprimes(63, 50), |&n| static_prime::factorize_u128(n).is_some(),
    "factor");

/// The script builds the command and names it.
fn command_factors(n: &Natural) -> bool {
    let command = std::env::var_os("STATIC_PRIME_COMMAND").expect("the script sets it");
    let status = Command::new(command).arg("factor").arg(n.to_string()).output().unwrap().status;
    assert!(status.success());
    true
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
