/// Hashes a key as a polynomial of its bytes modulo a prime, at a random point. The faster hash
/// function could not tell this table's keys apart.
const fn hash([odd, point, _]: [u64; 3], (mut key, _): Query<'_>) -> u64 {
    const PRIME: u64 = (1 << 61) - 1;
    let mut value: u64 = 1;
    while let [byte, later @ ..] = key {
        let (byte, product) = (*byte as u128, value as u128 * (point >> 3) as u128);
        let byte = (byte | case_bits(byte)) as u64;
        let sum = (product as u64 & PRIME) + (product >> 61) as u64 + byte;
        (value, key) = ((sum & PRIME) + (sum >> 61), later);
    }
    value.wrapping_mul(odd)
}
