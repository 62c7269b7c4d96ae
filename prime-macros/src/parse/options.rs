//! Parses the options after the operand. `OPTIONS` in the core says which there are, and what each
//! reads. An option with a check makes a *claim*. One without, such as `montgomery`, is a *setting*
//! that other checks read.

use super::equation::{self, EntryShape, ParsedEquation};
use super::extension::{self, ExtensionEntry};
use super::read::{self, ReadSetting};
use super::scope::Scope;
use super::written::{Literal, Syntax, WrittenNumber};
use crate::formula::evaluate;
use crate::rust::{Argument, Expression, SpanRange};
use static_prime_core::__private::check::{Key, OPTIONS, ValueKind};
use static_prime_core::__private::formula::Domain;
use static_prime_core::__private::written::narrowed;
use syn::Result;

/// The most claims of a call. Each nests a constant in another, and the compiler allows 128 levels.
const MAX_CLAIMS: usize = 100;

const TOO_MANY_CLAIMS: &str =
    "a call has at most 100 options and equations; use a loop, or a second call";
const NO_MESSAGE: &str = "expected an option; unlike `assert!`, this takes no message, since it \
    writes its own: remove the string, or make it a comment";
const ONE_NUMBER: &str = "expected an option; to check several numbers, write `each = [..]`, and \
    to group the digits of one, write `_`";
const SEVERAL: &str = "to check several numbers, write `each = [..]`";
const UNUSED_READER: &str = "`read` has nothing to read; it is a setting for the named values of \
    `extension`, `non_residue`, `generator`, `root_of_unity` or `in_field`, outside exponents, \
    `plain(..)` and forms such as `(le_bytes = ..)`";

/// What stands after an option's name.
#[derive(Clone)]
pub enum OptionValue {
    /// Nothing, as after `safe`.
    Flag,
    Number(WrittenNumber),
    /// A written list after `factors`.
    Factors(Vec<WrittenNumber>),
    /// An array or slice after `factors` that Rust computes.
    NamedFactors(Expression),
    Path(String),
    ReadSetting(ReadSetting),
    /// An equation of a list, an entry of `extension`, the generator beside that, or an element
    /// that `read` has read.
    Equation(Box<ParsedEquation>),
}

impl OptionValue {
    /// Every expression in the value that Rust computes or the macro has evaluated.
    pub fn expressions(&self) -> Vec<&Expression> {
        match self {
            Self::Number(written) => vec![&written.expr],
            Self::Factors(items) => items.iter().map(|item| &item.expr).collect(),
            Self::NamedFactors(expr) | Self::ReadSetting(ReadSetting { body: expr, .. }) => {
                vec![expr]
            }
            Self::Equation(equation) => equation.expressions(),
            Self::Flag | Self::Path(_) => Vec::new(),
        }
    }

    /// Calls `visit` on every number in the value, up to the first error.
    fn for_each_number(
        &mut self,
        visit: &mut dyn FnMut(&mut WrittenNumber) -> Result<()>,
    ) -> Result<()> {
        match self {
            Self::Number(written) => visit(written)?,
            Self::Factors(items) => {
                for item in items {
                    visit(item)?;
                }
            }
            Self::Equation(equation) => {
                if let Some(within) = &mut equation.within {
                    within.bounds.for_each_number(visit)?;
                }
                equation.pair.for_each_number(visit)?;
            }
            Self::Flag | Self::NamedFactors(_) | Self::Path(_) | Self::ReadSetting(_) => {}
        }
        Ok(())
    }
}

/// One option, or one equation of a list.
#[derive(Clone)]
pub struct CallOption {
    pub key: Key,
    /// The whole option, for errors to point at.
    pub span: SpanRange,
    pub value: OptionValue,
    /// Whether the value is the generator in a derive's attribute, to which `montgomery` does not
    /// apply.
    pub is_derived: bool,
    /// How many options and equations are written before this one.
    pub position: usize,
}

/// The options of a call, in the order of their checks, and with the claims that the others imply.
#[derive(Clone)]
pub struct Options(Vec<CallOption>);

