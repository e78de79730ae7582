//! Decides what is public, and keeps lints quiet about it without an `allow`, which `forbid` refuses.

use super::plan::Plan;
use super::syntax::{defined_name, leaves, owner, spelling};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::VisitMut;
use syn::{Attribute, FnArg, GenericParam, Generics, ImplItem, Item, Visibility, parse_quote};

/// `items` with only the plan's exports public and documented, and the modules that name those.
pub fn publish(mut items: Vec<Item>, plan: &Plan) -> syn::Result<Vec<Item>> {
    items.iter_mut().for_each(|item| restrict(item, plan));
    let uses = use_everything(&items, plan)?;
    for (module, names) in plan.exports {
        let (module, names) =
            (format_ident!("{module}"), names.iter().map(|name| format_ident!("{name}")));
        items.push(parse_quote! {
            /// Some of the same items, by another path.
            pub mod #module { pub use super::{#(#names),*}; }
        });
    }
    items.push(parse_quote! { pub(crate) mod __v2 { pub(crate) use super::*; } });
    items.push(uses);
    Ok(items)
}

/// Who may name an item.
#[derive(Clone, Copy, PartialEq)]
enum Audience {
    Everyone,
    /// The table's expression, which stands outside the module.
    Table,
    Module,
}

impl Audience {
    fn of(path: &str, plan: &Plan) -> Self {
        if plan.public().any(|name| name == path) {
            Self::Everyone
        } else if plan.constructors.contains(&path) {
            Self::Table
        } else {
            Self::Module
        }
    }

    fn apply(self, visibility: &mut Visibility, attributes: &mut Vec<Attribute>) {
        *visibility = match self {
            Self::Everyone => parse_quote!(pub),
            Self::Table => parse_quote!(pub(crate)),
            Self::Module => Visibility::Inherited,
        };
        self.trim(attributes);
    }

