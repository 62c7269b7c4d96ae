//! Modular inverses, by the extended Euclidean algorithm.

macro_rules! inverse {
    ($($int:ty, $name:ident $(as $($alias:literal),+)?;)+) => {$(
        /// The `x` below `modulus` with `a * x = 1` modulo it, or `None` if the modulus is 0 or has
        /// a factor in common with `a`. The modulus need not be prime, and modulo 1 the inverse is
        /// 0.
        ///
        /// ```
        /// # use static_prime_core as static_prime;
        #[doc = concat!("use static_prime::", stringify!($name), ";")]
        ///
        #[doc = concat!("assert_eq!(", stringify!($name), "(3, 10), Some(7));")]
        #[doc = concat!("assert_eq!(", stringify!($name), "(4, 10), None);")]
        /// ```
        ///
        /// Reduce a negative number with `rem_euclid` first, since a cast alone would change its
        /// residue:
        ///
        /// ```
        /// # use static_prime_core as static_prime;
        #[doc = concat!("let a = (-3i64).rem_euclid(10) as ", stringify!($int), ";")]
        #[doc = concat!("assert_eq!(static_prime::", stringify!($name), "(a, 10), Some(3));")]
        /// ```
        $(#[doc(alias($($alias),+))])?
        #[must_use]
        #[inline]
        pub const fn $name(a: $int, modulus: $int) -> Option<$int> {
            if modulus < 2 {
                return if modulus == 1 { Some(0) } else { None };
            }
            // Each remainder is `a` times its cofactor. The cofactors alternate in sign and stay
            // below the modulus, so only their absolute values are kept.
            let (mut previous, mut remainder) = (modulus, a % modulus);
            let (mut previous_cofactor, mut cofactor, mut is_negative) = (0, 1, false);
            while remainder > 1 {
                let quotient = previous / remainder;
                (previous, remainder) = (remainder, previous % remainder);
                (previous_cofactor, cofactor) = (cofactor, previous_cofactor + quotient * cofactor);
                is_negative = !is_negative;
            }
            match (remainder, is_negative) {
                (0, _) => None,
                (_, true) => Some(modulus - cofactor),
                (_, false) => Some(cofactor),
            }
        }
    )+};
}

inverse! {
    u32, inverse_mod_u32;
    u64, inverse_mod_u64 as "inverse_mod", "invm", "modinv", "mod_inverse";
    u128, inverse_mod_u128;
}
