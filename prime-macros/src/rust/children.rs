//! One visitor for every pass that looks only at expressions. Each type that implements
//! `VisitMut` has all of syn's visiting code compiled again, which adds to a user's cold build.

use syn::Expr;
use syn::visit_mut::{self, VisitMut};

/// Calls `visit` on each expression that `expr` holds directly, in the order written.
pub fn for_each_child(expr: &mut Expr, visit: &mut dyn FnMut(&mut Expr)) {
    visit_mut::visit_expr_mut(&mut Children(visit), expr);
}

struct Children<'a>(&'a mut dyn FnMut(&mut Expr));

impl VisitMut for Children<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.0(expr);
    }
}
