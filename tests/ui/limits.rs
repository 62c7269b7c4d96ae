use static_prime::assert_prime;

assert_prime!("2^16384 + 1");
assert_prime!("2^9000 * 2^9000 / 2^17999");
assert_prime!("9^9^9^9");
assert_prime!((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((7))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))));
assert_prime!("------------------------------------------------------------------7");

macro_rules! doubled {
    ([] $($sum:tt)+) => { assert_prime!($($sum)+); };
    ([x $($x:tt)*] $($sum:tt)+) => { doubled!([$($x)*] $($sum)+ + $($sum)+); };
}
doubled!([x x x x x x x x x x x] 1);

const WIDE: [u64; 17] = [1; 17];
const HUGE: [u64; 257] = [1; 257];
const LONG: [u8; 40000] = [0; 40000];
assert_prime!(le_limbs = WIDE);
assert_prime!(le_limbs = HUGE);
assert_prime!(le_bytes = LONG);

fn main() {}
