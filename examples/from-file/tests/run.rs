use std::process::Command;

#[test]
fn prints_the_types_from_the_data_file() {
    let names = ["index.html", "logo.PNG", "core"];
    let output = Command::new(env!("CARGO_BIN_EXE_from-file")).args(names).output().unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        "index.html: text/html\nlogo.PNG: image/png\ncore: application/octet-stream\n"
    );
}
