//! `#[derive(Keyword)]`.

use super::{adopted, check_fieldless, impl_parts, runtime};
use crate::expand::distinct::{Distinct, duplicate_error};
use crate::expand::{Runtime, error_expression};
use crate::parse::Errors;
use phf_gen::{Key, Kind};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, Ident, LitStr, Token, Variant};

/// The bodies of the generated items.
struct Bodies {
    all: TokenStream,
    from_keyword: TokenStream,
    as_str: TokenStream,
}

struct Options {
    ignore_ascii_case: bool,
    rename: fn(&str) -> String,
}

/// One way to write a variant.
struct Spelling<'a> {
    variant: &'a Ident,
    text: String,
    token: [TokenTree; 1],
}

pub fn keyword(input: &DeriveInput) -> TokenStream {
    // The items exist even after a mistake, so that their uses compile.
    let Bodies { all, from_keyword, as_str } = bodies(input).unwrap_or_else(|error| Bodies {
        all: error_expression(error),
        from_keyword: quote!({
            let _ = text;
            ::core::option::Option::None
        }),
        as_str: quote!(""),
    });
    // A variant hides a constant of its own name.
    let hides_all = matches!(&input.data, Data::Enum(data) if data.variants.iter().any(|variant| variant.ident == "ALL"));
    let list = if hides_all { quote!(VARIANTS) } else { quote!(ALL) };
    let [parameters, this, bounds] = impl_parts(input);
    quote! {
        const _: () = {
            // Hides any constant or variant of this name, which the parameter would have to match.
            fn text() {}

            impl #parameters #this #bounds {
                /// Every variant, in the order of declaration.
                pub const #list: &'static [Self] = #all;

                /// The variant that `text` spells.
                #[inline]
                #[must_use]
                pub const fn from_keyword(text: &::core::primitive::str) -> ::core::option::Option<Self> {
                    #from_keyword
                }

                /// The variant's first spelling.
                #[inline]
                #[must_use]
                pub const fn as_str(&self) -> &'static ::core::primitive::str {
                    #as_str
                }
            }
        };
    }
}

