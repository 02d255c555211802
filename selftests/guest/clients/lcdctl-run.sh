#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # lcdctl.sh sets the variables.
# lcdctl run on a real I2C bus: where its board is, and that the other chips stay real.
# shellcheck source=/dev/null
. "$(dirname "$0")/attach.sh"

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
	said 'write: No such device or address' 'nothing answers at 0x3f' '--board pcf8574a'
	exits 1 lcdctl run -- backpack-client "$(bus_of bus400)" 0x27
	said busy '--board pcf8574 '
	exits 0 lcdctl run --addr 0x3f -- backpack-client "$(bus_of bus400)" 0x3f
	visible abcdefgh/
}

a_display_on_pins_answers_at_both_usual_addresses() {
	needs_class i2c-dev
	for address in 0x27 0x3f; do
		board_open lcd-16x2
		exits 0 lcdctl run -- backpack-client "$(bus_of bus400)" $address
		visible abcdefgh/
	done
}

a_program_for_one_board_runs_on_another() {
	needs_class i2c-dev
	for name in lcd-plate lcd-st7032; do
		board_open $name
		exits 0 lcdctl run --board pcf8574 -- backpack-client "$(bus_of bus400)" 0x27
		visible abcdefgh/
	done
}

# detects BOARD ADDRESSES OPTION...: those are all that i2cdetect finds where displays can be.
detects() { # helper
	local bus

	board_open "$1"
	bus=$(bus_of "${panel##*/}")
	lcdctl run "$3" -- sh -c "/debian/bin/i2cdetect -y ${bus##*-} 0x22 0x6f" >/tmp/found
	[ "$(sed '1d; s/^..://; s/--//g' /tmp/found | xargs)" = "$2" ]
}

# The sensor is at 0x48. A light's other revision is left free, for a sensor that may be there.
i2cdetect_finds_the_emulated_board_and_not_the_real_one() {
	needs_class i2c-dev
	detects lcd-common '27 48' -d/dev/lcd
	detects lcd-grove-rgb '3e 48 62' -d/dev/lcd
	detects lcd-grove-rgb-v5 '30 3e 48' -d/dev/lcd
	detects lcd-grove-rgb '3f 48' --board=pcf8574a
}

# The display is a file here, so that all traffic on the bus would be the program's.
nothing_for_the_emulated_board_reaches_the_bus() {
	needs_class i2c-dev
	board_prepare lcd-common
	: >/tmp/file
	panel_control clear_counters
	exits 0 lcdctl -d /tmp/file --size 16x2 run -- backpack-client "$(bus_of bus100)" 0x27
	# The sensor's two.
	[ "$(panel_value i2c_transfers)" -le 2 ]
	lcdctl -d - show </tmp/file | grep abcdefgh
}

an_attached_board_is_emulated_as_it_is_wired() {
	needs_class i2c-dev
	afresh
	# shellcheck disable=SC2034
	tidy='lcdctl detach --all'
	board_unbind_all
	plug usb-left backpack=mjkdz rw=1 address=0x26
	lcdctl attach --i2c "$bus" mjkdz,addr=0x26
	lcd=/dev/lcd board=$(basename "$(readlink /sys/class/misc/lcd/device)")
	lcdctl run -- /debian/bin/i2ctransfer -y "$bus" w14@0x26 0x12 0x02 0x12 0x02 0x18 0x08 \
		0x10 0x00 0x1c 0x0c 0x54 0x44 0x58 0xc8
	visible H/
	light_is 0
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

what_nobody_would_see_goes_to_the_log() {
	board_open lcd-16x2
	# shellcheck disable=SC2034
	tidy='rm /dev/log'
	start syslogd -n -O /tmp/log
	eventually test -S /dev/log
	exits 1 lcdctl run -- sh -c '/debian/bin/i2cset -y 99 0x20 0 0'
	eventually grep 'lcdctl.*nothing answers at 0x20.*--board adafruit_backpack' /tmp/log
	grep 'lcdctl.*sh is statically linked' /tmp/log
	exits 1 lcdctl -d /dev/lcd9 run -- true
	eventually grep 'lcdctl.*true was not started' /tmp/log
}

run_tests
