#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: firmware.sh [STATE...]
# Obeying the doctor where the display comes from config.txt. This emulates the Raspberry Pi's
# firmware: it applies that file's lines, boots, and does so again when the guest asks to reboot.
# shellcheck disable=SC2317 # The checks are called by name.
. "$(dirname "$0")/../../vm/common.sh"
. "$(dirname "$0")/../../lib/tap.sh"
. "$(dirname "$0")/../../lib/list-tests.sh"

here=$top/selftests/boots/config-txt
lists=("$here/wrong-states.sh" "$top/selftests/lib/wrong-states.sh")
boot=$out/boot
tree=$out/pi.dtb
REBOOT=3

# The arguments of a state's first line, one a line.
given_of() (
	given() {
		printf '%s\n' "$1" "$2" "${3-}"
		exit
	}
	# shellcheck source=/dev/null
	. <(cat "${lists[@]}")
	"$1"
)

# dtoverlay NAME [PARAMETER...]. The stock overlay has our parameters, and another compatible.
dtoverlay() {
	local file=$out/${1/hd44780-lcd/auxlcd}.dtbo

	[ -e "$file" ] || return 0
	"${DTMERGE:-$out/apply-overlay}" "$tree" "$tree" "$file" "${@:2}"
	[ "$1" != hd44780-lcd ] || fdtput -ts "$tree" /auxdisplay compatible hit,hd44780
}

# Each overlay of config.txt with its parameters, which dtparam lines may continue.
overlays() {
	sed -z 's/\ndtparam=/,/g' "$boot/config.txt" | sed -n 's/^dtoverlay=//p'
}

# make_tree gpio|i2c SETTINGS
make_tree() {
	local words

	dtc -q -@ -o "$tree" "$here/pi.dts"
	case $1 in
	gpio) fdtput -ts "$tree" /pinctrl-bcm2711 sim,config "$2" ;;
	i2c) fdtput -ts "$tree" /i2c sim,config "rw=1 $2" ;;
	esac
	while IFS=, read -ra words; do
		dtoverlay "${words[@]}"
	done < <(overlays)
	dtc -q -O dts "$tree" | sed /dts-v1/d >"$out/merged.dts"
}

obeyed() {
	local given console status restarted=''

	mapfile -t given < <(given_of "$1")
	echo "${given[2]:+dtoverlay=${given[2]}}" >"$boot/config.txt"
	for _ in 1 2 3; do
		make_tree "${given[0]}" "${given[1]}"
		status=0
		console=$(O=$guest_out "$vm/run" -n -b "$out/merged.dts" -f "$boot" -f "$here/guest.sh" \
			-e "RESTARTED=$restarted" -w lcdctl -w on-terminal -w backpack-client \
			-c "./guest.sh $1") || status=$?
		echo "$console"
		[ "$status" = "$REBOOT" ] || return "$status"
		sed -n 's/^config.txt: //p' <<<"$console" >"$boot/config.txt"
		restarted=yes
	done
	return 1
}

O=$guest_out "$vm/build" 6.12 arm64 driver sim intree lcdctl on-terminal backpack-client >&2
mkdir -p "$boot"
cp "$out"/auxlcd{,-i2c,-keys}.dtbo "${lists[0]}" "$boot"

for state; do
	check "$state" obeyed "$state"
done
[ $# = 0 ] || finish

for state in $(list_tests "${lists[0]}") a_wrong_address; do
	check "$state" obeyed "$state"
done
for state in $(list_tests "${lists[1]}" | grep -vx a_wrong_address); do
	long_check "$state" obeyed "$state"
done
finish
