//! Implements `#[derive(PhfKey)]`.

use super::input::{as_macro_output, impl_parts, read_crate_path};
use crate::expand::{CratePath, const_hash};
use crate::parse::to_tokens_keeping_precedence;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DataEnum, DeriveInput, Fields, GenericParam, Ident, Member};

/// The bodies of three generated functions, which hash a key at run time, hash it in const
/// evaluation, and write it as Rust source.
struct Bodies {
    hash: TokenStream,
    const_hash: TokenStream,
    source: TokenStream,
}

pub fn phf_key(input: &DeriveInput) -> TokenStream {
    let crate_path = match read_crate_path(input) {
        Ok(crate_path) => crate_path,
        Err(error) => return error.into_compile_error(),
    };
    // Implement the traits even if the input has an error, so that uses of the type cause no
    // further errors.
    let Bodies { hash, const_hash, source } =
        bodies(input, &crate_path).unwrap_or_else(|error| Bodies {
            hash: error.into_compile_error(),
            const_hash: quote!(::core::unreachable!()),
            source: quote!(::core::unreachable!()),
        });
    let (name, visibility, private) =
        (&input.ident, as_macro_output(&input.vis), crate_path.private());
    let [parameters, this, bounds] = impl_parts(input);
    let stored = input.generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(_) => quote!('static),
        GenericParam::Type(syn::TypeParam { ident, .. })
        | GenericParam::Const(syn::ConstParam { ident, .. }) => quote!(#ident),
    });
    let stored = as_macro_output(&quote!(#name<#(#stored),*>));
    quote! {
        const _: () = {
            #[automatically_derived]
            impl #parameters #crate_path::PhfHash for #this #bounds {
                #[inline]
                fn phf_hash<__PhfHasher: ::core::hash::Hasher>(&self, __phf_state: &mut __PhfHasher) { #hash }
            }

            #[automatically_derived]
            impl #parameters #crate_path::PhfBorrow<#this> for #stored #bounds {
                #[inline]
                fn borrow(&self) -> &#this { self }
            }

            #[automatically_derived]
            impl #parameters #crate_path::FmtConst for #this #bounds {
                fn fmt_const(&self, __phf_out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #source }
            }

            #visibility struct __PhfFeeder;

            impl __PhfFeeder {
                #visibility const fn feed #parameters(
                    self,
                    __phf_key: &#this,
                    __phf_hasher: &mut #private::KeyHasher<'_>,
                ) #bounds { #const_hash }
            }

            #[automatically_derived]
            impl #parameters #private::ConstKey for #this #bounds {
                type Feeder = __PhfFeeder;
                const FEEDER: __PhfFeeder = __PhfFeeder;
            }
        };
    }
}

fn bodies(input: &DeriveInput, crate_path: &CratePath) -> syn::Result<Bodies> {
    if let Some(parameter) = input.generics.type_params().next() {
        let message = "`PhfKey` cannot be derived for a type with type parameters; replace the \
                       parameter with a concrete type, or implement `PhfHash` and `PhfBorrow` yourself";
        return Err(syn::Error::new_spanned(parameter, message));
    }
    match &input.data {
        Data::Enum(data) => enum_bodies(&input.ident, data),
        Data::Struct(data) => Ok(struct_bodies(&input.ident, &data.fields, crate_path)),
        Data::Union(data) => {
            let message = "`PhfKey` cannot be derived for a union; use a struct or an enum";
            Err(syn::Error::new(data.union_token.span, message))
        }
    }
}

/// Generates the function bodies for an enum key. A variant is hashed as its discriminant, so that
/// a table of variants can use the dense layout, where the slot is the key minus the first key.
fn enum_bodies(name: &Ident, data: &DataEnum) -> syn::Result<Bodies> {
    data.variants.iter().try_for_each(check_fieldless)?;
    if data.variants.is_empty() {
        // A call with an empty `match` as its argument would cause an "unreachable" warning.
        let never = quote!(match *self {});
        let const_hash = quote!(match *__phf_key {});
        return Ok(Bodies { hash: never.clone(), const_hash, source: never });
    }
    let variants = data.variants.iter().map(|variant| &variant.ident);
    let paths = variants.clone().map(|variant| format!("{name}::{variant}"));
    let variants: Vec<_> =
        variants.map(|variant| as_macro_output(&quote!(#name::#variant))).collect();
    let arms = quote!({ #(#variants => #variants as ::core::primitive::u128,)* });
    Ok(Bodies {
        hash: quote!(::core::hash::Hasher::write_u128(__phf_state, match *self #arms);),
        const_hash: quote!(__phf_hasher.integer(match *__phf_key #arms);),
        source: quote!(__phf_out.write_str(match *self { #(#variants => #paths,)* })),
    })
}

fn struct_bodies(name: &Ident, fields: &Fields, crate_path: &CratePath) -> Bodies {
    let members: Vec<_> = fields.members().map(|member| as_macro_output(&member)).collect();
    let const_hashes = fields.iter().zip(&members).map(|(field, member)| {
        const_hash(crate_path, &field.ty, &quote!(__phf_key.#member), |ty| {
            as_macro_output(&to_tokens_keeping_precedence(ty))
        })
    });
    let (open, close) = match fields {
        Fields::Unnamed(_) => (format!("{name}("), ")"),
        _ => (format!("{name} {{ "), " }"),
    };
    let labels = fields.members().enumerate().map(|(position, member)| {
        let separator = if position == 0 { "" } else { ", " };
        match member {
            Member::Named(field) => format!("{separator}{field}: "),
            Member::Unnamed(_) => separator.to_owned(),
        }
    });
    Bodies {
        hash: quote!(#(#crate_path::PhfHash::phf_hash(&self.#members, __phf_state);)*),
        const_hash: quote!(#(#const_hashes)*),
        source: quote! {
            __phf_out.write_str(#open)?;
            #(
                __phf_out.write_str(#labels)?;
                #crate_path::FmtConst::fmt_const(&self.#members, __phf_out)?;
            )*
            __phf_out.write_str(#close)
        },
    }
}

fn check_fieldless(variant: &syn::Variant) -> syn::Result<()> {
    if matches!(variant.fields, syn::Fields::Unit) {
        return Ok(());
    }
    let name = &variant.ident;
    let message = format!(
        "`PhfKey` cannot be derived for an enum whose variants have fields; remove the fields \
         of `{name}`"
    );
    Err(syn::Error::new_spanned(&variant.fields, message))
}
