//! The sieve of Eratosthenes at run time, for more primes than are worth a table.

/// The primes below `bound`, or below 2^16 if that is less, sieved when they are asked for.
pub(crate) fn primes_below(bound: u32) -> impl Iterator<Item = u32> {
    let bound = bound.min(1 << 16) as usize;
    let mut struck = [0u64; (1 << 16) / 64];
    (2..bound).filter_map(move |n| {
        if struck[n / 64] >> (n % 64) & 1 == 1 {
            return None;
        }
        (n * n..bound)
            .step_by(n)
            .for_each(|multiple| struck[multiple / 64] |= 1 << (multiple % 64));
        Some(n as u32)
    })
}

#[cfg(test)]
mod tests {
    use super::primes_below;

    #[test]
    fn agrees_with_division() {
        for bound in [0, 2, 3, 25, 26, 1000, 1 << 16, u32::MAX] {
            let is_prime = |&n: &u32| crate::reference::is_prime(n.into());
            assert!(primes_below(bound).eq((2..bound.min(1 << 16)).filter(is_prime)), "{bound}");
        }
    }
}
