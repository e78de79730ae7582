//! Draws a bar chart of fks-phf's speed relative to the fastest other library, for each timed loop
//! and workload.

use crate::race::Cell;

const LEFT: f64 = 130.0;
const TOP: f64 = 64.0;
const PANEL: f64 = 134.0;
const ROW: f64 = 20.0;
/// The length of the bar for a ratio of 2. Bars start at a ratio of 1, so "twice as fast" and
/// "twice as slow" have the same length.
const DOUBLING: f64 = 36.0;

pub fn svg(callers: &[Vec<Cell>], names: &[&str]) -> String {
    let bottom = TOP + ROW * callers[0].len() as f64;
    let text = |x: f64, y: f64, anchor: &str, text: &str| {
        format!(r#"<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}">{text}</text>"#)
    };
    let mut parts = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{:.0}" height="{:.0}" font-family="sans-serif" font-size="12">"#,
            LEFT + PANEL * callers.len() as f64 + 10.0,
            bottom + 12.0
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        text(
            LEFT,
            22.0,
            "start",
            "How many times as fast fks-phf is as the fastest peer (1 is a tie; log scale)",
        ),
    ];
    for (panel, (cells, name)) in callers.iter().zip(names).enumerate() {
        let tie = LEFT + PANEL * panel as f64 + 44.0;
        parts.push(text(tie, TOP - 14.0, "middle", name));
        for (row, cell) in cells.iter().enumerate() {
            let (y, lead) = (TOP + ROW * row as f64, cell.lead());
            let width = lead.log2() * DOUBLING;
            let (x, colour) = if lead < 1.0 { (tie + width, "#e08a1e") } else { (tie, "#1f6fb2") };
            parts.push(format!(
                r#"<rect x="{x:.1}" y="{y:.0}" width="{:.1}" height="14" fill="{colour}"/>"#,
                width.abs()
            ));
            parts.push(text(tie + width.max(0.0) + 4.0, y + 11.0, "start", &format!("{lead:.2}")));
            parts.extend((panel == 0).then(|| text(LEFT - 8.0, y + 11.0, "end", cell.workload)));
        }
        parts
            .push(format!(r##"<path d="M{tie:.0} {:.0}V{bottom:.0}" stroke="#333"/>"##, TOP - 6.0));
    }
    parts.join("\n") + "\n</svg>\n"
}
