//! The claims about the multiplicative group: `factors` of p-1, and a `generator`.

use super::primality::examine;
use super::{Claims, Failure, Part, Route, require};
use crate::arith::power::plain_pow;
use crate::budget::{Budget, Work};
use crate::factor::peel::Peeler;
use crate::macros::message::Arg::{Count, Number};
use crate::macros::message::Message;
use crate::natural::number::Natural;
use crate::natural::ops;

const MAX_FACTORS: usize = 64;

/// What const evaluation sets aside to factor the hardest `u64`.
const WORD_FACTORING_STEPS: u64 = 1_300_000;

/// The steps of one division or one pass of the bookkeeping around a power.
const DIVISION_STEPS: u64 = 400;

/// The steps of trial division, or of the exact test, on one factor.
const TRIAL_STEPS: u64 = 3000;

/// Distinct numbers.
pub struct FactorList {
    items: [Natural; MAX_FACTORS],
    len: usize,
    overflowed: bool,
}

impl FactorList {
    /// The empty list.
    #[must_use]
    #[allow(clippy::new_without_default, clippy::large_stack_arrays)] // Only for build time.
    pub const fn new() -> Self {
        Self { items: [const { Natural::from_u128(0) }; MAX_FACTORS], len: 0, overflowed: false }
    }

    /// Adds `n`, unless it is there.
    pub const fn insert(&mut self, n: &Natural) {
        let mut i = 0;
        while i < self.len && self.items[i].compare(n).is_ne() {
            i += 1;
        }
        if i == MAX_FACTORS {
            self.overflowed = true;
        } else if i == self.len {
            self.items[i] = n.copy();
            self.len += 1;
        }
    }

    const fn as_slice(&self) -> &[Natural] {
        self.items.split_at(self.len).0
    }
}

/// Checks the claims on a `p` that has passed as a prime, and as a safe one if that is claimed.
#[inline]
pub(super) const fn check(
    p: &Natural,
    claims: &Claims<'_>,
    route: Route,
    budget: &mut Budget,
) -> Option<Failure> {
    match (claims.factors, claims.generator) {
        (None, None) => None,
        (None, Some(generator)) => check_with_search(p, generator, claims.safe, route, budget),
        (Some(factors), generator) => {
            require!(check_factors(p, factors, budget));
            let Some(generator) = generator else { return None };
            check_generator(p, generator, factors.as_slice(), true, budget)
        }
    }
}

#[inline]
const fn check_factors(p: &Natural, factors: &FactorList, budget: &mut Budget) -> Option<Failure> {
    require!(too_many(factors, Part::Factors));
    let order = ops::predecessor(p);
    let (mut rest, mut unchecked) = (order.copy(), factors.as_slice());
    while let [q, others @ ..] = unchecked {
        if q.bits() < 2 {
            return Failure::of(Part::Factors, "the factor {} is not prime", &[Number(q)]);
        }
        if !ops::div_rem(&order, q).1.is(0) {
            return Failure::of(
                Part::Factors,
                "the factor {} does not divide p-1 = {}",
                &[Number(q), Number(&order)],
            );
        }
        if !(budget.spend(TRIAL_STEPS) && budget.covers(Work::BailliePsw, q)) {
            return unaffordable(Part::Factors);
        }
        if let Some(reason) = examine(q, budget) {
            let headline = Message::format("the factor {} is not prime", &[Number(q)]);
            return Failure::composite(Part::Factors, headline, q, reason);
        }
        if !budget.spend((ops::divide_out(&mut rest, q) as u64 + 2) * DIVISION_STEPS) {
            return unaffordable(Part::Factors);
        }
        unchecked = others;
    }
    if rest.is(1) {
        return None;
    }
    Failure::of(
        Part::Factors,
        "a factor is missing: the list leaves {} of p-1 unaccounted for",
        &[Number(&rest)],
    )
}

