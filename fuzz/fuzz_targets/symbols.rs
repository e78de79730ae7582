//! Checks that a `Symbols` table loaded from any bytes never panics, hangs or returns a symbol that
//! is out of range.

#![no_main]

use phf::{Case, Lexeme, Symbols};

fn query<C: Case>(table: Symbols<'_, C>, text: &[u8]) {
    let _ = table.verify();
    let names: Vec<&[u8]> = table.iter().map(|(_, name)| name.as_bytes()).collect();
    assert_eq!(names.len(), table.len());
    let probes = [names, (0..text.len().min(120)).map(|len| &text[..len]).collect()].concat();
    let mut found = Vec::from_iter(table.get_batch(&probes));
    found.extend(probes.iter().map(|probe| table.find(probe)));
    found.extend((0..text.len().min(20)).map(|len| table.find(Lexeme::new(text, 0..len))));
    found.push(table.longest_prefix(text).map(|(_, symbol)| symbol));
    assert!(found.iter().flatten().all(|symbol| symbol.index() < table.len()));
}

fn load(bytes: &[u8], text: &[u8]) {
    if let Ok(table) = Symbols::from_bytes(bytes) {
        query(table, text);
    }
    if let Ok(table) = Symbols::from_bytes_ignore_ascii_case(bytes) {
        query(table, text);
    }
}

/// The bytes of a valid two-level table that has short and long names.
static VALID: std::sync::LazyLock<Vec<u8>> = std::sync::LazyLock::new(|| {
    let long = (0..9).map(|name| format!("{0}{name}{0}", "é".repeat(4 + name % 3 * 30)));
    let names = (0..70).map(|name| name.to_string()).chain(long);
    names.collect::<phf_build::Symbols>().to_bytes().unwrap()
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    load(data, data);
    // Random bytes are rarely accepted as a table, so also use them as edits to a valid table.
    let mut damaged = VALID.clone();
    for &[low, high, byte] in data.as_chunks().0 {
        damaged[usize::from(u16::from_le_bytes([low, high])) % VALID.len()] = byte;
    }
    load(&damaged, data);
});
