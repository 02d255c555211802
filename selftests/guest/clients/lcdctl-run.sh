#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # lcdctl.sh sets the variables.
# lcdctl run on a real I2C bus: where its backpack is, and that the other chips stay real.
# shellcheck source=/dev/null
. "$(dirname "$0")/lcdctl.sh"

modprobe i2c-dev

# bus_of PANEL
bus_of() { # helper
	echo "/dev/$(basename "$platform/devices/$1"/i2c-*)"
}

every_call_reaches_the_panel_and_the_sensor_stays_real() {
	needs_class i2c-dev
	for name in lcd-common lcd-i2c; do
		board_open $name
		exits 1 backpack-client "$(bus_of "${panel##*/}")" 0x27
		said 'I2C_SLAVE: Device or resource busy'
		exits 0 lcdctl run -- backpack-client "$(bus_of "${panel##*/}")" 0x27
		said '19 19'
		visible abcdefgh/
	done
}

a_backpack_is_only_at_its_own_address_unless_told() {
	needs_class i2c-dev
	board_open lcd-common
	exits 1 lcdctl run -- backpack-client "$(bus_of bus100)" 0x3f
	said 'write: No such device or address'
	exits 1 lcdctl run -- backpack-client "$(bus_of bus400)" 0x27
	said busy
	exits 0 lcdctl run --addr 0x3f -- backpack-client "$(bus_of bus400)" 0x3f
	visible abcdefgh/
}

other_displays_answer_at_both_addresses() {
	needs_class i2c-dev
	for name in lcd-16x2:0x27 lcd-plate:0x3f lcd-st7032:0x27; do
		board_open "${name%:*}"
		exits 0 lcdctl run -- backpack-client "$(bus_of bus400)" "${name#*:}"
		visible abcdefgh/
	done
}

a_user_needs_only_the_display() {
	needs_class i2c-dev
	board_open lcd-common
	chmod 666 "$lcd"
	exits 1 su user -c "lcdctl run -- $PWD/backpack-client $(bus_of bus100) 0x27"
	said 'I2C_RDWR: Permission denied'
	visible abcdefg/
}

# The text goes to the second line, which only a split row shows.
a_split_row_shows_the_second_line() {
	for name in lcd-16x1:'' lcd-16x1-split:'        H'; do
		board_open "${name%:*}"
		lcdctl run -- /debian/bin/i2ctransfer -y 99 w18@0x27 0x2c 0x28 0x2c 0x28 0x8c 0x88 \
			0x0c 0x08 0xcc 0xc8 0xcc 0xc8 0x0c 0x08 0x4d 0x49 0x8d 0x89
		visible "${name#*:}"
	done
}

# Extras: smbus
a_display_that_comes_back_is_painted_again() {
	needs_class i2c-dev
	board_open lcd-16x2
	exits 0 lcdctl run -- sh -ec "
		backpack-client $(bus_of bus400) 0x27
		echo $board >$platform/drivers/auxlcd/unbind
		/debian/bin/i2ctransfer -y 99 w4@0x27 0x6d 0x69 0x9d 0x99
		echo $board >$platform/drivers/auxlcd/bind
		/debian/bin/i2ctransfer -y 99 w4@0x27 0x6d 0x69 0xad 0xa9"
	said 'sh is statically linked'
	visible abcdefghij/
}

run_tests
