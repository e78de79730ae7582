//! Tests each option that an error or a warning suggests, before the message is shown.
//!
//! The readers only propose options. This module reads the file again with each proposed option,
//! which is called a trial. The option stays in the message only if it solves the problem, and the
//! message then says how the option changes the entries.

use super::attempt::Attempt;
use super::changes;
use super::entries::KEEP_ONE;
use super::error::{Problem, Weight};
use super::options::KeyFile;
use super::remedy::Remedy;

/// The size of the largest text on which suggested options are tested. Each test reads the text
/// again, and needs the text and two sets of entries in memory.
const MOST_BYTES: usize = 64 << 20;

/// Reads `text`, and tests the advice in the resulting error or warnings.
pub fn read(text: String, options: &KeyFile) -> Attempt {
    if text.len() > MOST_BYTES {
        return untested(Attempt::of_text(text.into(), options), options);
    }
    let mut first = Attempt::of_text(text.as_str().into(), options);
    let trials = Trials { text: &text, options, first: &first };
    let warnings = first.warnings.iter();
    let Some(error) = first.error() else {
        first.warnings = warnings.filter_map(|warning| trials.test(warning)).collect();
        return first;
    };
    // An error is shown with at most one warning. If it is shown with a warning, only the fixes
    // that the warning suggests are listed.
    let doubt = warnings.filter(|it| it.is_doubt()).find_map(|doubt| trials.test(doubt));
    let tested = doubt.is_none().then(|| trials.test(error)).flatten();
    first.warnings = Vec::from_iter(doubt);
    if let Some((error, tested)) = first.error_mut().zip(tested) {
        *error = tested;
    }
    first
}

/// Marks the suggested options as untested. If there is an error, also drops the warnings of weight
/// [`Weight::Hunch`], because nothing has shown that they explain the error.
fn untested(mut attempt: Attempt, options: &KeyFile) -> Attempt {
    let mark = |problem: &mut Problem| {
        for remedy in problem.remedies.iter_mut().filter(|it| it.applied_to(options).is_some()) {
            remedy.effect = "not tested, because the file is very large".to_owned();
        }
    };
    attempt.warnings.iter_mut().for_each(mark);
    if let Some(error) = attempt.error_mut() {
        mark(error);
        attempt.warnings.retain(|warning| warning.weight != Weight::Hunch);
    }
    attempt
}

struct Trials<'a> {
    text: &'a str,
    options: &'a KeyFile,
    /// The result of reading the file with the user's own options.
    first: &'a Attempt,
}

impl Trials<'_> {
    /// Reads the file again with each option that `problem` suggests, and returns `problem` without
    /// the options that do not help. Returns `None` for a [`Weight::Hunch`] whose options make no
    /// difference.
    fn test(&self, problem: &Problem) -> Option<Problem> {
        let (mut remedies, mut matters) = (Vec::new(), problem.weight != Weight::Hunch);
        let mut has_full_solution = false;
        for remedy in &problem.remedies {
            let Some(options) = remedy.applied_to(self.options) else {
                remedies.push((remedy.clone(), false));
                continue;
            };
            let trial = Attempt::of_text(self.text.into(), &KeyFile { is_trial: true, ..options });
            let changes = match (&self.first.entries, &trial.entries) {
                (Ok(before), Ok(after)) => changes::describe(before, after),
                _ => Vec::new(),
            };
            matters |= match (self.first.error(), trial.error()) {
                (Some(_), _) => self.is_past_error(&trial),
                (None, Some(_)) => self.has_entry_on(problem.line),
                (None, None) => !changes.is_empty(),
            };
            if self.solves(&trial, problem) {
                let remedy = Remedy { effect: self.effect(&trial, changes), ..remedy.clone() };
                let has_doubt = trial.warnings.iter().any(|it| it.weight == Weight::Doubt);
                has_full_solution |= trial.error().is_none() && !has_doubt;
                remedies.push((remedy, trial.error().is_some()));
            }
        }
        // If some option solves every problem, do not suggest the options that still leave an
        // error.
        remedies.retain(|&(_, leaves_error)| !(leaves_error && has_full_solution));
        let mut tested = problem.clone();
        tested.remedies = remedies.into_iter().map(|(remedy, _)| remedy).collect();
        matters.then_some(tested)
    }

    fn solves(&self, trial: &Attempt, problem: &Problem) -> bool {
        let has_loss = |it: &Attempt| it.warnings.iter().any(|it| it.weight == Weight::Loss);
        let remains = trial.warnings.iter().any(|warning| is_same_kind(warning, problem));
        let is_far_enough = match problem.weight {
            // The option only has to remove the warning. The error may remain, because it may have
            // another cause.
            Weight::Doubt => progress(trial) >= progress(self.first),
            _ => {
                self.is_past_error(trial) || (self.first.error().is_none() && has_duplicate(trial))
            }
        };
        is_far_enough && !remains && (has_loss(self.first) || !has_loss(trial))
    }

    /// Whether `trial` has no error, or has only an error that the reading with the user's own
    /// options did not reach.
    fn is_past_error(&self, trial: &Attempt) -> bool {
        // All keys are checked before any value, so the next error may be on an earlier line.
        let is_another_entry = (self.first.invalid.as_ref().zip(trial.invalid.as_ref()))
            .is_some_and(|(before, after)| before.cause != after.cause);
        trial.error().is_none() || progress(trial) > progress(self.first) || is_another_entry
    }

    fn has_entry_on(&self, line: Option<usize>) -> bool {
        self.first.entries.as_ref().is_ok_and(|all| all.records().any(|it| Some(it.line) == line))
    }

    /// Describes what an option does: its `changes` to the entries, and then the error that remains
    /// or the first new warning.
    fn effect(&self, trial: &Attempt, changes: Vec<String>) -> String {
        let changes = (!changes.is_empty()).then(|| format!("this {}", changes.join(", and ")));
        let is_new = |it: &&Problem| self.first.warnings.iter().all(|old| old.cause != it.cause);
        let warning = trial.warnings.iter().filter(|it| !it.is_doubt()).find(is_new);
        let next = trial.error().or(warning).map(|Problem { line, cause, .. }| match line {
            Some(line) => format!("then, on line {line}: {cause}"),
            None => format!("then: {cause}"),
        });
        Vec::from_iter(changes.into_iter().chain(next)).join("; ")
    }
}

/// Measures how far `attempt` got through the file. A greater result means that it got further.
fn progress(attempt: &Attempt) -> (bool, bool, bool, Option<usize>) {
    let error = attempt.error();
    let reached_rows = error.is_none_or(|error| !error.precedes_rows);
    (error.is_none(), attempt.entries.is_ok(), reached_rows, error.and_then(|error| error.line))
}

/// Whether the attempt failed on a duplicate key. Misreading a file often hides its duplicates, so
/// a correct option may reveal one.
fn has_duplicate(attempt: &Attempt) -> bool {
    attempt.error().is_some_and(|error| error.remedies.iter().any(|it| it.text == KEEP_ONE))
}

/// Whether two problems differ only in where they were found.
fn is_same_kind(one: &Problem, other: &Problem) -> bool {
    let first = one.remedies.first().zip(other.remedies.first());
    first.is_some_and(|(one, other)| one.text == other.text && one.argument == other.argument)
}
