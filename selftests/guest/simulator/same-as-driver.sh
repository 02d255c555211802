#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each scenario runs on the module and in the simulator, and must give the same dots and light.
# scenario.sh gets those from print-looks.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016
. "$(dirname "$0")/lcdctl.sh"

# compare LOOKS SCENARIO: it must come to that many different looks.
compare() { # helper
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl clear
	AUXLCD_DEVICE=$lcd panel=$panel sh -c ". ./scenario.sh; $2" >/tmp/module
	panel='' lcdctl simulate -- sh -c ". ./scenario.sh; $2" >/tmp/simulator
	diff /tmp/module /tmp/simulator
	[ "$(paste - - - - - - </tmp/module | sort -u | wc -l)" = "$1" ]
}

several_writers() {
	compare 7 '
	put "21.5°C Grüße\nПривет"; look
	lcdctl bar --row 2 --label CPU 62; look
	lcdctl glyph 0 bell --column 16; lcdctl cursor --row 2 --column 3 both; look
	put "\033[Lx0y0;жзийклмнпфцчшщыэ"; look
	lcdctl rom cyrillic; look
	put "\033[LL\033[Lb"; look
	put "\033[Ld"; look'
}

settings() {
	compare 4 '
	lcdctl color orange; lcdctl backlight 51; lcdctl contrast 100; look
	put "\033[L-"; look
	put "\033[L+\033[Lh0,255,5;\033[Lv300;\033[Li1,2;"; look
	lcdctl backlight off; put "\033[L*"; look
	put "\033[Li0;\033[Lv7;"; look'
}

alerts_and_lights() {
	compare 6 '
	put below; lcdctl color blue; look
	{ printf "\033[LO\033[Lh255,0,0;\033[Li102;\033[2Hred"; exec sleep 99; } >"$AUXLCD_DEVICE" &
	page=$!; up red; look
	lcdctl notify --stay Disk full & stay=$!
	up Disk; look
	lcdctl notify --for 99 Door & timed=$!
	up Door; lcdctl color green; look
	lcdctl notify --replace --for 99 --bar 40 Volume &
	up Volume; wait $timed; look
	lcdctl notify --end; wait $!; up Disk
	end $stay; end $page; look'
}

run_tests
