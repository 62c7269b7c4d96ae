//! Every error that suggests a value or a fix: what it says is pasted, and must build.

use crate::support::scratch::Scratch;

const CONSTANTS: &str = "
    const K: u32 = 30; const BEAR: u32 = 0x78000001; const GOLD: u64 = 0xffff_ffff_0000_0001;
    const M127: u128 = u128::MAX >> 1; const POLY: [u64; 3] = [u64::MAX - 4, u64::MAX, 3];
    const HARD: u128 = 10141204801828796328728621864579; const KYBER: i16 = 3329;
    const NARROW: [u64; 2] = [0xf_ffff_ffff_ffff, 0x1ff]; const HALVES: [u32; 2] = [1, u32::MAX];
    const WIDE: [u64; 20] = { let mut it = [u64::MAX; 20]; it[19] >>= 1; it };
    struct Wrapper<T>(T);
    macro_rules! proth { ($k:expr, $n:expr) => { ($k << $n) + 1 }; }";

/// The failing call, with `«` and `»` around the part to replace; the words of the error that lead
/// up to the suggestion; and the replacement, in which `$` is what follows them, up to a backtick
/// or the end of the line.
type Case = (&'static str, &'static str, &'static str);

const CASES: &[Case] = &[
    // Values
    ("assert_prime!(BEAR, generator = «2»);", "the least generator is ", "$"),
    ("assert_prime!(BEAR, montgomery, generator = «0»);", "converts it, that is ", "$"),
    ("assert_prime!(le_limbs = POLY, non_residue = «[4]»);", "the least non-residue is ", "$"),
    ("assert_prime!(97, root_of_unity = «5», root_order = 12);", "one root of that order is ", "$"),
    (
        "const W: u32 = «0x1a427a42»; assert_prime!(0x78000001u32, generator = 31, root_of_unity \
         = W, in_field = [W == 0x1a427a41]);",
        "the generator's power of that order is ",
        "$",
    ),
    (
        "assert_prime!(BEAR, non_residue = 31, root_order = 15, root_of_unity = «2»);",
        "the non-residue's power of that order is ",
        "$",
    ),
    (
        "const W: [u64; 3] = «[5; 3]»; assert_prime!(le_limbs = POLY, montgomery, root_of_unity = \
         W);",
        "converts it, that is ",
        "$",
    ),
    (
        "const W: i16 = «5»; assert_prime!(KYBER, root_of_unity = W);",
        "one root of that order is ",
        "$",
    ),
    ("const R2: [u64; 3] = «[1; 3]»; assert_prime!(le_limbs = POLY, r2 = R2);", " that is ", "$"),
    (
        "const R2: &str = «\"01\"»; assert_prime!(le_limbs = POLY, r2 = (hex = R2));",
        " that is ",
        "$",
    ),
    ("assert_prime!(\"2^130 - 5\", r3 = «\"0x5\"»);", " that is ", "$"),
    ("const INV: i16 = «1»; assert_prime!(13i16, inv = INV);", " that is ", "$"),
    (
        "const H: [u64; 3] = «[0; 3]»; assert_prime!(le_limbs = POLY, montgomery, in_field = [H \
         == 1 / 2]);",
        "converts it, that is ",
        "$",
    ),
    (
        "const H: i16 = «5000»; assert_prime!(KYBER, in_field = [H == 1671]);",
        "the right value is ",
        "$",
    ),
    (
        "const E: &str = «\"1\"»; assert_prime!(M127, in_integers = [(dec = E) == (p + 1) / 4]);",
        "the right value is ",
        "$",
    ),
    (
        "const E: i8 = «1»; assert_prime!(17, in_integers = [E == 3 - p]);",
        "the right value is ",
        "$",
    ),
    ("assert_prime!(«2932021007403»);", "(-16) and ", "2932021007411"),
    (
        "const MU: u32 = «1»; assert_prime!(BEAR, inv = MU.wrapping_neg(), in_integers = [MU == \
         0x88000001]);",
        "+1/p, which is ",
        "$",
    ),
    (
        "const MU: u64 = «1»; assert_prime!(le_limbs = NARROW, limb_bits = 52, inv = -(MU as \
         i128));",
        "+1/p, which is ",
        "$",
    ),
    // Settings and forms
    (
        "assert_prime!(BEAR, «montgomery,» root_order = 256, root_of_unity = 1732600167);",
        "in a call without `",
        "",
    ),
    (
        "const H: &str = \"1e\"; assert_prime!(BEAR, montgomery, in_field = [«(hex = H)» == 30]);",
        "then write `",
        "$",
    ),
    ("assert_prime!(\"15« »2^27 + 1\");", "for a product write `", "$"),
    ("assert_prime!(GOLD, generator = 0x6_ffff_fff9«»);", "add `", ", $"),
    ("assert_prime!(«le_bytes =» [0x0d, 0x01], bits = 12);", "then write `", "$"),
    ("assert_prime!(«be_limbs =» POLY, equals = \"2^130 - 5\");", "then write `", "$"),
    (
        "assert_prime!(le_limbs = NARROW, limb_bits = 52, r2 = «[0, 0x2000000]»);",
        "then write it as `",
        "$[0, 0x2000000]",
    ),
    (
        "assert_prime!(le_limbs = NARROW, limb_bits = 52, r = «(be_limbs = [0x800_0000_0000, \
         0])»);",
        "then write it as `",
        "$[0x800_0000_0000, 0]",
    ),
    (
        "assert_prime!(le_limbs = HALVES, r = «[0, 0xffffffff]»);",
        "then write it as `",
        "$[0, 0xffffffff]",
    ),
    ("assert_prime!(le_limbs = [«15», 1]);", "the suffix `", "15$"),
    ("assert_prime!(BEAR, one_mod = «27»);", "write `", "$"),
    ("assert_prime!(BEAR, one_mod = «1 << 28»);", "divides p-1 is `", "$"),
    ("assert_prime!(13, generator = «[2]»);", "as in `", "(le_limbs = [2])"),
    ("const ARRAY: [u64; 1] = [2]; assert_prime!(13, generator = «ARRAY»);", "as in `", "$"),
    (
        "const ARRAY: [u8; 1] = [2]; assert_prime!(le_limbs = POLY, non_residue = «ARRAY»);",
        "as in `",
        "$",
    ),
    ("const TEXT: &str = \"2\"; assert_prime!(13, generator = «TEXT»);", "as in `", "$"),
    ("assert_prime!(13, generator = («each =» \"2\"));", "in parentheses after `", "$"),
    ("assert_prime!(«»[53, 97]);", "put `", "$"),
    // What the macro can do and const evaluation cannot
    ("assert_prime!(le_limbs = WIDE«»);", "if you add `", ", $"),
    ("assert_prime!(each = [«(1 << (K + 1249)) - 1»]);", "with this element as `", "$"),
    ("assert_prime!(HARD, generator = 2«»);", "if you add `", ", $"),
    (
        "const ALL: [u128; 1] = [HARD]; assert_prime!(each = «ALL», generator = 2);",
        "with this element as `",
        "[$]",
    ),
    (
        "assert_prime!(HARD, generator = 2«»);",
        "list the primes of p-1 in `",
        ", factors = [2, 1125899906842679, 4503599627371591]",
    ),
    ("assert_prime!(HARD, «generator» = 2);", "all you need, write `", "$"),
    // The attribute. `#[test]` removes the item, whose attributes no derive is there to accept.
    (
        "#[field(«generator»)] #[test] #[modulus = \"2^254 + \
         45560315531419706090280762371685220353\"] #[generator = \"5\"] fn f() {}",
        "remove `generator`",
        "",
    ),
    (
        "#[field] #[test] #[modulus = \"17\"] #[generator = «\"4\"»] fn f() {}",
        "the least non-residue is ",
        "$",
    ),
    (
        "#[field(montgomery, root_of_unity = «4»)] #[test] #[modulus = \"17\"] #[generator = \
         \"3\"] fn f() {}",
        "converts it, that is ",
        "$",
    ),
    (
        "#[field] #[test] #[modulus = \"37\"] #[generator = \"2\"] #[small_subgroup_base = \"3\"] \
         #[«small_subgroup_power = \"3\"»] fn f() {}",
        "is that of `",
        "$",
    ),
    (
        "#[field] #[test] #[modulus = \"37\"] #[generator = \"«8»\"] #[small_subgroup_base = \
         \"3\"] #[small_subgroup_power = \"2\"] fn f() {}",
        "such a root is ",
        "$",
    ),
    (
        "#[field] #[test] #[modulus = \"2013265921\"] #[generator = \"«11»\"] fn f() {}",
        "such a root is ",
        "$",
    ),
    (
        "#[field] «#[test]» #[modulus = \"2013265921\"] #[generator = \"11\"] fn f() {}",
        "put the attribute above it",
        "#[test] #[derive(MontConfig)]",
    ),
    // Equations
    ("const H: u32 = 0x7ffffff; assert_prime!(BEAR«», in_field = [H == 1 / 2]);", "add `", ", $"),
    ("assert_prime!(BEAR, montgomery, in_field = [«K» == 30]);", "write `", "$"),
    (
        "assert_prime!(le_limbs = HALVES, in_field = [«[0, 9]» == 9]);",
        "then write it as `",
        "$[0, 9]",
    ),
    ("assert_prime!(17, «in_field» = [K % 7 == 2]);", "move this to `", "$"),
    ("assert_prime!(17, in_field = [«1 << 4» == 16]);", "write `", "$4"),
    ("assert_prime!(17, in_field = [«K ^ 3» == 4]);", "as in `X", "K$"),
    (
        "assert_prime!(17, in_field = [«K == 30 || K == 1»]);",
        "put braces around",
        "{ (K == 30 || K == 1) as u8 } == 1",
    ),
    ("assert_prime!(17, in_integers = [for i in «0..5000» { i < 5000 }]);", "starting with `", "$"),
    // Polynomials and extensions
    ("assert_prime!(7, extension = [u.pow(2) == 3], «non_residue = 3»);", "write `", "$"),
    (
        "assert_prime!(19, extension = [u.pow(2) == -1, v.pow(2) == 1 + u], «non_residue = 1 + u»);",
        "write `",
        "$",
    ),
    (
        "const G: [u32; 2] = «[1, 0]»; assert_prime!(BEAR, montgomery, extension = [x.pow(2) == 11], generator = (coefficients = G));",
        "converts it, that is ",
        "$",
    ),
    (
        "const G: [u32; 2] = [14, 1]; assert_prime!(BEAR, montgomery, extension = [x.pow(2) == 11], generator = «(coefficients = G)»);",
        "then write `",
        "$",
    ),
    (
        "const C: [u32; 2] = [20, 6]; assert_prime!(BEAR, montgomery, extension = [x.pow(2) == 11], in_field = [«(coefficients = C)» == (3 + x).pow(2)]);",
        "then write `",
        "$",
    ),
    (
        "const fn in_form(n: u64) -> u32 { ((n << 32) % BEAR as u64) as u32 } const W: u32 = in_form(11); const C: [u32; 2] = [in_form(20), in_form(6)]; \
         assert_prime!(BEAR«», extension = [x.pow(2) == W], in_field = [(coefficients = C) == (3 + x).pow(2)]);",
        "then add `",
        ", $",
    ),
    (
        "const C: [u32; 2] = «[1, 1]»; assert_prime!(BEAR, extension = [x.pow(2) == 11], in_field \
         = [(coefficients = C) == 1 / (1 + x)]);",
        "the right value is ",
        "$",
    ),
    (
        "const C: [i16; 2] = «[1, 1]»; assert_prime!(KYBER, montgomery, extension = [x.pow(2) == \
         3], in_field = [(coefficients = C) == 1 / (1 + x)]);",
        "converts it, that is ",
        "$",
    ),
    (
        "const C: [[u64; 3]; 2] = «[[1; 3]; 2]»; assert_prime!(le_limbs = POLY, montgomery, \
         extension = [u.pow(2) == -1], in_field = [(coefficients = C) == 2 - u]);",
        "converts it, that is ",
        "$",
    ),
    (
        "assert_prime!(7, extension = [u.pow(2) == -1], in_field = [(coefficients = «[1]») == \
         -u]);",
        "the right value is ",
        "$",
    ),
    ("assert_prime!(7, extension = [u.pow(2) == -1], generator = «u»);", "one generator is `", "$"),
    ("assert_prime!(7, extension = [u.pow(2) == -1], «non_residue = 2 + u»);", "write `", "$"),
    (
        "{ const K: u32 = 4; assert_prime!(7, extension = [u.pow(2) == -1], «root_of_unity = 2 + \
         3 * u»); }",
        "write `",
        "$",
    ),
    (
        "const LIMBS: [u64; 2] = [20, 1]; assert_prime!(13, in_integers = [«(le_limbs = LIMBS, \
         limb_bits = 4)» == 36]);",
        "in an equation as `",
        "$",
    ),
    (
        "const ARRAY: [u8; 2] = [2, 1]; assert_prime!(7, extension = [u.pow(2) == -1], in_field = \
         [«ARRAY» == 2 + u]);",
        "in an equation as `",
        "$",
    ),
    (
        "const LIST: [[u64; 1]; 2] = [[2], [1]]; assert_prime!(7, in_field = [(coefficients = \
         «LIST», at = 3) == 5]);",
        "as in `",
        "$",
    ),
    (
        "«#[field(generator, »extension = [x.pow(2) == 3])] #[test] #[modulus = \"17\"] \
         #[generator = \"3\"] fn f() {}",
        "in a second `",
        "$ #[field(",
    ),
    ("assert_prime!(BEAR, extension = [x.pow(4) == «-1»]);", "gives a field is `", "$"),
    (
        "const W: u32 = «4»; assert_prime!(BEAR, montgomery, extension = [x.pow(4) == W], in_field \
         = [W == 11]);",
        "converts it, that is ",
        "$",
    ),
    (
        "const W: [u64; 3] = «[4, 0, 0]»; assert_prime!(le_limbs = POLY, extension = [x.pow(2) == W]);",
        "gives a field is ",
        "$",
    ),
    (
        "assert_prime!(19, extension = [u.pow(2) == -1, v.pow(2) == «u»]);",
        "gives a field is `",
        "$",
    ),
    (
        "const W: Wrapper<[u8; 2]> = Wrapper(«[1, 0]»); assert_prime!(19, read = |x| (coefficients = x.0), \
         extension = [u.pow(2) == -1, v.pow(4) == W]);",
        "gives a field is ",
        "$",
    ),
    (
        "assert_prime!(2, extension = [«x.pow(5) + x.pow(2) - 1 == 0»], in_field = [x.pow(5) + \
         x.pow(2) == 1]);",
        "write `",
        "$",
    ),
    (
        "assert_prime!(BEAR, extension = [«K.pow(0) + 10 == x.pow(4)»], in_field = [x.pow(4) == 11]);",
        "write `",
        "$",
    ),
    (
        "assert_prime!(7, extension = [«-x.pow(2) - K as u8 + 2 * x == 7»], in_field = [x * x - 2 \
         * x + 37 == 0]);",
        "write `",
        "$",
    ),
    (
        "assert_prime!(19, extension = [u.pow(2) == -1, «v.pow(2) + u.pow(3) - 1 == 0»], in_field = \
         [v * v == 1 + u]);",
        "write `",
        "$",
    ),
    (
        "assert_prime!(7, extension = [«x.pow(2) + K as u8 == 0»], in_field = [x * x == -30]);",
        "write `",
        "$",
    ),
    // Values that `read` has read
    (
        "const H: Wrapper<[u64; 3]> = Wrapper(«[0; 3]»); assert_prime!(le_limbs = POLY, montgomery, read = |x| \
         x.0, in_field = [H == 1 / 2]);",
        "converts it, that is ",
        "$",
    ),
    (
        "const G: Wrapper<&str> = Wrapper(«\"04\"»); assert_prime!(BEAR, read = |x| (hex = x.0), generator = G);",
        "the least generator is ",
        "$",
    ),
    (
        "const G: Wrapper<u32> = Wrapper(31); const W: Wrapper<u32> = Wrapper(«2»); assert_prime!(BEAR, read = |x| x.0, \
         generator = G, root_of_unity = W, in_field = [W == 0x1a427a41]);",
        "the generator's power of that order is ",
        "$",
    ),
    (
        "const C: Wrapper<[u32; 2]> = Wrapper(«[1, 1]»); assert_prime!(BEAR, montgomery, read = |x| \
         (coefficients = x.0), extension = [x.pow(2) == 11], in_field = [C == 1 / (1 + x)]);",
        "converts it, that is ",
        "$",
    ),
    (
        "const C: Wrapper<[u32; 2]> = Wrapper(«[1, 0]»); assert_prime!(BEAR, read = |x| (coefficients = \
         [x.0[0], x.0[1]]), extension = [x.pow(2) == 11], generator = C);",
        "one generator is ",
        "$",
    ),
    (
        "const fn digits(n: u32) -> Wrapper<[u32; 2]> { Wrapper([n % 65536, n >> 16]) } const H: Wrapper<[u32; 2]> = \
         digits(«5»); assert_prime!(BEAR, montgomery, read = |x| (coefficients = x.0, at = 65536), \
         in_field = [H == 1 / 2]);",
        "converts it, that is ",
        "$",
    ),
    (
        "const H: Wrapper<u32> = Wrapper(30); assert_prime!(BEAR, «montgomery,» read = |x| x.0, in_field = [H \
         == 30]);",
        "in a call without `",
        "",
    ),
    (
        "const H: Wrapper<u32> = Wrapper(30); assert_prime!(BEAR, read = |x| x.0, in_field = [H == «K»]);",
        "unless_it_is_in_plain",
        "plain(K)",
    ),
    (
        "const H: Wrapper<u32> = Wrapper(«2»); #[field(read = |x| x.0, in_field = [H == 1 / 5])] #[test] \
         #[modulus = \"17\"] #[generator = \"3\"] fn f() {}",
        "the right value is ",
        "$",
    ),
    (
        "const G: Wrapper<u32> = Wrapper(5); const W: u32 = «2»; assert_prime!(BEAR, montgomery, read = |x| \
         x.0, root_of_unity = plain(W), in_field = [G != 0]);",
        "one root of that order is ",
        "$",
    ),
    (
        "const B: u32 = 65536; const H: Wrapper<[u32; 2]> = Wrapper([0xffff, 0x7ff]); assert_prime!(BEAR, montgomery, \
         read = |x| (coefficients = x.0, at = «B»), in_field = [H == 1 / 2]);",
        "it is a plain number, write `",
        "$",
    ),
    (
        "const Z: (u8, u8) = (1, 2); assert_prime!(7, read = |x| «x.0 + x.1 * u», extension = [u.pow(2) == -1], \
         in_field = [Z == 1 + 2 * u]);",
        "as in `",
        "$",
    ),
    (
        "const H: u32 = «1»; assert_prime!(7, read = |x| (le_bytes = x.to_le_bytes()), in_field = [H == 1 / 2]);",
        "0x00] (",
        "4",
    ),
    ("const H: i8 = «1»; assert_prime!(7, in_field = [H == 1 / 2]);", "is -3, or ", "$"),
    (
        "const H: [i8; 1] = «[1]»; assert_prime!(7, in_field = [(coefficients = H) == 1 / 2]);",
        "is [-3], or ",
        "$",
    ),
    // Integers
    ("assert_prime!(«1 << 61 - 1»);", "`-` binds tighter than `<<`; write `", "$"),
    ("assert_prime!(«1 << 64 - 1 << 32 + 1», equals = 0xffff_ffff_0000_0001);", "; write `", "$"),
    ("const P: u16 = prime!(«65535u16»);", "nearest prime that fits its type: ", "$"),
    ("const P: i16 = prime!(«32767i16»);", "nearest prime that fits its type: ", "$"),
    ("const P: u32 = «u32::MAX»; assert_prime!(P);", "nearest prime that fits its type: ", "$"),
    ("assert_prime!(«13, 17»);", "several numbers, write `each = [..]`", "each = [13, 17]"),
    ("assert_prime!(«BEAR, BEAR»);", "several numbers, write `each = [..]`", "each = [BEAR, BEAR]"),
    (
        "const P: Prime<u32> = Prime::<u32>::new_or_panic(13); assert_prime!(«P»);",
        "its integer with `",
        "P$",
    ),
    ("enum E { P = 13 } assert_prime!(«E::P»);", "a cast such as `", "E::P $"),
    ("const P: Prime<u64> = «prime!(1_000_000_007)»;", "for a `Prime`, write `", "$1_000_000_007"),
    ("assert_prime!(«2 ^ 61 - 1»);", "not a power; write `", "$"),
    ("assert_prime!(«2 ** 61 - 1»);", "in a string: `", "$"),
    ("assert_prime!(\"«1e9»+7\", equals = 1000000007);", "write `", "$"),
    ("assert_prime!(\"«2E+3» + 3\", equals = 2003);", "write `", "$"),
    ("assert_prime!(«1e9 + 7»);", "as in `", "$"),
    ("assert_prime!(«»7fffffff);", "write `", "$"),
    ("assert_prime!(((«3» << K) + 1) as u64);", "as in `1", "3$"),
    ("const B: bool = prime!(proth!(«3», K)) > 0;", "as in `1", "3$"),
    ("assert_prime!(proth!(«3», K + 36));", "as in `1", "3$"),
    ("const P: [u64; 4] = «prime!»((1 << 255) - 19);", "use `", "$"),
    ("const P: [u64; 4] = «prime!»(\"2^255 - 19\");", "for an array of limbs, use `", "$"),
    ("const P: «u16» = prime!(65537);", "use a wider type", "u32"),
    ("const P: [u64; 1] = «prime_limbs!»(each = [13]);", "for a list, use `", "$"),
];

/// The cases that need the feature `proof`.
const PROOFS: &[Case] = &[
    ("assert_prime!(M127, proven«»);", "if you add `", ", $"),
    (
        "const ALL: [u128; 1] = [M127]; assert_prime!(each = «ALL», proven);",
        "with this element as `",
        "[$]",
    ),
    (
        "const Q: u128 = (u128::MAX - 15448) / 2; assert_prime!(\"2^128 - 15449\", proven, \
         factors = [2, «Q»]);",
        "a proof of the factor ",
        "170141183460469231731687303715884098003",
    ),
];

/// The replacement with the suggestion in it. The `..` of a suggested form is filled with what
/// follows the `$`.
fn pasted(replacement: &str, suggestion: &str) -> String {
    match replacement.split_once('$') {
        Some((before, after)) if suggestion.contains("..)") || suggestion.contains("..,") => {
            format!("{before}{}", suggestion.replace("..", after))
        }
        _ => replacement.replace('$', suggestion),
    }
}

#[test]
fn each_suggestion_builds_when_it_is_followed() {
    let cases = [CASES, if cfg!(feature = "proof") { PROOFS } else { &[] }].concat();
    let (scratch, constants) = (Scratch::new("remedies"), CONSTANTS.replace('\n', ""));
    let item = |source: &str| format!("const _: () = {{ {constants} {source} }};");
    let failing: Vec<_> =
        cases.iter().map(|(source, ..)| item(&source.replace(['«', '»'], ""))).collect();
    let mut fixed = Vec::new();
    for ((source, lead, replacement), error) in cases.iter().zip(scratch.errors_by_line(&failing)) {
        let (_, suggestion) = error
            .split_once(lead)
            .unwrap_or_else(|| panic!("{source}\nhas no {lead:?} in\n{error}"));
        let suggestion = suggestion.split(['`', '\n']).next().unwrap();
        // The same value may follow in hex, as an integer, or as its other residue.
        let is_value =
            suggestion.starts_with(|it: char| it.is_ascii_digit() || "-[\"".contains(it));
        let second = suggestion
            .match_indices(" (")
            .map(|(index, _)| index)
            .find(|&index| is_value && !suggestion[index + 2..].starts_with(char::is_alphabetic));
        let suggestion =
            suggestion[..second.unwrap_or(suggestion.len())].split(", or ").next().unwrap();
        let before = source.split_once('«').unwrap().0;
        let after = source.split_once('»').unwrap().1;
        fixed.push((item(&format!("{before}{}{after}", pasted(replacement, suggestion))), true));
    }
    scratch.builds_only(&fixed);
}

/// The order of Ed25519's base point (RFC 8032), with one digit in the middle changed.
#[test]
fn a_typo_in_a_wide_number_gets_no_neighbour() {
    let limbs = "[0x5812631a5cf5d3ed, 0x14def9dea2f79cd7, 0, 1 << 60]";
    let calls = [
        "assert_prime!(0x1000000000000000000000000000000014def9dea2f79cd75812631a5cf5d3ed);".into(),
        "assert_prime!(hex = \"1000000000000000000000000000000014def9dea2f79cd75812631a5cf5d3ed\");"
            .into(),
        format!("assert_prime!(le_limbs = {limbs});"),
        format!("const L: [u64; 4] = {limbs}; assert_prime!(le_limbs = L);"),
    ];
    for error in Scratch::new("typos").errors_by_line(&calls) {
        assert!(error.contains("compare it with the published value"), "{error}");
        assert!(!error.contains("nearest"), "{error}");
    }
}

/// Calls in which another form would fit a wrong constant by chance. Each has the constant between
/// `«` and `»`, the words before the suggestion for its source, and the right value of the constant
/// (PARI/GP).
const COINCIDENCES: [(&str, &str, &str, u64); 4] = [
    (
        "const C: u64 = «GOLD / 2»;",
        "GOLD, in_field = [C == 1 / 2]",
        "the right value is ",
        9223372034707292161,
    ),
    ("const C: u32 = «1»;", "M31, in_field = [C == 1 / 2]", "the right value is ", 1073741824),
    (
        "const C: u32 = from_raw(«5»);",
        "BEAR, montgomery, in_field = [C == 1 / 2]",
        "in plain form, the right value is ",
        134217727,
    ),
    (
        "const C: u32 = «5»;",
        "BEAR, montgomery, in_field = [C == 1 / 2]",
        "nothing converts it, that is ",
        134217727,
    ),
];

#[test]
fn a_coincidence_gets_a_suggested_value_and_no_advice() {
    let constants = CONSTANTS.replace('\n', "")
        + "const M31: u32 = u32::MAX >> 1; const Z: u32 = 1;\
        const fn from_raw(n: u32) -> u32 { (((n as u64) << 32) % BEAR as u64) as u32 }";
    let item = |source: &str, call: &str| {
        format!("const _: () = {{ {constants} {source} assert_prime!({call}); }};")
    };
    let mut failing =
        COINCIDENCES.map(|(source, call, ..)| item(&source.replace(['«', '»'], ""), call)).to_vec();
    failing.push(item("", "998244353u32, in_field = [(Z + 2).pow((p - 1) / 2) == 1]"));
    let scratch = Scratch::new("coincidences");
    let errors = scratch.errors_by_line(&failing);
    assert!(
        errors.iter().all(|error| error.contains("error") && !error.contains("only if")),
        "{errors:#?}"
    );
    let fixed = COINCIDENCES.iter().zip(errors).map(|((source, call, lead, right), error)| {
        let suggestion = error.split_once(lead).unwrap().1.split(' ').next().unwrap();
        let [before, _, after] = source.split(['«', '»']).collect::<Vec<_>>()[..] else {
            panic!("{source}")
        };
        (item(&format!("{before}{suggestion}{after} assert!(C == {right});"), call), true)
    });
    scratch.builds_only(&fixed.collect::<Vec<_>>());
}
