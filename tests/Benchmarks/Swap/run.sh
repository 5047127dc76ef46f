#!/usr/bin/env bash
# 200 swaps in RUN of 400 blocks with a 1 ms scan, on the system suite's emulated board with gpio-sim.
# It has one core of 500 million instructions a second.
set -euo pipefail
cd "$(dirname "$0")"
out=$(realpath -m ../../../artifacts/benchmarks/swap)
board=$(realpath -m ../../../artifacts/boards/amd64)
suite=../../LogoGen.System.Tests/Board

bash $suite/install.sh
dotnet publish ../../../generator/LogoGen.Cli -o "$out/tool" -p:ArtifactsPath="$out/build" -p:RunAnalyzers=false -v:q
rm -rf "$out/root"
cp -a "$board/root" "$out/root"
cp $suite/Guest/common.sh "$out/root"
install guest.sh "$out/root/init"

# The second program has one more timer.
sed 's/^series .*/series Unlimited/' ../Scan/Plant400.logo | cat - Witness.txt >"$out/Plant.logo"
for version in 0 1; do
  "$out/tool/LogoGen.Cli" build "$out/Plant.logo" --board Plant.board -r linux-x64 -o "$out/root/plant$version" >"$out/log" 2>&1 ||
    { cat "$out/log" >&2; exit 1; }
  echo 'M2 = OnDelay(Running, T: 1h)' >>"$out/Plant.logo"
done

(cd "$out/root" && find . | cpio --quiet -o -H newc -R 0:0 >../initrd)
qemu-system-x86_64 -cpu Nehalem -m 512 -nographic -nic none -no-reboot -icount shift=1,sleep=off \
  -kernel "$board/vmlinuz" -initrd "$out/initrd" -append 'console=ttyS0 loglevel=1 panic=-1' </dev/null >"$out/log"
grep -aoP '= \K.*|gave up.*' "$out/log"
