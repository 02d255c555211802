#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The device node is the whole interface: the manual's container and ssh, and what they rest on.
# Extras: dropbear
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016
. "$(dirname "$0")/lcdctl.sh"

PATH=$PATH:/debian/bin

example() { # helper
	[ -e /src/docs/escape-codes.md ] || skip "the source tree is not at /src"
	grep -F "$1" /src/docs/escape-codes.md >/tmp/example
}

# contained COMMAND: with no /sys, and nothing in /dev but the display.
contained() { # helper
	unshare -m sh -ec 'cp -a /dev/lcd /tmp/node; mount -t tmpfs none /sys
		mount -t tmpfs none /dev; mv /tmp/node /dev/lcd; '"$1"
}

lights() { # helper
	[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = "$1" ]
}

open_rgb() { # helper
	needs_class pwm
	board_open lcd-rgb-pwm
}

a_container_needs_only_the_node() {
	open_rgb
	example 'docker run'
	contained "$(sed 's/.*my-image //' /tmp/example)"
	lights '255 0 0'
	contained 'lcdctl backlight 51; lcdctl contrast 100'
	lights '51 0 0'
	[ "$(panel_value vo)" = 155 ]
	[ "$(cat "$lcd_sysfs/backlight" "$lcd_sysfs/color" "$lcd_sysfs/contrast")" = \
		"$(contained 'lcdctl backlight; lcdctl color; lcdctl contrast')" ]

	echo 'v1 a0=416' >"$lcd_sysfs/rom_table"
	contained 'lcdctl charmap --table' | grep '0xA0.U+0416'
	contained 'lcdctl print Ж; lcdctl notify --for 0.1 x; lcdctl show' | grep Ж
	visible '{A0}/'
}

a_sys_that_is_read_only_is_no_hindrance() {
	open_rgb
	unshare -m sh -ec 'mount -o remount,bind,ro /sys; lcdctl color blue; lcdctl backlight 102'
	lights '0 0 102'
}

a_control_that_is_lacking_is_named() {
	board_open lcd-16x2
	exits 1 contained 'lcdctl color red'
	said 'has no color control'
	exits 1 contained 'lcdctl contrast 5'
	said 'has no contrast control'
	printf '\033[Lh0,0,0;\033[Lv1;ok' >"$lcd"
	visible ok/
	light_is 255
}

a_pipe_through_ssh_carries_everything() {
	open_rgb
	example '| ssh pi'
	mkdir -p /run/ssh/bin /tmp/.ssh
	dropbearkey -t ed25519 -f /run/ssh/key | grep ^ssh- >/tmp/.ssh/authorized_keys
	chmod 700 /tmp /tmp/.ssh
	# shellcheck disable=SC2034
	tidy='chmod 1777 /tmp'
	echo '127.0.0.1 pi' >/etc/hosts
	ip link set lo up
	start dropbear -F -r /run/ssh/key -p 127.0.0.1:22
	printf '#!/bin/sh\nexec dbclient -y -i /run/ssh/key "$@"\n' >/run/ssh/bin/ssh
	chmod +x /run/ssh/bin/ssh
	eventually /run/ssh/bin/ssh pi true
	PATH=/run/ssh/bin:$PATH sh -e /tmp/example
	lights '255 0 0'
	visible 'Build failed/'
}

a_display_that_is_off_is_said_to_be() {
	board_open lcd-16x2
	printf '\033[Ld' >"$lcd"
	exits 0 lcdctl print x
	said 'switched off'
	exits 0 lcdctl show
	said 'switched off'
	eval "$(sed -n 's/.*"\(printf.*\)".*/\1/p' /tmp/said)"
	visible x/
	[ -z "$(lcdctl print y 2>&1)" ]
}

a_picture_is_the_same_as_the_simulator_draws() {
	open_rgb
	script='lcdctl color cyan; lcdctl print "Привет <&>"; lcdctl bar --row 2 42; lcdctl cursor both'
	sh -ec "$script"
	lcdctl show --picture /tmp/real.svg
	lcdctl simulate --picture /tmp/simulated.svg -- sh -ec "$script"
	cmp /tmp/real.svg /tmp/simulated.svg
}

run_tests
