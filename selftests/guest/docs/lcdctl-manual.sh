#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The example scripts, and the commands that lcdctl's manual and --help show.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

examples=/src/tools/share/examples

needs_sources() { # helper
	[ -d $examples ] || skip "the source tree is not at /src"
}

clock() {
	needs_sources
	needs_class net
	board_open lcd-16x2
	start $examples/clock.sh
	eventually matches '    ..:..:../   no network/'
	ip address add 192.0.2.17/24 scope global dev lo
	eventually matches '    ..:..:../   192.0.2.17/'
	ip address del 192.0.2.17/24 dev lo
	stop INT
}

cpu_meter() {
	needs_sources
	board_open lcd-16x2
	echo 'cpu 10 0 15 70 5 0 0 0 0 0' >/tmp/stat
	start unshare -m sh -c "mount --bind /tmp/stat /proc/stat && $examples/cpu-meter.sh --row 2"
	eventually visible '/CPU {FF}{FF}        25'
	echo 'cpu 60 0 15 99 26 0 0 0 0 0' 1<>/tmp/stat
	eventually visible '/CPU {FF}{FF}{FF}{FF}      50'
}

now_playing() {
	needs_sources
	board_open lcd-16x2
	echo Satie - Gymnopedie No. 1 >/tmp/song
	start env PLAYER='cat /tmp/song' $examples/now-playing.sh --row 2
	eventually matches '/{00} .*Gymnopedie.*/'
	echo Debussy - Clair de lune >/tmp/song
	sleep 1
	visible '/{00} Debussy - Clai'
	: >/tmp/song
	eventually visible '/{00} Stopped'
	stop TERM
}

contrast_is() { # helper
	[ $((255 - $(panel_value vo))) = "$1" ]
}

contrast_by_temperature() {
	needs_sources
	needs_class pwm
	board_open lcd-pwm
	echo 0 >/tmp/sensor
	start env SENSOR=/tmp/sensor INTERVAL=1 $examples/contrast-by-temperature.sh
	# 4.2 V, 4.0 V and 3.8 V of 5 V.
	for point in -20000:214 25000:204 70000:194; do
		echo "${point%:*}" >/tmp/sensor
		eventually contrast_is "${point#*:}"
	done
	rm /tmp/sensor
	exits 1 wait "$job"
}

# Each command on standard input must succeed, or still be running when Ctrl-C comes.
run_commands() { # helper
	local count=0

	while read -r command; do
		count=$((count + 1))
		case $command in
		*--gpio*)
			board_prepare lcd-16x2
			eval "$(echo "$command" |
				sed "s|--gpio 0 --pins [^ ]*|--gpio $(panel_gpiochip) --pins $pins|")"
			visible Hello/
			board_open lcd-rgb-pwm
			;;
		*marquee\ --follow) eval "$command" ;;
		*'show --follow')
			start sh -c "exec $command >/tmp/mirror"
			eventually grep -q └ /tmp/mirror
			stop INT
			;;
		'lcdctl keys'*) timeout 1 sh -c "exec $command" ;;
		*watch* | *marquee* | *pages | 'lcdctl menu'* | 'lcdctl ask'* | *--stay*)
			lcdctl clear
			start sh -c "exec ${command%&}"
			eventually matches '.*[0-9a-z].*'
			stop INT
			;;
		*doctor*) eval "$command --device $lcd" ;;
		*' check' | *--identify) printf '%s\n' y y y y y y y y y y 1 | eval "$command" ;;
		*) eval "$command" </dev/null ;;
		esac
	done
	[ $count -ge "$1" ]
}

the_docs() {
	needs_sources
	needs_class pwm
	board_open lcd-rgb-pwm
	# shellcheck disable=SC2016
	sed -n '/^```sh/,/^```$/{/^```/!p}; s/.*`\(lcdctl [^`]*\)`.*/\1/p; s/.*`\(printf [^`]*\)`.*/\1/p' \
		/src/docs/lcdctl.md /src/docs/troubleshooting.md | grep -vE 'setup|lcdctl run' >/tmp/commands
	run_commands 25 </tmp/commands
}

the_man_page() {
	needs_sources
	needs_class pwm
	board_open lcd-rgb-pwm
	sed -n "/^\.EX/,/^\.EE/{/^\./d; s/\\\\-/-/g; s/\\\\\[aq]/'/g; s/\\\\\[u00B0]/°/; p}" \
		/src/tools/share/lcdctl.1 >/tmp/commands
	run_commands 6 </tmp/commands
}

the_help() {
	needs_class pwm
	board_open lcd-rgb-pwm
	for command in '' $(lcdctl --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
		# shellcheck disable=SC2086
		lcdctl $command --help | sed -n '/^Example/,/^$/s/^  //p'
	done | grep -vE 'setup|attach|detach|lcdctl run' >/tmp/commands
	run_commands 24 </tmp/commands
}

run_tests
