//! Makes sure that a value, given as Rust source, becomes exactly one element of a generated list.

use std::fmt::{self, Display, Formatter};

/// The Rust source of one value, which displays as exactly one element of a list.
///
/// A table of packed strings lists its values separately from its keys, so a stray comma or comment
/// in one value would give all later values to the wrong keys. Source that may contain one is put
/// in parentheses, where the comma or comment is either harmless or a compile error.
pub struct Element<'a>(pub &'a str);

impl Element<'_> {
    pub fn may_have_comma_or_comment(&self) -> bool {
        let (mut rest, mut depth) = (self.0.as_bytes(), 0);
        loop {
            rest = match rest {
                [] => return false,
                [b'/', b'/' | b'*', ..] | [b'#', ..] => return true,
                [b',', ..] if depth <= 0 => return true,
                [b'\'', b'\\', _, b'\'', rest @ ..] | [b'\'', _, b'\'', rest @ ..] => rest,
                [b'"', text @ ..] => after_string(text),
                [byte, rest @ ..] => {
                    depth += matches!(byte, b'(' | b'[' | b'{') as isize;
                    depth -= matches!(byte, b')' | b']' | b'}') as isize;
                    rest
                }
            }
        }
    }
}

fn after_string(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [b'\\', _, rest @ ..] => rest,
            [b'"', rest @ ..] => return rest,
            [_, rest @ ..] => rest,
            [] => return text,
        }
    }
}

impl Display for Element<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.may_have_comma_or_comment() {
            write!(f, "({}\n        )", self.0)
        } else {
            f.write_str(self.0)
        }
    }
}
