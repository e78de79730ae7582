//! CRC-64/XZ, the checksum of a stored table.

use crate::compat::chunks;

/// The polynomial of ECMA-182, with its bits reversed.
const POLYNOMIAL: u64 = 0xc96c_5795_d787_0f42;

/// Lookup tables for computing the CRC eight bytes at a time. `TABLES[n][byte]` is the CRC
/// remainder of `byte` followed by `n` zero bytes.
static TABLES: [[u64; 256]; 8] = {
    let (mut tables, mut byte) = ([[0; 256]; 8], 0);
    while byte < 256 {
        let (mut remainder, mut bit) = (byte as u64, 0);
        while bit < 64 {
            remainder = (remainder >> 1) ^ ((remainder & 1) * POLYNOMIAL);
            tables[bit / 8][byte] = remainder;
            bit += 1;
        }
        byte += 1;
    }
    tables
};

/// Returns the CRC-64 checksum of `bytes`. It processes eight bytes in each step, which is fast
/// enough to check megabytes during const evaluation.
#[inline]
pub const fn crc64(bytes: &[u8]) -> u64 {
    let (mut words, mut crc) = (chunks::<8>(bytes), u64::MAX);
    let mut rest = bytes.split_at(8 * words.len()).1;
    while let [word, later @ ..] = words {
        let [a, b, c, d, e, f, g, h] = (crc ^ u64::from_le_bytes(*word)).to_le_bytes();
        crc = TABLES[7][a as usize] ^ TABLES[6][b as usize] ^ TABLES[5][c as usize];
        crc ^= TABLES[4][d as usize] ^ TABLES[3][e as usize] ^ TABLES[2][f as usize];
        crc ^= TABLES[1][g as usize] ^ TABLES[0][h as usize];
        words = later;
    }
    while let [byte, later @ ..] = rest {
        (crc, rest) = ((crc >> 8) ^ TABLES[0][(crc as u8 ^ *byte) as usize], later);
    }
    !crc
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_gives_the_check_value_of_the_standard() {
        assert_eq!(super::crc64(b"123456789"), 0x995d_c9bb_df19_39fa);
    }
}
