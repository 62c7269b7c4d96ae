#!/usr/bin/env python3
"""Measures what static-prime costs at build time, on cargo's default profiles.

Usage: scripts/bench_build_time.py [words] [named] [wide] [field] [table] [powers] [proof] [run_time]
       [pairing] [cold] [bare] [peers] [tests]
Each figure is the median of several runs of a scratch crate. The primes come from PARI/GP (`gp`).
"""
import os
import re
import resource
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from parts import ROOT, announce_start, run_parts

# A name, and the source that is checked.
Case = tuple[str, str]

WORK = tempfile.TemporaryDirectory()
RUNS = 5
OURS = f'static-prime = {{ path = "{ROOT}" }}'
PROOF = '"proof-macros"'
TRIVIAL = "static_prime::assert_prime!(3);"
MACHINE_PRIME = 'machine-prime = { version = "1.5", features = ["wide"] }'
OPTIMIZED_MACROS = "\n[profile.dev.build-override]\nopt-level = 3"


def released() -> str:
    """The folder of the last release."""
    script = ROOT / "scripts" / "released.sh"
    return subprocess.run([script], check=True, capture_output=True, text=True).stdout.split()[-1]


def checkout(features: str) -> str:
    return f'static-prime = {{ path = "{ROOT}", features = [{features}] }}'


def release(features: str = "") -> str:
    return f'static-prime = {{ path = "{released()}", features = [{features}] }}'


def gp(script: str) -> str:
    command = ["gp", "-q", "-f", "-s", "500M"]
    return subprocess.run(command, input=script, check=True, capture_output=True, text=True).stdout


def primes(bits: int, count: int = 1) -> list[int]:
    script = f"setrand(1); for(i = 1, {count}, print(randomprime([2^{bits - 1}, 2^{bits}])))"
    return [int(line) for line in gp(script).split()]


def cpu_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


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

    def check_once(self, source: str, fails: bool = False) -> float:
        (self.path / "src" / "lib.rs").write_text(f"#![deny(warnings)]\n{source}\n")
        return self.cargo("check", fails=fails)

    def check(self, source: str, runs: int = RUNS) -> float:
        """Seconds for `cargo check` of this source, with the dependencies built."""
        self.check_once("")
        return statistics.median(self.check_once(source) for _ in range(runs))

    def test(self, items: str, statements: str, runs: int = RUNS) -> tuple[float, float]:
        """Seconds to build a test of these statements, and to run it."""
        def once() -> tuple[float, float]:
            (self.path / "src" / "lib.rs").write_text(f"{items}\n#[test] fn it() {{ {statements} }}\n")
            return self.cargo("test", "--lib", "--no-run"), self.cargo("test", "--lib")

        once()
        building, running = map(statistics.median, zip(*(once() for _ in range(runs))))
        return building, running

    def added(self, source: str) -> float:
        """What the source adds to the check of a trivial one."""
        return self.check(source) - self.check(TRIVIAL)

    def cold_build(self, source: str, *flags: str) -> tuple[float, float]:
        """Seconds on the clock and seconds of CPU time."""
        (self.path / "src" / "lib.rs").write_text(source)
        self.cargo("fetch")
        shutil.rmtree(self.path / "target", ignore_errors=True)
        before = cpu_time()
        return self.cargo("build", *flags), cpu_time() - before


def compare(name: str, ours: float, peer: float) -> None:
    print(f"{name:<68} {ours:6.2f} s   peer {peer:6.2f} s   ratio {ours / peer:.2f}", flush=True)


def words() -> None:
    ours, peer, cases = Crate(OURS), Crate(MACHINE_PRIME), []
    for bits, peer_test in (64, "is_prime"), (128, "is_prime_128"):
        numbers = list(enumerate(primes(bits, 200)))
        constants = "".join(f"pub const P{i}: u{bits} = {p};\n" for i, p in numbers)
        asserts = "".join(f"const _: () = assert!(machine_prime::{peer_test}(P{i}));\n" for i, _ in numbers)
        peer_time = peer.check(constants + asserts)
        if bits == 64:
            literals = "".join(f"pub const P{i}: u64 = static_prime::prime!({p});\n" for i, p in numbers)
            compare("200 u64 literals in prime!", ours.check(literals), peer_time)
            cases.append(("200 u64 literals in prime!", literals))
        asserts = "".join(f"static_prime::assert_prime!(P{i});\n" for i, _ in numbers)
        compare(f"200 named u{bits} in assert_prime!", ours.check(constants + asserts), peer_time)
        cases.append((f"200 named u{bits} in assert_prime!", constants + asserts))
    report(cases)


def report(cases: list[Case], features: str = "", profile: str = "") -> None:
    """What each source adds to a check, beside what it adds with the last release."""
    crates = [Crate(checkout(features) + profile), Crate(release(features) + profile)]
    trivial = [crate.check(TRIVIAL) for crate in crates]
    for name, source in cases:
        # The two take turns, so that a slow minute of the host slows both.
        runs = [[crate.check_once(source, fails=name.endswith("empty")) for crate in crates] for _ in range(RUNS)]
        whole = [statistics.median(times) for times in zip(*runs)]
        print(f"{name:<44} adds {whole[0] - trivial[0]:5.2f} s   whole check over the release's {whole[0] / whole[1]:.2f}")


