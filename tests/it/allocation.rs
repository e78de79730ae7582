//! Checks that lookups never allocate, and that an `Interner` rarely allocates.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use phf::{IgnoreAsciiCase, Interner, Map, Set, StrMap, StrToStrMap, Symbols, phf, phf_match};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use unicase::UniCase;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is forwarded unchanged to the system allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: `System::alloc` has the same requirements as this method, and the caller meets
        // them.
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
    for query in ["host", "ACCESS-CONTROL-ALLOW-ORIGIN", "STRAẞE", &"x".repeat(500)] {
        let lookups = || {
            let batch = FOLDED.get_batch(&[query; 3]).flatten().count();
            let matched = phf_match!(query, IgnoreAsciiCase { "host" => 1, _ => 0 });
            let keyed = (PAIRS.get(&(1, query)), UNICODE.contains(&UniCase::new(query)));
            (
                FOLDED.get_entry(query),
                FOLDED.keys().count(),
                TEXTS.get(query),
                keyed,
                batch,
                matched,
            )
        };
        assert_eq!(allocations(lookups), 0);
    }
}

#[test]
fn an_interner_allocates_nothing_at_first_and_then_not_for_each_name() {
    phf!(
        static KNOWN: Symbols = { "self", "main" };
    );
    let known_only = || {
        let mut interner = Interner::new(&KNOWN);
        (
            interner.intern("main"),
            interner.get("other"),
            interner.name(KNOWN.symbol("self")).is_some(),
        )
    };
    assert_eq!(allocations(known_only), 0);

    let names: Vec<String> =
        (0..20_000).map(|number| format!("{number:0>0$}", number % 40)).collect();
    let mut interner = Interner::new(&KNOWN);
    let mut intern_all = || names.iter().map(|name| interner.intern(name)).max();
    // The interner has only a few buffers, and each grows geometrically, so it rarely allocates.
    assert!(allocations(&mut intern_all) < 64);
    assert_eq!(allocations(&mut intern_all), 0);
}
