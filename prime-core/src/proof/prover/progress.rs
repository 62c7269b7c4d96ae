//! What the prover reports on its way.

/// How far [`prove_with_progress`](crate::prove_with_progress) has come.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Natural, Progress, prove_with_progress};
///
/// prove_with_progress(&Natural::from((1u128 << 127) - 1), |progress| {
///     if let Progress::Descending { bits, .. } = progress {
///         println!("{bits} bits to go");
///     }
/// })?;
/// # Ok::<(), static_prime::ProveError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// The prover looks for a step from a number of this size down. It ends at 64, and may go back
    /// up.
    #[non_exhaustive]
    Descending {
        /// The size of the number.
        bits: u32,
    },
    /// The prover has the whole chain, and builds the curve of one step.
    #[non_exhaustive]
    Constructing {
        /// The step whose curve is being built, counted from 1.
        step: usize,
        /// The length of the chain.
        steps: usize,
    },
    /// The prover verifies the certificate.
    Verifying,
}