#[inline]
const fn check_with_search(
    p: &Natural,
    generator: &Natural,
    safe: bool,
    route: Route,
    budget: &mut Budget,
) -> Option<Failure> {
    let mut found = FactorList::new();
    if safe {
        found.insert(&Natural::from_u128(2));
        found.insert(&ops::shr(p, 1));
        return check_generator(p, generator, found.as_slice(), true, budget);
    }
    let (order, mut search) = (ops::predecessor(p), Budget::SEARCH);
    let (mut peeler, search) = match route {
        Route::Macro => (Peeler::new(&order), &mut search),
        Route::Const if p.bits() <= 64 && budget.spend(WORD_FACTORING_STEPS) => {
            (Peeler::new(&order), &mut search)
        }
        Route::Const => (Peeler::without_rho(&order), &mut *budget),
    };
    while let Some((q, _)) = peeler.peel(search) {
        found.insert(&q);
    }
    require!(too_many(&found, Part::Generator));
    // A wrong generator may show on the factors that were found.
    let complete = peeler.rest().is(1);
    require!(check_generator(p, generator, found.as_slice(), complete, budget));
    if complete {
        return None;
    }
    let template = "cannot verify the generator: the search did not factor {}, which divides p-1; \
        list the primes of p-1 in `factors = [..]` (PARI/GP finds them with `factor(p - 1)`)";
    Failure::of(Part::Generator, template, &[Number(peeler.rest())])
}

/// `primes` are prime factors of p-1, and all of them if `complete`.
#[inline]
const fn check_generator(
    p: &Natural,
    generator: &Natural,
    primes: &[Natural],
    complete: bool,
    budget: &mut Budget,
) -> Option<Failure> {
    let residue = ops::div_rem(generator, p).1;
    let mut failure = match try_generator(p, &residue, primes, budget) {
        _ if residue.is(0) => Failure::of(
            Part::Generator,
            "{} is not a generator modulo {}: it is 0 there",
            &[Number(generator), Number(p)],
        ),
        Trial::Generates => return None,
        Trial::Unaffordable => return unaffordable(Part::Generator),
        Trial::FailsAt(q) => {
            let template = "{} is not a generator modulo {}: {}^((p-1)/q) = 1 for q = {}";
            Failure::of(
                Part::Generator,
                template,
                &[Number(generator), Number(p), Number(generator), Number(q)],
            )
        }
    };
    if let (Some(failure), true) = (&mut failure, complete) {
        budget.limit_to(&Budget::SEARCH);
        failure.hint = least_generator_hint(p, primes, budget);
    }
    failure
}

#[inline]
const fn least_generator_hint(
    p: &Natural,
    primes: &[Natural],
    budget: &mut Budget,
) -> Option<Message> {
    let mut candidate = 1;
    loop {
        match try_generator(p, &Natural::from_u128(candidate), primes, budget) {
            Trial::Generates => {
                return Some(Message::format("the least generator is {}", &[Count(candidate)]));
            }
            Trial::FailsAt(_) => candidate += 1,
            Trial::Unaffordable => return None,
        }
    }
}

enum Trial<'a> {
    Generates,
    FailsAt(&'a Natural),
    Unaffordable,
}

#[inline]
const fn try_generator<'a>(
    p: &Natural,
    residue: &Natural,
    mut primes: &'a [Natural],
    budget: &mut Budget,
) -> Trial<'a> {
    let order = ops::predecessor(p);
    while let [q, others @ ..] = primes {
        let exponent = ops::div_rem(&order, q).0;
        if !(budget.spend(DIVISION_STEPS) && budget.spend_on_bits(Work::Power, p, exponent.bits()))
        {
            return Trial::Unaffordable;
        }
        if power_is_one(residue, &exponent, p) {
            return Trial::FailsAt(q);
        }
        primes = others;
    }
    Trial::Generates
}

/// Both `residue` and `exponent` are below the odd `p`.
#[inline]
const fn power_is_one(residue: &Natural, exponent: &Natural, p: &Natural) -> bool {
    if let (Some(residue), Some(exponent), Some(p)) =
        (residue.to_u64(), exponent.to_u64(), p.to_u64())
    {
        return plain_pow(residue, exponent, p) == 1;
    }
    with_ring!(p.as_le_limbs(), |ring, Int| {
        let base = ring.enter(Int::from_limbs(residue.as_le_limbs()));
        ring.pow(base, Int::from_limbs(exponent.as_le_limbs())).equals(ring.one)
    })
}

const fn too_many(factors: &FactorList, part: Part) -> Option<Failure> {
    if !factors.overflowed {
        return None;
    }
    Failure::of(part, "p-1 is over the limit of {} distinct factors", &[Count(MAX_FACTORS as u128)])
}

const fn unaffordable(part: Part) -> Option<Failure> {
    let text = "const evaluation cannot afford this option at this size; move it to a `prime!` \
        around the literal where the constant is defined";
    Failure::of(part, text, &[])
}
