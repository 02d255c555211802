#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: the displays that the overlay made, as an old dtoverlay applies it.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

# says_hello BOARD [LIGHT]: and that light is on.
says_hello() { # helper
	board_open "lcd-$1"
	echo Hello >/dev/lcd
	visible Hello/
	grep -x breaches=0 "$panel/counters"
	[ $# = 1 ] || [ "$(panel_value "$2")" -gt 200 ]
}

the_backpacks() {
	says_hello pcf8574 backlight
	says_hello mjkdz backlight
	says_hello adafruit_backpack backlight
	says_hello adafruit_plate blue
}

the_clone_plate_with_keys() {
	says_hello clone_plate backlight
	grep -x 'auxlcd keys' /sys/class/input/*/name
}

the_boards_with_i2c_inside() {
	says_hello aip31068
	says_hello grove_rgb red
	says_hello waveshare_rgb green
	says_hello waveshare backlight
	says_hello dfrobot_rgb blue
	says_hello dfrobot backlight
}

an_st7032_at_5_volts() {
	says_hello st7032
	[ "$(panel_value booster) $(panel_value ratio)" = '0 2' ]
}

run_tests
