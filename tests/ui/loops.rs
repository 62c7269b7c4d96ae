use static_prime::{assert_prime, runtime_assert_prime};

macro_rules! leave {
    () => {
        if false { 0 } else { break }
    };
}

const PRIMES: [u8; 1] = [13];

assert_prime!(13, in_field = [for i in 0..2 { { if i > 0 { continue } i } == 0 }]);
assert_prime!(each = PRIMES, bits = leave!());

fn main() {
    let t = [1u32, 3, 9];
    runtime_assert_prime!(13, in_field = [for i in 0..8 { { let Some(x) = t.get(i) else { break }; *x } == 3.pow(i) }]);
    loop {
        runtime_assert_prime!(13, in_field = [for i in 0..8 { leave!() == i }]);
        runtime_assert_prime!(13, in_field = [for i in 0..8 { leave!() == i }], bits = t.len());
    }
}
