//! The result of reading a key file once, with one set of options.

use super::entries::Entries;
use super::error::{Problem, ProblemKind, Result};
use super::format;
use super::options::KeyFile;
use std::borrow::Cow;

pub struct Attempt {
    /// The entries that were read, or the error if the text could not be split into keys and
    /// values.
    pub entries: Result<Entries>,
    /// The error from checking the entries, such as a duplicate key or a value of the wrong type.
    pub invalid: Option<Problem>,
    pub warnings: Vec<Problem>,
}

impl Attempt {
    pub fn new(text: Cow<'_, str>, options: &KeyFile) -> Self {
        let mut warnings = Vec::new();
        let records = format::read(text, options, &mut warnings);
        let mut entries = records.and_then(|records| Entries::unchecked(records, options));
        let invalid = entries.as_mut().ok().and_then(|it| it.check(options, &mut warnings).err());
        Self { entries, invalid, warnings }
    }

    pub fn error(&self) -> Option<&Problem> {
        self.entries.as_ref().err().or(self.invalid.as_ref())
    }

    pub fn warns(&self, kind: ProblemKind) -> bool {
        self.warnings.iter().any(|warning| warning.kind == kind)
    }
}
