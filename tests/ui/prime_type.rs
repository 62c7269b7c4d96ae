use static_prime::Prime;

const TYPO: Prime<u64> = Prime::<u64>::new_or_panic(2932021007403);
const PSEUDOPRIME: Prime<u128> = Prime::<u128>::new_or_panic(3317044064679887385961981);

fn main() {}
