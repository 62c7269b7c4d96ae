//! Baillie-PSW: a strong round to base 2, and the Lucas test.
//!
//! The combination is from R. Baillie and S. S. Wagstaff, Jr., "Lucas pseudoprimes", Mathematics of
//! Computation 35 (1980), 1391-1417, and from C. Pomerance, J. L. Selfridge and S. S. Wagstaff,
//! Jr., "The pseudoprimes to 25 * 10^9", in the same volume, 1003-1026. That no composite below
//! 2^64 passes rests on J. Feitsma's list of all the pseudoprimes to base 2 below that bound.
//!
//! Those papers have Selfridge's Lucas test, and ours is the extra strong one with Baillie's
//! parameters. D. Jacobsen reports that its pseudoprimes and those to base 2 have no number in
//! common below 2^64, in a comment of 2015-11-17 at <https://github.com/golang/go/issues/13229>.
//! The test of libtommath was checked against that whole list too, by a comment of 2023-04-04 at
//! <https://github.com/libtom/libtommath/pull/541>.

use crate::arith::{Ring64, Ring128, WideRing};

impl Ring64 {
    /// Baillie-PSW on one limb. One chain of single-word squarings leaves the processor time for
    /// about half of the Lucas ladder, so that half comes free. More would slow the composites,
    /// which stop after base 2.
    #[inline]
    pub(crate) const fn passes_baillie_psw(&self) -> bool {
        let Some(mut ladder) = self.start_lucas_test() else { return false };
        let (d, s) = self.split_n_minus_one();
        let (mut power, mut position) = self.start_power_of_two(d);
        while position > 0 {
            position -= 1;
            power = self.square_doubling(power, d.bit(position));
            if position % 2 == 1 && ladder.rungs > 0 {
                self.climb(&mut ladder);
            }
        }
        self.ends_strong_round(power, s) && self.finish_lucas_test(ladder)
    }
}

impl Ring128 {
    #[inline]
    pub(crate) const fn passes_baillie_psw(&self) -> bool {
        self.passes_base_two() && self.passes_lucas_test()
    }
}

impl<const L: usize> WideRing<L> {
    #[inline]
    pub(crate) const fn passes_baillie_psw(&self) -> bool {
        self.passes_base_two() && self.passes_lucas_test()
    }
}
