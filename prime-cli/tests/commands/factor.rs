use crate::binary::run;
use crate::support::{random_prime, rng};

#[test]
fn published_factors_are_found_and_probable_ones_marked() {
    run(&["factor", "1"]).prints(0, "1");
    run(&["factor", "360"]).prints(0, "2^3 * 3^2 * 5");
    // Morrison and Brillhart (1970), and Brent and Pollard (1980).
    run(&["factor", "2^128 + 1"]).prints(0, "59649589127497217 * 5704689200685129054721");
    let cofactor = "93461639715357977769163558199606896584051237541638188580280321";
    run(&["factor", "2^256 + 1"])
        .prints(0, &format!("1238926361552897 * {cofactor} (probable prime)"));
    run(&["factor", "0"]).fails(2, "0 has no factorization");
}

#[test]
fn products_and_powers_come_apart() {
    let rng = &mut rng(30);
    let [p, q, r] = [50, 52, 54].map(|bits| random_prime(bits, rng));
    run(&["factor", &format!("{r} * {p} * {q}")]).prints(0, &format!("{p} * {q} * {r}"));
    run(&["factor", &format!("4 * ({q} * {r})^3")]).prints(0, &format!("2^2 * {q}^3 * {r}^3"));
    run(&["factor", &format!("{p}^2 * {q}")]).prints(0, &format!("{p}^2 * {q}"));
}

#[test]
fn at_the_timeout_the_rest_is_marked() {
    let rng = &mut rng(31);
    let hard = random_prime(300, rng) * random_prime(300, rng);
    let stopped = run(&["factor", &format!("12 * {hard}"), "--timeout", "0.1"]);
    assert_eq!((stopped.status, stopped.stdout), (3, format!("2^2 * 3 * {hard} (not factored)\n")));
    assert!(stopped.stderr.contains("the time is up"));
    run(&["factor", "12", "--timeout=0"]).prints(0, "2^2 * 3");
    run(&["factor", "12", "--timeout=-1"]).fails(2, "expected seconds");
}
