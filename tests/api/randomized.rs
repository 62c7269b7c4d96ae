use crate::support::{self, big, limbs, natural, rng, sieve};
use num_bigint::BigUint;
use static_prime::rand_core::{Infallible, Rng, TryRng};
use static_prime::*;

/// Gives the same word for ever.
pub struct Stuck(pub u64);

impl TryRng for Stuck {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.0 as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(self.0 as u8);
        Ok(())
    }
}

/// Gives these words and then zeros, and counts them.
struct Script {
    words: Vec<u64>,
    drawn: usize,
}

impl TryRng for Script {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        unreachable!("the tests draw whole words")
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.drawn += 1;
        Ok(self.words.get(self.drawn - 1).copied().unwrap_or(0))
    }

    fn try_fill_bytes(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("the tests draw whole words")
    }
}

fn both(n: impl Candidate, rounds: u32, rng: &mut dyn Rng) -> [Verdict; 2] {
    [miller_rabin(n, rounds, rng), solovay_strassen(n, rounds, rng)]
}

fn witness(verdict: Verdict) -> Option<BigUint> {
    match verdict {
        Verdict::Composite(Evidence::StrongWitness(base) | Evidence::EulerWitness(base)) => {
            Some(big(&base))
        }
        _ => None,
    }
}

#[test]
fn verdicts_agree_with_a_sieve() {
    let rng = &mut rng(9);
    for (n, is_prime) in (0u32..).zip(sieve(2000)) {
        for verdict in both(n, 30, rng) {
            assert_eq!(verdict.is_probably_prime(), is_prime, "{n}");
            match verdict {
                Verdict::BelowTwo => assert!(n < 2),
                Verdict::Prime => assert!(n < 9),
                Verdict::ProbablePrime => assert!(n > 9),
                Verdict::Composite(evidence) => assert!(evidence.proves_composite(n) && n > 3),
                other => panic!("{n}: {other}"),
            }
        }
    }
}

#[test]
fn zero_rounds_vouch_for_no_composite() {
    for n in [9u32, 11, 561, 2047] {
        assert_eq!(both(n, 0, &mut rng(0)), [Verdict::Untested, Verdict::Untested]);
    }
    assert!(!Verdict::Untested.is_probably_prime());
    assert_eq!([0, 1, 2, 3, 128, u32::MAX].map(miller_rabin_rounds), [1, 1, 1, 2, 64, 1 << 31]);
    assert_eq!([0, 1, 128].map(solovay_strassen_rounds), [1, 1, 128]);
}

/// A stuck generator picks one base, so the words 0 to n - 4 try each base once.
#[test]
fn liar_counts_are_exact() {
    let is_prime = sieve(600);
    let liars = |n: u64| {
        [0, 1].map(|test| {
            (0..=n - 4)
                .filter(|&word| both(n, 1, &mut Stuck(word))[test].is_probably_prime())
                .count()
        })
    };
    for n in (9..200).step_by(2).chain([561]).filter(|&n| !is_prime[n as usize]) {
        let is_euler_liar = |&a: &u64| {
            let symbol = support::jacobi(a.into(), n);
            symbol != 0
                && BigUint::from(a).modpow(&(n / 2).into(), &n.into())
                    == (if symbol == 1 { 1 } else { n - 1 }).into()
        };
        let strong = (2..=n - 2).filter(|&a| support::is_strong_liar(&n.into(), &a.into())).count();
        assert_eq!(liars(n), [strong, (2..=n - 2).filter(is_euler_liar).count()], "{n}");
    }
    // Counting 1 and -1 too, these reach the bounds: a quarter of phi(703), half of phi(1729).
    assert_eq!((liars(703)[0] + 2, liars(1729)[1] + 2), (648 / 4, 1296 / 2));
}

/// The error bound holds only if every round is run, each on a base of its own.
#[test]
fn the_first_witness_is_found_in_whichever_round_it_is_drawn() {
    type Test = fn(u32, &mut Script) -> Verdict;
    // Of 2047 = 23 * 89, the base 2 is a liar for both tests, and 3 and 5 are witnesses. The word w
    // stands for the base n - 2 - w.
    const N: u64 = 2047;
    assert_eq!(
        [2u8, 3, 5].map(|a| support::is_strong_liar(&N.into(), &a.into())),
        [true, false, false]
    );

    let tests: [Test; 4] = [
        |rounds, script| miller_rabin(N, rounds, script),
        |rounds, script| miller_rabin(u128::from(N), rounds, script),
        |rounds, script| miller_rabin(&[N, 0, 0], rounds, script),
        |rounds, script| solovay_strassen(N, rounds, script),
    ];
    for (test, liars) in tests.into_iter().flat_map(|test| (0..20).map(move |liars| (test, liars)))
    {
        for rounds in 1..22 {
            let bases = std::iter::repeat_n(2, liars).chain([3, 5]);
            let mut script = Script { words: bases.map(|base| N - 2 - base).collect(), drawn: 0 };
            let found = witness(test(rounds, &mut script));
            if rounds as usize <= liars {
                assert_eq!((found, script.drawn), (None, rounds as usize));
            } else {
                assert_eq!(found, Some(3u8.into()), "{liars} liars, {rounds} rounds");
                assert!(liars > 0 || script.drawn == 1, "the first round goes alone");
            }
        }
    }
}

