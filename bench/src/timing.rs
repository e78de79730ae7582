//! Times runs against one another.

use std::time::Instant;

/// How many turns each run gets. Its time is the median.
const ROUNDS: usize = 21;

/// Gives the runs turns, and returns each one's median in nanoseconds. Their checksums must agree.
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
