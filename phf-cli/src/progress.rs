//! Shows the progress of a long job on a terminal.

use std::io::{IsTerminal, Write, stderr};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// The time between updates of the progress line. A job that ends sooner shows no progress line.
const TICK: Duration = Duration::from_millis(300);

/// Shows the name of a step and the elapsed time. Dropping this value erases the line.
pub struct Progress(Option<(Sender<()>, JoinHandle<()>)>);

impl Progress {
    pub fn start(step: &'static str) -> Self {
        if !stderr().is_terminal() {
            return Self(None);
        }
        let (stop, stopped) = mpsc::channel();
        let started = Instant::now();
        let show = move || {
            let mut width = 0;
            while stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                let line = format!("phf: {step}, {:.1} s", started.elapsed().as_secs_f64());
                width = line.len();
                let _ = write!(stderr(), "\r{line}");
            }
            if width > 0 {
                let _ = write!(stderr(), "\r{:width$}\r", "");
            }
        };
        Self(thread::Builder::new().spawn(show).ok().map(|thread| (stop, thread)))
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            let _ = thread.join();
        }
    }
}