impl Options {
    pub fn new(operand: &WrittenNumber, arguments: &[Argument], is_run_time: bool) -> Result<Self> {
        let (entries, mut options) = (extension::entries(arguments)?, Self(Vec::new()));
        let names: Vec<_> = entries.iter().map(|entry| entry.name.clone()).collect();
        let scope = Scope::new(operand, &names, is_run_time);
        let reader = ReadSetting::find(arguments)?;
        reader.iter().try_for_each(|reader| reader.check(scope))?;
        let scope = Scope { reader: reader.as_ref(), ..scope };
        for argument in arguments {
            let claims = CallOption::of_argument(argument, &entries, scope)?;
            if options.get(claims[0].key).is_some() {
                return Err(argument.span.error("this option is given twice"));
            }
            for option in claims {
                options.insert(CallOption { position: options.0.len(), ..option });
            }
            if let Some(option) = options.0.get(MAX_CLAIMS).filter(|_| !scope.is_run_time) {
                return Err(option.span.error(TOO_MANY_CLAIMS));
            }
        }
        let element_bits = options.limb_bits(operand)?;
        let has_limb_bits = options.get(Key::LimbBits).is_some();
        for option in &mut options.0 {
            option.value.for_each_number(&mut |written| {
                let is_typed =
                    matches!(&written.literal, Some(Literal::List(list)) if list.bits.is_some());
                let has_own_width = option.key == Key::Equals && is_typed && !has_limb_bits;
                // An array without a keyword has the operand's limb width, which may be known only
                // in const evaluation.
                if has_own_width || !written.is_like_operand || element_bits.is_some() {
                    written.read_literal_list(element_bits)?;
                }
                Ok(())
            })?;
        }
        let implied = |key, span| CallOption::new(key, span, OptionValue::Flag);
        // Beside a named operand it is the number of `equals` that the macro tests.
        let is_tested = operand.literal.is_none() && !scope.is_run_time;
        let equals = options.get(Key::Equals).filter(|_| is_tested);
        options.insert(implied(Key::Prime, equals.map_or(operand.expr.span(), |it| it.span)));
        if let (Some(certificate), None) = (options.get(Key::Certificate), options.get(Key::Proven))
        {
            options.insert(implied(Key::Proven, certificate.span));
        }
        options.refuse_unused_settings()?;
        options.refuse_unused_reader()?;
        Ok(options)
    }

    fn refuse_unused_settings(&self) -> Result<()> {
        let has_montgomery = self.get(Key::Montgomery).is_some();
        let is_setting = |option: &&CallOption| {
            option.key.spec().inputs.is_none() && !matches!(option.key, Key::LimbBits | Key::Read)
        };
        for setting in self.iter().filter(is_setting) {
            // An element reads `radix_bits` only if it is in Montgomery form.
            let needs_montgomery = setting.key == Key::RadixBits && !has_montgomery;
            let users = OPTIONS.iter().filter(|spec| {
                let reads = |key| spec.inputs.is_some_and(|inputs| inputs.contains(&key));
                reads(setting.key) && !(needs_montgomery && reads(Key::Montgomery))
            });
            if users.clone().all(|user| self.get(user.key).is_none()) {
                let names =
                    users.map(|user| user.name).chain(needs_montgomery.then_some("montgomery"));
                let (name, users) =
                    (setting.key.spec().name, listed(names.map(|name| format!("`{name}`")), "or"));
                let message =
                    format!("`{name}` checks nothing by itself; it is a setting for {users}");
                return Err(setting.span.error(message));
            }
        }
        Ok(())
    }

    fn refuse_unused_reader(&self) -> Result<()> {
        let uses_it = |it: &ParsedEquation| it.pair.terms.iter().any(|term| term.read().is_some());
        let is_used = self.iter().any(|option| option.equation().is_some_and(uses_it));
        let unused = self.get(Key::Read).filter(|_| !is_used);
        unused.map_or(Ok(()), |setting| Err(setting.span.error(UNUSED_READER)))
    }

    pub fn reader(&self) -> Option<&ReadSetting> {
        if let OptionValue::ReadSetting(it) = &self.get(Key::Read)?.value { Some(it) } else { None }
    }

    /// Removes `certificate`, and the claim of a proof that rests on it.
    pub fn remove_certificate(&mut self) {
        if self.get(Key::Certificate).is_some() {
            self.0.retain(|option| !matches!(option.key, Key::Certificate | Key::Proven));
        }
    }

