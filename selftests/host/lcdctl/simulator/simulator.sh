# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154,SC2016 # Variables are shared with ../run.
# "lcdctl simulate" with no terminal. guest/simulator/ compares it with the driver.

rows() { # helper
	lcdctl show | sed '1d; $d; s/^│//; s/ *│$//' | paste -sd/
}

up() { # helper
	for _ in {1..400}; do
		[[ $(rows) != *"$1"* ]] || return 0
		sleep 0.05
	done
	false
}

# of_simulator FIELD: from its status in /proc.
of_simulator() { # helper
	awk -v field="$1:" '$1 == field { print $2 }' "/proc/$PPID/status"
}

# simulated SCRIPT [OPTION...]: it may use the three functions above, and $D for the device.
simulated() { # helper
	lcdctl simulate "${@:2}" -- bash -ec "$(declare -f rows up of_simulator)"$'\nD=$AUXLCD_DEVICE\n'"$1"
}

a_script_sees_at_once_what_it_wrote() {
	same "$(seq 30 | sed 's|$|/x|')" "$(simulated 'for i in {1..30}; do
		printf "\f%s" $i >"$D"; lcdctl print --row 2 x; rows; done')"
	same 'a///d' "$(simulated 'printf "a\n\n\nd" >"$D"; rows' --size 20x4)"
}

the_simulator_has_the_status_and_the_streams_of_its_command() {
	fails 7 said simulated 'echo said >&2; exit 7'
	fails 137 '' simulated 'kill -KILL $$'
	fails 127 'cannot run' lcdctl simulate no-such-command
	same piped "$(echo piped | lcdctl simulate cat)"
	same shell "$(echo 'echo shell' | SHELL=/bin/sh lcdctl simulate)"
	fails 2 'columns and rows' lcdctl simulate --size 16 true
	fails 2 'a00, a02' lcdctl simulate --rom b true
	fails 2 '--picture is needed' lcdctl simulate --animate true
}

the_simulator_is_private_and_leaves_nothing() {
	export TMPDIR=$scratch/tmp
	mkdir "$TMPDIR"
	same 700 "$(umask 0 && simulated 'stat -c %a "${D%/*}"')"
	fails 143 '' simulated 'kill $PPID; exec sleep 60'
	fails 137 '' simulated 'trap "" TERM; kill $PPID; exec sleep 60'
	same '' "$(ls "$TMPDIR")"
	simulated 'lcdctl notify --stay x & up x' | timeout 20 cat
}

the_simulator_needs_no_root() {
	[ "$(id -u)" != 0 ] || { cp "$PLAIN" "$scratch/lcdctl" && chmod o+x "$scratch" &&
		set -- setpriv --reuid 65534 --regid 65534 --clear-groups env "PATH=$scratch:$PATH" TMPDIR=/tmp; }
	"$@" lcdctl simulate -- sh -ec 'for word in one two; do echo $word >"$AUXLCD_DEVICE"; lcdctl show; done
		! cat "$AUXLCD_DEVICE"' | grep two
}

every_setting_can_be_set_and_read_in_the_simulator() {
	same $'40\n255 128 0\n99\nblink\ncyrillic\nslow\ncustom' "$(simulated 'lcdctl backlight 40
		lcdctl color orange; lcdctl contrast 99; lcdctl cursor blink; lcdctl timing slow; lcdctl repair
		for name in backlight color contrast cursor rom timing; do lcdctl $name; done
		printf "code,codepoints\n0xa0,U+0416\n" | lcdctl rom -; lcdctl rom' --rom cyrillic)"
}

doctor_knows_the_simulator() {
	fails 0 'is the simulator, and it answers' simulated 'lcdctl doctor'
}

a_simulated_alert_ends_with_its_program() {
	same $'Door/\nDisk/\nbelow/more' "$(simulated 'echo below >"$D"
		lcdctl notify --stay Disk & stay=$!; up Disk
		lcdctl notify --for 60 Door & up Door; printf more >"$D"; rows
		kill -KILL $!; wait $! || rows
		kill -KILL $stay; wait $stay || rows')"
}

simulated_alerts_take_turns_and_are_followed() {
	simulated 'lcdctl show --follow >'"$scratch/seen"' & follower=$!
		lcdctl notify --for 60 first & up first
		lcdctl notify --for 60 second & sleep 0.3; up first
		lcdctl notify --end; up second
		until grep -q second '"$scratch/seen"'; do sleep 0.05; done; kill $follower'
}

a_light_that_a_writer_owns_ends_when_it_closes() {
	same $'9\n255' "$(simulated '{ printf "\e[LO\e[Li9;" >&3; lcdctl backlight; } 3>"$D"; lcdctl backlight')"
}

an_idle_simulator_sleeps() {
	simulated 'echo hi >"$D"; lcdctl cursor both; lcdctl notify --stay x & up x
		sleep 0.5; wakes=$(of_simulator voluntary_ctxt_switches)
		sleep 1; [ "$wakes" -eq "$(of_simulator voluntary_ctxt_switches)" ]'
}

a_flood_or_a_stall_holds_up_no_other_and_takes_no_memory() {
	PATH=${PLAIN%/*}:$PATH simulated 'yes flood >"$D" & flood=$!
		lcdctl show --follow >/dev/null & stalled=$!
		up flood; kill -STOP $stalled
		python3 -c "if 1:
			import socket, sys
			deaf = socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET)
			deaf.connect(sys.argv[1])
			try:
				for _ in range(100000): deaf.send(bytes([2, 0, 0, 0]))
			except OSError: sys.exit(0)
			sys.exit(1)" "$D.socket"
		before=$(of_simulator RssAnon)
		for i in {1..100}; do lcdctl backlight $i; done
		[ "$(lcdctl backlight)" = 100 ]
		[ "$(of_simulator RssAnon)" -le $((before + 64)) ]
		kill -KILL $flood $stalled'
}

the_node_example_of_the_manual_runs() {
	command -v node >/dev/null || ../../vm/need nodejs
	sed -n '/^```js/,/^```$/{/^```/!p}' ../../../docs/escape-codes.md >"$scratch/example.js"
	same $'21.5°C/Grüße\n0 255 0' "$(simulated "node $scratch/example.js; rows; lcdctl color")"
}

the_tour_plays_with_no_terminal() {
	lcdctl simulate ../../demo/try-tour >"$scratch/tour"
	for text in Hello Привет 'CPU █' RAM 'The door' cyan; do
		grep "^│.*$text" "$scratch/tour"
	done
}
