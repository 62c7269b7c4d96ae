//! Primes whose p-1 is known.

use crate::support::is_prime;
use num_bigint::BigUint;
use rand::RngExt;
use rand::rngs::StdRng;

pub struct Field {
    pub p: BigUint,
    /// The primes of p-1. They are small, so that const evaluation finds them too.
    pub factors: Vec<u32>,
    pub generator: BigUint,
}

pub fn power_of_two(exponent: u64) -> BigUint {
    BigUint::from(1u8) << exponent
}

impl Field {
    /// Fields on both sides of each width, and those of safe primes.
    pub fn pool(rng: &mut StdRng) -> Vec<Self> {
        let sizes = [7, 12, 15, 24, 29, 31, 31, 32, 33, 50, 61, 64, 65, 80, 96, 127, 130, 170];
        let mut pool: Vec<_> = sizes.iter().map(|&bits| Self::draw(rng, bits)).collect();
        pool.extend([83u32, 2879].map(|p| Self::new(p.into(), vec![2, p / 2])));
        pool
    }

    /// The fields that only a tower has a use for.
    pub fn tiny() -> [Self; 4] {
        [2u8, 3, 5, 7].map(|p| {
            Self::new(p.into(), [2, 3].into_iter().filter(|q| u32::from(p) % q == 1).collect())
        })
    }

    fn draw(rng: &mut StdRng, bits: u64) -> Self {
        loop {
            let (mut order, mut factors) = (power_of_two(rng.random_range(1..bits / 2)), vec![2]);
            while order.bits() < bits {
                let q = rng.random_range(3..4u32 << (bits / 4).min(8));
                if is_prime(q) {
                    order *= q;
                    factors.push(q);
                }
            }
            if order.bits() == bits && is_prime(&order + 1u8) {
                factors.sort_unstable();
                factors.dedup();
                return Self::new(order + 1u8, factors);
            }
        }
    }

    fn new(p: BigUint, factors: Vec<u32>) -> Self {
        let generates =
            |g: &BigUint| factors.iter().all(|&q| g.modpow(&((&p - 1u8) / q), &p) != 1u8.into());
        let generator = (2..u32::MAX).map(BigUint::from).find(generates).unwrap();
        Self { p, factors, generator }
    }

    pub fn order(&self) -> BigUint {
        &self.p - 1u8
    }

    pub fn power(&self, exponent: &BigUint) -> BigUint {
        self.generator.modpow(exponent, &self.p)
    }

    /// The order of `n`, and 0 for a multiple of p.
    pub fn order_of(&self, n: &BigUint) -> BigUint {
        let mut order = self.order();
        let is_one = |exponent: &BigUint| n.modpow(exponent, &self.p) == 1u8.into();
        for &q in &self.factors {
            while &order % q == BigUint::ZERO && is_one(&(&order / q)) {
                order /= q;
            }
        }
        if is_one(&order) { order } else { BigUint::ZERO }
    }
}
