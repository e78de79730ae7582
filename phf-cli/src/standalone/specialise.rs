//! Rewrites the runtime's items by the facts of a plan.

use super::fold;
use super::plan::Fact;
use super::syntax::{defined_name, owner, retain, spelling};
use proc_macro2::Span;
use quote::ToTokens;
use syn::parse::Parse;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Fields, ImplItem, Item, Pat, Path, TraitItem, TypeParamBound};

/// A fact's scope, what it replaces if not everything, and what it puts there.
type Replacement<'a> = (&'a str, Option<&'a str>, &'a str);

/// Applies facts to one module after another.
pub struct Specialiser<'a> {
    /// Each with whether it has been applied.
    facts: Vec<(&'a Fact, bool)>,
    module: String,
    /// The type or trait whose item is being visited, or else the module.
    owner: String,
    /// `owner::function`.
    function: String,
    error: Option<syn::Error>,
}

impl<'a> Specialiser<'a> {
    pub fn new(facts: &'a [Fact]) -> Self {
        let facts = facts.iter().map(|fact| (fact, false)).collect();
        let [module, owner, function] = Default::default();
        Self { facts, module, owner, function, error: None }
    }

    /// What becomes of the items of the module `name`.
    pub fn module(&mut self, name: &str, mut items: Vec<Item>) -> Vec<Item> {
        self.module = name.to_owned();
        items.retain_mut(|item| {
            let defined = defined_name(item).map(ToString::to_string).unwrap_or_default();
            self.function.clear();
            self.owner = match item {
                Item::Impl(block) => owner(block),
                Item::Fn(_) => name.to_owned(),
                _ => defined.clone(),
            };
            self.visit_item_mut(item);
            self.needs(name, &defined)
        });
        items
    }

    /// Fails if a fact found nothing to apply to, as after a change to the runtime.
    pub fn finish(self) -> syn::Result<()> {
        let stale = self.facts.iter().find(|(_, applied)| !applied);
        let stale = stale.map(|(fact, _)| format!("the runtime has no place for {fact:?}"));
        self.error.or(stale.map(|why| syn::Error::new(Span::call_site(), why))).map_or(Ok(()), Err)
    }

