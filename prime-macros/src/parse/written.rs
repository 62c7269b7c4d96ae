//! The forms in which a number can be written.

use crate::formula::{self, Scalar, span_of};
use crate::rust::{Expression, ungrouped, variable};
use crate::untyped::Typing;
use proc_macro2::Ident;
use static_prime_core::__private::written::{
    Form, IntegerType, Layout, List, ListReader, NO_ORDER, Notation, Number, narrowed, negative,
};
use syn::{Error, Expr, Result, UnOp};

const LIST_KEYWORDS: &str = "`le_limbs =`, `be_limbs =`, `le_bytes =` or `be_bytes =`";
const BARE_LIST: &str = "put `each =` before a list of primes; before the parts of one number, \
    name their order with";
const NO_FORMULA: &str = "`coefficients =` stands only in parentheses in an equation, or in \
    `generator` beside `extension`";
const BAD_SETTING: &str =
    "these parentheses hold one value, and after limbs perhaps `limb_bits =` and a literal";
const NO_LITERAL: &str = "expected a literal, since the macro must see this number: an integer, a \
    string such as \"0xff\" or \"2^255 - 19\", or `(hex = \"ff\")`";

/// The operand, or the value of an option.
#[derive(Clone)]
pub struct WrittenNumber {
    /// The expression, without the keyword.
    pub expr: Expression,
    pub syntax: Syntax,
    pub role: Role,
    /// Who computes the expression, if it is not a `literal`.
    pub typing: Typing,
    /// The value, or `None` if it needs const evaluation.
    pub literal: Option<Literal>,
    /// Whether this is an array without a keyword, which has the operand's limb width.
    pub is_like_operand: bool,
    /// The `limb_bits` in the parentheses of limbs that have a keyword.
    pub limb_bits: Option<u32>,
}

/// Where a number stands in its call.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The operand, or an element of `each`.
    Operand,
    /// The value of an option, or a value in an equation.
    Value,
}

/// What the keyword says.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Bare,
    /// A bare call of a macro that gives a string.
    Included,
    Digits(Notation),
    List(Layout),
    /// Several numbers, which `each` takes apart.
    Each,
}

#[derive(Clone)]
pub enum Literal {
    Scalar(Box<Scalar>),
    List(Elements),
}

impl From<Scalar> for Literal {
    fn from(scalar: Scalar) -> Self {
        Self::Scalar(scalar.into())
    }
}

#[derive(Clone)]
pub struct Elements {
    pub layout: Layout,
    pub values: Vec<u64>,
    /// The bits of the elements' type. `None` for limbs without a suffix that would all fit `u32`.
    pub bits: Option<u32>,
}

impl Elements {
    /// The number, if each element stands for this many bits.
    pub fn read(&self, element_bits: u32) -> std::result::Result<Number, String> {
        let count = self.values.len();
        let mut reader = ListReader::new(List { layout: self.layout, element_bits, count });
        self.values.iter().for_each(|value| reader.push(*value));
        reader.finish().map_err(|error| error.to_string())
    }
}

impl WrittenNumber {
    pub fn operand(keyword: Option<&Ident>, expr: Expression) -> Result<Self> {
        let syntax = match keyword {
            Some(keyword) if keyword == "each" => Syntax::Each,
            Some(keyword) => syntax(keyword, "the number comes first, bare or after `each =`,")?,
            None if is_array(&expr) => {
                return Err(expr.error(format!("{BARE_LIST} {LIST_KEYWORDS}")));
            }
            None => Syntax::Bare,
        };
        Self::new(expr, syntax, Role::Operand)
    }

    /// The value of an option. An array has the operand's order; any other form is named in
    /// parentheses.
    pub fn value(expr: Expression, operand: &Self) -> Result<Self> {
        if let Some(parts) = named_parts(expr.tree()) {
            return Self::in_named_form(&parts);
        }
        if !is_array(&expr) {
            let literal = formula::evaluate_signed(&expr)?.map(Literal::from);
            return Ok(Self::with_literal(expr, Syntax::Bare, literal));
        }
        let Syntax::List(_) = operand.syntax else { return Err(expr.error(NO_ORDER)) };
        Ok(Self { is_like_operand: true, ..Self::new(expr, operand.syntax, Role::Value)? })
    }

    /// A value in parentheses that name its form, such as `(hex = ..)`. Limbs may have a
    /// `limb_bits` of their own.
    fn in_named_form(NamedParts { keyword, value, settings }: &NamedParts<'_>) -> Result<Self> {
        let syntax = syntax(keyword, "a value stands in parentheses after")?;
        let mut written = Self::new(Expression::of_part(value), syntax, Role::Value)?;
        let is_limbs = matches!(syntax, Syntax::List(layout) if !layout.is_bytes());
        for setting in settings {
            let value = assignment(setting).filter(|(name, _)| *name == "limb_bits");
            let bits = value.map(|(_, value)| formula::evaluate(&Expression::of_part(value)));
            let Some(bits) =
                bits.transpose()?.flatten().filter(|_| is_limbs && written.limb_bits.is_none())
            else {
                return Err(span_of(setting).error(BAD_SETTING));
            };
            let bits = narrowed(u64::BITS, &bits.number);
            written.limb_bits = Some(bits.map_err(|error| span_of(setting).error(error))?);
        }
        Ok(written)
    }

