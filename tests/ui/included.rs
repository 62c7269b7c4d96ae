use static_prime::assert_prime;

assert_prime!(hex = concat!("ffff", "ffff"));
assert_prime!(concat!("2^", 32, " + 1"));

mod shadowed {
    macro_rules! hex {
        ($text:literal) => {
            [15]
        };
    }
    macro_rules! env {
        ($name:literal) => {
            "15"
        };
    }
    macro_rules! concat {
        ($text:literal) => {
            "15"
        };
    }

    static_prime::assert_prime!(be_bytes = hex!("0d"));
    static_prime::assert_prime!(dec = concat!("13"));
    static_prime::assert_prime!(dec = env!("NO_SUCH_VARIABLE"));
    static_prime::assert_prime!(concat!("13"));
}

fn main() {}
