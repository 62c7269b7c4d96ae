//! Runs the core's search for factors on every core, until it is done or the time is up.

use crate::output;
use static_prime_core::__private::numbers::{Budget, Peeler, needs_certificate};
use static_prime_core::Natural;
use std::fmt;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

/// How often the search asks whether it is stopped.
const POLL: Duration = Duration::from_millis(50);

pub struct Factors {
    /// The primes with their exponents, in ascending order.
    pub powers: Vec<(Natural, u32)>,
    /// What the time did not suffice for.
    pub rest: Natural,
}

impl Factors {
    /// Factors the nonzero `n`, until that is done, the time is up or the search is stopped.
    pub fn search(n: &Natural, timeout: Option<Duration>, is_stopped: &dyn Fn() -> bool) -> Self {
        let (start, mut peeler) = (Instant::now(), Peeler::new(n));
        // What takes no time is found whatever the timeout.
        let mut powers: Vec<_> = peeler.peel_briefly().collect();
        if peeler.rest().bits() > 1 {
            let ((sender, receiver), rest) = (mpsc::channel(), peeler.rest().clone());
            // Nothing waits for this thread, so a long curve cannot delay the end.
            thread::spawn(move || search_in_rounds(&rest, &sender));
            let spinner = output::spinner("");
            while peeler.rest().bits() > 1 && !is_stopped() {
                spinner.set_message(format!("{} bits left to factor", peeler.rest().bits()));
                let left = timeout
                    .map_or(Duration::MAX, |timeout| timeout.saturating_sub(start.elapsed()));
                match receiver.recv_timeout(left.min(POLL)) {
                    Ok(Some(prime)) => powers.push((prime.clone(), peeler.remove(&prime))),
                    Ok(None) | Err(RecvTimeoutError::Timeout) if !left.is_zero() => {}
                    _ => break,
                }
            }
        }
        powers.sort();
        Self { powers, rest: peeler.rest().clone() }
    }

    pub fn is_complete(&self) -> bool {
        self.rest.bits() == 1
    }
}

/// The product, with what is not certain marked.
impl fmt::Display for Factors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = |(prime, exponent): &(Natural, u32)| {
            let exponent = if *exponent > 1 { format!("^{exponent}") } else { String::new() };
            let mark = if needs_certificate(prime) { " (probable prime)" } else { "" };
            format!("{prime}{exponent}{mark}")
        };
        let rest = (!self.is_complete()).then(|| format!("{} (not factored)", self.rest));
        f.write_str(&self.powers.iter().map(power).chain(rest).collect::<Vec<_>>().join(" * "))
    }
}

/// Sends each prime once, and `None` after each round, which shows whether anyone still listens.
fn search_in_rounds(n: &Natural, sender: &Sender<Option<Natural>>) -> Option<()> {
    let cores = thread::available_parallelism().map_or(1, |cores| cores.get() as u32);
    let mut lanes: Vec<_> = (0..cores).map(|lane| Peeler::in_lane(n, lane, cores)).collect();
    for budget in Budget::rounds(n.bits()) {
        if lanes[0].rest().bits() == 1 {
            break;
        }
        let mut found: Vec<_> = thread::scope(|scope| {
            let threads: Vec<_> = lanes
                .iter_mut()
                .map(|lane| scope.spawn(move || lane.peel(&mut { budget })))
                .collect();
            threads
                .into_iter()
                .filter_map(|thread| thread.join().expect("the search does not panic"))
                .collect()
        });
        found.sort();
        found.dedup();
        for (prime, _) in found {
            for lane in &mut lanes {
                lane.remove(&prime);
            }
            sender.send(Some(prime)).ok()?;
        }
        sender.send(None).ok()?;
    }
    Some(())
}
