const READ: u8 = 1;
const WRITE: u8 = 2;

macro_rules! modes {
    ($key:expr) => { phf::phf!(static MODES: phf::Set<u8> = { $key };); };
}

modes!(READ | WRITE);

fn main() {}
