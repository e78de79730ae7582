//! The items that the macros' expansions call, other than the tables and the solver.

pub mod const_key;
pub mod integer_values;
pub mod keyword;
pub mod scrutinee;
