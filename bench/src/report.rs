//! Prints results as they come, and keeps them for the documentation.

use std::fs;
use std::path::Path;

/// The results in `docs/performance.md` stand after this line.
const MARKER: &str = "<!-- The benchmark writes what follows. -->\n";

#[derive(Default)]
pub struct Report {
    text: String,
    pub chart: String,
}

impl Report {
    pub fn paragraph(&mut self, text: &str) {
        println!("\n{text}");
        self.text += &format!("\n{text}\n");
    }

    /// The first column is aligned left, and the figures in the others right.
    pub fn table(&mut self, head: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
        let mut lines = vec![
            format!("| {} |", head.join(" | ")),
            format!("|---|{}", "--:|".repeat(head.len() - 1)),
        ];
        lines.extend(rows.into_iter().map(|row| format!("| {} |", row.join(" | "))));
        self.paragraph(&lines.join("\n"));
    }

    pub fn publish(&self) {
        let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
        let page = fs::read_to_string(docs.join("performance.md")).expect("the page exists");
        let (method, _) = page.split_once(MARKER).expect("the page has its marker");
        let results = format!("{method}{MARKER}\nMeasured on {}.\n{}", machine(), self.text);
        fs::write(docs.join("performance.md"), results).expect("the page is writable");
        fs::write(docs.join("performance.svg"), &self.chart).expect("the chart is writable");
    }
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
