#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# From each wrong state of an attached display to Hello, by doing what lcdctl's doctor says.
# Those of wrong-states.sh come first, and need on-terminal and backpack-client.
# A read of a module is a breach, which fails any test.
# shellcheck shell=dash source=/dev/null disable=SC2034,SC2154,SC2317
. "$(dirname "$0")/doctor.sh"
. "$(dirname "$0")/wrong-states.sh"

# The guest's many display nodes are hidden from it.
run_doctor() { # helper
	unshare -m sh -c "mount -t tmpfs none $platform/devices
		find /sys/devices/platform -maxdepth 1 -name 'auxlcd.*' -exec ln -s {} $platform/devices \;
		su ${owner-root} -c 'lcdctl doctor --pattern'"
}

restart() { # helper
	echo 'an attached display needs no reboot'
	return 1
}

# For what attach itself would refuse.
restore_saved() { # helper
	mkdir -p "$saved"
	printf '%s\n' version=1 "$@" >"$saved/lcd"
	lcdctl attach --restore
}

given() { # helper
	local line="${3-}"

	afresh
	board_unbind_all
	plug panel1
	case $1 in
	i2c) plug usb-left "$2" ;;
	gpio) plug panel1 "$2" ;;
	esac
	# shellcheck disable=SC2046
	case $line in
	auxlcd-i2c,st7032) restore_saved "i2c=$bus" st7032 ;;
	auxlcd-i2c*) lcdctl attach --save --i2c "$bus" $(echo "${line#auxlcd-i2c}" | tr , ' ') ;;
	auxlcd,*) lcdctl attach --save --gpio panel1 "${line#auxlcd,}" ;;
	esac
	[ -z "$line" ] || lcd=/dev/lcd board=auxlcd.0
}

a_plain_file_is_named_and_the_cure_is_saved() {
	given i2c address=0x26
	echo Hello >/dev/lcd
	ask_doctor
	said '/dev/lcd is a plain file'
	take_step Next
	hello
	grep -x addr=0x26 "$saved/lcd"
	ask_doctor
	next_step 'the software is in order'
}

a_display_that_is_only_there_as_the_second() {
	given i2c 'columns=20 rows=4 address=0x26'
	lcdctl attach --i2c "$bus" addr=0x26 lcd1
	echo Hello >/dev/lcd
	obey_until "[ ! -e /dev/lcd ] && shows lcd1 'a\\nb\\nc\\nd' a/b/c/d" 'Rows or columns are missing'
}

a_saved_display_that_is_not_attached() {
	given i2c address=0x27 auxlcd-i2c
	lcdctl detach
	obey_until hello
}

check_with_every_answer_no() {
	given i2c backpack=mjkdz auxlcd-i2c
	yes n | exits 1 lcdctl check
	said 'text       FAIL' size=20x4
	take_step 'No text at any contrast'
	hello
}

info_points_at_the_doctor() {
	given i2c address=0x3f auxlcd-i2c
	exits 0 lcdctl info
	said "'lcdctl doctor' looks for the cause"
	given i2c module=waveshare auxlcd-i2c,grove_rgb
	lcdctl info | grep '^light_error .*doctor'
}

check_passes_on_a_module() {
	given i2c module=waveshare auxlcd-i2c,waveshare
	printf '%s\n' y y y y y y 1 | exits 0 lcdctl check
	said 'backlight  pass' "taken for 'aip31068'"
}

a_module_that_is_absent_or_pulled_out() {
	given i2c module=grove_rgb
	panel_control unplug 0
	lcdctl attach --i2c "$bus" grove_rgb
	for _ in absent pulled-out; do
		left_to_hands Next "check the board's power"
		said "nothing answers at address 0x3e on I2C bus $bus" "taken for 'aip31068'"
		exits 1 lcdctl check
		said "'lcdctl doctor'"
		lcdctl info | grep '^error .*doctor'
		panel_control brown_out
		ask_doctor
		next_step 'the software is in order'
		hello
		panel_control unplug 0
	done
}