    /// The first answer that `ask` has for a fact.
    fn apply<T>(&mut self, ask: impl Fn(&'a Fact) -> Option<T>) -> Option<T> {
        self.facts.iter_mut().find_map(|(fact, applied)| ask(fact).inspect(|_| *applied = true))
    }

    /// Replaces `node` by what a fact for this place has for it.
    fn replace<T: Parse + ToTokens>(
        &mut self,
        node: &mut T,
        parts: fn(&Fact) -> Option<Replacement<'_>>,
    ) {
        let here = ["", &self.module, &self.owner, &self.function].map(str::to_owned);
        let spelt = std::cell::LazyCell::new(|| spelling(node));
        let replacement = self.apply(|fact| {
            let (scope, old, new) = parts(fact)?;
            let fits = here.iter().any(|place| place == scope)
                && old.is_none_or(|old| old.replace(' ', "") == *spelt);
            fits.then_some(new)
        });
        drop(spelt);
        match replacement.map(syn::parse_str) {
            Some(Ok(new)) => *node = new,
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
    }

    fn needs(&mut self, owner: &str, member: &impl ToString) -> bool {
        let member = member.to_string();
        let drops = |fact: &Fact| matches!(fact, Fact::Without(scope, name) if ["", owner].contains(scope) && *name == member);
        self.apply(|fact| drops(fact).then_some(())).is_none()
    }

    /// The one variant that the enum `name` has left, if it has lost the others.
    fn only_variant(&mut self, name: &syn::Ident) -> Option<&'static str> {
        self.apply(|fact| match fact {
            Fact::Only(owner, variant) if name == owner => Some(*variant),
            _ => None,
        })
    }

    /// Whether `pattern` names the one variant of its enum; `None` if it names no such enum.
    fn is_only_variant(&mut self, pattern: &Pat) -> Option<bool> {
        let path = match pattern {
            Pat::Guard(guarded) => return self.is_only_variant(&guarded.pat),
            Pat::Path(pattern) => &pattern.path,
            Pat::TupleStruct(pattern) => &pattern.path,
            _ => return None,
        };
        let variant = self.only_variant(&path.segments.first()?.ident)?;
        Some(path.segments.last()?.ident == variant)
    }

    fn type_named(&self, path: &Path) -> String {
        if path.is_ident("Self") { self.owner.clone() } else { spelling(path) }
    }

    fn enter(&mut self, name: &syn::Ident, body: &mut Block) {
        self.function = format!("{}::{name}", self.owner);
        self.replace(body, |fact| match fact {
            Fact::Body(scope, new) => Some((scope, None, new)),
            _ => None,
        });
    }
}

impl VisitMut for Specialiser<'_> {
    fn visit_item_mut(&mut self, item: &mut Item) {
        let owner = &self.owner.clone();
        match item {
            Item::Fn(function) => self.enter(&function.sig.ident, &mut function.block),
            Item::Enum(item) => {
                if let Some(only) = self.only_variant(&item.ident) {
                    retain(&mut item.variants, |variant| variant.ident == only);
                }
            }
            Item::Struct(syn::ItemStruct { fields: Fields::Named(fields), .. }) => {
                retain(&mut fields.named, |field| self.needs(owner, &spelling(&field.ident)));
            }
            Item::Impl(block) => block.items.retain(|member| match member {
                ImplItem::Const(constant) => self.needs(owner, &constant.ident),
                ImplItem::Fn(method) => self.needs(owner, &method.sig.ident),
                _ => true,
            }),
            Item::Trait(item) => {
                item.items.retain(|member| match member {
                    TraitItem::Const(constant) => self.needs(owner, &constant.ident),
                    _ => true,
                });
                retain(&mut item.supertraits, |bound| match bound {
                    TypeParamBound::Trait(bound) => {
                        self.needs(owner, &spelling(&bound.path.segments.last()))
                    }
                    _ => true,
                });
            }
            _ => {}
        }
        visit_mut::visit_item_mut(self, item);
    }

    fn visit_impl_item_fn_mut(&mut self, method: &mut syn::ImplItemFn) {
        self.enter(&method.sig.ident, &mut method.block);
        visit_mut::visit_impl_item_fn_mut(self, method);
    }

    fn visit_type_mut(&mut self, node: &mut syn::Type) {
        self.replace(node, |fact| match fact {
            Fact::Type(scope, old, new) => Some((scope, Some(old), new)),
            _ => None,
        });
        visit_mut::visit_type_mut(self, node);
    }

    fn visit_expr_mut(&mut self, node: &mut Expr) {
        self.replace(node, |fact| match fact {
            Fact::Value(scope, old, new) => Some((scope, Some(old), new)),
            _ => None,
        });
        match node {
            Expr::Match(choice) => {
                choice.arms.retain(|arm| self.is_only_variant(&arm.pat) != Some(false));
            }
            Expr::Struct(literal) => {
                let owner = self.type_named(&literal.path);
                retain(&mut literal.fields, |field| self.needs(&owner, &spelling(&field.member)));
                if literal.rest.is_some() && !literal.fields.empty_or_trailing() {
                    literal.fields.push_punct(Default::default());
                }
            }
            _ => {}
        }
        visit_mut::visit_expr_mut(self, node);
        fold::simplify(node);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        fold::cut_at_return(block);
    }

    fn visit_pat_struct_mut(&mut self, pattern: &mut syn::PatStruct) {
        let owner = self.type_named(&pattern.path);
        retain(&mut pattern.fields, |field| self.needs(&owner, &spelling(&field.member)));
        if pattern.rest.is_some() && !pattern.fields.empty_or_trailing() {
            pattern.fields.push_punct(Default::default());
        }
        visit_mut::visit_pat_struct_mut(self, pattern);
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        if let (Some(true), Some(init)) = (self.is_only_variant(&local.pat), &mut local.init) {
            init.diverge = None;
        }
        visit_mut::visit_local_mut(self, local);
    }
}
