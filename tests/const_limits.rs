//! At the limits of const evaluation, a build succeeds or gives our error, and never trips
//! `long_running_const_eval`. Each case takes the compiler several seconds.

mod support;

use num_bigint::BigUint;
use support::scratch::Scratch;

/// The safe prime of RFC 2409's second group.
const SAFE: &str = "\
    FFFFFFFFFFFFFFFFC90FDAA22168C234C4C6628B80DC1CD129024E088A67CC74\
    020BBEA63B139B22514A08798E3404DDEF9519B3CD3A431B302B0A6DF25F1437\
    4FE1356D6D51C245E485B576625E7EC6F44C42E9A637ED6B0BFF5CB6F406B7ED\
    EE386BFB5A899FA5AE9F24117C4B1FE649286651ECE65381FFFFFFFFFFFFFFFF";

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
    // The largest safe prime of 768 bits (PARI/GP).
    let safe = (power_of_two(768) - 468857u32).to_u64_digits();
    let is_safe =
        format!("matches!(Natural::from_le_limbs(&{safe:?}), Ok(n) if n.is_safe_prime())");
    assert_eq!(scratch.build_items(&format!("const _: () = assert!({is_safe});")), Ok(()));
    let longest_text =
        format!("const P: &str = \"{SAFE:0>32768}\"; assert_prime!(hex = P, safe, bits = 1024);");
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
    scratch.refuses(&backwards, "the opposite order is it a probable prime");
}

#[test]
fn generators_are_checked_or_refused_with_a_fix() {
    let scratch = Scratch::new("generators");
    let safe = format!("const P: &str = \"{SAFE}\"; assert_prime!(hex = P, safe, generator = 5);");
    assert_eq!(scratch.build_items(&safe), Ok(()));
    // 154! + 1 is prime, and its p-1 has 36 primes.
    let smooth = (1..=154u32).map(BigUint::from).product::<BigUint>() + 1u8;
    assert_eq!(scratch.build_items(&named(&smooth, "generator = 163")), Ok(()));
    // p-1 is twice the product of two 31-bit primes, and the least generator is far off.
    let word = "const P: u64 = 8588965464781034759; assert_prime!(P, generator = 2);";
    scratch.refuses(word, "the least generator is 67");
}

/// The largest prime below 2^16384 (OEIS A013603). The macro takes a minute to test it.
#[test]
fn named_values_are_checked_at_the_largest_size() {
    let p = power_of_two(16384) - 13797u32;
    let constant = |name, n: BigUint| format!("const {name}: &[u64] = &{:?};", n.to_u64_digits());
    let r = power_of_two(16384) % &p;
    // p = 3 mod 4, so -1 is a non-residue and the root of unity.
    let constants = [constant("R3", r.pow(3)), constant("MINUS_ONE", &p - &r)].concat();
    let options = format!(
        "equals = \"{p:#x}\", r3 = R3, montgomery, non_residue = MINUS_ONE, root_of_unity = \
         MINUS_ONE"
    );
    assert_eq!(Scratch::new("largest").build_items(&(constants + &named(&p, &options))), Ok(()));
}

#[test]
fn a_named_value_that_takes_too_many_steps_is_shown_as_a_literal() {
    let (scratch, p) = (Scratch::new("dear"), power_of_two(2203) - 1u8);
    let value = "3".repeat(30);
    let call = |options| named(&p, &format!("equals = \"2^2203 - 1\", non_residue = {options}"));
    let constant = format!("const G: u128 = {value};");
    scratch
        .refuses(&(constant + &call("G")), &format!("as a literal: `non_residue = \"{value}\"`"));
    scratch.refuses(&call("3, montgomery"), "`radix_bits = 2240`");
}

#[test]
fn long_lists_end_with_our_own_message() {
    let scratch = Scratch::new("lists");
    for (int, p, options) in [
        ("u8", 3, ""),
        ("u64", 0xffff_ffff_0000_0001, "generator = 7"),
        ("u64", 2 * 3u128.pow(30) + 1, "generator = 3, factors = [2, 3]"),
        ("u64", 0xffff_ffff_0000_0001, "root_of_unity = 1753635133440165772"),
        ("u128", 3317044064679887385961813, ""),
        ("u128", u128::MAX - 158, ""),
    ] {
        let len = if options.is_empty() { 20_000 } else { 1200 };
        let items = format!(
            "const ALL: [{int}; {len}] = [{p}; {len}]; assert_prime!(each = ALL, {options});"
        );
        scratch.refuses(&items, "const evaluation cannot afford the list beyond here");
    }
}

