//! Reads the files that a call names.

use static_prime_core::__private::written::read_limited;
use std::fs::File;
use std::io;
use std::path::Path;

/// Reads no more than it takes to see that a file is over the limit, and nothing that could block.
pub fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    read_limited!(File::open(path)?, limit)
}
