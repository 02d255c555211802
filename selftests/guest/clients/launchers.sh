#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The manual's ways to start a program, and LCDd's unit, under Debian's systemd, cron and runuser.
# Extras: systemd launchers smbus lcdproc
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"
# shellcheck source=selftests/lib/systemd.sh
. "$(dirname "$0")/systemd.sh"

lcdd=/src/tools/clients/lcdd

# from_manual PATTERN: the blocks of code that have it.
from_manual() { # helper
	awk -v pattern="$1" '/^```/ { if (block ~ pattern) printf "%s", block; block = ""; on = !on; next }
		on { block = block $0 "\n" }' /src/docs/programs.md
}

# The manual's clock.py is a shell script here. It shows its user's name on a Grove board.
install_clock() { # helper
	ln -s dash $root/usr/bin/python3
	mkdir -p $root/home/pi
	cat >$root/usr/bin/show <<-'END'
		#!/bin/sh
		i2ctransfer -y 99 w4@0x3e 0 0x38 0x0c 0x01 "w$((${#1} + 1))@0x3e" 0x40 \
			$(printf %s "$1" | busybox od -An -tu1)
	END
	chmod +x $root/usr/bin/show
	cat >$root/home/pi/clock.py <<-'END'
		trap 'busybox sleep 0.5; show bye; exit 0' TERM
		busybox sleep 1
		show "$(id -un)"
		while [ -e /etc/stay ]; do busybox sleep 0.2; done
	END
}

install_services() { # helper
	mkdir -p $root/usr/local/bin $root/usr/local/lib/auxlcd $root/etc/systemd/system
	mv $root/usr/bin/lcdctl $root/usr/local/bin
	cp /lib/auxlcd/lcdctl-run.so $root/usr/local/lib/auxlcd
	cp /debian/bin/i2ctransfer $root/usr/bin
	cp -P /lib/libi2c* $root/usr/lib
	echo pi:x:1000:1000::/home/pi:/bin/sh >>$root/etc/passwd
	sed -i '/^lcd:/s/$/pi/' $root/etc/group
	install_clock
	from_manual 'ExecStart=.*clock' >$root/etc/systemd/system/clock.service

	cp /debian/bin/LCDd $root/usr/sbin
	cp /debian/lib/lcdproc.service $root/usr/lib/systemd/system
	cp -r /lib/lcdproc /usr/lib/*-linux-* $root/usr/lib
	mkdir $root/etc/systemd/system/lcdproc.service.d
	cp $lcdd/drop-in.conf $root/etc/systemd/system/lcdproc.service.d
	sed 's|^DriverPath=.*|DriverPath=/lib/lcdproc/|; s/^User=.*/User=pi/' $lcdd/LCDd.conf \
		>$root/etc/auxlcd/LCDd.conf
}

grant_display() { # helper
	chgrp "$LCD_GROUP" "$lcd"
	chmod g+rw "$lcd"
}

no_server_is_left() { # helper
	! grep -qsx lcdctl /proc/[0-9]*/comm
}

# shows_and_ends TEXT: then the display is cleared for the next.
shows_and_ends() { # helper
	eventually visible "$1/"
	eventually no_server_is_left
	lcdctl clear
}

# The service says its farewell after SIGTERM. In the last case the launchers have ended, and
# closed what they inherited, before the program draws.
a_program_runs_from_systemd_cron_rc_local_and_runuser() {
	board_open lcd-aip31068
	grant_display
	boot

	touch $root/etc/stay
	systemctl start clock
	eventually visible pi/
	systemctl stop clock
	[ "$(systemctl show -P Result clock)" = success ]
	shows_and_ends bye
	rm $root/etc/stay

	from_manual @reboot | sed 's/^@reboot/& pi/' >$root/etc/cron.d/clock
	systemctl start cron
	shows_and_ends pi

	{ echo '#!/bin/sh' && from_manual runuser; } >$root/etc/rc.local
	chmod +x $root/etc/rc.local
	systemctl daemon-reload
	systemctl start rc-local
	shows_and_ends pi

	nsenter -t "$init" -m -p -r -w /usr/local/bin/lcdctl run -- /usr/sbin/runuser -u pi -- \
		/usr/bin/busybox sh -c 'exec 20>&-; /usr/bin/python3 /home/pi/clock.py &'
	shows_and_ends pi
	rm $root/etc/rc.local $root/etc/cron.d/clock
	power_off
}

# /etc/LCDd.conf is as an upgrade of lcdproc leaves it, without our driver.
lcdd_comes_up_before_or_after_its_display() {
	needs_class net
	ip link set lo up
	board_prepare lcd-16x2
	boot
	grep -vx Driver=auxlcd $root/etc/auxlcd/LCDd.conf >$root/etc/LCDd.conf
	systemctl start lcdproc
	sleep 40
	[ "$(systemctl show -P NRestarts lcdproc)" = 1 ]
	board_bind
	grant_display
	eventually matches '.*Cli.*'

	systemctl stop lcdproc
	lcdctl clear
	systemctl start lcdproc
	eventually matches '.*Cli.*'
	power_off
}

run_tests
