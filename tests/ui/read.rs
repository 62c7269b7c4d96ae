use static_prime::{assert_prime, runtime_assert_prime};

const M31: u32 = u32::MAX >> 1;

struct Fp(u32);
struct Fp2([u32; 2]);

const FOUR: Fp = Fp(4);
const A: Fp2 = Fp2([1, 2]);
const LIST: [Fp2; 2] = [A, A];
const N: u32 = 3;

// Errors name the user's value, and not the body.
assert_prime!(M31, read = |x| x.0, in_field = [FOUR == 1 / 2]);
assert_prime!(M31, read = |x| x.0, generator = FOUR);
assert_prime!(3, read = |x| x.0, in_field = [FOUR == 1]);
assert_prime!(M31, read = |x| (coefficients = x.0), extension = [u.pow(2) == -1], in_field = [A == 2 + u]);
assert_prime!(M31, read = |x| (coefficients = [x.0[0], x.0[1]]), extension = [u.pow(2) == -1], in_field = [A == 2 + u]);
assert_prime!(M31, read = |x| (coefficients = x.0, at = 10), in_field = [A == 12]);
assert_prime!(M31, read = |x| (coefficients = x.0, at = u), extension = [u.pow(2) == -1], in_field = [A == LIST[0] + 1]);
assert_prime!(M31, read = |x| (coefficients = x.0), extension = [u.pow(2) == -1], in_field = [(coefficients = LIST) != 0]);
assert_prime!(M31, read = |x| (coefficients = x.0), extension = [u.pow(2) == -1], in_field = [(coefficients = [A, 0]) != 0]);
assert_prime!(M31, read = |x| (coefficients = x.0), generator = A);

// A body that does not fit gives one error, at the value.
assert_prime!(M31, read = |x| x.0, in_field = [FOUR == 1 + N]);
assert_prime!(M31, read = |x| (le_bytes = x.0), in_field = [FOUR == 4]);
assert_prime!(M31, read = |x| x.0, in_field = [(coefficients = FOUR, at = 2) == 4]);

assert_prime!(M31, read = |x| x.0, r2 = N, in_field = [2.pow(N) == plain(N) + 5]);
assert_prime!(M31, read = Fp::get, generator = FOUR);
assert_prime!(M31, read = |x: &Fp| x.0, generator = FOUR);
assert_prime!(M31, read = |x| le_limbs = x.0, generator = FOUR);
assert_prime!(M31, read = |x| (limbs = x.0), generator = FOUR, non_residue = FOUR);
assert_prime!(M31, read = |_x| N, generator = FOUR);
assert_prime!(M31, read = |x| x.0 % p, generator = FOUR);
assert_prime!(M31, read = |x| Self::get(x), generator = FOUR);
assert_prime!(M31, read, generator = FOUR);

fn main() {
    runtime_assert_prime!(M31, read = |x| x.0, in_field = [FOUR == 1 + N]);
    runtime_assert_prime!(M31, read = |x| { if x.0 > 3 { return } x.0 }, generator = FOUR);
}
