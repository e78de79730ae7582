//! Takes the branches that known values decide.

use super::syntax::spelling;
use syn::punctuated::Punctuated;
use syn::{Block, Expr, ExprIf, ExprMatch, Pat, Stmt, parse_quote};

/// Simplifies an expression whose parts are simple already.
pub fn simplify(node: &mut Expr) {
    let simpler = match node {
        Expr::Reference(reference) => known(&reference.expr).map(|_| (*reference.expr).clone()),
        Expr::MethodCall(call) if call.method == "as_ref" => {
            known(&call.receiver).map(|_| (*call.receiver).clone())
        }
        Expr::If(choice) => branch(choice),
        Expr::Match(choice) => arm(choice),
        _ => None,
    };
    if let Some(simpler) = simpler {
        *node = simpler;
    }
}

/// Ends `block` at a branch that was taken, if that returns.
pub fn cut_at_return(block: &mut Block) {
    let returns = |statement: &Stmt| matches!(statement, Stmt::Expr(Expr::Return(_), _));
    if let Some(place) = block.stmts.iter().position(returns) {
        block.stmts.truncate(place + 1);
    }
}

/// The spelling of `value`, if it is a truth value, `None`, or an `Enum::Variant` with no fields.
fn known(value: &Expr) -> Option<String> {
    let (Expr::Lit(_) | Expr::Path(_)) = value else { return None };
    let spelt = spelling(value);
    let is_variant = spelt.split_once("::").is_some_and(|(_, name)| {
        name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
    });
    (is_variant || ["true", "false", "None"].contains(&spelt.as_str())).then_some(spelt)
}

fn fits(pattern: &Pat, known: &str) -> bool {
    match pattern {
        Pat::Or(either) => either.cases.iter().any(|case| fits(case, known)),
        _ => ["_", known].contains(&spelling(pattern).as_str()),
    }
}

fn branch(choice: &ExprIf) -> Option<Expr> {
    let holds = match &*choice.cond {
        Expr::Let(test) => fits(&test.pat, &known(&test.expr)?),
        condition => known(condition)? == "true",
    };
    Some(match &choice.else_branch {
        _ if holds => value_of(&choice.then_branch),
        Some((_, other)) => match &**other {
            Expr::Block(other) => value_of(&other.block),
            other => other.clone(),
        },
        None => parse_quote!({}),
    })
}

fn value_of(block: &Block) -> Expr {
    match &block.stmts[..] {
        [Stmt::Expr(value, None)] => value.clone(),
        _ => parse_quote!(#block),
    }
}

/// Takes what is known out of the scrutinee and the patterns, and drops the arms that it rules out.
/// Gives the body of the first arm, if that is then certain.
fn arm(choice: &mut ExprMatch) -> Option<Expr> {
    let values: Vec<Expr> = match &*choice.expr {
        Expr::Tuple(tuple) => tuple.elems.iter().cloned().collect(),
        single => vec![single.clone()],
    };
    let knowledge: Vec<_> = values.iter().map(known).collect();
    if knowledge.iter().any(Option::is_some) {
        let unknown: Punctuated<_, syn::Token![,]> =
            values.iter().filter(|value| known(value).is_none()).collect();
        *choice.expr =
            if unknown.len() == 1 { parse_quote!(#unknown) } else { parse_quote!((#unknown)) };
        choice.arms.retain_mut(|arm| narrow(&mut arm.pat, &knowledge));
    }
    let first = choice.arms.first()?;
    matches!(first.pat, Pat::Wild(_)).then(|| (*first.body).clone())
}

/// Leaves in `pattern` its parts for the unknown values, and says whether the others fit.
fn narrow(pattern: &mut Pat, knowledge: &[Option<String>]) -> bool {
    let parts = match pattern {
        Pat::Guard(guarded) => return narrow(&mut guarded.pat, knowledge),
        Pat::Wild(_) => return true,
        Pat::Tuple(tuple) => tuple.elems.iter().cloned().collect(),
        _ => vec![pattern.clone()],
    };
    let mut open = Vec::new();
    for (part, known) in parts.into_iter().zip(knowledge) {
        match known {
            Some(known) if !fits(&part, known) => return false,
            Some(_) => {}
            None => open.push(part),
        }
    }
    *pattern = match &open[..] {
        [] => parse_quote!(_),
        [single] => single.clone(),
        _ => parse_quote!((#(#open),*)),
    };
    true
}
