#!/usr/bin/env bash
# Fetches Debian's kernel and busybox for two emulated boards into artifacts/boards, and builds gpio-sim, which that kernel lacks.
# Nothing is installed on this machine. The module is GPL, so its source is taken from Debian and not kept here.
set -euo pipefail
boards="$(cd "$(dirname "$0")/../../.." && pwd)/artifacts/boards"
[[ $boards/ready -nt $0 ]] && exit
rm -rf "$boards"
mkdir -p "$boards"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Package lists of its own for each architecture, so that dpkg's stay as they are.
apt_for() {
  local state=$work/$1/apt
  mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
  touch "$state/status"
  apt-get -qq -o APT::Architecture="$1" -o APT::Architectures="$1" -o APT::Sandbox::User="$(id -un)" \
    -o Dir::State::Lists="$state/lists" -o Dir::State::status="$state/status" -o Dir::Cache="$state/cache" "${@:2}"
}

# The names of the kernel's packages change with every update; those of the metapackages do not.
resolve() {
  apt_for "$1" -s install --no-install-recommends "$2" | awk -v pattern="$3" '$1 == "Inst" && $2 ~ pattern { print $2 }'
}

unpack() {
  dpkg-deb --fsys-tarfile "$1" | tar -x --wildcards "${@:2}"
}

fetch_board() {
  mkdir -p "$work/$1" "$boards/$1/root/"{bin,lib,lib64,dev,proc,sys,tmp}
  cd "$work/$1"
  apt_for "$1" update
  apt_for "$1" download "$(resolve "$1" "linux-image-$1" '^linux-image-[0-9]')" busybox-static libc6
  unpack linux-image-*.deb './boot/vmlinuz-*' "${@:2}"
  unpack busybox-static_*.deb '*/bin/busybox'
  dpkg-deb -x libc6_*.deb libc
  cp boot/vmlinuz-* "$boards/$1/vmlinuz"
  find . -name busybox -type f -exec cp {} "$boards/$1/root/bin" \;
  find libc -type f \( -name 'ld-linux-*' -o -name libc.so.6 -o -name libm.so.6 \) -exec cp {} "$boards/$1/root/lib" \;
  cp "$boards/$1/root/lib/"ld-linux-* "$boards/$1/root/lib64"
}

build_gpio_sim() {
  cd "$work/amd64"
  local headers series
  mapfile -t headers < <(resolve amd64 linux-headers-amd64 '^linux-(headers|kbuild)-[0-9]')
  series=$(basename boot/vmlinuz-* | cut -d- -f2 | cut -d. -f1,2)
  apt_for amd64 download "${headers[@]}" "linux-source-$series"
  for package in linux-headers-*.deb linux-kbuild-*.deb; do
    dpkg-deb -x "$package" .
  done
  sed -i "s# /usr/src/# $PWD/usr/src/#" usr/src/linux-headers-*-amd64/Makefile

  mkdir module
  unpack linux-source-*.deb -O '*/linux-source-*.tar.xz' |
    tar -xJ -C module --transform 's#.*/##' --wildcards '*/drivers/gpio/gpio-sim.c' '*/drivers/gpio/gpiolib.h' '*/kernel/irq/irq_sim.c'
  # A module may not call irq_to_desc.
  sed -i 's/handle_simple_irq(irq_to_desc(irqnum))/generic_handle_irq(irqnum)/' module/irq_sim.c
  printf 'obj-m += gpiosim.o\ngpiosim-y := gpio-sim.o irq_sim.o\n' >module/Kbuild
  make -s -C usr/src/linux-headers-*-amd64 M="$PWD/module" modules
  cp module/gpiosim.ko "$(find . -name configfs.ko)" "$boards/amd64/root/lib"
}

fetch_board arm64 '*/bcm2837-rpi-3-b.dtb'
cp "$(find . -name '*.dtb')" "$boards/arm64/board.dtb"
fetch_board amd64 '*/configfs.ko' '*/drivers/virtio/*' '*/virtio_blk.ko' '*/virtio_net.ko' '*failover.ko' \
  '*/ext4.ko' '*/jbd2.ko' '*/mbcache.ko' '*/crc16.ko' '*/crc32c_generic.ko'
# For the board that has a disk and a network.
mkdir "$boards/amd64/modules"
find . -name '*.ko' -exec cp {} "$boards/amd64/modules" \;
build_gpio_sim
touch "$boards/ready"
