#[derive(PartialEq, Eq)]
enum Op { Add }

phf::phf! {
    static OPS: phf::Set<Op> = { Op::Add };
}

fn main() {}
