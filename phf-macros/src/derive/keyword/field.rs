//! Works out whether the field of the `#[keyword(other)]` variant holds text or bytes.
//!
//! The type's name does not say: `SmallString<[u8; 16]>` is text, and `SmallVec<[u8; 16]>` is
//! bytes. So the expansion has a constant, `__PHF_IS_TEXT`, that asks the compiler which traits the
//! type has. If the traits do not decide it, the field holds bytes if `u8` is written in its type.

use crate::derive::input::as_macro_output;
use crate::expand::CratePath;
use crate::parse::item::without_parentheses;
use crate::parse::{group_with_contents, is_punct, to_tokens_keeping_precedence};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{ConstParam, Generics, Member, Type};

pub struct TextField<'a> {
    pub member: Member,
    pub ty: &'a Type,
    pub form: Form,
    /// The enum's generic parameters.
    generics: &'a Generics,
}

/// Whether the field of the `#[keyword(other)]` variant holds text or bytes, judged only from how
/// its type is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// The field is a `&str`.
    Str,
    /// The field holds bytes. Either it is a `&[u8]`, or `u8` is written in its type and the
    /// generated code cannot test which traits that type implements.
    Bytes,
    /// `u8` is written in the field's type, so the field is assumed to hold bytes, unless the
    /// traits that the type implements show that it holds text.
    LikelyBytes,
    /// `u8` is not written in the field's type, so the field is assumed to hold text, unless the
    /// traits that the type implements show that it holds bytes.
    LikelyText,
}

impl<'a> TextField<'a> {
    pub fn new(member: Member, ty: &'a Type, generics: &'a Generics) -> Self {
        if let Type::Group(fragment) = ty {
            return Self::new(member, &fragment.elem, generics);
        }
        let mut field = Self { member, ty, form: Form::LikelyText, generics };
        let referent =
            if let Type::Reference(to) = ty { Some(without_parentheses(&to.elem)) } else { None };
        if field.mentions("u8") {
            let is_slice = matches!(referent, Some(Type::Slice(_)));
            field.form =
                if is_slice || !field.can_test_traits() { Form::Bytes } else { Form::LikelyBytes };
        } else if referent.is_some() && field.mentions("str") {
            field.form = Form::Str;
        }
        field
    }

    pub fn has_lifetime(&self) -> bool {
        self.mentions("'")
    }

    pub fn type_tokens(&self) -> TokenStream {
        as_macro_output(&to_tokens_keeping_precedence(self.ty))
    }

    /// Returns the tokens of the type, `str` or `[u8]`, from which the field's value is converted.
    pub fn slice(&self, crate_path: &CratePath) -> TokenStream {
        let private = crate_path.private();
        match self.form {
            Form::Str => quote!(::core::primitive::str),
            Form::Bytes => quote!([::core::primitive::u8]),
            _ => quote!(<() as #private::TextIf<__PHF_IS_TEXT>>::Slice),
        }
    }

    /// Defines the constant `__PHF_IS_TEXT`, which says whether the field holds text. Emits nothing
    /// if the field is already known to be `&str` or bytes.
    pub fn definitions(&self, crate_path: &CratePath) -> TokenStream {
        let is_text = match self.form {
            Form::Str | Form::Bytes => return TokenStream::new(),
            Form::LikelyText if !self.can_test_traits() => quote!(true),
            Form::LikelyText => {
                self.trait_test(crate_path, quote!(__phf_as_str || !__phf_from_bytes))
            }
            Form::LikelyBytes => {
                self.trait_test(crate_path, quote!(__phf_as_str && !__phf_from_bytes))
            }
        };
        quote!(const __PHF_IS_TEXT: ::core::primitive::bool = #is_text;)
    }

    /// Returns whether generated code can test which traits the field's type implements. The test
    /// is outside the enum, so the type must not use `Self` or the enum's type or const parameters.
    /// The exception is a `usize` const parameter, which the test sets to 1, provided that the enum
    /// has no `where` clause that could forbid that value.
    fn can_test_traits(&self) -> bool {
        let can_be_set_to_one = |parameter: &ConstParam| {
            self.generics.where_clause.is_none()
                && parameter.ty.to_token_stream().to_string() == "usize"
        };
        // If the field's type contains a macro call, assume that it uses the enum's generic
        // parameters.
        let has_macro = self.mentions("!") && !self.generics.params.is_empty();
        !self.mentions("Self")
            && !has_macro
            && !self.generics.type_params().any(|parameter| self.mentions_ident(&parameter.ident))
            && self.const_parameters().all(can_be_set_to_one)
    }

    /// Generates a block that tests the traits of the field's type, and then evaluates `rule`.
    /// `rule` may use two `bool` variables: `__phf_as_str` (the type implements `AsRef<str>`) and
    /// `__phf_from_bytes` (the type implements `From<&[u8]>`).
    fn trait_test(&self, crate_path: &CratePath, rule: TokenStream) -> TokenStream {
        let (private, ty) = (crate_path.private(), self.with_static_lifetimes(self.type_tokens()));
        let const_names =
            self.const_parameters().map(|parameter| as_macro_output(&parameter.ident));
        quote!({
            use #private::LacksTrait as _;
            #(const #const_names: ::core::primitive::usize = 1;)*
            let __phf_as_str = #private::TraitsOf::<#ty>::__PHF_AS_STR;
            let __phf_from_bytes = #private::TraitsOf::<#ty>::__PHF_FROM_BYTES;
            #rule
        })
    }

    /// Returns those const parameters of the enum that appear in the field's type.
    fn const_parameters(&self) -> impl Iterator<Item = &ConstParam> {
        self.generics.const_params().filter(|parameter| self.mentions_ident(&parameter.ident))
    }

    /// `tokens`, with `'static` in place of each of the enum's lifetimes.
    fn with_static_lifetimes(&self, tokens: TokenStream) -> TokenStream {
        let is_parameter =
            |name: &Ident| self.generics.lifetimes().any(|p| p.lifetime.ident == *name);
        let mut replaced = Vec::new();
        for token in tokens {
            replaced.push(match &token {
                TokenTree::Group(group) => {
                    group_with_contents(group, self.with_static_lifetimes(group.stream()))
                }
                TokenTree::Ident(name) if is_punct(replaced.last(), '\'') && is_parameter(name) => {
                    Ident::new("static", name.span()).into()
                }
                _ => token,
            });
        }
        replaced.into_iter().collect()
    }

    fn mentions_ident(&self, name: &Ident) -> bool {
        self.mentions(&name.to_string())
    }

    fn mentions(&self, wanted: &str) -> bool {
        contains(self.ty.to_token_stream(), wanted)
    }
}

fn contains(tokens: TokenStream, wanted: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => contains(group.stream(), wanted),
        _ => token.to_string() == wanted,
    })
}
