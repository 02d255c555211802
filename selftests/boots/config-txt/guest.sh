#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: guest.sh STATE
# In the guest: one boot of a wrong state. To reboot, it prints config.txt and exits with 3.
# shellcheck shell=dash source=/dev/null disable=SC2034,SC2154,SC2317
. ./doctor.sh
. ./wrong-states.sh
. ./boot/wrong-states.sh

config=/boot/firmware/config.txt
header=pinctrl-bcm2711

run_doctor() {
	su "${owner-root}" -c 'lcdctl doctor --pattern'
}

restart() {
	exit 3
}

# The firmware has seen to the settings and the line.
given() {
	panel=/sys/kernel/debug/auxlcd-sim/$(echo "$1" | sed "s/gpio/$header/")
	bus=$(basename "$platform"/devices/i2c/i2c-*)
	bus=${bus#i2c-}
	board=auxdisplay
	echo 1 >"$platform/drivers_autoprobe"
	[ -e "$platform/devices/$board" ] || return 0
	echo "$board" >"$platform/drivers_probe"
	lcd=/dev/lcd
}

mkdir -p /boot/firmware/overlays
cp boot/config.txt $config
cp boot/*.dtbo /boot/firmware/overlays

run_test "$1"
status=$?
tail -n 60 /tmp/trace
sed 's/^/config.txt: /' $config
exit $status
