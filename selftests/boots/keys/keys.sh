#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# One guest with several lines of the compiled auxlcd-keys overlay, each on a GPIO chip of its own.
. "$(dirname "$0")/../../vm/common.sh"

here=$top/selftests/boots/keys
tree=$out/keys.dtb

# add_line NAME [PARAMETER...]: its chip is /NAME, and its nodes are /NAME-keys and /NAME-knob.
add_line() {
	fdtput -c "$tree" "/$1"
	fdtput -ts "$tree" "/$1" compatible auxlcd,sim
	fdtput "$tree" "/$1" gpio-controller
	fdtput "$tree" "/$1" sim,buttons
	fdtput "$tree" "/$1" '#gpio-cells' 2
	fdtput "$tree" "/$1" phandle $((phandle += 100))
	fdtput -ts "$tree" /__symbols__ gpio "/$1"
	"${DTMERGE:-$out/apply-overlay}" "$tree" "$tree" "$out/auxlcd-keys.dtbo" "${@:2}"
	dtc -q -O dts "$tree" | sed -E "s/auxlcd-(keys|knob) \{/$1-\1 {/" | dtc -q -o "$tree.new"
	mv "$tree.new" "$tree"
}

phandle=0
dtc -q -@ -o "$tree" <<<'/dts-v1/; / { unused: unused { }; };'
# The virtual chip has buttons on its lines 16 to 23.
add_line five enter=16 right=17 down=18 up=19 left=20
add_line three up=19 down=18 enter=16
add_line dial knob_a=21 knob_b=22 enter=16
add_line half knob_a=21
add_line other-half knob_b=22
add_line none
fdtput -r "$tree" /__symbols__ /unused
dtc -q -O dts "$tree" | sed /dts-v1/d >"$out/keys.dts"

O=$guest_out "$vm/run" -b "$out/keys.dts" -b "$top/selftests/boards/panels.dts" \
	-b "$top/selftests/boards/sizes.dts" -f "$here/guest.sh" -w lcdctl -c ./guest.sh
