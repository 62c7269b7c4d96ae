#!/usr/bin/env python3
"""Times the command beside GNU factor, both reading from a pipe and writing to one.

Usage: scripts/bench_pipeline.py
Each figure is the median of several passes; a ratio compares times of the same pass.
"""
import random
import statistics
import subprocess
import tempfile
import time

from parts import ROOT, announce_start

PASSES = 5


def seconds(command: list[str], path: str, count: int) -> float:
    start = time.perf_counter()
    pipeline = ["bash", "-c", 'cat "$0" | "$@" | wc -l', path, *command]
    lines = subprocess.run(pipeline, check=True, capture_output=True, text=True).stdout
    assert int(lines) == count, f"{command} gave {lines} lines"
    return time.perf_counter() - start


def main() -> None:
    build = ["build", "--quiet", "--release", "--package=static-prime-cli", "--target-dir=target"]
    subprocess.run(["cargo", *build], cwd=ROOT, check=True)
    ours, draw = str(ROOT / "target" / "release" / "static-prime"), random.Random(1)
    batches = {
        "a million 7-digit lines": [draw.randrange(10**6, 10**7) for _ in range(10**6)],
        "seq 3000000 3999999": list(range(3_000_000, 4_000_000)),
        "100,000 random u64": [draw.getrandbits(64) for _ in range(10**5)],
    }
    announce_start(f"{len(batches)} batches")
    for name, numbers in batches.items():
        with tempfile.NamedTemporaryFile("w") as file:
            file.write("".join(f"{n}\n" for n in numbers))
            file.flush()
            commands = [["factor"], [ours, "check"], [ours, "factor"]]
            passes = [[seconds(command, file.name, len(numbers)) for command in commands] for _ in range(PASSES)]
        for index in 1, 2:
            own, peer = (statistics.median(times[at] for times in passes) for at in (index, 0))
            ratio = statistics.median(times[index] / times[0] for times in passes)
            print(f"{commands[index][1]:<7} {name:<24} {own:6.3f} s   GNU factor {peer:6.3f} s   ratio {ratio:.3f}")


if __name__ == "__main__":
    main()
