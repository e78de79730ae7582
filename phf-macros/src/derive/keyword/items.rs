//! Generates the methods and trait implementations of `derive(Keyword)`.
//!
//! By default, an enum gets only `from_keyword`, `as_str` and `ALL`. Every other item needs an
//! attribute, because it could clash with an item that the enum already has.

use super::field::{Form, TextField};
use super::model::{Holds, Model, Other};
use super::table::KeywordTable;
use crate::derive::input::{as_macro_output, impl_parts};
use crate::expand::CratePath;
use crate::parse::to_tokens_keeping_precedence;
use phf_gen::Kind;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::DeriveInput;

pub struct Items<'a> {
    pub input: &'a DeriveInput,
    pub crate_path: &'a CratePath,
    pub model: &'a Model<'a>,
    pub table: &'a KeywordTable,
}

impl Items<'_> {
    pub fn all(&self) -> TokenStream {
        let options = &self.model.options;
        let (keys, lookups) = (self.keys(), self.lookups());
        let field = self.model.text_field().map(|(_, field)| field.definitions(self.crate_path));
        let all_constant = (!options.omits("ALL")).then(|| self.all_constant());
        let needs_text = !options.omits("as_str") || options.as_ref || options.display;
        let as_str = needs_text.then(|| self.as_str());
        let word_lookup = self.model.other.as_ref().map(|other| self.word_lookup(other));
        let as_ref = options.as_ref.then(|| self.as_ref());
        let display = options.display.then(|| self.display());
        let impl_from_str = options.from_str.then(|| self.impl_from_str());
        quote! {
            const _: () = {
                // The generated methods have parameters named `text` and `word`. If the user had a
                // constant or variant of such a name in scope, the parameter would be read as a
                // pattern. These empty functions shadow any such item.
                fn text() {}
                fn word() {}

                #keys #field #all_constant #lookups #as_str #word_lookup
                #as_ref #display #impl_from_str
            };
        }
    }

    /// An `impl` block for the enum, with `bound` added to the enum's own bounds.
    fn implement(
        &self,
        of_trait: Option<TokenStream>,
        bound: Option<TokenStream>,
        items: TokenStream,
    ) -> TokenStream {
        let [parameters, this, _] = impl_parts(self.input);
        let own = self.input.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let bounds = own
            .map(|predicate| as_macro_output(&to_tokens_keeping_precedence(predicate)))
            .chain(bound);
        let of_trait = of_trait.into_iter();
        quote!(impl #parameters #(#of_trait for)* #this where #(#bounds,)* { #items })
    }

    /// Returns the visibility and the identifier for the generated method `name`. If the user
    /// listed the method in `omit(..)`, it is private and has the prefix `__phf_`, so that the
    /// generated trait implementations can still call it.
    fn method(&self, name: &str) -> (TokenStream, Ident) {
        if self.model.options.omits(name) {
            (quote!(), format_ident!("__phf_{name}"))
        } else {
            (quote!(pub), format_ident!("{name}"))
        }
    }

    fn keys(&self) -> TokenStream {
        let private = self.crate_path.private();
        let case = CratePath::emitter(Kind::StrSet).case(self.model.options.ignore_ascii_case);
        let case =
            self.crate_path.tokens(&case, None).unwrap_or_else(syn::Error::into_compile_error);
        let keys = self.table.keys.clone().unwrap_or(quote!(#private::PackedKeys::EMPTY));
        quote!(const __PHF_KEYS: &#private::PackedKeys<'static, #case> = &#keys;)
    }

    fn all_constant(&self) -> TokenStream {
        let variants = &self.model.variants;
        // A variant named `ALL` would shadow the generated constant `ALL`, which is then renamed.
        let is_hidden = variants.iter().any(|variant| variant.name == "ALL");
        let name = if is_hidden { quote!(VARIANTS) } else { quote!(ALL) };
        let keywords = variants.iter().filter(|variant| !variant.spellings.is_empty());
        let keywords = keywords.map(|variant| as_macro_output(variant.name));
        let is_generic = !self.input.generics.params.is_empty();
        let all_constant = quote! {
            /// Every keyword, in the order of declaration.
            pub const #name: &'static [Self] = &[#(Self::#keywords),*];
        };
        self.implement(None, is_generic.then(|| quote!(Self: 'static)), all_constant)
    }

    /// Generates a `match` that converts a lookup's result (an entry number) to the enum's variant.
    /// Every arm gives a constant, so the optimiser replaces the `match` with a load from a table.
    fn variant_of_entry(&self) -> TokenStream {
        let variants = &self.table.variants;
        let entries = (0..variants.len()).map(Literal::usize_unsuffixed);
        quote! {
            match __phf_found {
                #(::core::option::Option::Some(#entries) => ::core::option::Option::Some(#variants),)*
                _ => ::core::option::Option::None,
            }
        }
    }

    fn lookups(&self) -> TokenStream {
        let (crate_path, private) = (self.crate_path, self.crate_path.private());
        let (variant, (visibility, name)) = (self.variant_of_entry(), self.method("from_keyword"));
        let inline = inline_lookup();
        let inherent = quote! {
            #[inline(always)]
            const fn __phf_keyword(
                __phf_found: ::core::option::Option<::core::primitive::usize>,
            ) -> ::core::option::Option<Self> {
                #variant
            }

            /// Returns the keyword that is spelled `text`, or `None` if there is no such keyword.
            #inline
            #[must_use]
            #visibility const fn #name(text: &::core::primitive::str) -> ::core::option::Option<Self> {
                Self::__phf_keyword(#private::PackedKeys::entry_of_const(
                    __PHF_KEYS,
                    ::core::primitive::str::as_bytes(text),
                ))
            }
        };
        let find = quote! {
            #inline
            fn __phf_find(word: impl #crate_path::Word) -> ::core::option::Option<Self> {
                Self::__phf_keyword(#private::PackedKeys::entry_of(__PHF_KEYS, word))
            }
        };
        let inherent = self.implement(None, None, inherent);
        let find = self.implement(Some(quote!(#private::FindKeyword)), None, find);
        quote!(#inherent #find)
    }

    fn word_lookup(&self, other: &Other<'_>) -> TokenStream {
        let (crate_path, private, name) =
            (self.crate_path, self.crate_path.private(), as_macro_output(other.name));
        let any_word = quote!((word: impl #crate_path::Word) -> Self);
        let (signature, miss) = match &other.holds {
            Holds::Nothing => (any_word, quote!(Self::#name {})),
            Holds::TooManyFields => (any_word, quote!(::core::unreachable!())),
            Holds::Text(field) => {
                let (member, slice) = (as_macro_output(&field.member), field.slice(crate_path));
                let bound = self.conversion(field);
                let other_text = quote!(#private::WordOf::<'__phf, #slice>::__phf_text(word));
                (
                    quote!(<'__phf>(word: impl #private::WordOf<'__phf, #slice>) -> Self where #bound),
                    quote!(Self::#name { #member: ::core::convert::From::from(#other_text) }),
                )
            }
        };
        // This `black_box` is for speed, and emits no instruction. It keeps the code for "keyword
        // found" in a separate basic block from the code for other words, which writes a field.
        // Without it, in a caller's loop, the `match` that picks the keyword's variant would
        // compile to a jump table.
        let optimisation_barrier =
            matches!(other.holds, Holds::Text(_)).then(|| quote!(::core::hint::black_box(());));
        let ((visibility, from_word), inline) = (self.method("from_word"), inline_lookup());
        let method = quote! {
            /// Returns the keyword that is spelled `word`, or the `#[keyword(other)]` variant if
            /// there is no such keyword. `word` is a string or a `Lexeme`.
            #inline
            #[must_use]
            #visibility fn #from_word #signature {
                match <Self as #private::FindKeyword>::__phf_find(word) {
                    ::core::option::Option::Some(__phf_keyword) => {
                        #optimisation_barrier
                        __phf_keyword
                    }
                    ::core::option::Option::None => #miss,
                }
            }
        };
        self.implement(None, None, method)
    }

    /// Generates the `where` bound that the type of `field` implements `From<&'__phf str>`, or
    /// `From<&'__phf [u8]>` if the field holds bytes.
    fn conversion(&self, field: &TextField<'_>) -> TokenStream {
        let (ty, slice) = (field.type_tokens(), field.slice(self.crate_path));
        quote!(#ty: ::core::convert::From<&'__phf #slice>)
    }

    /// Generates the `where` bound that `as_str` needs in order to read text from the field of the
    /// `#[keyword(other)]` variant. Returns `None` if no bound is needed.
    fn text_bound(&self) -> Option<TokenStream> {
        let (_, field) = self.model.text_field()?;
        let (ty, private) = (field.type_tokens(), self.crate_path.private());
        (field.form == Form::LikelyText).then(|| quote!(#ty: #private::HoldsText<__PHF_IS_TEXT>))
    }

    fn as_str(&self) -> TokenStream {
        let (private, str) = (self.crate_path.private(), quote!(::core::primitive::str));
        let returning_name =
            |bound| self.as_str_impl(bound, quote!(const), quote!(&'static #str), None);
        let returning_field_text = |bound| {
            let text =
                quote!(#private::HoldsText::<__PHF_IS_TEXT>::__phf_text_or(__phf_text, __phf_name));
            self.as_str_impl(bound, quote!(), quote!(&#str), Some(text))
        };
        let Some((_, field)) = self.model.text_field() else { return returning_name(None) };
        match field.form {
            Form::Str => self.as_str_impl(
                None,
                quote!(const),
                field.type_tokens(),
                Some(quote!(*__phf_text)),
            ),
            Form::Bytes => returning_name(None),
            Form::LikelyText => returning_field_text(self.text_bound()),
            // For a field of bytes, `as_str` is `const` and returns a `&'static str`. For text, it
            // borrows from the field. The macro cannot tell which applies, so it emits both
            // versions, each with a bound that holds only in its own case.
            Form::LikelyBytes => {
                let for_bytes =
                    returning_name(Some(quote!(for<'__phf> &'__phf (): __PhfIsText<false>)));
                let for_text =
                    returning_field_text(Some(quote!(for<'__phf> &'__phf (): __PhfIsText<true>)));
                quote! {
                    #[doc(hidden)]
                    pub trait __PhfIsText<const __PHF_ANSWER: ::core::primitive::bool> {}
                    impl __PhfIsText<__PHF_IS_TEXT> for &() {}
                    #for_bytes #for_text
                }
            }
        }
    }

    /// Generates an `impl` block with the method `as_str`. `other_text` is the expression that the
    /// method returns for the `#[keyword(other)]` variant. It may use that variant's field as
    /// `__phf_text` and its name as `__phf_name`. If `other_text` is `None`, the method returns the
    /// variant's name.
    fn as_str_impl(
        &self,
        bound: Option<TokenStream>,
        constness: TokenStream,
        result: TokenStream,
        other_text: Option<TokenStream>,
    ) -> TokenStream {
        let arms = self.model.variants.iter().map(|variant| {
            let (name, as_str_text) = (as_macro_output(variant.name), &variant.as_str_text);
            match (self.model.text_field(), &other_text) {
                (Some((other, field)), Some(other_text)) if other == variant.name => {
                    let member = as_macro_output(&field.member);
                    quote!(Self::#name { #member: ref __phf_text } => {
                        let __phf_name = #as_str_text;
                        #other_text
                    })
                }
                _ => quote!(Self::#name { .. } => #as_str_text,),
            }
        });
        let is_enum = matches!(self.input.data, syn::Data::Enum(_));
        let body = if is_enum { quote!(match *self { #(#arms)* }) } else { quote!("") };
        let (visibility, as_str) = self.method("as_str");
        let method = quote! {
            /// Returns a keyword's first spelling. The `#[keyword(other)]` variant gives its text,
            /// if it holds text. Every other variant gives its name.
            #[inline]
            #[must_use]
            #visibility #constness fn #as_str(&self) -> #result { #body }
        };
        self.implement(None, bound, method)
    }

    fn as_ref(&self) -> TokenStream {
        let (_, as_str) = self.method("as_str");
        let method = quote! {
            #[inline]
            fn as_ref(&self) -> &::core::primitive::str { Self::#as_str(self) }
        };
        let name = quote!(::core::convert::AsRef<::core::primitive::str>);
        self.implement(Some(name), self.text_bound(), method)
    }

    fn display(&self) -> TokenStream {
        let (_, as_str) = self.method("as_str");
        let method = quote! {
            fn fmt(&self, __phf_f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Formatter::pad(__phf_f, Self::#as_str(self))
            }
        };
        self.implement(Some(quote!(::core::fmt::Display)), self.text_bound(), method)
    }

    fn impl_from_str(&self) -> TokenStream {
        let crate_path = self.crate_path;
        let (error, body) = if self.model.other.is_some() {
            let (_, from_word) = self.method("from_word");
            let body = quote!(::core::result::Result::Ok(Self::#from_word(text)));
            (quote!(::core::convert::Infallible), body)
        } else {
            let (error, (_, from_keyword)) =
                (quote!(#crate_path::UnknownKeyword), self.method("from_keyword"));
            let body =
                quote!(::core::option::Option::ok_or(Self::#from_keyword(text), #error::__PHF_NEW));
            (error, body)
        };
        let bound = self.model.text_field().map(|(_, field)| self.conversion(field));
        // The signature names the error type, because `Self::Err` could refer to a variant named
        // `Err`.
        let items = quote! {
            type Err = #error;

            #[inline]
            fn from_str(text: &::core::primitive::str) -> ::core::result::Result<Self, #error> { #body }
        };
        let bound = bound.map(|bound| quote!(for<'__phf> #bound));
        self.implement(Some(quote!(::core::str::FromStr)), bound, items)
    }
}

/// Returns the attribute that forces a generated lookup method to be inlined in release builds. A
/// plain `#[inline]` is not enough for code this long, and the function call would cost a lexer
/// about as much as the lookup itself.
fn inline_lookup() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}
