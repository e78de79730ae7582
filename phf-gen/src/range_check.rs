//! Picks the integer keys for which the generated source must assert that they fit the key type.

use phf_engine::literal::Integer;

/// Decides which integers in the keys need a compile-time check that they fit the key type. The
/// generator cannot check this itself, because it does not see the table's declared key type. It is
/// enough to check the widest integer at each position of a key, such as each field of a tuple.
#[derive(Clone, Default)]
pub struct RangeChecks {
    /// For each position in a key (such as a tuple field), the width of the widest integer seen
    /// there so far. A width is stored as the number of integer types that are too narrow for the
    /// integer.
    widest: Vec<usize>,
}

impl RangeChecks {
    /// Records `integer`, and returns true if it needs a range check. It does if it needs a wider
    /// type than all earlier integers at this `position` of a key (such as a tuple field).
    pub fn needs_check(&mut self, position: usize, integer: Integer) -> bool {
        const VALUE_BITS_OF_TYPES: [u32; 9] = [7, 8, 15, 16, 31, 32, 63, 64, 127];
        let bits = integer.value_bits();
        let too_wide_for = VALUE_BITS_OF_TYPES.partition_point(|&type_bits| type_bits < bits);
        if self.widest.len() <= position {
            self.widest.resize(position + 1, 0);
        }
        let wider = too_wide_for > self.widest[position];
        if wider {
            self.widest[position] = too_wide_for;
        }
        wider
    }

    /// Returns the message of the compile error for an `integer` that does not fit the key type.
    /// The message is written into the generated source even if the integer fits, so its wording
    /// must not claim that anything is wrong.
    pub fn message(integer: Integer) -> String {
        format!("this table needs a key type wide enough for {integer}")
    }
}
