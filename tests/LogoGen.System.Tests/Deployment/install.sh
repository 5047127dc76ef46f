#!/usr/bin/env bash
# Makes the disk of a bare Debian system with systemd, sshd and sudo in artifacts/bare-system, with keys that open nothing else.
# The packages are only unpacked, so this needs neither root nor a chroot. It uses the kernel that ../Board/install.sh has fetched.
set -euo pipefail
[[ ${FAKEROOTKEY:-} ]] || exec fakeroot bash "$0"
here="$(cd "$(dirname "$0")" && pwd)"
board="$here/../../../artifacts/boards/amd64"
system="$(cd "$here/../../.." && pwd)/artifacts/bare-system"
[[ -e $system/ready && -z $(find "$0" "$here/Guest" "$board/vmlinuz" -newer "$system/ready") ]] && exit
rm -rf "$system"
mkdir -p "$system"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
PATH=$PATH:/usr/sbin:/sbin

unpack_packages() {
  mkdir -p "$work/cache/archives/partial" "$work/lists/partial" usr/{bin,sbin,lib,lib64}
  touch "$work/status"
  local apt=(apt-get -qq -o APT::Sandbox::User=root -o Dir::State::Lists="$work/lists" -o Dir::State::status="$work/status" -o Dir::Cache="$work/cache")
  "${apt[@]}" update
  "${apt[@]}" install --download-only --no-install-recommends -y \
    base-files dash coreutils grep sed libc-bin libpam-modules util-linux systemd udev dbus openssh-server sudo tzdata
  for folder in bin sbin lib lib64; do
    ln -s "usr/$folder" "$folder"
  done
  for package in "$work"/cache/archives/*.deb; do
    dpkg-deb --fsys-tarfile "$package" | tar -xp --keep-directory-symlink --exclude=./usr/share/{doc,man,locale,perl}
  done
}

# What the packages' own scripts would do. There is no group for GPIO.
configure() {
  printf '%s\n' root:x:0:0::/root:/bin/sh sshd:x:100:65534::/run/sshd:/bin/false messagebus:x:101:101::/:/bin/false pi:x:1000:1000::/:/bin/sh >etc/passwd
  printf '%s\n' root:x:0: tty:x:5: dialout:x:20: messagebus:x:101: pi:x:1000: nogroup:x:65534: >etc/group
  printf '%s\n' 'root:*:1::::::' 'pi:*:1::::::' >etc/shadow
  printf '%s\n' 'passwd: files' 'group: files' 'hosts: files' >etc/nsswitch.conf
  echo 0123456789abcdef0123456789abcdef >etc/machine-id
  echo board >etc/hostname
  echo '127.0.0.1 localhost board' >etc/hosts
  printf '%s required pam_permit.so\n' auth account session | tee etc/pam.d/other >etc/pam.d/sudo
  printf '%s\n' 'Defaults !syslog' 'root, pi ALL=(ALL) NOPASSWD: ALL' >etc/sudoers

  ssh-keygen -q -t ed25519 -N '' -C '' -f etc/ssh/host_key
  ssh-keygen -q -t ed25519 -N '' -C '' -f "$system/key"
  cp "$system/key.pub" etc/ssh/authorized_keys
  echo "board $(cat etc/ssh/host_key.pub)" >"$system/known_hosts"
  printf '%s\n' 'HostKey /etc/ssh/host_key' 'AuthorizedKeysFile /etc/ssh/authorized_keys' >etc/ssh/sshd_config

  # Under emulation each unit and each rule of udev slows the boot, and every reload of systemd.
  rm -r lib/systemd/system/{*.wants,*.d} lib/systemd/system-generators/*
  find lib/udev/rules.d -type f ! -name 50-udev-default.rules -delete
  mkdir -p etc/systemd/system/{sysinit,multi-user}.target.wants var/log/journal
  ln -s /lib/systemd/system/{systemd-{journald,journal-flush,udevd,udev-trigger}.service,sys-kernel-{debug,tracing}.mount} etc/systemd/system/sysinit.target.wants
  ln -s /lib/systemd/system/{ssh,dbus}.service etc/systemd/system/multi-user.target.wants
  install "$board/root/bin/busybox" "$here/Guest/plant" usr/bin/
}

mkdir "$work/root"
cd "$work/root"
unpack_packages
configure
mke2fs -q -t ext4 -m 0 -E lazy_itable_init=0 -d . "$system/disk" 400M >/dev/null

cp -a "$board/root" "$work/initrd"
cd "$work/initrd"
cp -r "$board/modules" "$here/../Board/Guest/common.sh" .
install "$here/Guest/init" .
find . | cpio --quiet -o -H newc -R 0:0 >"$system/initrd"
touch "$system/ready"
