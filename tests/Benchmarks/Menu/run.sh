#!/usr/bin/env bash
# The collections that the menu causes on an LCD. It takes ten minutes, or as many as are given.
set -euo pipefail
cd "$(dirname "$0")"
out=$(cd ../../.. && pwd)/artifacts/benchmarks/menu
dotnet publish -c Release -o "$out" -v:q
rm -rf "$out/state"
"$out/MenuBenchmark" "${1:-10}" "$out/state"
