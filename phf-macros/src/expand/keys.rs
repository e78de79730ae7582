//! The keys of one table: their entries, their type and their values.

use crate::parse::alternatives::{alternatives, combinations};
use crate::parse::entry::Entry;
use crate::parse::key::KeyNode;
use crate::parse::key_type::KeyType;
use crate::parse::scan::bar_separated;
use crate::parse::{Errors, display_tokens, error_at};
use phf_gen::{Key, Kind};
use proc_macro2::TokenTree;
use std::borrow::Cow;

/// The keys of a table. An entry such as `a | b => value` gives one key for each alternative.
pub struct Keys<'a> {
    pub nodes: Vec<KeyNode<'a>>,
    entries: Vec<&'a Entry<'a>>,
    pub key_type: KeyType,
    /// The parts of tuple or array keys, such as `A | B`, where `|` is a bitwise or but could be
    /// mistaken for a list of alternatives. Each part is stored with its entry, and gets a warning.
    pub bitwise_ors: Vec<(Vec<TokenTree>, &'a Entry<'a>)>,
    /// The kind of table and the key type that `phf!` declares.
    declared: Option<(Kind, KeyType)>,
    /// Whether a key has conflicted with the declared key type.
    has_foreign_key: bool,
}

impl<'a> Keys<'a> {
    /// Reads the keys of a table. The keys of entries that `#[cfg]` disables are left out, but they
    /// still count in working out the key type.
    pub fn parse(entries: &'a [Entry<'a>], kind: Kind, key_type: KeyType) -> syn::Result<Self> {
        let mut keys = Self { declared: Some((kind, key_type.clone())), ..Self::new(key_type) };
        let mut errors = Errors::default();
        for entry in entries {
            let (first, first_or) = (keys.len(), keys.bitwise_ors.len());
            let alternatives = errors.ok_or_record(alternatives(entry.head)).unwrap_or_default();
            let count = alternatives.len();
            for tokens in alternatives {
                errors.ok_or_record(keys.push_combinations(tokens, entry));
            }
            if count > 1 {
                errors.ok_or_record(reject_ambiguous_bar(entry, count, &keys.nodes[first..]));
            }
            if entry.is_conditional() {
                keys.nodes.truncate(first);
                keys.entries.truncate(first);
                keys.bitwise_ors.truncate(first_or);
            }
        }
        errors.finish().map(|()| keys)
    }

    pub fn new(key_type: KeyType) -> Self {
        Self {
            nodes: Vec::new(),
            entries: Vec::new(),
            key_type,
            bitwise_ors: Vec::new(),
            declared: None,
            has_foreign_key: false,
        }
    }

    fn push_combinations(
        &mut self,
        key: Cow<'a, [TokenTree]>,
        entry: &'a Entry<'a>,
    ) -> syn::Result<()> {
        let node = KeyNode::parse(key)?;
        // A key made only of literals is added as it is. A key with alternatives inside, such as
        // `(0, 1 | 2)`, fails this test and is expanded below.
        if node.non_literal_part().is_none() {
            return self.push(node, entry);
        }
        let mut bitwise_ors = Vec::new();
        for key in combinations(&node.tokens, &mut bitwise_ors)? {
            self.push(KeyNode::parse(key.into())?, entry)?;
        }
        self.bitwise_ors.extend(bitwise_ors.into_iter().map(|part| (part, entry)));
        Ok(())
    }

    pub fn push(&mut self, node: KeyNode<'a>, entry: &'a Entry<'a>) -> syn::Result<()> {
        if let Err(error) = self.key_type.infer_from_key(&node) {
            let declared = self.declared.as_ref();
            return match declared.and_then(|(kind, ty)| ty.declaration_error(*kind, &node)) {
                // If the declaration is the mistake, every key conflicts with it.
                Some(_) if std::mem::replace(&mut self.has_foreign_key, true) => Ok(()),
                better => Err(better.unwrap_or(error)),
            };
        }
        self.nodes.push(node);
        self.entries.push(entry);
        Ok(())
    }

    /// Adds a string or byte-string pattern of `phf_match!` as a key. Strings and byte strings are
    /// all looked up as bytes, so one table may mix them.
    pub fn push_text(&mut self, node: KeyNode<'a>, entry: &'a Entry<'a>) -> syn::Result<()> {
        if !matches!(self.key_type, KeyType::Unknown | KeyType::Str) {
            return self.push(node, entry);
        }
        self.key_type = KeyType::Str;
        self.nodes.push(node);
        self.entries.push(entry);
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn entry(&self, key: usize) -> &'a Entry<'a> {
        self.entries[key]
    }

    /// Returns whether every key is made of literals. If so, the macro can build the table itself,
    /// without const evaluation.
    pub fn are_literals(&self) -> bool {
        self.nodes.iter().all(|node| node.non_literal_part().is_none())
    }

    pub fn values(&self) -> syn::Result<Vec<Key>> {
        self.evaluate(self.nodes.iter())
    }

    /// Reports the mistakes in the literal keys, and ignores the other keys.
    pub fn check_literals(&self) -> syn::Result<()> {
        self.evaluate(self.nodes.iter().filter(|node| node.non_literal_part().is_none())).map(drop)
    }

    fn evaluate<'n>(&self, nodes: impl Iterator<Item = &'n KeyNode<'n>>) -> syn::Result<Vec<Key>> {
        let mut errors = Errors::default();
        let values =
            nodes.filter_map(|node| errors.ok_or_record(self.key_type.evaluate(node))).collect();
        errors.finish().map(|()| values)
    }
}

/// Rejects a key `A | B` that arrives as one `macro_rules!` fragment, because it is ambiguous. It
/// means two keys in a `$x:pat` and one key in a `$x:expr`, and a procedural macro cannot tell
/// those apart. If all operands are literals, they are accepted as separate keys, as in rust-phf.
fn reject_ambiguous_bar(
    entry: &Entry<'_>,
    alternatives: usize,
    nodes: &[KeyNode<'_>],
) -> syn::Result<()> {
    if nodes.iter().any(|node| node.non_literal_part().is_some())
        && alternatives > bar_separated(entry.head).len()
    {
        let key = display_tokens(entry.head);
        let message = format!(
            "`{key}` could be one key (a bitwise or) or several keys; write `({key})` for one key, \
             or pass each key to your macro as a separate argument"
        );
        return Err(error_at(entry.head, message));
    }
    Ok(())
}
