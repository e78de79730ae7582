use phf::{Interner, Lexeme};

fn main() {
    let mut names = Interner::default();
    names.intern_lexeme(Lexeme::new(&b"\xff"[..], 0..1));
    let _ = &names[0_usize];
}
