//! Prints each benchmark result as soon as it is ready, and also collects it for the documentation.

use crate::project::REPOSITORY;
use std::fs;
use std::path::Path;

/// In a Markdown file, the benchmark replaces the text between the `START` and `END` lines.
const START: &str = "<!-- The benchmark writes what follows. -->\n";
const END: &str = "<!-- The benchmark's part ends here. -->\n";

/// The page of the documentation that shows a result.
#[derive(Clone, Copy)]
pub enum Page {
    Performance,
    Cells,
    Embedded,
}

/// The path of each [`Page`], in the same order.
const PATHS: [&str; 3] = ["docs/performance.md", "docs/cells.md", "docs/embedded.md"];

#[derive(Default)]
pub struct Report {
    pages: [String; PATHS.len()],
    pub chart: String,
    /// The Markdown table of results that is written into the README.
    pub headline: String,
}

impl Report {
    pub fn write(&mut self, page: Page, text: &str) {
        println!("\n{text}");
        self.pages[page as usize] += &format!("\n{text}\n");
    }

    pub fn paragraph(&mut self, text: &str) {
        self.write(Page::Performance, text);
    }

    pub fn table(&mut self, head: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
        self.paragraph(&table(head, rows));
    }

    pub fn publish(mut self) {
        let root = Path::new(REPOSITORY);
        self.pages[Page::Performance as usize]
            .insert_str(0, &format!("Measured on {}.\n", machine()));
        for (path, text) in PATHS.iter().zip(&self.pages) {
            replace_results(&root.join(path), text.trim_start());
        }
        replace_results(&root.join("README.md"), &format!("{}\n", self.headline));
        fs::write(root.join("docs/performance.svg"), &self.chart).expect("the chart is writable");
    }
}

/// Formats a Markdown table. The first column is aligned left, and the others are aligned right.
pub fn table(head: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut lines = vec![
        format!("| {} |", head.join(" | ")),
        format!("|---|{}", "--:|".repeat(head.len() - 1)),
    ];
    lines.extend(rows.into_iter().map(|row| format!("| {} |", row.join(" | "))));
    lines.join("\n")
}

fn replace_results(path: &Path, results: &str) {
    let page = fs::read_to_string(path).expect("the page exists");
    let (before, rest) = page.split_once(START).expect("the page marks where its results start");
    let (_, after) = rest.split_once(END).expect("the page marks where its results end");
    fs::write(path, format!("{before}{START}\n{results}\n{END}{after}")).expect("it is writable");
}

fn machine() -> String {
    let cpu = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name| {
        cpu.lines()
            .find_map(|line| line.strip_prefix(name)?.split_once(": "))
            .map_or("unknown", |(_, value)| value)
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let rustc = crate::project::output(std::process::Command::new("rustc").arg("--version"));
    let megahertz = field("cpu MHz").split('.').next().unwrap_or_default();
    format!("{cores} cores of an {} at {megahertz} MHz, with {}", field("model name"), rustc.trim())
}
