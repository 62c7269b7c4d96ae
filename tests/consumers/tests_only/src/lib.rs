//! The README's way to add nothing to a library's users.

pub const P: u32 = if cfg!(feature = "mistype") { 0x7800_0011 } else { 0x7800_0001 };
pub const TWO_INV: u32 = 0x3c00_0001;

#[cfg(test)]
mod constants {
    use super::*;

    static_prime::assert_prime!(P, in_field = [TWO_INV == 1 / 2]);
}
