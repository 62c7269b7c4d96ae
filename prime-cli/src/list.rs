//! The numbers of `check` and `factor`: the arguments, or else stdin.

use crate::arguments::NumberArgument;
use crate::foreign::Foreign;
use crate::input::{self, HexOption, LIST_HERE, MAX_BYTES, NOT_TEXT, TOO_LONG, is_decimal, words};
use crate::lines::{Line, Lines};
use crate::outcome::{Outcome, Status, Stop, bad_input};
use crate::output::{self, Results};
use crate::pasted::{items, loose_operator, with_thousands_separators, without_comment};
use static_prime_core::__private::written::{Number, is_blank};

#[derive(clap::Args)]
pub struct NumberList {
    /// Numbers, formulas in quotes, or @FILE; with none, those of stdin
    #[arg(value_name = "N", value_parser = input::number_argument())]
    numbers: Vec<NumberArgument>,
    /// Part numbers at all white space, commas and semicolons, and skip brackets and quotes
    #[arg(long = "list")]
    is_explicit: bool,
    #[command(flatten)]
    spelling: HexOption,
}

pub enum ListedNumber<'a> {
    /// A number that fits a `u64`. Most lists hold no other, and a `Number` takes 2 KiB.
    Word {
        value: u64,
        is_hex: bool,
    },
    Wide(&'a Number),
}

impl<'a> ListedNumber<'a> {
    fn new(number: &'a Number) -> Self {
        match (number.value.as_le_limbs(), number.radix) {
            (&[value], radix @ (10 | 16)) => Self::Word { value, is_hex: radix == 16 },
            _ => Self::Wide(number),
        }
    }
}

