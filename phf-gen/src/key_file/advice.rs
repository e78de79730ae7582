//! Tests each option that an error or a warning suggests, before the message is shown.
//!
//! The readers only propose options. This module reads the file again with each proposed option,
//! which is called a trial. The option stays in the message only if it solves the problem, and the
//! message then says how the option changes the entries.

use super::attempt::Attempt;
use super::changes;
use super::entries::Entries;
use super::error::ProblemKind::*;
use super::error::{Problem, Remedy, Result};
use super::options::KeyFile;

/// The largest text, in bytes, for which the options that a message suggests are tested. Each test
/// parses the text again, and needs the text and two sets of entries in memory.
const MAX_TRIAL_BYTES: usize = 64 << 20;

/// Parses `text` into entries and warnings. If an error or a warning suggests an option, parses
/// `text` again with that option to check that it helps.
pub fn read(text: String, options: &KeyFile) -> Result<(Entries, Vec<Problem>)> {
    let (first, text) = match text.len() {
        ..=MAX_TRIAL_BYTES => (Attempt::new(text.as_str().into(), options), Some(text.as_str())),
        _ => (Attempt::new(text.into(), options), None),
    };
    let trials = Trials { text, options, first: &first };
    let Some(error) = first.error() else {
        let mut warnings = Vec::from_iter(first.warnings.iter().filter_map(|it| trials.test(it)));
        // Two checks may find the same comment.
        let mut causes = std::collections::HashSet::new();
        warnings.retain(|warning| causes.insert(warning.cause.clone()));
        return Ok((first.entries?, warnings));
    };
    // Show at most one warning together with the error. If there is such a warning, the message
    // lists only the warning's fixes, so the error's fixes need no test.
    let mut misreads = first.warnings.iter().filter(|it| it.warns_of_misreading());
    Err(match misreads.find_map(|misread| trials.test(misread)) {
        Some(misread) => error.clone().with_possible_cause(misread),
        None => trials.test(error).unwrap_or_else(|| error.clone()),
    })
}

struct Trials<'a> {
    /// The text of the file, unless it is too large for trials.
    text: Option<&'a str>,
    options: &'a KeyFile,
    /// The result of reading the file with the user's own options.
    first: &'a Attempt,
}

impl Trials<'_> {
    /// Reads the file again with each option that `problem` suggests, and returns `problem` without
    /// the options that do not help. Returns `None` if `problem` should not be shown: it is a
    /// [`PossibleMisread`] warning, and none of its options changes the result.
    fn test(&self, problem: &Problem) -> Option<Problem> {
        let (mut remedies, mut should_show) = (Vec::new(), problem.kind != PossibleMisread);
        let mut has_full_solution = false;
        for remedy in &problem.remedies {
            let Some(options) = remedy.applied_to(self.options) else {
                remedies.push((remedy.clone(), false));
                continue;
            };
            let Some(text) = self.text else {
                // Without a test, nothing shows that a warning explains an error.
                should_show |= self.first.error().is_none();
                let effect = "not tested, because the file is very large".to_owned();
                remedies.push((Remedy { effect, ..remedy.clone() }, false));
                continue;
            };
            let trial = Attempt::new(text.into(), &KeyFile { is_trial: true, ..options });
            let changes = match (&self.first.entries, &trial.entries) {
                (Ok(before), Ok(after)) => changes::describe(before, after),
                _ => (String::new(), false),
            };
            should_show |= match (self.first.error(), trial.error()) {
                (Some(_), _) => self.is_past_error(&trial),
                (None, Some(_)) => self.has_entry_on(problem.line),
                (None, None) => !changes.0.is_empty(),
            };
            if self.solves(&trial, problem) {
                let remedy = Remedy { effect: self.effect(&trial, changes), ..remedy.clone() };
                has_full_solution |= trial.error().is_none() && !trial.warns(LikelyMisread);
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
        // A warning remains if the trial has a warning with the same first fix.
        let fix = |it: &Problem| it.remedies.first().map(|first| first.parts.clone());
        let remains = trial.warnings.iter().any(|warning| fix(warning) == fix(problem));
        let is_far_enough = match (problem.kind, self.first.error()) {
            // For this kind of warning, accept a suggested option if reading gets at least as far
            // as before. An error may remain, because it may have another cause.
            (LikelyMisread, _) => {
                progress(trial) == progress(self.first) || self.is_past_error(trial)
            }
            // Finding the columns may take several options, so only reject one that contradicts the
            // other options. Such an error has no line.
            (ColumnsNotFound, _) => trial.error().is_none_or(|error| error.line.is_some()),
            // A duplicate key does not prove that a suggested option is wrong, because duplicates
            // often appear only once the file is read correctly.
            (_, None) => trial.error().is_none_or(|error| error.kind == DuplicateKey),
            (_, Some(_)) => self.is_past_error(trial),
        };
        is_far_enough && !remains && (self.first.warns(DataLoss) || !trial.warns(DataLoss))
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
    /// with that option. The text lists the `changes` to the entries, and then the error of
    /// `trial`. If there is no error and the changes leave something unsaid, it adds a new warning.
    fn effect(&self, trial: &Attempt, (changes, names_all): (String, bool)) -> String {
        let changes = (!changes.is_empty()).then(|| format!("this {changes}"));
        let is_new = |it: &&Problem| self.first.warnings.iter().all(|old| old.cause != it.cause);
        let warning = trial.warnings.iter().filter(|it| !it.warns_of_misreading()).find(is_new);
        let warning = warning.filter(|_| changes.is_none() || !names_all);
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
    let reached_rows = error.is_none_or(|error| error.kind != ColumnsNotFound);
    (error.is_none(), attempt.entries.is_ok(), reached_rows, error.and_then(|error| error.line))
}
