#!/usr/bin/env python3
"""Runs the run-time benchmark and prints each time per number, with ours as a ratio to it.

Usage: scripts/bench_run_time.py [FILTER...]
Each figure is the median of several passes; a ratio compares times of the same pass. The large proofs
take minutes, and get one pass. FLINT and GMP come from the python-flint wheel, which this installs.
primesieve must be installed: on Debian, libprimesieve-dev.
"""
import os
import re
import statistics
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator

from parts import ROOT, announce_start

PASSES = 5
SLOW_ROWS = ["prove_1024", "prove_2048"]
WHEEL = ROOT / "target" / "python-flint"
MANIFEST = ROOT / "benches" / "Cargo.toml"
RATE = re.compile(r"([\d.]+) ([KMG]?)item/s")
SCALE = {"": 1, "K": 1e3, "M": 1e6, "G": 1e9}
MEDIAN_COLUMN = 2
TREE_INDENT = 3


def one_pass(filters: list[str]) -> Iterator[tuple[str, str, float]]:
    """Yields (row, contender, nanoseconds per number) from divan's tree."""
    command = ["cargo", "bench", "--quiet", "--manifest-path", str(MANIFEST), "--", *filters]
    environment = {**os.environ, "FLINT_LIBS": str(WHEEL / "python_flint.libs")}
    environment["STATIC_PRIME_COMMAND"] = str(ROOT / "target" / "release" / "static-prime")
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, env=environment).stdout
    path: list[str] = []
    for line in output.splitlines():
        if node := re.match(r"(.*?)[├╰]─ (\w+)", line):
            path[len(node[1]) // TREE_INDENT :] = [node[2]]
        elif rates := RATE.findall(line):
            value, prefix = rates[MEDIAN_COLUMN]
            yield path[-2], path[-1], 1e9 / (float(value) * SCALE[prefix])


def main() -> None:
    times: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    if not WHEEL.exists():
        install = ["install", "--quiet", "--target", str(WHEEL), "python-flint==0.9.0"]
        subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    build = ["build", "--quiet", "--release", "--package=static-prime-cli", "--target-dir=target"]
    subprocess.run(["cargo", *build], cwd=ROOT, check=True)
    subprocess.run(["cargo", "bench", "--quiet", "--no-run", "--manifest-path", str(MANIFEST)], check=True)
    announce_start(f"{PASSES} passes")
    for index in range(PASSES):
        skipped = [f"--skip={row}" for row in SLOW_ROWS if index > 0]
        for row, contender, nanoseconds in one_pass([*sys.argv[1:], *skipped]):
            times[row][contender].append(nanoseconds)
    for row, contenders in times.items():
        ours = contenders.pop("ours")
        cells = [f"{row:<24} ours {statistics.median(ours):,.1f} ns"]
        for name, theirs in contenders.items():
            ratio = statistics.median(a / b for a, b in zip(ours, theirs))
            cells.append(f"{name} {statistics.median(theirs):,.1f} ns ({ratio:.2f})")
        print(" | ".join(cells))


if __name__ == "__main__":
    main()
