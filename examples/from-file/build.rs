fn main() -> Result<(), phf_build::key_file::Error> {
    let file = phf_build::KeyFile::new("media-types.csv").key("extension").value("type");
    file.ignore_ascii_case().load()?.write("MEDIA_TYPES", "media_types.rs")
}
