//! Lets the compiler make `get(key).copied().unwrap_or(default)` a conditional move.
//!
//! It must branch around the load of the value, unless that is in a register already. And in a
//! loop, it turns a move back into a branch if that would shorten the longest chain of steps. Empty
//! `asm!` blocks prevent both at the price of that one load. Unlike `black_box` they touch no
//! memory, so the caller's own loads and stores may move past them. No result depends on anything
//! here.

use crate::hash::hasher::write_integers;
use core::any::Any;
use core::hash::{Hash, Hasher};

/// Loads `value` if it is a small integer, a `char`, a `bool` or an enum.
#[inline(always)]
pub fn preload<V: 'static>(value: &V) {
    if size_of::<V>() == 0 || size_of::<V>() > size_of::<u64>() {
        return;
    }
    let any: &dyn Any = value;
    macro_rules! keep_as {
        ($($plain:ty)*) => {
            $(if let Some(&plain) = any.downcast_ref::<$plain>() {
                // A cast straight to `u64` would be linted as trivial in a standalone file.
                keep(plain as u128 as u64);
            } else)* {
                keep(tag(value));
            }
        };
    }
    keep_as!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize char bool);
}

/// Something to load in place of a missing value, if `V` is a type that [`preload`] knows.
#[inline(always)]
pub fn stand_in<V: 'static>() -> Option<&'static V> {
    macro_rules! first_of {
        ($($zero:tt)*) => { None$(.or(<dyn Any>::downcast_ref(&$zero)))* };
    }
    first_of!(0_u8 0_u16 0_u32 0_u64 0_usize 0_i8 0_i16 0_i32 0_i64 0_isize '\0' false)
}

/// The discriminant: all of a fieldless enum, and the one safe read of a value of unknown type.
#[inline(always)]
fn tag<V>(value: &V) -> u64 {
    let mut tag = Tag(0);
    core::mem::discriminant(value).hash(&mut tag);
    tag.0
}

/// Only its `Hash` gives a discriminant's number away.
struct Tag(u64);

impl Tag {
    #[inline(always)]
    fn integer(&mut self, value: u128) {
        self.0 = value as u64;
    }
}

impl Hasher for Tag {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, _: &[u8]) {}

    write_integers!();
}

/// Uses `value` in a chain of twelve steps, which outlasts the caller's own and takes no time.
#[inline(always)]
fn keep(value: u64) {
    #[inline(always)]
    fn four_steps(value: u64) -> u64 {
        idle(idle(idle(idle(value))))
    }
    four_steps(four_steps(four_steps(value)));
}

/// An `asm!` block with no instruction, where the compiler has them.
macro_rules! no_instruction {
    ($($operands:tt)*) => {
        #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
        #[allow(unsafe_code)]
        // SAFETY: it does nothing, and any bits are a valid `u64`.
        unsafe {
            core::arch::asm!($($operands)*, options(nomem, nostack, preserves_flags));
        }
    };
}

/// Any number, which seems to depend on `value`.
#[inline(always)]
#[allow(unused_mut)]
fn idle(mut value: u64) -> u64 {
    no_instruction!("/* {} {} */", in(reg) value, lateout(reg) value);
    value
}

/// `value`, of which the compiler then knows nothing.
#[inline(always)]
#[allow(unused_mut)]
pub fn conceal(mut value: u64) -> u64 {
    no_instruction!("/* {} */", inout(reg) value);
    value
}
