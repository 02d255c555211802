# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# print, clear, marquee and watch.

full='\e[1;1HAAAAAAAAAAAAAAAA\e[2;1HBBBBBBBBBBBBBBBB'

print_places_text() {
	shows 'Hello world/' print Hello world
	shows '/    Hi' print --row 2 --column 5 Hi
	shows '/    Hi' print Hi -r2 --column=5
	shows '     Grüße/' print --align center Grüße
	shows '          21.5°C/' print --align right 21.5°C
	shows '0123456789abcdef/' print --align right 0123456789abcdefgh
	shows '-5°C -> -- x/' print -5°C '->' '-- x'
	shows '--row/' print -- --row
	size=40x4 shows '///last' print --row 4 last
}

# cut_to SHOWN TEXT: in as many cells as SHOWN has.
cut_to() { # helper
	shows "$1/" print --width "$(LC_ALL=C.UTF-8 && echo ${#1})" -- "$2"
}

a_number_that_is_cut_is_marked() {
	shows 'IP 192.168.100.…/' print IP 192.168.100.123
	cut_to 10… 1013
	cut_to 2… 21.5
	cut_to 21… 21,5°C
	cut_to 'T …' 'T −5'
	cut_to 12:3… 12:30:45
	cut_to 2026-1… 2026-12-24
	cut_to 1.… 1.5e+09
	cut_to 0x… 0x1F
	cut_to b8:27:… b8:27:eb:01:02:03
	cut_to fe80:… fe80::abcd
	cut_to v1… v1.2
	lcd print --width 2 ٣٤٥ | grep -q …
	shows '/   10…' print --row 2 --column 4 --width 3 --align right 1013
	shows 'abc/10…' print --wrap --width 3 abc 1013
	shows '10…/' watch -n 1 --width 3 echo 1013
	echo 1013 | shows '10…/' print --follow --width 3
}

a_whole_number_is_not_marked() {
	for text in '1013 hPa' 1013hPa 1013dB 1013e '1013, ok' '1013. Ok' '1013 5' 1013; do
		cut_to 1013 "$text"
	done
	cut_to 'up 5 da' 'up 5 days'
	cut_to 12:30:45 12:30:45am
	cut_to abc abc123
	shows 'abc/' print --width 4 abc 123
	shows 101/3 print --wrap --width 3 1013
	shows 101/ print --scroll --width 3 -n 1 -i 0.001 1013
}

print_changes_only_its_own_cells() {
	before=$full
	shows 'x/BBBBBBBBBBBBBBBB' print x
	shows 'AAAAAAAAAAAAAAAA/BBx' print --row 2 --column 3 x
	shows 'AA  xAAAAAAAAAAA/BBBBBBBBBBBBBBBB' print --column 3 --width 3 --align right x
	shows 'AAAAAAAAAAAAAAAA/' print --row 2 ''
	shows '/BBBBBBBBBBBBBBBB' print
	shows '/x' print $'\nx'
	printf '1\n2\n3\n' | shows 'AAAAAAAAAAAAAAAA/1' print --row 2
}

print_leaves_shared_modes_and_cursor_alone() {
	for mode in 7 4401 4402 4403 4404 '7;4401'; do
		before="$full\e[?${mode}h" \
			shows 'AAAAAAAAAAAAAAAA/0123456789abcdef' print --row 2 0123456789abcdefgh
	done
	same 'abcd/x' "$({ printf ab; lcd print --row 2 x; printf cd; } | screen)"
	same '   ba/x' "$({ printf '\e[?4402h\e[1;5Ha'; lcd print --row 2 x; printf b; } | screen)"
	before='\e%@' shows 'é/' print é
}

widths_count_cells() {
	size=8x1
	shows '    café' print --align right $'cafe\xcc\x81\xe2\x80\x8b'
	shows '     a👩b' print --align right a👩‍💻b
	shows '      ❤b' print --align right ❤️‍🔥b
	shows '     がa' print --align right がa
	shows $'     か\xe3\x82\x99a' print --align right $'か\xe3\x82\x99a'
	before='\e[1;3Hz' shows 'aｶz' print --width 2 aが
}

wrap_breaks_between_words() {
	size=8x4
	shows 'one two/three/four/' print --wrap one two three four
	shows '12345678/next//' print --wrap '12345678    next'
	shows 'abcdefgh/ijk x//' print --wrap abcdefghijk x
	printf '12345678   \nnext\n' | shows '12345678/next//' print --wrap
	shows '1234567/が//' print --wrap 1234567が
	shows '1234567é/x//' print --wrap $'1234567e\xcc\x81x'
	shows '   a b c/   d e//' print --wrap --column 4 a b c d e
}

