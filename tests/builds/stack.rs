//! Ordinary programs with `primes_in`, unoptimized and on the 2 MiB of a test's thread.

use crate::support::scratch::Scratch;

#[test]
fn many_iterators_fit_the_stack() {
    let programs = [
        // The partitions of 71 into primes (OEIS A000607).
        "fn ways(n: u32, least: u32) -> u64 {
            if n == 0 { return 1 }
            primes_in(least..=n).map(|p| ways(n - p, p)).sum()
        }
        assert_eq!(ways(71, 2), 5007);",
        // The multisets of three of the 25 primes.
        "let products: std::collections::HashSet<u32> = primes_in(..100u32)
            .flat_map(|p| primes_in(..100u32).flat_map(move |q| primes_in(..100u32).flat_map(move |r| [p * q * r])))
            .collect();
        assert_eq!(products.len(), 27 * 26 * 25 / 6);",
        "fn depth(n: u32) -> u32 {
            for _ in primes_in(2..=n) { return 1 + depth(n - 1) }
            0
        }
        assert_eq!(depth(121), 120);",
        "fn depth(n: u32) -> u32 {
            if n == 0 { return primes_in(2_000_000..3_000_000).count() as u32 }
            primes_in(2..3).map(|_: u32| 1 + depth(n - 1)).sum()
        }
        assert_eq!(depth(80), 80 + 216_816 - 148_933);",
    ];
    let lines = programs.map(|program| program.replace('\n', " "));
    assert_eq!(Scratch::new("stack").panics_by_line(&lines), [""; 4]);
}
