#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup --detect and --now, on a kernel that takes no overlay at run time.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/attach.sh"

setup() { # helper
	lcdctl setup --i2c "$bus" "$@"
}

# untouched COMMAND...: it sends no byte to the chip, and makes no display.
untouched() { # helper
	local before

	before=$(cat "$panel/expander" "$panel/lights")
	panel_control clear_counters
	"$@"
	[ "$(panel_value i2c_written)" = 0 ]
	[ "$(cat "$panel/expander" "$panel/lights")" = "$before" ]
	[ ! -e /dev/lcd ]
}

# finds SETTINGS WORDS
finds() { # helper
	plug usb-left "$1"
	untouched exits 0 setup --detect
	said "--now --i2c $bus $2"
}

detection_only_reads() {
	afresh
	finds backpack=common 'pcf8574 addr=0x27'
	finds address=0x3f 'pcf8574a addr=0x3f'
	finds 'backpack=adafruit address=0x20 rw=0' 'adafruit_backpack addr=0x20'
	finds 'backpack=plate address=0x21' 'adafruit_plate addr=0x21'
	finds 'backpack=adafruit address=0x20 rw=0 adapter=smbus' 'adafruit_backpack addr=0x20'
	finds address=0x23 'pcf8574 addr=0x23'
	said 'it may be a BH1750'
}

a_chip_that_was_used_before_is_known_too() {
	afresh
	for board in 'backpack=common:pcf8574' 'backpack=adafruit address=0x20 rw=0:adafruit_backpack' \
		'backpack=plate address=0x20:adafruit_plate'; do
		plug usb-left "${board%:*}"
		lcdctl attach --i2c "$bus" "${board#*:}"
		lcdctl detach
		untouched exits 0 setup --detect
		said "--i2c $bus ${board#*:} addr="
	done
}

an_address_that_a_driver_holds_is_left_alone() {
	afresh
	plug usb-left
	echo relays 0x27 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	untouched exits 1 setup --detect --yes --now
	said "the kernel has it as 'relays'" 'no free backpack'
	[ "$(panel_value i2c_transfers)" = 0 ]
}

nothing_is_driven_without_consent() {
	afresh
	plug usb-left
	untouched exits 1 setup --detect --write --now
	said 'a PCF8574' 'relay board' --yes
	[ ! -e "$saved/lcd" ]
	exits 1 su user -c "lcdctl setup --now --i2c $bus"
	said 'needs root'
}

from_nothing_to_a_saved_display() {
	afresh
	plug usb-left columns=20 rows=4 address=0x26
	exits 0 setup --detect --yes --write --now display_width=20 display_height=4
	said '/dev/lcd is up'
	shows lcd 'a\nb\nc\nd' a/b/c/d
	grep -x addr=0x26 "$saved/lcd"

	before=$(stat -c %i "$saved/lcd" /sys/class/misc/lcd/)
	setup --detect --write --now
	[ "$(stat -c %i "$saved/lcd" /sys/class/misc/lcd/)" = "$before" ]
	glass a/b/c/d

	setup --write --now rom=a02
	[ "$(lcdctl rom)" = a02 ]
	shows lcd 'a\nb\nc\nd' a/b/c/d
}

what_was_tried_can_be_kept() {
	afresh
	plug usb-left address=0x25
	setup --detect --yes --now timing=slow
	[ ! -e "$saved/lcd" ]
	setup --detect --write --now
	grep -x addr=0x25 "$saved/lcd"
	grep -x timing=slow "$saved/lcd"
	shows lcd Hello Hello/
}

run_tests
