//! Parses tokens into items, entries and keys.
//!
//! A table can have a hundred thousand entries, and macros run unoptimised. So entries are split at
//! the level of tokens. `syn` parses only types, attributes, literals, and expressions whose end is
//! not obvious.

pub mod alternatives;
pub mod entry;
mod fragment;
pub mod item;
pub mod key;
pub mod key_type;
pub mod mistakes;
mod report;
pub mod scan;
mod tokens;

pub use fragment::{
    fragment, group_with_contents, is_plain_path, keep_precedence, to_tokens_keeping_precedence,
};
pub use report::{Errors, display_tokens, error_at, error_expression};
pub use tokens::{inside, is_punct, is_word, map_tokens, span_of, stream};
