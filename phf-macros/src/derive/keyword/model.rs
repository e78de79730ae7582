//! Reads the enum and its attributes. What has a mistake is left out or stubbed, so that the rest
//! still expands and one mistake gives one error.

use super::rename::{self, Rule};
use crate::parse::Errors;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Data, DeriveInput, Fields, Ident, LitStr, Member, Token, Type};

pub struct Model<'a> {
    pub options: Options,
    pub variants: Vec<Variant<'a>>,
    pub other: Option<Other<'a>>,
}

pub struct Options {
    pub ignore_ascii_case: bool,
    pub as_ref: bool,
    pub display: bool,
    pub from_str: bool,
    rename: Rule,
}

pub struct Variant<'a> {
    pub name: &'a Ident,
    /// Empty unless it is a keyword.
    pub spellings: Vec<LitStr>,
    /// Its first spelling, or else its name under the rule.
    pub shown: String,
}

/// The variant for the words that are no keywords.
pub struct Other<'a> {
    pub name: &'a Ident,
    pub holds: Holds<'a>,
}

pub enum Holds<'a> {
    Nothing,
    Text(TextField<'a>),
    /// Fields that were refused.
    Mistake,
}

pub struct TextField<'a> {
    pub member: Member,
    pub ty: &'a Type,
    pub is_reference: bool,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// `&str`.
    Str,
    /// Anything else that is made from a `&str`.
    FromStr,
    /// Anything that is made from a `&[u8]`.
    FromBytes,
}

impl<'a> Model<'a> {
    pub fn read(input: &'a DeriveInput, errors: &mut Errors) -> Self {
        let options = Options::read(&input.attrs, errors);
        let mut model = Self { options, variants: Vec::new(), other: None };
        match &input.data {
            Data::Enum(data) => data.variants.iter().for_each(|variant| model.add(variant, errors)),
            _ => errors.push(syn::Error::new_spanned(
                &input.ident,
                "`Keyword` takes only enums; make this an enum",
            )),
        }
        if let Some((_, field)) = model.text_field()
            && model.options.from_str
            && mentions(field.ty.to_token_stream(), "'")
        {
            let message = "`from_str` cannot give a variant that borrows its text; \
                           hold a `String`, or drop `from_str` and call `from_word`";
            errors.push(syn::Error::new_spanned(field.ty, message));
        }
        model
    }

    /// The `other` variant and its field, if it holds the text.
    pub fn text_field(&self) -> Option<(&'a Ident, &TextField<'a>)> {
        match &self.other {
            Some(Other { name, holds: Holds::Text(field) }) => Some((name, field)),
            _ => None,
        }
    }

    fn add(&mut self, variant: &'a syn::Variant, errors: &mut Errors) {
        let name = &variant.ident;
        let renamed = (self.options.rename)(&name.unraw().to_string());
        let spellings = match errors.keep(Role::read(variant)) {
            Some(Role::Keyword(spellings)) if spellings.is_empty() => {
                vec![LitStr::new(&renamed, name.span())]
            }
            Some(Role::Keyword(spellings)) => spellings,
            Some(Role::Other(mark)) => {
                errors.keep(self.set_other(variant, &mark));
                Vec::new()
            }
            Some(Role::Skip) | None => Vec::new(),
        };
        let shown = spellings.first().map_or(renamed, LitStr::value);
        self.variants.push(Variant { name, spellings, shown });
    }

    fn set_other(&mut self, variant: &'a syn::Variant, mark: &Ident) -> syn::Result<()> {
        if let Some(Other { name, .. }) = self.other {
            let message = format!("`{name}` is the `other` variant already; mark this one `skip`");
            return Err(syn::Error::new_spanned(mark, message));
        }
        let other = self.other.insert(Other { name: &variant.ident, holds: Holds::Mistake });
        let mut fields = variant.fields.members().zip(&variant.fields);
        other.holds = match (fields.next(), fields.next()) {
            (None, _) => Holds::Nothing,
            (Some((member, field)), None) => Holds::Text(TextField::new(member, &field.ty)),
            _ => {
                let message =
                    "the `other` variant holds only the text; leave it one field, or none";
                return Err(syn::Error::new_spanned(&variant.fields, message));
            }
        };
        Ok(())
    }
}

