#!/usr/bin/env bash
# Unpacks one of Debian 12's Rust compilers into target/, unless it is there, and prints the path of
# a wrapper for `RUSTC`. 1.96 has i686, the library's source and rust-analyzer; 1.85 has s390x.
set -euo pipefail
cd "$(dirname "$0")/.."

version=${1:-}
case $version in
1.96) llvm=libllvm22 packages=({libstd-rust-web-1.96,libstd-rust-web-dev}:i386 rust-web-src rust-web-analyzer) ;;
1.85) llvm=libllvm19 packages=({libstd-rust-web-1.85,libstd-rust-web-dev}:s390x) ;;
*) echo "usage: $0 1.96|1.85" >&2 && exit 2 ;;
esac
packages+=(rustc-web "libstd-rust-web-$version" libstd-rust-web-dev)

folder=$PWD/target/rust-$version
if [ "$(cat "$folder/unpacked" 2>/dev/null)" != "${packages[*]}" ]; then
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    # Private lists, so that the foreign architectures need no change to dpkg.
    mkdir -p "$work"/{lists,cache/archives}/partial "$folder"
    apt=(-qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
    for architecture in amd64 i386 s390x; do
        apt+=(-o "APT::Architectures::=$architecture")
    done
    apt-get "${apt[@]}" update >&2
    full=$(apt-cache "${apt[@]:1}" madison "libstd-rust-web-$version" | awk 'NR == 1 { print $3 }')
    (cd "$work" && apt-get "${apt[@]}" download "$llvm" "${packages[@]/%/=$full}") >&2
    for package in "$work"/*.deb; do
        dpkg -x "$package" "$folder"
    done
    # Unlike sh, bash passes on a variable such as CARGO_BIN_EXE_static-prime, whose name has a hyphen.
    cat >"$folder/rustc" <<END
#!/usr/bin/env bash
LD_LIBRARY_PATH='$folder/usr/lib/x86_64-linux-gnu:$folder/usr/lib' exec '$folder/usr/bin/rustc' "\$@"
END
    chmod +x "$folder/rustc"
    echo "${packages[*]}" >"$folder/unpacked"
fi
echo "$folder/rustc"