    /// Makes an error about primality underline this span.
    pub fn set_operand_span(&mut self, operand: SpanRange) {
        for option in self.0.iter_mut().filter(|option| option.key == Key::Prime) {
            option.span = operand;
        }
    }

    /// The value of `limb_bits`, if that is a literal.
    pub fn limb_bits(&self, operand: &WrittenNumber) -> Result<Option<u32>> {
        let Some(option) = self.get(Key::LimbBits) else { return Ok(None) };
        let type_bits = match (&operand.literal, operand.syntax) {
            (Some(Literal::List(list)), _) if !list.layout.is_bytes() => list.bits,
            (None, Syntax::List(layout)) if !layout.is_bytes() => None,
            _ => {
                return Err(option
                    .span
                    .error("`limb_bits` is for an operand after `le_limbs =` or `be_limbs =`"));
            }
        };
        let Some(bits) = self.written(Key::LimbBits).and_then(WrittenNumber::scalar) else {
            return Ok(None);
        };
        narrowed(type_bits.unwrap_or(u64::BITS), bits)
            .map(Some)
            .map_err(|error| option.span.error(error))
    }

    pub fn insert(&mut self, option: CallOption) {
        // The two kinds of equation stay in the order written, since one may rest on another.
        let rank = |it: &CallOption| if it.key == Key::InIntegers { Key::InField } else { it.key };
        self.0.insert(self.0.partition_point(|other| rank(other) <= rank(&option)), option);
    }

    pub fn get(&self, key: Key) -> Option<&CallOption> {
        self.0.iter().find(|option| option.key == key)
    }

