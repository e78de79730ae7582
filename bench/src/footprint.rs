//! Measures the cost of calling a table in another crate: code size, stack use, and lookup time in
//! an unoptimised build.

use crate::builds::{RUST_PHF, our_runtime};
use crate::project::Project;
use crate::report::Report;
use crate::timing::median;
use workloads::Workload;

/// How many lookup calls are added to a program to measure the cost of one call. Each program is
/// built with one call, and again with `1 + SITES` calls.
const SITES: usize = 32;
/// `small` optimises everything for size, and `mixed` only the program's own crate. `corrected` is
/// `mixed` with the setting that `docs/embedded.md` recommends.
const PROFILES: &str = "[profile]
small = { inherits = 'release', opt-level = 'z' }
mixed = { inherits = 'small', package.'*'.opt-level = 3 }
corrected = { inherits = 'mixed', package.fks-phf-engine.opt-level = 'z' }
";

/// Returns the source of a program whose function `calls` repeats the expression `lookup` `sites`
/// times, on a table in the library `package`. The program prints the size of that function's stack
/// frame, and the total stack that calling it uses. Given a file of queries, the program prints the
/// nanoseconds per lookup instead.
fn program(package: &str, lookup: &str, sites: usize) -> String {
    let calls =
        format!("black_box({});\n", lookup.replace("QUERY", "black_box(query)")).repeat(sites);
    let timed = lookup.replace("QUERY", "queries[at]");
    format!(
        r#"#![allow(unused_imports)]
        use std::hint::black_box;
        use {package}::*;

        #[inline(never)]
        fn calls(query: &str, depth: u8) -> usize {{
            {calls}
            let here = black_box(&raw const depth).addr();
            if depth == 0 {{ here }} else {{ here - calls(query, 0) }}
        }}

        /// Paints the stack, and sees how much of the paint a call leaves.
        fn deepest() -> usize {{
            const PAINTED: usize = 1 << 16;
            let paint = (|| black_box(&[black_box(0xa5_u8); PAINTED]).as_ptr())();
            calls("while", 0);
            PAINTED - (0..PAINTED).take_while(|&at| unsafe {{ paint.add(at).read_volatile() }} == 0xa5).count()
        }}

        fn main() {{
            #[cfg(debug_assertions)]
            if let Some(path) = std::env::args().nth(1) {{
                let text = std::fs::read_to_string(path).unwrap();
                let queries = &Vec::from_iter(text.lines())[..];
                let (start, mut at) = (std::time::Instant::now(), 0);
                while at < queries.len() {{
                    black_box({timed});
                    at += 1;
                }}
                return print!("{{}}", start.elapsed().as_nanos() as usize / queries.len());
            }}
            print!("{{}}", calls("while", black_box(1)));
            #[cfg(debug_assertions)]
            print!(" {{}}", deepest());
        }}"#
    )
}

struct Subject {
    project: Project,
    /// Six sizes in bytes, measured first with one lookup call and then with `1 + SITES` calls.
    /// They are the size of the release program, the size at `opt-level = "z"`, the caller's stack
    /// frame, the total stack used, and the sizes in the profiles `mixed` and `corrected`.
    figures: [[f64; 6]; 2],
}

impl Subject {
    fn new(package: &'static str, manifest: &str, table: &str, lookup: &str) -> Self {
        let mut project =
            Project::with_files(package, &format!("{manifest}{PROFILES}"), Vec::new());
        let figures = [1, 1 + SITES].map(|sites| {
            project.files = vec![
                ("src/lib.rs", table.to_owned()),
                ("src/main.rs", program(package, lookup, sites)),
            ];
            let [release, small, mixed, corrected, _] =
                ["release", "small", "mixed", "corrected", "dev"]
                    .map(|profile| project.loaded_bytes(profile));
            let stack = project.run("dev", &[]);
            let (frame, whole) = stack.split_once(' ').unwrap();
            [release, small, frame.parse().unwrap(), whole.parse().unwrap(), mixed, corrected]
        });
        Self { project, figures }
    }

    fn per_site(&self, figure: usize) -> f64 {
        (self.figures[1][figure] - self.figures[0][figure]) / SITES as f64
    }
}

pub fn run(report: &mut Report) {
    let keywords = Workload::load("c_keywords");
    let (arms, get) = (keywords.arms(), "TABLE.get(QUERY)");
    let queries = crate::builds::key_file("c_queries", keywords.queries().into_iter());
    let packed = format!("phf::phf! {{ pub static TABLE: phf::StrMap<u32> = {{ {arms} }}; }}");
    let keyed = format!("pub static TABLE: phf::Map<&str, u32> = phf::phf_map! {{ {arms} }};");
    let bare = Subject::new("sites_bare", "", "", "QUERY.as_ptr()");
    let subjects = [
        Subject::new("sites_packed", &our_runtime(), &packed, get),
        Subject::new("sites_keyed", &our_runtime(), &keyed, get),
        Subject::new("sites_rust_phf", RUST_PHF, &keyed, get),
    ];
    let time = |subject: &Subject| subject.project.run("dev", &[&queries]).parse::<f64>().unwrap();
    let rounds: Vec<[f64; 3]> = (0..9).map(|_| subjects.each_ref().map(time)).collect();
    let times =
        [0, 1, 2].map(|subject| median(rounds.iter().map(|round| round[subject]).collect()));

    let row = |name: &str, cells: [String; 3]| [name.to_owned()].into_iter().chain(cells).collect();
    let per_site = |figure| {
        subjects.each_ref().map(|it| format!("{:.0}", it.per_site(figure) - bare.per_site(figure)))
    };
    let with_one_site = |figure: usize| {
        let bytes = subjects.each_ref().map(|it| it.figures[0][figure] - bare.figures[0][figure]);
        bytes.map(|own| format!("{own:.0} (**{:.2}**)", own / bytes[2]))
    };
    report.paragraph("### Size, and debug builds");
    report.paragraph("The C keywords in another crate, less a program that looks nothing up:");
    report.table(
        &["", "`StrMap`", "`Map<&str>`", "rust-phf"],
        [
            row("Bytes for each call site, release", per_site(0)),
            row("The same, `opt-level = \"z\"`", per_site(1)),
            row("The same, but dependencies at `opt-level = 3`", per_site(4)),
            row("The same, but `fks-phf-engine` at `\"z\"` again", per_site(5)),
            row("Bytes for the table and one call, release", with_one_site(0)),
            row("The same, `opt-level = \"z\"`", with_one_site(1)),
            row(
                "Bytes that each call site adds to its caller's frame, debug",
                subjects.each_ref().map(|it| format!("{:.0}", it.per_site(2))),
            ),
            row(
                "Bytes of stack while a lookup runs, debug",
                subjects.each_ref().map(|it| format!("{:.0}", it.figures[0][3])),
            ),
            row(
                "Times as fast as rust-phf, debug",
                times.map(|time| format!("**{:.2}** ({time} ns)", times[2] / time)),
            ),
        ],
    );
}
