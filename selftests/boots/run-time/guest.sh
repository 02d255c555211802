#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest. The tests follow on from each other. Our dtparam only
# picks a prepared overlay, which the kernel then treats as on a Raspberry Pi.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2034
. "$(dirname "$0")/lcdctl.sh"

overlay=/sys/kernel/debug/auxlcd-sim/overlay
prepared=/selftests/run-time
config=/boot/firmware/config.txt
tree=/proc/device-tree

apply() { # helper
	dd if="$prepared/$*.dtbo" of=$overlay bs=64k
}

cat >/bin/dtparam <<END
#!/bin/sh
dd if="$prepared/\$1" of=$overlay bs=64k
END
chmod +x /bin/dtparam

# cell FILE NUMBER
cell() { # helper
	od -An -tx4 -j$((4 * $2)) -N4 "$1"
}

the_kernel_takes_every_parameter() {
	for file in "$prepared"/*.dtbo; do
		dd if="$file" of=$overlay bs=64k
		grep auxlcd,hd44780 $tree/auxdisplay/compatible
		echo >$overlay
		[ ! -e $tree/auxdisplay ]
	done
}

each_colour_gets_its_own_pwm() {
	apply auxlcd pwm_red=17 pwm_green=27 pwm_blue=22 bl_active_low pwm_contrast=12
	at=0
	for node in pwm pwm@11 pwm@1b pwm@16; do
		[ "$(cell $tree/auxdisplay/pwms $at)" = "$(cell $tree/$node/phandle 0)" ]
		at=$((at + 4))
	done
	echo >$overlay
}

setup_switches_i2c_on_and_starts_the_display() {
	echo 1 >"$platform/drivers_autoprobe"
	mkdir -p /boot/firmware/overlays
	touch $config /boot/firmware/overlays/auxlcd-i2c.dtbo
	[ ! -e "$platform/devices/backpack" ]
	exits 0 lcdctl setup --detect --yes --write --now
	said 'I2C was off' '/dev/lcd is up'
	grep -x dtoverlay=auxlcd-i2c,pcf8574,addr=0x26 $config
	board=auxlcd.0 lcd=/dev/lcd panel=/sys/kernel/debug/auxlcd-sim/backpack
	printf '\fHello' >/dev/lcd
	visible Hello/
}

again_it_changes_nothing() {
	before=$(stat -c %i $config /sys/class/misc/lcd/)
	lcdctl setup --detect --write --now
	[ "$(stat -c %i $config /sys/class/misc/lcd/)" = "$before" ]
}

# The kernel says that of every property that an overlay changes in the base tree.
nothing_else_is_logged() {
	dmesg -c | grep -v 'memory leak will occur' >/tmp/log
	exits 1 grep -E 'WARNING:|BUG:' /tmp/log
}

run_tests
