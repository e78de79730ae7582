//! The advice for an error of the operating system.

use std::io::{Error, ErrorKind};

/// `EBADF`, which has this number on every Unix, and has no `ErrorKind`.
const BAD_DESCRIPTOR: i32 = 9;

/// Returns what the user can do about `error`, which came from reading or writing a file.
pub fn io_remedy(error: &Error) -> &'static str {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => "check its path and its folder",
        ErrorKind::PermissionDenied => "check its permissions and those of its folder",
        ErrorKind::IsADirectory => "name a file, not a folder",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "free some space, or use another disk",
        ErrorKind::FileTooLarge => "raise the limit on file size, or use another disk",
        ErrorKind::ReadOnlyFilesystem => "use a disk that can be written to",
        ErrorKind::OutOfMemory => "split the key file, or allow more memory",
        _ if cfg!(unix) && error.raw_os_error() == Some(BAD_DESCRIPTOR) => {
            "open the descriptor with `>` for writing, or with `<` for reading"
        }
        _ => "check its path and the device that it is on",
    }
}
