//! Picks the integer keys whose range the generated source must check.

use phf_core::__private::Integer;

/// An integer without a suffix takes the table's declared type, which the generator does not see.
/// If the widest integer in each position of the keys fits that type, all do.
#[derive(Clone, Default)]
pub struct RangeChecks {
    /// For each position, how many types the widest integer so far is too wide for.
    widest: Vec<usize>,
}

impl RangeChecks {
    /// Whether `integer`, the key's integer number `position`, needs a wider type than those before.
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

    /// What the compiler says if the check fails. It stands in valid source too, so it must be
    /// true there.
    pub fn message(integer: Integer) -> String {
        format!("this table needs a key type wide enough for {integer}")
    }
}
