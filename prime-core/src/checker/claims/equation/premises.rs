//! Names the constants that a suggested value depends on, since it is no better than they are.

use super::sides::Equation;
use crate::checker::claims::context::Context;
use crate::checker::claims::entries::Entries;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::representation::Representation;
use crate::checker::formula::leaf::Content;
use crate::checker::formula::node::Node;
use crate::checker::written::message::Arg::Text;
use crate::checker::written::message::{Message, is_same_text};

/// The most constants that one line names.
const MAX_NAMED: usize = 4;

/// A list of constants, as text.
struct Premises<'a> {
    text: Message,
    names: [&'a str; MAX_NAMED],
    count: usize,
    /// Whether `montgomery` would apply to one of the constants.
    has_montgomery_value: bool,
}

impl<'a> Premises<'a> {
    #[inline]
    const fn new() -> Self {
        Self {
            text: Message::new(""),
            names: [""; MAX_NAMED],
            count: 0,
            has_montgomery_value: false,
        }
    }

    /// Adds the constants that one side of an equation names.
    #[inline]
    const fn add_side(&mut self, equation: &Equation<'a>, side: usize) {
        let mut leaf = 0;
        while leaf < equation.names.len() && self.count <= MAX_NAMED {
            let name = equation.names[leaf];
            if !name.is_empty() && equation.side_names(side, leaf) {
                self.has_montgomery_value |= equation.leaves[leaf].is_montgomery;
                self.add(name);
            }
            leaf += 1;
        }
    }

    #[inline]
    const fn add(&mut self, name: &'a str) {
        let mut index = 0;
        while index < self.count {
            if is_same_text(self.names[index], name) {
                return;
            }
            index += 1;
        }
        if self.count == MAX_NAMED {
            self.text.append(" and more", &[]);
        } else {
            self.text.append(if self.count == 0 { "`{}`" } else { ", `{}`" }, &[Text(name)]);
            self.names[self.count] = name;
        }
        self.count += 1;
    }

    /// Adds a line to the error, unless the list is empty: `subject` depends on the constants,
    /// which stand `somewhere`.
    #[inline]
    const fn report(
        &self,
        failure: &mut Failure,
        (subject, somewhere): (&str, &str),
        is_montgomery: bool,
    ) {
        if self.count > 0 {
            failure.text.append(
                "\n{} depends on {}{}",
                &[Text(subject), Text(self.text.as_str()), Text(somewhere)],
            );
            if self.has_montgomery_value && is_montgomery {
                failure.text.append(", taken to be in Montgomery form outside an exponent", &[]);
            }
        }
    }
}

/// Names the constants on the right of an equation, and those of the entries of `extension` that
/// the right side computes with.
#[inline]
pub(super) const fn name_premises(
    context: &Context<'_>,
    failure: &mut Failure,
    equation: &Equation<'_>,
    (representation, entries): (Representation<'_>, Entries<'_>),
) {
    let mut own = Premises::new();
    own.add_side(equation, 1);
    own.report(failure, ("that value", ""), representation.montgomery);
    let lead = if own.count > 0 { "it also" } else { "that value" };
    name_extension_premises(
        failure,
        lead,
        (representation, entries.lowest(used_height(context, equation))),
    );
}

/// Says that the `subject` depends on the constants of these entries, if they have any.
#[inline]
pub(crate) const fn name_extension_premises(
    failure: &mut Failure,
    subject: &str,
    (representation, entries): (Representation<'_>, Entries<'_>),
) {
    let (mut premises, mut rest) = (Premises::new(), entries.0.as_slice());
    while let [Some((_, right_side)), later @ ..] = rest {
        premises.add_side(right_side, 0);
        rest = later;
    }
    premises.report(failure, (subject, " in `extension`"), representation.montgomery);
}

/// The height of the least field that holds all the elements on the right of an equation.
#[inline]
const fn used_height(context: &Context<'_>, equation: &Equation<'_>) -> usize {
    let (mut nodes, mut highest) = (equation.sides[1], 0);
    while let [node, rest @ ..] = nodes {
        let height = match *node {
            Node::Name(entry) => entry as usize + 1,
            Node::Element(count) => context.tower.height_for(count as usize),
            Node::NamedElement(leaf) => match equation.leaves[leaf as usize].content {
                Content::List { count, .. } => context.tower.height_for(count),
                _ => context.tower.height,
            },
            Node::MappedElement(_) => context.tower.height,
            _ => 0,
        };
        (nodes, highest) = (rest, if height > highest { height } else { highest });
    }
    highest
}
