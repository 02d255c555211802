#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# auxlcd-pages.service under Debian's systemd.
# Extras: systemd
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"
# shellcheck source=selftests/lib/systemd.sh
. "$(dirname "$0")/systemd.sh"

share=/src/tools/share

install_services() { # helper
	cp $share/auxlcd-pages.service $root/usr/lib/systemd/system
	cp $share/pages.ini $root/etc/auxlcd
}

# What the udev rule does.
grant_display() { # helper
	chgrp $LCD_GROUP "$lcd" "$lcd_sysfs/on_shutdown"
	chmod g+rw "$lcd" "$lcd_sysfs/on_shutdown"
}

is_off_until_enabled() {
	board_open lcd-16x2
	grant_display
	lcdctl print untouched
	boot
	sleep 3
	visible untouched/
	systemctl enable auxlcd-pages
	power_off
}

starts_at_boot_and_waits_for_its_display() {
	board_prepare lcd-16x2
	boot
	sleep 20
	board_bind
	grant_display
	eventually visible 'kitchen/no network'
	lcdctl print "$(printf 'mine\nalone')"
	sleep 10
	visible mine/alone
	eventually matches '.*\(kitchen\|:\).*'

	systemctl stop auxlcd-pages
	matches 'kitchen/stopped ..:..:../'
	[ "$(systemctl show -P Result auxlcd-pages)/$(cat "$lcd_sysfs/on_shutdown")" = success/blank ]
	power_off
}

# One boot serves three files, on a display that is not /dev/lcd.
names_a_mistake_has_no_privileges_and_leaves_its_goodbye() {
	board_open lcd-aliased
	[ "$lcd" = /dev/lcd5 ]
	grant_display
	need_system
	printf '%s\n' '[a]' 'txt = a' >$root/etc/auxlcd/pages.ini
	boot
	eventually visible 'line 2: error/pages.ini'

	printf '%s\n' '[who]' 'command = id -u; echo x >/etc/auxlcd/new || echo refused' \
		>$root/etc/auxlcd/pages.ini
	sleep 5
	eventually matches '6[0-9]\{4\}/refused/'

	# The manual's server.
	awk '/^```/ { on = $0 == "```ini server"; next } on' /src/docs/gallery.md \
		>$root/etc/auxlcd/pages.ini
	eventually visible 'kitchen/no network'
	systemctl reload auxlcd-pages
	sleep 5
	eventually matches 'CPU .*[0-9]%/Mem .*[0-9]%/'
	sleep 4
	eventually matches 'Linux/[0-9].*'
	power_off
	# Unbinding leaves what power-off does.
	board_unbind
	visible 'kitchen/is down'
}

run_tests
