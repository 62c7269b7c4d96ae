#!/usr/bin/env python3
"""Mutation tests of the core's decisions, the option checks, equations, extensions and the certificate verifier.

Usage: scripts/mutants.py [verifier] [decisions] [options] [equations] [extensions] [listed] [randomized]
Needs cargo-mutants and cargo-nextest. cargo-mutants changes neither constants nor the bodies of
`macro_rules!`, so `listed` and `randomized` make those changes themselves.
Each survivor is explained in mutants.md.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from parts import ROOT, announce_start, run_parts

CORE = "prime-core/src/"
FEATURES = ["--no-default-features", "--features=static-prime/proof,static-prime/rand_core,static-prime-core/checker"]
TARGETS = ["--package=static-prime", "--package=static-prime-core", "--lib", "--test=api"]
UNOPTIMIZED = ["--config=profile.test.opt-level=0", "--config=profile.test.codegen-units=256"]
TIMEOUT = 30
# A wrong primality test makes some searches endless, so the first failure has to end the run.
FAIL_FAST = "--max-fail=1:immediate"
# The exit codes of cargo-mutants for "all caught", "some missed" and "some timed out".
COMPLETED = (0, 2, 3)
# The exit code of `timeout` when the time is up.
TIMED_OUT = 124

# The files that cargo-mutants changes, by part.
FILES = {
    "verifier": ["proof/verify/mod.rs", "proof/curve.rs"],
    "decisions": [
        *["decide/*.rs", "rounds/*.rs", "blocks.rs", "checker/claims/primality.rs", "reason.rs", "arith/ring32.rs"],
        *["random/rounds.rs", "random/verdict.rs", "arith/jacobi.rs", "integer.rs", "small_primes/mod.rs"],
    ],
    "options": [
        f"checker/claims/{name}.rs" for name in ("options/*", "advice", "suggest", "representation", "factor_list")
    ],
    "equations": [
        *(f"checker/formula/{name}.rs" for name in ("evaluate", "fraction", "signed")),
        "checker/claims/equation/*.rs",
    ],
    "extensions": ["checker/extension/*.rs", "checker/claims/entries.rs"],
}

# A file, a text in it, and what replaces that.
Change = tuple[str, str, list[str]]
# A file, a description, and the changed source.
Mutant = tuple[str, str, str]

CHANGES: list[Change] = [
    ("decide/bases.rs", "= 318665857834031151167461", ["= 318665857834031151167460", "= 318665857834031151167462"]),
    ("decide/bases.rs", "= 3317044064679887385961981", ["= 3317044064679887385961980", "= 3317044064679887385961982"]),
    ("decide/bases.rs", "n <= u32::MAX as u128", ["n <= 4759123141"]),
    ("decide/bases.rs", "12 - EARLY", ["11 - EARLY"]),
    ("decide/bases.rs", "13 - EARLY", ["12 - EARLY"]),
    ("decide/mod.rs", "n <= u32::MAX as u64", ["n <= u32::MAX as u64 + 3"]),
    ("decide/mod.rs", "n <= u64::MAX as u128", ["n <= u64::MAX as u128 + 3"]),
    ("decide/mod.rs", "significant.len() <= 2", ["significant.len() <= 3"]),
    ("decide/pseudoprimes.rs", " 2047,", [" 2049,"]),
    ("decide/trial.rs", "u64::MAX / p;", ["u64::MAX / p - 1;", "u64::MAX / p + 1;"]),
    ("rounds/strong.rs", "while s > 1 {", ["while s > 2 {", "while s > 0 {"]),
    ("rounds/strong.rs", "power.equals(self.one) | ", [""]),
    ("rounds/strong.rs", "|= power.equals(minus_one)", ["|= power.equals(self.one) | power.equals(minus_one)"]),
    ("rounds/strong.rs", "bases[i].equals(<$Int>::ZERO) || ", [""]),
    ("rounds/euler.rs", "-1 => self.negate(self.one)", ["-1 => self.one"]),
    ("rounds/euler.rs", "return base.equals(<$Int>::ZERO)", ["return true"]),
    ("rounds/lucas.rs", "while s > 1 {", ["while s > 2 {", "while s > 0 {"]),
    ("rounds/lucas.rs", " & next.equals(p)", [""]),
    ("rounds/lucas.rs", " & next.equals(self.negate(p))", [""]),
    ("rounds/lucas.rs", "while p >= 3 {", ["while p >= 4 {"]),
    ("rounds/lucas.rs", "[(7, false);", ["[(8, false);", "[(10, false);"]),
    ("rounds/lucas.rs", " && n.is_square()", [" && false"]),
    ("rounds/baillie_psw.rs", "self.ends_strong_round(power, s) && ", [""]),
    ("rounds/baillie_psw.rs", " && self.finish_lucas_test(ladder)", [""]),
    ("rounds/baillie_psw.rs", "self.passes_base_two() && ", [""]),
    ("rounds/baillie_psw.rs", " && self.passes_lucas_test()", [""]),
]

# The main loop of the randomized tests, their draws, and the Jacobi symbol.
RANDOMIZED_CHANGES: list[Change] = [
    ("random/witness.rs", "IS_EULER: bool = false", ["IS_EULER: bool = true"]),
    ("random/witness.rs", "IS_EULER: bool = true", ["IS_EULER: bool = false"]),
    ("random/witness.rs", "[2, 4].map", ["[1, 4].map", "[3, 4].map", "[2, 3].map", "[2, 5].map"]),
    ("random/witness.rs", "(0, None)", ["(1, None)"]),
    ("random/witness.rs", "done < rounds", ["done <= rounds", "done + 1 < rounds"]),
    ("random/witness.rs", " && witness.is_none()", [""]),
    ("random/witness.rs", "T::IS_EULER || ", [""]),
    ("random/witness.rs", " || done == 0", [""]),
    ("random/witness.rs", "done += 1;", ["done += 2;"]),
    ("random/witness.rs", "(rounds - done).min(LANES as u32)", ["LANES as u32"]),
    ("random/witness.rs", "bases[..count as usize]", ["bases[1..count as usize]", "bases[..count as usize - 1]"]),
    ("random/witness.rs", "if !ring.passes_strong_rounds", ["if ring.passes_strong_rounds"]),
    ("random/witness.rs", "|base| ring.enter(base)", ["|base| base"]),
    ("random/witness.rs", "bases.into_iter().find", ["bases.into_iter().rfind", "bases.into_iter().skip(1).find"]),
    ("random/witness.rs", "done += count;", ["done += count + 1;", "done += 1;"]),
    ("random/witness.rs", "let base = self.enter(base);", [""]),
    ("random/witness.rs", "addend.less_than(gap)", ["!gap.less_than(addend)"]),
    ("random/witness.rs", "(0..slice::bit_len(limbs))", ["(1..slice::bit_len(limbs))"]),
    ("random/witness.rs", "(position / 64)", ["(position / 128)"]),
    ("random/draw.rs", "MAX_DRAWS: u32 = 128", ["MAX_DRAWS: u32 = 2", "MAX_DRAWS: u32 = 64"]),
    ("random/draw.rs", "bits.div_ceil(64)", ["(bits / 64)"]),
    ("random/draw.rs", "if offset > 0", ["if false"]),
    ("random/draw.rs", "u64::MAX >> (", ["u64::MAX >> 1 >> (", "u64::MAX - 1 >> (", "u64::MAX | 0 >> ("]),
    ("random/draw.rs", "!self.less_than(draw)", ["draw.less_than(self)", "true"]),
    ("random/draw.rs", "|| self.shr(1)", ["|| self.wrapping_add(Self::from_u64(1))"]),
    ("arith/jacobi.rs", "($n >> 1) ^ ($n >> 2)", ["$n >> 1", "$n >> 2", "($n >> 1) | ($n >> 2)"]),
    ("arith/jacobi.rs", "($a & $n) >> 1", ["($a | $n) >> 1", "$a >> 1", "$n >> 1"]),
    ("arith/jacobi.rs", "twos as u64 & two", ["two"]),
    ("arith/jacobi.rs", "swap as u64 & swap", ["swap"]),
    ("arith/jacobi.rs", "let mut flips = 0;", ["let mut flips = 1;"]),
    ("arith/jacobi.rs", "if a_low == n_low", ["if false"]),
    ("arith/jacobi.rs", "{ sign } else { 0 }", ["{ sign } else { sign }"]),
    ("arith/jacobi.rs", "if n.bit(0)", ["if true"]),
    ("arith/jacobi.rs", "4 * a", ["2 * a"]),
]


def cargo_mutants(name: str, arguments: list[str], timeout: int = TIMEOUT) -> None:
    output = ROOT / "target" / f"mutants-{name}"
    output.parent.mkdir(exist_ok=True)
    selection = [f"--file={CORE}{file}" for file in FILES[name]]
    command = ["cargo", "mutants", "--package=static-prime-core", f"--output={output}", f"--timeout={timeout}"]
    command += ["--jobs=2", "--test-tool=nextest", f"--cargo-test-arg={FAIL_FAST}"]
    if subprocess.run([*command, *selection, *arguments], cwd=ROOT, check=False).returncode not in COMPLETED:
        sys.exit(f"cargo-mutants could not test the {name}")


def unoptimized(targets: list[str], filters: list[str]) -> list[str]:
    """The tests that match. They are so quick that optimizing would take longer than they do."""
    return [*(f"--cargo-arg={it}" for it in [*targets, *UNOPTIMIZED]), *(f"--cargo-test-arg={it}" for it in filters)]


def unit_tests(*filters: str) -> list[str]:
    return ["--features=checker", *unoptimized(["--lib"], list(filters))]


def verifier() -> None:
    cargo_mutants("verifier", ["--features=proof", "--cargo-arg=--lib", "--cargo-test-arg=proof::verify"])


def decisions() -> None:
    # The core's own tests build in a fraction of the time, so only what they miss meets the others.
    quick = unit_tests("decide", "rounds", "blocks", "small_numbers", "true_reason", "witness", "exact_test")
    quick += [f"--cargo-test-arg={it}" for it in ("ring_32", "small_primes")]
    cargo_mutants("decisions", ["--features=rand_core", *quick], timeout=TIMEOUT // 2)
    modules = ["primality", "blocks", "randomized", "generation", "largest_multiples", "symbols", "every_type"]
    api = unoptimized(["--package=static-prime", "--test=api"], modules)
    features = ["--no-default-features", "--features=static-prime/rand_core"]
    cargo_mutants("decisions", ["--iterate", *features, *api])


def options() -> None:
    cargo_mutants("options", unit_tests("claims::"))


def equations() -> None:
    # Only a real build shows the steps, in the test `const_limits`.
    estimates = "--exclude-re=Signed::cost|steps_to_read"
    cargo_mutants("equations", [estimates, *unit_tests("claims::equation", "claims::tower_tests", "formula::")])


def extensions() -> None:
    cargo_mutants("extensions", unit_tests("extension::", "claims::tower_tests"))


def dropped_bases() -> Iterator[Mutant]:
    bases = (ROOT / CORE / "decide/bases.rs").read_text()
    arrays = list(re.finditer(r"const (\w+): \[u64; \d+\] = \[(.*)\];", bases))
    if not arrays:
        sys.exit("decide/bases.rs no longer holds an array of bases")
    for array in arrays:
        values = array[2].split(", ")
        for i, value in enumerate(values):
            # Repeating a neighbour drops the base and keeps the length.
            changed = ", ".join([*values[:i], values[i - 1], *values[i + 1:]])
            yield "decide/bases.rs", f"drop {value} from {array[1]}", bases.replace(array[2], changed)


def mutants_of(changes: list[Change]) -> Iterator[Mutant]:
    for file, text, replacements in changes:
        source = (ROOT / CORE / file).read_text()
        starts = [match.start() for match in re.finditer(re.escape(text), source)]
        if not starts:
            sys.exit(f"{file} no longer holds {text!r}")
        for start in starts:
            for new in replacements:
                yield file, f"{text!r} to {new!r}", source[:start] + new + source[start + len(text):]


def try_each(name: str, mutants: list[Mutant], arguments: list[str]) -> None:
    """Runs the tests that the arguments select on each mutant."""
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copytree(ROOT, Path(folder) / "copy", ignore=shutil.ignore_patterns("target", ".git", "corpus"))
        test = ["cargo", "nextest", "run", *arguments]

        def outcome() -> str:
            if subprocess.run([*test, "--no-run"], cwd=copy, capture_output=True, check=False).returncode:
                return "do not compile"
            command = ["timeout", str(TIMEOUT), *test, FAIL_FAST]
            status = subprocess.run(command, cwd=copy, capture_output=True, check=False).returncode
            return {0: "survive", TIMED_OUT: "hang"}.get(status, "fail")

        if outcome() != "survive":
            sys.exit("the tests fail without a change")
        counts: Counter[str] = Counter()
        for file, description, source in mutants:
            (copy / CORE / file).write_text(source)
            result = outcome()
            counts[result] += 1
            if result != "fail":
                print(f"{result}: {file}: {description}", flush=True)
            (copy / CORE / file).write_text((ROOT / CORE / file).read_text())
        print(f"{len(mutants)} {name} mutants: {dict(counts)}")


def listed() -> None:
    try_each("listed", [*dropped_bases(), *mutants_of(CHANGES)], [*FEATURES, *TARGETS])


def randomized() -> None:
    build = ["--no-default-features", "--features=static-prime/rand_core", *TARGETS, *UNOPTIMIZED]
    tests = ["randomized", "generation", "symbols", "lucas"]
    try_each("randomized", list(mutants_of(RANDOMIZED_CHANGES)), [*build, *tests])


def validate() -> None:
    """Stops if any part names a file or a text that the source no longer has."""
    for pattern in (pattern for patterns in FILES.values() for pattern in patterns):
        if not any((ROOT / CORE).glob(pattern)):
            sys.exit(f"no file matches {pattern}")
    mutants = [*dropped_bases(), *mutants_of(CHANGES + RANDOMIZED_CHANGES)]
    announce_start(f"the patterns of {len(mutants)} listed mutants are found")


if __name__ == "__main__":
    # Most of the time goes into building.
    os.environ["CARGO_PROFILE_TEST_DEBUG"] = "false"
    validate()
    run_parts(__doc__, [verifier, decisions, options, equations, extensions, listed, randomized])
