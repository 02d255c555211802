#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Pages, their fields and their feeds through the driver, judged by the virtual panel.
# Extras: coreutils mosquitto
# shellcheck shell=dash source=/dev/null disable=SC2016,SC2034,SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

file=/tmp/pages.ini

# play LINE...: start pages with that file. Descriptor 3 is its standard input.
play() { # helper
	printf '%s\n' "$@" >$file
	rm -f /tmp/feed
	mkfifo /tmp/feed
	exec 3<>/tmp/feed
	start sh -c "exec lcdctl pages $file </tmp/feed 3>&- 2>/tmp/errors"
	sleep 0.3
}

feed() { # helper
	printf '%s\n' "$@" >&3
	sleep 0.1
}

wake_ups() { # helper
	sed -n 's/^voluntary_ctxt_switches:.//p' "/proc/$job/status"
}

light() { # helper
	echo "$(cat "$lcd_sysfs/backlight")/$(panel_value red) $(panel_value green) $(panel_value blue)"
}

# manual KIND NUMBER: that block of docs/pages.md.
manual() { # helper
	[ -e /src/docs/pages.md ] || skip "the source tree is not at /src"
	awk -v kind="$1" -v wanted="$2" '/^```/ { on = $0 == "```" kind && ++seen == wanted; next } on' \
		/src/docs/pages.md
}

# with_host COMMAND...: start it on a made-up host.
with_host() { # helper
	needs_namespace uts
	mkdir -p /tmp/class/thermal/thermal_zone0
	echo 48312 >/tmp/class/thermal/thermal_zone0/temp
	echo 'cpu  10 0 15 70 5 0 0 0 0 0' >/tmp/stat
	printf 'Mem%s kB\n' 'Total: 1000' 'Free: 100' 'Available: 400' >/tmp/meminfo
	echo '274321.5 1.0' >/tmp/uptime
	echo '0.52 0.1 0.1 1/50 99' >/tmp/loadavg
	start unshare -mu sh -ec 'hostname kitchen
		mount --bind /tmp/class /sys/class
		for name in stat meminfo uptime loadavg; do mount --bind /tmp/$name /proc/$name; done
		exec "$@"' - "$@"
}

the_default_pages_show_this_host() {
	needs_class net
	board_open lcd-16x2
	with_host lcdctl pages
	eventually visible 'kitchen/no network'
	sleep 5
	eventually matches '..:..:..  48.3{DF}C/Up 3d 04:12/'
	sleep 5
	eventually matches 'CPU  {FF}{0.}      25%/Mem  {FF}{FF}{FF}{0.}    60%/'
	echo 'cpu  60 0 15 99 26 0 0 0 0 0' 1<>/tmp/stat
	sleep 1
	eventually matches 'CPU  {FF}{FF}{FF}     50%/.*'
	sleep 4
	eventually matches 'Disk .*/Load 0.52/'
	stop TERM
	matches 'kitchen/stopped ..:..:../'

	board_open lcd-20x4
	with_host lcdctl pages
	eventually matches 'kitchen/no network/..:..:..  48.3{DF}C/Up 3d 04:12/'
	sleep 5
	eventually matches 'CPU .* 25%/Mem .* 60%/Disk .*/Load 0.52/'
	stop INT
}

the_address_is_not_link_local_if_there_is_another() {
	needs_namespace net
	board_open lcd-16x2
	unshare -n sh -ec 'ip address add 169.254.7.9/16 dev lo
		lcdctl print --template {ip}
		ip address add 192.168.1.50/24 dev lo
		lcdctl print --row 2 --template {ip}'
	visible 169.254.7.9/192.168.1.50
}

an_odd_host_name_stays_text() {
	needs_namespace uts
	board_open lcd-16x2
	unshare -u sh -ec 'hostname "$1"; lcdctl print --template "{hostname}|"
		hostname "$2"; lcdctl print --row 2 --template "{hostname}|"' - \
		"$(printf '{ip}$(x)\033[2J')" "$(printf 'a\033]b')"
	visible '{ip}$(x)|/a]b|'
}

disk_is_as_df_has_it() {
	board_open lcd-16x2
	mkdir -p /tmp/small
	unshare -m sh -ec 'mount -t tmpfs -o size=10m none /tmp/small
		cd /tmp/small
		head -c 9700000 /dev/zero >full
		for name in bin lib dev sys; do mkdir $name; mount --rbind /$name $name; done
		printf "%s\n" seconds=0.1 [a] "when = disk > 90" "text = Disk {disk}% full" |
			chroot . lcdctl pages --count 1 -'
	visible 'Disk 93% full/'
}

long_text_scrolls_within_its_field() {
	board_open lcd-16x2
	play 'feed = -' '[a]' 'text = >{song:8}< {n:3}'
	feed 'song Clair de lune' 'n 1'
	visible '>Clair de<   1/'
	feed 'n 2'
	sleep 2.4
	eventually matches '>.*de lu.*<   2//'
	stop TERM
}

