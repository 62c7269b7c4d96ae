//! The layout that the table of small primes and the dense sieve share.
//!
//! Of 30 consecutive numbers, only eight are prime to 2, 3 and 5. So byte i stands for the numbers
//! from 30i to 30i + 29, with one bit for each of those eight.

/// The numbers that one byte stands for.
pub(crate) const BYTE_SPAN: u32 = 30;

/// The residues modulo 30 that are prime to 30. Bit i of a byte stands for `RESIDUES[i]`.
pub(crate) const RESIDUES: [u8; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// The primes that divide 30, and so have no bit.
pub(crate) const WHEEL_PRIMES: [u8; 3] = [2, 3, 5];

/// For each residue modulo 30, the byte with just its bit set, or 0 if it has none.
pub(crate) static BIT_OF: [u8; BYTE_SPAN as usize] = {
    let mut bits = [0; BYTE_SPAN as usize];
    const_for!(i < RESIDUES.len() => bits[RESIDUES[i] as usize] = 1 << i);
    bits
};

/// The bytes of a block, which is read as one little-endian `u64`.
pub(crate) const BLOCK_BYTES: usize = 8;

/// The numbers that one block stands for.
pub(crate) const BLOCK_SPAN: u32 = BYTE_SPAN * BLOCK_BYTES as u32;

/// For each bit of a block, how far its number is from the start of the block.
pub(crate) static OFFSETS: [u8; 64] = {
    let mut offsets = [0; 64];
    const_for!(bit < 64 => offsets[bit] = (bit / 8) as u8 * BYTE_SPAN as u8 + RESIDUES[bit % 8]);
    offsets
};

/// The bits of the block at `index`, which `bytes` must hold.
#[inline]
pub(crate) fn block_at(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(*bytes[index * BLOCK_BYTES..].first_chunk().expect("the block is whole"))
}

/// The bits of a block whose offsets are at least `offset`.
#[inline]
pub(crate) fn bits_from(offset: u8) -> u64 {
    u64::MAX.checked_shl(OFFSETS.partition_point(|&it| it < offset) as u32).unwrap_or(0)
}
