#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each thing that lcdctl's doctor can find in a display of the device tree.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/doctor.sh"

# Usage: doctor STATUS [OPTION...]. It gives exactly one next step.
doctor() { # helper
	local status="$1"

	shift
	exits "$status" lcdctl doctor --device "$board" "$@"
	[ "$(grep -c '^Next: ' /tmp/said)" = 1 ]
}

as_user() { # helper
	exits "$1" su user -c "lcdctl $2"
}

a_healthy_display() {
	board_open lcd-16x2
	doctor 0
	[ "$(awk '/^(ok|unknown) / { printf "%s ", $2 }' /tmp/said)" = \
		'overlay module driver lines permissions bus backlight contrast ' ]
	chip=$(basename "$(panel_gpiochip)")
	said "RS         $chip line 8" "D4         $chip line 4" "backlight  $chip line 12"
	printf '\033[Ld\033[LL' >"$lcd"
	doctor 1
	said 'a program has switched the display off'
	exits 0 lcdctl doctor --device "$lcd" --pattern
	visible '1ABCDEFGHIJKLMN{FF}/2abcdefghijklmn{FF}'
	said '│2abcdefghijklmn█│'
}

the_pin_map_of_other_wirings() {
	board_open lcd-40x4-8bit
	doctor 0
	grep 'E2 .* line 11$' /tmp/said
	grep 'D0 .* line 0$' /tmp/said
	board_open lcd-rgb-gpio
	doctor 0
	grep 'green .* line 14, active low$' /tmp/said
}

no_module() {
	board_prepare lcd-16x2
	rmmod auxlcd
	trap 'modprobe auxlcd' EXIT
	doctor 1
	said 'PROBLEM  module' 'nobody else holds them' 'line 8'
	obey Next
	doctor 1
	obey Next
	hello
}

another_driver() {
	board_open lcd-stock-16x2 hd44780
	doctor 1
	said 'hd44780 is bound to lcd-stock-16x2'
	echo dtoverlay=hd44780-lcd >/tmp/config.txt
	eval "$(step Next | sed 's|--now|--config /tmp/config.txt|')"
	grep '^dtoverlay=auxlcd,' /tmp/config.txt
	board_prepare lcd-16x2
}

held() { # helper
	gpioinfo --chip "$(panel_gpiochip)" | grep -q gpioset
}

a_line_that_is_held() {
	board_prepare lcd-16x2
	start gpioset --chip "$(panel_gpiochip)" 5=0
	eventually held
	doctor 1
	grep "PROBLEM .* D5 (.* line 5) is held by 'gpioset'" /tmp/said
	next_step "stop 'gpioset'"
	as_user 1 "doctor --device $board"
	next_step 'sudo lcdctl doctor'
	kill "$job"
	exits 143 wait "$job"

	doctor 1
	said 'nobody else holds them' 'PROBLEM  probe'
	next_step dmesg
	obey Next
	hello
}

a_line_or_chip_that_is_not_there() {
	board_prepare no-such-line
	doctor 1
	said 'has no line 99 for RS'
	next_step 'give RS a line under 16'
	board_prepare bad-rw-elsewhere
	doctor 1
	said 'RW is not on a GPIO chip that is there, though RS is'
	next_step 'correct its description'
	board_unbind panel0
	doctor 1
	said 'the GPIO chip for RS is not there'
	next_step "GPIO chip's driver"
}

permissions() {
	board_open lcd-16x2
	as_user 1 "doctor --device $lcd"
	next_step 60-auxlcd.rules

	cp /etc/group /tmp/group
	echo lcd:x:900: >>/etc/group
	chgrp lcd "$lcd"
	chmod 660 "$lcd"
	as_user 1 'print x'
	said "'sudo usermod -aG lcd user'"
	as_user 1 "doctor --device $lcd"
	next_step "'sudo usermod -aG lcd user'"

	sed -i 's/^lcd:x:900:$/&user/' /etc/group
	as_user 0 'print mine'
	visible mine/
	as_user 1 "doctor --device $lcd"
	said 'may not write to /sys/class/misc/lcd/repair'
	as_user 1 repair
	said 60-auxlcd.rules
	cp /tmp/group /etc/group
}

