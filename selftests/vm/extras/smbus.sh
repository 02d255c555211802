# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# i2c-tools in /debian/bin, and the module smbus for the extra "python".

unpack bookworm i2c-tools libi2c0 python3-smbus
cp "$unpacked"/usr/sbin/i2c{detect,get,set,transfer} "$root/debian/bin"
install -Dt "$root/debian/lib/python3/dist-packages" "$unpacked"/usr/lib/python3/dist-packages/*.so
