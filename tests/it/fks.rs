//! Checks the mathematical facts that FKS hashing relies on, and that the generated tables have the
//! FKS structure.

#[path = "../../examples/probe_counts/carter_wegman.rs"]
mod carter_wegman;

use carter_wegman::carter_wegman;
use phf_build::{Layout, Stats};
use phf_engine::lookup::bucket::Bucket;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

fn random() -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(7)
}

fn stats_of_random_keys(count: usize) -> Stats {
    let mut random = random();
    (0..count).map(|_| random.random::<u64>()).collect::<phf_build::Set<_>>().build().stats()
}

#[test]
fn real_tables_have_the_sum_of_squares_and_the_draws_that_theory_expects() {
    let stats = stats_of_random_keys(10_000);
    let expected = 10_000.0 + 10_000.0 * 9_999.0 / stats.buckets as f64;
    assert!((stats.square_sum as f64 / expected - 1.0).abs() < 0.03, "{stats:?}");
    let colliding_buckets: usize = stats.bucket_sizes[2..].iter().sum();
    let draws_for_colliding_buckets = stats.secondary_draws as usize - stats.bucket_sizes[1];
    assert!(
        draws_for_colliding_buckets > colliding_buckets
            && draws_for_colliding_buckets < 2 * colliding_buckets,
        "{stats:?}"
    );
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
fn secondary_tables_are_quadratic_and_total_slots_linear() {
    for k in 1..=Bucket::MAX_KEYS {
        assert!((k * k..=4 * k * k).contains(&Bucket::slots_for(k)), "{k} keys");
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
        assert_eq!(over_buckets(Bucket::slots_for), stats.secondary_slots);
        assert!(stats.square_sum <= 6 * count as u64);
        assert_eq!(stats.slots, count);
    }
}
