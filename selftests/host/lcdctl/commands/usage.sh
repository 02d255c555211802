# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# The command line, the manual, and the commands that have little to do without a display.

pins=rs=8,en=10,d4=4,d5=5,d6=6,d7=7

direct() { # helper
	lcdctl --gpio "$scratch/no-chip" "$@" print x
}

commands() { # helper
	lcdctl --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
}

wrong_usage_is_status_2() {
	refuses 2 'name a command'
	refuses 2 "unknown command 'frob'" frob
	refuses 2 "Try 'lcdctl print --help'" print --frob
	refuses 2 '--row needs a value' print --row
	refuses 2 '--wrap takes no value' print --wrap=true x
	refuses 2 '--follow takes no value' print --follow=1
	refuses 2 "unknown option '--frob=1'" print --frob=1
	for row in 0 x 1.5 '' 99999999999999999999; do
		refuses 2 'number from 1 ' print --row "$row" x
	done
	refuses 2 'from 1 to 2' print --row 3 x
	refuses 2 'from 1 to 16' print --column 17 x
	refuses 2 'from 1 to 2' print --column 15 --width 3 x
	refuses 2 'left, center or right' print --align up x
	refuses 2 'does not take --json' print --json
	refuses 2 'cannot go with --wrap' print --raw --wrap x
	refuses 2 '--scroll is needed for --count' print --count 1 x
	refuses 2 '--scroll is needed for --every' watch --every 1 date
	refuses 2 'from 1 to 1' print --row 2 --height 2 x
	refuses 2 '--for takes' notify --for 0 x
	refuses 2 'driver is needed' show --follow
	refuses 2 'too many' clear x
	refuses 2 'from 0 to 7' glyph 8 bell
	refuses 2 'give a slot' glyph bell
	refuses 2 'from 0 to 255' backlight 256
	refuses 2 'from 0 to 255' contrast -1
	refuses 2 'white, red' color '#12345'
	refuses 2 'three levels' color 1 2
	refuses 2 'from 0 to 255' color 1 2 300
	refuses 2 'off, underline' cursor sideways
	refuses 2 '--interval takes' marquee --interval 0 x
	refuses 2 'name a command to watch' watch
	refuses 2 'real display' doctor
	refuses 2 'real display' check
	for size in 16 16x 16x2x 0x2 16x5 2x16 41x4 -1x2; do
		refuses 2 "$size" print x
	done
}

a_mistyped_name_gets_the_nearest() {
	refuses 2 "did you mean 'print'?" pirnt x
	refuses 2 "did you mean 'marquee'?" markee x
	refuses 2 "did you mean 'backlight'?" help Backligth
	refuses 2 'did you mean --align?' print --allign=left x
	refuses 2 'did you mean --column?' --colunm 2 print x
	refuses 2 'put -- before text' print --frobnicate
}

direct_mode_checks_its_options_first() {
	fails 2 'needs --pins' direct
	fails 2 'lacks d7' direct --pins ${pins%,*}
	fails 2 'lacks d1' direct --pins $pins,d0=0
	fails 2 'names rs twice' direct --pins $pins,rs=1
	fails 2 'line 8 to both rs and bl' direct --pins $pins,bl=8
	fails 2 "not 'e'" direct --pins $pins,e=1
	fails 2 "only ':low'" direct --pins $pins,bl=1:up
	fails 2 'add en2=' direct --pins $pins --size 40x4
	fails 2 '4 rows' direct --pins $pins,en2=11
	fails 2 '16x1' direct --pins $pins --split-row
	fails 2 'a00, a02' direct --pins $pins --rom b
	fails 2 'cannot go with --device' direct --pins $pins --device -
	refuses 2 '--gpio CHIP is needed' print --pins $pins x
	fails 1 'install libgpiod-dev' "$PLAIN" --gpio "$scratch/no-chip" --pins $pins print x
}

