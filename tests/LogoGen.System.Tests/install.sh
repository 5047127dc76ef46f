#!/usr/bin/env bash
# Installs what the system suite needs (Debian or Ubuntu on x64). What is there already is left as it is.
set -euo pipefail
cd "$(dirname "$0")"

# Each folder of tests lists its Debian packages in packages.txt, and may prepare more in install.sh.
missing=()
for package in $(sed 's/#.*//' ./*/packages.txt | tr -s ' \n' '\n' | sort -u); do
  [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == 'install ok installed' ]] || missing+=("$package")
done
if ((${#missing[@]})); then
  root=()
  ((EUID == 0)) || root=(sudo)
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

shopt -s nullglob
for script in ./*/install.sh; do
  bash "$script"
done
