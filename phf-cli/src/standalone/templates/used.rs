/// Keeps what a program does not call from being dead code. `forbid` would refuse an `allow`.
macro_rules! used {
    ($($items:tt)*) => {
        const _: () = {
            #[used]
            static USED: () = {
                let _ = $($items)*;
            };
        };
    };
}
