# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# --height, --scroll and marquee --follow.

# film ARGUMENT...: the screen after each update, one a line.
film() { # helper
	local sent='' update

	lcd "$@" | sed 's/\x1b\[?4400l/&\n/g' | while IFS= read -r update; do
		sent+=$update
		printf %s "$sent" | screen
	done
}

# plays FRAMES ARGUMENT...: FRAMES has a bar between them.
plays() { # helper
	same "$1" "$(film "${@:2}" | paste -sd'|')"
}

height_blanks_its_box_and_nothing_else() {
	local box=(--row 2 --column 2 --width 4 --height 2)

	size=6x4 before='AAAAAA\r\nBBBBBB\r\nCCCCCC\r\nDDDDDD'
	shows 'AAAAAA/Bx   B/C    C/DDDDDD' print "${box[@]}" x
	shows 'AAAAAA/B    B/C    C/DDDDDD' print "${box[@]}" --follow
	shows 'AAAAAA/B    B/C    C/DDDDDD' clear "${box[@]}"
	seq 9 | shows 'AAAAAA/B1   B/C2   C/DDDDDD' print "${box[@]}"
	seq 9 | shows 'AAAAAA/B8   B/C9   C/DDDDDD' print "${box[@]}" --follow
	shows 'AAAAAA/Bab  B/Ccde C/DDDDDD' print "${box[@]}" --wrap ab cde fgh
	shows 'AAAAAA/Bx   B/C    C/DDDDDD' watch "${box[@]}" -n 1 echo x
	shows 'AAAAAA/Bx   B/C    C/DDDDDD' marquee "${box[@]}" -n 1 -i 0.001 x
	shows 'AAAAAA/B██  B/C    C/DDDDDD' bar "${box[@]}" 50
	shows 'AAAAAA/B▁█  B/C    C/DDDDDD' spark "${box[@]}" 1 2
	shows 'AAAAAA/B▔█  B/C▂█▂ C/DDDDDD' big "${box[@]}" 1
	shows 'a/BBBBBB/CCCCCC/DDDDDD' watch -r 1 --height 1 -n 1 'echo a; echo b'
}

a_long_row_scrolls_while_others_stand() {
	size=3x2
	same 'abc/ x|bcd/ x|cd/ x|d/ x|/ x|  a/ x| ab/ x|abc/ x' \
		"$(film print --scroll --align center -n 1 -i 0.001 $'abcd\nx' | uniq | paste -sd'|')"
	plays 'ab/x' print --scroll -n 2 -i 0.001 $'ab\nx'
}

each_row_scrolls_by_itself() {
	size=3x2
	film print --scroll -n 1 -i 0.001 $'abcd\n0123456789' >"$scratch/film"
	# The short row is back at its start, and pauses, while the long one goes on.
	same 'abc/89|abc/9|abc/' "$(sed -n 9,11p "$scratch/film" | paste -sd'|')"
	same abc/012 "$(tail -n 1 "$scratch/film")"
}

count_is_for_passes() {
	size=3x1
	same 3 "$(film print --scroll -n 3 -i 0.001 abcd | grep -c bcd)"
	same 3 "$(film watch --scroll -n 3 -i 0.001 --every 99 echo abcd | grep -c bcd)"
}

wrapped_text_moves_up() {
	size=5x2
	plays 'one/two|two/three|three/|/one|one/two' \
		print --wrap --scroll -n 1 -i 0.001 one two three
	plays 'one/two' print --wrap --scroll -n 1 -i 0.001 one two
	size=9x1
	same "$(seq 600 | paste -sd' ') 1 2 3 4 5" \
		"$(frames print --wrap --scroll -n 1 -i 0.001 "$(seq -s ' ' 600)" | uniq | tr -d '|' | xargs)"
	fails 124 'only the first 32768' timeout 1 "$PLAIN" --device - print --wrap --scroll < <(yes)
}

watch_scrolls_on_while_figures_change() {
	ASAN_OPTIONS+=:detect_leaks=1
	size=4x1
	frames watch --scroll -n 1 -i 0.05 --every 0.1 'date +%N.end' | grep -c '^.end'
}

watch_scrolls_while_its_command_is_slow() {
	size=4x1
	frames watch --scroll -n 1 -i 0.01 'echo abcdefgh; exec sleep 99' | grep -c efgh
	frames watch --scroll -n 1 -i 0.05 --every 0.001 \
		"[ ! -e $scratch/ran ] || exec sleep 99; echo abcdefgh | tee $scratch/ran" | grep -c efgh
}

watch_starts_a_new_text_from_its_start() {
	size=4x1
	echo abcdefghijklmnopqrstuvwxyz >"$scratch/song"
	frames watch --scroll -n 1 -i 0.05 --every 0.01 cat "$scratch/song" >"$scratch/film" &
	sleep 0.8
	echo ABCDEFGHIJKLMNOPQRSTUVWXYZ >"$scratch/song"
	wait $!
	same 'ABCD|' "$(grep -m 1 '[A-Z]' "$scratch/film")"
}

marquee_follows_its_input() {
	size=8x1 live 'first\n|second\nthi|rd\n' 'first|second|third' marquee --follow
}

the_last_line_that_is_followed_is_seen_whole() {
	size=3x1
	same 1 "$(printf 'x\nabcd\n' | film marquee --follow -i 0.001 | grep -c bcd)"
	same 2 "$(echo abcd | film marquee --follow -n 2 -i 0.001 | grep -c bcd)"
	plays '' marquee --follow
}
