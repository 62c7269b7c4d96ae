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

/// Both read the same certificates from their text, and verify them.
#[divan::bench_group(sample_count = 1, sample_size = 1)]
mod verify_256 {
    use super::*;

    fn certificates() -> Vec<String> {
        let prove =
            |p: &[u64; 4]| static_prime::prove(&Natural::from_le_limbs(p).unwrap()).unwrap();
        wide_primes(50).iter().map(|p| prove(p).to_string()).collect()
    }

    #[divan::bench]
    fn ours(bencher: Bencher) {
        run(bencher, &certificates(), |text| {
            static_prime::Certificate::from_bytes(text.as_bytes()).unwrap().verify().unwrap();
        });
    }

    #[divan::bench]
    fn pari(bencher: Bencher) {
        let all = certificates();
        let list = all.join(",").replace(char::is_whitespace, "");
        let script = format!("default(nbthreads, 1); foreach([{list}], c, primecertisvalid(c))\n");
        bencher.counter(all.len()).bench(|| gp(&script));
    }
}
