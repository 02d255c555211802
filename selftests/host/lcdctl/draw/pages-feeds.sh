# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Variables are shared with ../run.
# Feeds and polls, lines and JSON, and a file that is saved while it shows.

# live_pages LINE...: start pages with that file. Descriptor 3 is its standard input.
live_pages() { # helper
	printf '%s\n' "$@" >"$scratch/pages.ini"
	rm -f "$scratch/input"
	mkfifo "$scratch/input"
	exec 3<>"$scratch/input"
	: >"$scratch/sent"
	lcdctl --device - --size "$size" pages "$scratch/pages.ini" <"$scratch/input" \
		>"$scratch/sent" 2>"$scratch/said" 3>&- &
	pages_pid=$!
	trap 'kill $pages_pid 2>/dev/null || true' EXIT
}

# soon COMMAND...: it succeeds within twenty seconds.
soon() { # helper
	for _ in {1..400}; do
		! "$@" >/dev/null || return 0
		sleep 0.05
	done
	"$@"
}

pages_show() { # helper
	same "$1" "$(screen <"$scratch/sent")"
}

end_pages() { # helper
	kill "$pages_pid"
	wait "$pages_pid"
}

has_lines() { # helper
	[ "$(wc -l <"$1")" -ge "$2" ]
}

is_gone() { # helper
	[ ! -e "/proc/$1/exe" ]
}

a_feed_is_read_however_it_was_written() {
	fills '1|b c|3|/' '{a}|{b}|{c}|{d}' '\xef\xbb\xbfa 1\r\n\n  b\tb c \r\nother 9\nA 2\nd\nc   3'
	fills '2/' '{a}' 'a 1\ra 2\r'
	fills '1 2 3 4 5 6/::1 :) 7=8' '{a} {b} {c} {d} {e} {f}\n{g} {h} {i}' \
		'a=1\nb: 2\nc = 3\nd:4\ne\t: 5\nf\xc2\xa0=\xe2\x80\xaf6\xc2\xa0\ng ::1\nh :)\ni=7=8\nab 9'
	fills '21.0 5/' '{t:.1f} {u}' '\033[1;32mt\033[0m: \033[31m21\033[0m\n\033[0m u\xe3\x80\x805'
	fills '21.5 x/' '{home/Guest Room/t:.1f} {home/Guest}' 'home/Guest x\nhome/Guest Room/t 21.46'
	printf 'a Grüße' | stored_in utf-16
	shows Grüße/ print --template '{a}' --encoding utf-16 <"$scratch/stored"
	printf 'a Gr\xfc\xdfe' | shows 'Gr??e/' print --template '{a}'
}

a_value_stays_text() {
	fills '{b}\n$(id)|/red|]0;x|a b|' '{a}|\n{b}|{c}|{d}|' \
		'a {b}\\n$(id)\nb \033[31mred\033[2J\nc \033]0;x\nd a\t\f\0b'
	fills '5.0 x/' '{a:.1f} {b}' 'a 5\033[K\nb \033[2Kx'
	fills 'a b{t}é|007|1.50/' '{s}|{n}|{f}' '{"s":"a\\nb\\u001b[2J{t}\\u0000\\u00e9","n":"007","f":1.50}'
}

a_feed_takes_the_place_of_a_built_in_field_but_for_the_clock() {
	fills '21.5 x 5 days/' '{temperature} {hostname} {uptime}' 'temperature 21.5\nHOSTNAME x\nuptime 5 days'
	printf 'date 1\n{"date":1}' | lcd print --template '{date}' 2>"$scratch/said" | screen |
		grep -x '2...-..-../'
	same 1 "$(grep -c "always this host's" "$scratch/said")"
}

json_sets_a_field_for_each_key() {
	size=40x2
	# Zigbee2MQTT, Tasmota, ESPHome and Shelly.
	fills '21.5 false -- 7.3/idle' \
		'{z/hall.temperature} {z/hall.contact} {z/hall.voltage} {z/Guest Room.t:.1f}\n{z/hall.update.state}' \
		'z/hall {"temperature":21.5,"contact":false,"voltage":null,"update":{"state":"idle"}}
		z/Guest Room {"t":7.26}'
	fills '14:05 12 -- 1:02/' '{tele/p/SENSOR.Time:%H:%M} {tele/p/SENSOR.ENERGY.Power.1} {value:.1f} {s/status/switch_0.on:%-H:%M}' \
		'tele/p/SENSOR = {"Time":"2027-03-01T14:05:09","ENERGY":{"Power":[3,12]}}
		data: {"id":"x"}\n{"value":NaN}\ns/status/switch:0 {"on":3720}'
	fills 'rain b ["a","b"]/{"k": 1} 1 [Live] Intro [1]' '{weather.0.main} {1} {tags}\n{x} {x.k} {song}' \
		'{"weather":[{"main":"rain"}],"tags":["a","b"]}\n["a","b"]\nx {"k": 1}\nsong [Live] Intro [1]'
}