the_panel_is_asked_once_and_only_where_that_is_harmless() {
	given i2c address=0x27 auxlcd-i2c
	hello
	[ "$(panel_value rw_rises)" = 0 ]
	exits 0 lcdctl doctor --device /dev/lcd
	said 'ok       panel        it holds the right text, so if nothing shows, the fault is the contrast'
	visible Hello/
	panel_control clear_counters
	lcdctl repair
	[ "$(panel_value rw_rises)" = 0 ]

	panel_control unplug 255
	left_to_hands Next solder
	said 'nothing answers behind the backpack'

	given gpio rw=1 "$four_wires,pin_rw=9"
	ask_doctor
	[ "$(panel_value rw_rises)" = 0 ]
	given i2c address=0x3e auxlcd-i2c,pcf8574a,addr=0x3e
	hello
	panel_control clear_counters
	ask_doctor
	printf '%s\n' y y y y y y 1 | exits 0 lcdctl check
	said 'it cannot be asked'
	[ "$(panel_value i2c_reads)" = 0 ]
}

check_reports_what_the_panel_answers() {
	given i2c address=0x27 auxlcd-i2c
	printf '%s\n' y y y y y y 1 | exits 0 lcdctl check
	said 'As the panel itself answers:' 'it holds the right text'
	panel_control stuck_high=0x40
	yes n | exits 1 lcdctl check
	said 'auxlcd panel report' 'a data line is stuck: D6'
	panel_control stuck_high=0
	afresh
}

a_check_that_is_stopped_has_not_passed_and_leaves_the_light() {
	given i2c address=0x27 auxlcd-i2c
	mkfifo /tmp/answers
	tidy='rm /tmp/answers'
	exec 3<>/tmp/answers
	for signal in TERM:143 KILL:137; do
		start sh -c 'exec lcdctl check </tmp/answers'
		printf '%s\n' y y y >&3
		eventually light_is 0
		kill "-${signal%:*}" "$job"
		exits "${signal#*:}" wait "$job"
		eventually light_is 255
	done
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
	given i2c 'columns=16 rows=4' auxlcd-i2c,size=20x4
	cure 'Rows 3 and 4'
	shows lcd 'a\nb\nc\nd' a/b/c/d

	given i2c 'rows=1 split=1' auxlcd-i2c
	cure 'The right half'
	shows lcd 0123456789abcdef 0123456789abcdef

	given gpio invert=4096 "$four_wires,pin_bl=12"
	light_is 0
	cure '"On" turns'
	light_is 255

	given i2c speed=ws0010 auxlcd-i2c
	cure 'An OLED'
	panel_control clear_counters
	hello
}

the_manuals_cures_at_run_time() {
	given i2c address=0x27 auxlcd-i2c,encoding=raw
	lcdctl backlight off
	cure 'Dark, with faint text'
	light_is 255

	cure 'Two wrong cells'
	shows lcd ä '{E1}/'

	panel_control stray_instruction 1
	visible /
	cure 'Garbage, a stray cursor'
	visible '{E1}/'

	printf '\033[LG%s1f;' 0 1 2 3 4 5 6 7 >/dev/lcd
	shows lcd é e/
	cure 'Some accents'
	matches '{0[0-9A-F]}//'

	printf '\033[LL' >/dev/lcd
	cure 'Text appears in the wrong place'
	hello

	panel_control speed=slow
	cure 'Letters go missing'
	panel_control clear_counters
	hello
	afresh
}

every_row_of_the_manual_has_a_wrong_state() {
	find /src/selftests -name '*.sh' -exec sed -n 's/^# Row: //p' {} + >/tmp/rows
	sed -n '/^## /,$p' /src/docs/troubleshooting.md | grep '^| ' | cut -d'|' -f2 | grep -v 'What you see' >/tmp/seen
	exits 1 grep -vFf /tmp/rows /tmp/seen
	[ "$(wc -l </tmp/rows)" = "$(wc -l </tmp/seen)" ]
}

run_tests "$(dirname "$0")/wrong-states.sh"
