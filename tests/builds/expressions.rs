//! Passes random expressions to the macros. The macros must find the end of each expression where
//! `syn` does, and give it the value that the compiler does.

use crate::project::{Project, succeed};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, Token};

const TABLES: usize = 30;
const ENTRIES: usize = 100;

/// The `macro_rules!` fragments that the expressions use: each one's name, specifier and tokens.
const FRAGMENTS: [(&str, &str, &str); 8] = [
    ("sum", "expr", "Two::<u8, u8>::N + Two::<u8, u16>::N"),
    ("less", "expr", "ONE < 2 || ONE > 2"),
    ("minus", "literal", "-3i64"),
    ("int", "ty", "i64"),
    ("two", "ty", "Two<u16, u16>"),
    ("pick", "path", "pick::<i64, u8>"),
    ("block", "block", "{ ONE + 1 }"),
    ("label", "lifetime", "'given"),
];

const PRELUDE: &str = "
    #![allow(warnings)]
    struct Two<A, B>(A, B);
    impl<A, B> Two<A, B> { const N: i64 = (size_of::<A>() + size_of::<B>()) as i64; }
    type Same<A, B> = <(A, B) as First>::Type;
    trait First { type Type; }
    impl<A, B> First for (A, B) { type Type = A; }
    const ONE: i64 = 1;
    const fn pick<A: Copy, B>(value: A) -> A { value }
    type Function = fn(i64, i64) -> i64;
";

// The constants below are the grammar of the random expressions. In a production, `@` and a letter
// stand for a nested expression. Each constant is a pair of a number n and a list of productions.
// At the maximum nesting depth, only the first n productions are used. Operators are mixed without
// parentheses where the types allow.

/// The grammar rules for the placeholder `@o`: an integer expression that any operator may follow.
const OPERAND: (usize, &[&str]) = (
    9,
    &[
        "2",
        "ONE",
        "$sum",
        "$minus",
        "$minus.abs()",
        "Two::<u8, u32>::N",
        "<Two<u8, u8>>::N",
        "<$two>::N",
        "$sum.signum()",
        "(@i)",
        "-@o",
        "$pick(@i)",
        "pick::<i64, (u8, u8)>(@i)",
        "[@i, 0][0]",
    ],
);

/// The grammar rules for the placeholder `@i`, which stands for a random integer expression.
const INTEGER: (usize, &[&str]) = (
    1,
    &[
        "@o",
        "@o + @i",
        "@o * @o",
        "@o - @i",
        "@o | @i",
        "@o & @i",
        "@o << 1",
        "@o as $int",
        "@o as Same<i64, u8>",
        "@o as Same<i64, u8> | @i",
        "ONE + if @b { @i } else { @i }",
        "if @b { @i } else { @i }",
        "if @b $block else if @b { @i } else $block",
        "match @i { 0 | 1 => 5, _ => @i }",
        "if let Two::<u8, u8>::N | 1 = @o { 1 } else { @i }",
        "'own: { break 'own @i }",
        "$label: loop { break $label @i }",
        "{ @i }",
        "$block",
        "const { @i }",
        "unsafe { @i }",
    ],
);

/// The grammar rules for the placeholder `@b`, which stands for a random `bool` expression.
const BOOLEAN: (usize, &[&str]) = (
    4,
    &[
        "$less",
        "!$less",
        "@o < @o",
        "@o > @o",
        "@o <= <Two<u8, u8>>::N",
        "@o as $int < @o",
        "<Two<u8, u8>>::N == @o",
        "@b || @b",
        "@b && @b",
        "$less as bool || @o < @o",
        "@o | @o < @o << 1",
    ],
);

/// The grammar rules for the placeholder `@f`, which stands for a random closure.
const FUNCTION: (usize, &[&str]) = (
    1,
    &[
        "|a, b| a - b * @o",
        "move |a, _| a | @i",
        "|a: Same<i64, u8>, b: $int| a + b + @i",
        "|a, b| -> Same<i64, u8> { a * b + @i }",
        "|a, b| if a < b || @b { a } else { @i }",
        "|_, b| return b + @i",
    ],
);

fn generate(random: &mut Xoshiro256PlusPlus, symbol: char, depth: u32) -> String {
    let (leaves, productions) = match symbol {
        'o' => OPERAND,
        'i' => INTEGER,
        'b' => BOOLEAN,
        _ => FUNCTION,
    };
    let choices = if depth == 0 { leaves } else { productions.len() };
    let mut pieces = productions[random.random_range(0..choices)].split('@');
    let mut text = pieces.next().unwrap().to_owned();
    for piece in pieces {
        text += &generate(random, piece.as_bytes()[0].into(), depth.saturating_sub(1));
        text += &piece[1..];
    }
    text
}

