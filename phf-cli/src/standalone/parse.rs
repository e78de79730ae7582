//! Parses the runtime's modules, less the braces, commas and semicolons that a formatter chooses.

use super::syntax::arguments;
use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, ReturnType, Stmt};

pub fn items(module: TokenStream) -> syn::Result<Vec<Item>> {
    let mut file = syn::parse2(module)?;
    Unformat.visit_file_mut(&mut file);
    Ok(file.items)
}

struct Unformat;

impl VisitMut for Unformat {
    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        visit_mut::visit_block_mut(self, block);
        if let Some(Stmt::Expr(Expr::Return(_) | Expr::Break(_) | Expr::Continue(_), semicolon)) =
            block.stmts.last_mut()
        {
            *semicolon = None;
        }
    }

    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        visit_mut::visit_arm_mut(self, arm);
        drop_braces(&mut arm.body);
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        visit_mut::visit_expr_closure_mut(self, closure);
        if matches!(closure.output, ReturnType::Default) {
            drop_braces(&mut closure.body);
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let arguments = Vec::from_iter(arguments(call));
        if !arguments.is_empty() {
            call.tokens = quote!(#(#arguments),*);
        }
    }
}

fn drop_braces(body: &mut Expr) {
    if let Expr::Block(syn::ExprBlock { label: None, block, .. }) = body
        && let [Stmt::Expr(value, None)] = &block.stmts[..]
    {
        *body = value.clone();
    }
}