a_value_expires_and_nothing_else_wakes_the_pages() {
	board_open lcd-16x2
	play 'feed = -' 'expire = 30' '[a]' 'text = {a} {b}'
	visible '-- --/'
	feed 'a 1'
	sleep 10
	feed 'b 2'
	sleep 2
	before=$(wake_ups)
	sleep 17
	visible '1 2/'
	[ "$(wake_ups)" = "$before" ]
	sleep 1
	visible '-- 2/'
	stop TERM
}

a_clock_without_seconds_wakes_once_a_minute_or_when_it_is_set() {
	board_open lcd-16x2
	offset=$(($(date +%s) - $(cut -d. -f1 /proc/uptime)))
	date -s 12:34:30
	play '[a]' 'text = {time:%H:%M}'
	sleep 2
	before=$(wake_ups)
	sleep 25
	[ "$(wake_ups)" = "$before" ]
	sleep 3
	visible 12:35/
	date -s 17:00:00
	sleep 0.1
	visible 17:00/
	date -s "@$((offset + $(cut -d. -f1 /proc/uptime)))"
	stop TERM
}

a_feed_that_ends_is_started_again() {
	board_open lcd-16x2
	rm -f /tmp/fail
	echo 1 >/tmp/value
	play 'feed = [ ! -e /tmp/fail ] && echo a $(cat /tmp/value)' 'feed = echo b 5; exec sleep 999' \
		'[a]' 'text = {a} {b}'
	visible '1 5/'
	echo 2 >/tmp/value
	sleep 1.2
	eventually visible '2 5/'
	touch /tmp/fail
	sleep 1.2
	eventually visible '-- 5/'
	sleep 4
	rm /tmp/fail
	sleep 4
	eventually visible '2 5/'
	[ "$(grep -c 'failed with status 1' /tmp/errors)" = 1 ]
	stop TERM
	exits 1 pidof sleep
}

a_pop_up_follows_its_value_and_goes() {
	board_open lcd-16x2
	play 'feed = -' '[a]' 'text = home' '[b]' 'when = door = open' 'text = Door' \
		'[v]' 'on = v' 'seconds = 2' 'text = Volume {v}' '  {v:bar}'
	sleep 6
	visible home/
	feed 'v 25'
	visible 'Volume 25/{FF}{FF}{FF}{FF}'
	sleep 1.4
	feed 'v 0'
	sleep 1.4
	feed 'v 0'
	visible 'Volume 0/'
	sleep 0.6
	visible home/

	feed 'door open'
	eventually visible Door/
	feed 'door shut'
	visible home/
	stop TERM
}

a_page_sets_the_light_and_puts_it_back() {
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color green
	echo 1 >"$lcd_sysfs/idle_timeout"
	play 'feed = -' '[a]' 'text = a' '[b]' 'on = b' 'seconds = 0.8' 'text = b' 'color = #ff0000' \
		'backlight = 51'
	sleep 2
	[ "$(light)" = '0/0 0 0' ]
	feed 'b 1'
	[ "$(light)" = '51/51 0 0' ]
	sleep 1
	[ "$(light)" = '255/0 255 0' ]
	feed 'b 2'
	stop INT
	board_sync
	[ "$(light)" = '255/0 255 0' ]
}

