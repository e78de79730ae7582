//! Writes the command's output. It never leaves a half-written file or overwrites the key file.

use crate::destination::{Destination, duplicate};
use crate::failure::Failure;
use crate::input::is_standard_stream;
use same_file::Handle;
use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::path::Path;

/// An upper bound on the size of a generated file's header comment, in bytes.
const MAX_HEADER_BYTES: u64 = 1 << 20;

/// What the command writes.
#[derive(PartialEq)]
pub enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Content {
    fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

/// Writes to standard output.
pub fn print(content: &Content) -> Result<(), Failure> {
    send(io::stdout().lock(), content).map_err(|error| {
        Failure::Error(format!("cannot write to standard output: {}", with_remedy(&error)))
    })
}

/// Writes `content` to a stream. It is not an error if the reader closes the pipe early.
fn send(mut stream: impl Write + IsTerminal, content: &Content) -> io::Result<()> {
    if matches!(content, Content::Bytes(_)) && stream.is_terminal() {
        return Err(io::Error::other(
            "binary output cannot be shown on a terminal; name a file with `-o`",
        ));
    }
    match stream.write_all(content.as_bytes()).and_then(|()| stream.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        sent => sent,
    }
}

/// Returns an error if the output is the key file, even under another name. An `out` of `None`
/// means standard output.
pub fn check_output_is_not_key_file(key_file: &Path, out: Option<&Path>) -> Result<(), Failure> {
    let named = Some(key_file).filter(|path| !is_standard_stream(path));
    let input = identify(named, Handle::stdin);
    if input.is_none() || input != identify(out, Handle::stdout) {
        return Ok(());
    }
    let path = named.or(out).unwrap_or(Path::new("<stdin>")).display();
    Err(Failure::Error(match out {
        Some(_) => {
            format!("{path}: the output would replace the key file; pass another path to `-o`")
        }
        None => format!(
            "{path}: standard output is redirected to the key file; send it to another file"
        ),
    }))
}

/// Identifies the file at `path`, or the `standard` stream if there is no path. Returns `None`
/// unless it is a regular file, because opening a pipe could block, and it is normal for one
/// terminal to be both the input and the output.
fn identify(path: Option<&Path>, standard: fn() -> io::Result<Handle>) -> Option<Handle> {
    let handle = match path.map(|path| (path, Destination::of(path))) {
        None => standard(),
        // Only on Linux does a path such as `/dev/fd/1` lead to the file that is open.
        Some((_, Ok(Destination::Descriptor(number)))) => {
            duplicate(number).and_then(Handle::from_file)
        }
        Some((path, _)) => path.is_file().then(|| Handle::from_path(path))?,
    };
    handle.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|found| found.is_file()))
}

/// The file or stream that `-o` names.
pub struct Output<'a> {
    pub path: &'a Path,
    destination: Destination,
}

impl<'a> Output<'a> {
    pub fn new(path: &'a Path) -> Result<Self, Failure> {
        let destination = Destination::of(path).map_err(|error| failure(path, "write", &error))?;
        Ok(Self { path, destination })
    }

    pub fn is_file(&self) -> bool {
        matches!(self.destination, Destination::File(_))
    }

    /// Whether `--check` can read this output. It cannot read the pipe or terminal that the command
    /// itself writes to, because the read would never end.
    pub fn can_be_read(&self) -> bool {
        self.path.is_file() || !matches!(self.destination, Destination::Descriptor(1 | 2))
    }

    /// Reads the output's current content, or returns `None` if the file does not exist. In text,
    /// CRLF becomes LF, because a checkout on Windows may have changed the line endings. Reading
    /// stops once the content is too long to equal `expected`.
    pub fn current(&self, expected: &Content) -> Result<Option<Content>, Failure> {
        let file = match self.destination {
            Destination::Descriptor(number) if !self.path.is_file() => duplicate(number),
            _ => File::open(self.path),
        };
        let (most, mut bytes) =
            (2 * expected.as_bytes().len() as u64 + MAX_HEADER_BYTES, Vec::new());
        match file.and_then(|file| file.take(most).read_to_end(&mut bytes)) {
            Ok(_) => Ok(Some(match expected {
                Content::Text(_) => {
                    Content::Text(String::from_utf8_lossy(&bytes).replace("\r\n", "\n"))
                }
                Content::Bytes(_) => Content::Bytes(bytes),
            })),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(failure(self.path, "read", &error)),
        }
    }

    /// Writes `content`. A regular file is replaced atomically, unless it already holds `content`.
    /// Any other destination is appended to.
    pub fn write(&self, content: &Content) -> Result<(), Failure> {
        let written = match &self.destination {
            Destination::Descriptor(number) => duplicate(*number).and_then(|it| send(it, content)),
            Destination::Stream => {
                File::options().append(true).open(self.path).and_then(|it| send(it, content))
            }
            Destination::File(_) if self.current(content)?.as_ref() == Some(content) => Ok(()),
            Destination::File(target) => replace_atomically(target, content),
        };
        written.map_err(|error| failure(self.path, "write", &error))
    }
}

fn replace_atomically(path: &Path, content: &Content) -> io::Result<()> {
    let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
    // Use `File::create_new`, which gives the usual permissions. With the defaults of `tempfile`,
    // only the owner could read the file.
    let mut file =
        tempfile::Builder::new().prefix(".phf-").make_in(folder, |path| File::create_new(path))?;
    file.write_all(content.as_bytes())?;
    if let Ok(old) = fs::metadata(path) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_data()?;
    file.persist(path)?;
    Ok(())
}

fn failure(path: &Path, action: &str, error: &io::Error) -> Failure {
    Failure::Error(format!("{}: cannot {action} the file: {}", path.display(), with_remedy(error)))
}

fn with_remedy(error: &io::Error) -> String {
    match error.kind() {
        // Only the command's own errors have this kind, and they include their remedy.
        ErrorKind::Other => error.to_string(),
        _ => format!("{error}; {}", phf_gen::io_remedy(error)),
    }
}
