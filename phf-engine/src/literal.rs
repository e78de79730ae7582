//! Writes users' data as Rust literals. Everything that could end a literal early is escaped.
//!
//! `{:?}` would be safe too, but what it escapes depends on the compiler's Unicode tables.

use core::fmt::{self, Display, Formatter, Write};

/// Returns a value whose `Display` implementation calls `write`.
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
    /// Whether the integer is less than zero. It is never true if `magnitude` is zero.
    pub negative: bool,
    /// The absolute value.
    pub magnitude: u128,
}

impl Integer {
    /// How many bits a type needs to hold this integer, not counting the sign bit.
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
        // Numbers of six or more digits are written with `_` separators, so that the generated code
        // passes Clippy's `unreadable_literal` lint.
        match self.magnitude {
            small @ ..100_000 => write!(f, "{small}"),
            large => grouped(f, large),
        }
    }
}

/// Returns `true` if `letter` can be written in a literal without a Unicode escape. That is allowed
/// only for common characters that are visible, are written left to right, and are unchanged by
/// normalisation in every Unicode version.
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
    /// Displays the literal in indented lines, of about `width` characters. `width` must be at most
    /// 120.
    pub fn in_lines(self, width: usize) -> impl Display {
        display_with(move |f| self.write(f, width, "\\\n            "))
    }

    fn write(&self, out: &mut Formatter<'_>, width: usize, line_break: &str) -> fmt::Result {
        // This function uses a simple loop instead of iterators or `write!`, for speed. Build
        // scripts run unoptimised, and may write megabytes.
        const HEX: &[u8; 16] = b"0123456789abcdef";
        let (mut rest, mut line, mut len) = (self.0, [0; 124], 0);
        out.write_str("b\"")?;
        // A literal of more than eight bytes starts on a new line, because the code before it
        // already fills most of the current line.
        if self.0.len() > 8 {
            out.write_str(line_break)?;
        }
        while let [byte, after @ ..] = rest {
            match (*byte, after) {
                // A space is written unescaped, except at the start of a continued line, where Rust
                // would skip it.
                (b' ', _) if len > 0 || line_break.is_empty() => (line[len], len) = (b' ', len + 1),
                (b'!' | b'#'..=b'[' | b']'..=b'~', _) => (line[len], len) = (*byte, len + 1),
                // A zero byte is written as `\0`, unless an octal digit follows. Clippy would warn
                // that this looks like an octal escape, so `\x00` is written in that case.
                (0, [] | [..b'0' | b'8'.., ..]) => {
                    (line[len], line[len + 1], len) = (b'\\', b'0', len + 2)
                }
                _ => {
                    (line[len], line[len + 1]) = (b'\\', b'x');
                    line[len + 2] = HEX[*byte as usize >> 4];
                    line[len + 3] = HEX[*byte as usize & 15];
                    len += 4;
                }
            }
            rest = after;
            if len >= width || matches!(rest, []) {
                out.write_str(core::str::from_utf8(&line[..len]).map_err(|_| fmt::Error)?)?;
                out.write_str(if rest.is_empty() { "" } else { line_break })?;
                len = 0;
            }
        }
        out.write_char('"')
    }
}

impl Display for RustBytes<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, 120, "")
    }
}
