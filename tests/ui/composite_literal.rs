use static_prime::{assert_prime, prime};

const P: u64 = prime!(2932021007403);
const F: u32 = prime!((1 << 23) - 1);
assert_prime!(15);
assert_prime!(3341);
assert_prime!(1024);
assert_prime!(226673591177742970257405);
assert_prime!(3825123056546413051);
assert_prime!(0xffff_ffff);
assert_prime!(0b1111);
assert_prime!("0o25");
assert_prime!(0);
assert_prime!(1);
assert_prime!(-7);

fn main() {}
