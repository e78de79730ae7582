//! Decodes a file's bytes into text whose lines end in `\n`.

use super::error::{ENCODING, Problem, Result, quoted, remedy};
use super::format::starts_with_cell;
use super::options::KeyFile;
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// U+FEFF, which is a byte-order mark at the start of a file, and may be a key anywhere else.
pub const MARK: &str = "\u{feff}";

pub fn decode(bytes: Vec<u8>, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<String> {
    let named = options.encoding.as_deref().map(encoding_named).transpose()?;
    let text = if let Some(text) = utf32(&bytes) {
        text?
    } else if let Some((encoding, mark)) = Encoding::for_bom(&bytes) {
        decode_as(encoding, &bytes[mark..])?
    } else if let Some(encoding) = named.or_else(|| utf16_without_bom(&bytes)) {
        decode_as(encoding, &bytes)?
    } else if let Some(zero) = bytes.iter().position(|&byte| byte == 0) {
        let cause =
            "the file is not text: it has a zero byte, so it may be a spreadsheet or an archive";
        let remedy = remedy!["export it as CSV, or name its encoding with ", ENCODING];
        return Err(Problem::at(line_number_after(&bytes[..zero]), cause, remedy));
    } else {
        String::from_utf8(bytes).or_else(|error| decode_windows_1252(error.as_bytes(), warnings))?
    };
    Ok(without_marks(normalise(text), options, warnings))
}

fn encoding_named(label: &str) -> Result<&'static Encoding> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    // Also accept Python's names `latin-1` and `utf-8-sig`.
    let found = known(label).or_else(|| known(&label.trim_end_matches("-sig").replace('-', "")));
    let cause = format!("the encoding {} is not known", quoted(label));
    let remedy = remedy!["set ", ENCODING, " to a name such as utf-16le, latin1 or shift_jis"];
    found.ok_or(Problem::general(cause, remedy))
}

/// The error for text that cannot be decoded. `before` is the text up to that point.
fn undecodable(before: &str, cause: &str) -> Problem {
    let remedy = remedy!["save it as UTF-8, or name its encoding with ", ENCODING];
    Problem::at(line_number_after(before), cause, remedy)
}

/// Removes the byte-order marks that appear at the start of a line when files are joined, or when a
/// file is saved twice. A mark that is a whole key or value is kept.
fn without_marks(text: String, options: &KeyFile, warnings: &mut Vec<Problem>) -> String {
    let is_stray = |line: &str| line.starts_with(MARK) && !starts_with_cell(line, MARK, options);
    if !text.contains(MARK) || !text.lines().any(is_stray) {
        return text;
    }
    if let Some((_, line)) = text.lines().zip(1..).skip(1).find(|it| is_stray(it.0)) {
        let cause = "removed a byte-order mark (U+FEFF) from this line, and from any later lines";
        warnings.push(Problem::at(line, cause, "delete it, or put it in quotes if it is data"));
    }
    let mut kept = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        kept += if is_stray(line) { line.trim_start_matches(MARK) } else { line };
    }
    kept
}

/// Converts every line ending to `\n`. Works in place to save memory, because the decoded text may
/// be three times the size of the file.
fn normalise(mut text: String) -> String {
    if text.contains('\r') {
        let (mut bytes, mut read, mut written) = (text.into_bytes(), 0, 0);
        while read < bytes.len() {
            let end = line_end(&bytes[read..]);
            bytes[written] = if end > 0 { b'\n' } else { bytes[read] };
            (read, written) = (read + end.max(1), written + 1);
        }
        bytes.truncate(written);
        text = String::from_utf8(bytes).expect("only whole characters were taken out");
    }
    // Remove the Ctrl-Z character that DOS programs put at the end of a file.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    text.shrink_to_fit();
    text
}

