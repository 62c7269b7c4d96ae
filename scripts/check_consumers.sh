#!/usr/bin/env bash
# Builds crates that use static-prime as its users do, and checks that composites fail in them.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
# The crates share one build of syn and the macros.
export CARGO_TARGET_DIR=$root/target/satellites

# Runs a command that must fail with this text.
fails_with() {
    local text=$1 output
    shift
    if output=$("$@" 2>&1); then
        echo "built, and should not have: $*" >&2
        return 1
    fi
    grep -m1 -F "$text" <<<"$output" || { echo "$output" >&2; return 1; }
}

echo "== no_std, renamed"
cargo build --quiet --locked --manifest-path tests/consumers/no_std/Cargo.toml

echo "== beside the field libraries"
neighbours=(cargo check --quiet --locked --manifest-path tests/consumers/neighbours/Cargo.toml)
"${neighbours[@]}"
for library in ark ff crypto-bigint ruint; do
    fails_with "is not prime" "${neighbours[@]}" --features "mistype-$library"
done
errors=$("${neighbours[@]}" --features wrong-fields 2>&1 || true)
grep -zoP '\bwrong!\(\s*"\K[^"]+' tests/consumers/neighbours/src/fields.rs | while IFS= read -rd '' text; do
    grep -cF "$text" <<<"$errors" >/dev/null || { echo "no \"$text\" in: $errors" >&2; exit 1; }
done
cargo test --quiet --locked --manifest-path tests/consumers/neighbours/Cargo.toml

echo "== as a dev-dependency"
tests_only=(--quiet --locked --manifest-path tests/consumers/tests_only/Cargo.toml)
test "$(cargo tree "${tests_only[@]}" --edges normal,build --prefix none | wc -l)" = 1
cargo test "${tests_only[@]}"
cargo build "${tests_only[@]}" --features mistype
fails_with "is not prime" cargo test "${tests_only[@]}" --features mistype
fails_with "is not prime" cargo check "${tests_only[@]}" --features mistype --tests

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Makes, runs and then breaks a program outside the checkout, with these manifest lines.
consume() {
    mkdir -p "$work/user/src"
    cd "$work/user"
    rm -f Cargo.lock
    printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n%s\n' "$1" >Cargo.toml
    echo 'static_prime::assert_prime!("2^255 - 19", proven);
          const P: u64 = static_prime::prime!(2932031007403);
          fn main() { println!("{P}"); }' >src/main.rs
    test "$(cargo run --quiet)" = 2932031007403
    sed -i.bak s/2932031007403/2932021007403/ src/main.rs
    fails_with "2932021007403 is not prime: 3 divides it" cargo build --quiet
    cd "$root"
}

# Installs the command with these arguments of `cargo install`, and runs it.
install_command() {
    cargo install --quiet --debug --force --root "$work/installed" "$@"
    test "$("$work/installed/bin/static-prime" check 2932031007403)" = "2932031007403 is prime"
    fails_with "3 divides it" "$work/installed/bin/static-prime" check 2932021007403
}

echo "== from the packaged crates"
# All four are built below, from the archives.
cargo package --quiet --workspace --allow-dirty --no-verify --target-dir "$work/target"
for archive in "$work"/target/package/*.crate; do
    tar -xzf "$archive" -C "$work"
done
version=$(cargo pkgid --package static-prime | sed 's/.*[#@]//')
for licence in "$work"/static-prime{,-core,-macros,-cli}-"$version"/LICENSE-{MIT,APACHE}; do
    test -s "$licence"
done
consume "static-prime = { version = '$version', features = ['proof'] }
[patch.crates-io]
$(for name in static-prime{,-core,-macros}; do echo "$name.path = '$work/$name-$version'"; done)"
echo "== the tests of the packaged crates, as a distribution runs them"
patches=()
for name in static-prime-{core,macros}; do
    patches+=(--config "patch.crates-io.$name.path='$work/$name-$version'")
done
# A package loses the profile of its workspace, without which the tests take longer to build or to run.
sed -n '/^\[profile\.test\]/,$p' Cargo.toml >"$work/profile.toml"
for name in static-prime{-core,-macros,}; do
    # The lock file names the other packages by the checksums of a registry.
    rm "$work/$name-$version/Cargo.lock"
    CARGO_INCREMENTAL=0 cargo test --quiet --all-features --manifest-path "$work/$name-$version/Cargo.toml" \
        "${patches[@]}" --config "$work/profile.toml"
done
install_command --path "$work/static-prime-cli-$version" \
    --config "patch.crates-io.static-prime-core.path='$work/static-prime-core-$version'"

echo "== with the lowest versions that the manifests allow"
git clone --quiet . "$work/lowest"
(cd "$work/lowest" && RUSTC_BOOTSTRAP=1 cargo -Zdirect-minimal-versions generate-lockfile --quiet &&
    cargo check --quiet --locked --workspace --all-features --all-targets)

echo "== from the last commit, by git URL"
git clone --quiet --bare . "$work/repository"
consume "static-prime = { git = 'file://$work/repository', features = ['proof'] }"
install_command --git "file://$work/repository" static-prime-cli
