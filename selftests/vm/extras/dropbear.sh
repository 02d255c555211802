# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# An SSH server and client in /debian/bin.

unpack bookworm dropbear-bin libtomcrypt1 libtommath1 libgmp10 libcrypt1 zlib1g
cp "$unpacked"/usr/{sbin/dropbear,bin/{dbclient,dropbearkey}} "$root/debian/bin"
