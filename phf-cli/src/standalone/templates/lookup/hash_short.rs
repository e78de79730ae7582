/// Hashes a short key: multiplies a weighted sum of the two words of its row.
#[inline(always)]
const fn hash_short([odd, weight, _]: [u64; 3], (_, row): Query<'_>) -> u64 {
    let row = row | (row >> 1 & CASE_BITS);
    let high = ((row >> 64) as u64).wrapping_mul(weight.wrapping_mul(odd));
    (row as u64).wrapping_mul(odd).wrapping_add(high)
}
