use phf::{Keyword, Lexeme};

#[derive(Keyword)]
enum TwoOthers { #[keyword(other)] Name, #[keyword(other)] Label }

#[derive(Keyword)]
enum TwoFields { #[keyword(other)] Name(String, usize) }

#[derive(Keyword)]
enum TwoMarks { #[keyword(skip, other)] Name }

#[derive(Keyword)]
enum SpeltAndSkipped { #[keyword("end", skip)] Eof }

#[derive(Keyword)]
#[keyword(from_str)]
enum Borrows<'s> { #[keyword(other)] Name(&'s str) }

#[derive(Keyword)]
enum NoText { #[keyword(other)] Number(f64) }

#[derive(Keyword)]
enum Token<'s> { If, #[keyword(other)] Name(&'s str) }

enum Underived {}

fn main() {
    let _ = (TwoOthers::from_word("a"), TwoFields::from_word("a"), Borrows::from_word("a"));
    let _ = Token::from_word(Lexeme::new(&b"if"[..], 0..2));
    let _ = Lexeme::new("if", 0..2).keyword::<Underived>();
}
