//! Tests the solver's bounds and redraws, with keys that are constructed to trigger them.

mod constants;
mod layouts;
mod strings;
mod support;
