#!/usr/bin/env python3
"""Asks the real rust-analyzer about calls of the macros, as an editor would.

Usage: scripts/check_editor.py
In the sources below, `@` stands before each position that is asked about.
"""
import re
import sys
from collections.abc import Iterator

from language_server import RustAnalyzer
from parts import ROOT

# The severity of an error in the protocol.
ERROR = 1

# Items, and the value that a hover over the marked constant must show.
VALUES = [
    ("const @P: u64 = prime!(2932031007403);", "2932031007403"),
    ("const P: u64 = prime!(2932031007403); const @ORDER: u64 = P - 1;", "2932031007402"),
    ("const CAP: usize = prime!(1009); fn f() { let @table = [0u8; CAP]; }", "[u8; 1009]"),
    ("const @P: u64 = prime!((1 << 61) - 1);", "2305843009213693951"),
    ("const @P: u32 = prime!(998244353, two_adicity = 23, generator = 3);", "998244353"),
    ("const @P: usize = prime!(65537usize);", "65537"),
    ("const @P: u64 = prime!(3221225473) as u64;", "3221225473"),
    ('const @P: u64 = prime!("2^61 - 1");', "2305843009213693951"),
    ("const @P: u32 = prime!(257, in_field = [for i in 1..3 { i.pow(256) == 1 }]);", "257"),
    ("const @ALL: [u16; 3] = primes!(1000.., first = 3);", "[1009, 1013, 1019]"),
    ("const @ALL: [u16; 2] = prime!(each = [1009, 1013], in_integers = [p > 9]);", "[1009, 1013]"),
    ('const @P: [u64; 1] = prime_limbs!("2^61 - 1");', "[2305843009213693951]"),
    ("const MODULUS: u32 = 998244353; const @P: u32 = prime!(MODULUS);", "998244353"),
    ("const MODULUS: u32 = 998244353; const @P: u32 = prime!(MODULUS, generator = 3);", "998244353"),
    ("const @P: u64 = prime!(u64::MAX - 58);", "18446744073709551557"),
    ("const BUCKETS: usize = 1009; fn f() { let @table = [0u8; prime!(BUCKETS)]; }", "[u8; 1009]"),
    ("const @ALL: [u16; 1] = prime!(each = [#[cfg(any())] 4, 1013]);", "[1013]"),
    ('const @P: u64 = prime!(1009, certificate = "not written yet");', "1009"),
]

DEFINITIONS = """const Q: u32 = 13; const G: u32 = 2; const K: u32 = 2; const LIMBS: [u64; 1] = [13];
const HEX: &str = "d"; const LIST: [u32; 2] = [2, 3];"""

# Each marked name must show itself alone, and have one definition.
NAMES = [
    "assert_prime!(@Q);",
    "const P: u32 = prime!(@Q, generator = @G, bits = @K + @K);",
    "const P: [u64; 1] = prime_limbs!(hex = @HEX, factors = @LIST);",
    "assert_prime!(le_limbs = @LIMBS, limb_bits = @Q, non_residue = @G, factors = [@G, 3]);",
    "assert_prime!(each = @LIST, in_integers = [for i in 0..@K { @LIST[i] < @Q }]);",
    "assert_prime!((3 << @K) + 1, extension = [u.pow(2) == @G], in_field = [@G == (coefficients = @LIST) * @K]);",
    "fn f(q: u32, g: u32, t: Vec<u8>) { runtime_assert_prime!(@q, generator = @g, in_field = [@g == (coefficients = @t, at = @Q)]); }",
    "fn f(q: u32, t: Vec<u8>) { runtime_assert_prime!(le_bytes = @t, in_field = [for i in 0..@q { @t[i] == @q }]); }",
    "assert_prime!(Q, read = |x| *x + @K, generator = @G, in_field = [@G == (coefficients = @LIST, at = 2)]);",
    "fn f(g: u32) { runtime_assert_prime!(Q, read = |x| *x + @K, generator = @g, in_field = [@g == @G]); }",
]

# Renaming the marked index must change every `i`.
RENAMES = [
    "assert_prime!(Q, in_field = [for @i in 0..2 { LIST[i] == G.pow(i) + i, i != 5 }]);",
    "assert_prime!(13, in_field = [for @i in 0..2 { LIST[i] == 2 + i, 3.pow(i) != 5 }]);",
    "assert_prime!(13, in_field = [for i in 0..2 { 3.pow(@i) != 5 }]);",
    "fn f() { runtime_assert_prime!(Q, in_field = [for @i in 0..2 { LIST[i] == G.pow(i), i != 5 }]); }",
]

