#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each release's lcdctl and compiled overlays, on today's modules. They are built
# from git's history, as are the tests that the release made of its own commands.
. "$(dirname "$0")/../../vm/common.sh"

here=$top/selftests/boots/release
guest=$out/release

# build COMMIT
# shellcheck disable=SC2317 # It is called by cached.
build() {
	use_arch arm64
	need_compiler
	git -C "$top" archive "$1" | tar -C "$source" -x
	make -s -C "$source/dts"
	make -s -C "$source/tools" CC="$triplet-gcc" PKG_CONFIG=false CFLAGS=-O1
}

# dtoverlay NAME [PARAMETER...]: as that line of config.txt does.
dtoverlay() {
	"${DTMERGE:-$out/apply-overlay}" "$out/pi.dtb" "$out/pi.dtb" "$source/dts/$1.dtbo" "${@:2}"
}

make_tree() {
	cpp -nostdinc -undef -x assembler-with-cpp "$here/pi.dts" | dtc -q -@ -o "$out/pi.dtb"
	dtoverlay auxlcd-i2c
	dtoverlay auxlcd lcd1 pin_rs=8 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_bl=12 \
		display_width=20 display_height=4 rom=a02 timing=slow
	dtoverlay auxlcd-i2c adafruit_backpack lcd2 i2c-path=/adafruit
	dtoverlay auxlcd-i2c adafruit_plate lcd3 i2c-path=/plate
	dtc -q -O dts "$out/pi.dtb" | sed /dts-v1/d >"$out/merged.dts"
}

# boot TESTS [OPTION...]
boot() {
	O=$guest_out "$vm/run" -n -f "$guest" -e "TESTS=$1" "${@:2}" -c 'sh release/guest.sh'
}

# try_release COMMIT TEST...
try_release() {
	if ! git -C "$top" cat-file -e "$1^{commit}" 2>/dev/null; then
		echo "1..0 # SKIP the release $1 is not in this tree's history"
		return
	fi
	source=$cache/release/$1
	cached "$source" build "$1"
	rm -rf "$guest"
	mkdir -p "$guest"
	cp "$source"/tools/lcdctl "$source"/selftests/{guest/*.sh,lib/lcdctl.sh} "$guest"
	[ ! -e "$source/selftests/lib/attach.sh" ] || cp "$source/selftests/lib/attach.sh" "$guest"
	cp "$here"/{guest,overlays}.sh "$guest"
	make_tree
	boot "${*:2}" || status=$?
	boot overlays.sh -b "$out/merged.dts" || status=$?
}

O=$guest_out "$vm/build" 6.12 arm64 driver sim intree
status=0
try_release 77cd22e lcdctl-commands.sh
try_release 41d62f2 lcdctl-commands.sh attach-saved.sh
try_release b7c9709 lcdctl-commands.sh lcdctl-boxes.sh attach-saved.sh
exit $status