failures_are_status_1() {
	fails 1 'lcdctl doctor' lcdctl --device "$scratch/absent" print x
	[ ! -e "$scratch/absent" ]
	refuses 1 'needs the driver' timing slow
	refuses 1 'needs the driver' backlight
	refuses 1 'needs the driver' repair
	refuses 1 'needs the driver' notify x
	fails 1 'No space left' lcdctl --device /dev/full --size 16x2 print x
	fails 1 'No space left' sh -c 'lcdctl --help >/dev/full'
}

a_file_stands_in_only_with_a_size() {
	printf kept >"$scratch/file"
	fails 1 'give --size' lcdctl --device "$scratch/file" print x
	lcdctl --device "$scratch/file" --size 8x2 print --row 2 x
	same kept/x "$(screen <"$scratch/file")"
}

settings_that_have_escapes_reach_a_stream() {
	same $'\e[L-\e[L+\e[Li9;' "$(lcd backlight off; lcd backlight on; lcd backlight 9)"
	same $'\e[Lh255,128,0;\e[Lv5;' "$(lcd color orange; lcd contrast 5)"
	same $'\e[Lc\e[LB\e[Lx2y1;' "$(lcd cursor --row 2 --column 3 blink)"
	same '{"device":"-","columns":20,"rows":4}' "$(size=20x4 lcd info --json | tr -d ' \n')"
}

charmap_shows_every_code() {
	shows '41 ABCDEFGH/49 IJKLMNOP' charmap 0x41
	size=20x1 shows 'B0 ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ' charmap 0xb0
	same $((0xf0 - 1)) "$(lcd charmap -i 0.001 | sed 's/\x1b%@\([^\x1b]*\)/\n@\1\n/g' |
		sed -n 's/^@//p' | tr -d '\n' | od -An -v -tx1 -w1 | sort -u | wc -l)"
}

identify_names_the_rom_that_was_seen() {
	printf 'what?\n9\n3\r\n' | lcd charmap --identify >"$scratch/sent" 2>"$scratch/said"
	same 'ｱαｶ\/' "$(screen <"$scratch/sent")"
	grep -F '3)  Я Д ж ¢' "$scratch/said"
	grep 'The ROM is cyrillic' "$scratch/said"
	echo 6 | fails 0 rom=ascii lcd charmap --identify
	fails 1 'no answer' lcd charmap --identify
}

help_and_manual_cover_everything() {
	sed 's/\\-/-/g' ../../../tools/share/lcdctl.1 >"$scratch/manual"
	same "$(basename -s .c ../../../tools/commands/*.c | sort)" "$(commands | sort)"
	for command in '' $(commands); do
		echo "$command"
		grep -q "^\.B[IR]* $command" "$scratch/manual"
		lcdctl ${command:+"$command"} --help >"$scratch/help"
		grep -q "lcdctl $command" "$scratch/help"
		grep -oE -e '--[a-z-]+' "$scratch/help" | while read -r option; do
			grep -qe "$option" "$scratch/manual"
		done
	done
}

help_and_colour_are_commands_too() {
	same "$(lcdctl --help)" "$(lcdctl help)"
	same "$(lcdctl print --help)" "$(lcdctl help print)"
	same "$(lcdctl color --help)" "$(lcdctl colour --help)"
	refuses 2 "unknown command 'frob'" help frob
	refuses 2 'three levels' colour 1 2
}

# completes WORDS TYPED...
completes() { # helper
	local COMP_WORDS=(lcdctl "${@:2}") COMP_CWORD=$(($# - 1))

	set +e
	_lcdctl lcdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	set -e
	same "$1" "${COMPREPLY[*]}"
}

completion_offers_what_fits() {
	# shellcheck source=/dev/null
	. ../../../tools/share/lcdctl.bash
	completes 'color contrast' co
	completes print --size 16x2 pr
	completes '--width --wrap' print --w
	completes 'print pages' help p
	completes --count pages --cou
	completes 'purple pink' colour p
	completes center print --align c
	completes '' print clear ''
	completes 'heart' glyph 0 hea
	completes 'glyphs/hex.txt' glyph --show glyphs/h
	completes 'blink both' cursor b
	completes 'pin_rs=' setup pin_rs
	completes --write setup --w
}
