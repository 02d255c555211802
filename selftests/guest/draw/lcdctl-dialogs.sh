#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ask and menu, and the manual's appliances, with the kernel's gpio-keys and rotary-encoder.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016,SC2034
. "$(dirname "$0")/lcdctl.sh"
. "$(dirname "$0")/knob.sh"

kinds='question number text menu'

# open_dialog KIND [OPTION...]: one that has the title Pick, as $job.
open_dialog() { # helper
	local kind="$1"

	shift
	case $kind in
	question) run ask "$@" --default yes Pick ;;
	number) run ask "$@" --number 1..9 Pick ;;
	text) run ask "$@" --text --default x Pick ;;
	menu) run menu "$@" --title Pick a b ;;
	esac
	eventually matches 'Pick.*'
}

a_question_answers_with_its_status() {
	need_knob
	board_open lcd-16x2
	for case in '1 :' '0 press up' '0 press down' '1 press down down' '0 hold up' '0 turn 2' \
		'1 turn 2; turn -3'; do
		run ask 'Shut down?'
		eventually matches 'Shut down?/>No  Yes .*OK/'
		eval "${case#? }"
		press select
		ends_with "${case%% *}"
		printed ''
	done
}

a_number_follows_buttons_and_knob_at_once() {
	need_knob
	board_open lcd-16x2
	run ask --number 5..21.5 --step 0.5 --default 20 --live Heating
	eventually matches 'Heating/20.0 .*Back .*OK/'
	press up
	printed 20.5
	turn 4
	matches 'Heating/21.5 .*'
	press down
	turn -1
	press right
	ends_with 0
	printed '20.5 21.0 21.5 21.0 20.5 20.5'
}

# The largest change between two lines of the output.
largest_stride() { # helper
	awk '$1 - last > most { most = $1 - last } { last = $1 } END { print most }' /tmp/out
}

a_held_key_and_a_fast_turn_speed_up() {
	need_knob
	board_open lcd-20x4
	for case in '1 turn 20' '20 turn 20 20' '500 hold up 6'; do
		run ask --number 0..10000 --live Hz
		eventually matches 'Hz/ *0/0 *10000/.*Back .*Set .*OK/'
		eval "${case#* }"
		[ "$(largest_stride)" = "${case%% *}" ]
		value=$(tail -n 1 /tmp/out)
		press down select
		ends_with 0
		[ "$(tail -n 1 /tmp/out)" = $((value - 1)) ]
	done
	[ "$value" = 10000 ]
}

a_text_is_entered_with_a_knob_alone() {
	need_knob
	board_open lcd-16x2
	run ask --text Name
	eventually matches 'Name _ .*Add/ Del OK\[a\]b c d/'
	turn 7
	press select select
	matches 'Name hh_ .*/ e f g\[h\]i j k/'
	turn -9
	press select
	turn -1
	press select
	turn 2
	matches 'Name h>_ .*OK/ Del\[OK\]a b c d/'
	press select
	ends_with 0
	printed 'h>'
}

a_secret_shows_one_character_and_cannot_be_read() {
	need_knob
	board_open lcd-16x2
	run ask --text --secret --chars 123456 --default 65 PIN
	eventually matches 'PIN \*\*_/ Del\[OK\].*'
	exits 1 grep -a 65 "/proc/$job/cmdline"
	turn 3
	matches 'PIN \*\*_/ Del OK\[3\] {..}{..}Add/'
	exits 1 grep 3 /dev/lcd
	lcdctl show >/tmp/shown
	exits 1 grep 3 /tmp/shown
	press select
	matches 'PIN \*\*\*_/ Del OK\[1\] {..}{..}Add/'
	press up select
	ends_with 0
	printed 653
	echo plain >/dev/lcd
	grep plain /dev/lcd
}

