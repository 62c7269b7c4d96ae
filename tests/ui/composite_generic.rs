use static_prime::prime;

struct Zn<const M: u64>;

impl<const M: u64> Zn<M> {
    const MODULUS: u64 = prime!(M);
}

const GOOD: u64 = Zn::<13>::MODULUS;
const BAD: u64 = Zn::<15>::MODULUS;

fn main() {}
