use crate::hash::Method;
use crate::measure::{Measured, compare, random_words};
use std::collections::HashMap;

fn measured(keys: usize, load: f64, method: Method) -> HashMap<&'static str, Measured> {
    let keys = random_words(keys);
    let keys: Vec<&[u8]> = keys.iter().map(Vec::as_slice).collect();
    let built = |(name, measured): (_, Option<_>)| (name, measured.expect(name));
    compare(&keys, load, method).into_iter().map(built).collect()
}

#[test]
fn means_are_within_five_percent_of_theory() {
    // For each load factor, these are the mean probes of a hit and of a miss that theory predicts.
    let expected = [
        (
            0.5,
            [
                ("separate chaining", 1.25, 0.5),
                ("linear probing", 1.5, 2.5),
                ("double hashing", 1.386, 2.0),
            ],
        ),
        (
            0.75,
            [
                ("separate chaining", 1.375, 0.75),
                ("linear probing", 2.5, 8.5),
                ("double hashing", 1.848, 4.0),
            ],
        ),
    ];
    for (load, schemes) in expected {
        let all = measured(40_000, load, Method::CarterWegman);
        for (name, hit, miss) in schemes {
            for (probes, wanted) in [(&all[name].hits, hit), (&all[name].misses, miss)] {
                assert!(
                    (probes.mean / wanted - 1.0).abs() < 0.05,
                    "{name} at {load}: {}",
                    probes.mean
                );
                assert!((probes.theory.unwrap() / wanted - 1.0).abs() < 0.01, "{name} at {load}");
            }
        }
    }
}

#[test]
fn cuckoo_takes_at_most_two_probes_and_fks_one_with_every_hash() {
    for &method in Method::ALL {
        let all = measured(2_000, 0.4, method);
        let worst = |name| [all[name].hits.worst, all[name].misses.worst];
        assert_eq!(worst("cuckoo"), [2, 2], "{method:?}");
        assert_eq!(worst("FKS"), [1, 1], "{method:?}");
        assert_eq!(all["FKS"].slots, all["binary search"].slots);
    }
}

#[test]
fn robin_hood_keeps_the_mean_of_linear_probing_and_cuts_its_worst() {
    let all = measured(5_000, 0.75, Method::DotProduct);
    let (robin_hood, linear) = (&all["Robin Hood"].hits, &all["linear probing"].hits);
    assert_eq!(robin_hood.mean, linear.mean);
    assert!(robin_hood.worst < linear.worst);
}
