//! Checks that a lookup reads only the virtual memory pages that hold the query, with or without
//! the `wide-reads` feature.

#![cfg(unix)]
#![allow(unsafe_code)]

use phf::{IgnoreAsciiCase, Map, StrMap, StrSet, phf};
use phf_gen::Table;
use std::{ptr, slice};

/// One accessible page of virtual memory, between two regions that fault on any access.
struct Guarded {
    page: &'static mut [u8],
}

impl Guarded {
    const GUARD: usize = 64 << 20;

    fn new() -> Self {
        // SAFETY: this maps new memory, which is never unmapped, and makes one page of it usable.
        unsafe {
            let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let (total, flags) = (2 * Self::GUARD + size, libc::MAP_PRIVATE | libc::MAP_ANON);
            let all = libc::mmap(ptr::null_mut(), total, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(all, libc::MAP_FAILED);
            let page = all.byte_add(Self::GUARD);
            assert_eq!(libc::mprotect(page, size, libc::PROT_READ | libc::PROT_WRITE), 0);
            Self { page: slice::from_raw_parts_mut(page.cast(), size) }
        }
    }

    /// Calls `check` with a copy of `key` at each of 20 positions at both ends of the accessible
    /// memory page.
    fn near_each_end(&mut self, key: &[u8], check: impl Fn(&[u8])) {
        let last = self.page.len() - key.len();
        for start in (0..20).flat_map(|gap| [gap, last - gap]) {
            self.page.fill(b'k');
            self.page[start..][..key.len()].copy_from_slice(key);
            check(&self.page[start..][..key.len()]);
        }
    }
}

#[test]
fn keys_that_start_or_end_at_an_inaccessible_page_are_found() {
    let mut memory = Guarded::new();
    // The key counts give one level, a mix of short and long keys with samples, and two levels.
    for count in [8, 40, 300] {
        let key = |number: usize| format!("{number}{}", "k".repeat(number % 19)).into_bytes();
        let keys = Vec::from_iter((1..count).map(key).chain([Vec::new()]));
        let keys = Vec::from_iter(keys.leak().iter().map(Vec::as_slice));
        let packed = |fold| Table::packed(&keys, false, fold).unwrap();
        let exact: StrMap<usize> = packed(false).leak_str_map(|key| key).unwrap();
        let caseless: StrMap<usize, IgnoreAsciiCase> =
            packed(true).leak_str_map(|key| key).unwrap();
        let keyed = Table::keyed(&keys, false).unwrap().leak_map(|key| (keys[key], key));
        for query in (1..60).map(key).chain((0..40).map(|len| vec![b'k'; len])) {
            let expected = keys.iter().position(|&key| key == query);
            memory.near_each_end(&query, |query| {
                let answers = [exact.get_bytes(query), caseless.find(query), keyed.get(query)];
                assert_eq!(answers, [expected.as_ref(); 3]);
                assert_eq!(exact.get_or(query, count), expected.unwrap_or(count));
            });
        }
    }
}

#[test]
fn an_empty_key_may_point_at_an_inaccessible_page() {
    phf! {
        static PACKED: StrSet = { "", "a" };
        static KEYED: Map<&[u8], u8> = { b"" => 0, b"a" => 1 };
    }
    let Guarded { page } = Guarded::new();
    for empty in [&page[page.len()..], &[][..], &Vec::new()] {
        assert!(PACKED.contains_bytes(empty) && KEYED.get(empty) == Some(&0));
    }
}

#[test]
fn a_query_longer_than_every_key_is_not_read() {
    let Guarded { page } = Guarded::new();
    // SAFETY: the memory is mapped. Most of it faults on access, and this test checks that no
    // lookup reads that part.
    let huge = unsafe { slice::from_raw_parts(page.as_ptr(), Guarded::GUARD) };
    let long = |number: usize| format!("{0}{1}{0}{2}{0}", "=".repeat(40), number / 9, number % 9);
    let short = Vec::from_iter((0..16_385).map(|number| number.to_string()));
    for keys in [&short[..], &short[..300], &Vec::from_iter((0..90).map(long))] {
        let keys = Vec::from_iter(keys.iter().map(String::as_bytes));
        let table: StrMap<usize> =
            Table::packed(&keys, false, false).unwrap().leak_str_map(|key| key).unwrap();
        assert_eq!((table.get_bytes(huge), table.get_or(huge, 7)), (None, 7));
        assert!(table.get_batch(&[huge]).eq([None]) && table.longest_prefix(huge).is_none());
    }
}
