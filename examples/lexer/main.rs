//! Tokenises a Rust source file with tables of keywords and operators, and prints what it counted.
//!
//!     cargo run --example lexer [FILE]

mod scanner;
mod token;

use phf::Lexeme;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::process::ExitCode;
use token::{OPERATORS, Operator, Token};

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
    let tokens = scanner::tokens(
        source,
        |source, range| Token::from_word(Lexeme::new(source, range)),
        |rest| OPERATORS.longest_prefix(rest).map(|(len, &operator)| (len, operator)),
    );
    let (mut kinds, mut keywords) = (BTreeMap::new(), BTreeMap::new());
    for token in tokens {
        let kind = match token {
            Token::Name(_) => "identifiers",
            Token::Operator(Operator::Bracket | Operator::Punctuation) => "punctuation",
            Token::Operator(_) => "operators",
            Token::Lifetime => "lifetimes",
            Token::Literal => "literals",
            Token::Comment => "comments",
            Token::Stray => "stray characters",
            keyword => {
                *keywords.entry(keyword.as_str()).or_insert(0_usize) += 1;
                "keywords"
            }
        };
        *kinds.entry(kind).or_insert(0_usize) += 1;
    }
    for (kind, count) in kinds {
        println!("{count:>7} {kind}");
    }
    println!();
    let mut keywords = Vec::from_iter(keywords);
    keywords.sort_by_key(|&(_, count)| Reverse(count));
    for (keyword, count) in keywords {
        println!("{count:>7} {keyword}");
    }
}
