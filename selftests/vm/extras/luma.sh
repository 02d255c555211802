# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# luma.lcd for the extra "python", with Pillow, through which it draws text.

unpack bookworm python3-luma.{lcd,core}:all python3-{smbus2,cbor2,pil} libffi8 libjpeg62-turbo \
	libopenjp2-7 libimagequant0 libgomp1 libtiff6 libdeflate0 libjbig0 liblerc4 liblzma5 \
	libstdc++6 libwebp7 libzstd1 libxcb1 libxau6 libxdmcp6 libbsd0 libmd0
cp -a "$unpacked/usr/lib/python3" "$root/debian/lib"
"$vm/need" python3.11
/usr/bin/python3.11 -m compileall -q --invalidation-mode unchecked-hash "$root/debian/lib"
