use static_prime::assert_prime;

const P: u32 = 998244353;
const MINUS_ONE: i8 = -1;
const M127: u128 = (1 << 127) - 1;
const BN254: &str = "21888242871839275222246405745257275088548364400416034343698204186575808495617";
const MANY: [u8; 65] = {
    let (mut numbers, mut i) = ([0; 65], 0);
    while i < 65 {
        numbers[i] = i as u8;
        i += 1;
    }
    numbers
};

assert_prime!(P, bits = 32);
assert_prime!(P, safe);
assert_prime!(P, two_adicity = 22);
assert_prime!(P, generator = 2);
assert_prime!(P, generator = MINUS_ONE);
assert_prime!(P, generator = 3, factors = [2, 17]);
assert_prime!(P, factors = MANY);
assert_prime!(M127, proven);
assert_prime!(dec = BN254, generator = 5);

fn main() {}
