#!/usr/bin/env bash
# Checks that programs and files made for the released commit work with today's code.
set -euo pipefail
cd "$(dirname "$0")/.."
released=$(scripts/released.sh)

echo "== the released tests and certificate"
old=target/released-tests
rm -rf "$old/tests"
mkdir -p "$old/tests"
cp -rp "$released"/tests/{api,macros,support,data} "$old/tests"
cp Cargo.lock "$old"
cat >"$old/Cargo.toml" <<END
[package]
name = "released-tests"
edition = "2024"
[features]
macros = []
rand_core = []
proof = []
[dev-dependencies]
static-prime = { path = "$PWD", features = ["proof"] }
num-bigint = "0.5"
num-integer = "0.1"
rand = "0.10"
[profile.test]
opt-level = 1
[workspace]
END
cargo test --quiet --all-features --manifest-path "$old/Cargo.toml"

echo "== beside the released code"
cargo test --quiet --locked --manifest-path tests/consumers/released/Cargo.toml

echo "== the public interface"
if cargo semver-checks --version; then
    cargo semver-checks --package static-prime --package static-prime-core --all-features \
        --baseline-root "$released" --release-type patch
else
    echo "cargo-semver-checks could not be installed, so this is not checked"
fi
