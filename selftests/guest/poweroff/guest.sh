#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck source=selftests/lib/board.sh
# In the guest: put text on several displays, and power off.
. ./board.sh

for name in 16x2 second third expander i2c; do
	if [ $name = i2c ]; then
		# A new panel would lose the device link that shuts the PCF8574 down last.
		board=lcd-i2c panel=${panel%/*}/backpack
		board_bind auxlcd
	else
		board_add "lcd-$name"
	fi
	printf 'Hello\033[LC' >"$lcd"
	[ "$(panel_text)" = Hello ] && echo "lcd-$name shows Hello"
	case $name in
	second) echo keep >"$lcd_sysfs/on_shutdown" ;;
	third) exec 3>"$lcd" ;;
	esac
done

dmesg -n 7
poweroff -f
