//! How a command ends.

use std::fmt::Display;

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Yes = 0,
    No = 1,
    BadInput = 2,
    GaveUp = 3,
}

/// An end with a message on stderr.
pub struct Stop {
    pub status: Status,
    pub message: String,
}

pub type Outcome<T = Status> = Result<T, Stop>;

impl Status {
    pub fn because(self, message: impl Display) -> Stop {
        Stop { status: self, message: message.to_string() }
    }
}

impl Stop {
    /// Starts the message with the input that it is about.
    pub fn about(self, input: impl Display) -> Self {
        self.status.because(format!("{input}: {}", self.message))
    }
}

pub fn bad_input(message: impl Display) -> Stop {
    Status::BadInput.because(message)
}
