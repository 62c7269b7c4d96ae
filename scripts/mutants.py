#!/usr/bin/env python3
"""Mutation tests of the core's decisions, the option checks, equations, extensions and the certificate verifier.

Usage: scripts/mutants.py [verifier] [decisions] [options] [equations] [extensions] [listed]
Needs cargo-mutants and cargo-nextest. cargo-mutants changes neither constants nor the bodies of
`macro_rules!`, so `listed` makes those changes itself. Each survivor is explained in mutants.md.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from parts import ROOT, run_parts

CORE = "prime-core/src/"
FEATURES = ["--no-default-features", "--features=static-prime/proof,static-prime/rand_core,static-prime-core/checker"]
TARGETS = ["--package=static-prime", "--package=static-prime-core", "--lib", "--test=api"]
TIMEOUT = 30
# A wrong primality test makes some searches endless, so the first failure has to end the run.
FAIL_FAST = "--max-fail=1:immediate"
# The exit codes of cargo-mutants for "all caught", "some missed" and "some timed out".
COMPLETED = (0, 2, 3)

# (file, text, replacements)
CHANGES = [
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


def cargo_mutants(name: str, files: list[str], arguments: list[str], timeout: int = TIMEOUT) -> None:
    output = ROOT / "target" / f"mutants-{name}"
    output.parent.mkdir(exist_ok=True)
    selection = [f"--file={CORE}{file}" for file in files]
    command = ["cargo", "mutants", "--package=static-prime-core", f"--output={output}", f"--timeout={timeout}"]
    command += ["--jobs=2", "--test-tool=nextest", f"--cargo-test-arg={FAIL_FAST}"]
    if subprocess.run([*command, *selection, *arguments], cwd=ROOT, check=False).returncode not in COMPLETED:
        sys.exit(f"cargo-mutants could not test the {name}")


def unoptimized(targets: list[str], filters: list[str]) -> list[str]:
    """The tests that match. They are so quick that optimizing would take longer than they do."""
    profile = ["--config=profile.test.opt-level=0", "--config=profile.test.codegen-units=256"]
    return [*(f"--cargo-arg={it}" for it in [*targets, *profile]), *(f"--cargo-test-arg={it}" for it in filters)]


def unit_tests(*filters: str) -> list[str]:
    return ["--features=checker", *unoptimized(["--lib"], list(filters))]


def verifier() -> None:
    files = ["proof/verify/mod.rs", "proof/curve.rs"]
    cargo_mutants("verifier", files, ["--features=proof", "--cargo-arg=--lib", "--cargo-test-arg=proof::verify"])


def decisions() -> None:
    files = ["decide/*.rs", "rounds/*.rs", "blocks.rs", "checker/claims/primality.rs", "reason.rs"]
    files += ["random/rounds.rs", "random/verdict.rs", "random/draw.rs", "eratosthenes.rs"]
    # The core's own tests build in a fraction of the time, so only what they miss meets the others.
    quick = unit_tests("decide", "rounds", "blocks", "small_numbers", "true_reason", "witness", "exact_test")
    cargo_mutants("decisions", files, ["--features=rand_core", *quick], timeout=TIMEOUT // 2)
    modules = ["primality", "blocks", "randomized", "generation", "largest_multiples"]
    api = unoptimized(["--package=static-prime", "--test=api"], modules)
    features = ["--no-default-features", "--features=static-prime/rand_core"]
    cargo_mutants("decisions", files, ["--iterate", *features, *api])


def options() -> None:
    names = "options/*", "advice", "suggest", "representation", "factor_list"
    files = [f"checker/claims/{name}.rs" for name in names]
    cargo_mutants("options", files, unit_tests("claims::"))


def equations() -> None:
    files = [f"checker/formula/{name}.rs" for name in ("evaluate", "fraction", "signed")]
    files += ["checker/claims/equation/*.rs"]
    # Only a real build shows the steps, in the test `const_limits`.
    estimates = "--exclude-re=Signed::cost|steps_to_read"
    cargo_mutants("equations", files, [estimates, *unit_tests("claims::equation", "claims::tower_tests", "formula::")])


def extensions() -> None:
    files = ["checker/extension/*.rs", "checker/claims/entries.rs"]
    cargo_mutants("extensions", files, unit_tests("extension::", "claims::tower_tests"))


def listed_mutants() -> Iterator[tuple[str, str, str]]:
    """Yields (file, description, changed source)."""
    bases = (ROOT / CORE / "decide/bases.rs").read_text()
    for array in re.finditer(r"const (\w+): \[u64; \d+\] = \[(.*)\];", bases):
        values = array[2].split(", ")
        for i, value in enumerate(values):
            # Repeating a neighbour drops the base and keeps the length.
            changed = ", ".join([*values[:i], values[i - 1], *values[i + 1:]])
            yield "decide/bases.rs", f"drop {value} from {array[1]}", bases.replace(array[2], changed)
    for file, text, replacements in CHANGES:
        source = (ROOT / CORE / file).read_text()
        places = [match.start() for match in re.finditer(re.escape(text), source)]
        assert places, f"{file} no longer holds {text!r}"
        for place in places:
            for new in replacements:
                yield file, f"{text!r} to {new!r}", source[:place] + new + source[place + len(text):]


def listed() -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copytree(ROOT, Path(folder) / "copy", ignore=shutil.ignore_patterns("target", ".git", "corpus"))
        test = ["cargo", "nextest", "run", *FEATURES, *TARGETS]

        def passes() -> bool:
            subprocess.run([*test, "--no-run"], cwd=copy, check=True, capture_output=True)
            command = ["timeout", str(TIMEOUT), *test, FAIL_FAST]
            return subprocess.run(command, cwd=copy, capture_output=True, check=False).returncode == 0

        assert passes(), "the tests fail without a change"
        mutants, survivors = list(listed_mutants()), 0
        for file, description, source in mutants:
            (copy / CORE / file).write_text(source)
            if passes():
                survivors += 1
                print(f"MISSED {file}: {description}", flush=True)
            (copy / CORE / file).write_text((ROOT / CORE / file).read_text())
        print(f"{len(mutants)} listed mutants: {survivors} missed")


if __name__ == "__main__":
    # Most of the time goes into building.
    os.environ["CARGO_PROFILE_TEST_DEBUG"] = "false"
    run_parts(__doc__, [verifier, decisions, options, equations, extensions, listed])
