//! Implements the subcommand `phf inspect`.

use crate::args::Inspect;
use crate::failure::Failure;
use crate::output::{self, Content};
use phf_gen::key_file::FileTable;
use phf_gen::{BucketTrace, Key, Layout, SampleOutcome, SampleTrace, Stats, Trace};
use serde_json::{Value, json};

/// The length of the histogram's longest bar.
const BAR: usize = 40;

pub fn run(arguments: &Inspect) -> Result<(), Failure> {
    let table = arguments.input.table(None)?;
    let stats = table.stats();
    let trace = arguments.explain.as_deref().map(|query| table.trace(query)).transpose()?;
    if arguments.json {
        let mut report = stats_json(&table, &stats);
        if let Some(trace) = &trace {
            report["explain"] = trace_json(trace);
        }
        return output::print(&Content::Text(format!("{report:#}\n")));
    }
    let mut lines = stats_lines(&table, &stats);
    if let (Some(query), Some(trace)) = (&arguments.explain, &trace) {
        lines.extend([String::new(), format!("lookup of {query:?}")]);
        lines.extend(trace_lines(trace));
    }
    output::print(&Content::Text(lines.join("\n") + "\n"))
}

fn row(label: &str, value: impl std::fmt::Display) -> String {
    format!("{label:<17}{value}")
}

fn layout_meaning(layout: Layout) -> &'static str {
    match layout {
        Layout::Dense => "a key's slot is the key minus the smallest key",
        Layout::OneBucket => "one hash function picks a slot in one sparse table",
        _ => "one hash function picks a bucket, then the bucket's function picks a slot",
    }
}

fn sample_meaning(sample: &str) -> &'static str {
    match sample {
        "ends" => "a key's length and its first, middle and last byte are compared first",
        "words" => "a fast digest of a key's words is hashed; it was checked on these keys",
        _ => "a digest of the whole key is hashed; it has a proven bound on collisions",
    }
}

fn stats_lines(table: &FileTable, stats: &Stats) -> Vec<String> {
    let Stats { digest_draws, primary_draws, secondary_draws, .. } = stats;
    let mut lines = vec![
        row("table", format!("{:?}", table.kind())),
        row("keys", stats.keys),
        row("layout", format!("{}: {}", stats.layout, layout_meaning(stats.layout))),
        row("sample", format!("{}: {}", stats.sample, sample_meaning(stats.sample))),
        row("slots", stats.slots),
        row(
            "bytes per key",
            format!("{:.1} ({} in total, not counting values)", stats.bytes_per_key(), stats.bytes),
        ),
        row(
            "draws",
            format!("{digest_draws} digest, {primary_draws} primary, {secondary_draws} secondary"),
        ),
    ];
    if stats.layout == Layout::Dense {
        return lines;
    }
    lines.extend([
        row("buckets", stats.buckets),
        row("sum of squares", format!("{} (bound {})", stats.square_sum, stats.square_sum_bound)),
    ]);
    if stats.layout == Layout::TwoLevel {
        lines.push(row("secondary slots", format!("{} before the overlay", stats.secondary_slots)));
    }
    lines.extend([String::new(), "bucket size   buckets".to_owned()]);
    let most = stats.bucket_sizes.iter().copied().max().unwrap_or(1);
    for (size, &count) in stats.bucket_sizes.iter().enumerate().filter(|&(_, &count)| count > 0) {
        lines.push(format!("{size:>11} {count:>9}  {}", "#".repeat((count * BAR).div_ceil(most))));
    }
    lines
}

fn trace_lines(trace: &Trace) -> Vec<String> {
    let result = row("  result", if trace.is_hit { "found" } else { "not found" });
    let holds = trace.stored.as_ref().map_or("nothing".to_owned(), Key::to_string);
    let slot = trace.slot.map(|slot| row("  slot", format!("{slot}, which holds {holds}")));
    let mut lines = Vec::new();
    if let Some(SampleTrace { cell, outcome, .. }) = trace.sample {
        lines.push(row("  sample", format!("cell {cell} {}", outcome_meaning(outcome))));
    }
    if !trace.sample.is_some_and(|sample| sample.decides) {
        lines.extend(hashing_lines(trace));
    }
    lines.extend(slot.into_iter().chain([result]));
    lines
}

fn outcome_meaning(outcome: SampleOutcome) -> &'static str {
    match outcome {
        SampleOutcome::Differs => "holds another sample, or none",
        SampleOutcome::NamesSlot => "holds this sample, and names a slot",
        SampleOutcome::Undecided => "holds this sample, but names no slot, so the key is hashed",
    }
}

/// Describes the hashing steps that take a query to its slot.
fn hashing_lines(trace: &Trace) -> Vec<String> {
    let Some(hash) = trace.hash else { return vec![row("  length", "no key has this length")] };
    let mut lines = vec![row("  hash", format!("{hash:#018x}"))];
    let filter = if trace.is_filtered { "; its filter rejects the key" } else { "" };
    let Some(BucketTrace { number, keys, draw, slots, offset, slot }) = trace.bucket else {
        lines.push(row("  primary", format!("none: the hash gives the slot directly{filter}")));
        return lines;
    };
    let place = format!("draw {draw} gives slot {slot} of {slots}, in a table at offset {offset}");
    lines.push(row("  primary", format!("bucket {number}, of size {keys}{filter}")));
    lines.extend((!trace.is_filtered).then(|| row("  secondary", place)));
    lines
}

fn stats_json(table: &FileTable, stats: &Stats) -> Value {
    json!({
        "table": format!("{:?}", table.kind()),
        "keys": stats.keys,
        "layout": stats.layout.to_string(),
        "sample": stats.sample,
        "slots": stats.slots,
        "bytes": stats.bytes,
        "bytes_per_key": stats.bytes_per_key(),
        "digest_draws": stats.digest_draws,
        "primary_draws": stats.primary_draws,
        "secondary_draws": stats.secondary_draws,
        "buckets": stats.buckets,
        "bucket_sizes": stats.bucket_sizes,
        "square_sum": stats.square_sum,
        "square_sum_bound": stats.square_sum_bound,
        "secondary_slots": stats.secondary_slots,
    })
}

fn trace_json(trace: &Trace) -> Value {
    let bucket = trace.bucket.as_ref().map(|bucket| {
        json!({
            "number": bucket.number,
            "keys": bucket.keys,
            "passes_filter": !trace.is_filtered,
            "draw": bucket.draw,
            "slots": bucket.slots,
            "offset": bucket.offset,
            "slot": bucket.slot,
        })
    });
    json!({
        "digest": format!("{:#018x}", trace.hash.unwrap_or(0)),
        "passes_filter": !trace.is_filtered,
        "sample": trace.sample.map(|SampleTrace { cell, outcome, .. }| {
            let (matches, names_slot) = (outcome != SampleOutcome::Differs, outcome == SampleOutcome::NamesSlot);
            json!({ "cell": cell, "matches": matches, "names_slot": names_slot })
        }),
        // No table has groups any more, but programs may still read this field.
        "group": null,
        "bucket": bucket,
        "slot": trace.slot,
        "stored_key": trace.stored.as_ref().map(Key::to_string),
        "found": trace.is_hit,
    })
}
