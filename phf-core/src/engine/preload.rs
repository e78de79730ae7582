//! Lets the compiler make `get(key).copied().unwrap_or(default)` a conditional move.
//!
//! It must branch around the load of the value, unless that is in a register already. And in a
//! loop, it turns a move back into a branch if the condition comes at the end of a long chain of
//! steps. No result depends on anything here.

use core::any::Any;

/// How many dependent steps lead from a key to its comparison.
#[derive(Clone, Copy)]
pub enum Chain {
    /// Too few for the compiler to want a branch.
    Short,
    Long,
}

/// Loads `value` if it is small, and gives `difference` back at the end of a short chain.
#[inline(always)]
pub fn preload<V: 'static>(value: &V, difference: u64, chain: Chain) -> u64 {
    if size_of::<V>() == 0 || size_of::<V>() > size_of::<u64>() {
        return difference;
    }
    let any: &dyn Any = value;
    macro_rules! keep_as {
        ($($plain:ty)*) => {
            $(if let Some(&plain) = any.downcast_ref::<$plain>() {
                keep(plain);
            } else)* {
                // This is all of a fieldless enum, and the one safe read of a value of unknown type.
                keep(core::mem::discriminant(value));
            }
        };
    }
    keep_as!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize char bool);
    match chain {
        Chain::Short => difference,
        Chain::Long => reload(difference),
    }
}

// Unlike `black_box`, a volatile access clobbers no other memory. So the compiler may still hoist
// the lookup of a key that does not change out of a loop.

#[allow(unsafe_code)]
#[inline(always)]
fn keep<T: Copy>(value: T) {
    let mut room = core::mem::MaybeUninit::<T>::uninit();
    // SAFETY: the pointer is that of a local with room for a `T`.
    unsafe { room.as_mut_ptr().write_volatile(value) }
}

#[allow(unsafe_code)]
#[inline(always)]
fn reload(value: u64) -> u64 {
    // SAFETY: the pointer comes from a reference.
    unsafe { core::ptr::read_volatile(&value) }
}
