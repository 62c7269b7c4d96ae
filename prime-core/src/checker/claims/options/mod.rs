//! The checks, by family. Each may assume the claims that stand above it in the table.

mod binomial;
mod candidate;
pub(super) mod element;
pub(super) mod equals;
pub(super) mod extension;
pub(crate) mod group;
pub(super) mod layout;
pub(super) mod montgomery;
pub(super) mod prime;
pub(crate) mod proof;
pub(super) mod roots;
pub(super) mod size;
#[cfg(test)]
mod tests;
