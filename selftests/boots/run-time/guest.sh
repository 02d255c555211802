#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest. The tests follow on from each other. dtoverlay and dtparam are stand-ins
# that pick a prepared overlay, which the kernel then treats as on a Raspberry Pi.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2034
. "$(dirname "$0")/lcdctl.sh"

overlay=/sys/kernel/debug/auxlcd-sim/overlay
prepared=/selftests/run-time
config=/boot/firmware/config.txt
tree=/proc/device-tree

cat >/bin/dtoverlay <<END
#!/bin/sh -e
case \$1 in
-l) cat /run/applied ;;
-r) echo >$overlay; : >/run/applied ;;
*) dd if="$prepared/\$*.dtbo" of=$overlay bs=64k; echo "0:  \$*" >/run/applied ;;
esac
END
cat >/bin/dtparam <<END
#!/bin/sh
dd if="$prepared/\$1" of=$overlay bs=64k
END
chmod +x /bin/dtoverlay /bin/dtparam

# cell FILE NUMBER
cell() { # helper
	od -An -tx4 -j$((4 * $2)) -N4 "$1"
}

the_kernel_takes_every_parameter() {
	for file in "$prepared"/*.dtbo; do
		dd if="$file" of=$overlay bs=64k
		grep auxlcd,hd44780 $tree/auxdisplay/compatible
		dtoverlay -r
		[ ! -e $tree/auxdisplay ]
	done
}

each_colour_gets_its_own_pwm() {
	dtoverlay auxlcd pwm_red=17 pwm_green=27 pwm_blue=22 bl_active_low pwm_contrast=12
	at=0
	for node in pwm pwm@11 pwm@1b pwm@16; do
		[ "$(cell $tree/auxdisplay/pwms $at)" = "$(cell $tree/$node/phandle 0)" ]
		at=$((at + 4))
	done
	dtoverlay -r
}

setup_switches_i2c_on_and_starts_the_display() {
	echo 1 >"$platform/drivers_autoprobe"
	mkdir -p /boot/firmware/overlays
	touch $config /boot/firmware/overlays/auxlcd-i2c.dtbo
	[ ! -e "$platform/devices/backpack" ]
	exits 0 lcdctl setup --detect --yes --write --now
	said 'I2C was off' '/dev/lcd is up'
	grep -x dtoverlay=auxlcd-i2c,pcf8574,addr=0x26 $config
	[ -e "$platform/devices/auxdisplay/of_node/display-width-chars" ]
	board=auxdisplay lcd=/dev/lcd panel=/sys/kernel/debug/auxlcd-sim/backpack
	printf '\fHello' >/dev/lcd
	visible Hello/
}

again_it_changes_nothing() {
	before=$(stat -c %i $config /sys/class/misc/lcd/)
	lcdctl setup --detect --write --now
	[ "$(stat -c %i $config /sys/class/misc/lcd/)" = "$before" ]
}

a_new_parameter_replaces_the_overlay() {
	lcdctl setup --write --now rom=a02
	[ "$(lcdctl rom)" = a02 ]
	[ "$(cat /run/applied)" = '0:  auxlcd-i2c pcf8574 addr=0x26 rom=a02' ]
}

# No overlay is prepared for that address, and attaching finds it taken.
a_refused_display_leaves_the_old_overlay() {
	echo sensor 0x25 >"$(echo "$platform"/devices/backpack/i2c-*)/new_device"
	exits 1 lcdctl setup --now addr=0x25
	said "taken by 'sensor'"
	[ "$(cat /run/applied)" = '0:  auxlcd-i2c pcf8574 addr=0x26 rom=a02' ]
	eventually [ -c /dev/lcd ]
}

what_an_old_dtoverlay_gets_wrong_is_attached_instead() {
	exits 0 lcdctl setup --now no_rw
	said 'old dtoverlay' '/dev/lcd is up'
	[ ! -e $tree/auxdisplay ]
	[ -e "$platform/drivers/auxlcd/auxlcd.0" ]
	lcdctl detach
}

# The kernel says that of every property that an overlay changes in the base tree.
nothing_else_is_logged() {
	dmesg -c | grep -v 'memory leak will occur' >/tmp/log
	exits 1 grep -E 'WARNING:|BUG:' /tmp/log
}

run_tests
