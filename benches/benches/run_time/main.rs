//! Run-time speed beside the peers. `scripts/bench_run_time.py` turns the output into ratios.
//!
//! Each module is one row of the table. Every contender gets the same seeded batch, which holds
//! too many numbers for the branch predictor to learn.

mod native;

use divan::{Bencher, black_box};
use rand::rngs::{SmallRng, StdRng};
use rand::{RngExt, SeedableRng};
use static_prime::Natural;
use std::io::Write;
use std::process::{Command, Stdio};

fn main() {
    divan::main();
}

/// `count` seeded draws that `keep` accepts.
fn batch<T>(count: usize, draw: impl Fn(&mut StdRng) -> T, keep: impl Fn(&T) -> bool) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(1);
    std::iter::repeat_with(|| draw(&mut rng)).filter(keep).take(count).collect()
}

fn run<T: Sync>(bencher: Bencher, inputs: &[T], test: impl Fn(&T) -> bool + Sync) {
    bencher.counter(inputs.len()).bench(|| black_box(inputs).iter().filter(|n| test(n)).count());
}

/// A row: its inputs, and a test for each contender.
macro_rules! row {
    ($row:ident: $input:ty = $batch:expr; $($contender:ident => $test:expr,)+) => {
        #[divan::bench_group(sample_count = 15, sample_size = 1, max_time = 1)]
        mod $row {
            use super::*;
            static INPUTS: std::sync::LazyLock<Vec<$input>> = std::sync::LazyLock::new(|| $batch);
            $(
                #[divan::bench(skip_ext_time)]
                fn $contender(bencher: Bencher) {
                    run(bencher, &INPUTS, $test);
                }
            )+
        }
    };
}

macro_rules! narrow_row {
    ($row:ident: $int:ty, $ours:path, $count:expr, $keep:expr) => {
        row! { $row: $int = batch($count, |rng| rng.random(), $keep);
            ours => |&n| $ours(n),
            machine => |&n| machine_prime::is_prime(n.into()),
            constant => |&n| const_primes::is_prime(n.into()),
            num => |&n| num_prime::nt_funcs::is_prime64(n.into()),
            flint => |&n| native::flint_is_prime(n.into()),
        }
    };
}

macro_rules! u128_row {
    ($row:ident: $bits:expr, $count:expr, $keep:expr) => {
        row! { $row: u128 =
            batch($count, |rng| (rng.random::<u128>() | 1 << 127) >> (128 - $bits), $keep);
            ours => |&n| static_prime::is_prime_u128(n),
            machine => |&n| machine_prime::is_prime_128(n),
            num => |n| {
                let baillie_psw = num_prime::PrimalityTestConfig::bpsw();
                num_prime::nt_funcs::is_prime(n, Some(baillie_psw)).probably()
            },
            crypto => |&n| crypto_is_prime(crypto_bigint::U128::from_u128(n).as_words()),
        }
    };
}

macro_rules! wide_row {
    ($row:ident: $limbs:expr, $batch:expr) => {
        row! { $row: [u64; $limbs] = $batch;
            ours => static_prime::is_prime_limbs,
            crypto => crypto_is_prime,
        }
    };
}

fn crypto_is_prime<const L: usize>(limbs: &[u64; L]) -> bool {
    crypto_primes::is_prime(crypto_primes::Flavor::Any, &crypto_bigint::Uint::from_words(*limbs))
}

fn wide_primes<const L: usize>(count: usize) -> Vec<[u64; L]> {
    let draw = |rng: &mut StdRng| {
        let mut limbs: [u64; L] = rng.random();
        limbs[L - 1] |= 1 << 63;
        limbs
    };
    batch(count, draw, static_prime::is_prime_limbs)
}

narrow_row!(u32_primes: u32, static_prime::is_prime_u32, 50_000,
    |&n| machine_prime::is_prime(u64::from(n)));
narrow_row!(u32_random: u32, static_prime::is_prime_u32, 500_000, |_| true);
narrow_row!(u64_primes: u64, static_prime::is_prime_u64, 20_000, |&n| machine_prime::is_prime(n));
narrow_row!(u64_random: u64, static_prime::is_prime_u64, 300_000, |_| true);
u128_row!(u80_primes: 80, 3_000, |&n| machine_prime::is_prime_128(n));
u128_row!(u128_primes: 128, 3_000, |&n| machine_prime::is_prime_128(n));
u128_row!(u128_random: 128, 50_000, |_| true);
wide_row!(wide_256: 4, wide_primes(500));
wide_row!(wide_512: 8, wide_primes(60));
wide_row!(wide_1024: 16, wide_primes(12));
wide_row!(wide_2048: 32, wide_primes(4));
wide_row!(wide_4096: 64, vec![below_power_of_two::<64>(2549)]);
wide_row!(wide_8192: 128, vec![below_power_of_two::<128>(2439)]);