a_login_from_before_the_group_was_joined() {
	board_open lcd-16x2
	cp /etc/group /tmp/group
	echo lcd:x:900: >>/etc/group
	chgrp lcd "$lcd"
	chmod 660 "$lcd"
	(eventually test -e /tmp/logged-in && sed -i 's/^lcd:x:900:$/&user/' /etc/group) &
	exits 1 su user -c 'touch /tmp/logged-in
		until grep -q "^lcd.*user" /etc/group; do sleep 1; done
		lcdctl print x'
	cp /tmp/group /etc/group
	said 'log out and in again'
}

no_device_node() {
	board_open lcd-16x2
	rm "$lcd"
	doctor 1
	said 'there is no /dev/lcd'
	obey Next
	hello
	rm "$lcd"
	echo Hello >"$lcd"
	doctor 1
	said '/dev/lcd is a plain file'
	obey Next
	hello
}

a_dark_or_faint_panel() {
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color black
	lcdctl contrast 20
	lcdctl backlight off
	for cure in 'backlight on' 'color white' 'contrast 215'; do
		doctor 1
		next_step "$cure"
		obey Next
	done
	doctor 0
}

a_light_that_idles_is_no_problem() {
	board_open lcd-16x2
	echo 1 >"$lcd_sysfs/idle_timeout"
	eventually grep 1 "$lcd_sysfs/idle"
	doctor 0
	said 'idle_timeout keeps it dark'
}

a_stopped_alert() {
	board_open lcd-16x2
	lcdctl info | grep -x 'cover  *none'
	start lcdctl notify --for 60 Alert
	eventually visible Alert/
	doctor 1
	said "process $job (lcdctl) has put an alert"
	kill -STOP "$job"
	eventually grep ') T' "/proc/$job/stat"
	exits 0 lcdctl info
	said "process $job (lcdctl, stopped); 'lcdctl notify --end'" --replace
	lcdctl info --json | grep "\"cover\": $job,"
	exits 1 lcdctl check
	said 'has a screen on top'
	doctor 1
	said "PROBLEM  screen       process $job (lcdctl, stopped)"
	obey Next
	hello
	doctor 0
}

an_st7032_is_judged_by_its_own_voltage() {
	for case in lcd-st7032:64 lcd-st7032-5v:76; do
		board_open "${case%:*}"
		doctor 0
		said "taken for 'st7032', at 0x3e"
		lcdctl print Hello
		lcdctl contrast $((${case#*:} + 8))
		visible Hello/
		doctor 0
		lcdctl contrast "${case#*:}"
		visible /
		doctor 1
		obey Next
		visible Hello/
		[ "$(panel_value harmful_read)" = 0 ]
	done
}

an_expander_that_does_not_answer() {
	board_open lcd-i2c
	doctor 0
	panel_control dead=1
	doctor 1
	client=$(basename "$platform"/devices/backpack/i2c-*/*-0027)
	said "PROBLEM  bus          nothing answers at address 0x27 on I2C bus ${client%-*}"
	next_step 'not at 0x27'
	board_prepare lcd-16x2
}

an_expander_that_the_kernels_driver_did_not_find() {
	board_prepare lcd-stock-i2c
	client=$(basename "$platform"/devices/backpack/i2c-*/*-0027)
	echo "$client" >"/sys/bus/i2c/devices/$client/driver/unbind"
	doctor 1
	said "no driver has taken address 0x27 on I2C bus ${client%-*}"
	next_step 'finds it at 0x27'
}

a_gpio_chip_that_does_not_answer() {
	board_open lcd-expander
	panel_control dead=1
	doctor 1
	said 'PROBLEM  bus          sending the screen failed'
	board_prepare lcd-16x2
}

run_tests
