#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# keys, with the kernel's gpio-keys and rotary-encoder, other devices through uinput, and Debian's udev.
# Extras: udev
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016,SC2034
. "$(dirname "$0")/lcdctl.sh"
. "$(dirname "$0")/knob.sh"

# Devices, as the types and codes that virtual-input takes.
relative_knob=2:0
absolute_knob=3:0
keyboard='1:28 1:30 1:103 1:108'
power_button=1:116
mouse='1:272 2:0 2:1'

need_input() { # helper
	modprobe -qa evdev uinput || true
	[ -e /dev/uinput ] || skip "this kernel has no uinput"
	: >/tmp/out
}

need_hotplug() { # helper
	need_input
	[ -d /proc/sys/fs/inotify ] || skip "this kernel has no inotify"
}

# plug CODES: sets $node. It takes events on descriptor 4, until unplug.
plug() { # helper
	rm -f /tmp/events /tmp/node
	mkfifo /tmp/events
	# shellcheck disable=SC2086
	virtual-input $1 </tmp/events >/tmp/node &
	plugged=$!
	exec 4>/tmp/events
	eventually test -s /tmp/node
	node=$(cat /tmp/node)
}

unplug() { # helper
	echo end >&4
	wait "$plugged"
}

send() { # helper
	printf '%s\n' "$@" >&4
}

keys_prints_each_press_at_once_and_no_repeat() {
	need_keypad
	run keys
	eventually has_open "$keypad_device"
	press up
	eventually printed up
	press down left right select
	hold up
	eventually printed 'up down left right enter up'
	set_buttons 1
	eventually printed 'up down left right enter up enter'
	sleep 1
	set_buttons 0
	stop INT
	printed 'up down left right enter up enter'
}

keys_tells_of_turns_and_long_presses_only_if_asked() {
	need_knob
	run keys
	eventually has_open "$knob_device"
	turn 2
	turn -1
	printed 'down down up'
	stop TERM

	run keys --knob
	eventually has_open "$knob_device"
	turn 2
	turn -1
	press select up
	set_buttons 1
	eventually printed 'clockwise clockwise counterclockwise enter up long'
	set_buttons 0
	press down
	printed 'clockwise clockwise counterclockwise enter up long down'
	stop TERM
}

a_stalled_reader_keeps_the_order_and_the_length_of_presses() {
	need_knob
	run keys --knob
	eventually has_open "$knob_device"
	kill -STOP "$job"
	turn 1
	press select
	turn -1
	hold select
	turn 1
	kill -CONT "$job"
	eventually printed 'clockwise enter counterclockwise long clockwise'
	stop TERM
}

pull_out_plate() { # helper
	board_unbind keyed
	echo >"$platform/devices/keyed/driver_override"
}

the_plate_is_found_when_it_comes() {
	need_hotplug
	run keys
	echo auxlcd-sim >"$platform/devices/keyed/driver_override"
	tidy=pull_out_plate
	board_open lcd-plate-keys
	eventually has_open '/dev/input/event.*'
	sleep 0.1
	press left select
	eventually printed 'left enter'
	stop TERM
}

knobs_are_found_when_they_come() {
	need_hotplug
	run keys
	plug $relative_knob
	eventually has_open "$node"
	send '2 0 2' '2 0 -1'
	eventually printed 'down down up'
	unplug

	plug $absolute_knob
	eventually has_open "$node"
	# From 0, and back past it as with rollover.
	send '3 0 1' '3 0 0' '3 0 23'
	eventually printed 'down down up down up up'
	unplug
	stop TERM
}

a_keyboard_is_read_only_when_named() {
	need_input
	need_keypad
	plug "$keyboard"
	run keys
	eventually has_open "$keypad_device"
	exits 1 has_open "$node"
	stop TERM

	run keys --input "$node" --count 2
	eventually has_open "$node"
	send '1 30 1' '1 108 1' '1 28 1' '1 103 1'
	ends_with 0
	printed 'down enter'
	unplug
	exits 1 lcdctl keys --input /dev/null
	said 'no input device'
}

# may GROUP: whether a member of that group alone can read $node.
may() { # helper
	su "in-$1" -c "exec <$node"
}

stop_udev() { # helper
	keypad_close
	udevadm control --exit
	cp /tmp/passwd /tmp/group /etc
	rm -r /etc/udev /run/udev
}

udev_gives_the_group_lcd_only_buttons_and_knobs() {
	[ -d /src/tools ] || skip "the source tree is not at /src"
	[ -x /debian/bin/udevadm ] || skip "this needs the test guest's udev"
	need_input
	need_keypad
	PATH=$PATH:/debian/bin
	setfacl -m u:0:r "$keypad_device" || skip "this kernel has no ACLs in /dev"
	cp /etc/passwd /etc/group /tmp
	printf '%s\n' lcd:x:900: input:x:901: >>/etc/group
	printf '%s\n' in-lcd:x:900:900::/:/bin/sh in-input:x:901:901::/:/bin/sh >>/etc/passwd
	mkdir -p /etc/udev/rules.d
	echo 'SUBSYSTEM=="input", GROUP="input"' >/etc/udev/rules.d/50-default.rules
	sed 's|/usr/bin/setfacl|/debian/bin/setfacl|' /src/tools/share/63-auxlcd-keys.rules \
		>/etc/udev/rules.d/63-auxlcd-keys.rules
	systemd-udevd --daemon
	tidy=stop_udev

	keypad_open
	node=$keypad_device
	udevadm settle
	may lcd
	may input
	for device in "0 $relative_knob" "1 $keyboard" "1 $power_button" "1 $mouse"; do
		plug "${device#* }"
		udevadm settle
		may input
		if [ "${device%% *}" = 0 ]; then
			may lcd
			[ "$(realpath /dev/input/lcd-knob)" = "$node" ]
		else
			may lcd 2>&1 | grep 'Permission denied'
		fi
		[ "$(realpath /dev/input/lcd-keys)" = "$keypad_device" ]
		unplug
	done
}

run_tests
