#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck source=selftests/lib/board.sh
# Usage: halt-text.sh poweroff|reboot
# In the guest: set halt_text, put an alert and a dark light in its way, and end.
. ./board.sh

for name in third rgb-gpio; do
	board_add "lcd-$name"
	echo 'Safe to unplug now' >"$lcd_sysfs/halt_text"
	printf 'Hello' >"$lcd"
	[ "$(panel_text)" = Hello ] && echo "lcd-$name shows Hello"
	printf '\033[L-\033[Lh0,0,0;\033[Ld' >"$lcd"
done
lcdctl -d "$lcd" notify --stay x &
until [ "$(panel_text)" = x ]; do sleep 0.1; done

dmesg -n 7
"$1" -f
