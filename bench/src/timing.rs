//! Times several functions in turn, so that their times can be compared.

use std::time::Instant;

/// How many times each function is timed. The median time is reported.
const ROUNDS: usize = 21;

/// Times the functions in `runs` in turn for several rounds, and returns each function's median
/// time in nanoseconds. All the functions must return the same checksum.
pub fn medians(runs: &[&dyn Fn() -> u64]) -> Vec<f64> {
    let checksum = runs[0]();
    let mut times = vec![Vec::new(); runs.len()];
    for round in 0..ROUNDS {
        for turn in 0..runs.len() {
            let run = (round + turn) % runs.len();
            let start = Instant::now();
            assert_eq!(runs[run](), checksum, "the contenders disagree");
            times[run].push(start.elapsed().as_nanos() as f64);
        }
    }
    times.into_iter().map(median).collect()
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> f64 {
    let logs: Vec<f64> = ratios.into_iter().map(f64::ln).collect();
    (logs.iter().sum::<f64>() / logs.len() as f64).exp()
}
