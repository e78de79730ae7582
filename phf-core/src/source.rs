//! This crate's own source, from which `phf gen --standalone` takes its lookup code.

/// A module's path and source.
pub type Module<'a> = (&'a str, &'a str);

/// The modules.
pub const MODULES: &[Module] = &[];
