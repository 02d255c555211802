# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# LCDd and its client lcdproc in /debian/bin, its driver hd44780 in /lib/lcdproc, and its
# unit in /debian/lib.

unpack bookworm lcdproc{,-extra-drivers}
cp "$unpacked"/usr/{sbin/LCDd,bin/lcdproc} "$root/debian/bin"
install -Dt "$root/lib/lcdproc" "$unpacked/usr/lib/$triplet"/lcdproc/hd44780.so
cp "$unpacked/lib/systemd/system/lcdproc.service" "$root/debian/lib"
