//! Finds where an expression ends without parsing it.

use super::{is_punct, is_word};
use proc_macro2::{Delimiter, Spacing, TokenTree};

pub fn starts_with_arrow(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), TokenTree::Punct(second), ..]
        if first.as_char() == '=' && first.spacing() == Spacing::Joint && second.as_char() == '>')
}

/// The number of tokens before the first `=>`, or the first comma that is outside generic
/// arguments and closure parameters.
pub fn expression_len(tokens: &[TokenTree]) -> usize {
    let mut open_angles = 0_usize;
    let mut in_parameters = false;
    // After `as` or `->`, a `<` opens generic arguments without a `::`.
    let mut in_type = false;
    // Where an operand is due, `<` opens a qualified path and `|` a closure.
    let mut operand_due = true;
    let mut at = 0;
    while at < tokens.len() {
        let TokenTree::Punct(punct) = &tokens[at] else {
            // Most keys and values are one token long; this spares them the look at keywords.
            let word = |word| !is_punct(tokens.get(at + 1), ',') && is_word(tokens.get(at), word);
            let ends_type = matches!(&tokens[at], TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
            in_type = (in_type && !ends_type) || word("as");
            operand_due = word("as") || word("move") || word("return") || word("async");
            at += 1;
            continue;
        };
        let doubled =
            |next| punct.spacing() == Spacing::Joint && is_punct(tokens.get(at + 1), next);
        let mut ends_operand = false;
        match punct.as_char() {
            ',' if open_angles == 0 && !in_parameters => return at,
            '=' if doubled('>') => return at,
            '-' if doubled('>') => {
                in_type = true;
                at += 1;
            }
            '<' if doubled('=') => in_type = false,
            '<' if operand_due || in_type || in_parameters || open_angles > 0 => open_angles += 1,
            '>' if open_angles > 0 => {
                open_angles -= 1;
                ends_operand = true;
            }
            '|' if in_parameters => in_parameters = false,
            '|' if operand_due => in_parameters = true,
            operator @ ('<' | '|') if doubled(operator) => at += 1,
            '?' => ends_operand = true,
            ':' => {}
            _ => in_type &= operand_due || open_angles > 0,
        }
        operand_due = !ends_operand;
        at += 1;
    }
    at
}

/// The comma-separated expressions of `tokens`, which may end with a comma.
pub fn comma_separated(mut tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut parts = Vec::new();
    while !tokens.is_empty() {
        let len = expression_len(tokens);
        parts.push(&tokens[..len]);
        tokens = tokens.get(len + 1..).unwrap_or_default();
    }
    parts
}
