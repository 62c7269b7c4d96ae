//! Watches the arithmetic inside an expression that Rust computes, as in `((5 << 30) + 3) as u64`.
//!
//! Only a shift loses bits without an error. So each run of untyped arithmetic with one notes
//! whether it did, where it stands, since only there it has its type. That takes const evaluation
//! no steps; only if bits were lost is the run compared with its exact value.

use super::emit::code;
use crate::formula::{Untyped, UntypedLeaf, span_of};
use crate::parse::{Call, Output};
use crate::rust::{Expression, for_each_child, set_vec_elements, vec_as_array};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use static_prime_core::__private::formula::{Node, Operator};
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Expr, Macro};

impl Call {
    /// The user's expression, in which untyped arithmetic with a shift is compared with its exact
    /// value.
    pub(super) fn guarded(&self, expr: &Expression) -> TokenStream {
        if !expr.facts().has_shift {
            return expr.to_token_stream();
        }
        let may_borrow =
            self.output == Output::Operand && std::ptr::eq(expr, &raw const self.operand.expr);
        let mut guard = Guard { call: self, is_cast: expr.facts().has_cast, may_borrow, count: 0 };
        expr.rewritten(&mut |tree| guard.visit_expr_mut(tree))
    }
}

struct Guard<'a> {
    call: &'a Call,
    is_cast: bool,
    /// Whether what the call gives back may borrow an array here, which must then stay a constant.
    may_borrow: bool,
    /// How many runs have been guarded.
    count: usize,
}

impl VisitMut for Guard<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let is_shift = |node: &Node| matches!(node, Node::Open(Operator::Shl, _));
        let is_run = matches!(expr, Expr::Binary(_) | Expr::Unary(_))
            && Untyped::of(expr).is_some_and(|run| run.nodes.iter().any(is_shift));
        if is_run {
            return self.guard(expr);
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

    /// A block may hold variables, which a constant cannot name.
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

    // A length or a generic argument has its type from its place.
    fn visit_expr_repeat_mut(&mut self, repeat: &mut syn::ExprRepeat) {
        self.visit_expr_mut(&mut repeat.expr);
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}

    fn visit_path_mut(&mut self, _: &mut syn::Path) {}

    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
}

impl Guard<'_> {
    fn guard(&mut self, run: &mut Expr) {
        let (call, span, is_cast) = (self.call, span_of(run), self.is_cast);
        // Each count is computed once, and both the run and its exact value use the variable.
        let mut counts = Vec::new();
        take_counts(run, &mut counts);
        let Some(formula) = Untyped::of(run) else { unreachable!("only counts have changed") };
        let variables = (0..counts.len()).map(count_variable);
        for count in &mut counts {
            self.visit_expr_mut(count);
        }
        watch_shifts(run);

        // The lint for a literal that its type does not hold may be off.
        let is_large =
            |leaf: &_| matches!(leaf, UntypedLeaf::Literal(it) if it.number.value.bits() > 31);
        // A running program may have been built without overflow checks.
        let is_doubtful = formula.leaves.iter().any(is_large) || call.output == Output::RunTime;
        let (private, parts) = (call.private(), call.nodes_and_leaves(&formula));
        let counts = counts.iter().map(|count| call.by_value(count));
        let arguments = code!(__type, __number as #private::u128, (#parts), #is_cast);
        let require = call.invoke(span, &quote!(require_exact), arguments);
        let body = code!({
            if __lost && #private::may_be_default(__type) {
                #require;
            }
            __given
        });
        let checked = call.with_value(span, &quote!(#run), &body);
        *run = Expr::Verbatim(code!((match (#is_doubtful, #(#counts,)*) {
            (mut __lost, #(#variables,)*) => #checked
        })));
        self.count += 1;
    }
}

/// Takes the counts that have a type out of a run, and leaves variables in their places.
fn take_counts(expr: &mut Expr, counts: &mut Vec<Expr>) {
    let (left, count) = match expr {
        Expr::Binary(it) if matches!(it.op, BinOp::Shl(_) | BinOp::Shr(_)) => {
            (&mut *it.left, &mut *it.right)
        }
        Expr::MethodCall(it) => (&mut *it.receiver, &mut it.args[0]),
        _ => return for_each_child(expr, &mut |child| take_counts(child, counts)),
    };
    take_counts(left, counts);
    if Untyped::of(count).is_some() {
        take_counts(count, counts);
    } else {
        let variable = count_variable(counts.len());
        counts.push(std::mem::replace(count, syn::parse_quote!(#variable)));
    }
}

fn count_variable(index: usize) -> Ident {
    Ident::new(&format!("__count{index}"), Span::mixed_site())
}

/// Has each shift of a run set `__lost`, if it drops a bit or changes the sign.
fn watch_shifts(expr: &mut Expr) {
    for_each_child(expr, &mut watch_shifts);
    if let Expr::Binary(syn::ExprBinary { left, op: op @ BinOp::Shl(_), right, .. }) = expr {
        *expr = Expr::Verbatim(code!((match (#left, #right) {
            (__bits, __count) => {
                let __shifted = __bits #op __count;
                __lost |= __shifted >> __count != __bits;
                __shifted
            }
        })));
    }
}
