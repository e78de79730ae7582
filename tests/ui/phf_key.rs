#[derive(phf::PhfKey)]
enum Fields { Name(u8) }

#[derive(phf::PhfKey)]
struct Generic<T>(T);

#[derive(phf::PhfKey)]
union Union { byte: u8 }

#[derive(phf::PhfKey)]
#[phf(path = phf)]
struct UnknownOption;

fn main() {}
