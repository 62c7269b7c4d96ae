#!/usr/bin/env python3
"""Measures what static-prime costs at build time, on cargo's default profiles.

Usage: scripts/bench_build_time.py [words] [named] [wide] [field] [table] [powers] [proof] [cold]
Each figure is the median of several runs of a scratch crate. The primes come from PARI/GP (`gp`).
"""
import os
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from parts import ROOT, run_parts

# A name, and the source that is checked.
Case = tuple[str, str]

WORK = tempfile.TemporaryDirectory()
RUNS = 5
OURS = f'static-prime = {{ path = "{ROOT}" }}'
OURS_WITH_PROOF = f'static-prime = {{ path = "{ROOT}", features = ["proof-macros"] }}'
MACHINE_PRIME = 'machine-prime = { version = "1.5", features = ["wide"] }'
OPTIMIZED_MACROS = "\n[profile.dev.build-override]\nopt-level = 3"


def gp(script: str) -> str:
    command = ["gp", "-q", "-f", "-s", "500M"]
    return subprocess.run(command, input=script, check=True, capture_output=True, text=True).stdout


def primes(bits: int, count: int = 1) -> list[int]:
    script = f"setrand(1); for(i = 1, {count}, print(randomprime([2^{bits - 1}, 2^{bits}])))"
    return [int(line) for line in gp(script).split()]


class Crate:
    def __init__(self, dependencies: str) -> None:
        self.path = Path(tempfile.mkdtemp(dir=WORK.name))
        (self.path / "src").mkdir()
        manifest = f'[package]\nname = "scratch"\nedition = "2024"\n[dependencies]\n{dependencies}\n'
        (self.path / "Cargo.toml").write_text(manifest)

    def cargo(self, *arguments: str, fails: bool = False) -> float:
        # Without incremental compilation nothing is remembered from the run before.
        environment = {**os.environ, "CARGO_INCREMENTAL": "0", "CARGO_TARGET_DIR": "target"}
        start = time.perf_counter()
        command = ["cargo", *arguments, "--quiet"]
        result = subprocess.run(command, cwd=self.path, env=environment, capture_output=True, text=True, check=False)
        assert bool(result.returncode) == fails, result.stderr
        return time.perf_counter() - start

    def check(self, source: str, runs: int = RUNS, fails: bool = False) -> float:
        """Seconds for `cargo check` of this source, with the dependencies built."""
        def once(text: str, fails: bool) -> float:
            (self.path / "src" / "lib.rs").write_text(f"#![deny(warnings)]\n{text}\n")
            return self.cargo("check", fails=fails)

        once("", fails=False)
        return statistics.median(once(source, fails) for _ in range(runs))

    def added(self, source: str, fails: bool = False) -> float:
        """What the source adds to the check of a trivial one."""
        return self.check(source, fails=fails) - self.check("static_prime::assert_prime!(3);")

    def cold_build(self, source: str, *flags: str) -> float:
        (self.path / "src" / "lib.rs").write_text(source)
        self.cargo("fetch")
        shutil.rmtree(self.path / "target", ignore_errors=True)
        return self.cargo("build", *flags)


def compare(name: str, ours: float, peer: float) -> None:
    print(f"{name:<44} {ours:6.2f} s   peer {peer:6.2f} s   ratio {ours / peer:.2f}", flush=True)


def words() -> None:
    ours, peer = Crate(OURS), Crate(MACHINE_PRIME)
    for bits, peer_test in (64, "is_prime"), (128, "is_prime_128"):
        numbers = list(enumerate(primes(bits, 200)))
        constants = "".join(f"pub const P{i}: u{bits} = {p};\n" for i, p in numbers)
        asserts = "".join(f"const _: () = assert!(machine_prime::{peer_test}(P{i}));\n" for i, _ in numbers)
        peer_time = peer.check(constants + asserts)
        if bits == 64:
            literals = "".join(f"pub const P{i}: u64 = static_prime::prime!({p});\n" for i, p in numbers)
            compare("200 u64 literals in prime!", ours.check(literals), peer_time)
        asserts = "".join(f"static_prime::assert_prime!(P{i});\n" for i, _ in numbers)
        compare(f"200 named u{bits} in assert_prime!", ours.check(constants + asserts), peer_time)


def report(crate: Crate, cases: list[Case]) -> None:
    for name, source in cases:
        print(f"{name:<44} {crate.added(source):6.2f} s", flush=True)


def limbs_of(n: int, bits: int | None = None) -> list[int]:
    return [n >> shift & (2**64 - 1) for shift in range(0, bits or n.bit_length(), 64)]


def named_check(p: int, options: str = "") -> str:
    limbs = limbs_of(p)
    return f"pub const P: [u64; {len(limbs)}] = {limbs}; static_prime::assert_prime!(le_limbs = P, {options});"


