#!/usr/bin/env python3
"""Mutation tests of the core.

Usage: scripts/mutants.py [verifier] [decisions] [options] [equations] [extensions] [sieves] [listed] [randomized]
       scripts/mutants.py validate      only checks that the source has each file and text that is named here
Needs Linux, cargo-mutants and cargo-nextest. cargo-mutants only lists its mutants. It changes neither
constants nor the bodies of `macro_rules!`, so `listed` and `randomized` make those changes themselves.
Each survivor is explained in mutants.md.
"""
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from parts import ROOT, run_parts

CORE = "prime-core/src/"
FEATURES = ["--no-default-features", "--features=static-prime/proof,static-prime/rand_core,static-prime-core/checker"]
TARGETS = ["--package=static-prime", "--package=static-prime-core", "--lib", "--test=api"]
UNOPTIMIZED = ["--config=profile.test.opt-level=0", "--config=profile.test.codegen-units=256"]
# A wrong primality test makes some searches endless, so the first failure has to end the run.
FAIL_FAST = "--max-fail=1:immediate"


class Limits(NamedTuple):
    """What one process may use. A mutant can loop or allocate without end, in a test or in const evaluation."""

    gibibytes: int
    cpu_seconds: int

    def apply(self) -> None:
        resource.setrlimit(resource.RLIMIT_AS, (self.gibibytes << 30, self.gibibytes << 30))
        # The soft limit sends SIGXCPU, by which nextest's report tells a hang from a failure.
        resource.setrlimit(resource.RLIMIT_CPU, (self.cpu_seconds, self.cpu_seconds + 1))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


BUILD_LIMITS = Limits(gibibytes=4, cpu_seconds=300)
TEST_LIMITS = Limits(gibibytes=1, cpu_seconds=10)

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
    "sieves": ["sieve/*.rs", "wheel.rs", "search/range.rs", "search/cursor.rs", "search/segments.rs"],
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
    ("rounds/miller_rabin.rs", "while s > 1 {", ["while s > 2 {", "while s > 0 {"]),
    ("rounds/miller_rabin.rs", "power.equals(self.one) | ", [""]),
    ("rounds/miller_rabin.rs", "passed |= ", ["passed |= power.equals(self.one) | "]),
    ("rounds/miller_rabin.rs", "bases[i].equals(<$Int>::ZERO) || ", [""]),
    ("rounds/solovay_strassen.rs", "-1 => self.negate(self.one)", ["-1 => self.one"]),
    ("rounds/solovay_strassen.rs", "return base.equals(<$Int>::ZERO)", ["return true"]),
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


def generated(name: str, *arguments: str) -> Iterator[Mutant]:
    """The mutants that cargo-mutants makes of the files of a part."""
    command = ["cargo", "mutants", "--list", "--json", "--package=static-prime-core", *arguments]
    command += [f"--file={CORE}{file}" for file in FILES[name]]
    for mutant in json.loads(subprocess.check_output(command, cwd=ROOT)):
        source = (ROOT / mutant["file"]).read_text()
        lines = source.split("\n")
        start, end = (
            sum(len(line) + 1 for line in lines[: at["line"] - 1]) + at["column"] - 1
            for at in (mutant["span"]["start"], mutant["span"]["end"])
        )
        file, description = mutant["name"].removeprefix(CORE).split(":", 1)
        yield file, description, source[:start] + mutant["replacement"] + source[end:]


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


def outcome(checkout: Path, suites: list[list[str]]) -> str:
    """What the tests make of the code. Each suite is arguments of nextest, and runs only if those before it pass."""

    def run(arguments: list[str], limits: Limits) -> subprocess.CompletedProcess[bytes]:
        command = ["cargo", "nextest", "run", *arguments]
        return subprocess.run(command, cwd=checkout, capture_output=True, check=False, preexec_fn=limits.apply)

    for suite in suites:
        if run([*suite, "--no-run"], BUILD_LIMITS).returncode:
            return "do not compile"
        tests = run([*suite, FAIL_FAST], TEST_LIMITS)
        if tests.returncode:
            return "hang" if re.search(rb"SIGXCPU|(ABORT SIG|signal) 24|memory allocation of", tests.stderr) else "fail"
    return "survive"


def try_each(name: str, mutants: list[Mutant], *suites: list[str]) -> None:
    """Tests one mutant at a time, in a copy of the checkout."""
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copytree(ROOT, Path(folder) / "copy", ignore=shutil.ignore_patterns("target", ".git", "corpus"))
        if outcome(copy, list(suites)) != "survive":
            sys.exit("the tests fail without a change")
        counts: Counter[str] = Counter()
        for file, description, source in mutants:
            original = (copy / CORE / file).read_text()
            (copy / CORE / file).write_text(source)
            result = outcome(copy, list(suites))
            counts[result] += 1
            if result != "fail":
                print(f"{result}: {file}: {description}", flush=True)
            (copy / CORE / file).write_text(original)
        print(f"{len(mutants)} {name} mutants: {dict(counts)}", flush=True)


def unit_tests(*filters: str) -> list[str]:
    """The core's tests that match. They are so quick that optimizing would take longer than they do."""
    return ["--package=static-prime-core", "--features=checker", "--lib", *UNOPTIMIZED, *filters]


def api_tests(*filters: str) -> list[str]:
    features = ["--no-default-features", "--features=static-prime/rand_core"]
    return ["--package=static-prime", "--test=api", *features, *UNOPTIMIZED, *filters]


def verifier() -> None:
    tests = ["--package=static-prime-core", "--features=proof", "--lib", "proof::verify"]
    try_each("verifier", list(generated("verifier")), tests)


def decisions() -> None:
    # The core's own tests build in a fraction of the time, so only what they miss meets the others.
    quick = unit_tests("decide", "rounds", "blocks", "small_numbers", "true_reason", "witness", "exact_test")
    quick += ["ring_32", "small_primes", "--features=rand_core"]
    api = api_tests("primality", "blocks", "randomized", "generation", "largest_multiples", "symbols", "every_type")
    try_each("decisions", list(generated("decisions")), quick, api)


def options() -> None:
    try_each("options", list(generated("options")), unit_tests("claims::"))


def equations() -> None:
    # Only a real build shows the steps, in the test `const_limits`.
    mutants = generated("equations", "--exclude-re=Signed::cost|steps_to_read")
    try_each("equations", list(mutants), unit_tests("claims::equation", "claims::tower_tests", "formula::"))


def extensions() -> None:
    try_each("extensions", list(generated("extensions")), unit_tests("extension::", "claims::tower_tests"))


def sieves() -> None:
    mutants = list(generated("sieves"))
    sparse = [mutant for mutant in mutants if mutant[0] == "sieve/sparse.rs"]
    dense = [mutant for mutant in mutants if mutant not in sparse]
    try_each("dense sieve", dense, unit_tests("dense::", "segments::"), api_tests("primes_in::"))
    try_each("sparse sieve", sparse, unit_tests("sparse::", "candidates::"), api_tests("generation::", "neighbours"))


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
    print(f"the source has the patterns of all {len(mutants)} listed mutants", flush=True)


if __name__ == "__main__":
    # Most of the time goes into building.
    os.environ["CARGO_PROFILE_TEST_DEBUG"] = "false"
    validate()
    if sys.argv[1:] != ["validate"]:
        run_parts(__doc__, [verifier, decisions, options, equations, extensions, sieves, listed, randomized])
