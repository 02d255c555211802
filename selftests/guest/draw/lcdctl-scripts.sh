#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The world's scripts through lcdctl, and a custom ROM.
# Extras: icu
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

load_custom_rom() { # helper
	printf 'code\tcodepoints\n0xA0\tU+0628\n0xA1\tU+00B0\n0x41\t\n' >/tmp/custom.tsv
	lcdctl rom /tmp/custom.tsv
}

# Row: Hebrew or Arabic is backwards
hebrew_reads_from_the_right() {
	board_open lcd-16x2
	lcdctl rom hebrew
	echo 'אבג' >"$lcd"
	visible '{A0}{A1}{A2}/'
	lcdctl print 'אבג 12:45'
	visible '       12:45 {A2}{A1}{A0}/'
}

arabic_gets_its_joined_forms() {
	board_open lcd-16x2
	lcdctl print --align left 'بب'
	[ "$(panel_dots 0 0) $(panel_dots 0 1)" = '000010110f000400 000000041f000400' ]
}

slots_that_others_use_count() {
	board_open lcd-16x2
	lcdctl print --row 2 --height 1 Жюль
	matches '/{0.}{0.}{0.}{0.}/'
	for slot in 0 1 2 3 4; do
		lcdctl glyph $slot bell
	done
	lcdctl print --height 1 Щи
	matches '[A-Za-z]*/{0.}{0.}{0.}b/'
	lcdctl print --height 1 '좋은 날'
	matches 'joh-eun nal/.*'
}

a_number_that_is_cut_is_marked_on_every_rom() {
	board_open lcd-16x2
	for rom in a00 a02 cyrillic european-0b hebrew st7032 ascii; do
		lcdctl rom $rom
		lcdctl print IP 192.168.100.123
		matches 'IP 192.168.100.{0.}/*'
		shows_dots 0 15 0000000000001500
	done
	# With no slot free, its substitute must not pass for a decimal point.
	for slot in 0 1 2 3 4 5 6 7; do
		lcdctl glyph $slot bell
	done
	lcdctl print --width 3 1013
	matches '10_192.168.100._/*'
}

byte_7_is_a_glyph_only_once_that_is_defined() {
	board_open lcd-16x2
	printf 'done\a.' | lcdctl print
	visible done./
	lcdctl glyph 7 bell
	printf 'done\a.' | lcdctl print
	shows_dots 0 4 040e0e0e1f000400
}

text_in_another_encoding() {
	board_open lcd-16x2
	printf '21\260C' | lcdctl print --encoding windows-1252
	visible '21{DF}C/'
}

an_alert_changes_no_spelling_beneath_it() {
	board_open lcd-16x2
	for slot in 0 1 2 3 4 5 6 7; do
		lcdctl glyph $slot bell
	done
	lcdctl print 'Жук ждёт'
	without=$(panel_text)
	lcdctl clear
	start lcdctl notify --stay Жук
	eventually matches '{0.}y.*'
	lcdctl print 'Жук ждёт'
	stop TERM
	[ "$(panel_text)" = "$without" ]
	matches 'Z[a-z ]*//'
}

a_custom_rom_repaints_the_screen() {
	board_open lcd-16x2
	echo 'ب°AB' >"$lcd"
	matches '{0.}{DF}AB//'
	load_custom_rom
	matches '{A0}{A1}{0.}B//'
	[ "$(lcdctl rom)" = custom ]
	lcdctl charmap --table >/tmp/again.tsv
	lcdctl rom a00
	matches '{0.}{DF}AB//'
	[ -z "$(cat "$lcd_sysfs/rom_table")" ]
	lcdctl rom /tmp/again.tsv
	matches '{A0}{A1}{0.}B//'
}

a_bad_table_leaves_the_old_one() {
	board_open lcd-16x2
	load_custom_rom
	table=$(cat "$lcd_sysfs/rom_table")
	printf '0xA0\tU+0629\n0xZZ\tU+0630\n' >/tmp/bad.tsv
	exits 1 lcdctl rom /tmp/bad.tsv
	said bad.tsv:2:
	for text in 'v2 a0=629' 'v1 a0=629 a0=630' 'v1 0f=629' 'v1 a0=110000' 'v1 a0=d800' \
		"v1 a0=629$(printf ',%x' $(seq 1000 1400))" "v1 a0=$(printf %05000d 629)"; do
		printf %s "$text" >/tmp/table
		exits 1 dd if=/tmp/table of="$lcd_sysfs/rom_table" bs=8192
	done
	[ "$(cat "$lcd_sysfs/rom_table")" = "$table" ]
	echo 'ب' >"$lcd"
	visible '{A0}/'
}

the_rule_that_loads_it_at_boot() {
	[ -d /src/tools ] || skip "the source tree is not at /src"
	board_open lcd-16x2
	mkdir -p /etc/auxlcd/roms
	printf '0xA0\tU+0628\n' >/etc/auxlcd/roms/lcd.tsv
	sh -c "$(sed -n "s|%N|$lcd|; s|%k|lcd|; s|.*RUN+=\"\(.*\)\"|\1|p" /src/tools/share/*-rom.rules)"
	echo 'ب' >"$lcd"
	visible '{A0}/'
}

run_tests