def named() -> None:
    released = subprocess.run([ROOT / "scripts" / "released.sh"], check=True, capture_output=True, text=True)
    ours, peer = Crate(OURS), Crate(f'static-prime = {{ path = "{released.stdout.split()[-1]}" }}')
    for bits in 256, 381, 521, 576, 753, 1024:
        p = primes(bits)[0]
        source = named_check(p)
        compare(f"{bits}-bit named constant, beside the release", ours.added(source), peer.added(source))
        # The release has no equations, and takes such a power for Euler's criterion.
        g = next(g for g in range(p // 3, p) if pow(g, p // 2, p) == p - 1)
        constant, equals = f"pub const G: &[u64] = &{limbs_of(g)};", f'equals = "{p}"'
        power = constant + named_check(p, f"{equals}, in_field = [G.pow((p - 1) / 2) == -1]")
        criterion = constant + named_check(p, f"{equals}, non_residue = G")
        compare(f"{bits}-bit power, beside the release", ours.added(power), peer.added(criterion))


def wide() -> None:
    # The MODP primes of RFC 3526, from their formula: a search at this size would take minutes.
    def modp(bits: int, offset: int) -> int:
        script = f"\\p 3000\nprint(2^{bits} - 2^{bits - 64} - 1 + 2^64 * (floor(2^{bits - 130} * Pi) + {offset}))"
        return int(gp(script).split()[-1])

    numbers = [*primes(256), *primes(521), modp(2048, 124476), modp(4096, 240904), modp(8192, 4743158)]
    literals = [(f"{p.bit_length()}-bit literal", f'static_prime::assert_prime!("{p:#x}");') for p in numbers]
    equals = [(f"{p.bit_length()}-bit named, with equals", named_check(p, f'equals = "{p:#x}"')) for p in numbers]
    report(Crate(OURS), [case for pair in zip(literals, equals) for case in pair])
    print("with build-override:")
    report(Crate(OURS + OPTIMIZED_MACROS), literals[2:])


def field() -> None:
    recipe = re.search(r"four limbs\n.*?```rust\n(.*?)```", (ROOT / "docs" / "recipes.md").read_text(), re.DOTALL)
    assert recipe, "the recipe has moved"
    # Neither factor of p-1 is within reach of the search, so it spends all that it has.
    p = gp("setrand(1); until(ispseudoprime(p), p = 2 * randomprime(2^127) * randomprime(2^127) + 1); print(p)")
    g = gp(f"g = 2; while(kronecker(g, {p.strip()}) == 1, g++); print(g)")
    call = f"static_prime::assert_prime!({p.strip()}, generator = {g.strip()});"
    crate = Crate(OURS_WITH_PROOF)
    report(crate, [("all constants of BLS12-381's scalar field", "#![allow(dead_code)]\n" + recipe[1])])
    print(f"{'a search of p-1 that comes up empty':<44} {crate.added(call, fails=True):6.2f} s", flush=True)


def table() -> None:
    ours = Crate(OURS).added("pub static P: [u32; 10000] = static_prime::primes!(.., first = 10000);")
    source = "#[allow(long_running_const_eval)] pub static P: [u32; 10000] = const_primes::primes();"
    peer = Crate('const-primes = "0.10"').check("#![allow(warnings)]\n" + source, runs=3)
    compare("10,000 primes, beside const-primes", ours, peer)


def powers() -> None:
    cases = []
    for p, bits, count in (0x78000001, 32, 256), (0x78000001, 32, 1024), (2**255 - 19, 256, 64):
        def constant(n: int, bits: int = bits) -> str:
            return str(n if bits == 32 else limbs_of(n, bits))

        kind, keyword = ("u32", "") if bits == 32 else ("[u64; 4]", "le_limbs =")
        entries = ", ".join(constant((pow(7, i, p) << bits) % p) for i in range(count))
        source = f"pub const P: {kind} = {constant(p)}; pub const T: [{kind}; {count}] = [{entries}];"
        loop = "for i in 0..T.len() { T[i] == T[1].pow(i) }"
        source += f"static_prime::assert_prime!({keyword} P, montgomery, in_field = [{loop}]);"
        cases.append((f"a table of {count} powers of {bits} bits", source))
    report(Crate(OURS), cases)


def proof() -> None:
    crate, cases = Crate(OURS_WITH_PROOF), []
    for bits in 256, 521, 1024:
        p = primes(bits)[0]
        (crate.path / f"{bits}.cert").write_text(gp(f"print(primecert({p}))"))
        for name, option in ("proven", "proven"), ("stored certificate", f'certificate = "{bits}.cert"'):
            cases.append((f"{bits}-bit {name}", f'static_prime::assert_prime!("{p}", {option});'))
    report(crate, cases)


def cold() -> None:
    macro = Crate('syn = "3"\nquote = "1"\nproc-macro2 = "1"\n[lib]\nproc-macro = true')
    (macro.path / "src" / "lib.rs").write_text(
        "#[proc_macro] pub fn same(input: proc_macro::TokenStream) -> proc_macro::TokenStream {"
        "let n = syn::parse_macro_input!(input as syn::LitInt); quote::quote!(#n).into() }"
    )
    ours = Crate(OURS), "pub const P: u64 = static_prime::prime!(2932031007403);"
    peer = Crate(f'peer = {{ path = "{macro.path}", package = "scratch" }}'), "pub const P: u64 = peer::same!(7);"
    manifest = peer[0].path / "Cargo.toml"
    manifest.write_text(manifest.read_text().replace('name = "scratch"', 'name = "user"'))
    for flags in [], ["--release"]:
        runs = [[crate.cold_build(source, *flags) for crate, source in (ours, peer)] for _ in range(3)]
        compare(" ".join(["cold cargo build", *flags]), *map(statistics.median, zip(*runs)))


if __name__ == "__main__":
    run_parts(__doc__, [words, named, wide, field, table, powers, proof, cold])
