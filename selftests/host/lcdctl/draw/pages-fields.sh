# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Variables are shared with ../run.
# Fields, their formats, feeds and conditions. What takes time is tested in the guest.

# fills SCREEN TEMPLATE FEED ARGUMENT...: FEED is a printf format.
fills() { # helper
	printf '%b' "$3" >"$scratch/feed"
	shows "$1" print --template "$2" "${@:4}" <"$scratch/feed"
}

# The results are those of Python 3.11's format().
numbers_and_text_are_formatted_as_in_python() {
	size=40x2
	fills '[ 21.5][-0.50 ][   2   ][+2.5][ 2.5]/[-000.5][2.5e+00][21.5][250%][2.5]' \
		'[{a:5.1f}][{b:<6.2f}][{c:^7.0f}][{c:+.1f}][{c: .1f}]\n[{b:06.1f}][{c:.1e}][{a:.3}][{c:.0%}][{c:g}]' \
		'a 21.46\nb -0.5\nc 2.5'
	fills '[****42][042][+   42][   42][4200]/[1,234,567][-1_000.0][12    ]' \
		'[{a:*>6}][{a:03d}][{a:=+6d}][{a:5}][{a:0<4}]\n[{b:,d}][{c:_.1f}][{b:6.2s}]' \
		'a 42\nb 1234567\nc -1000'
	fills '[äb   ][   äb][ äb  ][··äb··][ä]/' '[{a:5}][{a:>5}][{a:^5}][{a:·^6}][{a:.1}]' 'a äb'
}

a_number_is_never_cut() {
	fills '#####|###|/' '{a:5.1f}|{b:3}|' 'a 1234.5\nb -100'
	fills 'Temperature ####/' 'Temperature {a}' 'a 12345'
	fills '      abcdefg ##/' '{b:>13} {a}' 'a 123\nb abcdefg'
	fills '###/' '{a:big}' 'a 12345' --width 3
	fills '[  off] [  --]/' '[{a:5.1f}] [{b:4d}]' 'a off'
}

a_meter_takes_what_is_left_of_its_row() {
	fills 'V ████      50%|/' 'V {v:bar} {v:3}%|' 'v 50'
	fills '[██  ][█▋  ]/████    ████' '[{v:bar:4}][{v:bar:4:10..110}]\n{v:bar}{v:bar -50..150}' 'v 50'
	fills '▁▅█            |/▅█|▁▂▃' '{v:spark}|\n{v:spark:2:0..10}|{v:spark:3:0..40}' 'v 0\nv 5\nv 10'
	fills 'V --           |/--  |' 'V {v:bar}|\n{w:spark:4}|' 'w high'
}

big_fields_are_the_digits_of_big() {
	fills "$(lcd big 21.5 | screen)" '{v:big:.1f}' 'v 21.46'
	fills '21/below' '{v:big}\nbelow' 'v 21'
	size=20x4
	fills "$(lcd big 21 | screen)" '{v:big}' 'v 21'
	fills "$(lcd big --height 2 21 | screen | sed 's|//$||')/below/" '{v:big}\nbelow' 'v 21'
}

times_take_strftime_formats() {
	local before_it after_it seen

	size=40x2
	before_it=$(date '+%a %d %b|%Y %H:%M/')$(lcd big "$(date +%H:%M)" | screen)
	seen=$(lcd print --template '{date:%a %d %b}|{TIME:%Y %H:%M}' | screen)
	seen+=$(lcd print --template '{time:big}' | screen)
	after_it=$(date '+%a %d %b|%Y %H:%M/')$(lcd big "$(date +%H:%M)" | screen)
	[ "$before_it" != "$after_it" ] || same "$before_it" "$seen"
}

a_feed_is_read_however_it_was_written() {
	fills '1|b c|3|/' '{a}|{b}|{c}|{d}' '\xef\xbb\xbfa 1\r\n\n  b\tb c \r\nother 9\nA 2\nd\nc   3'
	fills 'Grüße Grüße/' '{a} {b}' 'a Gr\xfc\xdfe\nb Grüße'
	fills '2/' '{a}' 'a 1\ra 2\r'
}

a_feed_in_another_form_gets_one_warning() {
	for line in a=1 'a: 1' a:1; do
		fills '-- 2/' '{a} {b}' "other=1\n$line\n$line\nb 2" 2>"$scratch/said"
		same "lcdctl: feed = -: write 'a VALUE', with no '=' or ':' after the name" "$(<"$scratch/said")"
	done
}

a_value_stays_text() {
	fills '{b}\n$(id)|/red|]0;x|a b|' '{a}|\n{b}|{c}|{d}|' \
		'a {b}\\n$(id)\nb \033[31mred\033[2J\nc \033]0;x\nd a\xe2\x80\xa8\f\0b'
	fills '5.0 x/' '{a:.1f} {b}' 'a 5\033[K\nb \033[2Kx'
}

a_feed_cannot_set_a_built_in_field() {
	size=40x2
	fills "$(uname -n)/" '{hostname}' 'hostname x\nHOSTNAME y' 2>"$scratch/said"
	same 1 "$(grep -c 'is built in' "$scratch/said")"
}

a_line_has_a_limit() {
	fills '1|xx/' '{a}|{b:.2}' "a 1\na $(printf %016383d 0)\nb $(printf %016382d 0 | tr 0 x)\n" \
		2>"$scratch/said"
	grep 'over 16384 bytes' "$scratch/said"
	(
		ulimit -v 20000
		{ head -c 30000000 /dev/zero && echo && seq 200000 | sed 's/.*/n& 1\na &/'; } |
			"$PLAIN" --device - print --template '{a}' | tail -c 60 | grep -a 200000
	)
}

a_template_keeps_to_its_box() {
	before='0123456789abcdef\n0123456789abcdef'
	fills '0123456789abcdef/012   █ 59abcdef' '{v:bar:1:0..5} {v}' 'v 5' -r 2 -c 4 -w 6 -a right
	refuses 2 'bad format in {v:5.f}' print --template '{v:5.f}'
	refuses 2 'cannot go with' print --template x --wrap
	refuses 2 'one TEXT' print --template x y
}

when_skips_a_page() {
	local page='' expected='' condition count=0

	for condition in n s '!zero' '!empty' '!unset' 'n > 9' '!n<9' 'n = 10.0' '!n != 10' 'n >= 10' \
		'n<=10' 's = two words' 's == "two words" # why' 's != two' 's > a' '!s > 1' 's != 1' \
		'!unset != 1' 'disk >= 0' '!CPU > 100'; do
		count=$((count + 1))
		page+="[$count]\nwhen = ${condition#!}\ntext = $count\n"
		[[ $condition = !* ]] || expected+=" $count/"
	done
	printf 'n 10\ns two words\nzero 0.0\nempty\n' >"$scratch/feed"
	printf '%b' "feed = -\nseconds = 0.01\n$page" >"$scratch/pages.ini"
	same "$expected" " $(previewed -n 1 "$scratch/pages.ini" <"$scratch/feed" | paste -sd' ')"
	turns / "${quick}[a]\nwhen = cpu > 100\ntext = a\n[b]\non = ip\ntext = b"
}
