# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Variables are shared with ../run.
# Fields, their values and their formats.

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

numbers_are_read_as_people_and_programs_write_them() {
	size=40x2
	fills '35.5 1234.6 0.2 -0.5 -1500.0 -3.0 5.0/1234.5 1234.5 1234567.0 1234.5 1234.0' \
		'{a:.1f} {b:.1f} {c:.1f} {d:.1f} {e:.1f} {f:.1f} {g:.1f}\n{h:.1f} {i:.1f} {j:.1f} {k:.1f} {l:.1f}' \
		"a 35,5\nb 1234,567\nc 0,234\nd -.5\ne -1.5E+3\nf −3\ng +5.\nh 1,234.5\ni 1.234,5\nj 1,234,567
		k 1\xe2\x80\xaf234,5\nl 1'234"
	fills '100 48 5 12 16/192.168.100.123 12:30 1,23,456 3d 04:12' \
		'{a:d} {b:d} {c:d} {d:d} {e:d}\n{f:d} {g:d} {h:d} {i:d}' \
		"a 100°C\nb=48.3'C\nc 5 µg/m3\nd 12 km/h\ne 0x10\nf 192.168.100.123\ng 12:30\nh 1,23,456\ni 3d 04:12"
	fills '1235 W 0.0 +0 0% -0.1/' '{t:4.0f} W {z:.1f} {z:+d} {y:.0%} {x:.1f}' 't 1234,56\nz -0.04\ny -0.001\nx -0.06'
}

a_number_that_can_be_read_two_ways_is_none_with_one_message() {
	fills '1,235 -- --/' '{a} {a:.1f} {a:bar}' 'a 1,234\na 1,235\n' 2>"$scratch/said"
	same "lcdctl: a: '1,235' can be read two ways; write it as 1234 or as 1.234" "$(<"$scratch/said")"
	fills '1,234/' '{a}' 'a 1,234' 2>"$scratch/said"
	same '' "$(<"$scratch/said")"
}

a_missing_reading_shows_as_dashes() {
	size=40x2
	for word in unavailable Unknown nan NULL None N/A 'nan °C'; do
		fills "   --°C --  | -- --/$word" '{t:5.1f}°C {t:bar:4}| {t:%H:%M} {t:big:.1f}\n{t}' "t 1\nt $word"
	done
}

a_value_is_text_unless_the_format_asks_for_a_number() {
	size=40x2
	fills '55501234 2.10 99 Luftballons  |21.50/' '{caller:.8} {v:.8} {song:16}|{t}' \
		'caller 5550123456\nv 2.10\nsong 99 Luftballons\nt 21.50'
}

a_value_is_a_time_under_a_time_format() {
	size=40x2
	export TZ=CET-1
	fills '02:05 65:00 1:05 1d 02:03 -00:30 01:30/soon 90 min' \
		'{a:%M:%S} {b:%M:%S} {b:%-H:%M} {c:%-dd %H:%M} {d:%M:%S} {e:%M:%S}\n{f:%H} {g:%H}' \
		'a 125.9\nb 3900\nc 93780\nd -30\ne 90 s\nf soon\ng 90 min'
	fills '2027-03-01 13:00 13:00 2040/13:00 13:00 12:00 13:00 Mon 20:15' \
		'{a:%F %R} {b:%R} {c:%Y}\n{d:%R} {e:%R} {f:%R} {g:%R} {h:%a} {i:%R}' \
		'a 1803902400\nb 1803902400000\nc 2222222222\nd 2027-03-01T12:00:00.123Z\ne 2027-03-01T07:00:00-05:00
		f 2027-03-01 12:00\ng 20270301T120000Z\nh 2027-03-01\ni 8:15 pm'
	refuses 2 'bad format' print --template '{t:%.1f}'
	refuses 2 'bad format' print --template '{t:5.1f%}'
}

names_of_days_and_months_follow_the_locale() {
	localedef -i it_IT -f UTF-8 "$scratch/it_IT.UTF-8"
	unset LC_ALL
	export LOCPATH=$scratch LC_TIME=it_IT.UTF-8 LC_NUMERIC=it_IT.UTF-8
	fills 'lunedì mar 1.5/' '{d:%A %b} {n:.1f}' 'd 2027-03-01\nn 1.5'
	lcd print --template '{date:%a}' | screen | grep -xE '(lun|mar|mer|gio|ven|sab|dom)/'
}

the_range_of_a_meter_may_be_fields() {
	fills '██  |█   |--  |/--  |▁█' \
		'{e:bar:4:0..{length}}|{e:bar:{Low end}..{length}:4}|{e:bar:4:0..{silent}}|\n{e:bar:4:0..{zero}}|{e:spark:..{e}}' \
		'e 1\ne 100\nlength 200\nLow end 66\nzero 0'
	for format in 0..oops '0..{}' '0..{a}x' '{a}' 1,234..5000; do
		refuses 2 'bad format' print --template "{n:bar:$format}"
	done
	faults 2 'unknown {n:bar:0..oops}' '[a]\ntext = {n:bar:0..oops}'
}

an_unfinished_escape_is_dropped_alone() {
	fills 'a]0;b 1 c/d1e' $'a\e]0;b {v} c\\nd\e[3{v}\e[0me' 'v 1'
}

a_template_keeps_to_its_box() {
	before='0123456789abcdef\n0123456789abcdef'
	fills '0123456789abcdef/012   █ 59abcdef' '{v:bar:1:0..5} {v}' 'v 5' -r 2 -c 4 -w 6 -a right
	refuses 2 'bad format in {v:5.f}' print --template '{v:5.f}'
	refuses 2 'cannot go with' print --template x --wrap
	refuses 2 'one TEXT' print --template x y
}
