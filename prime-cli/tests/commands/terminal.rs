//! On a real pseudo-terminal.

use crate::support::{random_prime, rng};
use pty_process::blocking::{Command, Pty, open};
use signal_hook::consts::SIGINT;
use std::io::{Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ExitStatus};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";

/// How long to wait for output, so that a failure is no hang.
const PATIENCE: Duration = Duration::from_secs(60);

struct Terminal {
    pty: Arc<Pty>,
    child: Child,
    output: Receiver<String>,
    unread: String,
}

impl Terminal {
    fn run(arguments: &[&str]) -> Self {
        // Tests that run as a background job inherit an ignored Ctrl-C, and would hand that on.
        // A handler, unlike that, ends at the start of the command.
        signal_hook::flag::register_conditional_default(SIGINT, Arc::new(true.into())).unwrap();
        let (pty, pts) = open().unwrap();
        pty.resize(pty_process::Size::new(24, 200)).unwrap();
        let command =
            Command::new(env!("CARGO_BIN_EXE_static-prime")).args(arguments).env("TERM", "xterm");
        let child = command.spawn(pts).unwrap();
        let pty = Arc::new(pty);
        let (sender, output) = channel();
        let (screen, mut bytes) = (pty.clone(), [0; 4096]);
        std::thread::spawn(move || {
            while let Ok(len @ 1..) = (&*screen).read(&mut bytes) {
                let _ = sender.send(String::from_utf8_lossy(&bytes[..len]).into_owned());
            }
        });
        Self { pty, child, output, unread: String::new() }
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        while !self.unread.contains(text) {
            let more = self.output.recv_timeout(PATIENCE);
            self.unread += &more.unwrap_or_else(|_| panic!("no {text:?} in {:?}", self.unread));
        }
        self.unread = self.unread.split_once(text).unwrap().1.into();
        self
    }

    fn ends(&mut self) -> ExitStatus {
        while self.output.recv_timeout(PATIENCE).is_ok() {}
        let _ = self.child.kill();
        self.child.wait().unwrap()
    }
}

#[test]
fn each_line_is_answered_and_one_ctrl_d_ends_the_input() {
    let mut check = Terminal::run(&["check"]);
    check
        .press("7\n")
        .shows("7 is prime")
        .press("x\n")
        .shows("line 2")
        .press("9 11\n")
        .shows("11 is prime");
    assert_eq!(check.press(CTRL_D).ends().code(), Some(2));
    let mut factor = Terminal::run(&["factor"]);
    assert_eq!(factor.press("12\n").shows("12: 2^2 * 3").press(CTRL_D).ends().code(), Some(0));
    let mut verify = Terminal::run(&["verify", "-"]);
    assert_eq!(verify.press("13\n").press(CTRL_D).shows("13 is prime").ends().code(), Some(0));
    assert_eq!(
        Terminal::run(&["check"]).press(CTRL_D).shows("no number was given").ends().code(),
        Some(2)
    );
}

#[test]
fn a_spinner_is_drawn_for_a_slow_search_and_not_for_each_result() {
    let mut quick = Terminal::run(&["find", "--bits=32", "--count=3000"]);
    while let Ok(more) = quick.output.recv_timeout(PATIENCE) {
        quick.unread += &more;
    }
    assert!(quick.ends().success() && quick.unread.matches("searching").count() < 1000);
    let mut slow = Terminal::run(&["find", "--bits=4096", "--safe"]);
    assert_eq!(slow.shows("searching").press(CTRL_C).ends().signal(), Some(2));
}

#[test]
fn ctrl_c_prints_what_was_found() {
    let rng = &mut rng(33);
    let hard = random_prime(200, rng) * random_prime(200, rng);
    let (n, found) = (format!("12 * {hard}"), format!("2^2 * 3 * {hard} (not factored)"));
    for arguments in [&["factor", &n][..], &["factor", &n, &n]] {
        let mut factor = Terminal::run(arguments);
        factor.shows("bits left to factor").press(CTRL_C).shows(&found).shows("interrupted");
        assert_eq!(factor.ends().code(), Some(3));
    }
    // Between searches it is the usual end.
    let mut waiting = Terminal::run(&["factor"]);
    waiting.press("2^64 + 1\n").shows("274177 * ").press(CTRL_C);
    assert_eq!(waiting.ends().signal(), Some(2));
}
