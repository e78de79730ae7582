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
        // These bounds always hold. They avoid the lint against a lifetime used once.
        impl<$($generics)*> ExactSizeIterator for $name where $item: Sized {}
        impl<$($generics)*> iter::FusedIterator for $name where $item: Sized {}
        impl<$($generics)*> Clone for $name {
            fn clone(&self) -> $name {
                Self(self.0, self.1.clone())
            }
        }
        impl<$($generics)*> fmt::Debug for $name
        where
            $item: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}