a_menu_lies_over_the_screen_and_gives_it_back() {
	need_keypad
	board_open lcd-16x2
	lcdctl print beneath
	run menu one ' Zwölf ' 'a third item that is long'
	eventually matches '>one/  Zw{EF}lf *{0.}/'
	press up down down down
	matches '  Zw{EF}lf *{0.}/>a third item t/'
	eventually matches '.*/>.*is long.*/'
	press up select
	ends_with 0
	[ "$(cat /tmp/out)" = ' Zwölf ' ]
	visible beneath/
}

a_knob_and_a_held_key_go_through_a_long_list() {
	need_knob
	board_open lcd-20x4
	seq 10000 >/tmp/items
	start sh -c 'exec lcdctl menu --index </tmp/items >/tmp/out'
	eventually matches '>1/ 2/ 3/ 4 .*'
	turn 9
	turn -1
	matches ' 7 .*/ 8/>9/ 10 .*'
	hold up
	matches '>1/ 2/ 3/ 4 .*'
	turn 200 4
	press select
	ends_with 0
	printed 201
}

every_dialog_can_end_with_no_answer() {
	need_keypad
	board_open lcd-16x2
	for kind in $kinds; do
		for case in '1 press left' '1 hold select' '1 sleep 3' '143 kill $job' \
			'129 kill -HUP $job' '1 lcdctl notify --replace --for 0.1 x'; do
			open_dialog "$kind" --timeout 2
			eval "${case#* }"
			ends_with "${case%% *}"
			printed ''
		done
	done
}

a_signal_is_no_answer_while_a_dialog_waits_for_its_turn() {
	need_keypad
	board_open lcd-16x2
	open_dialog menu
	lcdctl ask --default yes 'Go on?' &
	sleep 0.5
	kill $!
	exits 143 wait $!
	stop INT
}

# Two listeners, one of which waits for long presses, and pages that a stray press would turn.
listen() { # helper
	printf '[%s]\ntext = %s\nseconds = 3600\n' one one two two three three >/tmp/pages.ini
	lcdctl keys >/tmp/heard &
	others=$!
	lcdctl keys --knob >/tmp/heard-knob &
	others="$others $!"
	lcdctl pages /tmp/pages.ini &
	others="$others $!"
	tidy=stop_listening
	eventually visible one/
	sleep 0.5
}

stop_listening() { # helper
	# shellcheck disable=SC2086
	kill $others
	wait
	knob_close
}

heard() { # helper
	[ "$(xargs </tmp/heard)/$(xargs </tmp/heard-knob)" = "$1" ]
}

no_press_of_a_dialog_reaches_keys_or_pages() {
	need_knob
	board_open lcd-16x2
	listen
	for kind in $kinds; do
		for ending in 'press select' 'hold right' 'hold left' 'hold select 2'; do
			open_dialog "$kind"
			turn -1
			turn 1
			$ending
			wait "$job" || true
			visible one/
		done
	done
	job=
	heard /
	press right
	eventually visible two/
	heard right/right
}

the_press_that_opens_a_dialog_does_not_answer_it() {
	need_knob
	board_open lcd-16x2
	for mask in 1 2 16; do
		set_buttons $mask
		open_dialog menu
		sleep 1
		set_buttons 0
		press down
		matches 'Pick/>b.*'
		press select
		ends_with 0
		printed b
	done
}

# The others see all of the short press that opens it, and nothing of the long one that ends it.
a_dialog_that_opens_during_a_press_leaves_the_release_to_others() {
	need_knob
	board_open lcd-16x2
	listen
	set_buttons 1
	run menu a b
	sleep 0.2
	visible '>a/ b'
	set_buttons 0
	hold select
	ends_with 1
	heard enter/enter
	visible one/
}

a_stuck_button_does_not_block_a_dialog() {
	need_knob
	board_open lcd-16x2
	set_buttons 16
	run menu a b
	sleep 4
	set_buttons 20
	set_buttons 18
	ends_with 0
	printed b
}

