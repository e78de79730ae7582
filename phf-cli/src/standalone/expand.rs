//! Expands the runtime's `macro_rules!`, so that the methods in them can be kept one by one.
//!
//! There is no hygiene, which those macros do not rely on.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::HashMap;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};

/// A part of either side of a rule.
enum Part {
    Token(TokenTree),
    Group(Delimiter, Vec<Part>),
    /// A name and, in a matcher, the kind of its fragment.
    Variable(String, String),
    Repeat {
        parts: Vec<Part>,
        separator: Option<TokenTree>,
        at_most_once: bool,
    },
}

#[derive(Clone)]
enum Binding {
    Fragment(TokenStream),
    Repeated(Vec<Binding>),
}

type Bindings = HashMap<String, Binding>;

/// A matcher and a body.
type Rule = (Vec<Part>, Vec<Part>);

/// The rules of each macro seen so far.
#[derive(Default)]
pub struct Macros(HashMap<String, Vec<Rule>>);

impl Macros {
    /// `tokens` without the definitions of macros, and with the calls of those expanded.
    pub fn expand(&mut self, tokens: TokenStream) -> syn::Result<TokenStream> {
        use TokenTree::{Group as Delimited, Ident};
        let tokens: Vec<_> = tokens.into_iter().collect();
        let (mut rest, mut expanded) = (&tokens[..], Vec::new());
        loop {
            rest = match rest {
                [Ident(word), _, Ident(name), Delimited(rules), rest @ ..]
                    if word == "macro_rules" =>
                {
                    self.define(name.to_string(), rules.stream());
                    rest
                }
                [Ident(name), bang, Delimited(input), rest @ ..]
                    if is(bang, '!') && self.0.contains_key(&name.to_string()) =>
                {
                    while matches!(&expanded[..], [.., Ident(_), a, b] if is(a, ':') && is(b, ':'))
                    {
                        expanded.truncate(expanded.len() - 3);
                    }
                    let body = self.call(&name.to_string(), &input.stream())?;
                    expanded.extend(self.expand(body)?);
                    match rest {
                        [end, rest @ ..] if is(end, ';') => rest,
                        _ => rest,
                    }
                }
                [Delimited(group), rest @ ..] => {
                    expanded
                        .push(Group::new(group.delimiter(), self.expand(group.stream())?).into());
                    rest
                }
                [token, rest @ ..] => {
                    expanded.push(token.clone());
                    rest
                }
                [] => return Ok(expanded.into_iter().collect()),
            };
        }
    }

    fn define(&mut self, name: String, rules: TokenStream) {
        let mut sides = rules.into_iter().filter_map(|token| match token {
            TokenTree::Group(side) => Some(side.stream()),
            _ => None,
        });
        let rule = || Some((parts(sides.next()?, true), parts(sides.next()?, false)));
        self.0.insert(name, std::iter::from_fn(rule).collect());
    }

    fn call(&self, name: &str, input: &TokenStream) -> syn::Result<TokenStream> {
        let mut rules = self.0.get(name).into_iter().flatten();
        rules
            .find_map(|(matcher, body)| Some(fill(body, &bind_all(matcher, input.clone()).ok()?)))
            .ok_or_else(|| syn::Error::new(Span::call_site(), format!("no rule of `{name}!` fits")))
    }
}

