//! Lookups allocate nothing.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use phf::{IgnoreAsciiCase, Map, Set, StrMap, StrToStrMap, phf, phf_match};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use unicase::UniCase;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are those that `System` asks for.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the pointer came from `System`, with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(run: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(run());
    ALLOCATIONS.get() - before
}

#[test]
fn lookups_allocate_nothing() {
    phf! {
        static FOLDED: StrMap<u8, IgnoreAsciiCase> = { "Host" => 1, "Access-Control-Allow-Origin" => 2 };
        static TEXTS: StrToStrMap = { "host" => "a" };
        static PAIRS: Map<(u8, &str), u8> = { (1, "host") => 1 };
        static UNICODE: Set<UniCase<&str>> = { UniCase::unicode("Straße") };
    }
    assert_eq!(allocations(|| Box::new(1)), 1);
    for probe in ["host", "ACCESS-CONTROL-ALLOW-ORIGIN", "STRAẞE", &"x".repeat(500)] {
        let lookups = || {
            let batch = FOLDED.get_batch(&[probe; 3]).flatten().count();
            let matched = phf_match!(probe, IgnoreAsciiCase { "host" => 1, _ => 0 });
            let keyed = (PAIRS.get(&(1, probe)), UNICODE.contains(&UniCase::new(probe)));
            (
                FOLDED.get_entry(probe),
                FOLDED.keys().count(),
                TEXTS.get(probe),
                keyed,
                batch,
                matched,
            )
        };
        assert_eq!(allocations(lookups), 0);
    }
}
