#!/usr/bin/env bash
# Time and size of 'logogen build' for 400 blocks on GPIO, Modbus RTU and Modbus TCP. Nothing that is built is run.
set -euo pipefail
cd "$(dirname "$0")"
out=$(realpath -m ../../../artifacts/benchmarks/build)

dotnet publish ../../../generator/LogoGen.Cli -o "$out/tool" -p:ArtifactsPath="$out/build" -p:RunAnalyzers=false -v:q
{ cat Plant.board; echo 'serve Panel(8080)'; } >"$out/Panel.board"
cat Plant.board Lcd.board >"$out/Lcd.board"
{ cat "$out/Lcd.board"; echo 'serve Menu()'; } >"$out/Menu.board"

# Prints the milliseconds that one build takes.
build() {
  local start
  start=$(date +%s%3N)
  "$out/tool/LogoGen.Cli" build ../Scan/Plant400.logo --board "$1" -r "$2" -o "$out/plant" >"$out/log" 2>&1 || { cat "$out/log" >&2; exit 1; }
  echo $(($(date +%s%3N) - start))
}

# The median of three, which leaves out a first build that downloads the compiler.
measure() {
  local median
  median=$(for _ in 1 2 3; do build "$2" "$3"; done | sort -n | sed -n 2p)
  awk -v name="$1" -v ms="$median" -v bytes="$(stat -c %s "$out/plant")" 'BEGIN { printf "%-28s%10.1f%10.2f\n", name, ms / 1e3, bytes / 1e6 }'
}

printf '%-28s%10s%10s\n' '' seconds MB target 30 4
measure 'GPIO and Modbus, x64' Plant.board linux-x64
measure 'GPIO and Modbus, arm64' Plant.board linux-arm64
measure 'with an LCD, x64' "$out/Lcd.board" linux-x64
measure 'and with the menu, x64' "$out/Menu.board" linux-x64
measure 'with the panel, x64' "$out/Panel.board" linux-x64