fn is(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

fn parts(tokens: TokenStream, is_matcher: bool) -> Vec<Part> {
    let (mut tokens, mut all) = (tokens.into_iter().peekable(), Vec::new());
    while let Some(token) = tokens.next() {
        let after_dollar = if is(&token, '$') { tokens.next() } else { None };
        all.push(match (token, after_dollar) {
            (_, Some(TokenTree::Group(group))) => {
                let separator = tokens.next_if(|next| !"*+?".chars().any(|sign| is(next, sign)));
                let at_most_once = tokens.next().is_some_and(|sign| is(&sign, '?'));
                Part::Repeat { parts: parts(group.stream(), is_matcher), separator, at_most_once }
            }
            (_, Some(name)) => {
                let kind = if is_matcher { tokens.nth(1) } else { None };
                Part::Variable(name.to_string(), kind.to_token_stream().to_string())
            }
            (TokenTree::Group(group), None) => {
                Part::Group(group.delimiter(), parts(group.stream(), is_matcher))
            }
            (token, None) => Part::Token(token),
        });
    }
    all
}

fn variables(parts: &[Part]) -> Vec<&String> {
    let mut names = Vec::new();
    for part in parts {
        match part {
            Part::Token(_) => {}
            Part::Variable(name, _) => names.push(name),
            Part::Group(_, parts) | Part::Repeat { parts, .. } => names.extend(variables(parts)),
        }
    }
    names
}

fn bind_all(matcher: &[Part], tokens: TokenStream) -> syn::Result<Bindings> {
    (|input: ParseStream<'_>| bind(matcher, input)).parse2(tokens)
}

fn bind(matcher: &[Part], input: ParseStream<'_>) -> syn::Result<Bindings> {
    let mut bindings = Bindings::new();
    for part in matcher {
        match part {
            Part::Token(token) => skip(token, input)?,
            Part::Group(delimiter, parts) => match input.parse()? {
                TokenTree::Group(group) if group.delimiter() == *delimiter => {
                    bindings.extend(bind_all(parts, group.stream())?);
                }
                _ => return Err(input.error("expected a group")),
            },
            Part::Variable(name, kind) => {
                bindings.insert(name.clone(), Binding::Fragment(fragment(kind, input)?));
            }
            Part::Repeat { parts, separator, at_most_once } => {
                let mut rounds = Vec::new();
                while !input.is_empty() && (rounds.is_empty() || !at_most_once) {
                    let ahead = input.fork();
                    let separator = separator.as_ref().filter(|_| !rounds.is_empty());
                    let parted = separator.map_or(Ok(()), |separator| skip(separator, &ahead));
                    let Ok(round) = parted.and_then(|()| bind(parts, &ahead)) else { break };
                    input.advance_to(&ahead);
                    rounds.push(round);
                }
                for name in variables(parts) {
                    let each = rounds.iter_mut().filter_map(|round| round.remove(name));
                    bindings.insert(name.clone(), Binding::Repeated(each.collect()));
                }
            }
        }
    }
    Ok(bindings)
}

fn skip(token: &TokenTree, input: ParseStream<'_>) -> syn::Result<()> {
    let is_next = input.parse::<TokenTree>()?.to_string() == token.to_string();
    if is_next { Ok(()) } else { Err(input.error(format!("expected `{token}`"))) }
}

fn fragment(kind: &str, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    Ok(match kind {
        "block" => input.parse::<syn::Block>()?.into_token_stream(),
        "ident" => input.parse::<syn::Ident>()?.into_token_stream(),
        "item" => input.parse::<syn::Item>()?.into_token_stream(),
        "lifetime" | "tt" if input.peek(syn::Lifetime) => {
            input.parse::<syn::Lifetime>()?.into_token_stream()
        }
        "meta" => input.parse::<syn::Meta>()?.into_token_stream(),
        "pat_param" => syn::Pat::parse_single(input)?.into_token_stream(),
        "tt" => input.parse::<TokenTree>()?.into_token_stream(),
        "ty" => input.parse::<syn::Type>()?.into_token_stream(),
        _ => return Err(input.error(format!("expected a fragment of kind `{kind}`"))),
    })
}

fn fill(body: &[Part], bindings: &Bindings) -> TokenStream {
    let mut tokens = TokenStream::new();
    for part in body {
        match part {
            Part::Token(token) => token.to_tokens(&mut tokens),
            Part::Group(delimiter, parts) => {
                Group::new(*delimiter, fill(parts, bindings)).to_tokens(&mut tokens);
            }
            Part::Variable(name, _) => {
                if let Some(Binding::Fragment(fragment)) = bindings.get(name) {
                    fragment.to_tokens(&mut tokens);
                }
            }
            Part::Repeat { parts, separator, .. } => {
                for (number, round) in rounds(parts, bindings).iter().enumerate() {
                    separator.as_ref().filter(|_| number > 0).to_tokens(&mut tokens);
                    tokens.extend(fill(parts, round));
                }
            }
        }
    }
    tokens
}

/// What the variables in `parts` stand for in each round of their repetition.
fn rounds(parts: &[Part], bindings: &Bindings) -> Vec<Bindings> {
    let mut rounds = Vec::new();
    for name in variables(parts) {
        if let Some(Binding::Repeated(each)) = bindings.get(name) {
            rounds.resize_with(each.len(), || bindings.clone());
            for (round, binding) in rounds.iter_mut().zip(each) {
                round.insert(name.clone(), binding.clone());
            }
        }
    }
    rounds
}