impl<'a> TextField<'a> {
    fn new(member: Member, ty: &'a Type) -> Self {
        if let Type::Group(fragment) = ty {
            return Self::new(member, &fragment.elem);
        }
        let is_reference = matches!(ty, Type::Reference(_));
        let form = if mentions(ty.to_token_stream(), "u8") {
            Form::FromBytes
        } else if is_reference && mentions(ty.to_token_stream(), "str") {
            Form::Str
        } else {
            Form::FromStr
        };
        Self { member, ty, is_reference, form }
    }
}

fn mentions(tokens: TokenStream, wanted: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(group.stream(), wanted),
        _ => token.to_string() == wanted,
    })
}

fn keyword_attributes(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("keyword"))
}

impl Options {
    fn read(attributes: &[Attribute], errors: &mut Errors) -> Self {
        let mut options = Self {
            ignore_ascii_case: false,
            as_ref: false,
            display: false,
            from_str: false,
            rename: rename::snake_case,
        };
        for attribute in keyword_attributes(attributes) {
            errors.keep(attribute.parse_nested_meta(|meta| {
                match meta.path.to_token_stream().to_string().as_str() {
                    "ignore_ascii_case" => options.ignore_ascii_case = true,
                    "rename_all" => options.rename = rename::rule(&meta.value()?.parse()?)?,
                    "as_ref" => options.as_ref = true,
                    "display" => options.display = true,
                    "from_str" => options.from_str = true,
                    _ => {
                        return Err(meta.error(
                            "unknown option; use `ignore_ascii_case`, `rename_all`, `as_ref`, \
                             `display` or `from_str`",
                        ));
                    }
                }
                Ok(())
            }));
        }
        options
    }
}

/// What a variant's attributes make of it.
enum Role {
    Keyword(Vec<LitStr>),
    Skip,
    Other(Ident),
}

impl Role {
    fn read(variant: &syn::Variant) -> syn::Result<Self> {
        let (mut spellings, mut marks) = (Vec::new(), Vec::new());
        for attribute in keyword_attributes(&variant.attrs) {
            let parser = |input: ParseStream<'_>| arguments(input, &mut spellings, &mut marks);
            attribute.parse_args_with(parser).map_err(|error| {
                let message = "expected spellings, `skip` or `other`; \
                               write `#[keyword(\"text\", \"alias\")]` or `#[keyword(skip)]`";
                syn::Error::new(error.span(), message)
            })?;
        }
        let name = &variant.ident;
        match (&marks[..], spellings.first()) {
            ([], _) if matches!(variant.fields, Fields::Unit) => Ok(Self::Keyword(spellings)),
            ([], _) => Err(syn::Error::new_spanned(
                &variant.fields,
                format!(
                    "a keyword has no fields; remove those of `{name}`, \
                     or mark it `#[keyword(skip)]` or `#[keyword(other)]`"
                ),
            )),
            ([mark], None) if mark == "skip" => Ok(Self::Skip),
            ([mark], None) => Ok(Self::Other(mark.clone())),
            ([mark], Some(spelling)) => Err(syn::Error::new_spanned(
                spelling,
                format!("a variant marked `{mark}` has no spelling; remove one or the other"),
            )),
            ([first, second, ..], _) => Err(syn::Error::new_spanned(
                second,
                format!("`{name}` is marked `{first}` already; keep one mark"),
            )),
        }
    }
}

fn arguments(
    input: ParseStream<'_>,
    spellings: &mut Vec<LitStr>,
    marks: &mut Vec<Ident>,
) -> syn::Result<()> {
    while !input.is_empty() {
        match input.fork().parse::<Ident>() {
            Ok(mark) if mark == "skip" || mark == "other" => marks.push(input.parse()?),
            _ => spellings.push(input.parse()?),
        }
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(())
}
