//! A modular integer whose division is sound, because `Fp::<15>::new` does not build.

use static_prime::{inverse_mod_u64, mul_mod_u64, prime};
use std::ops::Mul;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Fp<const P: u64>(u64);

impl<const P: u64> Fp<P> {
    fn new(value: u64) -> Self {
        // This checks each `P` with which a value is made.
        prime!(P);
        Self(value % P)
    }

    /// The inverse, which every value but 0 has, since the modulus is prime.
    fn inverse(self) -> Option<Self> {
        inverse_mod_u64(self.0, P).map(Self)
    }
}

impl<const P: u64> Mul for Fp<P> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(mul_mod_u64(self.0, other.0, P).expect("P is not 0"))
    }
}

fn main() {
    let x = Fp::<1_000_000_007>::new(12345);
    let inverse = x.inverse().expect("x is not 0");
    assert_eq!(x * inverse, Fp::new(1));
    println!("1/{} = {} modulo 1000000007", x.0, inverse.0);
}
