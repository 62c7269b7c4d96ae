#!/usr/bin/env python3
"""Measures the stack and code of single calls on a Cortex-M4, and fails if one is over its limit.

Usage: scripts/footprint.py
Each call of tests/consumers/firmware is linked alone, at `opt-level = "s"` with LTO, and run under
qemu-arm on a painted stack. Its code and tables are what it adds to an empty program.
"""
import os
import re
import subprocess
import sys

from parts import ROOT

FIRMWARE = ROOT / "tests" / "consumers" / "firmware"
TARGET = "thumbv7em-none-eabi"
# By a pattern in the name of the call, in bytes.
STACK_LIMITS = {r"^(?!factor|primes_in).*(u32|u64|u128)[)>]?$": 8_000, r"<4>|; 4": 12_000, r"^primes_in": 20_920}
CODE_LIMITS = {r"^miller_rabin\(u64\)": 12_000}


def output(*command: object) -> bytes:
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE).stdout


def measure(call: str, environment: dict[str, str]) -> tuple[int, int, int]:
    """Stack, code and tables."""
    command = ["cargo", "build", "--quiet", "--locked", "--release", "-Zbuild-std=core", f"--target={TARGET}"]
    subprocess.run(command, cwd=FIRMWARE, env={**environment, "CALL": call}, check=True)
    program = FIRMWARE / "target" / TARGET / "release" / "firmware"
    stack = int.from_bytes(output("qemu-arm", "-cpu", "max", program), "little")
    sections = dict(re.findall(r"^(\.\S+) +(\d+)", output("size", "-A", program).decode(), re.MULTILINE))
    return stack, int(sections[".text"]), int(sections.get(".rodata", 0))


def is_within(call: str, size: int, limits: dict[str, int]) -> bool:
    return all(size <= limit for pattern, limit in limits.items() if re.search(pattern, call))


def main() -> None:
    libraries = output("rustc", "--print", "target-libdir").decode().strip()
    environment = {
        **os.environ,
        "CARGO_TARGET_DIR": "target",
        "CARGO_TARGET_THUMBV7EM_NONE_EABI_LINKER": f"{libraries}/../bin/rust-lld",
        "RUSTC": output(ROOT / "scripts" / "toolchain.sh", "1.96").decode().strip(),
        "RUSTC_BOOTSTRAP": "1",
    }
    nothing, *calls = re.findall(r'^ +"(.+)" =>', (FIRMWARE / "src" / "lib.rs").read_text(), re.MULTILINE)
    _, empty_code, empty_tables = measure(nothing, environment)
    print(f"{'bytes':<30} {'stack':>7} {'code':>7} {'tables':>7}")
    over = []
    for call in calls:
        stack, code, tables = measure(call, environment)
        print(f"{call:<30} {stack:7,} {code - empty_code:7,} {tables - empty_tables:7,}", flush=True)
        if not (is_within(call, stack, STACK_LIMITS) and is_within(call, code - empty_code, CODE_LIMITS)):
            over.append(call)
    if over:
        sys.exit(f"over the limit: {', '.join(over)}")


if __name__ == "__main__":
    main()