/// Gives the result for one number. An error is reported, and the list goes on.
pub trait Action: FnMut(&mut Results, ListedNumber<'_>) -> Outcome {}

impl<F: FnMut(&mut Results, ListedNumber<'_>) -> Outcome> Action for F {}

impl NumberList {
    pub fn is_one_argument(&self) -> bool {
        self.numbers.len() == 1 && !self.is_explicit
    }

    /// The greatest status of all the numbers.
    pub fn run(&self, action: impl Action) -> Outcome {
        let mut run = Run {
            spelling: self.spelling,
            is_explicit: self.is_explicit,
            has_met_list: false,
            has_noted_commas: false,
            action,
            results: Results::default(),
            worst: None,
            continued: String::new(),
            skipped_line: None,
        };
        let outcome =
            if self.numbers.is_empty() { run.stdin() } else { run.arguments(&self.numbers) };
        run.results.flush()?;
        outcome?;
        run.worst.ok_or_else(|| bad_input("no number was given, as an argument or on stdin"))
    }
}

struct Run<A> {
    spelling: HexOption,
    /// Whether `--list` is given.
    is_explicit: bool,
    /// Whether a line of stdin has been a list without that.
    has_met_list: bool,
    has_noted_commas: bool,
    action: A,
    results: Results,
    worst: Option<Status>,
    /// The lines so far of a number that is wrapped with backslashes, as bc prints it.
    continued: String,
    /// The number of a line whose rest is skipped. A very long line comes in several parts.
    skipped_line: Option<usize>,
}

impl<A: Action> Run<A> {
    /// Acts on the numbers of the arguments. All are read first, so that the pieces of a formula
    /// without quotes get no verdicts.
    fn arguments(&mut self, arguments: &[NumberArgument]) -> Outcome<()> {
        let spelling = self.spelling;
        if !self.is_explicit {
            let numbers = arguments.iter().map(|argument| spelling.argument(argument, LIST_HERE));
            let numbers = numbers.collect::<Outcome<Vec<_>>>()?;
            return numbers.iter().try_for_each(|number| self.act(ListedNumber::new(number)));
        }
        let lists =
            arguments.iter().map(|argument| input::contents(argument, Some(spelling.radix())));
        let lists = lists.collect::<Outcome<Vec<_>>>()?;
        // A file may hold more numbers than memory would, so each is read again when it is needed.
        for (about, text) in &lists {
            refuse_spaced_formula(text).map_err(|stop| stop.about(about))?;
            for item in items(text).filter(|item| self.word(item.as_bytes()).is_none()) {
                spelling.item(item).map_err(|stop| stop.about(about))?;
            }
        }
        lists.iter().try_for_each(|(about, text)| self.explicit_list(text, about))
    }

    /// Acts on the numbers of a text under `--list`. The first text that could as well be one
    /// number with thousands separators gets a note.
    fn explicit_list(&mut self, text: &str, about: &str) -> Outcome<()> {
        let is_due = !self.has_noted_commas && !self.spelling.is_hex();
        if let Some(word) = with_thousands_separators(text).filter(|_| is_due) {
            self.has_noted_commas = true;
            self.results.flush()?;
            let fix = input::drop_the_commas(word);
            output::remark("note", format!("{about}: its commas separate numbers; {fix}"));
        }
        items(text).try_for_each(|item| self.number(item, about))
    }

    fn stdin(&mut self) -> Outcome<()> {
        let mut lines = Lines::new(self.is_explicit.then(|| self.spelling.radix()));
        while !self.results.is_closed && !self.results.is_stopped {
            if let Some(line) = lines.take() {
                self.line(&line)?;
            } else if !lines.has_ended {
                // Whoever feeds us may wait for these answers first.
                self.results.flush()?;
                lines.fill().map_err(|stop| stop.about("stdin"))?;
            } else if self.continued.is_empty() {
                break;
            } else {
                return Err(bad_input("stdin ends inside a number, after a backslash"));
            }
        }
        Ok(())
    }

    fn line(&mut self, line: &Line<'_>) -> Outcome<()> {
        if self.skipped_line == Some(line.number) {
            return Ok(());
        }
        if let Some(word) = self.word(line.bytes).filter(|_| self.continued.is_empty()) {
            return self.act(word);
        }
        let about = format!("line {}", line.number);
        if !line.is_part && self.continued.len() + line.bytes.len() > MAX_BYTES {
            return Err(bad_input(TOO_LONG).about(about));
        }
        // A comment may be in any encoding.
        let valid = line.bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let own = without_comment(valid, self.is_explicit);
        if own.len() < valid.len() {
            self.skipped_line = Some(line.number);
        } else if valid.len() < line.bytes.len() {
            return Err(bad_input(NOT_TEXT).about(about));
        }
        Foreign::of_lone_line(valid)
            .map_or(Ok(()), Foreign::refuse)
            .map_err(|stop| stop.about(&about))?;
        if let Some(start) = own.strip_suffix('\\') {
            self.continued += start;
            return Ok(());
        }
        let text = std::mem::take(&mut self.continued) + own;
        if self.is_explicit {
            if let Err(stop) = refuse_spaced_formula(&text) {
                self.skipped_line = Some(line.number);
                return self.report(stop.about(about));
            }
            self.explicit_list(&text, &about)
        } else if !self.spelling.is_hex() && (line.is_part || is_list(&text, self.has_met_list)) {
            self.has_met_list = true;
            words(&text).try_for_each(|word| self.number(word, &about))
        } else if line.is_part {
            Err(bad_input(TOO_LONG).about(about))
        } else if words(&text).next().is_some() {
            self.number(&text, &about)
        } else {
            Ok(())
        }
    }

    fn number(&mut self, text: &str, about: &str) -> Outcome<()> {
        if let Some(word) = self.word(text.trim_matches(is_blank).as_bytes()) {
            return self.act(word);
        }
        // A note or an error comes after the results before it.
        self.results.flush()?;
        let number = if self.is_explicit {
            self.spelling.item(text)
        } else {
            self.spelling.text(text, &about, LIST_HERE)
        };
        match number {
            Ok(number) => self.act(ListedNumber::new(&number)),
            Err(stop) => self.report(stop.about(about)),
        }
    }

    /// The item, if these bytes are just the digits of a `u64`.
    fn word(&self, bytes: &[u8]) -> Option<ListedNumber<'static>> {
        let (digits, is_hex) = bytes
            .strip_prefix(b"0x")
            .map_or((bytes, self.spelling.is_hex()), |digits| (digits, true));
        let radix = if is_hex { 16 } else { 10 };
        let push = |value: u64, &digit| {
            value.checked_mul(radix.into())?.checked_add(char::from(digit).to_digit(radix)?.into())
        };
        digits
            .first()
            .and(digits.iter().try_fold(0, push))
            .map(|value| ListedNumber::Word { value, is_hex })
    }

    fn act(&mut self, item: ListedNumber<'_>) -> Outcome<()> {
        if self.results.is_stopped {
            return Ok(());
        }
        // A wide number may take long, and the results before it should not wait.
        if matches!(item, ListedNumber::Wide(_)) || self.results.is_full() {
            self.results.flush()?;
        }
        match (self.action)(&mut self.results, item) {
            Ok(status) => self.worst = self.worst.max(Some(status)),
            Err(stop) => self.report(stop)?,
        }
        Ok(())
    }

    fn report(&mut self, stop: Stop) -> Outcome<()> {
        self.results.flush()?;
        self.worst = self.worst.max(Some(output::report(stop)));
        Ok(())
    }
}

/// Refuses a list whose items would be the pieces of a formula.
fn refuse_spaced_formula(list: &str) -> Outcome<()> {
    let Some(item) = loose_operator(list) else { return Ok(()) };
    Err(bad_input(format!(
        "{} is no number; with `--list`, white space parts numbers, so write a formula without it, \
        as in 2^255-19",
        input::quoted(item)
    )))
}

/// Whether a line is decimal numbers with white space between them, and neither a sum nor one
/// number in groups of three. If it `follows_list`, only a group such as `003` still shows one
/// number.
fn is_list(text: &str, follows_list: bool) -> bool {
    let text = text.trim_matches(is_blank);
    let mut groups = text.strip_prefix('+').unwrap_or(text).split(|it| is_blank(it) && it != '\t');
    let has_digits = |group: &str, least| {
        (least..=3).contains(&group.len()) && group.bytes().all(|it| it.is_ascii_digit())
    };
    let is_grouped = groups.next().is_some_and(|first| has_digits(first, 1))
        && groups.clone().all(|group| has_digits(group, 3));
    let is_one_number = if follows_list {
        is_grouped && groups.any(|group| group.starts_with('0'))
    } else {
        is_grouped || !text.starts_with('+') && text.contains('+')
    };
    words(text).all(is_decimal) && words(text).nth(1).is_some() && !is_one_number
}
