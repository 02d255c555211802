# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# /debian/bin/python3, with its standard library.

unpack bookworm python3.11-minimal libpython3.11-{minimal,stdlib} libexpat1 zlib1g
cp "$unpacked/usr/bin/python3.11" "$root/debian/bin/python3"
cp -a "$unpacked/usr/lib/python3.11" "$root/debian/lib"
# The guest would take seconds to compile each import.
"$vm/need" python3.11
/usr/bin/python3.11 -m compileall -qb "$root/debian/lib"
find "$root/debian/lib" -name '*.py' -delete