/// Finding the order of a root takes a product for each two in p-1.
#[test]
fn long_chains_of_products_end_with_our_own_message() {
    let scratch = Scratch::new("chains");
    for (k, twos, words) in [
        (3u8, 276, "is not a root of unity"),
        (3, 534, "is not a root of unity"),
        (13, 1000, "is not a root of unity"),
        (3, 2208, "as a literal: `root_of_unity = 6`"),
    ] {
        let p = power_of_two(twos) * k + 1u8;
        let call = named(&p, &format!("equals = {p}, root_of_unity = W"));
        scratch.refuses(&format!("const W: u8 = 6; {call}"), words);
    }
    // 10 is the least generator.
    let p = power_of_two(66) * 3u8 + 1u8;
    let list = format!(
        "const ALL: [u128; 100] = [{p}; 100]; assert_prime!(each = ALL, root_of_unity = 1000);"
    );
    scratch.refuses(&list, "const evaluation cannot afford the list beyond here");
}

/// The powers of 7 modulo `p`, times R, as named limbs, with this loop over them.
fn table(p: &BigUint, len: usize, equations: &str) -> String {
    let limbs = p.to_u64_digits().len();
    let array = |n: BigUint| match limbs {
        1 => n.to_string(),
        _ => format!("{:?}", support::limbs::<4>(&n)),
    };
    let powers =
        std::iter::successors(Some(power_of_two(64 * limbs as u32) % p), |n| Some(n * 7u8 % p));
    let entries: Vec<_> = powers.take(len).map(array).collect();
    let (kind, keyword) = if limbs == 1 { ("u64", "") } else { ("[u64; 4]", "le_limbs =") };
    format!(
        "const P: {kind} = {}; const T: [{kind}; {len}] = [{}];
        assert_prime!({keyword} P, montgomery, in_field = [{equations}]);",
        array(p.clone()),
        entries.join(", ")
    )
}

#[test]
fn tables_build_or_say_how_to_split_their_range() {
    let scratch = Scratch::new("tables");
    let (word, wide) = (BigUint::from(0xffff_ffff_0000_0001u64), power_of_two(255) - 19u8);
    let words = "for i in 0..1024 { T[i] == T[1].pow(i), T[i] == 1 / 7.pow(p - 1 - i) }";
    assert_eq!(scratch.build_items(&table(&word, 1024, words)), Ok(()));
    assert_eq!(
        scratch.build_items(&table(
            &wide,
            64,
            "for i in 0..64 { T[i] == 1 / T[1].pow(p - 1 - i) }"
        )),
        Ok(())
    );
    for (p, len, equation) in [
        (&word, 4096, "T[i] == 7.pow(i)"),
        (&word, 4096, "T[i] + T[i / 2] * T[i % 2] != -T[i / 3] / (i + 1)"),
        (&word, 4096, "2.pow((3.pow(i % 200) << 300) / p | i) != 0"),
        (&wide, 4096, "T[i] != 0"),
        (&wide, 1000, "T[i] == T[1].pow(i)"),
    ] {
        let over = |range: &str| table(p, len, &format!("for i in {range} {{ {equation} }}"));
        let messages = scratch.build_items(&over(&format!("0..{len}"))).unwrap_err();
        assert!(!messages.contains("taking a long time"), "{messages}");
        let first =
            messages.split_once("starting with `").expect(&messages).1.split('`').next().unwrap();
        let part: usize = first[3..].parse().unwrap();
        for range in [first.into(), format!("{}..{len}", len - part)] {
            assert_eq!(scratch.build_items(&over(&range)), Ok(()));
        }
    }
}

/// Each operator is charged at least the steps that it takes, on words and on the widest numbers.
#[test]
fn every_operator_ends_a_loop_with_our_own_message() {
    let (scratch, huge) = (Scratch::new("operators"), "(1 << 8000)");
    let integers = ["+ 1", "* 1", "/ 1", "<< 0", ">> 0", "| 1"].map(|step| (step, "in_integers"));
    let field = ["+ 1", "- 1", "* 1", "/ 1"].map(|step| (step, "in_field"));
    let mut cases = Vec::new();
    for (step, domain) in integers.into_iter().chain(field) {
        let wide = if domain == "in_field" { ("2^255 - 19", "(X - 90)") } else { ("17", huge) };
        for (p, start) in [("2^61 - 1", "(X + 90)"), wide] {
            let formula = format!("{start}{}", format!(" {step}").repeat(40));
            cases.push(format!(
                "assert_prime!(\"{p}\", {domain} = [for i in 0..4096 {{ {formula} != X * 0 }}]);"
            ));
        }
    }
    for powers in ["X.pow(3).pow(3).pow(3)", "X.pow(5000)"] {
        cases.push(format!(
            "assert_prime!(17, in_integers = [for i in 0..4096 {{ {powers} != 0 }}]);"
        ));
    }
    let untyped = "{ (1 << i % 9) + (3 << i % 7) * 5 }";
    cases
        .push(format!("assert_prime!(17, in_integers = [for i in 0..4096 {{ {untyped} != 0 }}]);"));
    let items: Vec<_> =
        cases.iter().map(|case| format!("const _: () = {{ const X: u8 = 3; {case} }};")).collect();
    for (case, error) in cases.iter().zip(scratch.errors_by_line(&items)) {
        assert!(error.contains("split the range"), "{case}\n{error}");
    }
}