macro_rules! natural_row {
    ($row:ident: $batch:expr) => {
        row! { $row: Natural = $batch.iter().map(|p| Natural::from_le_limbs(p).unwrap()).collect();
            ours => Natural::is_prime,
            gmp => |n| native::gmp_is_prime(n.as_le_limbs()),
        }
    };
}

natural_row!(natural_256: wide_primes::<4>(500));
natural_row!(natural_512: wide_primes::<8>(60));
natural_row!(natural_1024: wide_primes::<16>(12));
natural_row!(natural_4096: [below_power_of_two::<64>(2549)]);

row! { jacobi: (u64, u64) =
    batch(100_000, |rng| (rng.random(), rng.random::<u64>() | 1), |(a, n)| a < n);
    ours => |&(a, n)| static_prime::jacobi_u64(a, n) == Some(1),
    flint => |&(a, n)| native::flint_jacobi(a, n) == 1,
}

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

/// A row for 20 random rounds. Each number has its own cheap generator, so that all samples do the
/// same work.
macro_rules! rounds_row {
    ($row:ident: $count:expr, $keep:expr) => {
        row! { $row: u64 = batch($count, |rng| rng.random(), $keep);
            ours => |&n| {
                let rng = &mut SmallRng::seed_from_u64(n);
                static_prime::miller_rabin(n, 20, rng).is_probably_prime()
            },
            num => |&n| {
                let mut rng = SmallRng::seed_from_u64(n);
                (0..20).all(|_| num_prime::PrimalityUtils::is_sprp(&n, rng.random_range(2..n - 1)))
            },
        }
    };
}

rounds_row!(rounds_primes: 3_000, |&n| machine_prime::is_prime(n));
rounds_row!(rounds_random: 50_000, |_| true);

/// The prime 2^(64 L) - `gap` (OEIS A013603), where a search would take minutes.
fn below_power_of_two<const L: usize>(gap: u64) -> [u64; L] {
    let mut limbs = [u64::MAX; L];
    limbs[0] = gap.wrapping_neg();
    assert!(static_prime::is_prime_limbs(&limbs));
    limbs
}

/// The time of one search varies as much as its mean, so each run makes many.
#[divan::bench_group(sample_count = 1, sample_size = 1)]
mod generate_1024 {
    use super::*;

    fn seeds() -> Vec<u64> {
        (0..100).collect()
    }

    #[divan::bench]
    fn ours(bencher: Bencher) {
        run(bencher, &seeds(), |&seed| {
            static_prime::random_prime::<Natural>(1024, &mut StdRng::seed_from_u64(seed)).is_ok()
        });
    }

    #[divan::bench]
    fn crypto(bencher: Bencher) {
        run(bencher, &seeds(), |&seed| {
            let p: crypto_bigint::U1024 = crypto_primes::random_prime(
                &mut StdRng::seed_from_u64(seed),
                crypto_primes::Flavor::Any,
                1024,
            );
            p.bit_width() == 1024
        });
    }
}

/// A row that gives PARI/GP the same work on the same numbers. PARI/GP has one process for the
/// whole batch, and both have one thread.
macro_rules! pari_row {
    ($row:ident: $batch:expr, $ours:expr, $pari:literal) => {
        #[divan::bench_group(sample_count = 1, sample_size = 1)]
        mod $row {
            use super::*;

            #[divan::bench]
            fn ours(bencher: Bencher) {
                run(bencher, &$batch, $ours);
            }

            #[divan::bench]
            fn pari(bencher: Bencher) {
                let batch = $batch;
                let script =
                    format!("default(nbthreads, 1); foreach({batch:?}, n, {}(n))\n", $pari);
                bencher.counter(batch.len()).bench(|| gp(&script));
            }
        }
    };
}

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

fn gp(script: &str) {
    let mut gp = Command::new("gp")
        .args(["-q", "-s", "1G"])
        .stdin(Stdio::piped())
        .spawn()
        .expect("gp is on the path");
    gp.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    assert!(gp.wait().unwrap().success());
}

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

proof_row!(prove_256: 4, 50);
proof_row!(prove_512: 8, 10);
proof_row!(prove_1024: 16, 10);
proof_row!(prove_2048: 32, 3);
