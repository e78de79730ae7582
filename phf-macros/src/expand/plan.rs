//! Assembles the Rust expression for a table from its lookup structure, its keys and its values.

use super::crate_path::{CONTENTS_PLACEHOLDER, CratePath};
use super::keys::Keys;
use super::numbers::number_array;
use super::type_checks::key_writer;
use crate::parse::entry::Entry;
use crate::parse::item::TableType;
use crate::parse::key::{KeyNode, Value};
use crate::parse::{error_at, is_punct, keep_precedence, to_tokens_keeping_precedence};
use phf_gen::{Emitter, Key, Kind, Table, Texts};
use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

/// The generated code that finds a table's keys.
pub struct LookupCode<'a> {
    /// Definitions that `lookup_source` and `len` may refer to.
    pub items: TokenStream,
    /// The Rust source of the lookup structure.
    pub lookup_source: &'a str,
    /// The Rust source of the number of keys.
    pub len: &'a str,
    /// For `Symbols`, the expression for the index that maps symbols to slots.
    pub symbol_slots: TokenStream,
}

/// Describes the table to generate, whether the macro builds it or const evaluation does.
pub struct Plan<'a> {
    pub crate_path: &'a CratePath,
    pub declared: &'a TableType<'a>,
    pub emitter: Emitter,
    /// Whether the table's entries go in a `static` of their own, which lets the values have
    /// interior mutability.
    in_static: bool,
}

impl<'a> Plan<'a> {
    pub fn new(crate_path: &'a CratePath, declared: &'a TableType<'a>, is_static: bool) -> Self {
        let in_static = is_static && declared.value.is_some();
        Self { crate_path, declared, emitter: CratePath::emitter(declared.kind), in_static }
    }

    /// Generates the expression for a `table` of literal `keys`, which the macro solved itself.
    pub fn solved_table(&self, table: &Table, keys: &Keys<'_>) -> syn::Result<TokenStream> {
        let is_symbols = self.declared.kind == Kind::Symbols;
        let slots = if is_symbols { self.emitter.symbol_slots(table) } else { String::new() };
        let code = LookupCode {
            items: TokenStream::new(),
            lookup_source: &self.emitter.lookup_expression(table).to_string(),
            len: &keys.len().to_string(),
            symbol_slots: self.crate_path.tokens(&slots, None)?,
        };
        self.table(code, keys, &table.order, &mut key_writer(keys, self.crate_path))
    }

    /// Generates the table's expression. `order` lists the indices of the keys in the order in
    /// which they are stored, and `key_tokens` gives the tokens to emit for a key.
    pub fn table(
        &self,
        LookupCode { mut items, lookup_source, len, symbol_slots }: LookupCode<'_>,
        keys: &Keys<'_>,
        order: &[u32],
        key_tokens: &mut dyn FnMut(usize) -> Vec<TokenTree>,
    ) -> syn::Result<TokenStream> {
        let contents = match self.declared.kind {
            Kind::StrSet => TokenStream::new(),
            Kind::Symbols => symbol_slots,
            Kind::StrToStrMap => self.packed_values(keys, order)?,
            _ => {
                let array = self.array(keys, order, key_tokens);
                if self.in_static {
                    let len = self.crate_path.tokens(len, None)?;
                    let value = to_tokens_keeping_precedence(&self.declared.value);
                    let element =
                        match self.declared.key.map(|key| to_tokens_keeping_precedence(key)) {
                            Some(key) => quote!((#key, #value)),
                            None => value,
                        };
                    items.extend(quote!(static __PHF_CONTENTS: [#element; #len] = #array;));
                    quote!(&__PHF_CONTENTS)
                } else {
                    quote!(&#array)
                }
            }
        };
        let source = self.emitter.table(lookup_source, CONTENTS_PLACEHOLDER).to_string();
        let table = self.crate_path.tokens(&source, Some(&contents))?;
        // Emit a block even if `items` is empty. The table may be a struct literal, which Rust does
        // not allow without braces in some places, such as after `for x in`.
        Ok(quote!({ #items #table }))
    }

    fn array(
        &self,
        keys: &Keys<'_>,
        order: &[u32],
        key_tokens: &mut dyn FnMut(usize) -> Vec<TokenTree>,
    ) -> TokenStream {
        let bare_values = self.declared.value.filter(|_| self.declared.key.is_none());
        if let Some(array) =
            bare_values.and_then(|ty| number_array(self.crate_path, ty, keys, order))
        {
            return array;
        }
        let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
        let unit = [TokenTree::from(Group::new(Delimiter::Parenthesis, TokenStream::new()))];
        let mut list = Vec::with_capacity(2 * order.len());
        for &key in order {
            let entry = keys.entry(key as usize);
            let value = keep_precedence(if entry.value.is_empty() { &unit } else { entry.value });
            list.extend_from_slice(&entry.lints);
            if !self.declared.kind.is_packed() {
                let mut pair = key_tokens(key as usize);
                pair.push(comma.clone());
                pair.extend_from_slice(&value);
                list.push(parenthesised(pair));
            } else if value.len() > 1 && (!entry.lints.is_empty() || is_punct(value.first(), '#')) {
                // Add parentheses, so that the entry's attributes cover the whole value, and a
                // `#[cfg]` on the value cannot remove the value from the list.
                list.push(parenthesised(value.into_owned()));
            } else {
                list.extend_from_slice(&value);
            }
            list.push(comma.clone());
        }
        TokenTree::from(Group::new(Delimiter::Bracket, list.into_iter().collect())).into()
    }

    fn packed_values(&self, keys: &Keys<'_>, order: &[u32]) -> syn::Result<TokenStream> {
        let text = |entry: &Entry<'_>| match KeyNode::parse(entry.value.into()) {
            Ok(KeyNode { value: Value::Plain(Key::Str(text)), .. }) => Ok(text),
            _ => Err(error_at(
                entry.value,
                "the values of a `StrToStrMap` must be string literals; for other values, use `StrMap<&str>`",
            )),
        };
        let values: Vec<_> =
            (0..keys.len()).map(|key| text(keys.entry(key))).collect::<Result<_, _>>()?;
        let texts = Texts::pack(&values, order).map_err(|error| error_at(&[], error))?;
        self.crate_path.tokens(&self.emitter.texts(&texts).to_string(), None)
    }
}

fn parenthesised(tokens: Vec<TokenTree>) -> TokenTree {
    Group::new(Delimiter::Parenthesis, tokens.into_iter().collect()).into()
}
