//! The facts that FKS rests on, and that the tables really have its shape.

#[path = "../../examples/probe_counts/carter_wegman.rs"]
mod carter_wegman;

use carter_wegman::carter_wegman;
use phf::__private::{Bucket, Secondary};
use phf_build::{Layout, Stats};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::collections::HashSet;

fn random() -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(7)
}

fn stats_of_random_keys(count: usize) -> Stats {
    let mut random = random();
    (0..count).map(|_| random.random::<u64>()).collect::<phf_build::Set<_>>().build().stats()
}

#[test]
fn the_mean_sum_of_squares_is_n_plus_the_expected_collisions() {
    const N: usize = 256;
    const DRAWS: usize = 4000;
    let mut random = random();
    let keys: Vec<u64> = (0..N).map(|_| random.random()).collect();
    for buckets in [N / 2, N] {
        let mut total = 0;
        for _ in 0..DRAWS {
            let (multiplier, mut sizes) = (random.random::<u64>() | 1, vec![0_usize; buckets]);
            keys.iter()
                .for_each(|key| sizes[Bucket::number(key.wrapping_mul(multiplier), buckets)] += 1);
            total += sizes.iter().map(|size| size * size).sum::<usize>();
        }
        let (mean, bound) = (total as f64 / DRAWS as f64, (N + N * (N - 1) / buckets) as f64);
        // The bound is also the expectation, so a sample may pass it by its own error.
        assert!(mean < bound * 1.005, "{mean} against {bound}");
    }
}

#[test]
fn k_keys_in_k_squared_slots_need_fewer_than_two_draws() {
    const BUCKETS: usize = 2000;
    let mut random = random();
    for k in 2..=8 {
        let mut draws = 0;
        for _ in 0..BUCKETS {
            let keys: Vec<u64> = (0..k).map(|_| random.random()).collect();
            let mut parts_them = || {
                let function = Secondary { multiplier: random.random::<u64>() | 1, slots: k * k };
                keys.iter().map(|&key| function.slot(key)).collect::<HashSet<_>>().len()
                    == keys.len()
            };
            draws += (1..100).find(|_| parts_them()).unwrap();
        }
        assert!(draws > BUCKETS && draws < 2 * BUCKETS, "{draws} draws for {k} keys");
    }
    let stats = stats_of_random_keys(10_000);
    let colliding_buckets: usize = stats.bucket_sizes[2..].iter().sum();
    let their_draws = stats.secondary_draws as usize - stats.bucket_sizes[1];
    assert!(their_draws > colliding_buckets && their_draws < 2 * colliding_buckets, "{stats:?}");
}

#[test]
fn carter_wegman_is_universal() {
    const P: u64 = 17;
    let functions = || (1..P).flat_map(|a| (0..P).map(move |b| (a, b)));
    for m in 2..P {
        for (x, y) in (0..P).flat_map(|x| (0..x).map(move |y| (x, y))) {
            let collide = |&function: &_| {
                carter_wegman(x, function, P, m) == carter_wegman(y, function, P, m)
            };
            assert!(
                functions().filter(collide).count() as u64 * m <= P * (P - 1),
                "{x} {y} mod {m}"
            );
        }
    }
}

#[test]
fn the_worked_example() {
    let mut buckets = vec![Vec::new(); 10];
    for key in [39, 53, 65, 68, 73, 78, 85, 88, 94, 95] {
        buckets[carter_wegman(key, (93, 0), 101, 10) as usize].push(key);
    }
    let expected: [&[u64]; 10] =
        [&[], &[53], &[39, 68, 73], &[78, 88], &[], &[], &[65, 94], &[85], &[95], &[]];
    assert_eq!(buckets, expected);
}

#[test]
fn multiply_shift_collides_with_probability_at_most_two_in_m() {
    // Keys in the top seven bits meet only the multiplier's lowest seven, so these are all draws.
    let multipliers = || (1..128_u64).step_by(2);
    for m in [2, 8, 32] {
        for (x, y) in (0..128_u64).flat_map(|x| (0..x).map(move |y| (x << 57, y << 57))) {
            let collide = |&a: &u64| {
                Bucket::number(x.wrapping_mul(a), m) == Bucket::number(y.wrapping_mul(a), m)
            };
            assert!(multipliers().filter(collide).count() * m <= 2 * 64);
        }
    }
}

#[test]
fn secondary_tables_are_quadratic_and_total_slots_linear() {
    for k in 1..=Bucket::MAX_KEYS {
        assert!((k * k..4 * k * k).contains(&Secondary::slots_for(k)), "{k} keys");
    }
    for count in [65, 1000, 1024, 30_000] {
        let stats = stats_of_random_keys(count);
        let over_buckets = |size: fn(usize) -> usize| -> u64 {
            stats
                .bucket_sizes
                .iter()
                .enumerate()
                .skip(1)
                .map(|(k, buckets)| (size(k) * buckets) as u64)
                .sum()
        };
        assert_eq!(stats.layout, Layout::TwoLevel);
        assert_eq!(over_buckets(|k| k), count as u64);
        assert_eq!(over_buckets(|k| k * k), stats.square_sum);
        assert_eq!(over_buckets(Secondary::slots_for), stats.secondary_slots);
        assert!(stats.square_sum <= 6 * count as u64);
        assert_eq!(stats.slots, count);
    }
}
