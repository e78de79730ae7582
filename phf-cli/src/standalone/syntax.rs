//! Small questions about syntax trees.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Expr, Ident, Item, ItemImpl, Macro, Token, Type};

/// The tokens of `node`, with no blanks and no comma before a closing bracket.
pub fn spelling(node: &impl ToTokens) -> String {
    node.to_token_stream().to_string().replace(' ', "").replace(",)", ")").replace(",>", ">")
}

/// Every token of `tokens` that is no group, at any depth.
pub fn leaves(tokens: TokenStream) -> Vec<TokenTree> {
    let flat = |token| match token {
        TokenTree::Group(group) => leaves(group.stream()),
        leaf => vec![leaf],
    };
    tokens.into_iter().flat_map(flat).collect()
}

/// The name that `item` defines.
pub fn defined_name(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}

/// The name of the type that `block` is for; empty, if that is no path.
pub fn owner(block: &ItemImpl) -> String {
    let Type::Path(path) = &*block.self_ty else { return String::new() };
    path.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default()
}

/// The arguments of a macro, if they read as expressions.
pub fn arguments(call: &Macro) -> Punctuated<Expr, Token![,]> {
    call.parse_body_with(Punctuated::parse_terminated).unwrap_or_default()
}

/// [`Vec::retain`] for a list with separators.
pub fn retain<T, P: Default>(list: &mut Punctuated<T, P>, keep: impl FnMut(&T) -> bool) {
    *list = std::mem::take(list).into_iter().filter(keep).collect();
}
