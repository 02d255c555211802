#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: the kernel's gpio-keys and rotary-encoder on the nodes that the overlay made.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2034
. "$(dirname "$0")/lcdctl.sh"
. "$(dirname "$0")/knob.sh"

# use_line NAME: let drivers take its nodes by their compatibles. Its chip becomes the keypad.
use_line() { # helper
	modprobe -a evdev gpio_keys rotary_encoder
	for node in "$platform/devices/$1"-k*; do
		[ ! -e "$node" ] || basename "$node" >"$platform/drivers_probe"
	done
	keypad=/sys/kernel/debug/auxlcd-sim/$1 tidy="drop_line $1"
	chip=/dev/$(basename "$platform/devices/$1"/gpiochip*)
	: >/tmp/out
}

drop_line() { # helper
	board_unbind "$1-keys"
	board_unbind "$1-knob"
}

# claims LINES: those of the chip are in use, each with a pull-up, and no other is.
claims() { # helper
	gpioinfo -c "$chip" >/tmp/lines
	[ "$(awk '/consumer/ { print $2 + 0 }' /tmp/lines | xargs)" = "$1" ]
	[ "$(awk '/input active-low bias=pull-up/ { print $2 + 0 }' /tmp/lines | xargs)" = "$1" ]
}

# has_codes CODES: the input devices can send those keys and no other, such as KEY_POWER.
has_codes() { # helper
	[ "$(cat "$platform"/drivers/gpio-keys/*/keys)" = "$1" ]
}

five_buttons_are_one_device_that_repeats() {
	use_line five
	claims '16 17 18 19 20'
	has_codes 353,544-547
	[ "$(lcdctl keys --classify /dev/input/event*)" = keys ]
	run keys --count 5
	eventually has_open '/dev/input/event.*'
	press up down left right select
	ends_with 0
	printed 'up down left right enter'

	board_open lcd-16x2
	run ask --number 0..9
	eventually matches '0 .*'
	hold up
	press select
	ends_with 0
	printed 9
}

three_buttons_claim_three_pins_and_can_go_back() {
	use_line three
	claims '16 18 19'
	has_codes 353,544-545
	board_open lcd-16x2
	run menu a b
	eventually visible '>a/ b'
	press down
	visible ' a/>b'
	hold select
	ends_with 1
}

a_knob_counts_each_click_as_it_ends() {
	use_line dial
	claims '16 21 22'
	has_codes 353
	run keys --knob
	eventually has_open /dev/input/"$(basename "$platform"/devices/dial-knob/input/*/event*)"
	for mask in 32 96 64; do
		set_buttons $mask
	done
	printed ''
	set_buttons 0
	printed clockwise
	echo bounce_us=3000 >"$keypad/control"
	turn -2
	press select
	hold select
	printed 'clockwise counterclockwise counterclockwise enter long'
	stop TERM
}

half_a_knob_or_no_parameter_claims_nothing() {
	for line in half other-half none; do
		use_line $line
		claims ''
	done
	exits 1 grep . /proc/bus/input/devices
}

run_tests
