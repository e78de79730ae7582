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

    /// How many bits the widest integer key needs, not counting a sign bit.
    pub fn widest_key_bits(&self) -> u32 {
        let bits = |key: &Key| if let Key::Integer(key) = key { key.value_bits() } else { 0 };
        self.keys.iter().map(bits).max().unwrap_or(0)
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