left_and_right_turn_the_page_unless_they_wake_the_light() {
	keypad_open || skip "this kernel has no gpio-keys"
	tidy=keypad_close
	board_open lcd-16x2
	play 'seconds = 100' '[a]' 'text = a' '[b]' 'when = cpu > 100' 'text = b' '[c]' 'command = echo c' \
		'[d]' 'text = d'
	for step in right:c up:c right:d right:a left:d; do
		press ${step%:*}
		visible ${step#*:}/
	done
	echo 2 >"$lcd_sysfs/idle_timeout"
	sleep 3
	[ "$(cat "$lcd_sysfs/backlight")" = 0 ]
	press right
	[ "$(cat "$lcd_sysfs/backlight")" = 255 ]
	visible d/
	press right
	visible a/
	stop TERM
}

a_command_can_be_run_again_while_it_shows() {
	board_open lcd-16x2
	: >/tmp/runs
	play '[a]' 'seconds = 100' 'every = 1' 'command = echo >>/tmp/runs; wc -l </tmp/runs'
	sleep 3.2
	visible 4/
	stop TERM

	# A pop-up's command runs at each change.
	play 'feed = -' '[a]' 'on = v' 'command = echo >>/tmp/runs; wc -l </tmp/runs'
	for count in 5 6; do
		feed "v $count"
		visible $count/
	done
	stop TERM
}

nothing_that_a_command_started_is_left_running() {
	board_open lcd-16x2
	printf '%s\n' '[a]' 'seconds = 0.2' 'command = /debian/bin/timeout 7 sleep 6' >$file
	lcdctl pages --count 10 $file
	visible 'a/...'
	exits 1 pidof sleep timeout
	for command in 'trap "" TERM; sleep 1000' "yes ''"; do
		play 'goodbye = Bis bald' '[slow]' 'seconds = 1000' \
			"command = echo \$\$ >/tmp/pid; echo up; $command"
		eventually visible up/
		stop TERM
		visible 'Bis bald/'
		eventually test ! -e "/proc/$(cat /tmp/pid)/exe"
	done
}

every_page_gets_its_turn_beside_a_command_that_draws() {
	board_open lcd-16x2
	play 'seconds = 2' '[a]' 'text = one' '[b]' 'command = lcdctl big 12:34' '[c]' 'text = three'
	sleep 3
	matches '.*{FF}.*'
	sleep 1.5
	visible three/
	stop TERM

	# Alone, its drawing stays for longer than the pages would step back.
	play 'seconds = 1' 'step_back = 1' '[b]' 'command = lcdctl big 12:34'
	for _ in 1 2 3 4; do
		sleep 1
		matches '.*{FF}.*'
	done
	stop TERM
}

pages_step_back_while_another_program_writes() {
	board_open lcd-16x2
	printf '%s\n' 'step_back = 4' '[a]' 'text = page {time}' >$file
	start lcdctl pages --height 1 $file
	eventually matches 'page .*//'
	for word in one two three; do
		lcdctl print $word
		sleep 2
		visible $word/
	done
	sleep 3
	eventually matches 'page .*//'

	# Text outside their box does not keep them away.
	lcdctl print --row 2 beside
	shown=$(panel_text)
	sleep 1.1
	[ "$(panel_text)" != "$shown" ]
	stop INT
	matches 'page .*/beside/'
}

a_clock_goes_on_at_once_after_an_alert() {
	board_open lcd-16x2
	lcdctl notify --for 20 alert &
	alert=$!
	sleep 0.5
	play '[a]' 'text = {time}'
	wait $alert
	shown=$(panel_text)
	sleep 1.1
	matches '..:..:..//'
	[ "$(panel_text)" != "$shown" ]

	# Beneath an alert too, they step back.
	lcdctl notify --for 3 alert &
	sleep 0.5
	lcdctl print 'not a clock'
	sleep 5
	visible 'not a clock/'
	stop TERM
}

a_mistake_is_named_on_the_panel() {
	board_open lcd-20x4
	printf '%s\n' '[a]' 'text = a' 'txt = b' >$file
	exits 1 lcdctl pages $file
	said 'pages.ini:3: unknown key'
	matches "line 3: error/pages.ini/unknown key 'txt'.*"
}

the_manual_s_template() {
	board_open lcd-16x2
	manual sh 1 >/tmp/example
	sh -e /tmp/example
	matches 'Clair de lune/Vol \({FF}\)\{8\}{0.}/'
}

the_manual_s_dashboards_are_fed_by_mosquitto() {
	needs_namespace net
	[ -e /debian/bin/mosquitto ] || skip "this needs the test guest's Mosquitto"
	board_open lcd-16x2
	manual ini 1 >/tmp/first.ini
	manual ini 3 >/tmp/home.ini
	manual sh 2 >/tmp/example
	start unshare -mn sh -ec 'PATH=$PATH:/debian/bin
		ip link set lo up
		mkdir -p /etc
		mount -t tmpfs none /etc
		echo 127.0.0.1 localhost >/etc/hosts
		echo root:x:0:0::/:/bin/sh >/etc/passwd
		printf "%s\n" "user root" "listener 1883 127.0.0.1" "allow_anonymous true" >/etc/broker
		exec mosquitto -c /etc/broker'
	broker=$job
	tidy="kill $broker"
	beside="nsenter -t $broker -m -n env PATH=$PATH:/debian/bin"
	sleep 1

	# shellcheck disable=SC2086
	start $beside lcdctl pages /tmp/home.ini
	eventually visible 'In     --{DF}C  --%/Out    --{DF}C --'
	sleep 1
	$beside sh -e /tmp/example
	eventually visible 'Door open/'
	sleep 3
	eventually matches 'In   21.5{DF}C  48%/Out   3.5{DF}C {..}/'
	$beside mosquitto_pub -t home/outside -m -2
	eventually visible 'Frost outside/'
	stop TERM

	# shellcheck disable=SC2086
	start $beside lcdctl pages /tmp/first.ini
	eventually matches 'In  21.5{DF}C ..:../CPU .*[0-9]%/'
	sleep 5
	eventually matches '\({..}\| \)\{9,\}/\({..}\| \)\{9,\}/'
	$beside mosquitto_pub -t home/volume -m 25
	eventually visible 'Volume 25/{FF}{FF}{FF}{FF}'
	stop TERM
}

run_tests
