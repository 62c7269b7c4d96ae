//! The subcommands. Each file has the syntax of one beside its action.

mod check;
mod factor;
mod field;
mod find;
mod prove;
mod verify;

use crate::outcome::Outcome;

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Check),
    Factor(factor::Factor),
    Prove(prove::Prove),
    Verify(verify::Verify),
    Field(field::FieldCommand),
    Find(find::Find),
}

impl Command {
    pub fn run(self) -> Outcome {
        match self {
            Self::Check(command) => command.run(),
            Self::Factor(command) => command.run(),
            Self::Prove(command) => command.run(),
            Self::Verify(command) => command.run(),
            Self::Field(command) => command.run(),
            Self::Find(command) => command.run(),
        }
    }
}
