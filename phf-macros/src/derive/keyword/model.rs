//! Reads the enum and its attributes. A part with a mistake is left out or replaced by a stub, so
//! that the rest still expands and the mistake causes no further errors.

use super::field::TextField;
use super::options::{Options, keyword_attributes};
use crate::parse::Errors;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Data, DeriveInput, Fields, Generics, Ident, LitStr, Token};

pub struct Model<'a> {
    generics: &'a Generics,
    pub options: Options,
    pub variants: Vec<Variant<'a>>,
    pub other: Option<Other<'a>>,
}

pub struct Variant<'a> {
    pub name: &'a Ident,
    /// The strings that map to this variant. Empty unless the variant is a keyword.
    pub spellings: Vec<LitStr>,
    /// The text that `as_str` returns for this variant: its first spelling, or, if it has none, its
    /// name converted by the `rename_all` rule.
    pub as_str_text: String,
}

/// The variant for the words that are not keywords.
pub struct Other<'a> {
    pub name: &'a Ident,
    pub holds: Holds<'a>,
}

pub enum Holds<'a> {
    Nothing,
    Text(TextField<'a>),
    /// The variant has more than one field, which was reported as an error.
    TooManyFields,
}

impl<'a> Model<'a> {
    pub fn read(input: &'a DeriveInput, errors: &mut Errors) -> Self {
        let options = Options::read(&input.attrs, errors);
        let mut model =
            Self { generics: &input.generics, options, variants: Vec::new(), other: None };
        match &input.data {
            Data::Enum(data) => data.variants.iter().for_each(|variant| model.add(variant, errors)),
            _ => errors.push(syn::Error::new_spanned(
                &input.ident,
                "`Keyword` can only be derived for an enum; change this type to an enum",
            )),
        }
        let borrowed_field = model.text_field().filter(|(_, field)| field.has_lifetime());
        if let Some((_, field)) = borrowed_field.filter(|_| model.options.from_str) {
            let message = "this field borrows its text, but `FromStr` cannot return borrowed \
                           data; change the field to a `String`, or remove the option `from_str` \
                           and call `from_word` instead";
            errors.push(syn::Error::new_spanned(field.ty, message));
        }
        model
    }

    /// The `#[keyword(other)]` variant and its field, if the variant has a field to hold the word.
    pub fn text_field(&self) -> Option<(&'a Ident, &TextField<'a>)> {
        match &self.other {
            Some(Other { name, holds: Holds::Text(field) }) => Some((name, field)),
            _ => None,
        }
    }

    fn add(&mut self, variant: &'a syn::Variant, errors: &mut Errors) {
        let name = &variant.ident;
        let renamed = (self.options.rename)(&name.unraw().to_string());
        let spellings = match errors.ok_or_record(Role::read(variant, self.options.explicit)) {
            Some(Role::Keyword(spellings)) if spellings.is_empty() => {
                vec![LitStr::new(&renamed, name.span())]
            }
            Some(Role::Keyword(spellings)) => spellings,
            Some(Role::Other(marker)) => {
                errors.ok_or_record(self.set_other(variant, &marker));
                Vec::new()
            }
            Some(Role::Skip) | None => Vec::new(),
        };
        let spellings =
            Vec::from_iter(spellings.into_iter().map(|it| self.options.with_affixes(it)));
        let as_str_text = spellings.first().map_or(renamed, LitStr::value);
        self.variants.push(Variant { name, spellings, as_str_text });
    }

    fn set_other(&mut self, variant: &'a syn::Variant, marker: &Ident) -> syn::Result<()> {
        if let Some(Other { name, .. }) = self.other {
            let message = format!(
                "only one variant can be marked `other`, and `{name}` already is; use \
                 `#[keyword(skip)]` for this variant"
            );
            return Err(syn::Error::new_spanned(marker, message));
        }
        let other = self.other.insert(Other { name: &variant.ident, holds: Holds::TooManyFields });
        let mut fields = variant.fields.members().zip(&variant.fields);
        other.holds = match (fields.next(), fields.next()) {
            (None, _) => Holds::Nothing,
            (Some((member, field)), None) => {
                Holds::Text(TextField::new(member, &field.ty, self.generics))
            }
            _ => {
                let message = "the `#[keyword(other)]` variant has more than one field; keep one \
                               field for the text, or remove all fields";
                return Err(syn::Error::new_spanned(&variant.fields, message));
            }
        };
        Ok(())
    }
}

/// Whether a variant is a keyword, is skipped, or stands for all other words.
enum Role {
    Keyword(Vec<LitStr>),
    Skip,
    Other(Ident),
}

impl Role {
    fn read(variant: &syn::Variant, explicit: bool) -> syn::Result<Self> {
        let (mut spellings, mut markers) = (Vec::new(), Vec::new());
        for attribute in keyword_attributes(&variant.attrs) {
            let parser = |input: ParseStream<'_>| arguments(input, &mut spellings, &mut markers);
            attribute.parse_args_with(parser).map_err(|error| {
                let message = "expected string literals, `skip` or `other`; \
                               write `#[keyword(\"text\", \"alias\")]` or `#[keyword(skip)]`, \
                               and put options such as `prefix` on the enum";
                syn::Error::new(error.span(), message)
            })?;
        }
        let name = &variant.ident;
        match (&markers[..], spellings.first()) {
            ([], None) if explicit => Ok(Self::Skip),
            ([], _) if matches!(variant.fields, Fields::Unit) => Ok(Self::Keyword(spellings)),
            ([], Some(_)) => Err(syn::Error::new_spanned(
                &variant.fields,
                format!(
                    "a keyword variant cannot have fields; remove the fields of `{name}`, or \
                     replace its `#[keyword(\"..\")]` with `#[keyword(skip)]`"
                ),
            )),
            ([], None) => Err(syn::Error::new_spanned(
                &variant.fields,
                format!(
                    "a keyword variant cannot have fields; remove the fields of `{name}`, \
                     or mark it `#[keyword(skip)]` or `#[keyword(other)]`"
                ),
            )),
            ([marker], None) if marker == "skip" => Ok(Self::Skip),
            ([marker], None) => Ok(Self::Other(marker.clone())),
            ([marker], Some(spelling)) => Err(syn::Error::new_spanned(
                spelling,
                format!(
                    "a variant marked `{marker}` is not a keyword, so it cannot have a spelling; \
                     remove either `{marker}` or this string"
                ),
            )),
            ([first, second, ..], _) => Err(syn::Error::new_spanned(
                second,
                format!("`{name}` is already marked `{first}`; remove this `{second}`"),
            )),
        }
    }
}

fn arguments(
    input: ParseStream<'_>,
    spellings: &mut Vec<LitStr>,
    markers: &mut Vec<Ident>,
) -> syn::Result<()> {
    while !input.is_empty() {
        match input.fork().parse::<Ident>() {
            Ok(marker) if marker == "skip" || marker == "other" => markers.push(input.parse()?),
            _ => spellings.push(input.parse()?),
        }
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(())
}
