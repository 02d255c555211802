#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Pages, their fields and their feeds through the driver, judged by the virtual panel.
# Extras: coreutils mosquitto
# shellcheck shell=dash source=/dev/null disable=SC2016,SC2034,SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

file=/tmp/pages.ini

# serve LINE...: start pages with that file. Descriptor 3 is its standard input.
serve() { # helper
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
	board_sync
	echo "$(panel_value red) $(panel_value green) $(panel_value blue)"
}

# manual PAGE KIND: the first block of that kind in that page of the manual.
manual() { # helper
	[ -e /src/docs/pages.md ] || skip "the source tree is not at /src"
	awk -v kind="$2" '/^```/ { on = $0 == "```" kind && !seen++; next } on' "/src/docs/$1.md"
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
	serve 'feed = -' '[a]' 'text = >{song:8}< {n:3}'
	feed 'song Clair de lune' 'n 1'
	visible '>Clair de<   1/'
	feed 'n 2'
	sleep 2.4
	eventually matches '>.*de lu.*<   2//'
	stop TERM
}

a_value_expires_and_nothing_else_wakes_the_pages() {
	board_open lcd-16x2
	serve 'feed = -' 'expire = 30' '[a]' 'text = {a} {b}'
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
	serve '[a]' 'text = {time:%H:%M}'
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

a_clock_sleeps_after_2038_too() {
	board_open lcd-16x2
	offset=$(($(date +%s) - $(cut -d. -f1 /proc/uptime)))
	date -s '2040-01-01 18:00:00' || skip "this guest's date has a time of 32 bits"
	serve '[a]' 'text = {time:%H:%M}'
	sleep 2
	visible 18:00/
	before=$(cut -d' ' -f14,15 "/proc/$job/stat")
	sleep 5
	[ "$(cut -d' ' -f14,15 "/proc/$job/stat")" = "$before" ]
	date -s "@$((offset + $(cut -d. -f1 /proc/uptime)))"
	stop TERM
}

a_feed_that_ends_is_started_again() {
	board_open lcd-16x2
	rm -f /tmp/fail
	echo 1 >/tmp/value
	serve 'feed = [ ! -e /tmp/fail ] && echo a $(cat /tmp/value)' 'feed = echo b 5; exec sleep 999' \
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
	serve 'feed = -' '[a]' 'text = home' '[b]' 'when = door = open' 'text = Door' \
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

	feed 'v unavailable'
	visible home/

	feed 'door open'
	eventually visible Door/
	feed 'door shut'
	visible home/
	stop TERM
}

a_poll_keeps_its_pace_and_is_ended_if_it_hangs() {
	board_open lcd-16x2
	: >/tmp/runs
	echo 0.5 >/tmp/value
	serve 'poll = 2 echo >>/tmp/runs; sleep $(cat /tmp/value); echo n=$(wc -l </tmp/runs)' \
		'[a]' 'text = {n}'
	sleep 7
	visible 4/
	echo 999 >/tmp/value
	sleep 5
	visible 4/
	sleep 2
	visible --/
	sleep 6
	[ "$(wc -l </tmp/runs) $(pidof sleep | wc -w) $(wc -l </tmp/errors)" = '7 1 1' ]
	grep 'ended after 5 s' /tmp/errors
	stop TERM
}

a_feed_that_always_fails_gets_one_warning() {
	board_open lcd-16x2
	serve 'feed = echo t 21; echo oops >&2; exit 1' '[a]' 'text = {t}'
	sleep 5
	[ "$(wc -l </tmp/errors)" = 2 ]
	stop TERM
}

# follow SECONDS: the first row in the middle of each second from now, with a bar after each.
follow() { # helper
	local start second

	start=$(cut -d' ' -f1 /proc/uptime)
	for second in $(seq "$1"); do
		sleep "$(awk "{ print $start + $second - 0.6 - \$1 }" /proc/uptime)"
		panel_text | sed -n '1s/$/|/p'
	done | tr -d '\n'
}

pop_ups_that_come_together_each_get_their_time() {
	board_open lcd-16x2
	serve 'feed = -' 'seconds = 2' '[a]' 'text = a' '[d]' 'on = door' 'text = d' '[s]' 'on = smoke' \
		'text = s' '[b]' 'each = z.action' 'when = z.action != hold' 'text = b' \
		'[l]' 'on = long' 'seconds = 13' 'text = l'
	feed 'smoke 1' 'door open'
	[ "$(follow 5)" = 's|s|d|d|a|' ]
	feed 'z {"action":"single"}' 'z {"action":""}' 'z {"action":"single"}' 'z {"action":"hold"}'
	[ "$(follow 5)" = 'b|b|b|b|a|' ]
	feed 'long 1' 'smoke 2'
	sleep 9
	[ "$(follow 7)" = 'l|s|s|l|l|l|a|' ]
	stop TERM
}

a_page_s_light_lies_over_the_settings() {
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color green
	serve 'feed = -' '[a]' 'text = a' '[b]' 'on = b' 'seconds = 2' 'text = b' 'color = #ff0000' \
		'backlight = 51'
	feed 'b 1'
	[ "$(light)" = '51 0 0' ]
	lcdctl backlight 102
	[ "$(light)" = '51 0 0' ]
	sleep 2
	[ "$(light)" = '0 102 0' ]

	# The pop-up ends while an alert has the light on.
	lcdctl backlight off
	lcdctl notify --wake --for 4 alert &
	sleep 0.5
	feed 'b 2'
	[ "$(light)" = '0 102 0' ]
	wait $!
	eventually test "$(light)" = '0 0 0'
	stop TERM
}

an_alert_is_lit_over_a_dark_page() {
	board_open lcd-16x2
	serve '[a]' 'text = a' 'backlight = off'
	light_is 0
	lcdctl notify --for 1 alert &
	sleep 0.5
	light_is 255
	wait $!
	eventually light_is 0
	stop TERM
	eventually light_is 255
}

killed_pages_leave_no_light_and_no_feed() {
	needs_class pwm
	board_open lcd-rgb-pwm
	lcdctl color green
	serve 'feed = sleep 999 | cat' '[a]' 'text = a' 'color = red'
	[ "$(light)" = '255 0 0' ]
	pidof sleep cat
	kill -KILL "-$job"
	sleep 1
	[ "$(light)" = '0 255 0' ]
	exits 1 pidof sleep cat
}

a_section_with_no_text_holds_the_light() {
	needs_class pwm
	board_open lcd-rgb-pwm
	serve 'feed = -' 'seconds = 1' 'backlight = 200' '[a]' 'text = a' '[b]' 'text = b' \
		'[none]' 'command = true' 'color = blue' '[night]' 'when = night' 'backlight = 10' \
		'[c]' 'on = c' 'text = c' 'color = red'
	[ "$(light)" = '200 200 200' ]
	feed 'night on'
	for _ in $(seq 12); do
		[ "$(light)" = '10 10 10' ]
		matches '[ab]//'
		sleep 0.2
	done
	feed 'c 1'
	[ "$(light)" = '10 0 0' ]
	sleep 1
	feed 'night off'
	[ "$(light)" = '200 200 200' ]
	stop TERM

	# With no page at all, the text is left alone.
	lcdctl print --height 2 mine
	serve '[dim]' 'backlight = 10'
	[ "$(light)" = '10 10 10' ]
	stop TERM
	visible mine/
}

pages_let_the_light_go_idle_until_there_is_news() {
	board_open lcd-16x2
	echo 2 >"$lcd_sysfs/idle_timeout"
	serve 'feed = -' 'seconds = 1' '[a]' 'text = {time} {t}' '[b]' 'text = {time}' 'backlight = on' \
		'[hot]' 'when = t > 30' 'text = hot' '[p]' 'on = p' 'text = p' \
		'[night]' 'when = night' 'backlight = 10'
	for news in 'p 1' 't 31'; do
		sleep 3
		feed 't 20' 'night 1'
		feed 'night 0'
		light_is 0
		feed "$news"
		light_is 255
	done
	sleep 3
	light_is 0
	stop TERM
}

left_and_right_turn_the_page_unless_they_wake_the_light() {
	keypad_open || skip "this kernel has no gpio-keys"
	tidy=keypad_close
	board_open lcd-16x2
	serve 'seconds = 100' '[a]' 'text = a' '[b]' 'when = cpu > 100' 'text = b' '[c]' 'command = echo c' \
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
	serve '[a]' 'seconds = 100' 'every = 1' 'command = echo >>/tmp/runs; wc -l </tmp/runs'
	sleep 3.2
	visible 4/
	stop TERM

	# A pop-up's command runs at each change.
	serve 'feed = -' '[a]' 'on = v' 'command = echo >>/tmp/runs; wc -l </tmp/runs'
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
		serve 'goodbye = Bis bald' '[slow]' 'seconds = 1000' \
			"command = echo \$\$ >/tmp/pid; echo up; $command"
		eventually visible up/
		stop TERM
		visible 'Bis bald/'
		eventually test ! -e "/proc/$(cat /tmp/pid)/exe"
	done
}

every_page_gets_its_turn_beside_a_command_that_draws() {
	board_open lcd-16x2
	serve 'seconds = 2' '[a]' 'text = one' '[b]' 'command = lcdctl big 12:34' '[c]' 'text = three'
	sleep 3
	matches '.*{FF}.*'
	sleep 1.5
	visible three/
	stop TERM

	# Alone, its drawing stays for longer than the pages would step back.
	serve 'seconds = 1' 'step_back = 1' '[b]' 'command = lcdctl big 12:34'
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

another_program_holds_only_the_rows_that_it_wrote() {
	board_open lcd-16x2
	serve 'feed = -' '[a]' 'text = {time}' '  page' '[p]' 'on = p' 'seconds = 2' 'text = pop' '  up'
	for word in one two three; do
		shown=$(panel_text | head -n 1)
		lcdctl print --row 2 $word
		sleep 1.1
		matches "..:..:../$word/"
		[ "$(panel_text | head -n 1)" != "$shown" ]
	done

	feed 'p 1'
	visible pop/up
	lcdctl print --row 2 four
	sleep 0.2
	visible pop/up
	sleep 2
	matches '..:..:../four/'
	sleep 14
	matches '..:..:../page/'
	stop TERM
}

a_clock_goes_on_at_once_after_an_alert() {
	board_open lcd-16x2
	lcdctl notify --for 20 alert &
	alert=$!
	sleep 0.5
	serve '[a]' 'text = {time}'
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
	manual pages sh >/tmp/example
	sh -e /tmp/example
	matches 'Clair de lune/Vol \({FF}\)\{8\}{0.}/'
}

the_manual_s_dashboards_are_fed_by_mosquitto() {
	needs_namespace net
	[ -e /debian/bin/mosquitto ] || skip "this needs the test guest's Mosquitto"
	board_open lcd-16x2
	manual pages ini >/tmp/first.ini
	manual gallery 'ini sensors' >/tmp/home.ini
	manual gallery 'sh readings' >/tmp/example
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

	mkdir -p /tmp/www
	printf '{\n  "current": {\n    "temperature": 3.5\n  }\n}\n' >/tmp/www/now.json
	$beside httpd -f -p 127.0.0.1:8000 -h /tmp/www &
	tidy="$tidy $!"
	sleep 1

	# shellcheck disable=SC2086
	start $beside lcdctl pages /tmp/home.ini
	eventually visible 'In     --{DF}C  --%/Out   3.5{DF}C'
	sleep 1
	$beside sh -e /tmp/example
	eventually visible 'Ding dong/'
	eventually visible 'In   21.5{DF}C  48%/Out   3.5{DF}C'
	$beside mosquitto_pub -t zigbee/window -m '{"contact":false}'
	eventually visible 'Close the window/'
	stop TERM

	$beside mosquitto_pub -r -t home/inside -m 21.46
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
