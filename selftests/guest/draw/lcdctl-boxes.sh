#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Scrolling, alerts and the mirror through the driver, judged by the virtual panel.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

BELL=040e0e0e1f000400

two_scripts_scroll_side_by_side() {
	board_open lcd-20x4
	start lcdctl print --scroll --height 2 --width 8 "$(printf 'abcdefghijkl\nstill')"
	lcdctl print --row 3 kept
	lcdctl print --wrap --scroll --column 11 --height 2 --count 1 first row second row third row &
	eventually matches '........  second row/still     third row/kept//'
	eventually matches 'efghijkl.*/still.*/kept//'
	wait $!
	stop TERM
	matches '.*first row/still     second row/kept//'
}

text_that_stands_still_costs_no_wakeup() {
	board_open lcd-16x2
	start lcdctl print --scroll short
	eventually visible short/
	before=$(grep ^voluntary "/proc/$job/status")
	sleep 5
	[ "$(grep ^voluntary "/proc/$job/status")" = "$before" ]
	stop INT
}

big_digits_get_all_their_glyphs() {
	board_open lcd-16x2
	lcdctl big 10:24:58
	# The top of each digit, and the three other bottoms.
	for cell in 0:0:0303030303030303 0:2:1f1f1b1b1b1b1b1b 0:4:1f1f030303031f1f \
		0:6:1b1b1b1b1b1b1f1f 0:8:1f1f181818181f1f 0:10:1f1f1b1b1b1b1f1f \
		1:4:1818181818181f1f 1:8:0303030303031f1f; do
		# shellcheck disable=SC2046
		shows_dots $(echo $cell | tr : ' ')
	done
	board_open lcd-20x4
	lcdctl big 8
	shows_dots 0 1 1f1f1f1f00000000
	shows_dots 3 1 000000001f1f1f1f
}

big_digits_make_do_with_the_slots_that_are_left() {
	board_open lcd-16x2
	for slot in 0 1 2; do
		lcdctl glyph $slot bell
	done
	lcdctl big --width 11 10:24:58
	visible 10:24:58/
	lcdctl big 8
	shows_dots 0 1 1f1f000000001f1f
}

scrolling_lets_an_idle_light_go_dark() {
	board_open lcd-16x2
	echo 2 >"$lcd_sysfs/idle_timeout"
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	exec 3<>/tmp/pipe
	start sh -c 'exec lcdctl marquee --follow </tmp/pipe'
	echo One line that is too long for it >&3
	eventually light_is 0
	eventually matches '.*long for.*'
	light_is 0
	echo News >&3
	eventually light_is 255
	stop TERM
}

an_alert_gives_back_what_was_written_beneath() {
	board_open lcd-16x2
	lcdctl print before
	start lcdctl notify --for 3 The door is open again
	eventually visible 'The door is open/again'
	lcdctl print meanwhile
	lcdctl glyph --row 2 0 bell
	visible 'The door is open/again'
	wait "$job"
	visible 'meanwhile/{00}'
	shows_dots 1 0 $BELL
}

an_alert_that_is_killed_goes_too() {
	board_open lcd-16x2
	lcdctl glyph --row 1 0 bell
	for signal in KILL INT TERM; do
		start lcdctl notify --for 1000 Čćđ ěřů žšť
		eventually matches '{0.}{0.}.*/.*'
		kill -$signal "$job"
		wait "$job" || true
		visible '{00}/'
		shows_dots 0 0 $BELL
	done
}

two_alerts_are_both_seen() {
	board_open lcd-16x2
	lcdctl print beneath
	lcdctl notify --for 2 first &
	eventually visible first/
	echo second | lcdctl notify --for 2 &
	sleep 1
	visible first/
	eventually visible second/
	sleep 1
	visible second/
	wait
	visible beneath/
}

an_alert_replaces_even_a_stopped_one_with_no_flash() {
	board_open lcd-16x2
	lcdctl print beneath
	start lcdctl notify --for 99 Volume 10
	eventually visible 'Volume 10/'
	kill -STOP "$job"
	panel_control watch
	for step in 2 3 4; do
		lcdctl notify --replace --for 1 Volume ${step}0 &
		sleep 0.1
		visible "Volume ${step}0/"
	done
	# One digit, three times.
	[ "$(panel_read changes | wc -l)" = 3 ]
	kill -CONT "$job"
	wait "$job"
	wait
	visible beneath/
}

an_alert_holds_a_bar_wakes_the_light_and_stays() {
	board_open lcd-16x2
	lcdctl print beneath
	lcdctl backlight off
	start lcdctl notify --stay --wake --bar 5 --max 20 Volume
	eventually visible 'Volume/{FF}{FF}{FF}{FF}'
	sleep 6
	light_is 255
	lcdctl notify --end
	wait "$job"
	visible beneath/
	light_is 0
}

a_long_alert_stays_until_it_has_been_seen() {
	board_open lcd-16x2
	start lcdctl notify "$(seq 6)"
	eventually visible 5/6
	wait "$job"
	exits 2 lcdctl notify
}

show_follows_without_polling() {
	board_open lcd-16x2
	lcdctl clear
	start sh -c 'exec lcdctl show --follow >/tmp/mirror'
	eventually grep -q └ /tmp/mirror
	lcdctl print Grüße
	eventually grep '│Grüße  *│' /tmp/mirror
	before=$(grep ^voluntary "/proc/$job/status")
	sleep 5
	[ "$(grep ^voluntary "/proc/$job/status")" = "$before" ]
	lcdctl notify --for 1 alert
	eventually grep -q alert /tmp/mirror
	board_unbind
	exits 1 wait "$job"
}

run_tests
