#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl attach --gpio and detach, and the configfs interface below them.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/attach.sh"

from_a_bare_system() {
	afresh
	plug panel0
	rmmod auxlcd-attach auxlcd
	umount /sys/kernel/config 2>/dev/null || true
	# Loading the driver must not bind the nodes of the other tests.
	[ ! -e /proc/device-tree ] || grep -x 0 "$platform/drivers_autoprobe"
	exits 0 lcdctl attach --gpio panel0 "$wires"
	said 'Attached /dev/lcd.'
	grep ^Linux- "$panel/visible"
	shows lcd 'Hello\n21.5°C' 'Hello/21.5{DF}C'
}

detach_undoes_it_all() {
	afresh
	plug panel0
	before=$(traces)
	lcdctl attach --gpio panel0 "$wires" pin_bl=12
	shows lcd Hello Hello/
	[ "$(traces)" != "$before" ]
	exits 0 lcdctl detach
	[ "$(traces)" = "$before" ]
	visible /
	[ "$(panel_value backlight)" = 0 ]
	exits 1 lcdctl detach
	said 'no display is attached'
	exits 0 lcdctl detach --all
}

a_chip_by_number_name_path_or_label() {
	afresh
	plug panel1
	chip=$(basename "$(panel_gpiochip)")
	for name in "${chip#gpiochip}" "$chip" "/dev/$chip" panel1; do
		lcdctl attach --gpio "$name" "$wires"
		shows lcd "$name" "$name/"
		lcdctl detach /dev/lcd
	done
	refused 1 "cannot find the GPIO chip 'panel9'" --gpio panel9 "$wires"
	said ' panel1'
}

eight_wires_two_controllers_and_read_back() {
	afresh
	plug panel0 columns=40 rows=4 chips=2 wires=8 rw=1
	lcdctl attach --gpio panel0 "$wires" pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 pin_en2=11 \
		pin_rw=9 read_back display_width=40 display_height=4
	shows lcd 'one\ntwo\nthree\nfour' one/two/three/four
	[ "$(panel_value rw_rises)" -gt 0 ]
}

inverted_lines_and_three_colours() {
	afresh
	plug panel0 invert=0xe5f0
	lcdctl attach --gpio panel0 "$wires" rs_active_low en_active_low data_active_low \
		pin_red=13 pin_green=14 pin_blue=15 bl_active_low
	# The lines rested low, which is asserted, until the driver took them.
	panel_control clear_counters
	shows lcd inverted inverted/
	lcdctl color magenta
	[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = '255 0 255' ]
	[ ! -d /sys/class/leds ] || [ -d /sys/class/leds/lcd:rgb:backlight ]
}

odd_shapes() {
	afresh
	plug panel0 columns=16 rows=1 split=1
	lcdctl attach --gpio panel0 "$wires" display_height=1 split_row
	shows lcd 0123456789abcdef 0123456789abcdef
	lcdctl detach
	plug panel0 columns=16 rows=4 fold=20
	lcdctl attach --gpio panel0 "$wires" display_height=4 buffer_width=20
	shows lcd 'a\nb\nc\nd' a/b/c/d
}

settings() {
	afresh
	plug panel0 speed=slow
	lcdctl attach --gpio panel0 "$wires" pin_bl=12 rom=a02 timing=slow encoding=raw \
		refresh_ms=0 on_shutdown=keep idle_timeout=600
	cd /sys/class/misc/lcd || return
	[ "$(cat rom timing encoding refresh_ms on_shutdown idle_timeout | xargs)" = \
		'a02 slow raw 0 keep 600' ]
	shows lcd '\0303\0251' '{C3}{A9}/'
	lcdctl detach
	visible '{C3}{A9}/'
}

several_displays() {
	afresh
	plug panel0
	lcdctl attach --gpio panel0 "$wires" lcd2
	shows lcd2 two two/
	plug panel1
	refused 1 'there is a /dev/lcd2 already' --gpio panel1 "$wires" lcd2
	lcdctl attach --gpio panel1 "$wires"
	shows lcd first first/
	exits 2 lcdctl detach
	exits 1 lcdctl detach lcd1
	exits 2 lcdctl detach null
	lcdctl detach --device /dev/lcd2
	[ ! -e /dev/lcd2 ]
	shows lcd still still/
}

bad_parameters() {
	afresh
	plug panel0
	refused 2 'either --i2c BUS or --gpio CHIP' "$wires"
	refused 2 'either --i2c BUS or --gpio CHIP' --i2c 0 --gpio panel0
	refused 2 'give pin_rs: its default, 20, is for a Raspberry Pi' --gpio panel0
	refused 2 "unknown parameter 'colour=red'" --gpio panel0 "$wires" colour=red
	refused 2 "'mjkdz' is not for --gpio" --gpio panel0 "$wires" mjkdz
	refused 2 'from 0 to 15' --gpio panel0 "$wires" pin_bl=16
	refused 2 'are both 8' --gpio panel0 "$wires" pin_bl=8
	refused 2 'display_height=5' --gpio panel0 "$wires" display_height=5
	refused 2 'rom=none' --save --gpio panel0 "$wires" rom=none
	refused 2 'only a device tree can give a display a PWM' --gpio panel0 "$wires" pwm_bl=12
}

held() { # helper
	gpioinfo --chip "$(panel_gpiochip)" | grep -q gpioset
}

