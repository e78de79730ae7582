//! Defines the methods and traits that several tables share.

/// Defines `len` and `is_empty`. `$len` is the field or method call on `self` that gives the
/// length.
macro_rules! count {
    ($things:tt in $($len:tt)*) => {
        #[doc = concat!("The number of ", $things, ".")]
        #[inline]
        pub const fn len(&self) -> usize {
            self.$($len)*
        }

        #[doc = concat!("Whether there are no ", $things, ".")]
        #[inline]
        pub const fn is_empty(&self) -> bool {
            self.len() == 0
        }
    };
}

/// Defines `new` and `Default`, which both return the table `$empty`.
macro_rules! empty {
    (impl[$($generics:tt)*] $table:ty = $empty:expr) => {
        impl<$($generics)*> $table {
            /// Creates an empty table. [`Default::default`] also returns an empty table.
            ///
            /// ```
            /// static NO_ALIASES: phf::StrMap<u8> = phf::StrMap::new();
            /// assert!(NO_ALIASES.is_empty() && phf::Set::<u8>::default().is_empty());
            /// ```
            pub const fn new() -> Self {
                $empty
            }
        }

        impl<$($generics)*> Default for $table {
            fn default() -> Self {
                Self::new()
            }
        }
    };
}

/// Defines `IntoIterator` for a reference to a table, through the table's method `iter`.
macro_rules! iterable {
    (impl[$($generics:tt)*] $reference:ty => $iterator:ty, yields $item:ty) => {
        impl<$($generics)*> IntoIterator for $reference {
            type Item = $item;
            type IntoIter = $iterator;

            fn into_iter(self) -> $iterator {
                self.iter()
            }
        }
    };
}

/// Defines the relations between two sets. The method `$has` says whether a set has a key.
macro_rules! set_relations {
    ($has:ident) => {
        /// Whether no key is in both sets.
        pub fn is_disjoint(&self, other: &Self) -> bool {
            !self.iter().any(|key| other.$has(key))
        }

        /// Whether `other` has every key of this set.
        pub fn is_subset(&self, other: &Self) -> bool {
            self.iter().all(|key| other.$has(key))
        }

        /// Whether this set has every key of `other`.
        pub fn is_superset(&self, other: &Self) -> bool {
            other.is_subset(self)
        }
    };
}

pub(crate) use {count, empty, iterable, set_relations};
