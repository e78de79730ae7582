//! Finds a column, or a JSON field, by its name. A row may have millions of names, so the names are
//! not stored.

use crate::key_file::error::{HEADER_LINE, KEY, Problem, Result, VALUE, quoted, remedy};
use std::borrow::Cow;

/// Whether some item is named `wanted`, ignoring case, white space, hyphens and underscores.
pub fn has<'a, T>(mut items: impl Iterator<Item = (Cow<'a, str>, T)>, wanted: &str) -> bool {
    items.any(|(name, _)| name == wanted || loose(&name).eq(loose(wanted)))
}

/// The characters of `name` that count when names are compared. A minus sign counts, so that `-2`
/// is not `2`.
fn loose(name: &str) -> impl Iterator<Item = char> {
    let sign = matches!(name.as_bytes(), [b'-', b'0'..=b'9', ..]).then_some('-');
    let counts = |letter: &char| !letter.is_whitespace() && !matches!(letter, '_' | '-');
    sign.into_iter().chain(name.chars().filter(counts).flat_map(char::to_lowercase))
}

/// Finds the item whose name is `wanted`. If no name matches exactly, compares the names as [`has`]
/// does. If several names match, returns an error that points to `line`.
pub fn find<'a, T>(
    items: impl Iterator<Item = (Cow<'a, str>, T)> + Clone,
    wanted: &str,
    line: usize,
) -> Result<Option<T>> {
    let (mut exact, mut similar) = (Vec::new(), Vec::new());
    for (name, item) in items.clone().filter(|it| it.0 == wanted || loose(&it.0).eq(loose(wanted)))
    {
        let found = if name == wanted { &mut exact } else { &mut similar };
        found.extend((found.len() < 2).then_some(item));
    }
    let mut found = if exact.is_empty() { similar } else { exact };
    if found.len() < 2 {
        return Ok(found.pop());
    }
    let names = list(items.map(|(name, _)| name));
    let cause = format!("the name {} stands twice in the list {names}", quoted(wanted));
    let remedy = remedy!["rename one of them, or use a column number with ", HEADER_LINE];
    Err(Problem::at(line, cause, remedy))
}

/// Like [`find`], but it is also an error if no item has the name.
pub fn only<'a, T>(
    items: impl Iterator<Item = (Cow<'a, str>, T)> + Clone,
    wanted: &str,
    line: usize,
) -> Result<T> {
    let names = items.clone().map(|(name, _)| name);
    find(items, wanted, line)?.ok_or_else(|| unknown(names.clone(), names, wanted, line))
}

/// The error that nothing is named `wanted`. It lists `names`, and suggests one of `candidates`.
pub fn unknown<'a>(
    names: impl Iterator<Item = Cow<'a, str>>,
    candidates: impl Iterator<Item = Cow<'a, str>>,
    wanted: &str,
    line: usize,
) -> Problem {
    let mut cause = format!("nothing is named {}", quoted(wanted));
    cause.extend(nearest(candidates, wanted).map(|it| format!(" (did you mean {}?)", quoted(&it))));
    let names = Some(list(names)).filter(|names| !names.is_empty());
    cause.extend(names.map(|names| format!("; the names here are {names}")));
    Problem::at(line, cause, remedy!["use one of those names in ", KEY, " and ", VALUE])
}

/// Finds the closest of `names` to the misspelt name `wanted`. At least half of the letters must
/// match.
fn nearest<'a>(names: impl Iterator<Item = Cow<'a, str>>, wanted: &str) -> Option<Cow<'a, str>> {
    // These limits keep the search fast. Comparing two names takes time in proportion to the
    // product of their lengths.
    const MOST_NAMES: usize = 10_000;
    const MOST_LETTERS: usize = 64;
    let plain = |name: &str| loose(name).take(MOST_LETTERS).collect::<String>();
    let wanted = plain(wanted);
    let near = names.take(MOST_NAMES).filter_map(|name| {
        let letters = plain(&name);
        let distance = strsim::osa_distance(&letters, &wanted);
        let longer = letters.chars().count().max(wanted.chars().count());
        (2 * distance <= longer).then_some((distance, name))
    });
    near.min_by_key(|(distance, _)| *distance).map(|(_, name)| name)
}

pub fn list<'a>(mut names: impl Iterator<Item = Cow<'a, str>>) -> String {
    let listed: Vec<String> = names.by_ref().take(12).map(|name| quoted(&name)).collect();
    listed.join(", ") + if names.next().is_some() { ", …" } else { "" }
}