/// From the second round on, the bases of a word are tested side by side, in other code.
#[test]
fn a_later_round_judges_each_base_as_the_first_would() {
    // 3 is a liar for both numbers. 2^64 is no liar for 121, which therefore shows a base that is
    // not converted to Montgomery form.
    for n in [121u32, 703] {
        let last = u64::from(n - 2);
        for base in 2..=last {
            let mut script = Script { words: vec![last - 3, last - base], drawn: 0 };
            let is_liar = support::is_strong_liar(&n.into(), &base.into());
            assert_eq!(miller_rabin(n, 2, &mut script).is_probably_prime(), is_liar, "{n} {base}");
        }
    }
}

#[test]
fn every_bit_of_a_full_word_is_drawn() {
    for word in (0..64).map(|bit| 1 << bit) {
        let found = witness(miller_rabin(u64::MAX, 1, &mut Stuck(word)));
        assert_eq!(found, Some((u64::MAX - 2 - word).into()));
    }
}

#[test]
fn evidence_of_several_limbs_counts_by_its_value() {
    let rng = &mut rng(41);
    let [p, q] = [100, 150].map(|bits| support::random_prime(bits, rng));
    let n = natural(&(&p * &q));
    assert!(Evidence::Factor(natural(&p)).proves_composite(&n));
    assert!(!Evidence::Factor(natural(&(&p + 2u8))).proves_composite(&n));
    // The first base is 1 modulo n, and so a liar.
    let bases = [1u8, 2].map(|residue| natural(&(&p * &q * &q + residue)));
    assert_eq!(bases.map(|base| Evidence::StrongWitness(base).proves_composite(&n)), [false, true]);
}

/// A strong round would expose 561 for the base 2, which is an Euler liar.
#[test]
fn every_round_of_solovay_strassen_is_an_euler_round() {
    let mut script = Script { words: vec![561 - 2 - 2; 20], drawn: 0 };
    assert!(solovay_strassen(561u32, 20, &mut script).is_probably_prime());
    // Nor are its bases drawn ahead.
    let mut script = Script { words: vec![561 - 2 - 2, 561 - 2 - 3], drawn: 0 };
    assert_eq!(
        (witness(solovay_strassen(561u32, 20, &mut script)), script.drawn),
        (Some(3u8.into()), 2)
    );
}

/// The bases of 21 are the 18 from 2 to 19, so a draw has five bits and may be too large.
#[test]
fn a_draw_out_of_range_is_repeated() {
    let mut script = Script { words: [vec![31; 127], vec![0]].concat(), drawn: 0 };
    assert_eq!(witness(miller_rabin(21u32, 1, &mut script)), Some(19u8.into()));
    // A generator that is stuck there still gets a base from the range.
    let base = witness(miller_rabin(21u32, 1, &mut Stuck(31))).unwrap();
    assert!(base >= 2u8.into() && base <= 19u8.into());
}

#[test]
fn bases_are_uniform_from_two_to_n_minus_two() {
    // These have no liars there, so every base comes back as a witness.
    for n in [15usize, 21, 35] {
        let (rng, mut counts) = (&mut rng(10), vec![0; n]);
        for _ in 0..(n - 3) * 500 {
            counts[usize::try_from(witness(miller_rabin(n as u32, 1, rng)).unwrap()).unwrap()] += 1;
        }
        assert_eq!([counts[0], counts[1], counts[n - 1]], [0; 3]);
        assert!(counts[2..n - 1].iter().all(|count| (410..590).contains(count)), "{counts:?}");
    }
}

#[test]
fn wide_bases_cover_the_range() {
    let (n, rng) = (BigUint::from(3u8).pow(100), &mut rng(11));
    let mut quarters = [0; 4];
    for _ in 0..800 {
        let base = witness(miller_rabin(&natural(&n), 1, rng)).unwrap();
        quarters[usize::try_from(base * 4u8 / &n).unwrap()] += 1;
    }
    assert!(quarters.iter().all(|count| (150..250).contains(count)), "{quarters:?}");
}

