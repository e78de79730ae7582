//! Prints the media type of each file name, from a table that `build.rs` made.
//!
//!     cargo run -p from-file -- index.html logo.PNG

include!(concat!(env!("OUT_DIR"), "/media_types.rs"));

fn main() {
    for name in std::env::args().skip(1) {
        let known = name.rsplit_once('.').and_then(|(_, extension)| MEDIA_TYPES.get(extension));
        println!("{name}: {}", known.unwrap_or(&"application/octet-stream"));
    }
}
