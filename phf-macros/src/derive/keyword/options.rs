//! Reads the `#[keyword(..)]` attributes on the enum itself.

use super::rename::{self, Rule};
use crate::parse::Errors;
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::{Attribute, LitStr, Token, token};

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
    prefix: Option<String>,
    suffix: Option<String>,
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
            prefix: None,
            suffix: None,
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

    /// Adds the enum's prefix and suffix to a keyword's `spelling`.
    pub fn with_affixes(&self, spelling: LitStr) -> LitStr {
        let [prefix, suffix] = [&self.prefix, &self.suffix].map(|it| it.as_deref().unwrap_or(""));
        if prefix.is_empty() && suffix.is_empty() {
            return spelling;
        }
        LitStr::new(&format!("{prefix}{}{suffix}", spelling.value()), spelling.span())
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
            "prefix" => return set_affix(&mut self.prefix, &name, meta),
            "suffix" => return set_affix(&mut self.suffix, &name, meta),
            "omit" => return self.omit(meta),
            _ => {
                return Err(meta.error(
                    "unknown option; use `ignore_ascii_case`, `rename_all`, `prefix`, `suffix`, \
                     `explicit`, `omit`, `as_ref`, `display` or `from_str`",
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

/// Reads the value of the option `name`, which is `prefix` or `suffix`, into `affix`.
fn set_affix(
    affix: &mut Option<String>,
    name: &str,
    meta: &ParseNestedMeta<'_>,
) -> syn::Result<()> {
    let text: LitStr = meta.value().and_then(|value| value.parse()).map_err(|_| {
        meta.error(format!("`{name}` needs a string; for example, write `{name} = \"#\"`"))
    })?;
    match affix.replace(text.value()) {
        Some(_) => Err(meta.error(format!("`{name}` is given twice; remove one of them"))),
        None => Ok(()),
    }
}
