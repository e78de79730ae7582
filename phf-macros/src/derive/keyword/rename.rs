//! The `rename_all` rules, which make a variant's spelling from its name.

use syn::LitStr;

pub type Rule = fn(&str) -> String;

const RULES: [(&str, Rule); 9] = [
    ("snake_case", snake_case),
    ("SCREAMING_SNAKE_CASE", |name| snake_case(name).to_ascii_uppercase()),
    ("kebab-case", kebab_case),
    ("SCREAMING-KEBAB-CASE", |name| kebab_case(name).to_ascii_uppercase()),
    ("camelCase", |name| join_capitalised(name, false)),
    ("PascalCase", |name| join_capitalised(name, true)),
    ("lowercase", str::to_ascii_lowercase),
    ("UPPERCASE", str::to_ascii_uppercase),
    ("verbatim", str::to_owned),
];

pub fn rule(name: &LitStr) -> syn::Result<Rule> {
    let found = RULES.iter().find(|(known, _)| name.value() == *known);
    found.map(|&(_, rule)| rule).ok_or_else(|| {
        let [(first, _), others @ .., (last, _)] = &RULES;
        let others =
            others.iter().fold(String::new(), |list, (rule, _)| format!("{list}, {rule:?}"));
        syn::Error::new_spanned(
            name,
            format!("unknown `rename_all` rule; use {first:?}{others} or {last:?}"),
        )
    })
}

/// Converts `name` to snake case: `ThreadLocal` becomes `thread_local`, `HTTPServer` `http_server`,
/// and `SELECT` `select`. Digits go with the letter before them: `Utf8BOM` becomes `utf8_bom`, and
/// `INT8RANGE` becomes `int8range`.
pub fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut snake = String::new();
    for (at, letter) in letters.iter().enumerate() {
        let in_word = letters[..at].last().is_some_and(|before| before.is_alphanumeric());
        let before = letters[..at].iter().rfind(|before| !before.is_numeric());
        let beside_lowercase =
            before.into_iter().chain(letters.get(at + 1)).any(|c| c.is_lowercase());
        if letter.is_ascii_uppercase() && in_word && beside_lowercase {
            snake.push('_');
        }
        snake.push(letter.to_ascii_lowercase());
    }
    snake
}

fn kebab_case(name: &str) -> String {
    snake_case(name).replace('_', "-")
}

/// Joins the words of `name` and capitalises each. `capital` says whether to capitalise the first
/// word too. Leading underscores stay, as in `_Bool`.
fn join_capitalised(name: &str, mut capital: bool) -> String {
    let words = name.trim_start_matches('_');
    let mut joined = name[..name.len() - words.len()].to_owned();
    for letter in snake_case(words).chars() {
        if letter != '_' {
            joined.push(if capital { letter.to_ascii_uppercase() } else { letter });
        }
        capital = letter == '_';
    }
    joined
}