FIELD = "struct Fq; impl Fq { const HALF: u32 = 7; } const ROOT_INV: u32 = 5;"

# Incomplete calls, and a completion that the marked position must get.
COMPLETIONS = [
    ("const P: u32 = prime!(@);", "ROOT_INV"),
    ("assert_prime!(@);", "ROOT_INV"),
    ("const P: u32 = prime!(13, generator = @);", "ROOT_INV"),
    ("assert_prime!(13, generator = @, bits = 4);", "ROOT_INV"),
    ("assert_prime!(Fq::@);", "HALF"),
    ("assert_prime!(13, generator = Fq::@);", "HALF"),
    ("assert_prime!(13, in_field = [Fq::@]);", "HALF"),
    ("assert_prime!(13, in_field = [Fq::@ == 1 / 2]);", "HALF"),
    ("assert_prime!(13, in_field = [1 == 1, ROOT@]);", "ROOT_INV"),
    ("assert_prime!(13, in_field = [for i in 0..2 { ROOT@ }]);", "ROOT_INV"),
    ("fn f() { runtime_assert_prime!(13, in_field = [2 * Fq::@]); }", "HALF"),
]


class Source:
    """One module for each case, and the offsets of its marks."""

    def __init__(self) -> None:
        self.text = "#![allow(unused)]\n"
        self.marks: dict[str, list[int]] = {}

    def add(self, definitions: str, case: str) -> None:
        self.text += f"mod case{len(self.marks)} {{ use static_prime::*; {definitions}\n"
        first, *pieces = case.split("@")
        self.text += first
        for piece in pieces:
            self.marks.setdefault(case, []).append(len(self.text))
            self.text += piece
        self.text += "\n}\n"


def hover(server: RustAnalyzer, offset: int) -> str:
    answer = server.ask("hover", offset)
    return str(answer["contents"]["value"]) if answer else ""


def faults(server: RustAnalyzer, source: Source) -> Iterator[str]:
    for case, value in VALUES:
        shown = hover(server, source.marks[case][0])
        if value not in shown or "prime" in shown:
            yield f"{case}\n  shows {shown!r}"
    for case in NAMES:
        for offset in source.marks[case]:
            name = re.split(r"\W", source.text[offset:], maxsplit=1)[0]
            shown, targets = hover(server, offset), server.ask("definition", offset)
            if f"{name}: " not in shown or len(shown) > 80 or len(targets) != 1:
                yield f"{case}\n  `{name}` has {len(targets)} definitions, and shows {shown[:200]!r}"
    for case in RENAMES:
        offset = source.marks[case][0]
        answer = server.ask("rename", offset, newName="k")
        edits = answer["documentChanges"][0]["edits"] if answer else []
        start = offset - case.index("@")
        renamed = sorted(server.offset(edit["range"]["start"]) - start for edit in edits)
        if renamed != [match.start() for match in re.finditer(r"\bi\b", case.replace("@", ""))]:
            yield f"{case}\n  is renamed at the columns {renamed}"
    for case, label in COMPLETIONS:
        answer = server.ask("completion", source.marks[case][0])
        if label not in [item["label"] for item in (answer or {}).get("items", [])]:
            yield f"{case}\n  is not completed to `{label}`"


def false_errors(server: RustAnalyzer, source: Source) -> Iterator[str]:
    """The server's own errors in the calls that are complete."""
    end = source.marks[RENAMES[-1]][0] + len(RENAMES[-1])
    for item in server.request("textDocument/diagnostic", {"textDocument": {"uri": server.uri}})["items"]:
        if item["severity"] == ERROR and server.offset(item["range"]["start"]) < end:
            yield f"{source.text.splitlines()[item['range']['start']['line']]}\n  has the error {item['message']!r}"


def main() -> None:
    source = Source()
    for case, _ in VALUES:
        source.add("", case)
    for case in NAMES + RENAMES:
        source.add(DEFINITIONS, case)
    for case, _ in COMPLETIONS:
        source.add(FIELD, case)
    server = RustAnalyzer(ROOT / "target" / "editor", source.text)
    try:
        found = [*faults(server, source), *false_errors(server, source)]
    finally:
        server.stop()
    if found:
        sys.exit("\n".join(found))
    print(f"rust-analyzer answers as it should in {len(source.marks)} cases")


if __name__ == "__main__":
    main()
