#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # lcdctl.sh sets the variables.
# Debian's LCDd with our driver and the ready LCDd.conf, judged by the panel.
# Extras: lcdproc
# shellcheck source=/dev/null
. "$(dirname "$0")/lcdctl.sh"
# shellcheck source=/dev/null
. "$(dirname "$0")/knob.sh"

ip link set lo up
PATH=$PATH:/debian/bin

# serve BOARD [SED-SCRIPT]: the device is as udev leaves it, but with the group 50.
# LCDd gets no /sys.
serve() { # helper
	needs_class net
	needs_namespace mnt
	board_open "$1"
	as_udev_does
	sed "s|^DriverPath=.*|DriverPath=/lib/lcdproc/|; s/^User=.*/User=user/; ${2-}" \
		/src/tools/clients/lcdd/LCDd.conf >/tmp/LCDd.conf
	start unshare -m sh -c 'umount -l /sys && exec LCDd -f -c /tmp/LCDd.conf'
	eventually matches '.*Cli.*'
}

as_udev_does() { # helper
	chgrp 50 "$lcd"
	chmod g+w "$lcd"
}

# A client with a screen "s", which say() speaks for. It ends with the test.
connect() { # helper
	rm -f /tmp/client
	mkfifo /tmp/client
	nc 127.0.0.1 13666 </tmp/client >/tmp/answers &
	exec 3>/tmp/client
	say hello 'screen_add s' 'screen_set s -heartbeat off'
}

say() { # helper
	printf '%b\n' "$@" >&3
}

# widget NAME TYPE PARAMETERS: in the place of any of that name.
widget() { # helper
	say "widget_del s $1" "widget_add s $1 $2" "widget_set s $1 $3"
}

value_is() { # helper
	[ "$(panel_value "$1")" = "$2" ]
}

the_lcdproc_client_shows_its_screen() {
	serve lcd-20x4
	netstat -ltn | grep '127.0.0.1:13666'
	timeout 10 lcdproc -f -s 127.0.0.1 U &
	eventually matches '{FF}{FF} SYSTEM UPTIME.*day.*Linux.*'
	stop TERM
}

text_is_latin_1_and_stays_text() {
	serve lcd-16x2
	connect
	widget a string '1 1 "Gr\0374n 5\0260"'
	widget c string '1 2 "\033[2J\010\014\0233H."'
	eventually visible 'Gr{F5}n 5{DF}/ [2J   H.'
	grep 'wid 16 hgt 2' /tmp/answers
	stop TERM
}

a_character_that_a_scroller_cuts_is_left_out() {
	serve lcd-16x2 's/^#Encoding/Encoding/'
	connect
	widget a string '1 1 "\0274 ü \0303"'
	eventually visible ' {F5}/'
	stop TERM
}

# The ST7032's ROM has no full block.
bars_are_smooth_both_ways() {
	serve lcd-st7032
	connect
	widget h hbar '1 1 12'
	widget v vbar '16 2 11'
	eventually shows_dots 0 15 00000000001f1f1f
	shows_dots 1 15 1f1f1f1f1f1f1f1f
	shows_dots 0 1 1f1f1f1f1f1f1f1f
	shows_dots 0 2 1818181818181818
	stop TERM
}

big_digits_take_every_row() {
	serve lcd-20x4
	connect
	widget n num '1 2'
	eventually shows_dots 2 0 0303030303030303
	shows_dots 0 1 1f1f000000000000
	shows_dots 1 2 1c1c1c1c1c1c1c1c
	shows_dots 3 1 0000000000001f1f
	stop TERM
}

# icons NAME...: no more than there are slots. Each takes two cells of the first row.
icons() { # helper
	local column=1

	for icon; do
		widget i$column icon "$column 1 $icon"
		column=$((column + 2))
	done
	widget name string "1 2 $1"
	eventually matches ".*/$1/.*"
	panel_read looks | head -n 1 | xargs -n 2 | head -n $# >>/tmp/shapes
}

