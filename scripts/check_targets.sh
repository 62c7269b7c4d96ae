#!/usr/bin/env bash
# Tests on a 32-bit and a big-endian target, builds for those without an operating system, and checks the
# workspace and its tests for Windows and macOS.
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

for target in x86_64-pc-windows-msvc aarch64-apple-darwin; do
    echo "== $target"
    check=(cargo check --quiet --locked --workspace --all-features --all-targets --target "$target")
    if grep -qx "$target" <<<"$(rustup target list --installed 2>/dev/null)"; then
        "${check[@]}" --target-dir target/systems
    else
        RUSTC=$new RUSTC_BOOTSTRAP=1 "${check[@]}" -Zbuild-std --target-dir target/systems
    fi
done
