# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154,SC2034 # Variables are shared with lcdctl.sh.
#
# For lcdctl's guest tests that take keys: a knob under the kernel's rotary-encoder, whose switch
# is the keypad's select; held buttons; and a command whose output is kept.

need_keypad() {
	keypad_open || skip "this kernel has no gpio-keys"
	tidy=knob_close
	: >/tmp/out
}

# need_knob: and the keypad. Sets $knob_device.
need_knob() {
	need_keypad
	modprobe -q rotary_encoder || true
	[ -d "$platform/drivers/rotary-encoder" ] || skip "this kernel has no rotary-encoder"
	echo rotary-encoder >"$platform/devices/knob/driver_override"
	echo knob >"$platform/drivers/rotary-encoder/bind"
	knob_device=/dev/input/$(basename "$platform"/devices/knob/input/*/event*)
}

# Closes the keypad too.
knob_close() {
	echo buttons=0 >"$keypad/control"
	board_unbind knob
	keypad_close
}

# set_buttons MASK: those are down, and all others up.
set_buttons() {
	echo "buttons=$1" >"$keypad/control"
	sleep 0.06
}

# hold BUTTON [SECONDS]: for longer than a long press takes.
hold() {
	case $1 in
	select) set_buttons 1 ;;
	right) set_buttons 2 ;;
	down) set_buttons 4 ;;
	up) set_buttons 8 ;;
	left) set_buttons 16 ;;
	*) return 2 ;;
	esac
	sleep "${2:-1}"
	set_buttons 0
}

# turn CLICKS [MS]: clockwise, or back if it is negative, with MS (120) from click to click.
# In a clockwise click contact A closes, then B; then A opens, then B.
turn() {
	local masks='32 96 64 0' quarter=$((${2:-120} * 250)) due=0 mask

	[ "$1" -gt 0 ] || masks='64 96 32 0'
	for _ in $(seq "${1#-}"); do
		for mask in $masks; do
			echo "after $((due += quarter)) buttons=$mask" >"$keypad/control"
		done
	done
	usleep $((due + 100000))
}

# run ARGUMENT...: lcdctl as $job, with its output in /tmp/out.
run() {
	start sh -c 'exec lcdctl "$@" >/tmp/out' - "$@"
}

has_open() {
	echo "/proc/$job"/fd/* | xargs -n 1 readlink | grep -qx "$1"
}

printed() {
	[ "$(xargs </tmp/out)" = "$1" ]
}

ends_with() {
	exits "$1" wait "$job"
	job=
}
