#!/usr/bin/env bash
# Tests on a 32-bit and a big-endian target, and builds for those without an operating system.
set -euo pipefail
cd "$(dirname "$0")/.."
new=$(scripts/toolchain.sh 1.96)
oldest=$(scripts/toolchain.sh 1.85)
tests=(cargo test --quiet --locked --all-features --test api --test macros --test hardest)

echo "== i686"
RUSTC=$new "${tests[@]}" --target i686-unknown-linux-gnu --target-dir target/i686

echo "== s390x, on the oldest compiler"
RUSTC=$oldest CARGO_TARGET_S390X_UNKNOWN_LINUX_GNU_LINKER=s390x-linux-gnu-gcc \
    CARGO_TARGET_S390X_UNKNOWN_LINUX_GNU_RUNNER="qemu-s390x -L /usr/s390x-linux-gnu" \
    "${tests[@]}" --target s390x-unknown-linux-gnu --target-dir target/s390x

for target in wasm32-unknown-unknown msp430-none-elf; do
    echo "== $target"
    RUSTC=$new RUSTC_BOOTSTRAP=1 cargo build --quiet --locked --release --lib -Zbuild-std=core \
        --target "$target" --manifest-path tests/consumers/firmware/Cargo.toml
done
