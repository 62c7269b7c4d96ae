use static_prime::assert_prime;

assert_prime!(le_limbs = [51, #[cfg(any())] 1]);
assert_prime!(13, factors = [2, #[cfg(any())] 3]);
assert_prime!(11 + #[cfg(any())] 2);

#[static_prime::field(factors = [#[cfg(all())] 2, #[cfg(any())] 3])]
#[test]
#[modulus = "13"]
#[generator = "2"]
fn removed_outside_tests() {}

fn main() {}
