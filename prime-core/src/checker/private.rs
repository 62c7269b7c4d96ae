//! What the other packages of static-prime use beyond the public API, by job.

/// Reads at most one byte more than `$limit` of a `Read`, which shows that it is over the limit. A
/// macro, because this crate has no `std`, and a feature for it could reach a user's firmware.
#[doc(hidden)]
#[macro_export]
macro_rules! __read_limited {
    ($source:expr, $limit:expr) => {{
        let (mut source, mut bytes) = (std::io::Read::take($source, $limit as u64 + 1), Vec::new());
        std::io::Read::read_to_end(&mut source, &mut bytes).map(|_| bytes)
    }};
}

/// Arithmetic on a `Natural`, and the searches for factors and primes.
pub mod numbers {
    pub use crate::budget::Budget;
    pub use crate::checker::peel::Peeler;
    pub use crate::decide::needs_certificate;
    pub use crate::factor::word::least_factor;
    pub use crate::natural::ops;
    pub use crate::search::candidates::Candidates;
    pub use crate::search::segments::Direction;
    pub use crate::sieve::sparse::PrimeKind;

    /// [`Natural::is_prime`](crate::Natural::is_prime), which the macros then need not compile.
    #[must_use]
    #[cfg_attr(feature = "expansion", inline)]
    pub fn is_prime(n: &crate::Natural) -> bool {
        n.is_prime()
    }
}

/// Numbers as the user wrote them, and the messages about them.
pub mod written {
    pub use crate::__read_limited as read_limited;
    pub use crate::checker::written::integer_type::{IntegerType, negative};
    pub use crate::checker::written::list_reader::{ListReader, NO_ORDER, narrowed};
    pub use crate::checker::written::message::{Arg, Message};
    pub use crate::checker::written::number::{MAX_CONST_LEN, Number};
    pub use crate::checker::written::origin::Origin;
    pub use crate::checker::written::spelling::{Form, Layout, List};
    pub use crate::natural::parse::{Notation, is_blank, parse_utf8};
}

/// Formulas, and their exact values.
pub mod formula {
    pub use crate::checker::extension::tower::MAX_DEGREE;
    pub use crate::checker::formula::digits::is_scientific;
    pub use crate::checker::formula::evaluate::{Domain, exact};
    pub use crate::checker::formula::from_text::evaluate_text;
    pub use crate::checker::formula::leaf::{Content, Leaf, Packed};
    pub use crate::checker::formula::node::{Fault, MAX_DEPTH, MAX_SYMBOLS, Node, split_side};
    pub use crate::checker::formula::signed::Operator;
}

/// The claims of a call, and their checks.
pub mod check {
    pub use crate::checker::claims::equation::iteration::Iteration;
    pub use crate::checker::claims::equation::sides::{Equation, EquationSyntax, Relation};
    pub use crate::checker::claims::evaluator::{Evaluator, search_group_order};
    pub use crate::checker::claims::factor_list::{FactorList, MAX_FACTORS};
    pub use crate::checker::claims::failure::Failure;
    pub use crate::checker::claims::options::proof::unproven;
    pub use crate::checker::claims::setup::FieldConstants;
    pub use crate::checker::claims::subgroup::check_subgroup;
    pub use crate::checker::claims::table::{Key, OPTIONS, Value, ValueKind};
}

/// All that an expansion names, so that it needs nothing in scope.
#[cfg(feature = "expansion")]
pub mod expansion {
    pub use super::check::{EquationSyntax, Evaluator, FactorList, Key, Relation, Value};
    pub use super::formula::{Content, Leaf, Node, Operator};
    pub use super::written::{Form, Layout, List, Notation, Number, Origin};
    pub use crate::Natural;
    pub use crate::checker::expansion::{
        coefficients::*, each::*, fit::*, integer::*, iteration::*, list::*, text::*, untyped::*,
        value::*, verdict::*,
    };
    pub use crate::checker::run_time::{
        borrowed::*,
        checker::{Checker, Held},
        input::*,
        sink::Sink,
        types::*,
    };
    pub use core::include_bytes;
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{i32, i128, str, u8, u64, u128, usize};
}

/// The limits of proofs, and the reading of their files.
#[cfg(feature = "proof")]
pub mod proof {
    pub use crate::proof::certificate::proved_number;
    pub use crate::proof::read::decode::{decode_text, is_utf16};
    pub use crate::proof::read::decoration::undecorated;
    pub use crate::proof::{bridge::MAX_BITS as MAX_CERTIFIED_BITS, prover::MAX_PROVER_BITS};
}
