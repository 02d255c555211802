#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# keys and menu, with the kernel's gpio-keys, knobs through uinput, and Debian's udev.
# Extras: udev
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016,SC2034
. "$(dirname "$0")/lcdctl.sh"

# Devices, as the types and codes that virtual-input takes.
knob=2:0
absolute_knob=3:0
keyboard='1:28 1:30 1:103 1:108'
power_button=1:116
mouse='1:272 2:0 2:1'

need_input() { # helper
	modprobe -qa evdev uinput || true
	[ -e /dev/uinput ] || skip "this kernel has no uinput"
	rm -f /tmp/out /tmp/node
	touch /tmp/out
}

need_hotplug() { # helper
	need_input
	[ -d /proc/sys/fs/inotify ] || skip "this kernel has no inotify"
}

need_keypad() { # helper
	need_input
	keypad_open || skip "this kernel has no gpio-keys"
	tidy=keypad_close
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

has_open() { # helper
	echo "/proc/$job"/fd/* | xargs -n 1 readlink | grep -qx "$1"
}

printed() { # helper
	[ "$(xargs </tmp/out)" = "$1" ]
}

# run ARGUMENT...: lcdctl as $job, with its output in /tmp/out.
run() { # helper
	start sh -c 'exec lcdctl "$@" >/tmp/out' - "$@"
}

ends_with() { # helper
	exits "$1" wait "$job"
	job=
}

keys_prints_each_press_at_once_and_no_repeat() {
	need_keypad
	run keys
	eventually has_open "$keypad_device"
	press up
	eventually printed up
	press down left right select
	echo buttons=8 >"$keypad/control"
	sleep 0.5
	echo buttons=0 >"$keypad/control"
	eventually printed 'up down left right enter up'
	stop INT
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
	plug $knob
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

a_menu_covers_grabs_and_gives_back() {
	need_keypad
	board_open lcd-16x2
	lcdctl print beneath
	lcdctl keys --count 1 >/tmp/heard &
	listener=$!
	run menu one ' Zwölf ' 'a third item that is long'
	eventually visible '>one/  Zw{EF}lf'
	press up down down down
	visible '  Zw{EF}lf/>a third item th'
	eventually matches '  Zw{EF}lf/>.*is long.*/'
	press up select
	ends_with 0
	[ "$(cat /tmp/out)" = ' Zwölf ' ]
	visible beneath/
	press right
	wait $listener
	[ "$(cat /tmp/heard)" = right ]
}

a_knob_and_a_held_key_go_through_a_long_list() {
	need_keypad
	board_open lcd-20x4
	plug $knob
	seq 10000 >/tmp/items
	start sh -c 'exec lcdctl menu --index </tmp/items >/tmp/out'
	eventually visible '>1/ 2/ 3/ 4'
	send '2 0 9' '2 0 -1'
	eventually visible ' 7/ 8/>9/ 10'
	echo buttons=8 >"$keypad/control"
	eventually visible '>1/ 2/ 3/ 4'
	echo buttons=0 >"$keypad/control"
	press down select
	ends_with 0
	printed 2
	unplug
}

a_menu_can_end_with_no_choice() {
	need_keypad
	board_open lcd-16x2
	for ending in 'press left' 'sleep 3' 'kill $job' 'lcdctl notify --replace --for 0.1 x'; do
		run menu --timeout 2 a b
		eventually visible '>a/ b'
		eval "$ending"
		ends_with 1
		printed ''
	done
}

an_alert_and_another_menu_wait_for_a_menu() {
	need_keypad
	board_open lcd-16x2
	run menu a
	eventually visible '>a/'
	lcdctl menu b >/tmp/second 2>&1 &
	sleep 0.5
	lcdctl notify --for 1 alert &
	sleep 1.5
	visible '>a/'
	press select
	eventually visible '>b/'
	press select
	eventually visible alert/
	wait
	[ "$(cat /tmp/out /tmp/second | xargs)" = 'a b' ]
}

a_press_in_the_dark_only_wakes() {
	need_keypad
	board_open lcd-16x2
	echo 2 >"$lcd_sysfs/idle_timeout"
	run menu a b
	eventually visible '>a/ b'
	eventually light_is 0
	press down
	light_is 255
	visible '>a/ b'
	press down
	visible ' a/>b'
	stop INT
}

the_radio_of_the_manual() {
	[ -d /src/docs ] || skip "the source tree is not at /src"
	need_keypad
	board_open lcd-16x2
	mkdir -p /tmp/radio
	cd /tmp/radio || return
	sed -n '/^```sh radio/,/^```$/{/^```/!p}' /src/docs/menus.md >radio
	printf '%s\n' 'Jazz from the old harbour' News >playlist
	echo 1 >playing
	echo 45 >volume
	rm -f changed
	mkfifo changed
	cat >mpc <<-'EOF'
		#!/bin/sh
		[ "$1" != -q ] || shift
		case $* in
		current*) sed -n "$(cat playing)p" playlist ;;
		'idle player') cat changed ;;
		playlist) cat playlist ;;
		'play '*) echo "$2" >playing && echo player >changed ;;
		volume) echo "volume: $(cat volume)%" ;;
		'volume '*) echo $(($(cat volume) $2)) >next && mv next volume ;;
		esac
	EOF
	chmod +x mpc
	start env PATH="$PWD:$PATH" sh radio
	eventually matches '.*harbour.*//'
	press up up down
	eventually visible 'Volume 50/{FF}{FF}{FF}{FF}{FF}{FF}{FF}{FF}'
	press select
	eventually visible '>Jazz from the o/ News'
	press down select
	eventually visible News/
	[ "$(cat volume)" = 50 ]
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
	for device in "0 $knob" "1 $keyboard" "1 $power_button" "1 $mouse"; do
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
