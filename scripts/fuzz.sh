#!/usr/bin/env bash
# Fuzzes each parser for some seconds (120 unless given). Needs cargo-fuzz; runs on stable Rust.
set -euo pipefail
cd "$(dirname "$0")/../fuzz"

mkdir -p corpus/{natural,certificate,macro_call}
echo '0x00:ff_F1 ' >corpus/natural/hex
cp ../tests/data/curve25519.cert corpus/certificate/
echo '%1 = [[1009, -37, 3, 2, [795, 113]]];' >corpus/certificate/small
grep -rhoP 'primes?!\(\K.*(?=\);)' ../tests/{macros,ui} --include='*.rs' | split -l 1 -a 3 - corpus/macro_call/
grep -rhoP 'in_\w+ = \[\K.*(?=\])' ../tests/{macros,ui} --include='*.rs' | split -l 1 -a 3 - corpus/macro_call/equation_

cargo fuzz build --sanitizer none --debug-assertions
echo "started: three parsers"
for target in natural certificate macro_call; do
    cargo fuzz run --sanitizer none --debug-assertions "$target" -- \
        -max_total_time="${1:-120}" -timeout=10 -max_len=6000
done
