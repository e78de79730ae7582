/// Hashes a key of any length. A long key is read as at least `chunks` chunks of 16 bytes.
#[inline(always)]
const fn hash([odd, weight, chunks]: [u64; 3], (key, row): Query<'_>) -> u64 {
    match key.len() {
        0..=15 => hash_short([odd, weight, chunks], (key, row)),
        len if len <= 16 * chunks as usize => chunk_sum(key, 16 * chunks as usize, odd),
        len => chunk_sum(key, len, odd),
    }
}

/// Multiplies the two words of each chunk that starts before `end`, and adds the products. A
/// chunk that would pass the key's end is moved back.
#[inline(always)]
const fn chunk_sum(key: &[u8], end: usize, odd: u64) -> u64 {
    const MIX: u64 = 0x9e37_79b9_7f4a_7c15;
    let (mut sum, mut mix, mut at, last) = (key.len() as u64, MIX, 0, key.len() - 16);
    while at < end {
        let chunk = u128::from_le_bytes(read(key, if at < last { at } else { last }));
        let chunk = chunk | (chunk >> 1 & CASE_BITS);
        let high = (chunk >> 64) as u64 ^ MIX.rotate_left(32);
        let product = (chunk as u64 ^ mix) as u128 * high as u128;
        sum = sum.wrapping_add(product as u64 ^ (product >> 64) as u64);
        (mix, at) = (mix.wrapping_mul(MIX), at + 16);
    }
    sum.wrapping_mul(odd)
}
