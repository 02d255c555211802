#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Direct mode, with libgpiod 1 and 2, on a virtual panel that no driver has.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

# on BOARD OPTIONS ROWS TEXT...: each build prints the text rightly on a new panel.
on() { # helper
	local name="$1" options="$2" rows="$3"

	shift 3
	for program in $(gpio_builds); do
		board_prepare "$name"
		panel_control power_on
		# shellcheck disable=SC2086
		"$program" --gpio "$(panel_gpiochip)" $options print "$@"
		visible "$rows"
		[ "$(panel_value breaches)" = 0 ]
	done
}

the_builds_differ() {
	lcdctl --version | grep 'libgpiod 2'
	lcdctl-gpiod1 --version | grep 'libgpiod 1'
}

libgpiod_1_works_or_says_why_not() {
	board_prepare lcd-16x2
	set -- lcdctl-gpiod1 --gpio "$(panel_gpiochip)" --pins "$pins" print Hello
	if kernel_supports_gpiod1; then
		"$@"
		visible Hello/
	else
		exits 1 "$@"
		said 'build lcdctl again with libgpiod 2'
	fi
}

four_and_eight_wires() {
	on lcd-16x2 "--pins $pins" '21.5{DF}C caf{07}/' 21.5°C café
	[ "$(panel_value backlight)" = 255 ]
	on lcd-8bit "--pins $pins,d0=0,d1=1,d2=2,d3=3" /Hello --row 2 Hello
	on lcd-rw "--pins $pins,rw=9" Hello/ Hello
	inverted=$(echo "$pins,d0=0,d1=1,d2=2,d3=3,rw=9" | sed 's/=[0-9]*/&:low/g')
	on lcd-active-low "--pins $inverted" Hello/ Hello
}

other_sizes() {
	on lcd-16x4 "--pins $pins --size 16x4" ///last --row 4 last
	on lcd-40x4 "--pins $pins,en2=11 --size 40x4" /a/b/ --row 2 "$(printf 'a\nb')"
	on lcd-16x1-split "--pins $pins --size 16x1 --split-row" 0123456789ab 0123456789ab
}

other_controllers() {
	on lcd-fast "--pins $pins --timing fast" Hello/ Hello
	on lcd-slow "--pins $pins --timing slow" Hello/ Hello
	on lcd-ws0010 "--pins $pins --timing ws0010" Hello/ Hello
	on lcd-cyrillic "--pins $pins --rom cyrillic" '{B1}/' Я
	on lcd-expander "--pins $pins" Hello/ Hello
}

an_i2c_backpack() {
	board_prepare lcd-i2c
	lcdctl --gpio pcf8574 --pins rs=0,rw=1,en=2,bl=3,d4=4,d5=5,d6=6,d7=7 print Hello
	visible Hello/
}

a_chip_by_number_or_name() {
	board_prepare lcd-16x2
	chip=$(panel_gpiochip)
	for name in "${chip#/dev/gpiochip}" "${chip#/dev/}"; do
		lcdctl --gpio "$name" --pins "$pins" print "$name"
		visible "$name/"
	done
	exits 1 lcdctl --gpio nonesuch --pins "$pins" print x
	said gpiodetect
	exits 1 lcdctl --gpio "$chip" --pins "$pins,rw=99" print x
	said rw=99
	exits 1 su user -c "lcdctl --gpio $chip --pins $pins print x"
	said sudo
}

other_commands() {
	board_prepare lcd-16x2
	set -- lcdctl --gpio "$(panel_gpiochip)" --pins "$pins"
	"$@" glyph --column 1 0 bell
	[ "$(panel_dots 0 0)" = 040e0e0e1f000400 ]
	"$@" backlight off
	[ "$(panel_value backlight)" = 0 ]
	"$@" doctor --pattern
	visible '1ABCDEFGHIJKLMN{FF}/2abcdefghijklmn{FF}'
	printf '%s\n' y y y y y 1 | exits 0 "$@" check
	said 'backlight  pass' 'repair     skipped' "$pins"
	exits 1 "$@" contrast 5
	said 'needs the driver'

	start "$@" marquee --interval 1 0123456789abcdefgh
	eventually visible 23456789abcdefgh/
	stop INT
}

refuses_lines_that_are_in_use() {
	for program in $(gpio_builds); do
		board_open lcd-16x2
		printf '\fdriver' >"$lcd"
		set -- "$program" --gpio "$(panel_gpiochip)" --pins "$pins"
		exits 1 "$@" print x
		said "line 8 (rs) is held by '" 'leave out --gpio'
		visible driver/

		board_prepare lcd-16x2
		set -- "$program" --gpio "$(panel_gpiochip)" --pins "$pins"
		start "$@" --hold print first
		eventually visible first/
		exits 1 "$@" print second
		said "line 10 (en) is held by 'lcdctl'"
		stop INT
		"$@" print second
		visible second/
	done
}

run_tests
