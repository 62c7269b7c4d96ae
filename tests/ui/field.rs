use static_prime::assert_prime;

// From public reports.
assert_prime!(
    0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551,
    root_of_unity = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632550,
);
assert_prime!(
    0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973,
    r = 0x0bc8d2200bc8d220a7e5f24db74f58851313e695333ad68d,
);
assert_prime!(17, non_residue = 2);
assert_prime!("2^256 - 2^224 + 2^192 + 2^96 - 1", non_residue = 2);
assert_prime!("2^384 - 2^128 - 2^96 + 2^32 - 1", non_residue = 2);
assert_prime!(0x12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001, generator = 11);
assert_prime!(each = [4398044938241, 4398043496449, 4398042972161], one_mod = 1 << 18);

assert_prime!(4398044938241, two_adicity = 17);
assert_prime!(97, one_mod = 5);
assert_prime!(97, one_mod = 0);
assert_prime!(97, root_of_unity = 5);
assert_prime!(97, root_of_unity = 97);
assert_prime!(97, root_of_unity = 35, root_order = 6);
assert_prime!(97, root_of_unity = 35, root_order = 5);
assert_prime!(2, r = 0);
assert_prime!(97, r = 1, radix_bits = 0);
assert_prime!(97, montgomery);
assert_prime!(97, root_order = 3);
assert_prime!(97, generator = 5, radix_bits = 8);

fn main() {}
