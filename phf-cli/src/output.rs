//! Writes results without ever leaving half of one.

use crate::Failure;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// Writes to standard output. A reader that has seen enough and closes the pipe is no error.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Error(format!(
            "cannot write to standard output: {error}; check where it leads"
        ))),
        _ => Ok(()),
    }
}

/// What the file at `path` holds, with the line ends that a checkout on Windows may have changed.
pub fn current(path: &Path) -> Result<Option<String>, Failure> {
    match fs::read(path) {
        Ok(bytes) => Ok(Some(String::from_utf8_lossy(&bytes).replace("\r\n", "\n"))),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(failure(path, "read", &error)),
    }
}

/// Replaces the file at `path` in one step, unless it holds `text` already.
pub fn replace(path: &Path, text: &str) -> Result<(), Failure> {
    let written = match fs::metadata(path) {
        // A device or a pipe cannot be replaced, nor read back.
        Ok(metadata) if !metadata.is_file() => fs::write(path, text),
        _ if current(path)?.as_deref() == Some(text) => Ok(()),
        // A link stays a link, and the file keeps its permissions.
        Ok(metadata) => {
            path.canonicalize().and_then(|target| swap(&target, text, Some(metadata.permissions())))
        }
        Err(_) => swap(path, text, None),
    };
    written.map_err(|error| failure(path, "write", &error))
}

fn swap(path: &Path, text: &str, permissions: Option<fs::Permissions>) -> io::Result<()> {
    let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
    // Made as an ordinary file, since a temporary one is private to its owner.
    let mut file = tempfile::Builder::new()
        .prefix(".phf-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(text.as_bytes())?;
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions)?;
    }
    file.as_file().sync_data()?;
    file.persist(path)?;
    Ok(())
}

fn failure(path: &Path, action: &str, error: &io::Error) -> Failure {
    let path = path.display();
    Failure::Error(format!(
        "{path}: cannot {action} the file: {error}; check its folder and its permissions"
    ))
}
