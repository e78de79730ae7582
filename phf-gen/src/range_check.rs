//! Picks the integer keys for which the generated source must assert that they fit the key type.

use phf_core::__private::Integer;

/// Decides which integers in the keys need a compile-time check that they fit the key type. An
/// integer without a suffix takes the table's declared key type, which the generator cannot see. If
/// the widest integer at each position of the keys fits that type, all the others fit too.
#[derive(Clone, Default)]
pub struct RangeChecks {
    /// For each position in a key, the number of integer types that are too narrow for the widest
    /// integer seen there so far.
    widest: Vec<usize>,
}

impl RangeChecks {
    /// Whether `integer` needs a wider type than every earlier integer at this `position` of a key.
    pub fn needs_check(&mut self, position: usize, integer: Integer) -> bool {
        const VALUE_BITS_OF_TYPES: [u32; 9] = [7, 8, 15, 16, 31, 32, 63, 64, 127];
        let bits = integer.value_bits();
        let mut too_wide_for = 0;
        while too_wide_for < VALUE_BITS_OF_TYPES.len() && VALUE_BITS_OF_TYPES[too_wide_for] < bits {
            too_wide_for += 1;
        }
        if self.widest.len() <= position {
            self.widest.resize(position + 1, 0);
        }
        let wider = too_wide_for > self.widest[position];
        if wider {
            self.widest[position] = too_wide_for;
        }
        wider
    }

    /// The compile error for an `integer` that does not fit the key type. The text also appears in
    /// valid generated source, so it must not claim that anything is wrong.
    pub fn message(integer: Integer) -> String {
        format!("this table needs a key type wide enough for {integer}")
    }
}
