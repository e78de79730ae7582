//! Defines the methods and traits that every table has.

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

pub(crate) use {count, empty};
