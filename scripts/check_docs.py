#!/usr/bin/env python3
"""Runs the shell commands of the README and the manual as printed, and the troubleshooting cases.

Usage: scripts/check_docs.py [commands] [troubleshooting]
A block marked `sh long` takes many minutes. Each of its commands prints a line that begins with
"started: " once it has built and validated what it needs. It must get that far, and then succeed or
still be running after a while. A block marked `sh skip`, a command that .ci/run has as a line, and
.ci/run itself are left out.
"""
import contextlib
import os
import re
import signal
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

from parts import ROOT, STARTED, run_parts

MAX_START_SECONDS = 900
RUNNING_SECONDS = 10
BLOCK = re.compile(r"^```([^\n]*)\n(.*?)^```\n(?:\n> ([^\n]*))?", re.MULTILINE | re.DOTALL)


def start_long(command: str, environment: dict[str, str]) -> None:
    shell = ["bash", "-c", command]
    with subprocess.Popen(shell, cwd=ROOT, env=environment, stdout=subprocess.PIPE, start_new_session=True) as process:
        assert process.stdout
        watchdog = threading.Timer(MAX_START_SECONDS, os.killpg, [process.pid, signal.SIGTERM])
        try:
            watchdog.start()
            if not any(line.startswith(STARTED.encode()) for line in process.stdout):
                sys.exit(f"did not start its work: {command}")
            with contextlib.suppress(subprocess.TimeoutExpired):
                if process.wait(RUNNING_SECONDS) != 0:
                    sys.exit(f"failed: {command}")
        finally:
            watchdog.cancel()
            # The command has a session of its own, so an interrupt of this script does not reach it.
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)


def users_project(folder: Path) -> Path:
    """A new project, in which the README's `path/to/static-prime` is this checkout."""
    project = folder / "project"
    subprocess.run(["cargo", "new", "--quiet", project], check=True)
    (project / "path" / "to").mkdir(parents=True)
    (project / "path" / "to" / "static-prime").symlink_to(ROOT)
    return project


def not_in_the_gate(block: str) -> str:
    """The lines of a block, but for the gate itself and the commands that it has word for word."""
    gate = re.findall(r"^ *((?:cargo |scripts/).*)", (ROOT / ".ci" / "run").read_text(), re.MULTILINE)
    lines = [line for line in block.splitlines() if not line.startswith(".ci/")]
    return "\n".join(line for line in lines if line.split(" #")[0].rstrip() not in gate)


def commands() -> None:
    with tempfile.TemporaryDirectory() as folder:
        # Nothing opens a window or is installed for good.
        path = f"{folder}/bin{os.pathsep}{os.environ['PATH']}"
        environment = {**os.environ, "BROWSER": "true", "CARGO_INSTALL_ROOT": folder, "PATH": path}
        for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
            for language, text, _ in BLOCK.findall(page.read_text()):
                if language in ("sh", "sh long"):
                    print(f"-- {page.name}:\n{text}", end="", flush=True)
                if language == "sh long":
                    for command in text.splitlines():
                        start_long(command, environment)
                elif language == "sh":
                    place = users_project(Path(folder)) if text.startswith("cargo add") else ROOT
                    shell = ["bash", "-eo", "pipefail", "-c", not_in_the_gate(text)]
                    subprocess.run(shell, cwd=place, env=environment, check=True)


def troubleshooting() -> None:
    """A failing case must give the quoted words, and a fix must run, or pass clippy if it is about a lint."""
    crate = ROOT / "target" / "troubleshooting"
    (crate / "src").mkdir(parents=True, exist_ok=True)
    cases = BLOCK.findall((ROOT / "docs" / "troubleshooting.md").read_text())
    if not cases:
        sys.exit("the page on troubleshooting has no cases")
    for language, code, words in cases:
        dependencies = [f"static-prime.path = '{ROOT}'", *re.findall(r"^// (.* = .*)", code, re.MULTILINE)]
        manifest = ["[package]", 'name = "case"', 'edition = "2024"', "[workspace]", "[dependencies]", *dependencies]
        (crate / "Cargo.toml").write_text("\n".join(manifest))
        (crate / "src" / "main.rs").write_text(f"#![allow(unused)]\nfn main() {{\n{code}}}\n")
        command = ["cargo", "clippy" if "clippy::" in code else "run", "--quiet", "--target-dir", str(ROOT / "target" / "satellites")]
        result = subprocess.run(command, cwd=crate, capture_output=True, text=True, check=False)
        must_fail = "compile_fail" in language
        if must_fail != bool(result.returncode) or must_fail != bool(words) or words not in result.stderr:
            sys.exit(f"{code}does not do what the page says:\n{result.stderr}")
    print(f"{len(cases)} troubleshooting cases hold")


if __name__ == "__main__":
    # The gate ends its steps with SIGTERM, on which Python would skip every `finally`.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    run_parts(__doc__, [commands, troubleshooting])