escapes_in_text_are_never_obeyed() {
	before=$full
	for escape in '\e[2J' '\f' '\ec' '\e[2;1H' '\e[L-' '\e[Lx0y1;' '\e[LG0ffff;' '\b' '\e%@' \
		'\e]0;tïtle\a' '\e[31m' '\e[m\0\0' '\e\e[H' '\xc2\x9b' '\x7f' '\e[m\e[m'; do
		printf '%b' "a${escape}b" | shows 'ab/BBBBBBBBBBBBBBBB' print
	done
	printf 'a\e[\nb' | shows a/b print
	shows 'a ①/BBBBBBBBBBBBBBBB' print $'a\t\1'
	printf '\0 x\n' | shows '⓪ x/BBBBBBBBBBBBBBBB' print
}

a_bell_takes_no_cell() {
	printf 'done\a' | shows done/ print
	printf '\a\n50%%\r\a60%%\n\a' | before=$full shows 60%/BBBBBBBBBBBBBBBB print
	shows ab/ marquee -n 1 -i 0.001 $'a\ab'
	shows ab/ print --template $'a\ab'
}

raw_obeys_them() {
	before=$full
	shows '/x' print --raw $'\e[2J\e[2;1Hx'
	printf 'x\e[K' | shows 'AAAAAAAAAAAAAAAA/Bx' print --raw --row 2 --column 2
	shows 'end/' print --raw "$(printf '%9000s\fend' '')"
}

text_reads_the_same_however_it_was_saved() {
	for form in $forms; do
		echo "$form"
		saved_as "$form" <texts/german.txt >"$scratch/text"
		shows '   Grüße, 21.5°C/      „Gruß“ 5 €' print --align right <"$scratch/text"
	done
	{ printf 'a\xc3'; sleep 0.1; printf '\xa9'; } | shows 'aé/' print
}

a_carriage_return_writes_its_row_over() {
	local progress='\rCopied 0%\rCopied 50%\rCopied 100%\n'

	printf '%b' "$progress" | shows 'Copied 100%/' print
	printf '%b' "one\n$progress" | shows 'one/Copied 100%' print --follow
	shows 'Copied 100%/' watch -n 1 printf %b "$progress"
	printf 'abcdef\rXY\r\nz\r\r\n' | shows XYcdef/z print
	printf 'abcdef\rXY\e[K\nabcdef\e[2K\rXY' | shows XY/XY print
	printf '10%%\e[1G20%%\nabcdef\e[2K\e[GXY\e[9GZ' | shows 20%/XYZ print
	printf 'a\rb\r' >"$scratch/stored"
	shows a/b print <"$scratch/stored"
}

marks_take_no_cell_in_a_row_that_is_written_over() {
	printf 'e\xcc\x81tat 1\rétat 2\n' | shows 'état 2/' print
	printf 'etat 1\re\xcc\x81\n' | shows 'état 1/' print
	printf 'e\xcc\x81tat 1\rE\n' | shows 'Etat 1/' print
	printf '❤\xef\xb8\x8f 10%%\r* 20%%\n' | shows '* 20%/' print
}

# Each part is sent only once the one before has been seen.
# live 'PART...' 'SEEN...' ARGUMENT...: bars separate the items of the first two, and PARTs are printf formats.
live() { # helper
	local -a parts seen

	IFS='|' read -ra parts <<<"$1"
	IFS='|' read -ra seen <<<"$2"
	rm -f "$scratch/parts"
	mkfifo "$scratch/parts"
	: >"$scratch/sent"
	lcd "${@:3}" <"$scratch/parts" >"$scratch/sent" &
	exec 3>"$scratch/parts"
	for i in "${!parts[@]}"; do
		printf '%b' "${parts[i]}" >&3
		for _ in {1..200}; do
			[ "$(screen <"$scratch/sent")" != "${seen[i]}" ] || break
			sleep 0.05
		done
		same "${seen[i]}" "$(screen <"$scratch/sent")"
	done
	exec 3>&-
	wait $!
}

progress_is_shown_at_once() {
	live '\r0%|\r50%|\r100%\n' '0%/|50%/|100%/' print
	live 'a\n0%\r|50%\r|\nb\n' 'a/0%|a/50%|50%/b' print --follow
	live '\r0%|\r50%' '0%/|50%/' watch -n 1 "cat $scratch/parts"
}

watch_shows_what_a_slow_command_has_said() {
	live 'hi\n|there\n' 'hi/|hi/there' watch -n 1 "cat $scratch/parts"
	# The first row of the second run does not blank the second row of the first.
	plays 'a/|a/b|a/b' watch -n 2 -i 0.001 'echo a; sleep 0.6; echo b'
}

