#!/usr/bin/env bash
# Installs what the system suite needs and runs it. Arguments go to 'dotnet test'.
set -euo pipefail
cd "$(dirname "$0")"

./install.sh
dotnet test -p:SystemTests=true "$@"
