//! Finds out whether an output path refers to a file, a stream or an open file descriptor.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// The most symbolic links to follow for one path. Linux has the same limit.
const MAX_LINKS: usize = 40;

pub enum Destination {
    /// A file descriptor that the command inherited. The parent process chose its write position,
    /// and may write more to it after the command ends.
    Descriptor(i32),
    /// A device, a pipe or another process's descriptor, which can only be appended to.
    Stream,
    /// The path after following all symbolic links: a file to replace or to create.
    File(PathBuf),
}

impl Destination {
    pub fn of(out: &Path) -> io::Result<Self> {
        let mut path = out.to_owned();
        for _ in 0..=MAX_LINKS {
            let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
            if let Some(descriptor) = Self::descriptor(&folder, &path) {
                return fs::symlink_metadata(path).map(|_| descriptor);
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder.join(target),
                Err(_) if fs::metadata(&path).is_ok_and(|found| !found.is_file()) => {
                    return Ok(Self::Stream);
                }
                Err(_) => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("its symbolic links form a loop; remove one of them"))
    }

    /// Returns a destination if `path` names a file descriptor, as `/dev/fd/3` does. Linux shows
    /// such a path as a link to the open file. If the command followed that link, it would replace
    /// the file instead of writing to the descriptor.
    fn descriptor(folder: &Path, path: &Path) -> Option<Self> {
        let number = path.file_name()?.to_str()?.parse().ok()?;
        let folder = folder.canonicalize().ok()?;
        let is_own = |own: &&str| Path::new(own).canonicalize().is_ok_and(|own| own == folder);
        if ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"].iter().any(is_own) {
            return Some(Self::Descriptor(number));
        }
        (folder.starts_with("/proc") && folder.ends_with("fd")).then_some(Self::Stream)
    }
}

/// Duplicates a [`Destination::Descriptor`], so that both handles share one write position.
/// Opening its path would give a separate position, and the parent process's next write would
/// overwrite the command's output.
#[cfg(unix)]
#[allow(unsafe_code, reason = "`std` has safe handles for the first three descriptors only")]
pub fn duplicate(descriptor: i32) -> io::Result<File> {
    // SAFETY: `Destination::of` saw that the descriptor was open before the command opened any
    // file. It is still open, because the command closes only descriptors that it opened itself.
    let borrowed = unsafe { std::os::fd::BorrowedFd::borrow_raw(descriptor) };
    borrowed.try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
pub fn duplicate(_: i32) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}
