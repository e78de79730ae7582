//! Tokenises a Rust source file with a perfect-hash keyword table, and prints what it counted.
//!
//!     cargo run --example lexer [FILE]

mod keyword;
mod scanner;

use keyword::Keyword;
use scanner::Token;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        print_counts(include_str!("scanner.rs"));
        return ExitCode::SUCCESS;
    };
    match std::fs::read_to_string(&path) {
        Ok(source) => {
            print_counts(&source);
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{}: {error}; name a Rust source file", path.display());
            ExitCode::FAILURE
        }
    }
}

fn print_counts(source: &str) {
    let mut kinds = BTreeMap::new();
    let mut uses = [0_usize; Keyword::ALL.len()];
    for token in scanner::tokens(source) {
        let kind = match token {
            Token::Word(word) => match Keyword::from_keyword(word) {
                Some(keyword) => {
                    uses[keyword as usize] += 1;
                    "keywords"
                }
                None => "identifiers",
            },
            Token::Lifetime => "lifetimes",
            Token::Literal => "literals",
            Token::Comment => "comments",
            Token::Punctuation => "punctuation",
        };
        *kinds.entry(kind).or_insert(0_usize) += 1;
    }
    for (kind, count) in kinds {
        println!("{count:>7} {kind}");
    }
    println!();
    let mut used: Vec<_> = Keyword::ALL.iter().zip(uses).filter(|&(_, count)| count > 0).collect();
    used.sort_by_key(|&(_, count)| Reverse(count));
    for (keyword, count) in used {
        println!("{count:>7} {}", keyword.as_str());
    }
}