fn bodies(input: &DeriveInput) -> syn::Result<Bodies> {
    let Data::Enum(data) = &input.data else {
        let message = "`Keyword` takes only enums; make this an enum without fields";
        return Err(syn::Error::new_spanned(&input.ident, message));
    };
    let (runtime, options) = (runtime(input)?, options(&input.attrs)?);
    let mut errors = Errors::default();
    let by_variant: Vec<Vec<Spelling<'_>>> = data
        .variants
        .iter()
        .filter_map(|variant| errors.keep(spellings(variant, &options)))
        .collect();
    errors.finish()?;

    let variants: Vec<_> = data.variants.iter().map(|variant| adopted(&variant.ident)).collect();
    let first_spellings = by_variant.iter().map(|spellings| &spellings[0].text);
    let as_str = quote!(match *self { #(Self::#variants => #first_spellings,)* });
    let spellings: Vec<_> = by_variant.into_iter().flatten().collect();
    let from_keyword = from_keyword(&runtime, &spellings, options.ignore_ascii_case)?;
    Ok(Bodies { all: quote!(&[#(Self::#variants),*]), from_keyword, as_str })
}

fn from_keyword(
    runtime: &Runtime,
    spellings: &[Spelling<'_>],
    ignore_ascii_case: bool,
) -> syn::Result<TokenStream> {
    let keys: Vec<Key> = spellings.iter().map(|spelling| Key::Str(spelling.text.clone())).collect();
    let distinct = Distinct::new(&keys, ignore_ascii_case);
    let mut errors = Errors::default();
    for (second, earlier) in distinct.repeats() {
        errors.push(duplicate_error(&spellings[earlier[0]].token, &spellings[second].token));
    }
    errors.finish()?;
    let table = distinct.solve(Kind::StrSet, ignore_ascii_case, |key| &spellings[key].token)?;
    let engine = Runtime::emitter(Kind::StrSet).engine(&table, None).to_string();
    let engine = runtime.tokens(&engine, None)?;
    let arms = table.order.iter().enumerate().map(|(entry, &key)| {
        let (entry, variant) = (Literal::usize_unsuffixed(entry), adopted(spellings[key as usize].variant));
        quote!(::core::option::Option::Some(#entry) => ::core::option::Option::Some(Self::#variant),)
    });
    Ok(quote! {
        match (const { &#engine }).entry_of_const(text.as_bytes()) {
            #(#arms)*
            _ => ::core::option::Option::None,
        }
    })
}

fn keyword_attributes(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("keyword"))
}

fn options(attributes: &[Attribute]) -> syn::Result<Options> {
    let mut options = Options { ignore_ascii_case: false, rename: snake_case };
    for attribute in keyword_attributes(attributes) {
        attribute.parse_nested_meta(|meta| {
            if meta.path.is_ident("ignore_ascii_case") {
                options.ignore_ascii_case = true;
            } else if meta.path.is_ident("rename_all") {
                options.rename = rename_rule(&meta.value()?.parse()?)?;
            } else {
                return Err(meta.error("unknown option; use `ignore_ascii_case` or `rename_all`"));
            }
            Ok(())
        })?;
    }
    Ok(options)
}

fn rename_rule(name: &LitStr) -> syn::Result<fn(&str) -> String> {
    Ok(match name.value().as_str() {
        "snake_case" => snake_case,
        "SCREAMING_SNAKE_CASE" => |name| snake_case(name).to_ascii_uppercase(),
        "kebab-case" => |name| snake_case(name).replace('_', "-"),
        "lowercase" => str::to_ascii_lowercase,
        "UPPERCASE" => str::to_ascii_uppercase,
        "verbatim" => str::to_owned,
        _ => {
            let message = "unknown rule; use \"snake_case\", \"SCREAMING_SNAKE_CASE\", \
                           \"kebab-case\", \"lowercase\", \"UPPERCASE\" or \"verbatim\"";
            return Err(syn::Error::new_spanned(name, message));
        }
    })
}

/// `ThreadLocal` is `thread_local`, `HTTPServer` is `http_server`, and `SELECT` is `select`. Digits
/// go with the letter before them: `Utf8BOM` is `utf8_bom`, and `INT8RANGE` is `int8range`.
fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut snake = String::new();
    for (at, letter) in letters.iter().enumerate() {
        let in_word = letters[..at].last().is_some_and(|before| before.is_alphanumeric());
        let before = letters[..at].iter().rfind(|before| !before.is_numeric());
        let beside_lowercase =
            before.into_iter().chain(letters.get(at + 1)).any(|c| c.is_lowercase());
        if letter.is_ascii_uppercase() && in_word && beside_lowercase {
            snake.push('_');
        }
        snake.push(letter.to_ascii_lowercase());
    }
    snake
}

fn spellings<'a>(variant: &'a Variant, options: &Options) -> syn::Result<Vec<Spelling<'a>>> {
    check_fieldless(variant, "Keyword")?;
    let mut literals = Vec::new();
    for attribute in keyword_attributes(&variant.attrs) {
        let parsed = attribute.parse_args_with(Punctuated::<LitStr, Token![,]>::parse_terminated);
        literals.extend(parsed.map_err(|error| {
            syn::Error::new(
                error.span(),
                "expected spellings; write `#[keyword(\"text\", \"alias\")]`",
            )
        })?);
    }
    if literals.is_empty() {
        let text = (options.rename)(&variant.ident.unraw().to_string());
        literals.push(LitStr::new(&text, variant.ident.span()));
    }
    let spelling = |literal: LitStr| Spelling {
        variant: &variant.ident,
        text: literal.value(),
        token: [literal.token().into()],
    };
    Ok(literals.into_iter().map(spelling).collect())
}
