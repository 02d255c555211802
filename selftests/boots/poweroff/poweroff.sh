#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What the displays are left with at power-off. Nothing in the guest can see that,
# so the virtual panels tell the console, and it is read from outside.
# shellcheck disable=SC2317 # The checks are called by name.
cd "$(dirname "$0")" || exit

count=0 status=0
# The runner fails a guest that powers itself off, so the console alone is judged.
# The modules are shared with the suite, which gives us $O/host/poweroff.
boot() {
	console=$(O=${O%/host/poweroff} ../../vm/run -w lcdctl -f "$1" -c "sh $*" 2>&1)
}

# check NAME COMMAND...
check() {
	local name=$1

	shift
	if "$@"; then
		echo "ok $((++count)) $name"
	else
		echo "not ok $((++count)) $name"
		echo "# ${console//$'\n'/$'\n# '}"
		status=1
	fi
}

# left BOARD PANEL STATE
left() {
	[[ $console = *"$1 shows Hello"*"auxlcd-sim $2: left with $3"* ]]
}

mode_is_reset() {
	grep -q "auxlcd-sim $1: left with .* iocon=00" <<<"$console"
}

orderly() {
	[[ $console = *"reboot: Power down"* ]] && ! grep -qE 'WARNING:|BUG:|Oops' <<<"$console"
}

boot guest.sh
dark="cells=0 backlight=0 breaches=0"
check "blank and dark by default" left lcd-16x2 panel0 "$dark"
check "keep leaves text, cursor and light" left lcd-second panel1 "cells=6 backlight=255 breaches=0"
check "blank and dark with the device open" left lcd-third panel2 "$dark"
check "blank and dark behind an expander" left lcd-expander expander "$dark"
check "blank and dark on a PCF8574" left lcd-common bus100 "$dark"
check "blank and dark on an MCP23008" left lcd-adafruit-400 bus400 "$dark"
check "blank and dark on the plate" left lcd-plate-1000 bus1000 "$dark"
check "an MCP23008 is in its power-on mode" mode_is_reset bus400
check "and so is an MCP23017" mode_is_reset bus1000
check "blank and dark on a Waveshare module" left lcd-waveshare aip100 "$dark"
check "blank on an ST7032" left lcd-st7032 st100 "$dark"
# That driver ends by setting every line high at once, which breaks the timing rules.
check "blank and dark behind gpio-pcf857x" left lcd-i2c backpack "cells=0 backlight=0"
check "the kernel powers off without complaint" orderly

boot halt-text.sh poweroff
check "halt_text is left whole, and lit" left lcd-rgb-gpio panel0 "cells=15 backlight=255 breaches=0"
check "or as far as it fits, with an ellipsis" left lcd-third panel2 "cells=13 backlight=255"
check "and without complaint" orderly
boot halt-text.sh reboot
check "a reboot does not show it" left lcd-rgb-gpio panel0 "$dark"
echo "1..$count"
exit $status
