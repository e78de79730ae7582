//! Reads the `#[keyword(..)]` attributes on the enum itself.

use super::rename::{self, Rule};
use crate::parse::Errors;
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::{Attribute, Token, token};

/// The generated items that `omit(..)` can leave out.
const OMITTABLE_ITEMS: [&str; 4] = ["as_str", "ALL", "from_keyword", "from_word"];

pub struct Options {
    pub ignore_ascii_case: bool,
    /// If true, a variant is a keyword only if it has a `#[keyword("text")]` attribute.
    pub explicit: bool,
    pub as_ref: bool,
    pub display: bool,
    pub from_str: bool,
    pub rename: Rule,
    omitted: Vec<&'static str>,
}

pub fn keyword_attributes(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("keyword"))
}

impl Options {
    pub fn read(attributes: &[Attribute], errors: &mut Errors) -> Self {
        let mut options = Self {
            ignore_ascii_case: false,
            explicit: false,
            as_ref: false,
            display: false,
            from_str: false,
            rename: rename::snake_case,
            omitted: Vec::new(),
        };
        for attribute in keyword_attributes(attributes) {
            errors.ok_or_record(attribute.parse_nested_meta(|meta| options.set(&meta)));
        }
        options
    }

    pub fn omits(&self, item: &str) -> bool {
        self.omitted.contains(&item)
    }

    fn set(&mut self, meta: &ParseNestedMeta<'_>) -> syn::Result<()> {
        let name = meta.path.to_token_stream().to_string();
        let flag = match name.as_str() {
            "ignore_ascii_case" => &mut self.ignore_ascii_case,
            "explicit" => &mut self.explicit,
            "as_ref" => &mut self.as_ref,
            "display" => &mut self.display,
            "from_str" => &mut self.from_str,
            "rename_all" => {
                self.rename = rename::rule(&meta.value()?.parse()?)?;
                return Ok(());
            }
            "omit" => return self.omit(meta),
            _ => {
                return Err(meta.error(
                    "unknown option; use `ignore_ascii_case`, `rename_all`, `explicit`, `omit`, \
                     `as_ref`, `display` or `from_str`",
                ));
            }
        };
        *flag = true;
        if meta.input.peek(Token![=]) || meta.input.peek(token::Paren) {
            return Err(meta.error(format!("`{name}` takes no value; write only `{name}`")));
        }
        Ok(())
    }

    fn omit(&mut self, meta: &ParseNestedMeta<'_>) -> syn::Result<()> {
        let choices = "`as_str`, `ALL`, `from_keyword` and `from_word`";
        if !meta.input.peek(token::Paren) {
            return Err(meta.error(
                "`omit` needs a list in parentheses; for example, write `omit(as_str, ALL)`",
            ));
        }
        let list;
        syn::parenthesized!(list in meta.input);
        if list.is_empty() {
            return Err(meta.error(format!("`omit()` is empty; list one or more of {choices}")));
        }
        while !list.is_empty() {
            let name: proc_macro2::TokenTree = list.parse()?;
            let Some(item) = OMITTABLE_ITEMS.iter().find(|item| name.to_string() == **item) else {
                let message =
                    format!("`{name}` cannot be omitted; `omit(..)` accepts only {choices}");
                return Err(syn::Error::new(name.span(), message));
            };
            self.omitted.push(item);
            if !list.is_empty() {
                list.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }
}
