//! Reads the files that a call names.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Reads no more than it takes to see that a file is over the limit, and nothing that could block.
pub fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