def limbs_of(n: int, bits: int | None = None) -> list[int]:
    return [n >> shift & (2**64 - 1) for shift in range(0, bits or n.bit_length(), 64)]


def named_check(p: int, options: str = "") -> str:
    limbs = limbs_of(p)
    return f"pub const P: [u64; {len(limbs)}] = {limbs}; static_prime::assert_prime!(le_limbs = P, {options});"


def named() -> None:
    cases = []
    for bits in 256, 381, 521, 576, 753, 1024:
        p = primes(bits)[0]
        g = next(g for g in range(p // 3, p) if pow(g, p // 2, p) == p - 1)
        constant = f"pub const G: &[u64] = &{limbs_of(g)};"
        power = constant + named_check(p, f'equals = "{p}", in_field = [G.pow((p - 1) / 2) == -1]')
        cases += [(f"{bits}-bit named constant", named_check(p)), (f"{bits}-bit power", power)]
    report(cases)


def modp(bits: int, offset: int) -> int:
    """A prime of RFC 2409 or RFC 3526, from its formula: a search at the larger sizes would take minutes."""
    script = f"\\p 3000\nprint(2^{bits} - 2^{bits - 64} - 1 + 2^64 * (floor(2^{bits - 130} * Pi) + {offset}))"
    return int(gp(script).split()[-1])


def wide() -> None:
    numbers = [*primes(256), *primes(521), modp(2048, 124476), modp(4096, 240904), modp(8192, 4743158)]
    literals = [(f"{p.bit_length()}-bit literal", f'static_prime::assert_prime!("{p:#x}");') for p in numbers]
    equals = [(f"{p.bit_length()}-bit named, with equals", named_check(p, f'equals = "{p:#x}"')) for p in numbers]
    report([case for pair in zip(literals, equals) for case in pair])
    print("with build-override:")
    report(literals[2:], profile=OPTIMIZED_MACROS)


def field() -> None:
    recipe = re.search(r"four limbs\n.*?```rust\n(.*?)```", (ROOT / "docs" / "recipes.md").read_text(), re.DOTALL)
    assert recipe, "the recipe has moved"
    # Neither factor of p-1 is within reach of the search, so it spends all that it has.
    p = gp("setrand(1); until(ispseudoprime(p), p = 2 * randomprime(2^127) * randomprime(2^127) + 1); print(p)")
    g = gp(f"g = 2; while(kronecker(g, {p.strip()}) == 1, g++); print(g)")
    call = f"static_prime::assert_prime!({p.strip()}, generator = {g.strip()});"
    # The recipe shows today's syntax, which a release may lack, so it is not compared with one.
    crate = Crate(checkout(PROOF))
    added = crate.added("#![allow(dead_code)]\n" + recipe[1])
    print(f"{'all constants of the recipe for BLS12-381':<44} adds {added:5.2f} s")
    report([("a search of p-1 that comes up empty", call)], PROOF)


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
    report(cases)


def proof() -> None:
    """The time of a proof varies from prime to prime, so each size has several."""
    crate = Crate(checkout(PROOF))
    trivial = crate.check(TRIVIAL)
    for bits in 256, 521, 768, 1024:
        # The groups of RFC 2409 have these sizes.
        groups = [modp(bits, offset) for size, offset in ((768, 149686), (1024, 129093)) if size == bits]
        numbers = primes(bits, 7) + groups
        for index, p in enumerate(numbers):
            (crate.path / f"{index}.cert").write_text(gp(f"print(primecert({p}))"))
        for option in "proven", 'certificate = "{}.cert"':
            calls = [f'static_prime::assert_prime!("{p}", {option.format(index)});' for index, p in enumerate(numbers)]
            seconds = " ".join(f"{crate.check_once(call) - trivial:.2f}" for call in calls)
            print(f"{bits}-bit {option.split()[0]:<12} adds {seconds} s", flush=True)
        for p in groups:
            added = crate.check_once(f'static_prime::assert_prime!("{p}", safe, proven);') - trivial
            print(f"{bits}-bit group, safe and proven, adds {added:.2f} s", flush=True)


def run_time() -> None:
    """Unoptimized, as `cargo test` builds and runs it. Each time is what the call adds to an empty test."""
    crate, p = Crate(OURS), primes(381)[0]
    empty = crate.test("", "")
    table = [limbs_of(pow(p // 3, p - 2 - i, p), 384) for i in range(64)]
    items = f"const G: [u64; 6] = {limbs_of(p // 3)}; const T: [[u64; 6]; 64] = {table};"
    equations = ", ".join(f"T[{i}] == G.pow(p - 2 - {i})" for i in range(64))
    call = f"(le_limbs = {limbs_of(p)}, in_field = [{equations}]);"
    in_build = crate.test(items, f"static_prime::assert_prime!{call}", runs=3)[0] - empty[0]
    in_test = sum(crate.test(items, f"static_prime::runtime_assert_prime!{call}")) - sum(empty)
    compare("64 powers of 381 bits, beside assert_prime!", in_test, in_build)
    twiddles = """let table: Vec<u64> = std::iter::successors(Some(1), |it| Some(it * 3 % 998244353)).take(65536).collect();
        static_prime::runtime_assert_prime!(998244353, in_field = [for i in 0..65536 { table[i] == 3.pow(i) }]);"""
    building, running = crate.test("", twiddles)
    print(f"{'65,536 word-sized powers':<44} {running - empty[1]:6.2f} s, and {building - empty[0]:.2f} s to build")


def timed(command: list[str], folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def pairing() -> None:
    folder = ROOT / "tests" / "consumers" / "neighbours"
    command = ["cargo", "test", "--lib", "whole::pairing", "--", "--test-threads=1"]
    seconds = [timed(command, folder) for _ in range(RUNS + 1)][1:]
    print(f"{'the extensions of ark-bls12-381, in a test':<44} {statistics.median(seconds):6.2f} s")


def compare_cold(name: str, builds: dict[str, tuple[Crate, str]], *flags: str) -> None:
    """Compares the cold build of the first crate and source with each of the others."""
    (_, ours), *others = builds.items()
    for peer, theirs in others:
        times: list[list[tuple[float, float]]] = [[], []]
        for run in range(2 * RUNS):
            # A build is slower right after one that kept both cores busy. So only two crates take
            # turns, and each follows the other as often as it follows itself.
            for side in (0, 1) if run % 2 else (1, 0):
                crate, source = (ours, theirs)[side]
                times[side].append(crate.cold_build(source, *flags))
        medians = [map(statistics.median, zip(*runs)) for runs in times]
        for clock, own, other in zip(["time", "CPU time"], *medians):
            compare(f"{name}, {clock} beside {peer}", own, other)


def bare() -> None:
    """A crate that checks one constant without a procedural macro."""
    def asserting(dependency: str, test: str) -> tuple[Crate, str]:
        return Crate(dependency), f"const _: () = assert!({test}(2932031007403));"

    def at(path: object) -> tuple[Crate, str]:
        return asserting(f'static-prime = {{ path = "{path}", default-features = false }}', "static_prime::is_prime_u64")

    compare_cold("cold build without default features", {
        "ours": at(ROOT),
        "the release": at(released()),
        "const-primes": asserting('const-primes = "0.10"', "const_primes::is_prime"),
        "machine-prime": asserting('machine-prime = "1.5"', "machine_prime::is_prime"),
    })


def cold() -> None:
    syn = re.findall("^syn = .*", (ROOT / "prime-macros" / "Cargo.toml").read_text(), re.MULTILINE)[0]
    macro = Crate(f"{syn}\n[lib]\nproc-macro = true")
    (macro.path / "src" / "lib.rs").write_text(
        "#[proc_macro] pub fn prime(input: proc_macro::TokenStream) -> proc_macro::TokenStream { input }"
    )
    floor = Crate(f'static_prime = {{ path = "{macro.path}", package = "scratch" }}')
    manifest = floor.path / "Cargo.toml"
    manifest.write_text(manifest.read_text().replace('name = "scratch"', 'name = "user"'))
    source = "pub const P: u64 = static_prime::prime!(2932031007403);"
    builds = {"ours": (Crate(OURS), source), "the release": (Crate(release()), source), "syn alone": (floor, source)}
    for flags in [], ["--release"]:
        compare_cold(" ".join(["cold build", *flags]), builds, *flags)


def peers() -> None:
    """What each crate of docs/comparison.md costs an empty crate that depends on it."""
    dependencies = {"static-prime": OURS}
    for name, version in ("machine-prime", "1.5"), ("num-prime", "0.7"), ("crypto-primes", "0.7"):
        dependencies[name] = f'{name} = "{version}"'
    cheapest = Crate('const-primes = "0.10"')
    for name, dependency in dependencies.items():
        compare_cold(f"cold build of {name}", {name: (Crate(dependency), ""), "const-primes": (cheapest, "")})


def tests() -> None:
    """The README's test command in a fresh clone of the last commit, and in one of the last release."""
    def in_clone(commit: str) -> float:
        folder = Path(tempfile.mkdtemp(dir=WORK.name))
        for command in ["git", "clone", str(ROOT), "."], ["git", "checkout", commit], ["cargo", "fetch"]:
            timed(command, folder)
        return timed(["cargo", "test", "--workspace", "--all-features"], folder)

    compare("the README's test command", in_clone("HEAD"), in_clone(Path(released()).name))


if __name__ == "__main__":
    # A scratch crate must build with this checkout and with the last release.
    for dependency in checkout(""), release(""):
        Crate(dependency).check(TRIVIAL)
    announce_start("the build-time benchmark")
    run_parts(__doc__, [words, named, wide, field, table, powers, proof, run_time, pairing, cold, bare, peers, tests])
