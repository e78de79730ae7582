/// The bits of 16 bytes that a lookup ignores. This table respects case, so it has none.
const CASE_BITS: u128 = 0;
