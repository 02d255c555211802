# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A root in memory that borrows the host's programs, to install into. DKMS, dpkg and the
# mounts are real. The kernels, their headers, uname and apt-get are made up.

if [ -z "${OWN_MOUNTS-}" ]; then
	if [ "$(id -u)" != 0 ] || ! unshare --mount true; then
		echo "1..0 # SKIP a made-up root needs root, and the right to mount"
		exit
	fi
	OWN_MOUNTS=1 exec unshare --mount --pid --fork "$0"
fi

# shellcheck source=selftests/host/destdir/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"

root=$out/root
v8=6.12.47+rpt-rpi-v8
pi5=6.12.47+rpt-rpi-2712

"$vm/need" kmod
cached "$cache/dkms" "$vm/unpack" bookworm "$(dpkg --print-architecture)" "$cache/dkms" dkms

inside() {
	env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin LCDCTL=/srv/lcdctl chroot "$root" bash -ec "$1"
}

# fake_program PROGRAM SCRIPT
fake_program() {
	printf '#!/bin/sh\n%s\n' "$2" >"$root/usr/local/bin/$1"
	chmod +x "$root/usr/local/bin/$1"
}

# layer LOWER TARGET
layer() {
	local dir

	dir=$(mktemp -d -p "$out/layers")
	mkdir -p "$dir"/{upper,work} "$2"
	mount -t overlay -o "lowerdir=$1,upperdir=$dir/upper,workdir=$dir/work" overlay "$2"
}

mount_devices() {
	local device

	mount -t proc proc "$root/proc"
	for device in null urandom; do
		touch "$root/dev/$device"
		mount --bind "/dev/$device" "$root/dev/$device"
	done
}

# package NAME [DEPENDS]: have dpkg believe that it is installed.
package() {
	printf '%s\n' "Package: $1" 'Status: install ok installed' 'Version: 99' 'Architecture: all' \
		'Maintainer: none' 'Description: none' ${2:+"Depends: $2"} '' >>"$root/var/lib/dpkg/status"
	echo /. >"$root/var/lib/dpkg/info/$1.list"
}

# kernel RELEASE [headers]
kernel() {
	local dir=$root/lib/modules/$1

	mkdir -p "$dir/kernel"
	touch "$dir"/modules.{order,builtin,builtin.modinfo}
	[ $# = 1 ] || cp -r "$root/srv/headers" "$dir/build"
}

# running RELEASE [MACHINE]
running() {
	fake_program uname "case \$1 in -r) echo $1 ;; -m) echo ${2-aarch64} ;; *) /bin/uname \"\$@\" ;; esac"
}

# A Raspberry Pi with no kernel yet, and the source in /src.
new_root() {
	local dir

	for dir in "$root" "$out/layers"; do
		mkdir -p "$dir"
		! mountpoint -q "$dir" || umount --lazy "$dir"
		mount -t tmpfs tmpfs "$dir"
	done
	layer "$cache/dkms/usr:/usr" "$root/usr"
	layer /etc "$root/etc"
	for dir in usr/{lib/modules,local,src} etc/{dkms,flash-kernel,kernel}; do
		[ ! -d "$root/$dir" ] || mount -t tmpfs tmpfs "$root/$dir"
	done
	cd "$root" || return
	ln -s usr/{bin,lib,lib64,sbin} .
	mkdir -p boot/firmware/overlays dev proc srv/headers/include sys/firmware/devicetree/base tmp \
		usr/{lib/modules,local/bin} var/{cache/debconf,tmp,log,lib/{dkms,dpkg/{info,updates}}}
	mount_devices
	ln -s /proc/self/fd dev/fd
	touch boot/firmware/{config.txt,overlays/README} var/lib/dpkg/status
	cp "$here/headers.mk" srv/headers/Makefile
	printf 'CONFIG_%s=m\n' I2C CONFIGFS_FS >srv/headers/.config
	cp "$out"/{lcdctl,*.so} "$top/selftests/install/stored-files" srv
	copy_source src
	fake_program apt-get 'exit 100'
	running 6.12.0-elsewhere
}

# A Pi 4 whose card would boot a Pi 5 too.
stock_root() {
	new_root
	kernel $v8 headers
	kernel $pi5 headers
	running $v8
}

protect_boot() { mount --bind -o ro "$root/boot/firmware" "$root/boot/firmware"; }

# The copies of the overlays, as traces() lists them.
overlay_copies() {
	basename -s -overlay.dts "$top"/dts/*-overlay.dts | sed 's|.*|boot/firmware/overlays/&.dtbo|' |
		sort | xargs
}

# The version of the module that each kernel would load.
drivers() {
	local dir

	for dir in "$root"/lib/modules/*; do
		modinfo -b "$root" -k "${dir##*/}" -F version auxlcd 2>/dev/null || echo none
	done | xargs
}

traces() {
	(cd "$root" && find boot etc usr/{bin,lib/{modules,systemd,udev},local,share/{doc,man,terminfo},src} \
		var -path var/lib/dpkg -prune -o \( -name '*auxlcd*' -o -name 'lcdctl*' \) -print | sort)
}

# Changes if any file that matters is written, even with what it held.
state() {
	(cd "$root" && find boot etc usr/{lib/modules,local,src} var/lib/dkms ! -type d \
		-printf '%p %s %T@\n' | sort)
}
