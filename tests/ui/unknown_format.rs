// What a later release might generate.
static LATER: phf::Set<u8> = phf::__v5::Set { map: phf::Map::new() };

fn main() {}
