//! Finds a column, or a JSON field, by its name. A row may have millions, so none are stored.

use crate::key_file::error::{Problem, quoted};
use std::borrow::Cow;

pub enum Found<T> {
    None,
    One(T),
    Several,
}

/// The item that `wanted` names: the one spelt the same, or else the one that differs only in case,
/// blanks, hyphens and underscores.
pub fn find<'a, T>(items: impl Iterator<Item = (Cow<'a, str>, T)>, wanted: &str) -> Found<T> {
    let (mut exact, mut similar) = (Found::None, Found::None);
    for (name, item) in items {
        let found = match () {
            () if name == wanted => &mut exact,
            () if loose(&name).eq(loose(wanted)) => &mut similar,
            () => continue,
        };
        *found = if matches!(found, Found::None) { Found::One(item) } else { Found::Several };
    }
    if matches!(exact, Found::None) { similar } else { exact }
}

fn loose(name: &str) -> impl Iterator<Item = char> {
    let counts = |letter: &char| !letter.is_whitespace() && !matches!(letter, '_' | '-');
    name.chars().filter(counts).flat_map(char::to_lowercase)
}

/// The one item named `wanted` among the `items` on `line`.
pub fn only<'a, T>(
    items: impl Iterator<Item = (Cow<'a, str>, T)> + Clone,
    wanted: &str,
    line: usize,
) -> Result<T, Problem> {
    let listed = || list(items.clone().map(|(name, _)| name));
    match find(items.clone(), wanted) {
        Found::One(item) => Ok(item),
        Found::None => {
            let cause =
                format!("nothing is named {}; the names here are {}", quoted(wanted), listed());
            Err(Problem::at(line, cause, "give {key COLUMN} and {value COLUMN} one of those"))
        }
        Found::Several => {
            let cause = format!("the name {} stands twice among {}", quoted(wanted), listed());
            let remedy = "rename one, or give a column's number along with {header-line N}";
            Err(Problem::at(line, cause, remedy))
        }
    }
}

pub fn list<'a>(mut names: impl Iterator<Item = Cow<'a, str>>) -> String {
    let listed: Vec<String> = names.by_ref().take(12).map(|name| quoted(&name)).collect();
    listed.join(", ") + if names.next().is_some() { ", …" } else { "" }
}
