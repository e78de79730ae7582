//! The benchmark's workloads (key sets and their queries), and the loops of lookups that it times.

pub mod callers;

use std::fmt::Write;
use std::path::Path;

/// Ten key sets of the kinds that programs use most.
pub const MAIN: [&str; 10] = [
    "http_methods",
    "python_keywords",
    "c_keywords",
    "mime_extensions",
    "html_entities",
    "public_suffixes",
    "unicode_names",
    "english_words",
    "u32_code_points",
    "u64_random",
];

/// Key sets of other shapes. The README's headline is the mean over these and [`MAIN`].
pub const OTHER: [&str; 11] = [
    "json_literals",
    "python_builtins",
    "shared_prefixes",
    "shared_ends",
    "months",
    "hex_colours",
    "uuids",
    "header_paths",
    "u32_http_statuses",
    "u32_ports",
    "caseless_sql",
];

/// Key sets that were never used to tune the library. They show whether its speed holds elsewhere,
/// so do not tune with them.
pub const HELD_OUT: [&str; 5] =
    ["errno_names", "python_modules", "unicode_blocks", "media_types", "caseless_headers"];

/// A key set. The value of a key is its position.
pub struct Workload {
    pub name: &'static str,
    pub keys: Vec<&'static str>,
}

impl Workload {
    pub fn load(name: &'static str) -> Self {
        let mut keys = lines(name, "keys");
        if cfg!(clippy) {
            // The lints need the generated code, but not minutes' worth of its entries.
            keys.truncate(100);
        }
        Self { name, keys }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        MAIN.into_iter().chain(OTHER).chain(HELD_OUT).map(Self::load)
    }

    pub fn queries(&self) -> Vec<&'static str> {
        lines(self.name, "queries")
    }

    /// The type of the keys, if they are integers.
    pub fn integer_type(&self) -> Option<&'static str> {
        ["u32", "u64"].into_iter().find(|integer| self.name.starts_with(integer))
    }

    pub fn key_type(&self) -> &'static str {
        self.integer_type().unwrap_or("&'static str")
    }

    pub fn is_caseless(&self) -> bool {
        self.name.starts_with("caseless")
    }

    /// Returns the source of all entries. `write` formats one entry, given its key as a Rust
    /// literal and its value.
    pub fn entries(&self, write: impl Fn(&str, usize) -> String) -> String {
        let literal = |key| match self.integer_type() {
            Some(suffix) => format!("{key}{suffix}"),
            None => format!("{key:?}"),
        };
        self.keys.iter().enumerate().map(|(value, key)| write(&literal(key), value)).collect()
    }

    /// Returns the source of all entries, each in the form `key => value,`.
    pub fn arms(&self) -> String {
        self.entries(|key, value| format!("{key} => {value},\n"))
    }
}

fn lines(name: &str, extension: &str) -> Vec<&'static str> {
    let path = Path::new(env!("OUT_DIR")).join(name).with_extension(extension);
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    text.leak().lines().collect()
}

/// Collects the source of the tables to be timed, so that a build script can write it to one file.
#[derive(Default)]
pub struct Roster {
    modules: String,
    list: String,
    count: usize,
}

impl Roster {
    /// Adds a table to be timed. The source in `items` must define `fn table() -> Table`. `lookup`
    /// is an expression that finds `query` in `table`, followed by any further expressions that
    /// `contender!` takes.
    pub fn add(&mut self, workload: &Workload, name: &str, items: &str, lookup: &str) {
        let (number, key, workload) = (self.count, workload.key_type(), workload.name);
        let contender = format!(
            "workloads::contender!({workload:?}, {name:?}, {key}, |table, query| {lookup});"
        );
        let _ = writeln!(self.modules, "mod table_{number} {{\n{items}\n{contender}\n}}");
        let _ = write!(self.list, "table_{number}::CONTENDER, ");
        self.count += 1;
    }

    /// Adds a table that needs no set-up at run time. `item` is the source that declares the table.
    pub fn add_static(&mut self, workload: &Workload, name: &str, item: &str, lookup: &str) {
        self.add(workload, name, &format!("{item}\ntype Table = ();\nfn table() {{}}"), lookup);
    }

    /// Adds a table whose declaration, `item`, goes in a module named `declared`, apart from the
    /// timed loops that use the table.
    pub fn add_apart(&mut self, workload: &Workload, name: &str, item: &str, lookup: &str) {
        self.add_static(workload, name, &format!("pub mod declared {{ {item} }}"), lookup);
    }

    /// Writes `contenders.rs` into `OUT_DIR`.
    pub fn write(self) {
        let Self { modules, list, .. } = self;
        let source =
            format!("{modules}\npub const ALL: &[workloads::callers::Contender] = &[{list}];\n");
        let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
        std::fs::write(Path::new(&out).join("contenders.rs"), source).expect("OUT_DIR is writable");
    }
}

/// Returns the integer at position `number` in a sequence of distinct integers that look random.
pub fn synthetic_integer(number: usize) -> u64 {
    let mixed = (number as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9)
}

/// Returns the name at position `number` in a sequence of generated names. For positions below 11
/// million, the names are distinct and have 5 to 15 letters.
pub fn synthetic_name(number: usize) -> String {
    let digits = |value: u64, count| {
        (0..count).map(move |place| char::from(b'a' + (value / 26_u64.pow(place) % 26) as u8))
    };
    let noise = synthetic_integer(number);
    digits(noise >> 8, (noise >> 48) as u32 % 11).chain(digits(number as u64, 5)).collect()
}
