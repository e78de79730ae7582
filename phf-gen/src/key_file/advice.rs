//! Tests each option that an error or a warning suggests, before the message is shown.
//!
//! The readers only propose options. This module reads the file again with each proposed option,
//! which is called a trial. The option stays in the message only if it solves the problem, and the
//! message then says how the option changes the entries.

use super::attempt::Attempt;
use super::changes;
use super::entries::KEEP_ONE;
use super::error::{Problem, WarningKind};
use super::options::KeyFile;
use super::remedy::Remedy;

/// The largest text, in bytes, for which the options that a message suggests are tested. Each test
/// parses the text again, and needs the text and two sets of entries in memory.
const MAX_TRIAL_BYTES: usize = 64 << 20;

/// Parses `text` into entries. If an error or a warning suggests an option, parses `text` again
/// with that option to check that it helps.
pub fn read(text: String, options: &KeyFile) -> Attempt {
    if text.len() > MAX_TRIAL_BYTES {
        return mark_untested(Attempt::of_text(text.into(), options), options);
    }
    let mut first = Attempt::of_text(text.as_str().into(), options);
    let trials = Trials { text: &text, options, first: &first };
    let warnings = first.warnings.iter();
    let Some(error) = first.error() else {
        first.warnings = warnings.filter_map(|warning| trials.test(warning)).collect();
        return first;
    };
    // Show at most one warning together with the error. If there is such a warning, the message
    // lists only the warning's fixes, so the error's fixes need no test.
    let misread =
        warnings.filter(|it| it.warns_of_misreading()).find_map(|misread| trials.test(misread));
    let tested = misread.is_none().then(|| trials.test(error)).flatten();
    first.warnings = Vec::from_iter(misread);
    if let Some((error, tested)) = first.error_mut().zip(tested) {
        *error = tested;
    }
    first
}

/// Adds a "not tested" note to each option that the messages of `attempt` suggest. If `attempt` has
/// an error, also drops its [`WarningKind::PossibleMisread`] warnings, because no test has shown
/// that they explain the error.
fn mark_untested(mut attempt: Attempt, options: &KeyFile) -> Attempt {
    let mark = |problem: &mut Problem| {
        for remedy in problem.remedies.iter_mut().filter(|it| it.applied_to(options).is_some()) {
            remedy.effect = "not tested, because the file is very large".to_owned();
        }
    };
    attempt.warnings.iter_mut().for_each(mark);
    if let Some(error) = attempt.error_mut() {
        mark(error);
        attempt.warnings.retain(|warning| warning.kind != WarningKind::PossibleMisread);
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
    /// the options that do not help. Returns `None` if `problem` should not be shown: it is a
    /// [`WarningKind::PossibleMisread`] warning, and none of its options changes the result.
    fn test(&self, problem: &Problem) -> Option<Problem> {
        let (mut remedies, mut should_show) =
            (Vec::new(), problem.kind != WarningKind::PossibleMisread);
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
            should_show |= match (self.first.error(), trial.error()) {
                (Some(_), _) => self.is_past_error(&trial),
                (None, Some(_)) => self.has_entry_on(problem.line),
                (None, None) => !changes.is_empty(),
            };
            if self.solves(&trial, problem) {
                let remedy = Remedy { effect: self.effect(&trial, changes), ..remedy.clone() };
                let may_be_misread =
                    trial.warnings.iter().any(|it| it.kind == WarningKind::LikelyMisread);
                has_full_solution |= trial.error().is_none() && !may_be_misread;
                remedies.push((remedy, trial.error().is_some()));
            }
        }
        // If some option solves every problem, do not suggest the options that still leave an
        // error.
        remedies.retain(|&(_, leaves_error)| !(leaves_error && has_full_solution));
        let mut tested = problem.clone();
        tested.remedies = remedies.into_iter().map(|(remedy, _)| remedy).collect();
        should_show.then_some(tested)
    }

    fn solves(&self, trial: &Attempt, problem: &Problem) -> bool {
        let has_loss = |it: &Attempt| it.warnings.iter().any(|it| it.kind == WarningKind::DataLoss);
        let remains = trial.warnings.iter().any(|warning| is_same_kind(warning, problem));
        let is_far_enough = match problem.kind {
            // For this kind of warning, accept a suggested option if reading gets at least as far
            // as before. An error may remain, because it may have another cause.
            WarningKind::LikelyMisread => progress(trial) >= progress(self.first),
            _ => {
                self.is_past_error(trial) || (self.first.error().is_none() && has_duplicate(trial))
            }
        };
        is_far_enough && !remains && (has_loss(self.first) || !has_loss(trial))
    }

    /// Whether the suggested option fixed the original error. That is so if `trial`, the result
    /// with that option, has no error or has a new error that the original read did not reach.
    fn is_past_error(&self, trial: &Attempt) -> bool {
        // An error with a different cause counts as progress even if it is on an earlier line,
        // because all keys are checked before any value.
        let is_another_entry = (self.first.invalid.as_ref().zip(trial.invalid.as_ref()))
            .is_some_and(|(before, after)| before.cause != after.cause);
        trial.error().is_none() || progress(trial) > progress(self.first) || is_another_entry
    }

    fn has_entry_on(&self, line: Option<usize>) -> bool {
        self.first.entries.as_ref().is_ok_and(|all| all.records().any(|it| Some(it.line) == line))
    }

    /// Describes the effect of a suggested option, for a message. `trial` is the result of reading
    /// with that option. The text lists the `changes` to the entries, and then the error of `trial`
    /// or else its first new warning.
    fn effect(&self, trial: &Attempt, changes: Vec<String>) -> String {
        let changes = (!changes.is_empty()).then(|| format!("this {}", changes.join(", and ")));
        let is_new = |it: &&Problem| self.first.warnings.iter().all(|old| old.cause != it.cause);
        let warning = trial.warnings.iter().filter(|it| !it.warns_of_misreading()).find(is_new);
        let next = trial.error().or(warning).map(|Problem { line, cause, .. }| match line {
            Some(line) => format!("then, on line {line}: {cause}"),
            None => format!("then: {cause}"),
        });
        Vec::from_iter(changes.into_iter().chain(next)).join("; ")
    }
}

/// Returns a score for how far `attempt` got through the file. A greater score means further. The
/// parts are: no error, entries were read, rows were reached, and the error's line.
fn progress(attempt: &Attempt) -> (bool, bool, bool, Option<usize>) {
    let error = attempt.error();
    let reached_rows = error.is_none_or(|error| !error.precedes_rows);
    (error.is_none(), attempt.entries.is_ok(), reached_rows, error.and_then(|error| error.line))
}

/// Whether `attempt` failed on a duplicate key. Such an error does not prove that a suggested
/// option is wrong, because duplicates often appear only once the file is read correctly.
fn has_duplicate(attempt: &Attempt) -> bool {
    attempt.error().is_some_and(|error| error.remedies.iter().any(|it| it.text == KEEP_ONE))
}

/// Whether two problems are of the same kind, which means that their first suggested fix is the
/// same.
fn is_same_kind(one: &Problem, other: &Problem) -> bool {
    let first = one.remedies.first().zip(other.remedies.first());
    first.is_some_and(|(one, other)| one.text == other.text && one.argument == other.argument)
}
