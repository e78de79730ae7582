//! Finds a column, or a JSON field, by its name. A row may have millions of names, so the names are
//! not stored.

use crate::key_file::error::{Problem, quoted};
use std::borrow::Cow;

pub enum Found<T> {
    None,
    One(T),
    Several,
}

impl<T> Found<T> {
    pub fn is_found(&self) -> bool {
        !matches!(self, Self::None)
    }
}

/// Finds the item whose name is `wanted`. If no name matches exactly, compares the names again,
/// ignoring case, white space, hyphens and underscores.
pub fn find<'a, T>(items: impl Iterator<Item = (Cow<'a, str>, T)>, wanted: &str) -> Found<T> {
    let (mut exact, mut similar) = (Found::None, Found::None);
    for (name, item) in items {
        let found = match () {
            () if name == wanted => &mut exact,
            () if loose(&name).eq(loose(wanted)) => &mut similar,
            () => continue,
        };
        *found = if found.is_found() { Found::Several } else { Found::One(item) };
    }
    if exact.is_found() { exact } else { similar }
}

fn loose(name: &str) -> impl Iterator<Item = char> {
    let counts = |letter: &char| !letter.is_whitespace() && !matches!(letter, '_' | '-');
    name.chars().filter(counts).flat_map(char::to_lowercase)
}

/// Returns the item whose name is `wanted`. If there is no such item, or more than one, returns an
/// error that points to `line`.
pub fn only<'a, T>(
    items: impl Iterator<Item = (Cow<'a, str>, T)> + Clone,
    wanted: &str,
    line: usize,
) -> Result<T, Problem> {
    let names = items.clone().map(|(name, _)| name);
    match find(items, wanted) {
        Found::One(item) => Ok(item),
        Found::None => Err(unknown(names.clone(), wanted, nearest(names, wanted), line)),
        Found::Several => {
            let cause = format!(
                "the name {} stands twice in the list {}, so it matches more than one \
                 column or field",
                quoted(wanted),
                list(names)
            );
            let remedy =
                "rename one of them, or give the column by its number and set {header-line N}";
            Err(Problem::at(line, cause, remedy))
        }
    }
}

pub fn unknown<'a>(
    names: impl Iterator<Item = Cow<'a, str>>,
    wanted: &str,
    nearest: Option<Cow<'a, str>>,
    line: usize,
) -> Problem {
    let nearest = nearest.map_or(String::new(), |it| format!(" (did you mean {}?)", quoted(&it)));
    let (wanted, names) = (quoted(wanted), list(names));
    let cause = format!("nothing is named {wanted}{nearest}; the names here are {names}");
    Problem::at(
        line,
        cause,
        "use one of those column or field names in {key COLUMN} and {value COLUMN}",
    )
}

/// Finds the closest of `names` to the misspelt name `wanted`. At least half of the letters must
/// match.
pub fn nearest<'a>(
    names: impl Iterator<Item = Cow<'a, str>>,
    wanted: &str,
) -> Option<Cow<'a, str>> {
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
