//! Finds the chain of curve orders, depth first.
//!
//! If 4n = t^2 + |D| v^2, there are curves modulo n with n + 1 - t and n + 1 + t points. An order
//! serves if it is a smooth s times a large probable prime q, which is then the next n.
//! Orders are tried in batches, the one that drops most bits first, which shortens the chain.

use super::discriminant::{self, Discriminant};
use super::field::{self, SquareRoots};
use super::progress::Progress;
use crate::proof::bridge::to_natural;
use crate::proof::verify::is_large_enough;
use crate::search::range::primes_in;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The bounds of one search.
pub(super) struct Effort {
    pub(super) max_discriminant: u32,
    pub(super) max_class_number: u32,
    /// Discriminants tried, over the whole search, for each bit of the number.
    pub(super) attempts_per_bit: u64,
}

/// Backtracking is cheaper than a large class number, so those come only when all else has failed.
const EFFORTS: [Effort; 5] = [
    Effort { max_discriminant: 1 << 11, max_class_number: 10, attempts_per_bit: 100 },
    Effort { max_discriminant: 1 << 13, max_class_number: 20, attempts_per_bit: 200 },
    Effort { max_discriminant: 1 << 15, max_class_number: 40, attempts_per_bit: 400 },
    Effort { max_discriminant: 1 << 17, max_class_number: 80, attempts_per_bit: 800 },
    Effort { max_discriminant: 1 << 19, max_class_number: 160, attempts_per_bit: 1600 },
];

/// The larger the number, the fewer orders serve, and the more discriminants it takes.
pub(super) fn efforts_for(bits: u32) -> &'static [Effort] {
    &EFFORTS[[320, 640, 1280].partition_point(|&limit| limit < bits)..]
}

/// A step without its curve: the order n + 1 - t is s * q.
pub(super) struct Link {
    pub(super) n: BigInt,
    pub(super) discriminant: Discriminant,
    /// The square roots modulo n of the discriminant's prime discriminants.
    pub(super) roots: Vec<BigInt>,
    pub(super) t: BigInt,
    pub(super) s: BigInt,
    pub(super) q: BigInt,
}

/// A chain from the probable prime `n` to a prime below 2^64.
pub(super) fn search(
    n: &BigInt,
    effort: &Effort,
    report: &mut dyn FnMut(Progress),
) -> Option<Vec<Link>> {
    let smooth_bound = (n.bits().pow(2) / 8).min(1 << 19).next_multiple_of(16) as u32;
    let mut search = Search {
        discriminants: &discriminant::list(effort.max_discriminant, effort.max_class_number),
        primorial: primes_in(..smooth_bound).product(),
        attempts_left: effort.attempts_per_bit * n.bits(),
        report,
    };
    let mut chain = search.descend(n)?;
    chain.reverse();
    Some(chain)
}

/// How many orders to try at once. About one order in `bits / 30` serves, so most batches have one
/// that does.
fn batch_len(n: &BigInt) -> usize {
    (n.bits() / 20) as usize
}

struct Search<'a> {
    discriminants: &'a [Discriminant],
    /// The product of the primes that make a number smooth.
    primorial: BigInt,
    attempts_left: u64,
    report: &'a mut dyn FnMut(Progress),
}

impl Search<'_> {
    /// The chain from `n`, last link first. Each link takes off a bit or more, which bounds the
    /// depth.
    fn descend(&mut self, n: &BigInt) -> Option<Vec<Link>> {
        if n.bits() <= 64 {
            return Some(Vec::new());
        }
        (self.report)(Progress::Descending { bits: n.bits() as u32 });
        let mut roots =
            FactorRoots { n, roots: SquareRoots::modulo(n), of_factor: BTreeMap::new() };
        let mut discriminants = self.discriminants.iter().peekable();
        while discriminants.peek().is_some() {
            let mut batch = Vec::new();
            while let Some(discriminant) = discriminants.next_if(|_| batch.len() < batch_len(n)) {
                self.attempts_left = self.attempts_left.checked_sub(1)?;
                let Some(roots) = roots.of(discriminant) else { continue };
                let root = roots.iter().fold(BigInt::one(), |product, root| product * root % n);
                for t in traces(n, discriminant.magnitude, root) {
                    let (s, q) = self.split_smooth(n + 1 - &t);
                    let (n, discriminant, roots) = (n.clone(), discriminant.clone(), roots.clone());
                    batch.push(Link { n, discriminant, roots, t, s, q });
                }
            }
            // A root takes time as the square of the degree, which is weighed here against bits.
            batch
                .sort_by_key(|link| link.q.bits() + u64::from(link.discriminant.degree.pow(2) / 3));
            for link in batch {
                if link.s.is_one()
                    || !is_large_enough(&link.q, n)
                    || !to_natural(&link.q).is_prime()
                {
                    continue;
                }
                if let Some(mut chain) = self.descend(&link.q) {
                    chain.push(link);
                    return Some(chain);
                }
            }
        }
        None
    }

    /// The smooth part of `m`, and the rest.
    fn split_smooth(&self, mut m: BigInt) -> (BigInt, BigInt) {
        let (mut smooth, mut common) = (BigInt::one(), (&self.primorial % &m).gcd(&m));
        while !common.is_one() {
            m /= &common;
            smooth *= &common;
            common = (&m % &common).gcd(&common);
        }
        (smooth, m)
    }
}

/// Square roots of prime discriminants modulo `n`.
struct FactorRoots<'a> {
    n: &'a BigInt,
    roots: SquareRoots<'a>,
    of_factor: BTreeMap<i32, Option<BigInt>>,
}

impl FactorRoots<'_> {
    /// The square roots of a discriminant's factors. `None` unless each is a square; by genus
    /// theory the discriminant is useless otherwise.
    fn of(&mut self, discriminant: &Discriminant) -> Option<Vec<BigInt>> {
        let n = self.n;
        if !discriminant.factors.iter().all(|&factor| field::symbol(factor, n) == 1) {
            return None;
        }
        let root = |&factor: &i32| {
            self.of_factor.entry(factor).or_insert_with(|| self.roots.of(&factor.into())).clone()
        };
        discriminant.factors.iter().map(root).collect()
    }
}

/// The traces of the curves modulo `n` with complex multiplication by -`d`, whose root is given.
fn traces(n: &BigInt, d: u32, root: BigInt) -> Vec<BigInt> {
    let Some((t, v)) = cornacchia(n, d, root) else { return Vec::new() };
    // The two smallest fields have more units, and so more twists.
    let magnitudes = match d {
        3 => vec![(&t + 3 * &v) / 2, (&t - 3 * &v) / 2, t],
        4 => vec![2 * v, t],
        _ => vec![t],
    };
    magnitudes.into_iter().flat_map(|t: BigInt| [-&t, t]).collect()
}

/// Solves 4n = t^2 + d v^2, by Euclid's algorithm on 2n and a square root of -d.
fn cornacchia(n: &BigInt, d: u32, root: BigInt) -> Option<(BigInt, BigInt)> {
    let four_n: BigInt = 4 * n;
    let limit = four_n.sqrt();
    let (mut previous, mut t) = (2 * n, if root.is_odd() == d.is_odd() { root } else { n - root });
    while t > limit {
        let next = previous % &t;
        previous = core::mem::replace(&mut t, next);
    }
    let (v_squared, remainder) = (four_n - &t * &t).div_rem(&d.into());
    let v = remainder.is_zero().then(|| v_squared.sqrt())?;
    (&v * &v == v_squared).then_some((t, v))
}
