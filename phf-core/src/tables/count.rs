//! Defines the methods that count a table's contents.

/// `len`, which is this field or call of `self`, and `is_empty`.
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

pub(crate) use count;
