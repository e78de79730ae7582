//! Writes the data that the library's solver found, in the form that the templates read.

use super::literals::byte_string;
use phf_engine::lookup::bucket::WideBucket;
use phf_engine::lookup::index::Index;
use phf_engine::lookup::strings::Strings;
use phf_gen::Table;

/// What decides which lookup code a table needs, apart from its kind and its case.
pub struct Shape {
    pub digest: Digest,
    pub layout: Layout,
    pub has_long_keys: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Digest {
    Integer,
    Fast,
    Proven,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Each key's sample alone gives its slot.
    Sampled,
    OneLevel,
    TwoLevels,
}

impl Layout {
    fn of(buckets: &[[u8; WideBucket::BYTES]]) -> Self {
        if buckets.is_empty() { Self::OneLevel } else { Self::TwoLevels }
    }
}

/// Returns the source of the `__PhfIndex` for a `table` of integers, and the table's shape.
pub fn integers(table: &Table, module: &str) -> (String, Shape) {
    let keyed = table.keyed_engine();
    // Use the form of bucket that strings have, so that one template serves both.
    let widen = |(number, &filter)| {
        keyed.buckets.map(|all| WideBucket::encode(all.get(number), all.multipliers, filter))
    };
    let (top, buckets) =
        (keyed.top, Vec::from_iter(keyed.filters.iter().enumerate().filter_map(widen)));
    let parameters = [top.primary.odd, top.primary.upper, top.first];
    let shape =
        Shape { digest: Digest::Integer, layout: Layout::of(&buckets), has_long_keys: false };
    (index(table, (module, "    "), parameters, top.shift, buckets.as_flattened()), shape)
}

/// Returns the source of the `__PhfIndex` for a `table` of strings, and the table's shape. Only a
/// table that `is_packed` can use samples.
pub fn strings(table: &Table, module: &str, is_packed: bool) -> (String, Shape) {
    let Strings { digester, multiplier, shift, buckets, samples, text, .. } =
        Strings::read(table.packed_parts());
    let place = (module, if is_packed { "        " } else { "    " });
    let digest = if digester.is_proven() { Digest::Proven } else { Digest::Fast };
    let shape = Shape { digest, layout: Layout::of(buckets), has_long_keys: !text.is_empty() };
    if let Some(samples) = samples.filter(|samples| is_packed && !samples.has_undecided_cells) {
        let (parameters, cells) = ([samples.multiplier, 0, 0], samples.cells.as_flattened());
        let shape = Shape { digest: Digest::Fast, layout: Layout::Sampled, ..shape };
        return (index(table, place, parameters, samples.shift, cells), shape);
    }
    let parameters = [multiplier, digester.seed, digester.chunks.into()];
    (index(table, place, parameters, shift, buckets.as_flattened()), shape)
}

fn index(
    table: &Table,
    (module, indent): (&str, &str),
    [a, b, c]: [u64; 3],
    shift: u32,
    buckets: &[u8],
) -> String {
    let width = if table.index.is_empty() { 0 } else { Index::width(table.order.len()) };
    let (buckets, entries) = (byte_string(buckets), byte_string(&table.index));
    let fields = [
        format!("parameters: [{a:#x}, {b:#x}, {c:#x}]"),
        format!("shift: {shift}"),
        format!("buckets: {buckets}"),
        format!("entries: {entries}"),
        format!("width: {width}"),
    ];
    let fields = String::from_iter(fields.map(|field| format!("\n{indent}    {field},")));
    format!("{module}::__PhfIndex {{{fields}\n{indent}}}")
}

/// Returns the source of the `PackedKeys` of `table`, given the source of its `index`. The rows are
/// listed in the order of the entries, so none is vacant.
pub fn packed_keys(table: &Table, module: &str, index: &str) -> String {
    let Strings { rows, text, shortest, longest, .. } = Strings::read(table.packed_parts());
    let rows = Vec::from_iter(table.order.iter().flat_map(|&key| rows[table.slot_of(key)]));
    let (rows, text, shortest) = (byte_string(&rows), byte_string(text), shortest.min(longest));
    format!(
        "{module}::PackedKeys {{
        case: ::core::marker::PhantomData,
        shortest: {shortest},
        longest: {longest},
        rows: {rows},
        text: {text},
        index: {index},
    }}"
    )
}
