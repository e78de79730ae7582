//! Compares the speed of `Map` with that of rust-phf's `Map`, for each kind of key.

use crate::report::Report;
use crate::timing::medians;
use workloads::synthetic_integer;

const QUERIES: usize = 1 << 16;

pub fn run(report: &mut Report) {
    let pick = |query| ((synthetic_integer(query) >> 20) % (2 * key_types::KEYS)) as u16;
    let numbers: Vec<u16> = (0..QUERIES).map(pick).collect();
    let row = |(name, [ours, theirs]): &(&str, [key_types::Run; 2])| {
        let times = medians(&[&|| ours(&numbers), &|| theirs(&numbers)]);
        let each = times.iter().map(|time| format!("{:.1}", time / QUERIES as f64));
        [name.to_string(), format!("**{:.2}**", times[1] / times[0])]
            .into_iter()
            .chain(each)
            .collect()
    };
    report.paragraph("### Key types");
    report.paragraph(&format!(
        "`Map` with {} keys, branching caller, half misses, nanoseconds a lookup:",
        key_types::KEYS
    ));
    report.table(&["Keys", "Times as fast", "fks-phf", "rust-phf"], key_types::ALL.iter().map(row));
}
