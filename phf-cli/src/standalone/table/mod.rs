//! Solves a standalone table, and writes it as a struct literal.
//!
//! Compile time grows with the number of literals, not with their size. So a table's data is
//! written as a few long byte strings. Only the values, and the keys of a `Map` or a `Set`, are
//! written one by one.

pub mod keyed;
pub mod packed;
mod place;

use phf_engine::literal::RustBytes;

// The solver hashes keys and checks its result with the same code that is printed. That code's
// items are private, so it is included here, where the modules above can use them.
include!("../templates/read.rs");
include!("../templates/hash.rs");
include!("../templates/rows.rs");
include!("../templates/hashed.rs");
include!("../templates/index.rs");
mod sampled {
    use super::*;
    include!("../templates/sampled.rs");
}

/// Encodes `numbers` as little-endian `u32`s, which is how the printed lookup code reads them.
fn encode(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u32).to_le_bytes()).collect()
}

/// Formats `bytes` as a byte-string literal, in lines of at most 100 columns.
fn byte_string(bytes: &[u8]) -> String {
    let mut literal = String::new();
    // Writing to a `String` cannot fail.
    let _ = RustBytes(bytes).write(&mut literal, 82, "\\\n            ");
    literal
}

fn slice_literal(lines: impl Iterator<Item = String>) -> String {
    format!("&[{}\n    ]", String::from_iter(lines.map(|line| format!("\n        {line}"))))
}
