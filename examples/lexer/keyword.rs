//! Rust's keywords. Most are spelt as their variant is named, in lower case.

/// A strict keyword of Rust.
#[derive(Clone, Copy, Debug, PartialEq, Eq, phf::Keyword)]
#[rustfmt::skip]
pub enum Keyword {
    As, Async, Await, Break, Const, Continue, Crate, Dyn, Else, Enum, Extern, False, Fn, For, If,
    Impl, In, Let, Loop, Match, Mod, Move, Mut, Pub, Ref, Return, Static, Struct, Super, Trait,
    True, Type, Unsafe, Use, Where, While,
    #[keyword("self")] SelfValue,
    #[keyword("Self")] SelfType,
}