every_icon_has_a_shape_and_the_heart_beats() {
	serve lcd-20x4
	connect
	: >/tmp/shapes
	icons HEART_OPEN HEART_FILLED BLOCK_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT
	icons CHECKBOX_OFF CHECKBOX_ON CHECKBOX_GRAY ELLIPSIS STOP PAUSE REC
	icons PLAY PLAYR SELECTOR_AT_LEFT SELECTOR_AT_RIGHT FF FR NEXT PREV
	# The selectors look like PLAY and PLAYR. None is empty, or in ASCII.
	[ "$(sort -u /tmp/shapes | grep -vc '^0* \|^10*[2-6]. ')" = 20 ]
	panel_control watch
	say 'screen_set s -heartbeat on'
	eventually grep " 0 19 $(head -n 2 /tmp/shapes | cut -d' ' -f1 | xargs)" "$panel/changes"
	stop TERM
}

cursor_is() { # helper
	[ "$(panel_read cursor)" = "$1" ]
}

cursor_backlight_and_contrast_follow() {
	needs_class pwm
	serve lcd-pwm 's/^#Contrast=.*/Contrast=600/'
	value_is vo 102
	connect
	say 'screen_set s -cursor under -cursor_x 3 -cursor_y 2 -backlight off'
	eventually cursor_is '1 2 underline'
	value_is backlight 0
	say 'screen_set s -cursor block -backlight on'
	eventually cursor_is '1 2 blink'
	value_is backlight 255
	say 'screen_set s -cursor off'
	eventually cursor_is ''
	stop TERM
}

a_still_screen_is_not_written_but_outlives_the_display() {
	[ -e /proc/self/io ] || skip "this kernel does not count a process's writes"
	serve lcd-16x2
	connect
	widget a string '1 1 Still'
	eventually visible Still/
	writes=$(grep syscw "/proc/$job/io")
	sleep 1
	[ "$(grep syscw "/proc/$job/io")" = "$writes" ]
	board_open lcd-16x2
	as_udev_does
	eventually visible Still/
	stop TERM
}

# choose PATTERN: go down to that item of the menu, and press Enter.
choose() { # helper
	for _ in 1 2 3 4 5 6; do
		! matches ".*\(>\|{0.}\)$1.*" || break
		press down
		sleep 0.3
	done
	press select
	sleep 0.3
}

# link_input DEVICE NAME: as udev does.
link_input() { # helper
	chgrp 50 "$1"
	chmod g+r "$1"
	ln -sf "$1" "/dev/input/$2"
}

# A held key repeats, which must not close the menu again. The keys come after LCDd.
the_keys_work_its_menus() {
	needs_class pwm
	serve lcd-pwm
	need_keypad
	link_input "$keypad_device" lcd-keys
	eventually has_open "$keypad_device"
	hold left
	eventually matches '.*Menu.*Options.*'
	choose Options
	choose auxlcd
	choose Contrast
	press up up
	eventually value_is vo 27
	press left left left left
	eventually matches '.*Cli.*'
	stop TERM
}

a_knob_and_its_switch_work_them_too() {
	need_knob
	link_input "$keypad_device" lcd-keys
	link_input "$knob_device" lcd-knob
	serve lcd-16x2
	hold select
	eventually matches '.*Menu.*Options.*'
	press select
	eventually matches '.*Options.*\(>\|{0.}\)Heartbeat.*'
	turn 1
	eventually matches '.*\(>\|{0.}\)Backlight.*'
	hold select
	eventually matches '.*Menu.*Options.*'
	stop TERM
}

it_waits_for_its_display_and_can_be_stopped_meanwhile() {
	serve lcd-20x4
	stop TERM
	board_prepare lcd-20x4
	for end in 'stop TERM' board_bind; do
		start LCDd -f -s 0 -c /tmp/LCDd.conf 2>/tmp/log
		eventually grep 'waiting 30 s for /dev/lcd' /tmp/log
		$end
	done
	eventually matches '.*Clients.*Screens.*'
	stop TERM
}

run_tests
