//! Where a call must stand for the compiler to evaluate it.

use crate::support::scratch::Scratch;

#[test]
fn calls_in_function_bodies_fail_the_build() {
    let scratch = Scratch::new("bodies");
    scratch.refuses("fn f() { let _: u16 = prime!(65537); }", "65537 does not fit in `u16`");
    scratch
        .refuses("const C: u8 = 15; fn f() -> u8 { prime!(C) }", "15 is not prime: 3 divides it");
    let generic = "fn f<const M: u64>() -> u64 { prime!(M) } fn main() { f::<21>(); }";
    let messages = scratch.build(&format!("use static_prime::prime; {generic}")).unwrap_err();
    assert!(messages.contains("21 is not prime: 3 divides it"), "{messages}");
}

/// The guarantees page names these gaps. If the compiler closes them, it can promise more.
#[test]
fn unused_aliases_and_defaults_are_not_checked() {
    let items = "const C: u64 = 15; struct Zn<const M: u64>; type Unused = Zn<{ prime!(C) }>;
        trait Field { const P: u64 = prime!(C); }";
    let scratch = Scratch::new("unused");
    assert_eq!(scratch.build_items(items), Ok(()));
    scratch.refuses(&format!("{items} const USED: Unused = Zn;"), "15 is not prime");
}
