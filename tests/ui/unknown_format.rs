// What a later release might generate.
static LATER: phf::Set<u8> = phf::__v4::Set { map: phf::Map::new() };

fn main() {}
