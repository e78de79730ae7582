//! Cuts Rust source into tokens. It knows no keywords: to it, they are words.

/// A token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Word(&'a str),
    Lifetime,
    Literal,
    Comment,
    Punctuation,
}

/// The tokens of `source`.
pub fn tokens(mut source: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        source = source.trim_start();
        let (token, len) = next_token(source)?;
        source = source.get(len..).unwrap_or_default();
        Some(token)
    })
}

fn next_token(source: &str) -> Option<(Token<'_>, usize)> {
    Some(match source.as_bytes() {
        [] => return None,
        [b'/', b'/', ..] => (Token::Comment, source.find('\n').unwrap_or(source.len())),
        [b'/', b'*', ..] => (Token::Comment, block_comment_len(source.as_bytes())),
        [b'"', ..] => (Token::Literal, quoted_len(source.as_bytes())),
        [b'\'', ..] => match word_len(&source[1..]) {
            len if len > 0 && !source[1 + len..].starts_with('\'') => (Token::Lifetime, 1 + len),
            _ => (Token::Literal, quoted_len(source.as_bytes())),
        },
        [b'0'..=b'9', ..] => (Token::Literal, number_len(source)),
        _ => match word_len(source) {
            0 => (Token::Punctuation, source.chars().next()?.len_utf8()),
            len => word_or_prefixed(source, len),
        },
    })
}

/// A word, unless it is the prefix of a literal or of a raw identifier.
fn word_or_prefixed(source: &str, len: usize) -> (Token<'_>, usize) {
    let (word, rest) = source.split_at(len);
    match (rest.as_bytes().first(), word) {
        (Some(b'"' | b'\''), "b" | "c") => (Token::Literal, len + quoted_len(rest.as_bytes())),
        (Some(b'"' | b'#'), "r" | "br" | "cr") => {
            let hashes = &rest[..rest.len() - rest.trim_start_matches('#').len()];
            let Some(text) = rest[hashes.len()..].strip_prefix('"') else {
                let len = len + hashes.len() + word_len(&rest[hashes.len()..]);
                return (Token::Word(&source[..len]), len);
            };
            let text_len = text.find(&format!("\"{hashes}")).unwrap_or(text.len());
            (Token::Literal, len + 2 * (hashes.len() + 1) + text_len)
        }
        _ => (Token::Word(word), len),
    }
}

fn word_len(source: &str) -> usize {
    source.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(source.len())
}

fn number_len(source: &str) -> usize {
    let len = word_len(source);
    match source.as_bytes()[len..] {
        [b'.', b'0'..=b'9', ..] => len + 1 + word_len(&source[len + 1..]),
        _ => len,
    }
}

fn quoted_len(source: &[u8]) -> usize {
    let mut at = 1;
    while at < source.len() && source[at] != source[0] {
        at += if source[at] == b'\\' { 2 } else { 1 };
    }
    at + 1
}

fn block_comment_len(source: &[u8]) -> usize {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 && at < source.len() {
        match source[at..] {
            [b'/', b'*', ..] => (at, depth) = (at + 2, depth + 1),
            [b'*', b'/', ..] => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    at
}