/// Replaces each `$name` in `tokens` with its fragment, as `macro_rules!` would.
fn substituted(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let mut out = TokenStream::new();
    while let Some(token) = tokens.next() {
        let token = match token {
            TokenTree::Punct(sign) if sign.as_char() == '$' => {
                let name = tokens.next().unwrap().to_string();
                let (_, kind, source) =
                    FRAGMENTS.iter().find(|fragment| fragment.0 == name).unwrap();
                let fragment: TokenStream = source.parse().unwrap();
                // The oldest supported `syn` cannot parse a label inside an invisible group.
                if *kind == "lifetime" {
                    out.extend(fragment);
                    continue;
                }
                Group::new(Delimiter::None, fragment).into()
            }
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), substituted(group.stream())).into()
            }
            other => other,
        };
        out.extend([token]);
    }
    out
}

/// Joins `expressions` with commas, and checks that `syn` parses that many expressions from the
/// list, and also parses each expression alone.
fn check_with_syn(expressions: &[String]) {
    let tokens = |text: &str| substituted(text.parse().unwrap());
    let list =
        Punctuated::<Expr, Token![,]>::parse_terminated.parse2(tokens(&expressions.join(", ")));
    assert_eq!(list.unwrap().len(), expressions.len());
    for expression in expressions {
        assert!(syn::parse2::<Expr>(tokens(expression)).is_ok(), "{expression}");
    }
}

/// Generates statements that check that each expression has the same value in each macro as in a
/// plain array.
fn comparison(symbol: char, expressions: &[String]) -> String {
    let (ty, call) = match symbol {
        'i' => ("i64", ""),
        'b' => ("bool", ""),
        _ => ("Function", "(3, 4)"),
    };
    let list = expressions.join(", ");
    let entry = |(key, expression): (usize, &String)| format!("{key} => {expression},");
    let entries: String = expressions.iter().enumerate().map(entry).collect();
    // An arm whose body is a block needs no comma, so omit the comma from half of those arms.
    let arm = |(key, expression): (usize, &String)| {
        let starts = ["if ", "match ", "'own", "unsafe"];
        let is_block = symbol == 'i' && starts.iter().any(|start| expression.starts_with(start));
        format!("{key} => {expression}{} ", if is_block && key % 2 == 0 { "" } else { "," })
    };
    let arms: String = expressions.iter().enumerate().map(arm).collect();
    let keyed = |(key, expression): (usize, &String)| format!("({key}, {expression}),");
    let is_key = |(_, expression): &(usize, &String)| symbol != 'f' && !expression.contains(" | ");
    let keys: String = expressions.iter().enumerate().filter(is_key).map(keyed).collect();
    let key_type = if symbol == 'f' { "u8" } else { ty };
    format!(
        "(|| {{
            const PLAIN: &[{ty}] = &[{list}];
            const PLAIN_KEYS: &[(usize, {key_type})] = &[{keys}];
            phf::phf! {{
                static VALUES: phf::Map<usize, {ty}> = {{ {entries} }};
                static KEYS: phf::OrderedSet<(usize, {key_type})> = {{ {keys} }};
            }}
            assert!(KEYS.iter().eq(PLAIN_KEYS) && VALUES.len() == PLAIN.len());
            for (key, plain) in PLAIN.iter().enumerate() {{
                let arm: {ty} = phf::phf_match!(key {{ {arms} _ => unreachable!() }});
                assert_eq!([VALUES[&key]{call}, arm{call}], [(*plain){call}; 2], \"entry {{key}}\");
            }}
            PLAIN.len()
        }})()"
    )
}

#[test]
fn the_macros_read_random_expressions_as_syn_and_the_compiler_do() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let comparisons = ['i', 'b', 'f'].into_iter().cycle().take(TABLES).map(|symbol| {
        let expressions: Vec<_> = (0..ENTRIES).map(|_| generate(&mut random, symbol, 2)).collect();
        check_with_syn(&expressions);
        comparison(symbol, &expressions)
    });
    let total = comparisons.collect::<Vec<_>>().join(" +\n");
    let parameters = FRAGMENTS.map(|(name, kind, _)| format!("${name}:{kind}")).join(", ");
    let arguments = FRAGMENTS.map(|(.., source)| source).join(", ");
    let main = format!(
        "{PRELUDE} macro_rules! compare {{ ({parameters}) => {{ {total} }} }}
        fn main() {{ print!(\"{{}}\", compare!({arguments})) }}"
    );
    let project = Project::new("expressions", 2024, "", "").file("src/main.rs", &main);
    assert_eq!(succeed(&mut project.cargo("run")), (TABLES * ENTRIES).to_string());
}
