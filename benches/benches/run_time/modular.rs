//! Arithmetic modulo a number, and the conversions of a `Natural`.

use super::*;
use num_modular::{ModularCoreOps, ModularPow, ModularUnaryOps};
use std::ffi::CString;

/// Triples of two residues and a modulus of this many bits, whose lowest bit is `parity`.
fn operands<T: TryFrom<u128>>(bits: u32, parity: u128, count: usize) -> Vec<[T; 3]> {
    let draw = |rng: &mut StdRng| {
        let n = with_bits(bits, rng) & !1 | parity;
        [rng.random_range(0..n), rng.random_range(0..n), n].map(|it| T::try_from(it).ok().unwrap())
    };
    batch(count, draw, |_| true)
}

fn limbs(n: u128) -> [u64; 2] {
    [n as u64, (n >> 64) as u64]
}

macro_rules! power_row {
    ($row:ident: $int:ty, $ours:ident, $batch:expr) => {
        row! { $row: [$int; 3] = $batch;
            ours => |&[a, exponent, n]| static_prime::$ours(a, exponent, n),
            flint => |&[a, exponent, n]| native::flint_power(a.into(), exponent.into(), n.into()),
            modular => |&[a, exponent, n]| a.powm(exponent, &n),
        }
    };
}

power_row!(pow_16: u32, pow_mod_u32, operands(16, 1, 50_000));
power_row!(pow_30: u32, pow_mod_u32, operands(30, 1, 50_000));
power_row!(pow_30_even: u32, pow_mod_u32, operands(30, 0, 50_000));
power_row!(pow_64: u64, pow_mod_u64, operands(64, 1, 20_000));
power_row!(pow_64_even: u64, pow_mod_u64, operands(64, 0, 20_000));
power_row!(pow_64_cube: u64, pow_mod_u64,
    operands(64, 1, 100_000).into_iter().map(|[a, _, n]| [a, 3, n]).collect());

row! { pow_128: [u128; 3] = operands(128, 1, 3_000);
    ours => |&[a, exponent, n]| static_prime::pow_mod_u128(a, exponent, n),
    gmp => |&[a, exponent, n]| native::gmp_power(&limbs(a), &limbs(exponent), &limbs(n)),
    modular => |&[a, exponent, n]| a.powm(exponent, &n),
}

macro_rules! product_row {
    ($row:ident: $int:ty, $ours:ident, $bits:expr) => {
        row! { $row: [$int; 3] = operands($bits, 1, 100_000);
            ours => |&[a, b, n]| static_prime::$ours(a, b, n),
            modular => |&[a, b, n]| a.mulm(b, &n),
        }
    };
}

product_row!(mul_30: u32, mul_mod_u32, 30);
product_row!(mul_64: u64, mul_mod_u64, 64);
product_row!(mul_128: u128, mul_mod_u128, 128);

/// A row for the roots of random squares. Ours tests the modulus, so the peer does too.
macro_rules! square_root_row {
    ($row:ident: $int:ty, $ours:ident, $primes:expr $(, $exponent:expr)?) => {
        row! { $row: [$int; 2] = $primes.into_iter().zip(numbers::<u64>(64, 10_000)).map(|(p, x): (u64, u64)| {
                let exponent = [$($exponent,)? 2u64][0];
                [x.powm(exponent, &p) as $int, p as $int]
            }).collect();
            ours => |&[a, p]| static_prime::$ours(a, p),
            flint => |&[a, p]| native::flint_is_prime(p.into()).then(|| native::flint_square_root(a.into(), p.into())),
        }
    };
}

square_root_row!(sqrt_8: u32, sqrt_mod_u32, primes(8, 10_000));
square_root_row!(sqrt_16: u32, sqrt_mod_u32, primes(16, 10_000));
square_root_row!(sqrt_30: u32, sqrt_mod_u32, primes(30, 10_000));
square_root_row!(sqrt_30_any_residue: u32, sqrt_mod_u32, primes(30, 10_000), 1);
square_root_row!(sqrt_ntt_prime: u32, sqrt_mod_u32, [998_244_353; 10_000]);
square_root_row!(sqrt_64: u64, sqrt_mod_u64, primes(64, 10_000));
square_root_row!(sqrt_64_any_residue: u64, sqrt_mod_u64, primes(64, 10_000), 1);
square_root_row!(sqrt_goldilocks: u64, sqrt_mod_u64, [0xffff_ffff_0000_0001; 2_000]);

