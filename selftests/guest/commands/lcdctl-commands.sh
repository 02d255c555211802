#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl's commands through the driver, judged by the virtual panel.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2034
. "$(dirname "$0")/lcdctl.sh"

finds_the_display_and_its_size() {
	board_open lcd-20x4
	lcdctl print --row 4 --align right 21.5°C
	visible '///              21.5{DF}C'
	board_add lcd-third
	lcdctl --device "$lcd" print --align right 1
	visible '       1/'
	exits 2 lcdctl --device "$lcd" --size 16x2 print x
	said 'is 8x2'
	board_unbind lcd-20x4
	lcdctl print 2
	visible 2/
	board_unbind
	exits 1 lcdctl print x
	said 'lcdctl doctor'
}

names_a_plain_file_in_the_place_of_the_device() {
	board_prepare lcd-16x2
	echo Hello >/dev/lcd
	tidy='rm /dev/lcd'
	for size in '' --size=16x2; do
		exits 1 lcdctl $size print x
		said '/dev/lcd is a plain file'
	done
}

print_warns_while_nothing_answers() {
	board_open lcd-common
	[ -z "$(lcdctl print here 2>&1)" ]
	panel_control dead=1
	echo x >"$lcd"
	exits 1 board_sync
	exits 0 lcdctl print waiting
	said 'does not answer'
	panel_control dead=0
	eventually visible waiting/
	[ -z "$(lcdctl print back 2>&1)" ]
}

an_update_is_one_write() {
	[ -e /proc/self/io ] || skip "this kernel does not count a task's writes"
	board_open lcd-40x4
	for command in "print --wrap $(seq -s '€ ' 50)" 'big 12:34' 'spark 1 2 3' 'glyph -r 2 0 bell'; do
		# A shell's count includes the children that it has waited for.
		sh -c "lcdctl $command; grep -x 'syscw: 1' /proc/\$\$/io; exit"
	done
}

shares_the_display_in_any_mode() {
	board_open lcd-16x2
	for mode in '7;4401' 4402 4403 4404; do
		printf '\033ctop\033[?%sh' "$mode" >"$lcd"
		lcdctl print --row 2 0123456789abcdefgh
		visible top/0123456789abcdef
	done
	exec 3>"$lcd"
	printf '\033c\033[1;5H' >&3
	lcdctl print --row 2 other
	printf daemon >&3
	visible '    daemon/other'
	lcdctl clear --row 1
	visible /other
	lcdctl clear
	visible /
}

sends_utf8_to_a_raw_device() {
	board_open lcd-stock-16x2
	printf '21\260C\r\n' | lcdctl print --encoding latin1
	visible '21{DF}C/'
	[ "$(cat "$lcd_sysfs/encoding")" = raw ]
}

says_why_not_on_the_in_tree_driver() {
	board_open lcd-stock-16x2 hd44780
	exits 1 lcdctl print x
	said "kernel's own driver"
	# Its timing is not ours to judge.
	board_prepare lcd-16x2
}

