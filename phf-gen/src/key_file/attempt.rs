//! The result of reading a key file once, with one set of options.

use super::entries::Entries;
use super::error::Problem;
use super::format;
use super::options::KeyFile;
use super::records::Records;
use std::borrow::Cow;

pub struct Attempt {
    /// The entries that were read, or the error if the text could not be split into keys and
    /// values.
    pub entries: Result<Entries, Problem>,
    /// The error from checking the entries, such as a duplicate key or a value of the wrong type.
    pub invalid: Option<Problem>,
    pub warnings: Vec<Problem>,
}

impl Attempt {
    pub fn of_text(text: Cow<'_, str>, options: &KeyFile) -> Self {
        let mut warnings = Vec::new();
        let records = format::read(text, options, &mut warnings);
        Self::of_records(records, options, warnings)
    }

    pub fn of_records(
        records: Result<Records, Problem>,
        options: &KeyFile,
        mut warnings: Vec<Problem>,
    ) -> Self {
        let mut entries = records.and_then(|records| Entries::unchecked(records, options));
        let invalid = entries.as_mut().ok().and_then(|it| it.check(options, &mut warnings).err());
        Self { entries, invalid, warnings }
    }

    pub fn error(&self) -> Option<&Problem> {
        self.entries.as_ref().err().or(self.invalid.as_ref())
    }

    pub fn error_mut(&mut self) -> Option<&mut Problem> {
        self.entries.as_mut().err().or(self.invalid.as_mut())
    }

    /// Returns the entries and the warnings, or else the error. The error includes the first
    /// warning that may explain it.
    pub fn into_result(self) -> Result<(Entries, Vec<Problem>), Problem> {
        let error = match (self.entries, self.invalid) {
            (Ok(entries), None) => return Ok((entries, self.warnings)),
            (Err(error), _) | (_, Some(error)) => error,
        };
        Err(match self.warnings.into_iter().find(Problem::warns_of_misreading) {
            Some(warning) => error.with_possible_cause(warning),
            None => error,
        })
    }
}
