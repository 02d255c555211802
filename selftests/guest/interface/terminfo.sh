#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
# What the real clear, tput and ncurses send, under our terminfo entry and others.

. "$(dirname "$0")/ktap_helpers.sh"
. "$(dirname "$0")/board.sh"

# expect NAME WANTED FOUND, with a slash between rows.
expect() {
	local found

	found=$(printf %s "$3" | tr '\n' /)
	if [ "$2" = "$found" ]; then
		ktap_test_pass "$1"
	else
		ktap_print_msg "wanted '$2', found '$found'"
		ktap_test_fail "$1"
	fi
}

# play WORD...: a word in capitals is text, and others are for tput.
play() {
	for word; do
		# shellcheck disable=SC2086 # A capability may have arguments.
		case $word in
		[A-Z]*) printf %s "$word" ;;
		*) tput $word || printf 'tput %s failed' "$word" ;;
		esac
	done >"$lcd"
}

# draws VISIBLE WORD...
draws() {
	local visible="$1"

	shift
	play clear "$@"
	expect "$TERM: $*" "$visible" "$(panel_text)"
}

ktap_print_header
if ! have_virtual_panel; then
	ktap_skip_all "there is no virtual panel"
	exit "$KSFT_SKIP"
fi
ktap_set_plan 27
board_open lcd-16x2

for TERM in xterm-256color linux screen vt100 auxlcd; do
	export TERM
	printf 'old text\nmore' >"$lcd"
	# By its path, as busybox has a clear that ignores TERM.
	/bin/clear >"$lcd" && printf text >"$lcd"
	expect "$TERM: clear" text "$(panel_text)"
	[ $TERM = auxlcd ] || draws "/    AB" 'cup 1 4' bold A sgr0 BCD 'cub 2' el
done

draws "C   B/ A" 'cup 1 1' A cuu1 'cuf 2' B home C
draws "AX C/  D" AB cuf1 C 'cub 2' cub1 X cud1 D
draws "A  DE" ABCDEF 'hpa 1' 'ech 2' 'hpa 5' el
draws "  C/D" ABC 'vpa 1' cr DEF 'hpa 1' ed 'cuu 1' el1
draws "AC/ B" A sc 'cud 1' B rc C
draws "               A/B" smam 'hpa 15' AB rmam
draws "               A" 'hpa 15' AB
draws "A" smam rs1 A 'hpa 15' el

for case in cnorm:underline cvvis:both cnorm:underline civis:; do
	play clear "${case%:*}"
	expect "$TERM: ${case%:*}" "${case#*:}" "$(panel_read cursor | cut -d' ' -f3)"
done

# curses NAME BOARD VISIBLE: in the panel, a star is a CGRAM glyph.
curses() {
	board_open "$2"
	printf '\033[?7;4401;4402hleft over' >"$lcd"
	curses-panel 150 1<>"$lcd" </dev/null
	expect "$1: the screen is what curses believes" 0 $?
	expect "$1: the last frame" "$3" "$(panel_text | sed 's/{0[0-7]}/*/g')"
}

curses auxlcd lcd-16x2 '****************/**Hello*********'
box='********************/* Hello            */*                  */********************'
curses "the size comes from the device" lcd-20x4 "$box"
size() {
	tput cols
	tput lines
}
expect "so does tput's" 20/4 "$(size 2<>"$lcd")"
expect "without it, from the entry" 40/2 "$(TERM=auxlcd-40x2 size 2>/dev/null </dev/null)"

ktap_finished
