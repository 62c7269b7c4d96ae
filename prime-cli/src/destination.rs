//! The file that `prove -o` writes.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// A file that gets its whole new text or keeps its old one.
pub enum Destination {
    File(PathBuf),
    /// A device, a pipe, or a file that the shell has opened for us, which must not be replaced.
    Stream(fs::File),
}

impl Destination {
    /// Finds out before the work whether the file can be written, and leaves nothing behind.
    pub fn new(path: &Path) -> io::Result<Self> {
        let path = match path.metadata() {
            Ok(metadata) => {
                if let Some(stream) = own_stream(&metadata) {
                    return Ok(Self::Stream(stream));
                }
                let file = fs::OpenOptions::new().append(true).open(path)?;
                if !metadata.is_file() || names_descriptor(path) {
                    return Ok(Self::Stream(file));
                }
                // A link stays a link.
                path.canonicalize()?
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => new_file(path)?,
            Err(error) => return Err(error),
        };
        temporary_beside(&path)?;
        Ok(Self::File(path))
    }

    pub fn write(self, text: &str) -> io::Result<()> {
        let path = match self {
            Self::File(path) => path,
            Self::Stream(mut stream) => {
                return match stream.write_all(text.as_bytes()) {
                    Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
                    written => written,
                };
            }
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

/// Where a file that does not exist yet would be made: at the end of its links, which have no loop.
fn new_file(path: &Path) -> io::Result<PathBuf> {
    let name = path.file_name().map(OsStr::as_encoded_bytes);
    if !name.is_some_and(|name| path.as_os_str().as_encoded_bytes().ends_with(name)) {
        return Err(io::Error::other("it names a folder, and no file"));
    }
    let path = std::path::absolute(path)?;
    match path.read_link() {
        Ok(target) => new_file(&path.with_file_name("").join(target)),
        Err(_) => Ok(path),
    }
}

/// Stdout or stderr, if it is this file. Writing through it keeps the shell's position in the file.
#[cfg(unix)]
fn own_stream(wanted: &fs::Metadata) -> Option<fs::File> {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;
    let streams =
        [io::stdout().as_fd().try_clone_to_owned(), io::stderr().as_fd().try_clone_to_owned()];
    let is_wanted = |file: &fs::File| {
        file.metadata().is_ok_and(|it| (it.dev(), it.ino()) == (wanted.dev(), wanted.ino()))
    };
    streams.into_iter().flatten().map(fs::File::from).find(is_wanted)
}

#[cfg(not(unix))]
fn own_stream(_: &fs::Metadata) -> Option<fs::File> {
    None
}

/// Whether the path, or a link on the way to its file, is one like `/dev/fd/3`. It must exist, so
/// that the links end.
fn names_descriptor(path: &Path) -> bool {
    let Some(folder) =
        std::path::absolute(path).ok().and_then(|it| it.parent()?.canonicalize().ok())
    else {
        return false;
    };
    folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
        || path.read_link().is_ok_and(|target| names_descriptor(&folder.join(target)))
}

/// A temporary file with the permissions of any new file, where those of a temporary one would be
/// private.
fn temporary_beside(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))
}
