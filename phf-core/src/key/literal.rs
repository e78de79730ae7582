//! Writes users' data as Rust literals that no content can break out of.
//!
//! `{:?}` would be safe too, but what it escapes depends on the compiler's Unicode tables.

use core::fmt::{self, Display, Formatter, Write};

/// Makes a value that displays by calling `write`.
pub fn display_with(write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> impl Display {
    struct With<F>(F);
    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for With<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }
    With(write)
}

/// Displays as a string literal.
pub struct RustStr<'a>(pub &'a str);

/// Displays as a character literal.
pub struct RustChar(pub char);

/// Displays as a byte string literal.
pub struct RustBytes<'a>(pub &'a [u8]);

/// An integer of any type. Displays as a literal with no suffix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Integer {
    /// Never set for zero.
    pub negative: bool,
    /// The absolute value.
    pub magnitude: u128,
}

impl Integer {
    /// How many bits, the sign aside, a type needs to hold this.
    pub const fn value_bits(self) -> u32 {
        u128::BITS - (self.magnitude - self.negative as u128).leading_zeros()
    }
}

impl Display for Integer {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fn grouped(f: &mut Formatter<'_>, value: u128) -> fmt::Result {
            if value < 1000 {
                return write!(f, "{value}");
            }
            grouped(f, value / 1000)?;
            write!(f, "_{:03}", value % 1000)
        }
        if self.negative {
            f.write_char('-')?;
        }
        // Clippy's `unreadable_literal` asks for separators from six digits on.
        match self.magnitude {
            small @ ..100_000 => write!(f, "{small}"),
            large => grouped(f, large),
        }
    }
}

/// The common letters that are visible, left to right and in normal form in every Unicode version.
fn is_plain(letter: char) -> bool {
    matches!(letter,
        ' '..='~' | 'À'..='ɏ' | 'Α'..='Ρ' | 'Σ'..='ώ' | 'Ѐ'..='џ'
        | 'ぁ'..='ゖ' | 'ァ'..='ヺ' | '一'..='龥' | '가'..='힣')
}

fn write_escaped(f: &mut Formatter<'_>, letter: char) -> fmt::Result {
    match letter {
        '\\' | '"' | '\'' | '\n' | '\r' | '\t' => letter.escape_default().fmt(f),
        _ => letter.escape_unicode().fmt(f),
    }
}

impl Display for RustStr<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        let mut written = 0;
        for (at, letter) in self.0.char_indices() {
            if letter == '"' || letter == '\\' || !is_plain(letter) {
                f.write_str(&self.0[written..at])?;
                write_escaped(f, letter)?;
                written = at + letter.len_utf8();
            }
        }
        f.write_str(&self.0[written..])?;
        f.write_char('"')
    }
}

impl Display for RustChar {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_char('\'')?;
        match self.0 {
            letter if letter == '\'' || letter == '\\' || !is_plain(letter) => {
                write_escaped(f, letter)?;
            }
            letter => f.write_char(letter)?,
        }
        f.write_char('\'')
    }
}

impl RustBytes<'_> {
    /// Writes the bytes as they stand between the quotes, at the start of a line or not.
    pub fn write_contents(&self, out: &mut dyn Write) -> fmt::Result {
        // Build scripts run unoptimised, and megabytes pass through here: hence the plain loop.
        const HEX: &[u8; 16] = b"0123456789abcdef";
        let bytes = self.0;
        let mut buffer = [0; 128];
        let (mut at, mut len) = (0, 0);
        while at < bytes.len() {
            let byte = bytes[at];
            // A blank that starts a continued line would be skipped.
            if matches!(byte, b'!' | b'#'..=b'[' | b']'..=b'~') || (byte == b' ' && at > 0) {
                buffer[len] = byte;
                len += 1;
            } else {
                (buffer[len], buffer[len + 1]) = (b'\\', b'x');
                buffer[len + 2] = HEX[byte as usize >> 4];
                buffer[len + 3] = HEX[byte as usize & 15];
                len += 4;
            }
            at += 1;
            if at == bytes.len() || len + 4 > buffer.len() {
                out.write_str(core::str::from_utf8(&buffer[..len]).map_err(|_| fmt::Error)?)?;
                len = 0;
            }
        }
        Ok(())
    }
}

impl Display for RustBytes<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("b\"")?;
        self.write_contents(f)?;
        f.write_char('"')
    }
}
