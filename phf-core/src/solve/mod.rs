//! The solver's steps, as `const fn`s over memory that the caller provides.
//!
//! `phf-build` drives them with vectors and `rand`; [`ConstSolver`] drives them in const
//! evaluation, for keys that a macro cannot see. Both find a digest that tells the keys apart
//! ([`TwinFinder`]), then a layout for the digests ([`Search`]).
//!
//! Cargo builds build scripts and macros without optimisation, so this code keeps to plain loops
//! and indexing.

mod const_solver;
mod index;
mod search;
mod twins;
mod two_level;

pub use const_solver::{ConstSolution, ConstSolver, pack_rows, report_duplicate};
pub use index::{Vacant, index_len, index_of, write_index};
pub use search::{ONE_BUCKET_MAX_KEYS, Placement, Search, Shape, Workspace};
pub use twins::TwinFinder;
pub use two_level::square_sum_bound;

/// Marks a place in scratch memory or an index that holds nothing.
pub const NONE: u32 = u32::MAX;

const fn fill<T: Copy>(items: &mut [T], value: T) {
    let mut at = 0;
    while at < items.len() {
        items[at] = value;
        at += 1;
    }
}
