//! Tests the field of the `#[keyword(other)]` variant in `#[derive(Keyword)]`: whether it holds
//! text or bytes, and when its value is constructed.

use phf::{Keyword, Lexeme};
use std::borrow::Cow;
use std::cell::Cell;
use std::marker::PhantomData;

/// A string type with a parameter, like `SmallString`.
#[derive(Debug, PartialEq)]
struct Text<A>(String, PhantomData<A>);

/// A byte type with a parameter, like `SmallVec`.
#[derive(Debug, PartialEq)]
struct Buffer<A>(Vec<u8>, PhantomData<A>);

/// A generic type that implements the traits of both a string type and a byte type.
#[derive(Debug, PartialEq)]
struct Both<A>(String, PhantomData<A>);

macro_rules! implement {
    (text for $($name:ident)*) => {$(
        impl<A> From<&str> for $name<A> {
            fn from(text: &str) -> Self {
                Self(text.into(), PhantomData)
            }
        }
        impl<A> AsRef<str> for $name<A> {
            fn as_ref(&self) -> &str {
                &self.0
            }
        }
    )*};
    (bytes for $($name:ident)*) => {$(
        impl<A> From<&[u8]> for $name<A> {
            fn from(bytes: &[u8]) -> Self {
                Self(bytes.escape_ascii().to_string().into(), PhantomData)
            }
        }
    )*};
}

implement!(text for Text Both);
implement!(bytes for Buffer Both);

/// For each field type, declares an enum `Token` whose `other` variant has that field, and calls
/// the macro `$check` with the enum's type.
macro_rules! for_each_field {
    ($check:ident: $([$($parameters:tt)*] $field:ty => $token:ty;)*) => {$({
        #[derive(Debug, PartialEq, Keyword)]
        #[keyword(display, as_ref)]
        enum Token<$($parameters)*> { If, #[keyword(other)] Name($field) }
        $check!($token);
    })*};
}

#[test]
fn a_string_type_may_mention_u8() {
    macro_rules! holds_text {
        ($token:ty) => {
            let name = <$token>::from_word(Lexeme::new("iffy", 0..4));
            assert_eq!(
                (name.as_str(), name.as_ref(), &*name.to_string()),
                ("iffy", "iffy", "iffy")
            );
            assert_eq!(<$token>::as_str(&<$token>::from_word("if")), "if");
        };
    }
    for_each_field! { holds_text:
        [] Text<[u8; 16]> => Token;
        [] Text<u8> => Token;
        [] Text<Box<[u8]>> => Token;
        [] Both<char> => Token;
        ['s] Text<&'s [u8]> => Token<'_>;
        [const N: usize] Text<[u8; N]> => Token<16>;
    }

    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(from_str)]
    enum Generic<T> {
        #[keyword(skip)]
        Number(T),
        #[keyword(other)]
        Name(Text<[u8; 16]>),
    }
    assert_eq!("x".parse::<Generic<f64>>().unwrap().as_str(), "x");
    assert_eq!(Generic::Number(1).as_str(), "number");
}

#[test]
fn a_byte_type_takes_bytes_and_keeps_a_const_as_str() {
    macro_rules! holds_bytes {
        ($token:ty) => {
            const FIRST: &str = <$token>::ALL[0].as_str();
            let name: &'static str = <$token>::from_word(b"\xff").as_str();
            assert_eq!((FIRST, name), ("if", "name"));
            assert_eq!(<$token>::from_word("if").to_string(), "if");
        };
    }
    for_each_field! { holds_bytes:
        [] Vec<u8> => Token;
        [] Box<[u8]> => Token;
        [] Buffer<[u8; 16]> => Token;
        [] Both<u8> => Token;
        [] Buffer<(u8, Box<Self>)> => Token;
        ['s] &'s [u8] => Token<'_>;
        ['s] Cow<'s, [u8]> => Token<'_>;
        [const N: usize] Buffer<[u8; N]> => Token<16>;
        [T] Buffer<(u8, T)> => Token<char>;
    }
}

#[test]
fn a_byte_type_need_not_mention_u8() {
    type Raw = Vec<u8>;
    #[derive(Debug, PartialEq, Keyword)]
    enum Token {
        #[keyword(other)]
        Name(Raw),
    }
    let name = Token::from_word(b"\xff");
    assert_eq!((name.as_str(), &name), ("name", &Token::Name(vec![0xff])));
}

#[test]
fn a_keyword_builds_no_other_value() {
    thread_local!(static DROPS: Cell<u8> = const { Cell::new(0) });
    macro_rules! drops_once {
        ($token:ty) => {
            impl Drop for $token {
                fn drop(&mut self) {
                    DROPS.set(DROPS.get() + 1);
                }
            }
            for word in ["if", "x"] {
                let token = <$token>::from_word(word);
                assert_eq!(DROPS.get(), 0, "{word}");
                drop(token);
                assert_eq!(DROPS.take(), 1, "{word}");
            }
        };
    }
    for_each_field! { drops_once:
        ['s] &'s str => Token<'_>;
        ['s] &'s [u8] => Token<'_>;
        [] String => Token;
    }
    #[derive(Keyword)]
    enum Unit {
        If,
        #[keyword(other)]
        Name,
    }
    drops_once!(Unit);
}
