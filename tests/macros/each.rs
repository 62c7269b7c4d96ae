use static_prime::{assert_prime, prime};

const RNS: [u64; 3] = [4398044938241, 4398043496449, 4398042972161];
const K: u32 = 30;

assert_prime!(each = [53, 97, 193]);
assert_prime!(each = ["2^255 - 19", "2^130 - 5", 0xffff_ffff_0000_0001]);
assert_prime!(each = RNS, bits = 42);
assert_prime!(each = [5, 7, (3 << (K - 27)) - 1], safe);
assert_prime!(each = [(3 << K) + 1, 3221225473], generator = 5, bits = K + 2);

#[test]
fn a_list_comes_back_as_it_was_given() {
    const SIZES: [u64; 3] = prime!(each = [53, 97, 6442450939]);
    const SLICE: &[u16] = prime!(each = &[53, 97]);
    const SIGNED: &[i8] = &[3, 127];
    const MIXED: [u64; 2] = prime!(each = [RNS[0], (3 << K) + 1]);
    assert_eq!((SIZES, SLICE, MIXED), ([53, 97, 6442450939], &[53, 97][..], [RNS[0], 3221225473]));
    assert_eq!(
        (prime!(each = RNS), prime!(each = &RNS), prime!(each = SIGNED)),
        (RNS, &RNS, SIGNED)
    );
    assert_eq!(prime!(each = [251, 13u8]).map(u8::count_zeros), [1, 5]);
}

#[test]
fn a_generic_list_is_checked() {
    fn table<const A: usize, const B: usize>() -> [usize; 2] {
        prime!(each = [A, B], generator = 2)
    }
    assert_eq!(table::<11, 13>(), [11, 13]);
}

#[test]
fn any_list_takes_the_expected_type() {
    macro_rules! limbs {
        () => {
            [15, 1]
        };
    }
    const SAFE: [u64; 2] = prime!(each = static_prime::primes!(5..10), safe);
    const REPEATED: [u64; 2] = prime!(each = [7; 2]);
    const NESTED: &[u8] = prime!(each = &[prime!(7), 5, (1 << (K - 28)) - 1]);
    const LIMBS: [u32; 2] = prime!(le_limbs = limbs!());
    assert_eq!((SAFE, REPEATED, NESTED, LIMBS), ([5, 7], [7, 7], &[7, 5, 3][..], [15, 1]));
}

#[test]
fn a_list_from_a_macro_may_hold_wide_primes() {
    macro_rules! in_both {
        ($($call:tt)*) => {
            assert_prime!($($call)*);
            static_prime::runtime_assert_prime!($($call)*);
        };
    }
    macro_rules! list {
        ($($n:expr),+) => { [$($n),+] };
    }
    // 618970019642690137449562111 is the Mersenne prime 2^89 - 1.
    in_both!(each = include!("../data/primes.in"));
    in_both!(each = if cfg!(unix) { [618970019642690137449562111] } else { [7] });
    in_both!(each = list![(1 << 89) - 1]);
    in_both!(13, in_integers = [(coefficients = list![1 << 89, 1], at = 2) == (1 << 89) + 2]);
}
