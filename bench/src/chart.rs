//! Draws the lead in each of the twenty cells.

use crate::race::Cell;

const LEFT: f64 = 150.0;
const TOP: f64 = 64.0;
const WIDTH: f64 = 520.0;
const ROW: f64 = 34.0;
const CALLERS: [(&str, &str); 2] = [("summing caller", "#1f6fb2"), ("branching caller", "#e08a1e")];

pub fn svg(callers: &[Vec<Cell>; 2]) -> String {
    let most = callers.iter().flatten().map(Cell::lead).fold(2.0, f64::max).ceil();
    let x = |lead: f64| LEFT + lead / most * WIDTH;
    let bottom = TOP + ROW * callers[0].len() as f64;
    let text = |x: f64, y: f64, anchor: &str, text: &str| {
        format!(r#"<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}">{text}</text>"#)
    };
    let bar = |x: f64, y: f64, width: f64, colour: &str| {
        format!(r#"<rect x="{x:.0}" y="{y:.0}" width="{width:.0}" height="12" fill="{colour}"/>"#)
    };
    let mut parts = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="720" height="{:.0}" font-family="sans-serif" font-size="12">"#,
            bottom + 30.0
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        text(
            LEFT,
            22.0,
            "start",
            "How many times as fast fks-phf is as the fastest peer (1 is a tie)",
        ),
    ];
    for tick in 0..=most as u32 {
        let (x, colour) = (x(tick.into()), if tick == 1 { "#333" } else { "#ddd" });
        parts
            .push(format!(r#"<path d="M{x:.0} {:.0}V{bottom:.0}" stroke="{colour}"/>"#, TOP - 6.0));
        parts.push(text(x, bottom + 16.0, "middle", &tick.to_string()));
    }
    for (caller, (cells, (name, colour))) in callers.iter().zip(CALLERS).enumerate() {
        let legend = LEFT + 150.0 * caller as f64;
        parts.extend([bar(legend, 34.0, 12.0, colour), text(legend + 18.0, 44.0, "start", name)]);
        for (row, cell) in cells.iter().enumerate() {
            let (y, lead) = (TOP + ROW * row as f64 + 13.0 * caller as f64, cell.lead());
            parts.push(bar(LEFT, y, x(lead) - LEFT, colour));
            parts.push(text(x(lead.max(1.0)) + 5.0, y + 10.0, "start", &format!("{lead:.2}")));
            parts.extend((caller == 0).then(|| text(LEFT - 8.0, y + 17.0, "end", cell.workload)));
        }
    }
    parts.join("\n") + "\n</svg>\n"
}