bar_lights_one_column_a_step() {
	board_open lcd-16x2
	for step in 1:10 2:18 3:1c 4:1e; do
		lcdctl bar --max 80 $((10 + ${step%:*}))
		[ "$(panel_dots 0 2)" = "$(echo xxxxxxxx | sed "s/x/${step#*:}/g")" ]
	done
	lcdctl bar --label CPU 25
	visible 'CPU {FF}{FF}{FF}/'
}

spark_and_big_draw_their_shapes() {
	board_open lcd-16x2
	seq 8 | lcdctl spark
	for rows in 1 2 3 4 5 6 7; do
		[ "$(panel_dots 0 $((rows - 1)))" = \
			"$(echo 000000000000001f1f1f1f1f1f1f | cut -c$((2 * rows - 1))-$((2 * rows + 14)))" ]
	done
	lcdctl big 80
	[ "$(panel_dots 0 1)" = 1f1f000000001f1f ]
	[ "$(panel_dots 1 1)" = 0000000000001f1f ]
	[ "$(panel_dots 0 5)" = 1f1f000000000000 ]
}

glyphs_load_play_and_release() {
	board_open lcd-16x2
	lcdctl glyph --row 2 --column 16 0 bell
	shows_dots 1 15 040e0e0e1f000400
	echo '######' >/tmp/wide
	exits 1 lcdctl glyph 0 /tmp/wide
	shows_dots 1 15 040e0e0e1f000400

	start lcdctl glyph --interval 1 0 spinner
	eventually shows_dots 1 15 0001020408100000
	eventually shows_dots 1 15 0004040404040000
	stop INT

	for slot in 0 1 2 3 4 5 6 7; do
		lcdctl glyph $slot heart
	done
	lcdctl clear
	lcdctl print é
	visible e/
	lcdctl glyph --release 3
	visible '{03}/'
}

switches() { # helper
	sed -n 's/^voluntary_ctxt_switches:\s*//p' "/proc/$job/status"
}

long_commands_sleep_and_stop_cleanly() {
	board_open lcd-16x2
	for signal in INT TERM HUP; do
		start lcdctl marquee --interval 1 --row 2 0123456789abcdefgh
		eventually visible /123456789abcdefg
		before=$(switches)
		sleep 3
		grep -q '^State:.*sleeping' "/proc/$job/status"
		[ $(($(switches) - before)) -le 4 ]
		stop $signal
	done

	lcdctl clear
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	exec 3<>/tmp/pipe
	start sh -c 'exec lcdctl bar --width 2 </tmp/pipe'
	echo 100 >&3
	eventually visible '{FF}{FF}/'
	echo 50 >&3
	eventually visible '{FF}/'
	stop INT
}

watch_follows_and_takes_its_command_along() {
	board_open lcd-16x2
	echo one >/tmp/word
	start lcdctl watch --row 2 cat /tmp/word
	eventually visible /one
	echo two >/tmp/word
	eventually visible /two
	stop INT

	rm -f /tmp/pid
	# shellcheck disable=SC2016
	start lcdctl watch 'sh -c "echo \$\$ >/tmp/pid; exec sleep 1000" | cat'
	eventually test -s /tmp/pid
	stop INT
	eventually test ! -e "/proc/$(cat /tmp/pid)/exe"
}

a_long_command_ends_with_its_display() {
	board_open lcd-16x2
	start lcdctl watch echo here
	eventually visible here/
	board_unbind
	exits 1 wait "$job"
}

switches_a_plain_backlight_and_the_cursor() {
	board_open lcd-16x2
	lcdctl backlight off
	[ "$(panel_value backlight)/$(lcdctl backlight)" = 0/0 ]
	lcdctl backlight on
	[ "$(panel_value backlight)" = 255 ]
	for style in underline:1 blink:2 both:3 off:0; do
		lcdctl cursor --row 2 --column 3 "${style%:*}"
		[ "$(lcdctl cursor)" = "${style%:*}" ]
		look=0x$(panel_read looks | sed -n 2p | cut -d' ' -f3)
		[ $((look >> 61 & 3)) = "${style#*:}" ]
	done
	exits 1 lcdctl contrast 200
	said potentiometer
	exits 1 lcdctl color
	said pin_red
	board_open lcd-bare
	exits 1 lcdctl backlight on
	said pin_bl
}

lights() { # helper
	echo "$(panel_value red) $(panel_value green) $(panel_value blue)"
}

sets_levels_and_colours() {
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color '#FF8001'
	[ "$(lights)/$(lcdctl color)" = '255 128 1/255 128 1' ]
	lcdctl color cyan
	[ "$(lights)" = '0 255 255' ]
	lcdctl color 255 0 255
	lcdctl backlight 100
	lcdctl backlight off
	[ "$(lights)" = '0 0 0' ]
	lcdctl backlight on
	[ "$(lights)" = '100 0 100' ]
	lcdctl contrast 200
	[ "$(panel_value vo)/$(lcdctl contrast)" = 55/200 ]
	exits 0 lcdctl info --json
	said '"device": "/dev/lcd",' '"columns": 16,' '"color": [255, 0, 255],' '"rom": "a00",'
}

show_and_info_only_look() {
	board_open lcd-16x2
	exits 0 lcdctl show
	said '│Linux-'
	lcdctl print Grüße
	lcdctl glyph --column 16 2 bell
	exits 0 lcdctl show
	said '│Grüße          ②│'
	lcdctl timing slow
	lcdctl info | grep -x 'timing  *slow'
	echo 90 >"$lcd_sysfs/idle_timeout"
	lcdctl info | grep -x 'idle_timeout 90'
}

charmap_shows_codes_and_identifies() {
	board_open lcd-16x2
	lcdctl charmap 0xc0
	visible 'C0 {C0}{C1}{C2}{C3}{C4}{C5}{C6}{C7}/C8 {C8}{C9}{CA}{CB}{CC}{CD}{CE}{CF}'
	lcdctl charmap 0x18
	visible "18 {18}{19}{1A} {1C}{1D}{1E}{1F}/20  !\"#\$%&'"
	echo 3 | exits 0 lcdctl charmap --identify
	panel_read codes | grep -i '^b1 e0 b6 5c 20'
	said "'lcdctl rom cyrillic'"
	lcdctl rom cyrillic
	lcdctl print Я
	visible '{B1}/'
}

repair_restores_a_garbled_panel() {
	board_open lcd-16x2
	lcdctl print Hello
	visible Hello/
	panel_control stray_instruction 1
	visible /
	lcdctl repair
	visible Hello/
}

check_reports_the_answers() {
	board_open lcd-16x2
	printf '%s\n' y y what y y y y 1 | exits 0 lcdctl check
	said 'text       pass' 'color      skipped' 'repair     pass' 'ROM        a00' "$(uname -r)" \
		'line 10'
	printf '%s\n' y n y y y y 6 | exits 1 lcdctl check
	said 'glyphs     FAIL' 'ROM        unknown'
	exits 1 lcdctl check
	said 'no answer'
}

# answer QUESTION CONDITION...: wait for the question, see that it is true, and say so.
answer() { # helper
	eventually grep -qF "$1" /tmp/asked
	shift
	"$@"
	echo y >&3
}

value_is() { # helper
	[ "$(panel_value "$1")" = "$2" ]
}

check_shows_what_it_asks_about() {
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color 1 2 3
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	exec 3<>/tmp/pipe
	start sh -c 'exec lcdctl check </tmp/pipe 2>/tmp/asked'
	answer 'every row' visible '1ABCDEFGHIJKLMN{FF}/2abcdefghijklmn{FF}'
	answer heart shows_dots 0 2 000a1f1f0e040000
	answer blink visible Cursor/
	answer 'off?' value_is blue 0
	answer 'on now?' value_is blue 3
	answer 'red?' value_is red 255
	answer 'green?' value_is green 255
	answer 'blue?' value_is blue 255
	eventually grep -q faded /tmp/asked
	value_is vo 255
	stop INT
	[ "$(lights)/$(lcdctl contrast)" = '1 2 3/215' ]
}

run_tests
