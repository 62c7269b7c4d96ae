#!/usr/bin/env bash
# Unpacks each released commit into target/released, unless it is there, and prints their paths, the
# oldest first.
set -euo pipefail
cd "$(dirname "$0")/.."

count=0
for commit in 3340634 13417f9 0539093 0ce1eb2 1bb6493 ed22c9f; do
    released=$PWD/target/released/$commit
    count=$((count + 1))
    if [ ! -d "$released" ]; then
        mkdir -p "$released.partial"
        git archive "$commit" | tar -x -C "$released.partial"
        # Another version, so that one program can depend on all of them.
        sed -i "s/0\.1\.0/0.0.$count/" "$released.partial/Cargo.toml"
        mv "$released.partial" "$released"
    fi
    echo "$released"
done
