/// A string to look up, and its row.
type Query<'a> = (&'a [u8], u128);

/// Packs a short key, which has under 16 bytes, into a row: the key, zeros, and the length in
/// the last byte. The four reads overlap, which avoids most branches on the length.
#[inline(always)]
const fn row_of(key: &[u8]) -> u128 {
    let (len, mut low, mut high) = (key.len(), 0, 0);
    if len >= 4 && len < 16 {
        let head = if len < 8 { len } else { 8 };
        low = (read32(key, head - 4) as u64) << (8 * (head - 4)) | read32(key, 0) as u64;
        let tail = (read32(key, len - 4) as u64) << 32 | read32(key, len - head) as u64;
        high = tail >> (4 * (16 - len)) >> (4 * (16 - len));
    } else if len > 0 && len < 4 {
        let ends = key[0] as u64 | (key[len / 2] as u64) << 8 | (key[len - 1] as u64) << 16;
        low = ends & ((1 << (8 * len)) - 1);
    }
    ((high | (len as u64) << 56) as u128) << 64 | low as u128
}
