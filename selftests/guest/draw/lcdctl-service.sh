#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# auxlcd-pages.service under Debian's systemd, which is process 1 of a namespace in the guest.
# Extras: systemd
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

root=/tmp/system
share=/src/tools/share
LCD_GROUP=900

install_system() { # helper
	mkdir $root
	mount -t tmpfs -o mode=755 none $root
	cp -a /debian/systemd/. $root
	mkdir -p $root/dev $root/proc $root/sys $root/tmp $root/var/tmp $root/etc/auxlcd
	ln -s usr/bin usr/lib $root
	ln -s ../run $root/var/run
	cp /bin/lcdctl /bin/busybox $root/usr/bin
	cp -P /lib/libgpiod* $root/usr/lib
	for name in id realpath uname; do
		ln -s busybox $root/usr/bin/$name
	done
	printf '%s\n' root:x:0:0::/:/bin/sh messagebus:x:100:100::/:/bin/sh >$root/etc/passwd
	printf '%s\n' root:x:0: messagebus:x:100: lcd:x:$LCD_GROUP: >$root/etc/group
	tr -d - </proc/sys/kernel/random/uuid >$root/etc/machine-id
	echo ID=debian >$root/etc/os-release
	echo kitchen >$root/etc/hostname
	# The root has none of the programs that these would start.
	(cd $root/usr/lib/systemd/system && rm -r sysinit.target.wants multi-user.target.wants/getty* \
		local-fs.target.wants)
	cp $share/auxlcd-pages.service $root/usr/lib/systemd/system
	cp $share/pages.ini $root/etc/auxlcd
}

# What the udev rule does.
grant_display() { # helper
	chgrp $LCD_GROUP "$lcd" "$lcd_sysfs/on_shutdown"
	chmod g+rw "$lcd" "$lcd_sysfs/on_shutdown"
}

need_system() { # helper
	[ -d /debian/systemd ] || skip "this needs the test guest's systemd"
	ls /proc/self/ns/pid /proc/cgroups || skip "this kernel cannot run systemd"
	[ -d $root ] || install_system
}

boot() { # helper
	need_system
	start unshare -fpmu sh -ec "
		mount --rbind /dev $root/dev
		mount -t sysfs none $root/sys
		mount -t proc none $root/proc
		cd $root
		mount --move . /
		container=test exec chroot . /lib/systemd/systemd --unit=multi-user.target"
	sleep 1
	init=$(grep -l "^PPid:.$job$" /proc/[0-9]*/status | cut -d/ -f3)
	eventually systemctl is-active multi-user.target
}

systemctl() { # helper
	nsenter -t "$init" -m -p -u -r -w /usr/bin/systemctl "$@"
}

power_off() { # helper
	systemctl poweroff || true
	wait "$job" || true
	job=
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
	awk '/^```/ { on = $0 == "```ini" && ++seen == 2; next } on' /src/docs/pages.md \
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