    /// A value that must not be negative.
    pub(super) fn unsigned(expr: Expression, operand: &Self) -> Result<Self> {
        let written = Self::value(expr, operand)?;
        match written.scalar().filter(|number| number.negative) {
            Some(number) => Err(written.expr.error(negative(&number.value))),
            None => Ok(written),
        }
    }

    /// A value that the macro must be able to evaluate.
    pub(super) fn literal(expr: Expression, operand: &Self) -> Result<Self> {
        let written = Self::unsigned(expr, operand)?;
        if written.literal.is_none() {
            return Err(written.expr.error(NO_LITERAL));
        }
        Ok(written)
    }

    /// Reads a literal list as a number. One that is like the operand has these `element_bits`.
    pub(super) fn read_literal_list(&mut self, element_bits: Option<u32>) -> Result<()> {
        if let Some(Literal::List(list)) = &self.literal {
            let bits = element_bits
                .filter(|_| self.is_like_operand)
                .or(self.limb_bits)
                .or(list.bits)
                .unwrap_or(u64::BITS);
            let number = list.read(bits).map_err(|error| self.expr.error(error))?;
            self.literal = Some(Scalar::new(&number, None).into());
        }
        Ok(())
    }

    /// A value that the macro has evaluated to this `literal`, or else has left to the expansion.
    pub(super) fn with_literal(expr: Expression, syntax: Syntax, literal: Option<Literal>) -> Self {
        let typing = if literal.is_some() { Typing::Rust } else { Typing::of(&expr) };
        Self {
            expr,
            syntax,
            role: Role::Value,
            typing,
            literal,
            is_like_operand: false,
            limb_bits: None,
        }
    }

    pub fn new(expr: Expression, syntax: Syntax, role: Role) -> Result<Self> {
        let literal = match syntax {
            Syntax::Bare => bare(&expr)?,
            Syntax::Digits(notation) => digits(&expr, notation)?,
            Syntax::List(layout) => list(&expr, layout)?.map(Literal::List),
            Syntax::Included | Syntax::Each => None,
        };
        Ok(Self { role, ..Self::with_literal(expr, syntax, literal) })
    }

    /// The form of a named operand, as far as it bears on a width: strings are all alike in that.
    pub fn unknown_form(&self) -> Form {
        if matches!(self.syntax, Syntax::Digits(_) | Syntax::Included) {
            Form::Formula
        } else {
            Form::Unknown
        }
    }

    /// The radix in which errors show a named value, where its keyword tells.
    pub fn radix(&self) -> Option<u32> {
        match self.syntax {
            Syntax::Bare | Syntax::Each => Some(10),
            Syntax::Digits(Notation::Radix(radix)) => Some(radix),
            Syntax::Digits(Notation::Hex) | Syntax::List(_) => Some(16),
            Syntax::Digits(_) | Syntax::Included => None,
        }
    }

    /// The `text` of the expression, inside the parentheses that name its form, if it has those.
    pub fn with_form(&self, text: &str) -> String {
        let keyword = match self.syntax {
            Syntax::Digits(Notation::Hex) => "hex",
            Syntax::Digits(_) => "dec",
            Syntax::List(layout) if !self.is_like_operand => layout.keyword(),
            _ => return text.into(),
        };
        let setting = self.limb_bits.map(|bits| format!(", limb_bits = {bits}"));
        format!("({keyword} = {text}{})", setting.unwrap_or_default())
    }

    /// Whether the value is `-X` or `X.wrapping_neg()` for a named `X`.
    pub fn is_negated(&self) -> bool {
        self.literal.is_none()
            && match self.expr.tree() {
                Expr::Unary(unary) => matches!(unary.op, UnOp::Neg(_)),
                Expr::MethodCall(call) => call.method == "wrapping_neg",
                _ => false,
            }
    }

    /// The type that a literal's suffix gives it.
    pub fn suffix(&self) -> Option<IntegerType> {
        match &self.literal {
            Some(Literal::Scalar(scalar)) => scalar.suffix,
            _ => None,
        }
    }

    /// The number, if it is a literal that needs no more of the operand than its form shows.
    pub fn beside(&self, operand: &Number) -> Result<Option<Number>> {
        match (&self.literal, operand.form) {
            (Some(Literal::List(list)), Form::List(like)) => {
                list.read(like.element_bits).map(Some).map_err(|error| self.expr.error(error))
            }
            _ => Ok(self.scalar().cloned()),
        }
    }