a_busy_line() {
	afresh
	plug panel0
	start gpioset --chip "$(panel_gpiochip)" 6=0
	eventually held
	refused 1 "pin_d6=6 is busy: 'gpioset' holds" --save --gpio panel0 "$wires"
	kill "$job"
	exits 143 wait "$job"

	lcdctl attach --gpio panel0 "$wires"
	refused 1 'attached already, as /dev/lcd' --gpio panel0 "$wires"
	refused 1 'pin_rs=8 is busy' --gpio panel0 "$wires" display_width=20
	shows lcd intact intact/
}

a_chip_that_refuses() {
	afresh
	plug panel0 dead=1
	refused 1 'the driver refused it' --gpio panel0 "$wires"
}

only_root() {
	afresh
	plug panel0
	exits 1 su user -c "lcdctl attach --gpio panel0 $wires"
	said 'only root'
	lcdctl attach --gpio panel0 "$wires"
	exits 1 su user -c 'lcdctl detach'
	said 'only root'
	for deed in "mkdir $items/1" "rmdir $items/0" "echo 0 >$items/0/live"; do
		exits 1 su user -c "$deed"
		said 'Permission denied'
	done
	shows lcd intact intact/
}

a_chip_that_goes_away() {
	afresh
	plug panel0
	lcdctl attach --gpio panel0 "$wires"
	exec 3>/dev/lcd
	unplug panel0
	[ ! -e /dev/lcd ]
	exits 1 sh -c 'echo x >&3'
	exits 1 lcdctl doctor --device auxlcd.0
	said 'auxlcd.0 has lost its bus or GPIO chip'
	plug panel0
	lcdctl attach --gpio panel0 "$wires"
	shows lcd back back/
}

the_modules_stay_while_it_is_attached() {
	afresh
	plug panel0
	lcdctl attach --gpio panel0 "$wires"
	exits 1 rmmod auxlcd
	exits 1 rmmod auxlcd-attach
	lcdctl detach
	rmmod auxlcd auxlcd-attach
}

the_doctor_knows_it() {
	afresh
	plug panel0
	if [ ! -e /proc/device-tree ]; then
		exits 1 lcdctl doctor
		said 'no device tree' "Next: run 'sudo lcdctl setup"
	fi
	lcdctl attach --gpio panel0 "$wires" pin_bl=12 bl_active_low
	chip=$(basename "$(panel_gpiochip)")
	exits 0 lcdctl doctor --device /dev/lcd
	said "'lcdctl attach' made auxlcd.0" "RS         $chip line 8" "D7         $chip line 7" \
		"backlight  $chip line 12, active low"
	exits 1 su user -c 'lcdctl doctor --device /dev/lcd'
	said 'you may not write to /dev/lcd' 'RS         panel0 line 8'
}

# by_hand PROPERTIES: describe display 5.
by_hand() { # helper
	echo panel0 >"$items/5/gpio_chip"
	echo "$1" >"$items/5/properties"
}

# not_live ERROR
not_live() { # helper
	local before

	before=$(traces)
	exits 1 sh -c "echo 1 >$items/5/live"
	said "$1"
	grep -x 0 "$items/5/live"
	[ "$(traces)" = "$before" ]
}

the_manuals_example_of_configfs() {
	afresh
	plug panel0
	sed -n 's/^\t\t  # //p' /src/docs/ABI/configfs-auxlcd | sed s/pinctrl-bcm2711/panel0/ | sh -e
	shows lcd1 'by hand' 'by hand/'
	exits 1 sh -c "echo x >$items/1/properties"
	said busy
	echo 0 >"$items/1/live"
	[ ! -e /dev/lcd1 ]
	echo 1 >"$items/1/live"
	shows lcd1 again again/
}

bad_words_in_configfs() {
	local good='display-width-chars=16 display-height-chars=2 enable-gpios=10 data-gpios=4,5,6,7'

	afresh
	plug panel0
	for name in lcd 05 +5 -1 256; do
		exits 1 mkdir -- "$items/$name"
	done
	mkdir "$items/5"
	not_live 'No such device'
	for lines in rs-gpios rs-gpios= 'rs-gpios=8,' rs-gpios=! rs-gpios=x rs-gpios=65535 \
		auxlcd,refresh-ms=x; do
		by_hand "$good $lines"
		not_live 'Invalid argument'
	done
	for words in "rs-gpios=$(seq -s, 12)" "$(seq -s ' ' 19)"; do
		by_hand "$good $words"
		not_live 'too long'
	done
	for words in '' rs-gpios=16 rs-gpios=4 'rs-gpios=8 auxlcd,rom=7' 'rs-gpios=8 auxlcd,rom' \
		'rs-gpios=8 io-channels=1' '" = "" -gpios=1'; do
		by_hand "$good $words"
		not_live 'No such device or address'
	done
	by_hand "$good rs-gpios=8"
	for device in x '0 0x27' '0 0x80 a' '0 0x27 a b' "0 0x27 $(seq -s '' 20)"; do
		echo "$device" >"$items/5/i2c_device"
		not_live 'Invalid argument'
	done
	exits 1 sh -c "echo $(seq -s ' ' 400) >$items/5/properties"
	echo >"$items/5/i2c_device"
	echo 1 >"$items/5/live"
	shows lcd5 'at last' 'at last/'
}

run_tests