blank_lines_are_kept_when_asked() {
	size=20x4
	printf 'top\n\nbottom' >"$scratch/text"
	shows top/bottom// print <"$scratch/text"
	shows top//bottom/ print --keep-blank <"$scratch/text"
	shows top//bottom/ print --keep-blank --wrap --follow <"$scratch/text"
	shows top//bottom/ watch --keep-blank -n 1 cat "$scratch/text"
	shows 'top  bottom///' marquee --keep-blank -n 1 -i 0.001 <"$scratch/text"
	before=old shows /// marquee --keep-blank --follow <<<$'top\n'
	before=old shows /// big --keep-blank < <(printf '1\n\n')
}

the_environment_may_name_the_device() {
	: >"$scratch/named"
	AUXLCD_DEVICE=$scratch/named lcdctl --size 16x2 print here
	AUXLCD_DEVICE=$scratch/named shows there/ print there
	same here/ "$(screen <"$scratch/named")"
}

follow_scrolls() {
	ASAN_OPTIONS+=:detect_leaks=1
	seq 5000 | shows 4999/5000 print --follow
	size=4x1
	same $'a   |\nb   |' "$({ echo a; sleep 0.5; echo b; } | frames print --follow)"
}

endless_input_takes_no_more_memory() {
	ulimit -v 16000
	head -c 20M /dev/zero | tr '\0' x | "$PLAIN" --device - print | grep -q xxxxxxxxxxxxxxxx
	head -c 20M <(yes "$(printf %0999d 0)") | "$PLAIN" --device - print --follow >/dev/null
	head -c 20M <(yes 12345678901234567890) | "$PLAIN" --device - spark >/dev/null
	timeout 10 "$PLAIN" --device - print < <(yes) | grep -q y
}

clear_empties_what_it_is_told() {
	before=$full
	shows / clear
	shows 'AAAAAAAAAAAAAAAA/' clear --row 2
	shows 'A  AAAAAAAAAAAAA/B  BBBBBBBBBBBBB' clear --column 2 --width 2
}

marquee_goes_round() {
	same 'abc| bcd| cd | d | | a| ab| abc|' \
		"$(frames marquee --width 3 -n 1 -i 0.001 abcd | paste -sd' ' | tr -s ' ')"
	same 'ab |' "$(frames marquee --width 3 -n 1 -i 0.001 ab)"
	printf 'a\nb\n' | shows 'a b/' marquee -n 1 -i 0.001
	head -c 9000 /dev/zero | tr '\0' x | refuses 1 'shorten the text' marquee
}

watch_shows_each_run() {
	ASAN_OPTIONS+=:detect_leaks=1
	before=$full
	shows 'a  b --row/BBBBBBBBBBBBBBBB' watch -n 1 echo 'a  b' --row
	shows 'AAAAAAAAAAAAAAAA/A' watch -n 1 --row 2 'echo a | tr a A; false'
	shows y/y watch -n 2 -i 0.001 yes
	seq 2 >"$scratch/lines"
	shows 2/ watch -n 2 -i 0.001 "cat $scratch/lines; echo 2 >$scratch/lines"
	refuses 1 'check its name' watch no-such-program
	refuses 1 'check its name' watch no-such-program x
}

wrap_takes_lines_of_any_length() {
	seq -s ' ' 3000 | shows 2999/3000 print --wrap --follow --width 5
	timeout 10 "$PLAIN" --device - print --wrap < <(yes | tr '\n' ' ') | grep -q 'y y'
	size=4x1
	same 'ab  |' "$(frames print --wrap < <(printf 'ab cde' && exec sleep 20 2>&-))"
}

# interrupted COMMAND...: Ctrl-C, once it has drawn, ends the loop that it is in.
interrupted() { # helper
	: >"$scratch/sent"
	set -m
	# shellcheck disable=SC2016
	bash -c 'for _ in 1 2; do lcdctl --device - "$@"; echo went on; done' - "$@" \
		>"$scratch/sent" < <(echo 1 && exec sleep 20 2>&-) &
	set +m
	until [ -s "$scratch/sent" ]; do sleep 0.05; done
	kill -INT -- -$!
	wait $! || :
	same 0 "$(grep -c 'went on' "$scratch/sent")"
}

ctrl_c_ends_a_loop_of_long_commands() {
	interrupted marquee -n 1 text
	interrupted print --follow
	interrupted watch -n 5 echo x
	interrupted bar
	interrupted pages -n 1
	interrupted glyph -n 9 0 spinner
}
