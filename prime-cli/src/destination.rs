//! The file that `prove -o` writes.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// A file that gets its whole new text or keeps its old one.
pub enum Destination {
    File(PathBuf),
    /// A device or a pipe, which must not be replaced.
    Stream(fs::File),
}

impl Destination {
    /// Finds out before the work whether the file can be written, and leaves nothing behind.
    pub fn new(path: &Path) -> io::Result<Self> {
        let path = match path.metadata() {
            Ok(metadata) => {
                let file = fs::OpenOptions::new().append(true).open(path)?;
                if !metadata.is_file() {
                    return Ok(Self::Stream(file));
                }
                // A link stays a link.
                path.canonicalize()?
            }
            Err(_) => std::path::absolute(path)?,
        };
        temporary_beside(&path)?;
        Ok(Self::File(path))
    }

    pub fn write(self, text: &str) -> io::Result<()> {
        let path = match self {
            Self::File(path) => path,
            Self::Stream(mut stream) => return stream.write_all(text.as_bytes()),
        };
        let mut temporary = temporary_beside(&path)?;
        temporary.write_all(text.as_bytes())?;
        if let Ok(old) = path.metadata() {
            temporary.as_file().set_permissions(old.permissions())?;
        }
        temporary.as_file().sync_all()?;
        Ok(temporary.persist(path).map(drop)?)
    }
}

/// With the permissions of any new file, where those of a temporary one would be private.
fn temporary_beside(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))
}
