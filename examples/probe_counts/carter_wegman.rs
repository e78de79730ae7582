//! Carter and Wegman's universal family of hash functions.

/// Hashes `key` to `((a·key + b) mod p) mod m`. `p` must be prime, with `0 < a < p` and `b < p`.
pub fn carter_wegman(key: u64, (a, b): (u64, u64), p: u64, m: u64) -> u64 {
    ((u128::from(a) * u128::from(key) + u128::from(b)) % u128::from(p)) as u64 % m
}
