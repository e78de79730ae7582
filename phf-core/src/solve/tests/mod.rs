//! The solver's bounds and redraws, on keys made to need them.

mod constants;
mod layouts;
mod strings;
mod support;
