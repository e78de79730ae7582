//! Writes keys as Rust source, for the builders.

use crate::tuple::for_tuples;
use core::fmt::{self, Display, Formatter};
use phf_engine::literal::{Integer, RustBytes, RustChar, RustStr, display_with};

/// A key type that `phf_build` can write as Rust source.
///
/// ```
/// use std::fmt;
///
/// struct Port(u16);
///
/// impl phf::FmtConst for Port {
///     fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
///         write!(f, "Port({})", self.0)
///     }
/// }
/// ```
pub trait FmtConst {
    /// Writes a constant expression that evaluates to this key.
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result;

    /// Writes the same expression as `fmt_const`, but passes each integer without a suffix to
    /// `KeyWriter::integer`, so that the writer can add a range check.
    #[doc(hidden)]
    fn __phf_write(&self, out: &mut dyn KeyWriter) -> fmt::Result {
        out.source(&display_with(|f| self.fmt_const(f)))
    }
}

/// Receives the Rust source code for a key, as a sequence of text fragments and integers.
pub trait KeyWriter {
    /// Receives source text that needs no further processing.
    fn source(&mut self, source: &dyn Display) -> fmt::Result;

    /// Receives an integer that is to be written without a type suffix such as `u8`. The compiler
    /// infers its type from the table's declaration.
    fn integer(&mut self, integer: Integer) -> fmt::Result {
        self.source(&integer)
    }
}

impl KeyWriter for Formatter<'_> {
    fn source(&mut self, source: &dyn Display) -> fmt::Result {
        source.fmt(self)
    }
}

impl FmtConst for str {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        RustStr(self).fmt(f)
    }
}

impl FmtConst for char {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        RustChar(*self).fmt(f)
    }
}

impl FmtConst for bool {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt(f)
    }
}

impl<T: FmtConst + ?Sized> FmtConst for &T {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        T::fmt_const(self, f)
    }

    fn __phf_write(&self, out: &mut dyn KeyWriter) -> fmt::Result {
        T::__phf_write(self, out)
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl FmtConst for $integer {
            #[inline]
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.__phf_write(f)
            }

            #[inline]
            fn __phf_write(&self, out: &mut dyn KeyWriter) -> fmt::Result {
                let negative = *self < <$integer>::default();
                out.integer(Integer { negative, magnitude: self.abs_diff(0) as u128 })
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl FmtConst for [u8] {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        RustBytes(self).fmt(f)
    }
}

impl<const N: usize> FmtConst for [u8; N] {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "*{}", RustBytes(self))
    }
}

/// Writes an array literal, with the type `suffix` (such as `_u16`) after each element. The suffix
/// fixes the element type, which affects the hash: an array of `u8` is hashed as one string, but
/// any other array is hashed element by element.
fn write_array<T: FmtConst>(f: &mut Formatter<'_>, elements: &[T], suffix: &str) -> fmt::Result {
    if elements.is_empty() && !suffix.is_empty() {
        return write!(f, "[0{suffix}; 0]");
    }
    f.write_str("[")?;
    for (position, element) in elements.iter().enumerate() {
        f.write_str(if position == 0 { "" } else { ", " })?;
        element.fmt_const(f)?;
        f.write_str(suffix)?;
    }
    f.write_str("]")
}

macro_rules! arrays {
    ($($element:ty => $suffix:literal)*) => {$(
        impl FmtConst for [$element] {
            #[inline]
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("&")?;
                write_array(f, self, $suffix)
            }
        }

        impl<const N: usize> FmtConst for [$element; N] {
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write_array(f, self, $suffix)
            }
        }
    )*};
}

arrays! {
    u16 => "_u16" u32 => "_u32" u64 => "_u64" u128 => "_u128" usize => "_usize"
    i8 => "_i8" i16 => "_i16" i32 => "_i32" i64 => "_i64" i128 => "_i128" isize => "_isize"
    bool => "" char => ""
}

macro_rules! tuple {
    ($($field:tt: $key:ident $query:ident),+) => {
        impl<$($key: FmtConst),+> FmtConst for ($($key,)+) {
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.__phf_write(f)
            }

            fn __phf_write(&self, out: &mut dyn KeyWriter) -> fmt::Result {
                $(
                    out.source(&if $field == 0 { "(" } else { ", " })?;
                    self.$field.__phf_write(out)?;
                )+
                out.source(&if [$($field),+].len() == 1 { ",)" } else { ")" })
            }
        }
    };
}

for_tuples!(tuple);
