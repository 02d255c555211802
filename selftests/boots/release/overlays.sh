#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: the displays of the release's overlays, behind the kernel's expander drivers.
# Each function is marked, since the releases' lcdctl.sh differ in which kind needs it.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2034
. "$(dirname "$0")/lcdctl.sh"

# As in today's lcdctl.sh. Those of the releases have it under another name.
visible() { # helper
	[ "$(panel_text | tr '\n' /)" = "$1/" ]
}

# comes_up NODE DEVICE PANEL
comes_up() { # helper
	board=$1 lcd=$2 panel=/sys/kernel/debug/auxlcd-sim/$3
	echo "$board" >"$platform/drivers_probe"
	panel_text | grep ^Linux-
	# Until the driver came, the expander's lines were as it powers up.
	panel_control clear_counters
	printf 'Hello\n21.5°C' >"$lcd"
	lcdctl --device "$lcd" doctor
}

the_common_backpack_with_no_parameter() { # test
	comes_up auxdisplay /dev/lcd common
	visible 'Hello/21.5{DF}C'
	[ -e /sys/devices/platform/auxdisplay/of_node/display-width-chars ]
	[ "$(panel_value backlight)" = 255 ]
	lcdctl backlight off
	[ "$(panel_value backlight)" = 0 ]
}

a_backpack_that_loses_power() { # test
	board=auxdisplay lcd=/dev/lcd panel=/sys/kernel/debug/auxlcd-sim/common
	lcdctl print --row 2 back
	visible Hello/back
	panel_control power_cut
	lcdctl repair
	visible Hello/back
	panel_control clear_counters
}

the_headers_pins_with_a_size_rom_and_timing() { # test
	comes_up auxdisplay-1 /dev/lcd1 header
	lcdctl --device "$lcd" print --row 4 --align right 20x4
	visible 'Hello/21.5{B0}C//                20x4'
	[ "$(lcdctl --device "$lcd" timing)" = slow ]
}

the_adafruit_backpack() { # test
	comes_up auxdisplay-2 /dev/lcd2 adafruit
	visible 'Hello/21.5{DF}C'
	[ "$(panel_value backlight)" = 255 ]
}

the_adafruit_plate() { # test
	comes_up auxdisplay-3 /dev/lcd3 plate
	visible 'Hello/21.5{DF}C'
	lcdctl --device "$lcd" color cyan
	[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = '0 255 255' ]
}

run_tests
