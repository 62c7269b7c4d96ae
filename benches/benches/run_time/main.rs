//! Run-time speed beside the peers. `scripts/bench_run_time.py` turns the output into ratios.
//!
//! Every contender gets the same seeded batch, which holds
//! too many numbers for the branch predictor to learn.

use divan::{Bencher, black_box};
use rand::rngs::{SmallRng, StdRng};
use rand::{RngExt, SeedableRng};
use static_prime::Natural;
use std::ffi::{OsStr, OsString};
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

/// A number of exactly this many bits.
fn with_bits(bits: u32, rng: &mut StdRng) -> u128 {
    (rng.random::<u128>() | 1 << 127) >> (128 - bits)
}

fn numbers<T: TryFrom<u128>>(bits: u32, count: usize) -> Vec<T> {
    narrowed(batch(count, |rng| with_bits(bits, rng), |_| true))
}

fn primes<T: TryFrom<u128>>(bits: u32, count: usize) -> Vec<T> {
    narrowed(batch(count, |rng| with_bits(bits, rng), |&n| machine_prime::is_prime_128(n)))
}

fn narrowed<T: TryFrom<u128>>(numbers: Vec<u128>) -> Vec<T> {
    numbers.into_iter().map(|n| T::try_from(n).ok().unwrap()).collect()
}

fn naturals(limbs: usize, count: usize) -> Vec<Natural> {
    let draw = |rng: &mut StdRng| {
        let mut drawn: Vec<u64> = (0..limbs).map(|_| rng.random()).collect();
        drawn[limbs - 1] |= 1 << 63;
        Natural::from_le_limbs(&drawn).unwrap()
    };
    batch(count, draw, |_| true)
}

fn run<T: Sync, R>(bencher: Bencher, inputs: &[T], work: impl Fn(&T) -> R + Sync) {
    bencher.counter(inputs.len()).bench(|| {
        for input in black_box(inputs) {
            black_box(work(input));
        }
    });
}

/// A row: its inputs, and the work of each contender.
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

fn wide_primes<const L: usize>(count: usize) -> Vec<[u64; L]> {
    let draw = |rng: &mut StdRng| {
        let mut limbs: [u64; L] = rng.random();
        limbs[L - 1] |= 1 << 63;
        limbs
    };
    batch(count, draw, static_prime::is_prime_limbs)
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

/// The script builds the command and names it.
fn our_command() -> OsString {
    std::env::var_os("STATIC_PRIME_COMMAND").expect("the script sets it")
}

fn output_of(program: impl AsRef<OsStr>, arguments: &str) -> Vec<u8> {
    let output = Command::new(program).args(arguments.split(' ')).output().unwrap();
    assert!(output.status.success());
    output.stdout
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

// The modules come last, so that they see the macros.
mod factoring;
mod modular;
mod native;
mod primality;
mod proofs;
mod ranges;
mod search;
