# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# A root for systemd in /debian/systemd, with D-Bus.

"$vm/unpack" trixie "$arch" "$root/debian/systemd" systemd libsystemd{0,-shared} dash dbus \
	dbus-{daemon,system-bus-common:all} libc6 libacl1 libapparmor1 libaudit1 libblkid1 libcap2 \
	libcap-ng0 libcrypt1 libdbus-1-3 libexpat1 libmount1 libpam0g libpcre2-8-0 libseccomp2 \
	libselinux1 libssl3t64 libzstd1 zlib1g
rm -r "$root"/debian/systemd/usr/{share/{doc,locale,man},lib/"$triplet"/gconv}
mkdir "$unpacked"
