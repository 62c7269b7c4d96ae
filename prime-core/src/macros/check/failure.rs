use super::primality::Reason;
use crate::macros::message::{Arg, Message};
use crate::natural::number::Natural;

/// The part of a call that an error points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // Each is named after its option.
pub enum Part {
    Operand,
    Bits,
    Safe,
    TwoAdicity,
    Generator,
    Factors,
    Proven,
}

/// A number that should have been prime.
pub struct Composite {
    /// The number.
    pub number: Natural,
    /// A small factor or a witness, in words.
    pub reason: Message,
}

/// A failed check, in pieces so that the macro can add what it can afford to find out.
pub struct Failure {
    /// Where the error points.
    pub part: Part,
    /// What is wrong.
    pub headline: Message,
    /// The composite that the headline is about.
    pub composite: Option<Composite>,
    /// A likely remedy.
    pub hint: Option<Message>,
}

#[allow(clippy::unnecessary_wraps)] // Every check returns an `Option<Failure>`.
impl Failure {
    pub(super) const fn of(part: Part, template: &str, args: &[Arg<'_>]) -> Option<Self> {
        Some(Self { part, headline: Message::format(template, args), composite: None, hint: None })
    }

    pub(super) const fn composite(
        part: Part,
        headline: Message,
        number: &Natural,
        reason: Reason,
    ) -> Option<Self> {
        let composite = Some(Composite { number: number.copy(), reason: reason.message() });
        Some(Self { part, headline, composite, hint: None })
    }

    /// Ends const evaluation if this failure belongs to `part`. An expansion asks once for each
    /// option, from that option's span.
    #[track_caller]
    pub const fn raise_if(&self, part: Part) {
        if self.part as u8 == part as u8 {
            self.raise();
        }
    }

    /// Ends const evaluation.
    #[track_caller]
    pub const fn raise(&self) -> ! {
        let (colon, reason) = match &self.composite {
            Some(composite) => (": ", composite.reason.as_str()),
            None => ("", ""),
        };
        let (semicolon, hint) = match &self.hint {
            Some(hint) => ("; ", hint.as_str()),
            None => ("", ""),
        };
        let headline = self.headline.as_str();
        let args = [
            Arg::Text(headline),
            Arg::Text(colon),
            Arg::Text(reason),
            Arg::Text(semicolon),
            Arg::Text(hint),
        ];
        Message::format("{}{}{}{}{}", &args).raise()
    }
}