/// Returns the length of the line ending (`\n`, `\r` or `\r\n`) at the start of `bytes`, or 0 if
/// there is none.
fn line_end(bytes: &[u8]) -> usize {
    match bytes {
        // Treat `\r\r\n` and `\r\r\r\n` as one line ending too. Windows adds another `\r` before
        // `\n` each time the text is written in text mode.
        [b'\r', b'\r', b'\r', b'\n', ..] => 4,
        [b'\r', b'\r', b'\n', ..] => 3,
        [b'\r', b'\n', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

/// Returns the line number of a position in a file. `before` is everything in the file before that
/// position.
fn line_number_after(before: impl AsRef<[u8]>) -> usize {
    let (mut rest, mut line) = (before.as_ref(), 1);
    while !rest.is_empty() {
        let end = line_end(rest);
        (rest, line) = (&rest[end.max(1)..], line + usize::from(end > 0));
    }
    line
}

fn decode_as(encoding: &'static Encoding, bytes: &[u8]) -> Result<String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    let mut rest = bytes;
    loop {
        text.reserve_exact(rest.len() + 16);
        let (result, read) = decoder.decode_to_string_without_replacement(rest, &mut text, true);
        rest = &rest[read..];
        match result {
            DecoderResult::InputEmpty => return Ok(text),
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => {
                let cause = format!("this line is not valid {}", encoding.name());
                return Err(undecodable(&text, &cause));
            }
        }
    }
}

/// Decodes `bytes` if they start with a UTF-32 byte-order mark. `encoding_rs` does not support
/// UTF-32, and would mistake that mark for a UTF-16 mark.
fn utf32(bytes: &[u8]) -> Option<Result<String>> {
    let read = [u32::from_le_bytes, u32::from_be_bytes]
        .into_iter()
        .find(|read| bytes.first_chunk().is_some_and(|&mark| read(mark) == 0xfeff))?;
    let letter = |unit: &[u8]| char::from_u32(read(unit.try_into().ok()?));
    let text: String = bytes[4..].chunks(4).map_while(letter).collect();
    let is_whole = 4 + 4 * text.chars().count() == bytes.len();
    Some(if is_whole { Ok(text) } else { Err(undecodable(&text, "this line is not valid UTF-32")) })
}

/// Detects UTF-16 that has no byte-order mark, and returns its little- or big-endian encoding. In
/// UTF-16, every second byte of ASCII text is zero. A 16-bit unit that is zero does not occur in
/// text, so it rules out UTF-16.
fn utf16_without_bom(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = bytes.chunks_exact(2).take(4096);
    let zeros_at = |half: usize| start.clone().filter(|unit| unit[half] == 0).count();
    let mostly =
        |half: usize| zeros_at(half) > start.len() / 8 && zeros_at(half) > 4 * zeros_at(1 - half);
    match () {
        () if bytes.len() % 2 == 1 || start.clone().any(|unit| unit == [0, 0]) => None,
        () if mostly(1) => Some(UTF_16LE),
        () if mostly(0) => Some(UTF_16BE),
        () => None,
    }
}

/// Decodes a file that is not valid UTF-8 as Windows-1252, the encoding that Excel writes, and adds
/// a warning. Returns an error if the file seems to have some other encoding, or to be damaged
/// UTF-8.
fn decode_windows_1252(bytes: &[u8], warnings: &mut Vec<Problem>) -> Result<String> {
    // Windows-1252 text rarely contains a valid multi-byte UTF-8 sequence by chance. So if this
    // file has one, it is damaged UTF-8. Decode it as UTF-8 to report the invalid line.
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        return decode_as(UTF_8, bytes);
    }
    let text = decode_as(WINDOWS_1252, bytes)?;
    let mut recent = [' '; 4];
    for (at, letter) in text.char_indices() {
        recent = [recent[1], recent[2], recent[3], letter];
        if is_garbled(recent) {
            let cause =
                "the file is not UTF-8, and this line does not look like Windows-1252 either";
            return Err(undecodable(&text[..at], cause));
        }
    }
    let first = text.find(|letter: char| !letter.is_ascii()).unwrap_or(0);
    let cause = "the file is not UTF-8, and was read as Windows-1252";
    let remedy = remedy!["confirm or change the encoding with ", ENCODING];
    warnings.push(Problem::at(line_number_after(&text[..first]), cause, remedy));
    Ok(text)
}

/// Whether four consecutive characters, decoded as Windows-1252, suggest that the file has another
/// encoding. The signs are an unassigned byte, a run of accented letters (text in another script),
/// or a symbol or an unusual capital inside a word (Mac or DOS text).
fn is_garbled(recent: [char; 4]) -> bool {
    let [_, before, middle, after] = recent;
    let is_sign =
        !middle.is_ascii() && !middle.is_alphabetic() && !"‘’´–—·…×\u{a0}\u{ad}".contains(middle);
    (after.is_control() && !after.is_ascii())
        || recent.iter().all(|letter| !letter.is_ascii() && letter.is_alphabetic())
        || (is_sign && before.is_alphabetic() && after.is_alphabetic())
        || (middle.is_lowercase() && "ŠŽŒŸˆƒ‚‡".contains(after))
}