a_knob_alone_works_pages() {
	need_knob
	board_open lcd-16x2
	listen
	turn 2
	eventually visible three/
	turn -1
	eventually visible two/
	hold select
	eventually visible one/
}

an_alert_and_another_menu_wait_for_a_menu() {
	need_keypad
	board_open lcd-16x2
	run menu a b
	eventually visible '>a/ b'
	lcdctl menu c d >/tmp/second 2>&1 &
	sleep 0.5
	lcdctl notify --for 1 alert &
	sleep 1.5
	visible '>a/ b'
	press select
	eventually visible '>c/ d'
	press select
	eventually visible alert/
	wait
	[ "$(cat /tmp/out /tmp/second | xargs)" = 'a c' ]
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
	eventually light_is 0
	hold select
	visible ' a/>b'
	stop INT
}

# script_of_the_manual NAME: save it in an empty directory, and go there.
script_of_the_manual() { # helper
	[ -d /src/docs ] || skip "the source tree is not at /src"
	board_open lcd-16x2
	cd "$(mktemp -d)" || return
	sed -n "/^\`\`\`sh $1/,/^\`\`\`\$/{/^\`\`\`/!p}" /src/docs/gallery.md >"$1"
}

the_radio_of_the_manual() {
	need_knob
	script_of_the_manual radio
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
	turn 3
	turn -1
	eventually matches 'Volume 60/.*'
	press select
	eventually visible '>Jazz from the o/ News'
	press down select
	eventually visible News/
	[ "$(cat volume)" = 60 ]
}

start_thermostat() { # helper
	script_of_the_manual thermostat
	sed -i 's|/sys/bus/w1/devices/|./|' thermostat
	mkdir 28-01
	echo 19187 >28-01/temperature
	printf '#!/bin/sh\n[ "$4" = dh ] && echo on >relay || echo off >relay\n' >pinctrl
	printf '#!/bin/sh\n[ "$1" = poweroff ] && touch halted\n' >sudo
	chmod +x pinctrl sudo
	start env HOME="$PWD" PATH="$PWD:$PATH" sh thermostat
	eventually visible 'Hall 19.2{DF}C/Heat to 20.0{DF}C'
	eventually grep -x on relay
}

the_thermostat_of_the_manual_by_buttons() {
	need_keypad
	start_thermostat
	press select
	eventually matches 'Settings/>Heat to.*'
	press select
	eventually matches 'Heat to/20.0 .*'
	press up up up right
	eventually matches 'Settings/>Heat to.*'
	press down select
	eventually matches 'Room Hall_.*'
	press up select down down select up select
	eventually matches 'Settings/>Room.*'
	press down select
	eventually matches 'Shut down?/>No.*'
	press select
	eventually matches 'Settings/>Shut down.*'
	press left
	eventually visible 'Hala 19.2{DF}C/Heat to 21.5{DF}C'
	eventually grep -x on relay
	[ ! -e halted ]
}

the_thermostat_of_the_manual_by_a_knob() {
	need_knob
	start_thermostat
	press select
	eventually matches 'Settings/>Heat to.*'
	press select
	eventually matches 'Heat to/20.0 .*'
	turn -3
	press select
	eventually matches 'Settings/>Heat to.*'
	turn 1
	press select
	eventually matches 'Room Hall_.*'
	turn -1
	press select select
	hold select
	eventually matches 'Settings/>Room.*'
	hold select
	eventually visible 'Hall 19.2{DF}C/Heat to 18.5{DF}C'
	eventually grep -x off relay

	press select
	eventually matches 'Settings/.*'
	turn 2
	press select
	eventually matches 'Shut down?/>No.*'
	turn 1
	press select
	eventually test -e halted
}

the_thermostat_stops_heating_when_its_terminal_closes() {
	start_thermostat
	kill -HUP "-$job"
	eventually grep -x off relay
}

the_thermostat_stops_heating_at_a_plain_kill() {
	start_thermostat
	kill "$job"
	eventually grep -x off relay
}

run_tests
