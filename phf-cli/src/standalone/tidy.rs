//! Mends what moving and dropping code leaves behind, which would not compile or would be linted.

use super::syntax::{arguments, leaves, spelling};
use proc_macro2::TokenTree;
use quote::{ToTokens, format_ident};
use std::collections::HashSet;
use syn::visit::{self, Visit};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Ident, Item, Member, Pat, Path, Signature, Stmt, parse_quote};

/// Fits `item` for one module with all the others, and drops the locals that it no longer reads.
pub fn flatten(item: &mut Item) {
    Flatten.visit_item_mut(item);
}

/// Marks the fields that `items` no longer read, and elides the lifetimes that they use only once.
pub fn silence_leftovers(items: &mut [Item]) {
    let mut reads = Reads::default();
    items.iter().for_each(|item| reads.visit_item(item));
    for item in items {
        UnreadFields(&reads.fields).visit_item_mut(item);
        if let Item::Impl(block) = item {
            elide_lifetime(block);
        }
    }
}

struct Flatten;

impl VisitMut for Flatten {
    fn visit_path_mut(&mut self, path: &mut Path) {
        match path.segments.first() {
            Some(first) if first.ident == "core" => path.leading_colon = Some(Default::default()),
            // Every module of the runtime is `crate::folder::file`.
            Some(first) if first.ident == "crate" && path.segments.len() > 3 => {
                path.segments = path.segments.iter().skip(3).cloned().collect();
            }
            _ => {}
        }
        visit_mut::visit_path_mut(self, path);
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        // The user's own macros are in scope even inside a module.
        if let Some(name) = call.path.get_ident() {
            call.path = parse_quote!(::core::#name);
        }
    }

    fn visit_item_fn_mut(&mut self, function: &mut syn::ItemFn) {
        drop_unread_locals(&mut function.sig, &mut function.block);
        visit_mut::visit_item_fn_mut(self, function);
    }

    fn visit_impl_item_fn_mut(&mut self, method: &mut syn::ImplItemFn) {
        drop_unread_locals(&mut method.sig, &mut method.block);
        visit_mut::visit_impl_item_fn_mut(self, method);
    }
}

/// The names that some code reads.
#[derive(Default)]
struct Reads {
    locals: HashSet<Ident>,
    fields: HashSet<Ident>,
}

impl Reads {
    fn field(&mut self, member: &Member) {
        if let Member::Named(name) = member {
            self.fields.insert(name.clone());
        }
    }
}

impl Visit<'_> for Reads {
    fn visit_expr(&mut self, node: &Expr) {
        match node {
            Expr::Path(path) => self.locals.extend(path.path.get_ident().cloned()),
            Expr::Field(access) => self.field(&access.member),
            _ => {}
        }
        visit::visit_expr(self, node);
    }

    fn visit_field_pat(&mut self, field: &syn::FieldPat) {
        self.field(&field.member);
        visit::visit_field_pat(self, field);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        arguments(call).iter().for_each(|argument| self.visit_expr(argument));
    }
}

fn drop_unread_locals(signature: &mut Signature, body: &mut Block) {
    let mut reads = Reads::default();
    reads.visit_block(body);
    UnreadLocals(&reads.locals).visit_signature_mut(signature);
    UnreadLocals(&reads.locals).visit_block_mut(body);
}

/// Holds the locals that are read.
struct UnreadLocals<'a>(&'a HashSet<Ident>);

impl VisitMut for UnreadLocals<'_> {
    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        if let Pat::Ident(binding) = pattern
            && binding.subpat.is_none()
            && binding.ident.to_string().starts_with(char::is_lowercase)
            && !self.0.contains(&binding.ident)
        {
            *pattern = parse_quote!(_);
        }
        visit_mut::visit_pat_mut(self, pattern);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        block.stmts.retain(|statement| match statement {
            Stmt::Local(syn::Local { pat, init: Some(init), .. }) => {
                let is_unbound = spelling(pat).split(':').next() == Some("_");
                !(is_unbound && matches!(*init.expr, Expr::Path(_) | Expr::Const(_)))
            }
            Stmt::Expr(Expr::Block(inner), _) => !inner.block.stmts.is_empty(),
            _ => true,
        });
    }
}

/// Holds the fields that are read. The others stay, since filling them moves a reader on.
struct UnreadFields<'a>(&'a HashSet<Ident>);

impl UnreadFields<'_> {
    /// Says whether it has changed `name`.
    fn mark(&self, name: &mut Ident) -> bool {
        let is_unread = !self.0.contains(name);
        if is_unread {
            *name = format_ident!("_{name}");
        }
        is_unread
    }
}

impl VisitMut for UnreadFields<'_> {
    fn visit_field_mut(&mut self, field: &mut syn::Field) {
        if let Some(name) = &mut field.ident {
            self.mark(name);
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        if let Member::Named(name) = &mut field.member
            && self.mark(name)
        {
            field.colon_token = Some(Default::default());
        }
        visit_mut::visit_field_value_mut(self, field);
    }
}

fn elide_lifetime(block: &mut syn::ItemImpl) {
    struct Elide;
    impl VisitMut for Elide {
        fn visit_lifetime_mut(&mut self, lifetime: &mut syn::Lifetime) {
            *lifetime = parse_quote!('_);
        }
    }

    let Some(name) = block.generics.lifetimes().next().map(|first| &first.lifetime.ident) else {
        return;
    };
    let tokens = leaves(block.to_token_stream());
    let is_it = |pair: &&[TokenTree]| matches!(pair, [TokenTree::Punct(tick), TokenTree::Ident(word)] if tick.as_char() == '\'' && word == name);
    // Once where it is declared, and once in the type.
    if tokens.windows(2).filter(is_it).count() == 2 {
        block.generics.params = block.generics.params.iter().skip(1).cloned().collect();
        Elide.visit_type_mut(&mut block.self_ty);
    }
}
