# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # The variables are shared with board.sh.
#
# What the tests of "lcdctl attach" share. They use no display node, so they also
# run where there is no device tree.

# shellcheck source=/dev/null
. "$(dirname "$0")/lcdctl.sh"

items=/sys/kernel/config/auxlcd
saved=/etc/auxlcd/attached
wires=pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

unplug() {
	board_unbind "$1"
}

# plug PANEL [SETTING...]: a new one, which becomes the current. A backpack sets $bus.
plug() {
	unplug "$1"
	echo "$1" >"$platform/drivers/auxlcd-sim/bind"
	panel=/sys/kernel/debug/auxlcd-sim/$1
	bus=$(basename "$platform/devices/$1"/i2c-*)
	bus=${bus#i2c-}
	shift
	[ $# = 0 ] || panel_control "$@"
	panel_control power_cut
}

# No display, nothing saved, and no USB adapter.
afresh() {
	[ -d /sys/module/auxlcd_attach ] || modprobe auxlcd-attach || skip "this kernel has no configfs"
	[ -d /sys/module/auxlcd_sim_no_tree ] || modprobe auxlcd-sim-no-tree
	lcdctl detach --all --forget
	for name in usb-left usb-right usb-serial; do
		unplug $name
	done
}

# shows DISPLAY TEXT VISIBLE: that is the display on the current panel.
shows() {
	lcd=/dev/$1 board=$(basename "$(readlink "/sys/class/misc/$1/device")")
	printf '\f%b' "$2" >"$lcd" && visible "$3"
}

# All that attaching may add to.
traces() {
	find $items /sys/bus/platform/devices /sys/bus/i2c/devices /sys/kernel/software_nodes \
		/sys/class/misc /sys/class/devlink $saved -mindepth 1 -maxdepth 1 2>/dev/null | sort
	gpioinfo | grep consumer || true
	cat /sys/module/auxlcd/refcnt /sys/module/auxlcd_attach/refcnt
}

# refused STATUS PHRASE ARGUMENT...: attach says so, and leaves nothing behind.
refused() {
	local status="$1" phrase="$2" before

	shift 2
	before=$(traces)
	exits "$status" lcdctl attach "$@"
	said "$phrase"
	[ "$(traces)" = "$before" ]
}
