//! At the limits of const evaluation, a build succeeds or gives our error, and never trips
//! `long_running_const_eval`. Each case takes the compiler several seconds.

mod support;

use num_bigint::BigUint;
use support::scratch::Scratch;

/// The safe prime of RFC 2409's second group.
const SAFE: &str = "FFFFFFFFFFFFFFFFC90FDAA22168C234C4C6628B80DC1CD129024E088A67CC74020BBEA63B139B22\
    514A08798E3404DDEF9519B3CD3A431B302B0A6DF25F14374FE1356D6D51C245E485B576625E7EC6F44C42E9A637ED6B\
    0BFF5CB6F406B7EDEE386BFB5A899FA5AE9F24117C4B1FE649286651ECE65381FFFFFFFFFFFFFFFF";

fn power_of_two(exponent: u32) -> BigUint {
    BigUint::from(1u8) << exponent
}

fn named(n: &BigUint, options: &str) -> String {
    format!("const P: &[u64] = &{:?}; assert_prime!(le_limbs = P, {options});", n.to_u64_digits())
}

#[test]
fn the_widest_primes_build() {
    let scratch = Scratch::new("widest");
    // Nearly all its bits are set, which costs a doubling each.
    let dense = (power_of_two(1024) - 105u8).to_u64_digits();
    assert_eq!(
        scratch.build_items(&format!("const _: () = assert!(is_prime_limbs(&{dense:?}));")),
        Ok(())
    );
    let longest_text =
        format!("const P: &str = \"{SAFE:0>4096}\"; assert_prime!(hex = P, safe, bits = 1024);");
    assert_eq!(scratch.build_items(&longest_text), Ok(()));
    let proth = power_of_two(1000) * 13u8 + 1u8;
    assert_eq!(scratch.build_items(&named(&proth, "two_adicity = 1000")), Ok(()));
}

#[test]
fn the_widest_failures_are_explained() {
    let scratch = Scratch::new("failures");
    // Both pass base 2, and so get as far as the Lucas test.
    scratch.refuses(&named(&(power_of_two(1021) - 1u8), "safe"), "is not prime: ");
    scratch.refuses(
        &named(&(power_of_two(1009) - 1u8), ""),
        "is not prime: base 3 is a Miller-Rabin witness",
    );
    let backwards = format!(
        "const P: &[u64] = &{:?}; assert_prime!(be_limbs = P);",
        (power_of_two(1024) - 105u8).to_u64_digits()
    );
    scratch.refuses(&backwards, "in the opposite order it is a probable prime");
}

#[test]
fn generators_are_checked_or_refused_with_the_way_out() {
    let scratch = Scratch::new("generators");
    let safe = format!("const P: &str = \"{SAFE}\"; assert_prime!(hex = P, safe, generator = 5);");
    scratch.refuses(&safe, "const evaluation cannot afford this option at this size");
    // 154! + 1 is prime. Its p-1 has more primes than there are steps for.
    let smooth = (1..=154u32).map(BigUint::from).product::<BigUint>() + 1u8;
    scratch.refuses(&named(&smooth, "generator = 163"), "move it to a `prime!` around the literal");
    // p-1 is twice the product of two 31-bit primes, and the least generator is far off.
    let word = "const P: u64 = 8588965464781034759; assert_prime!(P, generator = 2);";
    scratch.refuses(word, "the least generator is 67");
}
