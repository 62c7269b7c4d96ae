use crate::binary::run;
use crate::support::{is_prime, sieve};
use num_bigint::BigUint;
use std::collections::HashSet;

#[test]
fn small_sizes_give_all_that_a_sieve_has() {
    let is_prime = sieve(512);
    for (bits, m, safe) in (2..=9)
        .flat_map(|bits| [1, 2, 4, 5, 11].map(|m| [(bits, m, false), (bits, m, true)]))
        .flatten()
    {
        let is_wanted = |&n: &usize| is_prime[n] && (n - 1) % m == 0 && (!safe || is_prime[n / 2]);
        let expected: Vec<_> = (1 << (bits - 1)..1 << bits).rev().filter(is_wanted).collect();
        for random in ["", "--random"] {
            let safe = if safe { "--safe" } else { "" };
            let command = format!("find --count 100 --bits {bits} --one-mod {m} {safe} {random}");
            let all = run(&command.split_whitespace().collect::<Vec<_>>());
            let mut found: Vec<usize> =
                all.stdout.lines().map(|line| line.parse().unwrap()).collect();
            if !random.is_empty() {
                found.sort_by(|a, b| b.cmp(a));
            }
            assert_eq!((all.status, found), (1, expected.clone()), "{command}");
        }
    }
}

#[test]
fn the_largest_come_first() {
    run(&["find", "--bits", "64"]).prints(0, &(u64::MAX - 58).to_string());
    run(&["find", "--bits", "31", "--one-mod", "2^27"]).prints(0, "2013265921");
    let safe = run(&["find", "--bits", "128", "--safe"]);
    assert_eq!(safe.stdout, format!("{}\n", u128::MAX - 15448));
    assert!(safe.stderr.contains("probable primes"));
}

/// At these sizes the candidates are sieved, and the lists take several windows.
#[test]
fn sieved_sizes_give_the_largest_in_order() {
    for (bits, m, safe, count) in [
        (32u32, 1u32, false, 3000),
        (100, 1, false, 50),
        (48, 210, false, 200),
        (80, 4, false, 50),
        (40, 1, true, 50),
        (130, 1, true, 2),
    ] {
        let is_prime =
            |n: &BigUint| (2..30u8).all(|d| n % d != BigUint::ZERO) && is_prime(n.clone());
        let is_wanted = |n: &BigUint| {
            (n - 1u8) % m == BigUint::ZERO && is_prime(n) && (!safe || is_prime(&(n >> 1)))
        };
        let from_top = (1u32..).map(|gap| (BigUint::from(1u8) << bits) - gap);
        let expected: Vec<_> =
            from_top.filter(is_wanted).take(count).map(|p| p.to_string()).collect();
        let command = format!(
            "find --bits {bits} --one-mod {m} --count {count} {}",
            if safe { "--safe" } else { "" }
        );
        let found = run(&command.split_whitespace().collect::<Vec<_>>());
        assert_eq!((found.status, found.stdout), (0, expected.join("\n") + "\n"), "{command}");
    }
}

#[test]
fn random_safe_ones_are_safe() {
    let found = run(&["find", "--bits=100", "--safe", "--random", "--count=5"]).stdout;
    let primes: HashSet<BigUint> = found.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(primes.len(), 5);
    assert!(primes.into_iter().all(|p| p.bits() == 100 && is_prime(&p >> 1) && is_prime(p)));
}

#[test]
fn random_ones_differ_and_are_as_asked() {
    let draw =
        || run(&["find", "--bits=200", "--one-mod=3 * 2^40", "--random", "--count=3"]).stdout;
    let (first, second) = (draw(), draw());
    assert!(first != second && first.lines().count() == 3);
    for p in first.lines().map(|line| line.parse::<BigUint>().unwrap()) {
        assert!(p.bits() == 200 && &p % (3u64 << 40) == 1u8.into() && is_prime(p));
    }
}

#[test]
fn a_search_that_cannot_succeed_ends() {
    run(&["find", "--bits=4096", "--safe", "--one-mod=4", "--random"])
        .fails(1, "no such prime of 4096 bits");
    run(&["find", "--bits=16384", "--one-mod=2^16383 + 1"]).fails(1, "no such prime");
    run(&["find", "--bits=8", "--one-mod=0"]).fails(2, "at least 1");
    run(&["find", "--bits=16385"]).fails(2, "16384");
}
