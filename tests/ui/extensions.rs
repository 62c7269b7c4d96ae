use static_prime::assert_prime;

const M31: u32 = u32::MAX >> 1;
const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

const G: [u32; 2] = [1, 12];
const W: [u32; 2] = [1117296306, 1166849849];
assert_prime!(M31, extension = [u.pow(2) == -1], in_field = [(coefficients = W) == (coefficients = G).pow((p.pow(2) - 1) >> 32)]);
assert_prime!(M31, montgomery, extension = [u.pow(2) == -1], in_field = [(coefficients = [W[0], 0]) == 1 / (2 + u)]);
assert_prime!(M31, extension = [u.pow(2) == -1], in_field = [M31 - 1 == u]);
assert_prime!(M31, extension = [u.pow(2) == -1], in_field = [W[0] == u]);
assert_prime!(7, extension = [u.pow(2) == -1], in_field = [(coefficients = G) == 1 + 5 * u]);

const FOUR: u64 = 4;
const ZERO: u64 = 0;
assert_prime!(GOLDILOCKS, extension = [x.pow(2) == FOUR]);
assert_prime!(GOLDILOCKS, extension = [x.pow(2) == ZERO]);
assert_prime!(M31, extension = [x.pow(4) == -1]);
assert_prime!(7, extension = [u.pow(2) == -1, y.pow(2) == 3]);
assert_prime!(7, extension = [x.pow(2) == x * x + 1]);
assert_prime!(7, extension = [x.pow(2) == 1 / x]);
assert_prime!("2^1279 - 1", extension = [u.pow(2) == -1]);

const TWO_P: [u8; 2] = [0x1a, 0x0d];
assert_prime!(109, in_integers = [(coefficients = TWO_P, at = 16) == 2 * p]);
assert_prime!(109, in_field = [(coefficients = TWO_P) == 2]);
assert_prime!(109, in_field = [TWO_P == 2]);
assert_prime!(109, in_field = [(coefficients = [[1u64]; 1], at = 2) == 1]);
assert_prime!(109, in_field = [(coefficients = FOUR, at = 2) == 1]);
assert_prime!(7, extension = [u.pow(2) == -1], in_field = [1 / (u * u + 1) == 2]);

assert_prime!(7, extension = [u.pow(2) == -1], generator = u);
assert_prime!(7, extension = [u.pow(2) == -1], factors = [2]);
assert_prime!(7, extension = [u.pow(2) == -1], non_residue = 2 + u);
assert_prime!(7, extension = [u.pow(2) == -1], root_of_unity = (coefficients = W));

assert_prime!(7, extension = [u * u == -1]);
assert_prime!(7, extension = [u.pow(FOUR) == -1]);
assert_prime!(7, extension = [u.pow(2) == -1, y.pow(7) == u]);
assert_prime!(7, extension = [u.pow(2) == -1, u.pow(3) == 2]);
assert_prime!(7, extension = [u.pow(2) == y, y.pow(2) == 2]);
assert_prime!(7, extension = [u.pow(2) == -1], in_field = [2.pow(u) == 1]);
assert_prime!(7, extension = [u.pow(2) == -1], in_field = [(coefficients = [u, 1]) == 1]);
assert_prime!(7, extension = [u.pow(2) == -1], in_field = [u.0 == 1]);
assert_prime!(7, extension = [u.pow(2) == -1], in_field = [for u in 0..2 { u == 1 }]);
assert_prime!(7, in_integers = [(coefficients = W) == 1]);
assert_prime!(7, in_integers = [(coefficients = [], at = 2) == 1]);
assert_prime!(7, in_integers = [(coefficients = W, limb_bits = 2) == 1]);
assert_prime!(7, r2 = (coefficients = W, at = 2));

const WRONG_W: u32 = 22;
const DTH_ROOT: u32 = 1728404513;
assert_prime!(0x78000001u32, montgomery, extension = [x.pow(4) == WRONG_W], in_field = [DTH_ROOT == x.pow(p - 1)]);
assert_prime!(2, extension = [x.pow(8) == x.pow(4) + x.pow(3) + x + 1], in_field = [0x53 * 0xca == 1]);
assert_prime!(2, extension = [x.pow(8) == 0x1b]);
assert_prime!(2, extension = [x.pow(5) + x.pow(2) - 1 == 0]);

fn main() {}
