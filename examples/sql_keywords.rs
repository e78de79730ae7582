//! Tidies SQL with a case-insensitive keyword table: keywords go to upper case, and each clause
//! starts a line.
//!
//!     cargo run --example sql_keywords ["select name from users where id in (1, 2)"]

use phf::{IgnoreAsciiCase, StrMap, phf};

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Clause,
    Other,
}

phf! {
    static KEYWORDS: StrMap<Role, IgnoreAsciiCase> = {
        "SELECT" | "FROM" | "WHERE" | "GROUP" | "HAVING" | "ORDER" | "LIMIT" | "JOIN" | "UNION"
        | "INSERT" | "VALUES" | "UPDATE" | "SET" | "DELETE" => Role::Clause,
        "ALL" | "AND" | "AS" | "ASC" | "BETWEEN" | "BY" | "CASE" | "DESC" | "DISTINCT" | "ELSE"
        | "END" | "EXISTS" | "IN" | "INTO" | "IS" | "LIKE" | "NOT" | "NULL" | "ON" | "OR" | "THEN"
        | "WHEN" => Role::Other,
    };
}

fn main() {
    let sample = "select Name from Users where note = 'not in' and id In (1, 2) order by Name";
    let query = std::env::args().nth(1).unwrap_or_else(|| sample.to_owned());
    let mut tidy = String::new();
    let mut in_string = false;
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    for piece in query.split_inclusive(|letter| !is_word(letter)) {
        let (word, after) = piece.split_at(piece.trim_end_matches(|letter| !is_word(letter)).len());
        // `get_entry` returns the keyword as the table declares it, which is in upper case.
        match KEYWORDS.get_entry(word).filter(|_| !in_string) {
            Some((keyword, Role::Clause)) => tidy = format!("{}\n{keyword}", tidy.trim_end()),
            Some((keyword, Role::Other)) => tidy += keyword,
            None => tidy += word,
        }
        tidy += after;
        in_string ^= after == "'";
    }
    println!("{}", tidy.trim_start());
}
