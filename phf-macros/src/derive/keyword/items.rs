//! Writes the methods and the traits.
//!
//! An enum of keywords alone gets no name beyond `from_keyword`, `as_str` and `ALL` unless it asks,
//! since any other could clash with one of its author's.

use super::model::{Form, Holds, Model, Other, TextField};
use super::table::Solved;
use crate::derive::input::{adopted, impl_parts};
use crate::expand::Runtime;
use crate::parse::printed;
use phf_gen::Kind;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::DeriveInput;

pub struct Items<'a> {
    pub input: &'a DeriveInput,
    pub runtime: &'a Runtime,
    pub model: &'a Model<'a>,
    pub solved: &'a Solved,
}

impl Items<'_> {
    pub fn all(&self) -> TokenStream {
        let options = &self.model.options;
        let (keys, list, lookups) = (self.keys(), self.list(), self.lookups());
        let as_str = self.implement(None, self.text_bound(), self.as_str());
        let word_lookup = self.model.other.as_ref().map(|other| self.word_lookup(other));
        let as_ref = options.as_ref.then(|| self.as_ref());
        let display = options.display.then(|| self.display());
        let parser = options.from_str.then(|| self.parser());
        quote! {
            const _: () = {
                // These hide any constant or variant of their name, which a parameter would have
                // to match.
                fn text() {}
                fn word() {}

                #keys #list #lookups #as_str #word_lookup #as_ref #display #parser
            };
        }
    }

    /// An `impl` block for the enum, with one more `bound` than it has itself.
    fn implement(
        &self,
        of_trait: Option<TokenStream>,
        bound: Option<TokenStream>,
        items: TokenStream,
    ) -> TokenStream {
        let [parameters, this, _] = impl_parts(self.input);
        let own = self.input.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let bounds = own.map(|predicate| adopted(&printed(predicate))).chain(bound);
        let of_trait = of_trait.into_iter();
        quote!(impl #parameters #(#of_trait for)* #this where #(#bounds,)* { #items })
    }

    fn keys(&self) -> TokenStream {
        let private = self.runtime.private();
        let case = Runtime::emitter(Kind::StrSet).case(self.model.options.ignore_ascii_case);
        let case = self.runtime.tokens(&case, None).unwrap_or_else(syn::Error::into_compile_error);
        let keys = self.solved.keys.clone().unwrap_or(quote!(#private::PackedKeys::new(&[])));
        quote!(const __PHF_KEYS: &#private::PackedKeys<'static, #case> = &#keys;)
    }

    fn list(&self) -> TokenStream {
        let variants = &self.model.variants;
        // A variant hides a constant of its own name.
        let is_hidden = variants.iter().any(|variant| variant.name == "ALL");
        let name = if is_hidden { quote!(VARIANTS) } else { quote!(ALL) };
        let keywords = variants.iter().filter(|variant| !variant.spellings.is_empty());
        let keywords = keywords.map(|variant| adopted(variant.name));
        let is_generic = !self.input.generics.params.is_empty();
        let list = quote! {
            /// Every keyword, in the order of declaration.
            pub const #name: &'static [Self] = &[#(Self::#keywords),*];
        };
        self.implement(None, is_generic.then(|| quote!(Self: 'static)), list)
    }

    /// A `match` on the number that the runtime gives for the outcome of a lookup.
    fn choice(&self) -> TokenStream {
        let (private, variants) = (self.runtime.private(), &self.solved.variants);
        let past_the_end = 2 * variants.len();
        let even = (0..past_the_end).step_by(2).map(Literal::usize_unsuffixed);
        let odd = (1..past_the_end + 2).step_by(2).map(Literal::usize_unsuffixed);
        quote! {
            match __phf_outcome {
                #(#even => ::core::option::Option::Some(#variants),)*
                #(#odd |)* #past_the_end => ::core::option::Option::None,
                _ => #private::no_such_outcome(),
            }
        }
    }

    fn lookups(&self) -> TokenStream {
        let (runtime, private) = (self.runtime, self.runtime.private());
        let choice = self.choice();
        let inherent = quote! {
            #[inline(always)]
            const fn __phf_keyword(__phf_outcome: ::core::primitive::usize) -> ::core::option::Option<Self> {
                #choice
            }

            /// The keyword that `text` spells.
            #[inline]
            #[must_use]
            pub const fn from_keyword(text: &::core::primitive::str) -> ::core::option::Option<Self> {
                Self::__phf_keyword(#private::outcome_of_const(__PHF_KEYS, text))
            }
        };
        let find = quote! {
            #[inline]
            fn __phf_find(word: impl #runtime::Word) -> ::core::option::Option<Self> {
                Self::__phf_keyword(#private::outcome_of(__PHF_KEYS, word))
            }

            #[inline(always)]
            fn __phf_choose(__phf_outcome: ::core::primitive::usize) -> ::core::option::Option<Self> {
                Self::__phf_keyword(__phf_outcome)
            }
        };
        let inherent = self.implement(None, None, inherent);
        let find = self.implement(Some(quote!(#private::FindKeyword)), None, find);
        quote!(#inherent #find)
    }

    fn word_lookup(&self, other: &Other<'_>) -> TokenStream {
        let (runtime, private, name) = (self.runtime, self.runtime.private(), adopted(other.name));
        let any_word = quote!((word: impl #runtime::Word) -> Self);
        let (signature, miss) = match &other.holds {
            Holds::Nothing => (any_word, quote!(Self::#name {})),
            Holds::Mistake => (any_word, quote!(#private::no_such_outcome())),
            Holds::Text(field) => {
                let (member, text) = (adopted(&field.member), text_type(field));
                let bound = conversion(field);
                let held = quote!(#private::WordOf::<'__phf, #text>::__phf_text(word));
                (
                    quote!(<'__phf>(word: impl #private::WordOf<'__phf, #text>) -> Self where #bound),
                    quote!(Self::#name { #member: ::core::convert::From::from(#held) }),
                )
            }
        };
        let body = match &other.holds {
            // A variant that may allocate is made only for a miss.
            Holds::Text(TextField { is_reference: false, .. }) | Holds::Mistake => quote! {
                match <Self as #private::FindKeyword>::__phf_find(word) {
                    ::core::option::Option::Some(__phf_keyword) => __phf_keyword,
                    ::core::option::Option::None => #miss,
                }
            },
            _ => quote!(#private::keyword_or(__PHF_KEYS, word, #miss)),
        };
        let method = quote! {
            /// The keyword that `word` spells, or else the variant for other words. `word` is a
            /// string or a `Lexeme`.
            #[inline]
            #[must_use]
            pub fn from_word #signature { #body }
        };
        self.implement(None, None, method)
    }

    /// What `as_str` needs of the `other` variant's field.
    fn text_bound(&self) -> Option<TokenStream> {
        let (_, field) = self.model.text_field()?;
        let (ty, private) = (field_type(field), self.runtime.private());
        (field.form == Form::FromStr).then(|| quote!(#ty: #private::HoldsText))
    }

    fn as_str(&self) -> TokenStream {
        let private = self.runtime.private();
        let held = self.model.text_field().filter(|(_, field)| field.form != Form::FromBytes);
        let (constness, result, text) = match held {
            None => (quote!(const), quote!(&'static ::core::primitive::str), quote!()),
            Some((_, field)) if field.form == Form::Str => {
                (quote!(const), field_type(field), quote!(*__phf_text))
            }
            Some(_) => (
                quote!(),
                quote!(&::core::primitive::str),
                quote!(#private::HoldsText::__phf_held(__phf_text)),
            ),
        };
        let arms = self.model.variants.iter().map(|variant| {
            let (name, shown) = (adopted(variant.name), &variant.shown);
            match held {
                Some((other, field)) if other == variant.name => {
                    let member = adopted(&field.member);
                    quote!(Self::#name { #member: ref __phf_text } => #text,)
                }
                _ => quote!(Self::#name { .. } => #shown,),
            }
        });
        let is_enum = matches!(self.input.data, syn::Data::Enum(_));
        let body = if is_enum { quote!(match *self { #(#arms)* }) } else { quote!("") };
        quote! {
            /// A keyword's first spelling. Any other variant gives the word that it holds, or else
            /// its name.
            #[inline]
            #[must_use]
            pub #constness fn as_str(&self) -> #result { #body }
        }
    }

    fn as_ref(&self) -> TokenStream {
        let method = quote! {
            #[inline]
            fn as_ref(&self) -> &::core::primitive::str { Self::as_str(self) }
        };
        let name = quote!(::core::convert::AsRef<::core::primitive::str>);
        self.implement(Some(name), self.text_bound(), method)
    }

    fn display(&self) -> TokenStream {
        let method = quote! {
            fn fmt(&self, __phf_f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Formatter::pad(__phf_f, Self::as_str(self))
            }
        };
        self.implement(Some(quote!(::core::fmt::Display)), self.text_bound(), method)
    }

    fn parser(&self) -> TokenStream {
        let runtime = self.runtime;
        let (error, body) = if self.model.other.is_some() {
            let body = quote!(::core::result::Result::Ok(Self::from_word(text)));
            (quote!(::core::convert::Infallible), body)
        } else {
            let error = quote!(#runtime::UnknownKeyword);
            let body =
                quote!(::core::option::Option::ok_or(Self::from_keyword(text), #error::__PHF_NEW));
            (error, body)
        };
        let bound = self.model.text_field().map(|(_, field)| conversion(field));
        // `Self::Err` could name a variant.
        let items = quote! {
            type Err = #error;

            #[inline]
            fn from_str(text: &::core::primitive::str) -> ::core::result::Result<Self, #error> { #body }
        };
        let bound = bound.map(|bound| quote!(for<'__phf> #bound));
        self.implement(Some(quote!(::core::str::FromStr)), bound, items)
    }
}

fn field_type(field: &TextField<'_>) -> TokenStream {
    adopted(&printed(field.ty))
}

fn text_type(field: &TextField<'_>) -> TokenStream {
    match field.form {
        Form::FromBytes => quote!([::core::primitive::u8]),
        Form::Str | Form::FromStr => quote!(::core::primitive::str),
    }
}

/// The bound that lets the field be made from text that lives for `'__phf`.
fn conversion(field: &TextField<'_>) -> TokenStream {
    let (ty, text) = (field_type(field), text_type(field));
    quote!(#ty: ::core::convert::From<&'__phf #text>)
}
