//! The keys of one table: their entries, their type and their values.

use super::distinct::Distinct;
use crate::parse::entry::{Entry, alternatives};
use crate::parse::key::KeyNode;
use crate::parse::key_type::KeyType;
use crate::parse::{Errors, error_at, is_punct, spelling};
use phf_gen::Key;

/// One for each alternative of each entry.
pub struct Keys<'a> {
    pub nodes: Vec<KeyNode<'a>>,
    entries: Vec<&'a Entry<'a>>,
    pub key_type: KeyType,
}

impl<'a> Keys<'a> {
    pub fn parse(entries: &'a [Entry<'a>], key_type: KeyType) -> syn::Result<Self> {
        let mut keys = Self::new(key_type);
        let mut errors = Errors::default();
        for entry in entries {
            let first = keys.len();
            for tokens in errors.keep(alternatives(entry.head)).unwrap_or_default() {
                errors.keep(KeyNode::parse(tokens).and_then(|node| keys.push(node, entry)));
            }
            errors.keep(check_bars(entry, &keys.nodes[first..]));
        }
        errors.finish().map(|()| keys)
    }

    pub fn new(key_type: KeyType) -> Self {
        Self { nodes: Vec::new(), entries: Vec::new(), key_type }
    }

    pub fn push(&mut self, node: KeyNode<'a>, entry: &'a Entry<'a>) -> syn::Result<()> {
        self.key_type.admit(&node)?;
        self.nodes.push(node);
        self.entries.push(entry);
        Ok(())
    }

    /// Adds a string or a byte string to keys that are looked up as bytes, where the two may mix.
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

    pub fn any_conditional(&self) -> bool {
        self.entries.iter().any(|entry| entry.is_conditional())
    }

    /// Whether only the compiler can tell what the table holds: a key is no literal, or `#[cfg]`
    /// picks between two spellings of a key that the table stores itself.
    pub fn need_const_evaluation(&self, ignore_ascii_case: bool) -> bool {
        if self.nodes.iter().any(|node| node.opaque_part().is_some()) {
            return true;
        }
        if !ignore_ascii_case || !self.any_conditional() {
            return false;
        }
        let values = self.values().unwrap_or_default();
        Distinct::new(&values, true).keys.len() < Distinct::new(&values, false).keys.len()
    }

    pub fn values(&self) -> syn::Result<Vec<Key>> {
        self.evaluate(self.nodes.iter())
    }

    /// Reports the mistakes in those keys that are literals.
    pub fn check_literals(&self) -> syn::Result<()> {
        self.evaluate(self.nodes.iter().filter(|node| node.opaque_part().is_none())).map(drop)
    }

    fn evaluate<'n>(&self, nodes: impl Iterator<Item = &'n KeyNode<'n>>) -> syn::Result<Vec<Key>> {
        let mut errors = Errors::default();
        let values = nodes.filter_map(|node| errors.keep(self.key_type.evaluate(node))).collect();
        errors.finish().map(|()| values)
    }
}

/// `A | B` inside one fragment is two keys if that is a pattern, and one if it is an expression; and
/// a macro is not told which. Between literals it is two, as in rust-phf.
fn check_bars(entry: &Entry<'_>, nodes: &[KeyNode<'_>]) -> syn::Result<()> {
    let in_sight = || entry.head.split(|token| is_punct(Some(token), '|')).count();
    if nodes.len() > 1
        && nodes.len() > in_sight()
        && nodes.iter().any(|node| node.opaque_part().is_some())
    {
        let key = spelling(entry.head);
        let message = format!(
            "`{key}` could be one key or several; write `({key})` for one, or hand each key over by itself"
        );
        return Err(error_at(entry.head, message));
    }
    Ok(())
}
