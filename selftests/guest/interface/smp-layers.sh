#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Pages, both kinds of alert, a menu and a plain writer at once, each killed at a random moment.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016
. "$(dirname "$0")/lcdctl.sh"

# killed SEED COMMAND...: some time within its first second and a half.
killed() { # helper
	local delay

	delay=$(awk -v seed="$1" 'BEGIN { srand(seed); printf "%.2f", rand() * 1.5 }')
	shift
	"$@" &
	sleep "$delay"
	kill -KILL $! || true
	wait $! || true
}

nothing_outlasts_its_program() {
	local rounds=6

	[ -z "${AUXLCD_LONG-}" ] || rounds=100
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color 10 20 30
	printf '%s\n' '[red]' 'text = red' 'color = red' 'seconds = 0.1' \
		'[dark]' 'text = dark' 'backlight = off' 'seconds = 0.1' >/tmp/pages.ini
	for round in $(seq $rounds); do
		killed "${round}1" lcdctl pages /tmp/pages.ini &
		killed "${round}2" lcdctl notify --stay --wake Disk full &
		killed "${round}3" lcdctl notify --for 0.3 Door open &
		killed "${round}4" lcdctl notify --replace --for 0.2 Volume &
		killed "${round}5" lcdctl menu --timeout 0.5 one two &
		killed "${round}6" sh -c 'while :; do printf "\033[2Hplain"; done >"$0"' "$lcd" &
		killed "${round}7" sh -c 'exec >"$0"; printf "\033[LO\033[Li9;"; exec sleep 9' "$lcd" &
		[ $((round % 2)) = 0 ] || lcdctl notify --end
		wait
		printf '\fround %s' "$round" >"$lcd"
		eventually visible "round $round/"
		[ "$(cat "$lcd_sysfs/cover")" = none ]
		[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = '10 20 30' ]
	done
}

run_tests
