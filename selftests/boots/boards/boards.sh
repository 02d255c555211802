#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# One guest with each board of the compiled auxlcd-i2c overlay on a bus of its own.
. "$(dirname "$0")/../../vm/common.sh"

here=$top/selftests/boots/boards
tree=$out/boards.dtb

# The overlay's parameters, and the settings of the virtual panel that they are for.
boards='pcf8574:rw=1
mjkdz:backpack=mjkdz rw=1
adafruit_backpack:backpack=adafruit address=0x20
adafruit_plate:backpack=plate address=0x20 rw=1
clone_plate keys:backpack=clone_plate address=0x20 rw=1
aip31068:module=aip31068
grove_rgb:module=grove_rgb
waveshare_rgb:module=waveshare_rgb
waveshare:module=waveshare
dfrobot_rgb:module=dfrobot_rgb
dfrobot:module=dfrobot
st7032 supply=5 follower_ratio=2:module=st7032 supply_mv=5000'

# add_board SETTINGS BOARD [PARAMETER...]: the bus is /BOARD, and the display /lcd-BOARD.
add_board() {
	fdtput -c "$tree" "/$2"
	fdtput -ts "$tree" "/$2" compatible auxlcd,sim
	fdtput -ts "$tree" "/$2" sim,config "$1"
	RUN_TIME=old "$out/apply-overlay" "$tree" "$tree" "$out/auxlcd-i2c.dtbo" "${@:2}" "i2c-path=/$2"
	fdtput -r "$tree" /aliases
	fdtput -ts "$tree" /auxdisplay sim,panel "$2"
	fdtput -ts "$tree" /auxdisplay sim,config "$1"
	dtc -q -O dts "$tree" | sed "s/auxdisplay {/lcd-$2 {/" | dtc -q -o "$tree.new"
	mv "$tree.new" "$tree"
}

dtc -q -@ -o "$tree" <<<'/dts-v1/; / { i2c_arm: header { }; };'
while IFS=: read -r parameters settings; do
	# shellcheck disable=SC2086
	add_board "$settings" $parameters
done <<<"$boards"
dtc -q -O dts "$tree" | sed /dts-v1/d >"$out/boards.dts"

O=$guest_out "$vm/run" -b "$out/boards.dts" -f "$here/guest.sh" -w lcdctl -c ./guest.sh
