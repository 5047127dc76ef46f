#!/usr/bin/env bash
# How soon a gesture in the diagram editor shows, in a program of 400 blocks. Needs Chromium and Node.js.
set -euo pipefail
cd "$(dirname "$0")/../../.."
out=$PWD/artifacts/benchmarks/gestures
rm -rf "$out"

tests/LogoGen.System.Tests/Panel/install.sh
dotnet pack generator/LogoGen.Cli -o "$out/feed" -p:RunAnalyzers=false -v:q
NUGET_PACKAGES=$out/packages dotnet tool install LogoGen.Cli --tool-path "$out" --source "$out/feed" >/dev/null
(($#)) || set -- tests/Benchmarks/Scan/Plant400.logo
XDG_DATA_HOME=$out node tests/Benchmarks/Gestures/measure.mjs "$out/logogen" "$@"
