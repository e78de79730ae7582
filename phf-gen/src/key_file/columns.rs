//! Finds a column, or a JSON field, by its name.

use super::error::{Problem, quoted};

/// The positions of the names that `wanted` stands for: those spelt the same, or else those that
/// differ only in case, blanks, hyphens and underscores.
pub fn matching<S: AsRef<str>>(names: &[S], wanted: &str) -> Vec<usize> {
    let find = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&at| same(names[at].as_ref())).collect()
    };
    let exact = find(&|name| name == wanted);
    if exact.is_empty() { find(&|name| loose(name).eq(loose(wanted))) } else { exact }
}

fn loose(name: &str) -> impl Iterator<Item = char> {
    let counts = |letter: &char| !letter.is_whitespace() && !matches!(letter, '_' | '-');
    name.chars().filter(counts).flat_map(char::to_lowercase)
}

/// The one position of `wanted` among the `names` on `line`.
pub fn position<S: AsRef<str>>(names: &[S], wanted: &str, line: usize) -> Result<usize, Problem> {
    let (wanted_quoted, listed) = (|| quoted(wanted), || list(names));
    match matching(names, wanted)[..] {
        [only] => Ok(only),
        [] => {
            let cause =
                format!("nothing is named {}; the names here are {}", wanted_quoted(), listed());
            Err(Problem::at(line, cause, "give {key COLUMN} and {value COLUMN} one of those"))
        }
        _ => {
            let cause = format!("the name {} stands twice among {}", wanted_quoted(), listed());
            Err(Problem::at(
                line,
                cause,
                "rename one, or give a column's number along with {header-line N}",
            ))
        }
    }
}

pub fn list<S: AsRef<str>>(names: &[S]) -> String {
    const MOST: usize = 12;
    let listed: Vec<String> = names.iter().take(MOST).map(|name| quoted(name.as_ref())).collect();
    listed.join(", ") + if names.len() > MOST { ", …" } else { "" }
}
