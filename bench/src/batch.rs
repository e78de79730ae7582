//! Compares the speed of batch lookups and single lookups.

use crate::report::Report;
use crate::timing::medians;
use workloads::{synthetic_integer, synthetic_name};

const QUERIES: usize = 1 << 20;

pub fn run(report: &mut Report) {
    let mut rows = Vec::new();
    for (mix, spread) in [("all hits", 1), ("half misses", 2)] {
        let pick = |query| (synthetic_integer(query) >> 20) as usize % (spread * million::KEYS);
        let text: String = (0..QUERIES).map(|query| synthetic_name(pick(query)) + "\n").collect();
        let names: Vec<&str> = text.lines().collect();
        let integers: Vec<u64> = (0..QUERIES).map(|query| synthetic_integer(pick(query))).collect();
        for (table, times) in [
            (
                "StrMap<u32>",
                medians(&[&|| million::names_singly(&names), &|| million::names_batched(&names)]),
            ),
            (
                "Map<u64, u32>",
                medians(&[&|| million::integers_singly(&integers), &|| {
                    million::integers_batched(&integers)
                }]),
            ),
        ] {
            let each = |time: f64| format!("{:.1}", time / QUERIES as f64);
            rows.push(vec![
                format!("`{table}`, {mix}"),
                each(times[0]),
                each(times[1]),
                format!("**{:.2}**", times[0] / times[1]),
            ]);
        }
    }
    report.paragraph("### Batches");
    report.paragraph("A million keys, summing caller, nanoseconds a lookup:");
    report.table(&["Table", "`get`", "`get_batch`", "Times as fast"], rows);
}
