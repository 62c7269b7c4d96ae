#!/usr/bin/env bash
# Unpacks the released commit into target/released, unless it is there, and prints that path.
set -euo pipefail
cd "$(dirname "$0")/.."

released=$PWD/target/released
if [ ! -d "$released" ]; then
    mkdir -p "$released.partial"
    git archive 3340634 | tar -x -C "$released.partial"
    # Another version, so that one program can depend on both.
    sed -i 's/0\.1\.0/0.0.1/' "$released.partial/Cargo.toml"
    mv "$released.partial" "$released"
fi
echo "$released"
