//! A program that only looks a word up, with two tables of each common kind. With two, the compiler
//! cannot specialise a lookup for one table. `.ci/targets` links the program for the Cortex-M0, and
//! checks its size and its symbols.

#![cfg_attr(target_os = "none", no_std, no_main)]

use phf::{Keyword, Map, StrMap, phf};

phf! {
    static COMMANDS: StrMap<u8> = {
        "help" | "?" => 1, "reset" | "reboot" => 2, "status" => 3, "version" => 4, "read" => 5,
        "write" => 6, "erase" => 7, "flash" => 8, "sleep" => 9, "wake" => 10, "led" => 11,
        "baud" => 12, "echo" => 13, "time" => 14, "date" => 15, "ping" => 16, "scan" => 17,
    };
    static SETTINGS: StrMap<u8> = { "ssid" => 20, "watchdog.timeout.seconds" => 21 };
    static UNITS: Map<&str, u8> = { "ms" => 30, "s" => 31, "min" => 32 };
    static PINS: Map<&str, u8> = { "tx" => 40, "rx" => 41, "external.interrupt.0" => 42 };
    static RATES: Map<u32, u8> = { 9_600 => 50, 57_600 => 51, 115_200 => 52 };
    static CODES: Map<u32, u8> = { 200 => 60, 404 => 61, 500 => 62 };
}

#[derive(Keyword)]
enum Switch {
    On = 70,
    Off,
}

#[derive(Keyword)]
enum Level {
    Low = 80,
    High,
}

#[unsafe(no_mangle)]
fn lookup(table: u8, word: &str, number: u32) -> Option<u8> {
    match table {
        0 => COMMANDS.get(word).copied(),
        1 => SETTINGS.get(word).copied(),
        2 => UNITS.get(word).copied(),
        3 => PINS.get(word).copied(),
        4 => RATES.get(&number).copied(),
        5 => CODES.get(&number).copied(),
        6 => Switch::from_keyword(word).map(|switch| switch as u8),
        _ => Level::from_keyword(word).map(|level| level as u8),
    }
}

#[cfg(target_os = "none")]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

/// Lets the workspace build this package for the host too.
#[cfg(not(target_os = "none"))]
fn main() {
    println!("{:?}", lookup(0, "help", 0));
}