#[test]
fn a_stuck_generator_cannot_hang_a_test() {
    assert!(both(65537u32, 3, &mut Stuck(u64::MAX)).iter().all(Verdict::is_probably_prime));
}

#[test]
fn every_input_type_works() {
    let rng = &mut rng(12);
    for bits in [64, 65, 128, 129, 300] {
        let prime = support::random_prime(bits, rng);
        let composite = &prime * support::random_prime(40, rng);
        let verdicts = [both(&natural(&prime), 5, rng), both(&limbs::<6>(&prime), 5, rng)];
        assert!(verdicts.concat().iter().all(|verdict| *verdict == Verdict::ProbablePrime));
        for verdict in
            [both(&natural(&composite), 5, rng), both(&limbs::<6>(&composite), 5, rng)].concat()
        {
            assert!(!support::is_strong_liar(&composite, &witness(verdict).unwrap()));
        }
    }
    assert!(both(u128::MAX - 158, 5, rng).iter().all(Verdict::is_probably_prime));
    assert!(!both(u128::MAX, 5, rng).iter().any(Verdict::is_probably_prime));
}

#[test]
fn false_evidence_is_not_accepted() {
    let factor = |d: u32| Evidence::Factor(d.into());
    assert_eq!(
        [0, 1, 2, 3, 15, 30].map(|d| factor(d).proves_composite(15u32)),
        [false, false, false, true, false, false]
    );
    for (n, base) in
        [0u32, 1, 2, 13].into_iter().flat_map(|n| (0..30u32).map(move |base| (n, base)))
    {
        assert!(!Evidence::StrongWitness(base.into()).proves_composite(n));
        assert!(!Evidence::EulerWitness(base.into()).proves_composite(n));
    }
    assert!(Evidence::StrongWitness(2u32.into()).proves_composite(561u32));
    assert!(!Evidence::EulerWitness(2u32.into()).proves_composite(561u32));
    // Neither test is defined for an even number.
    for (n, base) in (4..40u32).step_by(2).flat_map(|n| (0..n).map(move |base| (n, base))) {
        assert!(!Evidence::StrongWitness(base.into()).proves_composite(n));
        assert!(!Evidence::EulerWitness(base.into()).proves_composite(n));
    }
}

#[test]
fn each_test_names_its_own_kind_of_witness() {
    let [strong, euler] = both(1009u32 * 1013, 20, &mut rng(1));
    assert!(matches!(strong, Verdict::Composite(Evidence::StrongWitness(_))));
    assert!(matches!(euler, Verdict::Composite(Evidence::EulerWitness(_))));
}

#[test]
fn verdicts_read_as_sentences() {
    assert_eq!(miller_rabin(10u32, 1, &mut rng(0)).to_string(), "composite: 2 divides it");
    assert_eq!(miller_rabin(11u32, 1, &mut rng(0)).to_string(), "probable prime");
}

#[test]
fn small_types_and_slices_agree_with_a_sieve() {
    let rng = &mut rng(20);
    for (n, is_prime) in (0..=u8::MAX).zip(sieve(256)) {
        let agrees =
            |verdicts: [Verdict; 2]| verdicts.map(|it| it.is_probably_prime()) == [is_prime; 2];
        assert!(agrees(both(n, 30, rng)) && agrees(both(u16::from(n), 30, rng)), "{n}");
        assert!(agrees(both(usize::from(n), 30, rng)), "{n}");
        assert!(agrees(both([n.into(), 0].as_slice(), 30, rng)), "{n}");
    }
    assert_eq!(miller_rabin([].as_slice(), 1, rng), Verdict::BelowTwo);
}

#[test]
fn a_slice_counts_by_its_value() {
    let rng = &mut rng(21);
    for (exponent, is_prime) in
        [(127u32, true), (131, false), (521, true), (523, false), (1279, true)]
    {
        let mut limbs = ((BigUint::from(1u8) << exponent) - 1u8).to_u64_digits();
        limbs.resize(1000, 0);
        for verdict in both(limbs.as_slice(), 8, rng) {
            match verdict {
                Verdict::Composite(evidence) => {
                    assert!(!is_prime && evidence.proves_composite(&*limbs));
                }
                other => assert!(is_prime && other == Verdict::ProbablePrime),
            }
        }
    }
    let two = Evidence::Factor(2u8.into());
    assert_eq!(miller_rabin([2; 256].as_slice(), 1, rng), Verdict::Composite(two.clone()));
    assert_eq!(both([2; 257].as_slice(), 1, rng), [Verdict::TooLarge, Verdict::TooLarge]);
    assert!(!Verdict::TooLarge.is_probably_prime() && !two.proves_composite([2; 257].as_slice()));
}
