#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck source=selftests/lib/board.sh
# In the guest: put text on several displays, and power off.
. ./board.sh

for name in 16x2 second third expander i2c common adafruit-400 plate-1000 waveshare st7032; do
	board_add "lcd-$name"
	printf 'Hello\033[LC' >"$lcd"
	[ "$(panel_text)" = Hello ] && echo "lcd-$name shows Hello"
	case $name in
	second) echo keep >"$lcd_sysfs/on_shutdown" ;;
	third) exec 3>"$lcd" ;;
	esac
done

dmesg -n 7
poweroff -f