macro_rules! inverse_row {
    ($row:ident: $int:ty, $ours:ident, $bits:expr) => {
        row! { $row: [$int; 3] = operands($bits, 1, 50_000);
            ours => |&[a, _, n]| static_prime::$ours(a, n),
            flint => |&[a, _, n]| native::flint_inverse(a.into(), n.into()),
            modular => |&[a, _, n]| a.invm(&n),
        }
    };
}

inverse_row!(inverse_30: u32, inverse_mod_u32, 30);
inverse_row!(inverse_64: u64, inverse_mod_u64, 64);

row! { inverse_128: [u128; 3] = operands(128, 1, 10_000);
    ours => |&[a, _, n]| static_prime::inverse_mod_u128(a, n),
    gmp => |&[a, _, n]| native::gmp_inverse(&limbs(a), &limbs(n)),
    modular => |&[a, _, n]| a.invm(&n),
}

macro_rules! jacobi_row {
    ($row:ident: $bits:expr) => {
        row! { $row: [u64; 3] = operands($bits, 1, 100_000);
            ours => |&[a, _, n]| static_prime::jacobi_u64(a, n),
            flint => |&[a, _, n]| native::flint_jacobi(a, n),
            gmp => |&[a, _, n]| native::gmp_jacobi(&[a], &[n]),
        }
    };
}

jacobi_row!(jacobi_16: 16);
jacobi_row!(jacobi_64: 64);

row! { jacobi_128: [u128; 3] = operands(128, 1, 20_000);
    ours => |&[a, _, n]| static_prime::jacobi_u128(a, n),
    gmp => |&[a, _, n]| native::gmp_jacobi(&limbs(a), &limbs(n)),
}

macro_rules! wide_jacobi_row {
    ($row:ident: $limbs:expr) => {
        row! { $row: [[u64; $limbs]; 2] =
            batch(1_000, |rng| rng.random(), |[_, n]: &[[u64; $limbs]; 2]| n[0] % 2 == 1);
            ours => |[a, n]| static_prime::jacobi_limbs(a, n),
            gmp => |[a, n]| native::gmp_jacobi(a, n),
        }
    };
}

wide_jacobi_row!(jacobi_256: 4);
wide_jacobi_row!(jacobi_1024: 16);

// Ours tests the modulus, so the peer does too.
row! { legendre_64: u64 = primes(64, 20_000);
    ours => |&p| static_prime::legendre_u64(p.reverse_bits() % p, p),
    flint => |&p| native::flint_is_prime(p).then(|| native::flint_jacobi(p.reverse_bits() % p, p)),
}

macro_rules! root_row {
    ($row:ident: $int:ty, $ours:ident, $batch:expr) => {
        row! { $row: $int = $batch;
            ours => |&p| static_prime::$ours(p),
            flint => |&p| native::flint_primitive_root(p.into()),
        }
    };
}

root_row!(primitive_root_16: u32, primitive_root_u32, primes(16, 10_000));
root_row!(primitive_root_30: u32, primitive_root_u32, primes(30, 10_000));
root_row!(primitive_root_64: u64, primitive_root_u64, primes(64, 2_000));

row! { root_of_unity_30: u32 =
    narrowed(batch(3_000, |rng| with_bits(20, rng) << 10 | 1, |&n| machine_prime::is_prime_128(n)));
    ours => |&p| static_prime::root_of_unity_u32(p, 1 << 10),
    flint => |&p| native::flint_power(native::flint_primitive_root(p.into()), (p >> 10).into(), p.into()),
}

row! { parse_256: (String, CString) = naturals(4, 10_000)
        .iter()
        .map(|n| (n.to_string(), CString::new(n.to_string()).unwrap()))
        .collect();
    ours => |(text, _)| text.parse::<Natural>().map(|n| n.bits()),
    gmp => |(_, text)| native::gmp_parse(text),
    bigint => |(text, _)| text.parse::<num_bigint::BigUint>(),
}

row! { print_256: Natural = naturals(4, 3_000);
    ours => Natural::to_string,
    gmp => |n| native::gmp_print(n.as_le_limbs()),
}