    /// Leaves the attributes that this audience needs, and of the documentation one sentence.
    fn trim(self, attributes: &mut Vec<Attribute>) {
        let summary = summary(attributes).filter(|_| self == Self::Everyone);
        attributes.retain(|attribute| match spelling(attribute.path()).as_str() {
            "allow" => false,
            "doc" => self == Self::Everyone && matches!(attribute.meta, syn::Meta::List(_)),
            _ => true,
        });
        for attribute in attributes.iter_mut().filter(|_| self != Self::Everyone) {
            if spelling(&attribute.meta).starts_with("derive(Clone,Copy,") {
                *attribute = parse_quote!(#[derive(Clone, Copy)]);
            }
        }
        attributes.splice(..0, summary.map(|summary| parse_quote!(#[doc = #summary])));
    }
}

impl VisitMut for Audience {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        self.trim(attributes);
    }
}

/// The first sentence of the documentation, without its links, whose targets may be gone.
fn summary(attributes: &[Attribute]) -> Option<String> {
    let mut text = String::new();
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("doc")) {
        let Ok(doc) = attribute.meta.require_name_value() else { continue };
        for token in leaves(doc.value.to_token_stream()) {
            match (syn::parse2::<syn::LitStr>(token.to_token_stream()), token) {
                (Ok(literal), _) => text += &literal.value(),
                (_, TokenTree::Ident(name)) if name != "concat" && name != "stringify" => {
                    text += &name.to_string();
                }
                _ => {}
            }
        }
        text.push(' ');
    }
    let mut sentence = text.split(". ").next()?.split_whitespace().collect::<Vec<_>>().join(" ");
    while let Some((before, link)) = sentence.split_once("`](") {
        sentence = format!("{before}`]{}", link.split_once(')')?.1);
    }
    let sentence = sentence.replace("[`", "`").replace("`]", "`");
    (!sentence.is_empty()).then(|| format!(" {}.", without_lexemes(&sentence)))
}

fn without_lexemes(sentence: &str) -> String {
    if !sentence.contains("`Lexeme`") {
        return sentence.to_owned();
    }
    let (before, after) = sentence.split_once(" a string").unwrap_or_default();
    format!("{before} a string or bytes{}", after.rsplit('`').next().unwrap_or_default())
}

fn restrict(item: &mut Item, plan: &Plan) {
    let name = defined_name(item).map(ToString::to_string).unwrap_or_default();
    let mut audience = Audience::of(&name, plan);
    match item {
        Item::Const(syn::ItemConst { vis, attrs, .. })
        | Item::Enum(syn::ItemEnum { vis, attrs, .. })
        | Item::Fn(syn::ItemFn { vis, attrs, .. })
        | Item::Trait(syn::ItemTrait { vis, attrs, .. })
        | Item::Type(syn::ItemType { vis, attrs, .. }) => {
            audience.apply(vis, attrs);
            audience.visit_item_mut(item);
        }
        Item::Struct(item) => {
            audience.apply(&mut item.vis, &mut item.attrs);
            for field in &mut item.fields {
                let is_filled = audience != Audience::Module && is_public(&field.vis);
                let audience = if is_filled { Audience::Table } else { Audience::Module };
                audience.apply(&mut field.vis, &mut field.attrs);
            }
        }
        Item::Impl(block) if block.trait_.is_none() => {
            let owner = owner(block);
            for member in &mut block.items {
                let (name, visibility, attributes) = match member {
                    ImplItem::Const(item) => (&item.ident, &mut item.vis, &mut item.attrs),
                    ImplItem::Fn(item) => (&item.sig.ident, &mut item.vis, &mut item.attrs),
                    _ => continue,
                };
                let audience = match (
                    Audience::of(&format!("{owner}::{name}"), plan),
                    Audience::of(&owner, plan),
                ) {
                    (Audience::Module, Audience::Everyone) if is_public(visibility) => {
                        Audience::Everyone
                    }
                    (own, _) => own,
                };
                audience.apply(visibility, attributes);
            }
        }
        _ => audience.visit_item_mut(item),
    }
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// A module that names every export and public method, so that none is dead code in a program.
fn use_everything(items: &[Item], plan: &Plan) -> syn::Result<Item> {
    let (mut types, mut traits, mut methods) = (Vec::new(), Vec::new(), TokenStream::new());
    for (module, names) in plan.exports {
        let module = format_ident!("{module}");
        for item in items {
            let (name, generics) = match item {
                Item::Enum(item) => (&item.ident, &item.generics),
                Item::Struct(item) => (&item.ident, &item.generics),
                Item::Trait(item) => (&item.ident, &item.generics),
                _ => continue,
            };
            if names.iter().any(|export| name == export) {
                let arguments = any_arguments(generics);
                let path = quote!(super::#module::#name #arguments);
                let uses = use_methods(items, &name.to_string());
                if matches!(item, Item::Trait(_)) {
                    traits.push(path);
                } else if uses.is_empty() {
                    types.push(path);
                } else {
                    methods.extend(quote!({ type T = #path; #uses }));
                }
            }
        }
    }
    let optional: TokenStream = plan.optional.parse()?;
    syn::parse2(quote! {
        /// Keeps what a program does not call from counting as dead code.
        mod used {
            fn _traits(_: impl #(#traits)+*) {}
            const _: () = {
                let _ = (::core::marker::PhantomData::<(#(#types),*)>, #optional);
                #methods
            };
        }
    })
}

/// Statements that name each public method of `T`, which is the type `name`.
fn use_methods(items: &[Item], name: &str) -> TokenStream {
    let members = items.iter().flat_map(|item| match item {
        Item::Impl(block) if owner(block) == name => &block.items[..],
        _ => &[],
    });
    let (mut plain, mut statements) = (Vec::new(), TokenStream::new());
    for member in members {
        let ImplItem::Fn(syn::ImplItemFn { vis: Visibility::Public(_), sig, .. }) = member else {
            continue;
        };
        let (name, arguments) = (&sig.ident, any_arguments(&sig.generics));
        // Only its type can say what an `impl` argument is.
        let takes_text = |input: &FnArg| spelling(input).contains("(impl");
        if sig.inputs.iter().any(takes_text) {
            let inputs = sig
                .inputs
                .iter()
                .map(|input| if takes_text(input) { quote!(&'static str) } else { quote!(_) });
            statements.extend(quote!(let _: fn(#(#inputs),*) -> _ = T::#name;));
        } else {
            plain.push(quote!(T::#name #arguments));
        }
    }
    if plain.is_empty() { statements } else { quote!(let _ = (#(#plain),*); #statements) }
}

/// Arguments that meet the bounds of any table or method: `u8` is a key, a probe and a value.
fn any_arguments(generics: &Generics) -> Option<TokenStream> {
    let argument = |parameter: &GenericParam| match parameter {
        GenericParam::Lifetime(_) => Some(quote!('static)),
        GenericParam::Type(parameter) if parameter.default.is_none() => Some(quote!(u8)),
        _ => None,
    };
    let arguments: Vec<_> = generics.params.iter().filter_map(argument).collect();
    (!arguments.is_empty()).then(|| quote!(::<#(#arguments),*>))
}
