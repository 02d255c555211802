# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# udevadm, systemd-udevd and setfacl in /debian/bin.

unpack bookworm udev acl libacl1 libblkid1 libcap2 libkmod2 liblzma5 libpcre2-8-0 libselinux1 \
	libssl3 libzstd1
cp "$unpacked"/bin/{udevadm,setfacl} "$root/debian/bin"
ln -s udevadm "$root/debian/bin/systemd-udevd"
