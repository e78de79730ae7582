//! Other crates' types as keys, each behind its Cargo feature.

#[cfg(any(feature = "std", all(feature = "builders", any(unix, windows, target_os = "wasi"))))]
#[cfg_attr(docsrs, doc(cfg(feature = "std")))]
mod owned {
    extern crate alloc;

    use crate::fmt_const::FmtConst;
    use crate::traits::{CaseFolding, PhfBorrow, PhfHash};
    use alloc::string::String;
    use alloc::vec::Vec;
    use core::fmt::{self, Formatter};
    use core::hash::Hasher;

    impl PhfHash for String {
        const __PHF_CASE_FOLDING: CaseFolding = CaseFolding::Off;

        #[inline(always)]
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            self.as_str().phf_hash(state);
        }
    }

    impl<T: PhfHash> PhfHash for Vec<T> {
        const __PHF_CASE_FOLDING: CaseFolding = T::__PHF_CASE_FOLDING;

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
    use crate::fmt_const::FmtConst;
    use crate::folded::Folded;
    use crate::traits::{CaseFolding, PhfBorrow, PhfHash};
    use core::fmt::{self, Formatter};
    use core::hash::Hasher;
    use phf_engine::hash::folding::{hash_ascii_folded, hash_unicode_folded};
    use phf_engine::literal::RustStr;
    use unicase::{Ascii, UniCase};

    impl<S> Folded<true> for UniCase<S> {}
    impl<S> Folded<false> for Ascii<S> {}

    impl<S: AsRef<str>> PhfHash for UniCase<S> {
        const __PHF_CASE_FOLDING: CaseFolding = CaseFolding::Unicode;

        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            hash_unicode_folded(self.as_ref(), state);
        }
    }

    impl<S: AsRef<str>> PhfHash for Ascii<S> {
        const __PHF_CASE_FOLDING: CaseFolding = CaseFolding::Ascii;

        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            hash_ascii_folded(self.as_ref().as_bytes(), state);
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

    impl<'query, 'key: 'query, S: ?Sized> PhfBorrow<UniCase<&'query S>> for UniCase<&'key S> {
        fn borrow(&self) -> &UniCase<&'query S> {
            self
        }
    }

    impl<'query, 'key: 'query, S: ?Sized> PhfBorrow<Ascii<&'query S>> for Ascii<&'key S> {
        fn borrow(&self) -> &Ascii<&'query S> {
            self
        }
    }
}

#[cfg(feature = "uncased")]
mod with_uncased {
    use crate::fmt_const::FmtConst;
    use crate::folded::Folded;
    use crate::traits::{CaseFolding, PhfBorrow, PhfHash};
    use core::fmt::{self, Formatter};
    use core::hash::Hasher;
    use phf_engine::hash::folding::hash_ascii_folded;
    use phf_engine::literal::RustStr;
    use uncased::UncasedStr;

    impl Folded<false> for &UncasedStr {}

    impl PhfHash for UncasedStr {
        const __PHF_CASE_FOLDING: CaseFolding = CaseFolding::Ascii;

        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            hash_ascii_folded(self.as_str().as_bytes(), state);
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
