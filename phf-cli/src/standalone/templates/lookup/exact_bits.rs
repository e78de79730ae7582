const fn case_bits(_: u128) -> u128 {
    CASE_BITS
}