a_key_that_is_left_out_stays_but_an_array_is_complete() {
	fills '1 c -- --/' '{z.t} {z.list.0} {z.list.1} {z.o.k}' \
		'z {"t":1,"list":["a","b"],"o":{"k":2}}\nz {"list":["c"],"o":null}'
	fills '9 10/' '{battery.charge} {battery.charge.low}' 'battery.charge.low: 10\nbattery.charge: 9'
}

bad_json_is_refused_with_one_message() {
	local deep

	deep=$(printf '{"a":%.0s' {1..31})1$(printf '}%.0s' {1..31})
	fills '2 1/' '{z.t} {z.u}' "z {\"t\":2,\"o\":$deep}\nz {\"t\":3,\"o\":[$deep]}\nz {\"t\":4\nz {\"u\":1}" \
		2>"$scratch/said"
	grep 'as JSON: nesting too deep' "$scratch/said"
	same 1 "$(wc -l <"$scratch/said")"
	fills '1/' '{t}' '[INFO] up\nother {"a":\nt 1' 2>"$scratch/said"
	same '' "$(<"$scratch/said")"
	echo '{"t":1}' | "$PLAIN" --device - print --template '{t}' 2>&1 >/dev/null | grep 'without json-c'
}

lines_and_values_have_limits() {
	local filler

	filler=$(printf %01048500d 0)
	fills '1|xx|--/' '{z.a}|{b:.2}|{c}' \
		"z {\"a\":1,\"x\":\"$filler\"}\nz {\"a\":2,\"x\":\"$filler$filler\"}\nc 1
		b $(printf %016384d 0 | tr 0 x)\nc $(printf %016385d 0)" 2>"$scratch/said"
	grep 'lines of over 1048576 bytes' "$scratch/said"
	(
		ulimit -v 20000
		{ head -c 30000000 /dev/zero && echo && seq 200000 | sed 's/.*/n& 1\na &/'; } |
			"$PLAIN" --device - print --template '{a}' | tail -c 60 | grep -a 200000
	)
}

no_line_of_a_flood_is_lost() {
	echo 'feed = -' >"$scratch/pages.ini"
	same "$(seq -f 'n = %g' 300)" "$(python3 -uc 'import time
for n in range(1, 301): print("n", n); time.sleep(0.0005)' | lcdctl pages --fields "$scratch/pages.ini")"
}

