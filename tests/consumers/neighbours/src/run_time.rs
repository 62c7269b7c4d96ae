//! Constants that no `const` can reach, through the crates' ordinary methods.

use ff::PrimeField;
use group::Group;
use p3_field::{Field, PrimeField32, TwoAdicField};
use p3_koala_bear::KoalaBear;
use static_prime::runtime_assert_prime;

#[test]
fn each_two_adic_generator_of_koala_bear_is_its_power() {
    let (g, twos) = (KoalaBear::GENERATOR, KoalaBear::TWO_ADICITY);
    runtime_assert_prime!(
        KoalaBear::ORDER_U32,
        two_adicity = twos,
        read = |x| x.as_canonical_u32(),
        generator = g,
        in_field = [for i in 0..=twos {
            KoalaBear::two_adic_generator(i) == g.pow((p - 1) >> i)
        }],
    );
}

fn check_on_jubjub(u: jubjub::Fq, v: jubjub::Fq) {
    runtime_assert_prime!(
        hex = jubjub::Fq::MODULUS,
        read = |x| (le_bytes = x.to_bytes()),
        in_field = [v.pow(2) - u.pow(2) == 1 - 10240 / 10241 * (u * v).pow(2)],
    );
}

#[test]
fn the_generator_of_jubjub_is_on_its_curve() {
    let point = jubjub::AffinePoint::from(jubjub::ExtendedPoint::generator());
    check_on_jubjub(point.get_u(), point.get_v());
    assert!(std::panic::catch_unwind(|| check_on_jubjub(point.get_v(), point.get_u())).is_err());
}

#[test]
fn a_modulus_in_ethnum_is_read_through_its_bytes() {
    let check = |p: ethnum::U256| runtime_assert_prime!(le_bytes = p.to_le_bytes(), bits = 256);
    let p = ethnum::U256::MAX - (1 << 32) - 976;
    check(p);
    assert!(std::panic::catch_unwind(|| check(p - 2)).is_err());
}
