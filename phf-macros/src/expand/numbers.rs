//! Emits a long array of integer values in a form that compiles faster.
//!
//! Compile time grows with the number of literals, so the integers are written as one byte string.

use super::crate_path::CratePath;
use super::keys::Keys;
use crate::parse::entry::Entry;
use crate::parse::item::last_segment;
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use syn::Type;

/// A table's integer values are emitted as one byte string only if there are at least this many.
/// With fewer values, that would save under ten milliseconds of compile time.
const MIN_VALUES: usize = 4096;

/// Generates the array of the table's values, in `order`, as an expression that decodes one byte
/// string. Returns `None` unless there are at least `MIN_VALUES` values, none has attributes, and
/// all are decimal integer literals in the range of `ty`.
pub fn number_array(
    crate_path: &CratePath,
    ty: &Type,
    keys: &Keys<'_>,
    order: &[u32],
) -> Option<TokenStream> {
    let name = last_segment(ty).filter(|_| order.len() >= MIN_VALUES)?.ident.to_string();
    let (sign, bits) = name.split_at_checked(1)?;
    let (sign_bits, width) = match (sign, bits.parse::<usize>().ok()?) {
        ("u" | "i", bits @ (8 | 16 | 32 | 64)) => (usize::from(sign == "i"), bits / 8),
        _ => return None,
    };
    let max_value = u64::MAX >> (64 - 8 * width + sign_bits);
    // Read the entries in the order in which they lie in memory, which misses the cache far less.
    let number = |key| {
        let Entry { value: [TokenTree::Literal(literal)], lints, .. } = keys.entry(key) else {
            return None;
        };
        literal.to_string().parse().ok().filter(|&number| number <= max_value && lints.is_empty())
    };
    let numbers: Vec<u64> = (0..order.len()).map(number).collect::<Option<_>>()?;
    let (mut little, mut big) = (Vec::new(), Vec::new());
    for &key in order {
        let number = numbers[key as usize];
        little.extend_from_slice(number.to_le_bytes().split_at(width).0);
        big.extend_from_slice(number.to_be_bytes().split_at(8 - width).1);
    }
    let (private, len) = (crate_path.private(), order.len());
    let [little, big] = [little, big].map(|bytes| Literal::byte_string(&bytes));
    Some(quote!(const {
        #private::integers::<_, #len>(#[cfg(target_endian = "little")] #little, #[cfg(target_endian = "big")] #big)
    }))
}
