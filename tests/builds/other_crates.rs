//! The errors for other crates' generators and big integers, and for other crates' names of our
//! functions. What each error suggests is pasted, built and run.
#![cfg(feature = "rand_core")]

use crate::support::scratch::Scratch;

/// Runs these statements with cargo. The error holds the compiler's messages.
fn run(scratch: &Scratch, statements: &str) -> Result<(), String> {
    let source = format!("#![allow(unused)]\nuse static_prime::*;\nfn main() {{\n{statements}\n}}");
    scratch.write("src/main.rs", source);
    scratch.cargo(&["run", "--offline"])
}

/// The code in backticks that follows these words in an error.
#[track_caller]
fn code_after<'a>(error: &'a str, words: &str) -> &'a str {
    let after = error.split_once(&format!("{words} `")).unwrap_or_else(|| panic!("{error}")).1;
    after.split('`').next().unwrap()
}

#[test]
fn an_older_generator_gets_advice_that_works() {
    let calls = [
        "assert!(miller_rabin(97u32, 20, RNG).is_probably_prime());",
        "assert!(!solovay_strassen(1729u32, 64, RNG).is_probably_prime());",
        "assert!([5, 7].contains(&random_prime::<u32>(3, RNG).unwrap()));",
        "assert_eq!(random_safe_prime::<u64>(4, RNG), Ok(11));",
    ];
    let setup = "let mut rng: rand::rngs::SmallRng = rand::SeedableRng::seed_from_u64(1);";
    for version in ["0.8", "0.9"] {
        let scratch = Scratch::new(&format!("rand_{}", version.replace('.', "_")));
        scratch.depend_on(&format!(
            "rand = {{ version = '{version}', default-features = false, features = ['small_rng'] }}"
        ));
        // rustc reports a missing trait only once, so each call gets a build of its own.
        let pasted = calls.map(|call| {
            let wrong = format!("{setup} {}", call.replace("RNG", "&mut rng"));
            let error = run(&scratch, &wrong).unwrap_err();
            assert!(error.contains("is not an `Rng` of rand 0.10"), "{error}");
            assert!(error.contains("due to 1 previous error"), "{error}");
            let call = call.replace("RNG", code_after(&error, "and pass"));
            format!("{{ {} {call} }}", code_after(&error, "add"))
        });
        assert_eq!(run(&scratch, &format!("{setup} {}", pasted.concat())), Ok(()));
    }
}

#[test]
fn a_generator_that_can_fail_gets_advice_that_works() {
    let scratch = Scratch::new("system_generator");
    scratch
        .depend_on("rand = { version = '0.10', default-features = false, features = ['sys_rng'] }");
    let program = |argument: &str| {
        format!(
            "let mut rng = rand::rngs::SysRng;
            assert!(miller_rabin(97u32, 20, {argument}).is_probably_prime());"
        )
    };
    let error = run(&scratch, &program("&mut rng")).unwrap_err();
    assert_eq!(run(&scratch, &program(code_after(&error, "`SysRng`, pass"))), Ok(()));
}

#[test]
fn a_big_integer_gets_advice_that_works() {
    let scratch = Scratch::new("big_integers");
    scratch.depend_on("num-bigint = { version = '0.5', default-features = false }");
    // 2^521 - 1 is prime, and 2^523 - 1 is not (OEIS A000043).
    let program = |test: &str| {
        format!(
            "let mut state = 1u64;
            let rng = &mut RngFn(|| {{ state = state.wrapping_mul(6364136223846793005) ^ 1; state }});
            for (exponent, expected) in [(521u32, true), (523, false)] {{
                let n = (num_bigint::BigUint::from(1u8) << exponent) - 1u8;
                assert_eq!({test}, expected);
            }}"
        )
    };
    let randomized = |n| program(&format!("miller_rabin({n}, 4, rng).is_probably_prime()"));
    let errors =
        [randomized("&n"), program("is_prime(&n)")].map(|it| run(&scratch, &it).unwrap_err());
    let pasted = [
        randomized(code_after(&errors[0], "num-bigint, pass")),
        program(code_after(&errors[1], "num-bigint, write")),
    ];
    assert_eq!(run(&scratch, &pasted.concat()), Ok(()));
    let recipe = "Big integers at run time";
    assert!(errors.iter().all(|error| error.contains(recipe)), "{errors:?}");
    assert!(include_str!("../../docs/recipes.md").contains(&format!("## {recipe}")));
}

#[rustversion::attr(before(1.95), ignore = "older compilers suggest no item by its alias")]
#[test]
fn a_first_guess_at_a_name_leads_to_the_function() {
    let guesses = [
        ("factorize", "factorize_u64"),
        ("next_prime", "next_prime_u64"),
        ("prev_prime", "prev_prime_u64"),
        ("nth_prime", "primes_in"),
        ("prime_pi", "primes_in"),
        ("powm", "pow_mod_u64"),
        ("sqrt_mod", "sqrt_mod_u64"),
    ];
    for prefix in ["", "static_prime::"] {
        let calls = guesses.map(|(guess, _)| format!("const _: () = {{ {prefix}{guess}(7); }};"));
        for (error, (_, real)) in Scratch::new("guesses").errors_by_line(&calls).iter().zip(guesses)
        {
            assert!(error.contains(real), "{error}");
        }
    }
}