    /// The value of this option, if it is a number.
    pub fn written(&self, key: Key) -> Option<&WrittenNumber> {
        match &self.get(key)?.value {
            OptionValue::Number(written) => Some(written),
            _ => None,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &CallOption> {
        self.0.iter()
    }

    /// The options in the order written. Those that others imply have the first position.
    pub fn as_written(&self) -> Vec<&CallOption> {
        let mut written = Vec::<&CallOption>::new();
        for option in &self.0 {
            written.insert(written.partition_point(|it| it.position <= option.position), option);
        }
        written
    }

    /// The options that have a check.
    pub fn claims(&self) -> impl Iterator<Item = &CallOption> {
        self.iter().filter(|option| option.key.spec().inputs.is_some())
    }

    /// The options that the check of `claim` reads, with its own value first. An entry of
    /// `extension` reads the entries up to itself instead, in their order.
    pub fn inputs<'a>(&'a self, claim: &'a CallOption) -> impl Iterator<Item = &'a CallOption> {
        let keys = claim.key.spec().inputs.unwrap_or_default();
        let height = |option: &CallOption| option.entry().map(|entry| entry.height);
        let own = self.iter().filter(move |it| match height(claim) {
            Some(top) => height(it).is_some_and(|height| height <= top),
            None => {
                (it.key, it.position) == (claim.key, claim.position) && keys.contains(&claim.key)
            }
        });
        own.chain(self.iter().filter(|it| it.key != claim.key && keys.contains(&it.key)))
    }

    /// The entries of `extension`.
    pub fn entries(&self) -> impl Iterator<Item = &EntryShape> {
        self.iter().filter_map(CallOption::entry)
    }

    /// Whether `generator` needs a search for the primes of its group's order.
    pub fn needs_search(&self) -> bool {
        let has = |key| self.get(key).is_some();
        has(Key::Generator) && !has(Key::Factors) && (!has(Key::Safe) || has(Key::Extension))
    }

    /// The degree of the last field, if that of each entry is a literal.
    pub fn degree(&self) -> Option<usize> {
        self.entries().map(|entry| entry.degree.literal()).product()
    }
}

impl CallOption {
    pub fn new(key: Key, span: SpanRange, value: OptionValue) -> Self {
        Self { key, span, value, is_derived: false, position: 0 }
    }

    pub fn equation(&self) -> Option<&ParsedEquation> {
        if let OptionValue::Equation(equation) = &self.value { Some(equation) } else { None }
    }

    pub fn entry(&self) -> Option<&EntryShape> {
        self.equation()?.entry.as_ref()
    }

    /// The option of one argument, or one for each equation of its list.
    fn of_argument(
        argument: &Argument,
        entries: &[ExtensionEntry],
        scope: Scope<'_>,
    ) -> Result<Vec<Self>> {
        let (span, operand) = (argument.span, scope.operand);
        let Some(name) = argument.name.clone().or_else(|| argument.flag()) else {
            return Err(span.error(match argument.expression() {
                Ok(expr) if expr.string().is_some() && evaluate(&expr).is_err() => {
                    NO_MESSAGE.into()
                }
                Ok(expr) if expr.literal().is_some() => ONE_NUMBER.into(),
                _ => format!("expected an option; {SEVERAL}\nthe options are {}", help()),
            }));
        };
        let Some(spec) = OPTIONS.iter().find(|spec| name == spec.name) else {
            // A name without a value may be a second number.
            let several =
                if argument.name.is_none() { format!(" {SEVERAL}\n") } else { " ".into() };
            let message = format!("unknown option `{name}`;{several}the options are {}", help());
            return Err(span.error(message));
        };
        let option = |span, value| Self::new(spec.key, span, value);
        let claims = |list: Vec<ParsedEquation>| {
            list.into_iter()
                .map(|it| option(it.source.span(), OptionValue::Equation(it.into())))
                .collect()
        };
        let value = match spec.kind {
            ValueKind::Flag if argument.name.is_none() => OptionValue::Flag,
            ValueKind::Flag => return Err(span.error(format!("`{name}` takes no value"))),
            _ if argument.name.is_none() => {
                return Err(span.error(format!("`{name}` needs a value: `{name} = ..`")));
            }

            ValueKind::Entries => return Ok(claims(extension::claims(entries, scope)?)),
            _ if spec.key == Key::Generator && !entries.is_empty() => {
                OptionValue::Equation(extension::element(&argument.expression()?, scope)?.into())
            }
            _ if matches!(spec.key, Key::NonResidue | Key::RootOfUnity) && !entries.is_empty() => {
                let value = extension::element(&argument.expression()?, scope)?;
                return Err(span.error(extension::equation_instead(spec.key, &value, entries)));
            }
            ValueKind::Value => {
                let written = WrittenNumber::value(argument.expression()?, operand)?;
                let is_element = spec.inputs.is_some_and(|it| it.contains(&Key::Montgomery));
                match if is_element { read::element(&written, scope)? } else { None } {
                    Some(pair) => {
                        OptionValue::Equation(ParsedEquation::of_pair(pair, &written.expr).into())
                    }
                    None => OptionValue::Number(written),
                }
            }
            ValueKind::Closure => {
                // It is parsed before all other options, since it applies to their values.
                let parsed = scope.reader.ok_or_else(|| span.error(read::NO_CLOSURE))?;
                OptionValue::ReadSetting(parsed.clone())
            }
            ValueKind::Literal if !scope.is_run_time => {
                OptionValue::Number(WrittenNumber::literal(argument.expression()?, operand)?)
            }
            ValueKind::Integer | ValueKind::Literal => {
                OptionValue::Number(WrittenNumber::unsigned(argument.expression()?, operand)?)
            }
            ValueKind::Factors => factors(argument.expression()?, operand)?,
            ValueKind::Equations => {
                let domain =
                    if spec.key == Key::InField { Domain::Field } else { Domain::Integers };
                return Ok(claims(equation::list(&argument.value, Scope { domain, ..scope })?));
            }
            ValueKind::Path => {
                let path = argument.expression()?;
                let missing = || path.error("expected the path as a string literal");
                OptionValue::Path(path.string().ok_or_else(missing)?)
            }
        };
        Ok(vec![option(span, value)])
    }
}

fn factors(list: Expression, operand: &WrittenNumber) -> Result<OptionValue> {
    match list.list() {
        Some(items) => {
            let items = items.into_iter().map(|item| WrittenNumber::unsigned(item, operand));
            items.collect::<Result<_>>().map(OptionValue::Factors)
        }
        None if list.literal().is_none() => Ok(OptionValue::NamedFactors(list)),
        None => {
            Err(list.error("expected the primes of p-1 as a list, as in `factors = [2, 7, 17]`"))
        }
    }
}

fn help() -> String {
    let named = OPTIONS.iter().filter(|spec| !spec.name.is_empty());
    listed(named.map(|spec| spec.help.into()), "and")
}

fn listed(items: impl Iterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<_> = items.collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}
