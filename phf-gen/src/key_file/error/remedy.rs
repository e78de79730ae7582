//! The fixes that errors and warnings suggest.

use super::setting::Setting;
use super::spelling::Spelling;
use crate::key_file::options::KeyFile;

/// Makes a [`Remedy`] from the pieces of its sentence. Each piece is text or a [`Setting`].
macro_rules! remedy {
    ($($part:expr),+ $(,)?) => {
        $crate::key_file::error::Remedy::new(vec![$($part.into()),+])
    };
}
pub(crate) use remedy;

/// One suggested fix, such as "if so, use `--delimiter whitespace`".
#[derive(Clone, Debug)]
pub struct Remedy {
    pub parts: Vec<Part>,
    /// Whether this is another fix for the same cause as the fix before it.
    pub is_alternative: bool,
    /// What happened when the file was read again with the suggested options. Empty if there is
    /// nothing to say.
    pub effect: String,
}

/// A piece of a sentence. An option stays a value until it is printed, because a command, a build
/// script and a macro spell it differently.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Text(String),
    Option(Setting),
}

impl Remedy {
    pub fn new(parts: Vec<Part>) -> Self {
        Self { parts, is_alternative: false, effect: String::new() }
    }

    pub fn spelt(&self, spell: Spelling) -> String {
        let pieces = self.parts.iter().map(|part| match part {
            Part::Text(text) => text.clone(),
            Part::Option(setting) => setting.spelt(spell),
        });
        let effect = (!self.effect.is_empty()).then(|| format!(" ({})", self.effect));
        pieces.chain(effect).collect()
    }

    /// Returns a copy of `file` with the options that this fix suggests. Returns `None` if the fix
    /// cannot be applied automatically, because the user must edit the file or choose an argument.
    pub fn applied_to(&self, file: &KeyFile) -> Option<KeyFile> {
        let mut settings = self.parts.iter().filter_map(|part| match part {
            Part::Text(_) => None,
            Part::Option(setting) => Some(setting.clone()),
        });
        let first = settings.next()?.applied_to(file.clone())?;
        settings.try_fold(first, |file, setting| setting.applied_to(file))
    }

    pub fn can_be_applied(&self) -> bool {
        self.applied_to(&KeyFile::default()).is_some()
    }
}

impl From<&str> for Remedy {
    fn from(text: &str) -> Self {
        Self::new(Vec::from_iter((!text.is_empty()).then(|| text.into())))
    }
}

impl From<&str> for Part {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Setting> for Part {
    fn from(setting: Setting) -> Self {
        Self::Option(setting)
    }
}