fields_lists_every_name_and_value() {
	echo 'feed = -' >"$scratch/pages.ini"
	same 'z/Guest Room.t = 21.50|z/Guest Room.l.0 = a b|z/Guest Room.n = null|k = 1|ups.status = OB LB|t = 5' \
		"$(printf '%s\n' 'z/Guest Room {"t":21.50,"l":["a\nb\u001b[2J"],"n":null}' '{"k":1}' '' \
			'ups.status: OB LB' t=5 | lcdctl pages --fields "$scratch/pages.ini" | paste -sd'|')"
	echo 'poll = 99 echo a 1; echo oops >&2' >"$scratch/pages.ini"
	: >"$scratch/sent"
	lcdctl pages --fields "$scratch/pages.ini" >"$scratch/sent" 2>"$scratch/said" &
	pages_pid=$!
	soon grep -x 'a = 1' "$scratch/sent"
	end_pages
	same oops "$(<"$scratch/said")"
	refuses 1 'has no feed' pages --fields pages/office.ini
}

a_poll_replaces_its_last_output_and_fails_with_one_message() {
	local answer=$scratch/answer

	ASAN_OPTIONS+=:detect_leaks=1
	printf '\xef\xbb\xbf{\r\n  "now": {\r\n    "t": 3.5\r\n  }\r\n}\r\n' >"$answer"
	live_pages "poll = 0.05 echo >>$scratch/runs; cat $answer" '[a]' 'text = {now.t} {b}'
	soon pages_show '3.5 --/'
	printf 'Init SSL\nb: 2\n' >"$answer.new" && mv "$answer.new" "$answer"
	soon pages_show '-- 2/'
	printf '{"b":3}\n{"now":{"t":4}}' >"$answer.new" && mv "$answer.new" "$answer"
	soon pages_show '4 3/'
	same '' "$(<"$scratch/said")"
	rm "$answer"
	soon pages_show '-- --/'
	: >"$scratch/runs"
	soon has_lines "$scratch/runs" 3
	same 1 "$(wc -l <"$scratch/said")"
	grep 'failed with status 1' "$scratch/said"
	end_pages
}

a_poll_that_gives_nothing_of_use_has_failed() {
	live_pages 'poll = 0.05 true' "poll = 0.05 printf '[\n{\"t\":1}\n'" 'poll = 9 yes t 1' '[a]' 'text = {t}'
	soon has_lines "$scratch/said" 3
	grep 'gave no name that the file uses' "$scratch/said"
	grep 'cannot read its output as JSON' "$scratch/said"
	grep 'over 1048576 bytes' "$scratch/said"
	pages_show --/
	end_pages
}

a_poll_of_a_ups_brings_its_page() {
	# shellcheck disable=SC2028 # The echo is in the script that is printed.
	printf 'echo %s\n' 'Init SSL >&2' 'battery.charge: 42' 'battery.runtime: 754' \
		'ups.status: OB DISCHRG' >"$scratch/upsc"
	live_pages "poll = 10 sh $scratch/upsc ups" '[power]' \
		'when = ups.status has OB and battery.charge < 50' 'text = On battery {battery.runtime:%M:%S}'
	soon pages_show 'On battery 12:34/'
	end_pages
	same '' "$(<"$scratch/said")"
}

a_command_may_be_in_quotes() {
	printf '#!/bin/sh\necho c 3' >"$scratch/my feed"
	chmod +x "$scratch/my feed"
	live_pages 'feed = "echo a 1"' "poll = 9 'echo b 2'" "feed = \"$scratch/my feed\"" 'feed = "-" ; why' \
		'  # standard input' '[a]' 'text = {a} {b} {c} {d}'
	echo d 4 >&3
	soon pages_show '1 2 3 4/'
	end_pages
}

a_saved_file_is_read_again_and_keeps_values_and_feeds() {
	local file=$scratch/pages.ini runs=$scratch/feed-runs

	ASAN_OPTIONS+=:detect_leaks=1
	live_pages 'feed = -' "poll = 999 echo >>$runs; echo p 1; echo q 2" \
		"feed = echo \$\$ >$scratch/pid; echo f 3; exec sleep 99" '[a]' 'text = {t} {p} {f}'
	echo t 21 >&3
	soon pages_show '21 1 3/'
	sed -i 's/{p}/{q}/' "$file"
	soon pages_show '21 2 3/'
	echo '  more' >>"$file"
	soon pages_show '21 2 3/more'

	echo 'txt = b' >>"$file"
	soon pages_show 'line 7: error/pages.ini'
	echo t 22 >&3
	soon pages_show '22 2 3/more'
	same 1 "$(grep -c 'pages.ini:7: unknown key' "$scratch/said")"

	mv "$file" "$file~"
	soon grep 'cannot be read' "$scratch/said"
	sed '/txt/d; /sleep/d' "$file~" >"$file"
	soon pages_show '22 2 --/more'
	soon is_gone "$(<"$scratch/pid")"

	# A link that leads elsewhere changes no file, so only the signal tells of it.
	sed s/more/linked/ "$file" >"$scratch/one.ini"
	sed s/more/hangup/ "$file" >"$scratch/two.ini"
	ln -sf one.ini "$file"
	soon pages_show '22 2 --/linked'
	ln -sf two.ini "$file"
	kill -HUP $pages_pid
	soon pages_show '22 2 --/hangup'
	same 1 "$(wc -l <"$runs")"
	end_pages
}

pages_end_when_their_terminal_closes() {
	printf '[a]\ncommand = echo $PPID >%s/pid; echo a' "$scratch" >"$scratch/pages.ini"
	: >"$scratch/pid"
	script -qc "lcdctl --device - pages $scratch/pages.ini >$scratch/sent" /dev/null >/dev/null &
	soon has_lines "$scratch/pid" 1
	kill -KILL $!
	soon is_gone "$(<"$scratch/pid")"
	screen <"$scratch/sent" | grep stopped
}

no_feed_or_command_outlives_pages_that_are_killed() {
	local pids=$scratch/pids

	: >"$pids"
	live_pages "feed = timeout 60 sh -c 'echo \$\$ >>$pids; exec sleep 60' | cat" \
		"poll = 99 sleep 60 & echo \$! >>$pids; wait" '[a]' 'seconds = 99' \
		"command = trap '' TERM HUP; echo \$\$ >>$pids; sleep 60"
	soon has_lines "$pids" 3
	soon pages_show a/...
	kill -KILL $pages_pid
	while read -r pid; do
		soon is_gone "$pid"
	done <"$pids"
}
