#!/bin/sh
# Usage: build.sh zdim-scalar.wasm FOLDER. Writes FOLDER/host.
# Needs Debian's wabt, whose wasm2c has no SIMD: hence the scalar module.
set -eu
mkdir -p "$2"
wasm2c "$1" --module-name zdim -o "$2/zdim.c"
cc -O2 -I "$2" "$(dirname "$0")/host.c" "$2/zdim.c" -lwasm-rt-impl -lm -o "$2/host"
