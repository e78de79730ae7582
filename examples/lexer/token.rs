//! Rust's tokens, and the tables that find them.

use phf::{Keyword, StrMap, phf};

/// A token of Rust source. Most keyword variants match their own name in lower case: `Fn` is `fn`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Keyword)]
#[rustfmt::skip]
pub enum Token<'s> {
    As, Async, Await, Break, Const, Continue, Crate, Dyn, Else, Enum, Extern, False, Fn, For, If,
    Impl, In, Let, Loop, Match, Mod, Move, Mut, Pub, Ref, Return, Static, Struct, Super, Trait,
    True, Type, Unsafe, Use, Where, While,
    #[keyword("self")] SelfValue,
    #[keyword("Self")] SelfType,
    #[keyword(other)] Name(&'s str),
    #[keyword(skip)] Operator(Operator),
    #[keyword(skip)] Lifetime,
    #[keyword(skip)] Literal,
    #[keyword(skip)] Comment,
    #[keyword(skip)] Stray,
}

/// The class of an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Arithmetic,
    Assignment,
    Bracket,
    Comparison,
    Logic,
    Punctuation,
}

phf! {
    /// The operators. The table is a `const` so that its lookup is inlined into other modules too.
    pub const OPERATORS: StrMap<Operator> = {
        "+" | "-" | "*" | "/" | "%" | "<<" | ">>" => Operator::Arithmetic,
        "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "^=" | "&=" | "|=" | "<<=" | ">>=" => Operator::Assignment,
        "(" | ")" | "[" | "]" | "{" | "}" => Operator::Bracket,
        "==" | "!=" | "<" | ">" | "<=" | ">=" => Operator::Comparison,
        "!" | "^" | "&" | "|" | "&&" | "||" => Operator::Logic,
        "." | ".." | "..." | "..=" | "," | ";" | ":" | "::" | "->" | "=>" | "#" | "$" | "?" | "@"
            => Operator::Punctuation,
    };
}
