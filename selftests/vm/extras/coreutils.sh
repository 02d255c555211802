# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# GNU coreutils, mawk and gawk, in /debian/bin so that busybox stays in charge.

unpack bookworm coreutils mawk gawk libacl1 libattr1 libgmp10 libmpfr6 libpcre2-8-0 \
	libreadline8 libselinux1 libsigsegv2
cp -P "$unpacked"/{,usr/}bin/* "$root/debian/bin"
