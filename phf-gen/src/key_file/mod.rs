//! Makes a table from a word list, a file with columns, JSON, or gperf's input.
//!
//! Start with [`KeyFile`], which has an example.
//!
//! The `phf` command has the same reader, with an option for each method of [`KeyFile`]. Its
//! manual, `docs/cli.md` in the repository, says what is detected and how.

// The module `read` runs the other modules in this order. `decode` turns the file's bytes into
// text. A reader in `format` collects the keys and values of the text in `records`, or `stored`
// takes them from a binary table. `entries` checks the keys and values against their types.
// `advice` tests the options that an error or a warning would suggest. Finally, `table` builds the
// table.
mod advice;
mod attempt;
mod changes;
mod decode;
mod entries;
mod error;
mod format;
mod name;
mod number;
mod options;
mod read;
mod records;
mod seen;
mod stored;
mod table;
mod typed;
mod types;

#[doc(hidden)]
pub use entries::Entries;
pub use error::Error;
#[doc(hidden)]
pub use name::check_table_name;
pub use options::{Duplicates, Format, KeyFile};
pub use table::FileTable;
