//! Runs the real binary.
#![allow(dead_code)] // Each test program uses its own part.

use std::io::Write;
use std::process::{Child, Command, Stdio};

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_static-prime"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

pub fn finish(mut child: Child, input: impl Into<Vec<u8>>) -> Run {
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.into());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), stdout, stderr }
}

pub fn run(arguments: &[&str]) -> Run {
    finish(start(arguments), "")
}

impl Run {
    /// Asserts the status and the whole of stdout, and that nothing else was said.
    #[track_caller]
    pub fn prints(&self, status: i32, stdout: &str) {
        assert_eq!((self.status, self.stdout.trim_end(), &*self.stderr), (status, stdout, ""));
    }

    /// Asserts the status and a part of stderr, and that there was no result.
    #[track_caller]
    pub fn fails(&self, status: i32, words: &str) {
        assert!(
            self.status == status && self.stdout.is_empty() && self.stderr.contains(words),
            "{self:?}"
        );
    }
}
