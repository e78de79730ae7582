//! Gives `phf gen --standalone` access to a table's keys and values.

use super::FileTable;
use crate::element::Element;
use crate::key::Key;
use crate::table::Table;

#[doc(hidden)]
impl FileTable {
    /// The solver's result.
    pub fn solved(&self) -> &Table {
        &self.table
    }

    /// The name of the keys' type.
    pub fn key_type(&self) -> &str {
        self.entries.types.key.name()
    }

    /// The bits of key number `entry`, in two's complement. Returns `None` for a string key.
    pub fn key_bits(&self, entry: usize) -> Option<u128> {
        match self.entries.key(entry)? {
            Key::Integer(integer) if integer.negative => Some(integer.magnitude.wrapping_neg()),
            Key::Integer(integer) => Some(integer.magnitude),
            Key::Char(letter) => Some(letter.into()),
            Key::Bool(truth) => Some(truth.into()),
            _ => None,
        }
    }

    /// The source of value number `entry`, as one element of a list. It is `()` in a set.
    pub fn value_source(&self, entry: usize) -> String {
        Element(self.values.get(entry).map_or("()", String::as_str)).to_string()
    }

    /// The text of each packed value, in the order of the file.
    pub fn packed_values(&self) -> &[String] {
        &self.values
    }
}
