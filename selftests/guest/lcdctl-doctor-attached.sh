#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# From an owner's first mistakes to Hello, by doing what doctor and check say, and only that.
# A read of a module is a breach, which fails any test.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/doctor.sh"

# Usage: doctor STATUS [OPTION...]. The guest's many display nodes are hidden from it.
doctor() { # helper
	local status="$1"

	shift
	exits "$status" unshare -m sh -c "mount -t tmpfs none $platform/devices
		find /sys/devices/platform -maxdepth 1 -name 'auxlcd.*' -exec ln -s {} $platform/devices \;
		lcdctl doctor $*"
}

# given SETTINGS [PARAMETER...]: that hardware, attached with those parameters.
given() { # helper
	afresh
	board_unbind_all
	plug usb-left "$1"
	shift
	[ $# = 0 ] || lcdctl attach --i2c "$bus" "$@"
}

# answering LABEL ANSWER: obey, at a terminal. This machine has several buses, which setup
# says, and then the owner names one.
answering() { # helper
	local command

	command=$(step "$1")
	command=${command#sudo }
	if [ "${command#*--i2c}" = "$command" ]; then
		exits 1 sh -c "$command"
		said 'name one with --i2c BUS'
		command="$command --i2c $bus"
	fi
	./on-terminal "$2" sh -c "$command"
}

# A wrong board's waveforms break the rules, which is no fault of the cure.
forgive() { # helper
	panel_control clear_counters
}

a_backpack_with_nothing_set_up() {
	given address=0x26
	echo Hello >/dev/lcd
	doctor 1
	said '/dev/lcd is a plain file'
	answering Next y
	hello
	grep -x addr=0x26 "$saved/lcd"
	doctor 0
}

a_backpack_that_was_set_up_as_gpio_pins() {
	given address=0x27
	lcdctl attach --gpio panel1 "$wires"
	doctor 0
	answering 'No text, and it has only four wires' y
	hello
}

a_wrong_address() {
	given address=0x3f pcf8574
	exits 0 lcdctl info
	said "'lcdctl doctor' looks for the cause"
	doctor 1
	answering Next y
	hello
}

an_mjkdz_board_driven_as_the_common_one_and_back() {
	for case in mjkdz:pcf8574 common:mjkdz; do
		given "backpack=${case%:*} address=0x25" "${case#*:}" addr=0x25
		exits 1 hello
		doctor 0 --pattern
		obey 'No text at any contrast'
		forgive
		hello
	done
}

a_20x4_driven_as_a_second_16x2() {
	given 'columns=20 rows=4 address=0x26' addr=0x26 lcd1
	echo Hello >/dev/lcd
	doctor 1
	obey Next
	doctor 0 --pattern
	obey 'Rows or columns are missing'
	shows lcd1 'a\nb\nc\nd' a/b/c/d
}

check_with_every_answer_no() {
	given backpack=mjkdz pcf8574
	yes n | exits 1 lcdctl check
	said 'text       FAIL' size=20x4
	obey 'No text at any contrast'
	forgive
	hello
}

a_plate_that_stays_dark() {
	given 'backpack=clone_plate address=0x21' adafruit_plate addr=0x21
	[ "$(panel_value backlight)" = 0 ]
	doctor 0
	step Dark | grep clone_plate
	obey Dark
	hello
	[ "$(panel_value backlight)" = 255 ]
}

a_module_that_is_absent_or_pulled_out() {
	given module=grove_rgb
	panel_control unplug 0
	lcdctl attach --i2c "$bus" grove_rgb
	for _ in absent pulled-out; do
		doctor 1
		said "nothing answers at address 0x3e on I2C bus $bus" "taken for 'aip31068'"
		next_step "check the module's power"
		exits 1 lcdctl check
		said "'lcdctl doctor'"
		lcdctl info | grep '^error .*doctor'
		panel_control brown_out
		doctor 0
		hello
		panel_control unplug 0
	done
}

a_light_chip_that_does_not_answer() {
	given module=waveshare grove_rgb
	lcdctl info | grep '^light_error .*doctor'
	doctor 1
	said 'PROBLEM  backlight    its chip does not answer'
	next_step ' waveshare '
	eval "$(step Next | sed s/BOARD/waveshare/)"
	hello
	[ "$(panel_value backlight)" = 255 ]
	doctor 0
	printf '%s\n' y y y y y y 1 | exits 0 lcdctl check
	said 'backlight  pass' "taken for 'aip31068'"
}

a_module_taken_for_a_pcf8574a() {
	given module=aip31068 --save pcf8574a addr=0x3e
	exits 1 hello
	doctor 1
	next_step "cut the module's power"
	obey Next
	panel_control power_cut
	forgive
	doctor 1
	answering Next 5
	hello
}

an_st7032_that_is_blank() {
	for wrong in aip31068 st7032,supply=5; do
		given module=st7032 "$wrong"
		hello /
		doctor 0
		obey 'No text'
		hello
	done
}

a_saved_display_that_is_not_attached() {
	given address=0x27 --save
	lcdctl detach
	doctor 1
	obey Next
	hello
}

# cure SYMPTOM: run the command of that row of troubleshooting.md.
cure() { # helper
	local command

	# shellcheck disable=SC2016
	command=$(grep -F "| $1" /src/docs/troubleshooting.md | cut -d'|' -f4 |
		sed -n 's/^[^`]*`\([^`]*\)`.*/\1/p' | grep .)
	eval "$command"
}

the_manuals_cures_for_a_wrong_description() {
	given 'columns=16 rows=4' size=20x4
	cure 'Rows 3 and 4'
	shows lcd 'a\nb\nc\nd' a/b/c/d

	given 'rows=1 split=1' size=16x1
	cure 'The right half'
	shows lcd 0123456789abcdef 0123456789abcdef

	afresh
	plug panel1 invert=4096
	lcdctl attach --gpio panel1 "$wires" pin_bl=12
	[ "$(panel_value backlight)" = 0 ]
	cure '"On" turns'
	[ "$(panel_value backlight)" = 255 ]

	given speed=ws0010 pcf8574
	cure 'An OLED'
	forgive
	hello
}

the_manuals_cures_at_run_time() {
	given address=0x27 pcf8574 encoding=raw
	lcdctl backlight off
	cure 'Dark, with faint text'
	[ "$(panel_value backlight)" = 255 ]

	cure 'Two wrong cells'
	shows lcd ä '{E1}/'

	panel_control stray_instruction 1
	glass /
	cure 'Garbage, a stray cursor'
	glass '{E1}/'

	printf '\033[LG%s1f;' 0 1 2 3 4 5 6 7 >/dev/lcd
	shows lcd é e/
	cure 'Some accents'
	matches '{0[0-9A-F]}//'

	printf '\033[LL' >/dev/lcd
	cure 'Text appears in the wrong place'
	hello

	panel_control speed=slow
	cure 'Letters go missing'
	forgive
	hello
	afresh
}

run_tests
