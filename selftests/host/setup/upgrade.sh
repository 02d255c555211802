#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup --upgrade-from: an ST7032 that was stored with no supply keeps its 3.3 V.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

release=b7c9709
st=$ours-i2c,st7032
saved=etc/auxlcd/attached

# upgrades BEFORE AFTER: with a backup, and only once.
upgrades() {
	given "$1"
	fails 0 'adding supply=3.3' setup --upgrade-from 0.3.0
	holds "$config" "$2"
	holds "$config".bak1 "$1"
	same '' "$(setup --upgrade-from 0.3.0)"
	holds "$config" "$2"
}

# leaves BEFORE [RELEASE]
leaves() {
	given "$1"
	same '' "$(setup --upgrade-from "${2-0.3.0}" 2>&1)"
	holds "$config" "$1"
	[ ! -e "$config".bak1 ]
}

what_the_release_wrote() {
	local old=$O/$release

	if [ ! -x "$old/tools/lcdctl" ]; then
		mkdir -p "$old"
		git -C "$top" archive "$release" tools driver dkms.conf | tar -C "$old" -x
		env -u O -u MAKEFLAGS make -s -C "$old/tools" PKG_CONFIG=false CFLAGS=-O0 ./lcdctl
	fi
	given ''
	"$old/tools/lcdctl" setup --root . --write st7032 size=8x2 contrast=100 refresh_ms=5000 rom=a00
	"$old/tools/lcdctl" setup --root . --write lcd1 st7032 addr=0x3c supply=5
	setup --upgrade-from 0.3.0
	boot_with "$config" tree.dtb
	same '3300000 8 100 5000000' "$(fdtget tree.dtb /auxdisplay auxlcd,supply-microvolt \
		/auxdisplay display-width-chars /auxdisplay auxlcd,contrast \
		/auxdisplay-1 auxlcd,supply-microvolt | xargs)"
	setup --write rom=
}

included_files() {
	given '[pi3]\ninclude lcd.txt\n[pi4]\ninclude lcd.txt\n'
	printf '%s\n' a=1 "$st" >boot/firmware/lcd.txt
	setup --upgrade-from 0.3.0
	holds boot/firmware/lcd.txt "a=1\n$st,supply=3.3\n"
	[ ! -e "$config".bak1 ]
}

saved_displays() {
	local head="# From 'lcdctl attach --save'. 'lcdctl detach --forget' removes it.\nversion=1\ni2c=usb:0403:c631\n"

	given ''
	rm -r boot
	mkdir -p "$saved"
	printf '%b' "${head}st7032\ndisplay_width=8\n" >"$saved"/lcd
	printf '%b' "${head}st7032\nsupply=5\n" >"$saved"/lcd1
	printf '%b' "${head}pcf8574 # no st7032\n" >"$saved"/lcd2
	printf 'version=1\r\ni2c=1\r\nst7032 # supply=5' >"$saved"/lcd3
	same '' "$(setup --upgrade-from 0.4.0)"
	fails 0 "$saved/lcd: adding supply=3.3" setup --upgrade-from 0.3.0
	holds "$saved"/lcd "${head}st7032\ndisplay_width=8\nsupply=3.3\n"
	holds "$saved"/lcd1 "${head}st7032\nsupply=5\n"
	holds "$saved"/lcd2 "${head}pcf8574 # no st7032\n"
	holds "$saved"/lcd3 'version=1\r\ni2c=1\r\nst7032 # supply=5\r\nsupply=3.3\r\n'
}

full=$st,display_width=8,display_height=2,refresh_ms=5000,contrast=100

if git -C "$top" cat-file -e "$release^{commit}" 2>/dev/null; then
	check "the lines that the release wrote" what_the_release_wrote
else
	check "the lines that the release wrote # SKIP it is not in this tree's history" true
fi
check "a line gets the supply" upgrades "a=1\n$st\nb=2\n" "a=1\n$st,supply=3.3\nb=2\n"
check "before its comment and CRLF" upgrades "\xef\xbb\xbf$st # hall\r\n" "\xef\xbb\xbf$st,supply=3.3 # hall\r\n"
check "on a line of its own if that is full" upgrades "$full" "$full\ndtparam=supply=3.3\n"
check "when dtparam names the board" upgrades "$ours-i2c\ndtparam=st7032\n" "$ours-i2c,supply=3.3\ndtparam=st7032\n"
check "in every model's section" upgrades "[pi3]\n$st\n[pi5]\n$st,supply=5\n" "[pi3]\n$st,supply=3.3\n[pi5]\n$st,supply=5\n"
check "in an included file" included_files
check "and so does a saved display" saved_displays
check "a supply that was given stays" leaves "$st\ndtparam=supply=5\n"
check "other boards, comments and [none] stay" leaves "$ours-i2c,aip31068\n#$st\n[none]\n$st\n"
check "a line that was written under this release stays" leaves "$st\n" 0.4.0
check "or under a later one" leaves "$st\n" 0.10.0
check "what is no release is refused" fails 2 'such as 0.3.0' setup --upgrade-from ''
finish
