//! A macro that defines the tables' iterator types. They differ only in how they convert the items
//! of an inner iterator.

/// Defines an iterator type that applies `$convert` to each item of `$inner`.
macro_rules! iterator {
    (
        $(#[$doc:meta])*
        $name:ident<$($lifetime:lifetime,)? $($param:ident $(: $bound:tt)? $(= $default:ty)?),*>
        over $inner:ty $(, with $context_name:ident: $context:ty)?;
        |$input:pat_param| -> $item:ty $convert:block
        $(debug if $($debug:ident),+)?
    ) => {
        $(#[$doc])*
        pub struct $name<$($lifetime,)? $($param $(: $bound)? $(= $default)?),*> {
            pub(crate) inner: $inner,
            $(pub(crate) $context_name: $context,)?
        }

        impl<$($lifetime,)? $($param $(: $bound)?),*> Clone for $name<$($lifetime,)? $($param),*> {
            fn clone(&self) -> Self {
                Self { inner: self.inner.clone(), $($context_name: self.$context_name,)? }
            }
        }

        impl<$($lifetime,)? $($param $(: $bound)?),*> core::fmt::Debug
            for $name<$($lifetime,)? $($param),*>
        $(where $($debug: core::fmt::Debug),+)?
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }

        impl<$($lifetime,)? $($param $(: $bound)?),*> Iterator
            for $name<$($lifetime,)? $($param),*>
        {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                $(let $context_name = self.$context_name;)?
                self.inner.next().and_then(|$input| $convert)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<$($lifetime,)? $($param $(: $bound)?),*> DoubleEndedIterator
            for $name<$($lifetime,)? $($param),*>
        {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                $(let $context_name = self.$context_name;)?
                self.inner.next_back().and_then(|$input| $convert)
            }
        }

        impl<$($lifetime,)? $($param $(: $bound)?),*> ExactSizeIterator
            for $name<$($lifetime,)? $($param),*>
        {
        }

        impl<$($lifetime,)? $($param $(: $bound)?),*> core::iter::FusedIterator
            for $name<$($lifetime,)? $($param),*>
        {
        }
    };
}

pub(crate) use iterator;
