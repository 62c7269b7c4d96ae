//! Watches the arithmetic inside an expression that Rust computes, as in `((5 << 30) + 3) as u64`.
//!
//! Only a shift loses bits without an error. So each piece of arithmetic without a type that has a
//! shift is rewritten where it stands, since only there it has its final type, to note whether it
//! lost any. That takes const evaluation no steps. Only if it did is it compared with its exact
//! value.

use super::Integers;
use super::arithmetic::{Arithmetic, ArithmeticLeaf};
use crate::emit::{bind_integer, local};
use crate::formula::span_of;
use crate::rust::{Expression, for_each_child, set_vec_elements, vec_as_array};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use static_prime_core::__private::formula::{Node, Operator};
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Expr, Macro};

impl Integers {
    /// Generates the user's expression, with each such piece of arithmetic watched.
    pub fn guarded(&self, expr: &Expression) -> TokenStream {
        self.guard(expr, false)
    }

    /// Generates the same for the operand that `prime!` returns. That may borrow an array in the
    /// expression, so such an array must stay a constant.
    pub fn guarded_returned(&self, expr: &Expression) -> TokenStream {
        self.guard(expr, true)
    }

    fn guard(&self, expr: &Expression, may_borrow: bool) -> TokenStream {
        if !expr.facts().has_shift {
            return expr.to_token_stream();
        }
        let mut guard =
            Guard { integers: self, is_cast: expr.facts().has_cast, may_borrow, count: 0 };
        expr.rewritten(&mut |tree| guard.visit_expr_mut(tree))
    }
}

struct Guard<'a> {
    integers: &'a Integers,
    /// Whether the expression has a cast, which would extend a sign.
    is_cast: bool,
    /// Whether the value of the call may borrow an array that stands here.
    may_borrow: bool,
    /// How many pieces of arithmetic have been rewritten.
    count: usize,
}

impl VisitMut for Guard<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let is_shift = |node: &Node| matches!(node, Node::Open(Operator::Shl, _));
        if matches!(expr, Expr::Binary(_) | Expr::Unary(_))
            && Arithmetic::of(expr).is_some_and(|it| it.nodes.iter().any(is_shift))
        {
            return self.watch(expr);
        }
        let count_before = self.count;
        visit_mut::visit_expr_mut(self, expr);
        if matches!(expr, Expr::Array(_) | Expr::Repeat(_))
            && self.may_borrow
            && self.count > count_before
        {
            *expr = Expr::Verbatim(quote!((const { #expr })));
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let (Some(mut array), count_before) = (vec_as_array(call), self.count) else { return };
        self.visit_expr_mut(&mut array);
        if self.count > count_before {
            set_vec_elements(call, &array);
        }
    }

    // A block or an arm may hold variables, which a constant cannot name.
    fn visit_block_mut(&mut self, block: &mut Block) {
        let outside = std::mem::replace(&mut self.may_borrow, false);
        visit_mut::visit_block_mut(self, block);
        self.may_borrow = outside;
    }

    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        let outside = std::mem::replace(&mut self.may_borrow, false);
        visit_mut::visit_arm_mut(self, arm);
        self.may_borrow = outside;
    }

    // The length of an array and a generic argument always have a type, so they are passed over.
    fn visit_expr_repeat_mut(&mut self, repeat: &mut syn::ExprRepeat) {
        self.visit_expr_mut(&mut repeat.expr);
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}

    fn visit_path_mut(&mut self, _: &mut syn::Path) {}

    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
}

impl Guard<'_> {
    /// Rewrites one piece of arithmetic. `(5 << K) + 3` becomes:
    ///
    /// ```text
    /// match (false, K,) {
    ///     (mut __lost, __count0,) => match integer(watched(5 << __count0) + 3) {
    ///         (__given, ..) => { if __lost && may_be_default(..) { require_exact(..); } __given }
    ///     }
    /// }
    /// ```
    fn watch(&mut self, expr: &mut Expr) {
        let (integers, span, is_cast) = (self.integers, span_of(expr), self.is_cast);
        let (private, lost) = (&integers.private, local("lost"));
        // Each count is computed once, and both Rust's value and the exact one use the variable.
        let mut counts = Vec::new();
        take_counts(expr, &mut counts);
        let arithmetic = Arithmetic::of(expr).expect("only counts have changed");
        for (_, count) in &mut counts {
            self.visit_expr_mut(count);
        }
        watch_shifts(expr, &lost);

        // A literal may not fit `i32` while the lint for that is off, and a running program may
        // have been built without overflow checks. Then the values are always compared.
        let is_large =
            |leaf: &_| matches!(leaf, ArithmeticLeaf::Literal(it) if it.number.value.bits() > 31);
        let is_doubtful = arithmetic.leaves.iter().any(is_large) || integers.is_run_time();
        let formula = integers.nodes_and_leaves(&arithmetic);
        let checked = bind_integer(private, span, &quote!(#expr), &|integer| {
            let (original, ty, arguments) = (&integer.original, &integer.ty, integer.arguments());
            let require =
                private.call(span, "require_exact", &quote!(#arguments, (#formula), #is_cast));
            quote!({
                if #lost && #private::may_be_default(#ty) {
                    #require;
                }
                #original
            })
        });
        let variables = counts.iter().map(|(variable, _)| variable);
        let values = counts.iter().map(|(_, count)| integers.by_value(count));
        *expr = Expr::Verbatim(quote!((match (#is_doubtful, #(#values,)*) {
            (mut #lost, #(#variables,)*) => #checked
        })));
        self.count += 1;
    }
}

/// Replaces each count that has a type by a variable, and adds the two to `counts`.
fn take_counts(expr: &mut Expr, counts: &mut Vec<(Ident, Expr)>) {
    let (left, count) = match expr {
        Expr::Binary(it) if matches!(it.op, BinOp::Shl(_) | BinOp::Shr(_)) => {
            (&mut *it.left, &mut *it.right)
        }
        Expr::MethodCall(it) => (&mut *it.receiver, &mut it.args[0]),
        _ => return for_each_child(expr, &mut |child| take_counts(child, counts)),
    };
    take_counts(left, counts);
    if Arithmetic::of(count).is_some() {
        take_counts(count, counts);
    } else {
        let variable = local(&format!("count{}", counts.len()));
        let count = std::mem::replace(count, syn::parse_quote!(#variable));
        counts.push((variable, count));
    }
}

/// Has each `<<` set the variable `lost` if it drops a bit or changes the sign.
fn watch_shifts(expr: &mut Expr, lost: &Ident) {
    for_each_child(expr, &mut |child| watch_shifts(child, lost));
    if let Expr::Binary(syn::ExprBinary { left, op: op @ BinOp::Shl(_), right, .. }) = expr {
        let (bits, count, shifted) = (local("bits"), local("count"), local("shifted"));
        *expr = Expr::Verbatim(quote!((match (#left, #right) {
            (#bits, #count) => {
                let #shifted = #bits #op #count;
                #lost |= #shifted >> #count != #bits;
                #shifted
            }
        })));
    }
}
