//! The items that generated source of formats 2 and 3 may use. They are those of format 4, except
//! that packed strings have other data.
//!
//! Users have committed that source. So the signatures and the meaning of these items must never
//! change. See `docs/stability.md`.

pub use crate::__v4::*;

use crate::tables::packed::keys;
use core::marker::PhantomData;
use phf_engine::hash::case::Case;

/// Holds the function `new`, which generated source calls to create the packed string keys of a
/// table in format 2 or 3.
pub struct PackedKeys<C>(PhantomData<C>);

impl<C: Case> PackedKeys<C> {
    /// Creates the packed keys from a table's encoded `data`.
    #[expect(clippy::new_ret_no_self, reason = "generated source calls it by this name")]
    pub const fn new(data: &[u8]) -> keys::PackedKeys<'_, C> {
        keys::PackedKeys::from_format_2(data)
    }
}
