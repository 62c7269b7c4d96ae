//! Against PARI/GP, whose `gp` must be on the path.

mod support;

use rand::RngExt;
use static_prime::{
    Certificate, factorize_u32, factorize_u64, factorize_u128, next_prime_u128, prev_prime_u128,
    primitive_root_u64, prove, runtime_assert_prime,
};
use support::outside::gp;
use support::panics::panic_of;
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

/// The right side that the error of `check` suggests for a binomial, or `None` if it says that no
/// binomial is irreducible.
fn suggested_right_side(check: impl FnOnce()) -> Option<String> {
    let message = panic_of(check).unwrap().message;
    let suggested = message.split_once("that gives a field is `");
    assert_eq!(suggested.is_none(), message.contains("no binomial of degree"), "{message}");
    Some(suggested?.1.split('`').next()?.into())
}

#[test]
fn the_least_irreducible_binomial() {
    let large = [2013265921, 2130706433, (1 << 31) - 1, 0xffff_ffff_0000_0001, u128::MAX >> 1];
    let primes = (2..200u128).filter(|&p| support::is_prime(p)).chain(large);
    let cases: Vec<_> = primes.flat_map(|p| (2..=12).map(move |degree| (p, degree))).collect();
    // Below 200 that tries every residue.
    let expected = gp(cases.iter().map(|(p, degree)| {
        format!(
            "concat([w | w <- [1..200], polisirreducible(Mod(1, {p}) * (x^{degree} - w))], 0)[1]"
        )
    }));
    for ((p, degree), expected) in cases.into_iter().zip(expected) {
        let w = suggested_right_side(|| runtime_assert_prime!(p, extension = [x.pow(degree) == 1]));
        assert_eq!(w.unwrap_or("0".into()), expected, "degree {degree} modulo {p}");
    }
}

#[test]
fn an_irreducible_binomial_over_an_extension() {
    let (mut questions, mut fields) = (Vec::new(), 0);
    for (p, low, w) in
        [(3, 2, 2), (5, 2, 2), (7, 2, 3), (7, 3, 2), (11, 2, 2), (13, 3, 2), (19, 2, 2)]
    {
        let field = format!("my(u = ffgen(Mod(1, {p}) * (y^{low} - {w})), g = ffprimroot(u))");
        for degree in 2..=12 / low {
            let suggested = suggested_right_side(|| {
                runtime_assert_prime!(p, extension = [u.pow(low) == w, x.pow(degree) == 1]);
            });
            fields += usize::from(suggested.is_some());
            let answer = match suggested.as_deref().map(|it| it.trim_matches(['(', ')'])) {
                Some(element) => {
                    let list = element.trim_start_matches("coefficients = ");
                    format!("polisirreducible(x^{degree} - subst(Polrev({list}), x, u) * u^0)")
                }
                None => format!("![k | k <- [1..{p}^{low}], polisirreducible(x^{degree} - g^k)]"),
            };
            questions.push(format!("(() -> {field}; {answer})()"));
        }
    }
    assert!(0 < fields && fields < questions.len());
    assert_eq!(gp(questions.clone()), vec!["1"; questions.len()]);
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
