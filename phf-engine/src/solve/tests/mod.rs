//! Tests that the solver enforces its limits, and draws new hash functions after a failure. The
//! keys are constructed to cause those failures.

mod constants;
mod layouts;
mod strings;
mod support;
