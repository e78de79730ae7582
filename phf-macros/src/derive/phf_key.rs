//! `#[derive(PhfKey)]`.

use super::{check_fieldless, runtime};
use crate::expand::{Runtime, feed};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DataEnum, DeriveInput, Fields, GenericParam, Ident, Member};

/// The bodies that hash a key at run time, hash it in const evaluation, and write it as source.
struct Bodies {
    hash: TokenStream,
    feed: TokenStream,
    source: TokenStream,
}

pub fn phf_key(input: &DeriveInput) -> TokenStream {
    let runtime = match runtime(input) {
        Ok(runtime) => runtime,
        Err(error) => return error.into_compile_error(),
    };
    // The traits are implemented even after a mistake, so that uses of the type compile.
    let Bodies { hash, feed, source } = bodies(input, &runtime).unwrap_or_else(|error| Bodies {
        hash: error.into_compile_error(),
        feed: quote!(::core::unreachable!()),
        source: quote!(::core::unreachable!()),
    });
    let (name, visibility, private) = (&input.ident, &input.vis, runtime.private());
    let (parameters, arguments, bounds) = input.generics.split_for_impl();
    let stored = input.generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(_) => quote!('static),
        GenericParam::Type(syn::TypeParam { ident, .. })
        | GenericParam::Const(syn::ConstParam { ident, .. }) => quote!(#ident),
    });
    quote! {
        #[allow(deprecated)]
        const _: () = {
            #[automatically_derived]
            impl #parameters #runtime::PhfHash for #name #arguments #bounds {
                #[inline]
                fn phf_hash<__H: ::core::hash::Hasher>(&self, __state: &mut __H) { #hash }
            }

            #[automatically_derived]
            impl #parameters #runtime::PhfBorrow<#name #arguments> for #name<#(#stored),*> #bounds {
                #[inline]
                fn borrow(&self) -> &#name #arguments { self }
            }

            #[automatically_derived]
            impl #parameters #runtime::FmtConst for #name #arguments #bounds {
                fn fmt_const(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #source }
            }

            #visibility struct __Feeder;

            impl __Feeder {
                #visibility const fn feed #parameters(
                    self,
                    __key: &#name #arguments,
                    __hasher: &mut #private::KeyHasher<'_>,
                ) #bounds { #feed }
            }

            #[automatically_derived]
            impl #parameters #private::ConstKey for #name #arguments #bounds {
                type Feeder = __Feeder;
                const FEEDER: __Feeder = __Feeder;
            }
        };
    }
}

fn bodies(input: &DeriveInput, runtime: &Runtime) -> syn::Result<Bodies> {
    if let Some(parameter) = input.generics.type_params().next() {
        let message = "`PhfKey` takes no type parameters; use a concrete type, or implement \
                       `PhfHash` and `PhfBorrow` yourself";
        return Err(syn::Error::new_spanned(parameter, message));
    }
    match &input.data {
        Data::Enum(data) => enum_bodies(&input.ident, data),
        Data::Struct(data) => Ok(struct_bodies(&input.ident, &data.fields, runtime)),
        Data::Union(data) => {
            let message = "`PhfKey` takes no unions; use a struct or an enum";
            Err(syn::Error::new_spanned(data.union_token, message))
        }
    }
}

/// A variant hashes as its discriminant, so that a table of variants can be dense.
fn enum_bodies(name: &Ident, data: &DataEnum) -> syn::Result<Bodies> {
    data.variants.iter().try_for_each(|variant| check_fieldless(variant, "PhfKey"))?;
    let variants: Vec<&Ident> = data.variants.iter().map(|variant| &variant.ident).collect();
    let arms = quote!({ #(#name::#variants => #name::#variants as u128,)* });
    let paths = variants.iter().map(|variant| format!("{name}::{variant}"));
    Ok(Bodies {
        hash: quote!(::core::hash::Hasher::write_u128(__state, match *self #arms);),
        feed: quote!(__hasher.integer(match *__key #arms);),
        source: quote!(__f.write_str(match *self { #(Self::#variants => #paths,)* })),
    })
}

fn struct_bodies(name: &Ident, fields: &Fields, runtime: &Runtime) -> Bodies {
    let members: Vec<Member> = fields.members().collect();
    let feeds = fields
        .iter()
        .zip(&members)
        .map(|(field, member)| feed(runtime, &field.ty, &quote!(__key.#member)));
    let (open, close) = match fields {
        Fields::Unnamed(_) => (format!("{name}("), ")"),
        _ => (format!("{name} {{ "), " }"),
    };
    let labels = members.iter().enumerate().map(|(position, member)| {
        let separator = if position == 0 { "" } else { ", " };
        match member {
            Member::Named(field) => format!("{separator}{field}: "),
            Member::Unnamed(_) => separator.to_owned(),
        }
    });
    Bodies {
        hash: quote!(#(#runtime::PhfHash::phf_hash(&self.#members, __state);)*),
        feed: feeds.collect(),
        source: quote! {
            __f.write_str(#open)?;
            #(
                __f.write_str(#labels)?;
                #runtime::FmtConst::fmt_const(&self.#members, __f)?;
            )*
            __f.write_str(#close)
        },
    }
}
