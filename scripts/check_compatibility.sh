#!/usr/bin/env bash
# Checks that programs and files made for the released commits work with today's code.
set -euo pipefail
cd "$(dirname "$0")/.."
releases=$(scripts/released.sh)

# Runs a release's tests in a copy of today's workspace, which has them in place of its own.
run_tests_of() {
    local released=$1 copy=target/released-tests
    mkdir -p "$copy"
    find "$copy" -mindepth 1 -maxdepth 1 ! -name target -exec rm -r {} +
    cp -rp Cargo.* README.md docs examples src prime-{cli,core,macros} "$copy"
    mkdir "$copy/tests"
    # The manifest names these.
    cp -rp tests/*.rs tests/{crossed,expressions} "$copy/tests"
    # With today's date, so that cargo does not take them for those of the release before.
    cp -r "$released"/tests/{api,macros,support,data} "$copy/tests"
    local tests=(--test api --test macros)
    if [ -d "$released/prime-cli" ]; then
        rm -r "$copy/prime-cli/tests"
        cp -r "$released/prime-cli/tests" "$copy/prime-cli"
        cp -p prime-cli/tests/field_builds.rs "$copy/prime-cli/tests"
        # This test counts the lists that `field` prints, which has more constants today.
        sed -i 's/\(!builds).count()\), 7);/\1, 12);/' "$copy/prime-cli/tests/commands/field.rs"
        # This one expects a blank inside an exponent to be skipped, which gave wrong numbers.
        find "$copy/prime-cli/tests" -name lists.rs -exec sed -i '/"2^1 0"/d' {} +
        # And this one that a difference which could be a list gets no note on stderr.
        find "$copy/prime-cli/tests" -name lists.rs -exec sed -i 's/15 -3/15 - 3/' {} +
        # And this one takes the examples of the help apart at single quotes, which cmd.exe lacks.
        sed -i "s/split('\\\\'')/split('\"')/" "$copy/prime-cli/tests/commands/help.rs"
        tests+=(--test commands)
    fi
    # A background job inherits an ignored Ctrl-C, which the tests on a terminal need. Each
    # release is built once and run once, so optimizing it would take longer than its tests do.
    env --default-signal=INT CARGO_PROFILE_TEST_OPT_LEVEL=0 CARGO_PROFILE_TEST_CODEGEN_UNITS=256 \
        cargo test --quiet --locked --workspace --all-features --manifest-path "$copy/Cargo.toml" "${tests[@]}"
}

for released in $releases; do
    echo "== the tests and certificate of ${released##*/}"
    run_tests_of "$released"
done

# The interface of each release was checked against the one before it.
echo "== the public interface of ${released##*/}"
cargo semver-checks --package static-prime --package static-prime-core --all-features \
    --baseline-root "$released" --release-type patch

echo "== beside the released code"
cargo test --quiet --locked --manifest-path tests/consumers/released/Cargo.toml
