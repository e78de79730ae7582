//! Finds out where a path that is to be written leads.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    /// A descriptor that the command was started with. Its owner chose where writing starts, and
    /// may write on afterwards.
    Descriptor(i32),
    /// A device, a pipe or another process's descriptor, which can only be added to.
    Stream,
    /// The end of all links: a file to replace, or the place for a new one.
    File(PathBuf),
}

impl Destination {
    pub fn of(out: &Path) -> io::Result<Self> {
        let mut path = out.to_owned();
        for _ in 0..=MOST_LINKS {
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
        Err(io::Error::other("its links lead in a circle"))
    }

    /// Linux shows a descriptor as a link to its file, but to follow that would replace the file.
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

/// A second handle on a [`Destination::Descriptor`]. Opening its path would give one with a
/// position of its own, and the owner's next write would land on ours.
#[cfg(unix)]
#[allow(unsafe_code, reason = "`std` has safe handles for the first three descriptors only")]
pub fn duplicate(descriptor: i32) -> io::Result<File> {
    // SAFETY: `Destination::of` saw it open before the command opened anything, and the command
    // closes only what it opened.
    let borrowed = unsafe { std::os::fd::BorrowedFd::borrow_raw(descriptor) };
    borrowed.try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
pub fn duplicate(_: i32) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}
