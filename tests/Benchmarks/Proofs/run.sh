#!/usr/bin/env bash
# Asks of each pair of outputs of the Soft Comfort files under a folder whether both can be on. Give it the folder, or set LOGOGEN_CORPUS.
set -euo pipefail
corpus=$(realpath "${1:-${LOGOGEN_CORPUS:?Name a folder of Soft Comfort files, or set LOGOGEN_CORPUS}}")
cd "$(dirname "$0")"
dotnet run -c Release -- "$corpus" ../Scan/Plant400.logo