    /// The number, if it is a literal other than a list.
    pub fn scalar(&self) -> Option<&Number> {
        match &self.literal {
            Some(Literal::Scalar(scalar)) => Some(&scalar.number),
            _ => None,
        }
    }
}

fn is_array(expr: &Expression) -> bool {
    expr.is_list() || expr.byte_string().is_some()
}

/// `(keyword = value, settings..)`
pub struct NamedParts<'a> {
    pub keyword: &'a Ident,
    pub value: &'a Expr,
    pub settings: Vec<&'a Expr>,
}

pub fn named_parts(expr: &Expr) -> Option<NamedParts<'_>> {
    let (first, settings) = match expr {
        Expr::Paren(parentheses) => (&*parentheses.expr, Vec::new()),
        Expr::Tuple(tuple) => (tuple.elems.first()?, tuple.elems.iter().skip(1).collect()),
        _ => return None,
    };
    let (keyword, value) = assignment(first)?;
    Some(NamedParts { keyword, value, settings })
}

/// `name = value`
pub fn assignment(expr: &Expr) -> Option<(&Ident, &Expr)> {
    let Expr::Assign(assign) = ungrouped(expr) else { return None };
    Some((variable(&assign.left)?, &assign.right))
}

/// The syntax that a keyword names. In the error, `span` leads up to the list of keywords.
fn syntax(keyword: &Ident, span: &str) -> Result<Syntax> {
    Ok(match keyword.to_string().as_str() {
        "hex" => Syntax::Digits(Notation::Hex),
        "dec" => Syntax::Digits(Notation::Radix(10)),
        "le_limbs" => Syntax::List(Layout::LeLimbs),
        "be_limbs" => Syntax::List(Layout::BeLimbs),
        "le_bytes" => Syntax::List(Layout::LeBytes),
        "be_bytes" => Syntax::List(Layout::BeBytes),
        "coefficients" => return Err(Error::new(keyword.span(), NO_FORMULA)),
        _ => {
            let message = format!(
                "`{keyword} =` is not a form of number; {span} `hex =`, `dec =`, {LIST_KEYWORDS}"
            );
            return Err(Error::new(keyword.span(), message));
        }
    })
}

fn bare(expr: &Expression) -> Result<Option<Literal>> {
    Ok(formula::evaluate(expr)?.map(Literal::from))
}

fn digits(expr: &Expression, notation: Notation) -> Result<Option<Literal>> {
    match expr.string() {
        Some(text) => {
            let number = Number::from_digits(&text, notation).map_err(|error| expr.error(error))?;
            Ok(Some(Scalar::new(&number, None).into()))
        }
        None if expr.literal().is_some() || expr.is_long_number() => {
            Err(expr.error("`hex =` and `dec =` take a string; put the digits in quotes"))
        }
        None => Ok(None),
    }
}

fn list(expr: &Expression, layout: Layout) -> Result<Option<Elements>> {
    let of_bytes = layout.is_bytes();
    if let Some(bytes) = expr.byte_string().filter(|_| of_bytes) {
        let values = bytes.into_iter().map(u64::from).collect();
        return Ok(Some(Elements { layout, values, bits: Some(u8::BITS) }));
    }
    let Some(items) = expr.list() else { return Ok(None) };
    let allowed: &[_] =
        if of_bytes { &[("u8", u8::BITS)] } else { &[("u32", u32::BITS), ("u64", u64::BITS)] };
    let mut element_bits = of_bytes.then_some(u8::BITS);
    let mut values = Vec::new();
    for item in &items {
        if item.string().is_some() {
            return Err(item.error("each element of this list must be an integer"));
        }
        let Some(Scalar { number, suffix }) = formula::evaluate(item)? else { return Ok(None) };
        if let Some(suffix) = suffix {
            let fitting = allowed.iter().find(|(name, bits)| {
                *name == suffix.name && element_bits.is_none_or(|seen| seen == *bits)
            });
            let message =
                "the elements must be all `u64` or all `u32` for limbs, and `u8` for bytes";
            element_bits = Some(fitting.ok_or_else(|| item.error(message))?.1);
        }
        values
            .push((number.value.bits(), number.value.as_le_limbs().first().copied().unwrap_or(0)));
    }
    let max_bits = element_bits.unwrap_or(u64::BITS);
    if let Some(index) = values.iter().position(|(bits, _)| *bits > max_bits) {
        return Err(items[index].error(format!("this element does not fit in `u{max_bits}`")));
    }
    let bits =
        element_bits.or(values.iter().any(|(bits, _)| *bits > u32::BITS).then_some(u64::BITS));
    Ok(Some(Elements {
        layout,
        values: values.into_iter().map(|(_, value)| value).collect(),
        bits,
    }))
}
