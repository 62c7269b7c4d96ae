//! Sums and counts the primes below a bound, which is the first argument or two million.

use static_prime::{is_prime, primes_in};
use std::num::ParseIntError;

fn main() -> Result<(), ParseIntError> {
    let bound: u32 = std::env::args().nth(1).map_or(Ok(2_000_000), |text| text.parse())?;
    let count = primes_in(..bound).count();
    let sum: u64 = primes_in(..bound).map(u64::from).sum();
    println!("the {count} primes below {bound} sum to {sum}");
    if let Some(largest) = primes_in(..bound).next_back() {
        println!("the largest is {largest}");
    }
    println!("the sum is {}", if is_prime(sum) { "prime" } else { "not prime" });
    Ok(())
}
