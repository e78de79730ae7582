//! Writes items compactly: each starts a line, and fills as many as it needs.

use syn::{ImplItem, Item, parse_quote};

/// As wide as rustfmt makes lines.
const WIDTH: usize = 100;
const INDENT: &str = "    ";

/// The source of the body of a module.
pub fn items(items: &[Item]) -> String {
    items.iter().map(item).collect()
}

fn item(item: &Item) -> String {
    match item {
        Item::Impl(block) if block.trait_.is_none() && block.items.len() > 1 => {
            let header = lines(Item::Impl(syn::ItemImpl { items: Vec::new(), ..block.clone() }));
            let mut members: Vec<_> = block.items.iter().map(member_lines).collect();
            if let Some(last) = members.last_mut() {
                last.push("}".to_owned());
            }
            let members: String = members.iter().map(|member| fill(member, 2)).collect();
            format!("{}\n{members}", fill(&header, 1).trim_end().trim_end_matches('}'))
        }
        _ => fill(&lines(item.clone()), 1),
    }
}

fn member_lines(member: &ImplItem) -> Vec<String> {
    match &lines(parse_quote!(impl Any { #member }))[..] {
        [_, inner @ .., _] => inner.to_vec(),
        _ => Vec::new(),
    }
}

/// The item as it is usually written, less the indentation.
fn lines(item: Item) -> Vec<String> {
    let mut file: syn::File = parse_quote!();
    file.items.push(item);
    prettyplease::unparse(&file).lines().map(|line| line.trim().to_owned()).collect()
}

/// Joins `pieces` into as few lines as it can. Those after the first are indented further.
fn fill(pieces: &[String], depth: usize) -> String {
    let mut lines: Vec<String> = Vec::new();
    let (mut indent, mut is_open) = (INDENT.repeat(depth), false);
    for piece in pieces {
        let is_comment = piece.starts_with("///");
        let joined = lines.last().filter(|_| is_open && !is_comment).map(|line| join(line, piece));
        match (joined, lines.last_mut()) {
            (Some(joined), Some(line)) if joined.len() <= WIDTH => *line = joined,
            _ => lines.push(format!("{indent}{piece}")),
        }
        is_open = !is_comment;
        if is_open {
            indent = INDENT.repeat(depth + 1);
        }
    }
    lines.join("\n") + "\n"
}

fn join(line: &str, piece: &str) -> String {
    let closes = piece.starts_with([')', ']', '}', '>', '{']);
    let line = if closes { line.trim_end_matches(',') } else { line };
    let is_tight = line.ends_with(['(', '[', '<'])
        || piece.starts_with([')', ']', '.']) && !piece.starts_with("..");
    format!("{line}{}{piece}", if is_tight { "" } else { " " })
}
