//! The public table types. They come in two families: [`keyed`] and [`packed`].

mod common;
pub mod iter;
pub mod keyed;
pub mod packed;
#[cfg(feature = "serde")]
mod serialize;
pub mod word;
