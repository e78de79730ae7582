//! What each Cargo feature adds: implementations for other crates' types and traits.

#[cfg(any(feature = "std", all(feature = "__builders", any(unix, windows, target_os = "wasi"))))]
mod owned {
    extern crate alloc;

    use crate::{FmtConst, PhfBorrow, PhfHash};
    use alloc::string::String;
    use alloc::vec::Vec;
    use core::fmt::{self, Formatter};
    use core::hash::Hasher;

    impl PhfHash for String {
        #[inline(always)]
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            self.as_str().phf_hash(state);
        }
    }

    impl<T: PhfHash> PhfHash for Vec<T> {
        #[inline(always)]
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            self.as_slice().phf_hash(state);
        }
    }

    impl PhfBorrow<str> for String {
        fn borrow(&self) -> &str {
            self
        }
    }

    impl<T> PhfBorrow<[T]> for Vec<T> {
        fn borrow(&self) -> &[T] {
            self
        }
    }

    impl FmtConst for String {
        fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.as_str().fmt_const(f)
        }
    }

    impl<T> FmtConst for Vec<T>
    where
        [T]: FmtConst,
    {
        fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.as_slice().fmt_const(f)
        }
    }
}

#[cfg(feature = "unicase")]
mod with_unicase {
    use crate::hash::folding::{Folded, hash_ascii_folded, hash_unicode_folded};
    use crate::key::literal::RustStr;
    use crate::{FmtConst, PhfBorrow, PhfHash};
    use core::fmt::{self, Formatter};
    use core::hash::Hasher;
    use unicase::{Ascii, UniCase};

    impl<S> Folded<true> for UniCase<S> {}
    impl<S> Folded<false> for Ascii<S> {}

    impl<S: AsRef<str>> PhfHash for UniCase<S> {
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            hash_unicode_folded(self.as_ref(), state);
        }
    }

    impl<S: AsRef<str>> PhfHash for Ascii<S> {
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            hash_ascii_folded(self.as_ref(), state);
        }
    }

    impl<S: AsRef<str>> FmtConst for UniCase<S> {
        fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
            let constructor = if self.is_ascii() { "ascii" } else { "unicode" };
            write!(f, "UniCase::{constructor}({})", RustStr(self.as_ref()))
        }
    }

    impl<S: AsRef<str>> FmtConst for Ascii<S> {
        fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
            write!(f, "Ascii::new({})", RustStr(self.as_ref()))
        }
    }

    impl<'probe, 'key: 'probe, S: ?Sized> PhfBorrow<UniCase<&'probe S>> for UniCase<&'key S> {
        fn borrow(&self) -> &UniCase<&'probe S> {
            self
        }
    }

    impl<'probe, 'key: 'probe, S: ?Sized> PhfBorrow<Ascii<&'probe S>> for Ascii<&'key S> {
        fn borrow(&self) -> &Ascii<&'probe S> {
            self
        }
    }
}

#[cfg(feature = "uncased")]
mod with_uncased {
    use crate::hash::folding::{Folded, hash_ascii_folded};
    use crate::key::literal::RustStr;
    use crate::{FmtConst, PhfBorrow, PhfHash};
    use core::fmt::{self, Formatter};
    use core::hash::Hasher;
    use uncased::UncasedStr;

    impl Folded<false> for &UncasedStr {}

    impl PhfHash for UncasedStr {
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            hash_ascii_folded(self.as_str(), state);
        }
    }

    impl FmtConst for UncasedStr {
        fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
            write!(f, "UncasedStr::new({})", RustStr(self.as_str()))
        }
    }

    impl PhfBorrow<UncasedStr> for &UncasedStr {
        fn borrow(&self) -> &UncasedStr {
            self
        }
    }
}

#[cfg(feature = "serde")]
mod with_serde {
    use crate::{Case, Map, OrderedMap, OrderedSet, Set, StrMap, StrSet, StrToStrMap};
    use serde::{Serialize, Serializer};

    macro_rules! serialize {
        ($($collect:ident $table:ident<$($param:ident: $bound:ident),+>)*) => {$(
            impl<$($param: $bound),+> Serialize for $table<$($param),+> {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    serializer.$collect(self)
                }
            }
        )*};
    }

    serialize! {
        collect_map Map<K: Serialize, V: Serialize>
        collect_map OrderedMap<K: Serialize, V: Serialize>
        collect_map StrMap<V: Serialize, C: Case>
        collect_map StrToStrMap<C: Case>
        collect_seq Set<T: Serialize>
        collect_seq OrderedSet<T: Serialize>
        collect_seq StrSet<C: Case>
    }
}
