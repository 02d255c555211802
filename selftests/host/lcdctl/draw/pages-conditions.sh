# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Variables are shared with ../run.
# A page's 'when', and the upgrade of one that an earlier release stored.

# holds FEED CONDITION...: FEED is a printf format. A condition that starts with ! must not hold.
holds() { # helper
	local condition count=0 shown

	printf '%b\n' "$1" >"$scratch/feed"
	{
		printf 'feed = -\nseconds = 0.001\n[names]\ntext = %s\n' "${names_in_text-}"
		for condition in "${@:2}"; do
			printf '[a]\nwhen = %s\ntext = %s\n' "${condition#!}" $((++count))
		done
	} >"$scratch/pages.ini"
	shown=$(previewed -n 1 "$scratch/pages.ini" <"$scratch/feed")
	count=0
	same "$(printf '%s\n' "${@:2}")" "$(for condition in "${@:2}"; do
		[[ $'\n'$shown = *$'\n'$((++count))/* ]] || printf !
		echo "${condition#!}"
	done)"
}

# when_faults MESSAGE CONDITION...
when_faults() { # helper
	local condition

	for condition in "${@:2}"; do
		faults 3 "$1" "feed = -\n[a]\nwhen = $condition\ntext = a"
	done
}

numbers_and_text_are_compared() {
	holds 'n 10\ns two words' 'n > 9' '!n<9' 'n = 10.0' '!n != 10' 'n >= 10' 'n<=10' 'n > "9"' \
		's = two words' 's == "two words" # why' 's != two' 's > "a"' '!s > 1' '!not s > 1' \
		's != 1' 'disk >= 0' '!CPU > 100'
	printf '%b' "${quick}[a]\nwhen = cpu > 100\ntext = a\n[b]\non = ip\ntext = b" |
		before=old shows / pages -n 1 -
}

numbers_are_compared_however_they_are_written() {
	holds "a 35,5\nb 100°C\nc 1.234,5 W\nd 1e2\ntemp=48.3'C\nthrottled=0x50005\nid 0x00158d0001a2b3c4
		Core 0:  +45.0°C  (high = +80.0°C)\nres 1080p" \
		'a > 30' 'a > 20,5' '!a > 35,6' 'b > 30' 'b = 100' 'c > 1234' 'd in 99..101' 'temp > 45°C' \
		throttled 'id = 0x00158D0001A2B3C4' '!id = 0x00158d0001a2b3c5' '{Core 0} in -5..45' \
		'!res = 1080i'
}

a_doubtful_comparison_does_not_hold_and_says_why_once() {
	holds 'a 1,234\np 1.2 kW\nleft 400' '!a > 1' '!not a > 1' '!a != 5' 'a = "1,234"' '!p < 500 W' \
		'!left < 5:00' 2>"$scratch/said"
	same 3 "$(wc -l <"$scratch/said")"
	grep "a: '1,234' can be read two ways" "$scratch/said"
	grep "p: '1.2 kW' .* another unit" "$scratch/said"
	grep "left: '400' .* time of day" "$scratch/said"
}

a_name_alone_is_true_or_false() {
	holds 'a 0.0\nb False\nc OFF\nd no\ne\nf 0 W\ng 0x0\nh ON\ni true\nj -1\nk open\nl []' \
		'!a' '!b' '!c' '!d' '!e' '!f' '!g' h i j k '!l' 'not b' 'not e' '!not h'
}

no_test_of_a_field_with_no_value_holds() {
	local name tests=()

	for name in a b c d e f silent; do
		tests+=("!$name" "!not $name" "!$name != 1" "!not $name > 1" "!not $name has x" \
			"!not $name in 1..2" "!one != {$name}" "missing $name" "$name or one")
	done
	holds 'a unavailable\nb Unknown\nc NaN\nd (null)\ne None\n{"f":null}\none 1' "${tests[@]}" \
		'!missing one' 'not missing one' '!not (a or not one)' 'a = unavailable' '!b = unavailable'
}

tests_are_combined_as_written() {
	holds 'a 2\nb 1\nstate pause\nzero 0\nups.status: OB DISCHRG\nbattery.charge: 42' \
		'a > 1 and b < 2' '!a > 1 and b < 1' 'state = play or state = pause' \
		'a or b and zero' '!(a or b) and zero' 'not(zero) AND NOT state = play' \
		'(state = pause)and(a>1)' '!not (a and b)' 'state = pause and b' \
		'ups.status has OB and battery.charge < 50' '!ups.status has OL' '!ups.status has CHRG' \
		'a > {b}' '!{a} = {b}' 'a in {b}..2' '!zero in 1..2'
}

names_and_text_may_have_spaces_and_keywords() {
	names_in_text='{Living Room}{z/Bed and Bath.t}' holds \
		'z/Guest Room {"on":true}\nLiving Room 21\nz/Bed and Bath {"t":5}\ntitle Rock and Roll (Live)
		frequency(48)=1500' \
		'z/Guest Room.on' 'Living Room > 20' 'z/Bed and Bath.t = 5' 'title = "Rock and Roll (Live)"' \
		"title has 'and'" '(title != Live (2020))' '(frequency(48) > 1000)'
}

times_are_compared_as_times() {
	# A zone in which it is 23:10 now.
	local behind=$((($(date +%s) / 60 + 50) % 1440))

	export TZ=LATE+$((behind / 60)):$((behind % 60))
	holds "alarm 7:05\nrise 06:42 AM\nset 08:15 PM\nseen 2020-03-01T12:00:00Z\nunix 1583064000
		soon $(date -d '+1 hour' -Iseconds)" \
		'time > 9:00' '!time < 9:00' 'time in 22:00..6:30' '!time in 6:30..22:00' \
		'alarm in 6:00..10:00' '!alarm in 22:00..6:30' 'rise in 22:00..7:00' 'alarm = 07:05:30' \
		'time in {set}..{rise}' 'seen = {unix}' 'seen = 2020-03-01T13:00+01:00' 'time > {seen}' \
		'time < {soon}' 'date > 2020-12-24' "date = $(date +%F)" "!date > $(date +%F)" \
		'seen in 2020-02-28..2020-03-02'
}

what_cannot_be_understood_is_a_mistake_with_its_cure() {
	when_faults 'write {limit} for a field, or "limit" for text' 't < limit' 't in 1..limit'
	when_faults "'or state = pause', or 'or {pause}'" 'state = play or pause'
	when_faults 'write it as 1234 or as 1.234' 't > 1,234' 't = 1,234'
	when_faults 'write {door open} if it is one name' 'door open'
	when_faults 'cannot understand' 'a.x + b.y > 1' '1 < t < 5' 'a = 1 && b = 2' 't not in 1..2' \
		'a)' 'a = "x" y' 'cpu => 1'
	when_faults "write 'and' for &&" 'a && b'
	when_faults 'when takes' '' 'a >' 'a and' 'not' '!a' '()' 'a has'
	when_faults 'is no time' 'time > 22' 'time > 25:00' 'date < 2027-02-30' 'time in 10pm..6am'
	when_faults 'no number or time' 't > 30 nad door'
	when_faults 'write 1..9' 't in 9..1'
	when_faults 'takes a range' 't in 5'
	when_faults 'lacks its' '(a' 'a = "b' 'a = {b'
	when_faults 'write _ for a colon' '{s/switch:0.output}'
	when_faults 'nested over 32' "$(printf '(%.0s' {1..4000})"
	faults 3 'each takes one name' 'feed = -\n[a]\neach = bell = single\ntext = a'
	faults 4 'not both' 'feed = -\n[a]\neach = a\non = b\ntext = a'
}

# A line that starts with > is what the upgrade makes of the one before it.
stored='feed = -
seconds = 0.001
[1]
when = title = Rock and Roll  # why
>when = title = "Rock and Roll"  # why
text = 1 {press a key} {{as it was}} {z/Guest Room.t}
>text = 1 {{press a key}} {{as it was}} {z/Guest Room.t}
[2]
when: title<Samba
>when: title < "Samba"
text = 2
[3]
when = "said != yes or no"
>when = said != "yes or no"
text = 3
[4]
when = not
>when = {not}
text = 4
[5]
when = n = 1,234
>when = n = "1,234"
text = 5
[6]
when = n2 > 1 and n2 < 9
text = 6
[7]
when = said = two (words)
text = 7'

the_upgrade_keeps_what_a_stored_file_meant() {
	local size=40x1 file=$scratch/stored.ini

	sed '/^>/d; s/$/\r/' <<<"$stored" >"$file"
	chmod 640 "$file"
	lcdctl pages --upgrade "$file" >"$scratch/said"
	same "$(tac <<<"$stored" | sed '/^>/{s/>//; n; d}' | tac | sed 's/$/\r/')" "$(<"$file")"
	same "640 6 $file:4: when = title = \"Rock and Roll\"  # why" \
		"$(stat -c %a "$file") $(wc -l <"$scratch/said") $(head -n 1 "$scratch/said")"
	printf '%s\n' 'title Rock and Roll' 'said two (words)' 'not 1' 'n 1,234' 'n2 5' >"$scratch/feed"
	same '1 {press a key} {as it was} --|2|3|4|5|6|7' \
		"$(previewed -n 1 "$file" <"$scratch/feed" | paste -sd'|')"
	same '' "$(lcdctl pages --upgrade "$file")"
}

the_upgrade_leaves_other_files_alone() {
	local file=$scratch/stored.ini

	cp ../../../tools/share/pages.ini "$file"
	same '' "$(lcdctl pages --upgrade "$file")"
	printf 'feed = -\n[a]\nwhen = a = b and c\ntext = a\n[b]\nwhen = not c\ntext = b' >"$file"
	same '' "$(lcdctl pages --upgrade "$file")"
	grep -x 'when = a = b and c' "$file"
	echo 'txt = a' >"$file"
	refuses 1 'stored.ini:1: unknown key' pages --upgrade "$file"
}