#[test]
fn the_longest_and_deepest_equations_build() {
    let scratch = Scratch::new("longest");
    let call = |equations: String| {
        format!("const X: u8 = 1; assert_prime!(17, in_field = [{equations}]);")
    };
    assert_eq!(scratch.build_items(&call("X == 1,".repeat(100))), Ok(()));
    scratch.refuses(&call("X == 1,".repeat(101)), "at most 100");
    let horner = |levels| format!("{}X{} != 0", "1 + X * (".repeat(levels), ")".repeat(levels));
    assert_eq!(scratch.build_items(&call(horner(49))), Ok(()));
    scratch.refuses(&call(horner(51)), "over 100 operators wait");
    let nested_first = format!("{}X{} != 0", "(".repeat(51), ") * X + 1".repeat(51));
    assert_eq!(scratch.build_items(&call(nested_first.replace("!= 0", "== 52"))), Ok(()));
    assert_eq!(scratch.build_items(&call(format!("{}X == 4", "X + ".repeat(1023)))), Ok(()));
}

/// The guard of a shift inside a Rust expression takes no steps, and a value beside `each` is
/// computed once.
#[test]
fn shifts_in_values_cost_a_loop_nothing() {
    let items = "const K: u32 = 4; const Z: [u32; 4096] = [3; 4096];
        assert_prime!(17, in_field = [for i in 0..4090 { Z[i] == Z[i % (1 << K)] }]);
        assert_prime!(each = Z.split_at(1800).0, one_mod = (1 << K) + (1 << K) - (15 << K - 3));";
    let scratch = Scratch::new("shifts");
    assert_eq!(scratch.build_items(items), Ok(()));
    scratch.refuses(&items.replace("0..4090", "0..4096"), "the steps for one loop end here");
}

/// Each operation of an extension is charged its steps, on words and on wide coefficients.
#[test]
fn extensions_and_polynomials_end_with_our_own_message() {
    let word = "19, extension = [u.pow(2) == -X, v.pow(3) == 1 + u, w.pow(2) == v]";
    let flat = "2, extension = [w.pow(12) == w.pow(3) + X]";
    let wide = "\"2^607 - 1\", extension = [w.pow(2) == -X]";
    let mut cases = Vec::new();
    for field in [word, flat, wide] {
        for formula in
            ["w + X + w + w", "-(w + X)", "(w + X).pow(99)", "(coefficients = L, at = w + 1)"]
        {
            cases.push(format!("{field}, in_field = [for i in 0..4096 {{ {formula} != 0 }}]"));
        }
    }
    cases.push(format!("{wide}, in_field = [(w + 2).pow(p / 3) == X]"));
    cases.push("\"2^607 - 1\", extension = [w.pow(12) == w + X]".into());
    cases.push(format!("{word}, generator = w + 3"));
    for domain in ["in_field", "in_integers"] {
        cases.push(format!(
            "19, {domain} = [for i in 0..4096 {{ (coefficients = L, at = 1) != 0 }}]"
        ));
    }
    cases.push("19, in_field = [(coefficients = [1u8; 1025], at = 1) != 0]".into());
    let item = |call: &String| {
        format!(
            "const _: () = {{ const X: u8 = 1; const L: [u8; 41] = [1; 41]; \
             assert_prime!({call}); }};"
        )
    };
    let items: Vec<_> = cases.iter().map(item).collect();
    for (case, error) in cases.iter().zip(Scratch::new("towers").errors_by_line(&items)) {
        assert!(error.contains("`runtime_assert_prime!`"), "{case}\n{error}");
    }
    let deepest = format!(
        "{}w{} != 0",
        "X + w * (".repeat(39),
        " * w.pow(11))".to_string() + &")".repeat(38)
    );
    let nested = format!("{}w{} != 0", "(coefficients = [X, ".repeat(19), "], at = 1)".repeat(19));
    let deep =
        [deepest, nested].map(|formula| (item(&format!("{word}, in_field = [{formula}]")), true));
    Scratch::new("deep_towers").builds_only(&deep);
}
