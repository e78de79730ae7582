//! Key files.
pub struct KeyFile;
