//! Tables made in every supported way, in a `no_std` crate that has no prelude, denies all
//! warnings, and renames the `phf` dependency to `tables`.
//!
//! Const evaluation follows the target's byte order and pointer width, so `cargo check` for a
//! target tests the tables on that target without running anything.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, long_running_const_eval)]
#![deny(warnings, clippy::pedantic)]

pub mod from_macros;

/// Loads a table that `build.rs` stored as bytes, and checks it in const evaluation.
macro_rules! stored_symbols {
    ($bytes:expr) => {
        pub const STORED_BYTES: &[u8] = $bytes;
        pub static STORED: ::tables::Symbols<'static> =
            match ::tables::Symbols::from_bytes(STORED_BYTES) {
                ::core::result::Result::Ok(table) => table,
                ::core::result::Result::Err(_) => ::core::panic!("the table does not load"),
            };
        const _: () = {
            ::core::assert!(STORED.verify().is_ok() && STORED.len() == 16_401);
            ::core::assert!(
                STORED.symbol("0").index() == 0 && STORED.symbol("3e8f").index() == 0x3e8f
            );
            ::core::assert!(STORED.symbol("a name that is too long for a row").index() == 16_400);
            ::core::assert!(STORED.get_const("4010").is_none() && STORED.get_const("").is_none());
        };
    };
}

/// The tables that the current builders write.
pub mod current {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/tables.rs"));
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/numbers.rs"));
    stored_symbols!(::core::include_bytes!(::core::concat!(
        ::core::env!("OUT_DIR"),
        "/symbols.phf"
    )));
    const _: () = ::core::assert!(*NUMBERS.get_const("258").unwrap() == 258);
}

/// Tables saved in format version 4, to test that they still work. Never generate these files
/// again.
pub mod v4 {
    ::core::include!("../fixtures/v4.rs");
    stored_symbols!(::core::include_bytes!("../fixtures/v4.phf"));
}

/// Tables saved in format version 3, to test that they still work. Never generate these files
/// again.
pub mod v3 {
    ::core::include!("../fixtures/v3.rs");
    stored_symbols!(::core::include_bytes!("../fixtures/v3.phf"));
}

/// Tables saved in format version 2, to test that they still work. Never generate these files
/// again.
pub mod v2 {
    ::core::include!("../fixtures/v2.rs");
    stored_symbols!(::core::include_bytes!("../fixtures/v2.phf"));
}

/// Tables saved in format version 1, to test that they still work. Never generate this file again.
pub mod v1 {
    ::core::include!("../fixtures/v1.rs");
}

/// Acts as a crate that re-exports the library under another path.
pub mod facade {
    pub use ::tables as reexported;
}
