use ::core::prelude::v1::*;
use ::core::{fmt, iter, ops};

/// Implements the iterator traits, `Clone` and `Debug` for `$name`. That type must be a tuple
/// struct with two fields: a table's data, and the range of positions still to visit.
macro_rules! iterator {
    ([$($generics:tt)*] $name:ty => $item:ty, |$data:ident, $at:ident| $($read:tt)*) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;
            fn next(&mut self) -> Option<$item> {
                let ($data, $at) = (&self.0, self.1.next()?);
                Some($($read)*)
            }
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.1.size_hint()
            }
        }
        impl<$($generics)*> DoubleEndedIterator for $name {
            fn next_back(&mut self) -> Option<$item> {
                let last = self.1.next_back()?;
                Self(self.0, last..last + 1).next()
            }
        }
        // The `where` clauses are always true. They silence the lint `single_use_lifetimes`.
        impl<$($generics)*> ExactSizeIterator for $name where $item: Sized {}
        impl<$($generics)*> iter::FusedIterator for $name where $item: Sized {}
        impl<$($generics)*> Clone for $name {
            fn clone(&self) -> $name {
                Self(self.0, self.1.clone())
            }
        }
        impl<$($generics)*> fmt::Debug for $name where $item: fmt::Debug {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

/// Refers to a type and its methods, so that they are not dead code in a program that does not
/// use them. `#[allow(dead_code)]` would be an error in a crate that forbids that lint.
macro_rules! used {
    ($type:ty => $($method:ident $(::<$query:ty>)?),*) => {
        const _: () = {
            #[used]
            static USED: () = { $(let _ = <$type>::$method$(::<$query>)?;)* };
        };
    };
}

used!((&dyn Case, CaseSensitive, IgnoreAsciiCase) => clone);
