//! Against PARI/GP, whose `gp` must be on the path.

mod support;

use rand::RngExt;
use static_prime::{
    Certificate, factorize_u32, factorize_u64, factorize_u128, next_prime_u128, prev_prime_u128,
    primitive_root_u64, prove,
};
use support::outside::gp;
use support::{natural, rng};

#[test]
fn factors_and_primitive_roots() {
    let rng = &mut rng(1);
    let primes: Vec<u64> = (2..=64)
        .cycle()
        .take(3000)
        .map(|bits| support::random_prime(bits, rng).try_into().unwrap())
        .collect();
    let expected =
        gp(primes.iter().map(|p| format!("[lift(znprimroot({p})), Vec(Col(factor({p} - 1))~)]")));
    for (p, expected) in primes.into_iter().zip(expected) {
        let factorization = factorize_u64(p - 1).unwrap();
        let factors: Vec<_> =
            factorization.as_slice().iter().map(|&(q, exponent)| [q, exponent.into()]).collect();
        assert_eq!(format!("[{}, {factors:?}]", primitive_root_u64(p).unwrap()), expected);
    }
}

#[test]
fn hard_factorizations() {
    let rng = &mut rng(5);
    let mut prime = |bits| u128::try_from(support::random_prime(bits, rng)).unwrap();
    let mut numbers: Vec<u128> = Vec::new();
    for bits in 11..=64 {
        for _ in 0..if bits <= 42 { 40 } else { 2 } {
            let (p, q, r) = (prime(bits), prime(bits), prime(bits));
            let shapes = [
                &[p, q][..],
                &[p, p],
                &[p, p, p],
                &[p, p, q],
                &[p, q, r],
                &[p, p, q, q],
                &[p; 5],
                &[p; 11],
            ];
            numbers.extend(
                shapes
                    .iter()
                    .filter_map(|primes| primes.iter().try_fold(1u128, |n, &p| n.checked_mul(p))),
            );
        }
    }
    let tops = [u32::MAX.into(), u64::MAX.into(), u128::MAX];
    numbers.extend(tops.into_iter().flat_map(|top: u128| top - 300..=top));
    let expected = gp(numbers.iter().map(|n| format!("Vec(Col(factor({n}))~)")));
    for (n, expected) in numbers.into_iter().zip(expected) {
        let expected = expected
            .replace(", [", ", (")
            .replace("[[", "[(")
            .replace("],", "),")
            .replace("]]", ")]");
        assert_eq!(format!("{:?}", factorize_u128(n).unwrap()), expected);
        if let Ok(n) = n.try_into() {
            assert_eq!(format!("{:?}", factorize_u64(n).unwrap()), expected);
        }
        if let Ok(n) = n.try_into() {
            assert_eq!(format!("{:?}", factorize_u32(n).unwrap()), expected);
        }
    }
}

#[test]
fn neighbouring_primes() {
    let rng = &mut rng(2);
    let numbers: Vec<u128> =
        (1..120).cycle().take(3000).map(|shift| (rng.random::<u128>() >> shift) + 3).collect();
    let expected = gp(numbers.iter().map(|n| format!("[precprime({n} - 1), nextprime({n} + 1)]")));
    for (n, expected) in numbers.into_iter().zip(expected) {
        assert_eq!(
            format!("{:?}", [prev_prime_u128(n).unwrap(), next_prime_u128(n).unwrap()]),
            expected
        );
    }
}

const SIZES: [(u64, usize); 8] =
    [(40, 5), (65, 200), (96, 200), (128, 200), (256, 200), (521, 5), (768, 1), (1024, 2)];

#[test]
fn pari_accepts_our_certificates() {
    let rng = &mut rng(3);
    for (bits, count) in SIZES {
        let certificates =
            (0..count).map(|_| prove(&natural(&support::random_prime(bits, rng))).unwrap());
        assert_eq!(
            gp(certificates.map(|certificate| format!("primecertisvalid({certificate})"))),
            vec!["1"; count]
        );
    }
}

#[test]
fn we_accept_paris_certificates() {
    let rng = &mut rng(4);
    for (bits, count) in SIZES {
        let primes: Vec<_> = (0..count.min(40)).map(|_| support::random_prime(bits, rng)).collect();
        for (p, text) in primes.iter().zip(gp(primes.iter().map(|p| format!("primecert({p})")))) {
            let certificate: Certificate = text.parse().unwrap();
            assert_eq!(
                (certificate.verify(), certificate.number(), certificate.to_string()),
                (Ok(()), natural(p), text)
            );
        }
    }
}
