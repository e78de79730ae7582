//! Keeps the items that a table's public methods and its expression lead to.
//!
//! Types are not inferred: a call keeps every method of a kept type with that name and that many
//! arguments.

use super::plan::{LEFT_OUT, Plan};
use super::syntax::{arguments, defined_name, owner};
use std::collections::{BTreeSet, HashSet};
use syn::visit::{self, Visit};
use syn::{Expr, ImplItem, Item, ItemImpl, UseTree, Visibility};

/// The used ones of `items`, in their order, after one import of what they use of `core`.
pub fn used(items: Vec<Item>, plan: &Plan) -> syn::Result<Vec<Item>> {
    let defined: HashSet<_> =
        items.iter().filter_map(defined_name).map(ToString::to_string).collect();
    let mut mentions = Mentions::default();
    mentions.paths.extend(plan.public().chain(plan.constructors.clone()).map(str::to_owned));
    loop {
        let before = mentions.count();
        let kept: Vec<_> =
            items.iter().filter_map(|item| mentions.part(item, &defined, plan)).collect();
        kept.iter().for_each(|item| mentions.visit_item(item));
        if mentions.count() == before {
            let mut imports = BTreeSet::from(["prelude::rust_2021::*".to_owned()]);
            let is_wanted = |name: &str| mentions.paths.contains(name) && !defined.contains(name);
            for item in &items {
                if let Item::Use(syn::ItemUse { tree: UseTree::Path(root), .. }) = item
                    && root.ident == "core"
                {
                    collect_imports(&root.tree, "", &is_wanted, &mut imports);
                }
            }
            let import = format!("use ::core::{{{}}};", Vec::from_iter(imports).join(", "));
            return Ok([syn::parse_str(&import)?].into_iter().chain(kept).collect());
        }
    }
}

fn collect_imports(
    tree: &UseTree,
    prefix: &str,
    is_wanted: &dyn Fn(&str) -> bool,
    imports: &mut BTreeSet<String>,
) {
    match tree {
        UseTree::Path(path) => {
            collect_imports(&path.tree, &format!("{prefix}{}::", path.ident), is_wanted, imports);
        }
        UseTree::Group(group) => {
            group.items.iter().for_each(|tree| collect_imports(tree, prefix, is_wanted, imports));
        }
        UseTree::Name(name) if is_wanted(&name.ident.to_string()) => {
            imports.insert(format!("{prefix}{}", name.ident));
        }
        _ => {}
    }
}

/// What some code refers to.
#[derive(Default)]
struct Mentions {
    /// `name` and `Type::name`.
    paths: HashSet<String>,
    /// Each with the number of its arguments, the receiver among them.
    methods: HashSet<(String, usize)>,
    /// What `Self` stands for.
    owner: String,
}

impl Mentions {
    fn count(&self) -> usize {
        self.paths.len() + self.methods.len()
    }

    /// As much of `item` as is mentioned.
    fn part(&self, item: &Item, defined: &HashSet<String>, plan: &Plan) -> Option<Item> {
        let Item::Impl(block) = item else {
            return self.paths.contains(&defined_name(item)?.to_string()).then(|| item.clone());
        };
        let mut header = Self::default();
        header.visit_type(&block.self_ty);
        block.trait_.iter().for_each(|(path, _)| header.visit_path(path));
        if header.paths.intersection(defined).any(|name| !self.paths.contains(name)) {
            return None;
        }
        let mut part = block.clone();
        if block.trait_.is_none() {
            part.items.retain(|member| self.has_member(block, member, plan));
        }
        (block.trait_.is_some() || !part.items.is_empty()).then_some(Item::Impl(part))
    }

    fn has_member(&self, block: &ItemImpl, member: &ImplItem, plan: &Plan) -> bool {
        let owner = owner(block);
        let is_named = |name| self.paths.contains(&format!("{owner}::{name}"));
        let method = match member {
            ImplItem::Const(constant) => return is_named(&constant.ident),
            ImplItem::Fn(method) => method,
            _ => return true,
        };
        let name = method.sig.ident.to_string();
        if matches!(method.vis, Visibility::Public(_))
            && plan.public().any(|public| public == owner)
        {
            return !LEFT_OUT.contains(&name.as_str());
        }
        is_named(&method.sig.ident)
            || method.sig.receiver().is_some()
                && self.methods.contains(&(name, method.sig.inputs.len()))
    }
}

impl Visit<'_> for Mentions {
    fn visit_item_impl(&mut self, block: &ItemImpl) {
        self.owner = owner(block);
        visit::visit_item_impl(self, block);
    }

    fn visit_attribute(&mut self, _: &syn::Attribute) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let mut names = path.segments.iter().map(|segment| segment.ident.to_string());
        if let Some(first) = names.next() {
            let first = if first == "Self" { self.owner.clone() } else { first };
            self.paths.extend(names.next().map(|second| format!("{first}::{second}")));
            self.paths.insert(first);
        }
        visit::visit_path(self, path);
    }

    fn visit_expr(&mut self, node: &Expr) {
        match node {
            // A local, which may have the name of a function.
            Expr::Path(path)
                if path
                    .path
                    .get_ident()
                    .is_some_and(|name| name.to_string().starts_with(char::is_lowercase)) =>
            {
                return;
            }
            Expr::Call(call) => {
                if let Expr::Path(function) = &*call.func {
                    self.visit_path(&function.path);
                }
            }
            Expr::MethodCall(call) => {
                self.methods.insert((call.method.to_string(), call.args.len() + 1));
            }
            _ => {}
        }
        visit::visit_expr(self, node);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        arguments(call).iter().for_each(|argument| self.visit_expr(argument));
    }
}
