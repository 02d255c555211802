# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# board.h for shell scripts. Preparing a board sets $board and $panel (the panel's
# directory in debugfs), and binding it sets $lcd (the device) and $lcd_sysfs.
#
#	board_open lcd-16x2
#	echo Hello >"$lcd"
#	[ "$(panel_text)" = Hello ]
#
# The panel_* functions that show the panel wait for it first.

platform=/sys/bus/platform

have_virtual_panel() {
	[ -d $platform/drivers/auxlcd-sim ]
}

# board_property BOARD NAME
board_property() {
	tr -d '\0' <"$platform/devices/$1/of_node/$2"
}

# board_unbind [BOARD]: by default the current one. It may be unbound already.
board_unbind() {
	local name="${1:-$board}"

	[ "$name" != "${board-}" ] || lcd=''
	[ ! -e "$platform/devices/$name/driver" ] ||
		echo "$name" >"$platform/devices/$name/driver/unbind"
}

board_unbind_all() {
	local path

	for path in "$platform"/drivers/auxlcd/*/of_node/sim,panel \
		"$platform"/drivers/hd44780/*/of_node/sim,panel; do
		[ ! -e "$path" ] || board_unbind "$(basename "${path%/of_node/*}")"
	done
}

# board_renew BOARD: make it the current one, and give it a new panel.
board_renew() {
	local name

	board=$1 lcd=''
	name=$(board_property "$board" sim,panel) || return
	panel=/sys/kernel/debug/auxlcd-sim/$name
	board_unbind "$name"
	echo "$name" >$platform/drivers/auxlcd-sim/bind &&
		panel_control "$(board_property "$board" sim,config)" &&
		panel_control power_cut
}

# board_prepare BOARD: a new panel, and no driver on any display.
board_prepare() {
	board_unbind_all && board_renew "$1"
}

# board_bind [DRIVER]: auxlcd by default, or hd44780.
board_bind() {
	local name=lcd

	echo "$board" >"$platform/drivers/${1:-auxlcd}/bind" || return
	[ ! -d "$platform/devices/$board/misc" ] || name=$(ls "$platform/devices/$board/misc")
	# shellcheck disable=SC2034
	lcd=/dev/$name lcd_sysfs=/sys/class/misc/$name
}

# board_open BOARD [DRIVER]
board_open() {
	board_prepare "$1" && board_bind "${2-}" && board_sync
}

# board_add BOARD: as board_open, but displays on other panels keep running.
board_add() {
	board_renew "$1" && board_bind auxlcd && board_sync
}

board_sync() {
	[ -z "$lcd" ] || [ ! -e "$platform/drivers/auxlcd/$board" ] || sync "$lcd"
}

# panel_control COMMAND|SETTING...
panel_control() {
	echo "$*" >"$panel/control"
}

# panel_read FILE: visible, codes, looks, cursor, cgram and so on.
panel_read() {
	board_sync
	cat "$panel/$1"
}

# The panel without trailing spaces. Other than ASCII is {XX}.
panel_text() {
	panel_read visible | sed 's/ *$//'
}

# panel_dots ROW COLUMN, from 0: the cell as the 16 hex digits of ESC[LG, or "rom".
panel_dots() {
	local look row

	look=0x$(panel_read looks | sed -n "$(($1 + 1))p" | cut -d' ' -f$(($2 + 1)))
	if [ $((look >> 60 & 1)) = 1 ]; then
		echo rom
		return
	fi
	for row in 0 1 2 3 4 5 6 7; do
		printf %02x $((look >> 5 * row & 31))
	done
	echo
}

# panel_value NAME: a counter such as breaches, a light or a register.
panel_value() {
	board_sync
	sed -n "s/^$1=//p" "$panel/counters" "$panel/lights" "$panel/state"
}

# The panel's GPIO chip, such as /dev/gpiochip1.
panel_gpiochip() {
	echo "/dev/$(basename "$platform/devices/${panel##*/}"/gpiochip*)"
}

# keypad_open: five buttons under the kernel's gpio-keys, beside any display. Sets $keypad
# (their panel's directory) and $keypad_device (/dev/input/event0). Fails without gpio-keys.
keypad_open() {
	modprobe -qa evdev gpio_keys || true
	keypad_close
	keypad=/sys/kernel/debug/auxlcd-sim/keypad
	echo gpio-keys >$platform/devices/keys/driver_override &&
		echo keys >$platform/drivers/gpio-keys/bind || return
	# shellcheck disable=SC2034
	keypad_device=/dev/input/$(basename $platform/devices/keys/input/*/event*)
}

keypad_close() {
	board_unbind keys
	keypad=''
}

# press BUTTON...: select, right, down, up or left, each held for 60 ms and then let go for as
# long. They are the keypad's while it is open, and otherwise the current plate's.
press() {
	local control="${keypad:-$panel}/control" button mask

	for button; do
		case $button in
		select) mask=1 ;;
		right) mask=2 ;;
		down) mask=4 ;;
		up) mask=8 ;;
		left) mask=16 ;;
		*) return 2 ;;
		esac
		echo buttons=$mask >"$control"
		echo after 60000 buttons=0 >"$control"
		sleep 0.12
	done
}
