#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup --detect and --now, on a kernel that takes no overlay at run time.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/attach.sh"

setup() { # helper
	lcdctl setup --i2c "$bus" "$@"
}

# untouched COMMAND...: it sends no byte to the chip, and makes no display.
untouched() { # helper
	local before

	before=$(cat "$panel/expander" "$panel/lights")
	panel_control clear_counters
	"$@"
	[ "$(panel_value i2c_written)" = 0 ]
	[ "$(cat "$panel/expander" "$panel/lights")" = "$before" ]
	[ ! -e /dev/lcd ]
}

# finds SETTINGS WORDS
finds() { # helper
	plug usb-left "$1"
	untouched exits 0 setup --detect
	said "--now --i2c $bus $2"
}

detection_only_reads() {
	afresh
	finds backpack=common 'pcf8574 addr=0x27'
	finds address=0x3f 'pcf8574a addr=0x3f'
	finds 'backpack=adafruit address=0x20 rw=0' 'adafruit_backpack addr=0x20'
	finds 'backpack=plate address=0x21' 'adafruit_plate addr=0x21'
	finds 'backpack=adafruit address=0x20 rw=0 adapter=smbus' 'adafruit_backpack addr=0x20'
	finds address=0x23 'pcf8574 addr=0x23'
	said 'it may be a BH1750'
}

a_chip_that_was_used_before_is_known_too() {
	afresh
	for board in 'backpack=common:pcf8574' 'backpack=adafruit address=0x20 rw=0:adafruit_backpack' \
		'backpack=plate address=0x20:adafruit_plate'; do
		plug usb-left "${board%:*}"
		lcdctl attach --i2c "$bus" "${board#*:}"
		lcdctl detach
		untouched exits 0 setup --detect
		said "--i2c $bus ${board#*:} addr="
	done
}

an_address_that_a_driver_holds_is_left_alone() {
	afresh
	plug usb-left
	echo relays 0x27 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	untouched exits 1 setup --detect --yes --now
	said "the kernel has it as 'relays'" 'no free backpack'
	[ "$(panel_value i2c_transfers)" = 0 ]
}

nothing_is_driven_without_consent() {
	afresh
	plug usb-left
	untouched exits 1 setup --detect --write --now
	said 'a PCF8574' 'relay board' --yes
	[ ! -e "$saved/lcd" ]
	exits 1 su user -c "lcdctl setup --now --i2c $bus"
	said 'needs root'
}

from_nothing_to_a_saved_display() {
	afresh
	plug usb-left columns=20 rows=4 address=0x26
	exits 0 setup --detect --yes --write --now display_width=20 display_height=4
	said '/dev/lcd is up'
	shows lcd 'a\nb\nc\nd' a/b/c/d
	grep -x addr=0x26 "$saved/lcd"

	before=$(stat -c %i "$saved/lcd" /sys/class/misc/lcd/)
	setup --detect --write --now
	[ "$(stat -c %i "$saved/lcd" /sys/class/misc/lcd/)" = "$before" ]
	visible a/b/c/d

	setup --write --now rom=a02
	[ "$(lcdctl rom)" = a02 ]
	shows lcd 'a\nb\nc\nd' a/b/c/d
}

what_was_tried_can_be_kept() {
	afresh
	plug usb-left address=0x25
	setup --detect --yes --now timing=slow
	[ ! -e "$saved/lcd" ]
	setup --detect --write --now
	grep -x addr=0x25 "$saved/lcd"
	grep -x timing=slow "$saved/lcd"
	shows lcd Hello Hello/
}

what_runs_now_is_kept_and_not_what_was_tried_before() {
	afresh
	plug usb-left
	setup --now timing=slow
	rmdir "$items/0"
	lcdctl attach --i2c "$bus" rom=a02
	lcdctl setup --detect --write
	[ "$(grep -v '^#' "$saved/lcd" | xargs)" = 'version=1 i2c=usb:0403:c631 rom=a02' ]

	rm "$saved/lcd"
	echo 0 >"$items/0/live"
	echo "$(cat "$items/0/properties") auxlcd,timing=slow" >"$items/0/properties"
	echo 1 >"$items/0/live"
	exits 0 setup --detect --write --now
	said 'not made by setup'
	[ ! -e "$saved/lcd" ]
}

a_wrong_address_is_not_up() {
	afresh
	plug usb-left address=0x3f
	exits 1 setup --write --now pcf8574
	said 'nothing answers at 0x27' 'give addr=0x3f'
	[ ! -e /dev/lcd ]
	[ ! -e "$saved/lcd" ]

	lcdctl attach --save --i2c "$bus" rom=a02
	exits 1 setup --now
	said 'nothing answers at 0x27' 'give addr=0x3f'
	exits 1 setup --detect --write --now
	said 'pcf8574a addr=0x3f'
	exits 0 setup --detect --write --now --yes
	said 'Errno 16' UU 'lcdctl run'
	shows lcd Hello Hello/
	[ "$(lcdctl rom)" = a02 ]

	exits 1 setup --now addr=0x3b
	shows lcd intact intact/
	panel_control dead=1
	exits 1 setup --detect --write --now
	said 'nothing answers at 0x3f'
	panel_control dead=0
}

a_refused_display_leaves_the_old_one() {
	afresh
	plug usb-left
	setup --now
	echo sensor 0x26 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	exits 1 setup --now addr=0x26
	said "taken by 'sensor'"
	exits 1 setup --now --force addr=0x26
	shows lcd intact intact/
}

# byte_mode SETTINGS BOARD
byte_mode() { # helper
	afresh
	plug usb-left "$1"
	panel_control iocon 0x20
	untouched exits 0 setup --detect
	said MCP230
	setup --detect --yes --write --now
	grep -x "$2" "$saved/lcd"
	shows lcd Hello Hello/
	panel_control clear_counters
}

an_mcp230xx_that_was_left_in_byte_mode() {
	byte_mode 'backpack=adafruit address=0x20 rw=0' adafruit_backpack
	byte_mode 'backpack=plate address=0x21' adafruit_plate
	byte_mode 'backpack=common address=0x20' pcf8574
}

# detects SETTINGS TYPED SAVED [OPTION]: with those answers, and with no read of a module.
detects() { # helper
	afresh
	plug usb-left "$1"
	./on-terminal "$(printf %b "$2")" lcdctl setup --i2c "$bus" --detect --write --now ${4+"$4"}
	[ "$(grep -v '^[#vi]' "$saved/lcd" | xargs)" = "$3" ]
	shows lcd Hello Hello/
	grep -x breaches=0 "$panel/counters"
}

a_module_is_never_read_and_its_board_is_asked_for() {
	afresh
	finds module=grove_rgb_v5 'grove_rgb addr=0x3e'
	grep -x breaches=0 "$panel/counters"
	untouched exits 1 setup --detect --now
	said 'no terminal' grove_rgb
	untouched exits 1 ./on-terminal 9 lcdctl setup --i2c "$bus" --detect --now
	said 'nothing was changed'

	detects module=dfrobot_rgb 3 'dfrobot_rgb addr=0x3e'
	detects 'module=st7032 supply_mv=5000' '7\n5' 'st7032 addr=0x3e supply=5'
	detects module=waveshare 5 'waveshare addr=0x3e'
	detects module=waveshare '' 'dfrobot addr=0x3e' --yes
	[ "$(panel_value current_ua)" = 10000 ]
	detects module=dfrobot_rgb_30 '' 'grove_rgb addr=0x3e' --yes
	detects address=0x3e 8 'pcf8574a addr=0x3e'
}

yes_does_not_guess_where_no_light_tells() {
	for settings in module=aip31068 module=st7032 address=0x3e; do
		afresh
		plug usb-left $settings
		untouched exits 1 setup --detect --yes --write --now
		said 'nothing tells which board' ' aip31068 ' ' st7032 ' ' pcf8574a '
		untouched exits 1 ./on-terminal 6 lcdctl setup --i2c "$bus" --detect --yes --now
		untouched exits 1 setup --now pcf8574
		said 'a chip at 0x3e does' ' aip31068 '
		grep -x breaches=0 "$panel/counters"
	done
}

an_adapter_without_empty_writes_asks_first() {
	afresh
	plug usb-left module=grove_rgb adapter=no_empty
	untouched exits 1 setup --detect --yes --now
	said 'cannot look at 0x3e'
	[ "$(panel_value i2c_transfers)" = 0 ]
	detects 'module=grove_rgb adapter=no_empty' 1 'grove_rgb addr=0x3e'
	detects adapter=no_empty '' 'pcf8574 addr=0x27' --yes
}

nothing_outside_the_root_is_touched() {
	afresh
	plug usb-left
	lcdctl attach --i2c "$bus"
	mkdir -p /tmp/card
	exits 1 setup --root /tmp/card --write
	said "/tmp/card has no Raspberry Pi's config.txt"
	[ ! -e "$saved/lcd" ]
}

with_boot() { # helper
	mkdir -p /boot
	mount -t tmpfs none /boot
	trap 'umount /boot' EXIT
	echo a=1 >/boot/config.txt
}

a_config_txt_on_another_board_is_not_a_pis() {
	afresh
	with_boot
	plug backpack address=0x26
	setup --write --now addr=0x26
	[ "$(cat /boot/config.txt)" = a=1 ]
	grep -x i2c=backpack "$saved/lcd"
}

# The overlay's default pins are what --write gives when it is told nothing.
a_line_without_pins_does_not_end_the_search() {
	afresh
	plug backpack address=0x26
	[ -e "/sys/bus/i2c/devices/i2c-$bus/of_node" ] || skip "this machine has no device tree"
	with_boot
	lcdctl setup --config /boot/config.txt --write
	# So that this is the only bus.
	mount -t tmpfs none /sys/bus/i2c/devices
	trap 'umount /boot /sys/bus/i2c/devices' EXIT
	ln -s "$platform/devices/backpack/i2c-$bus" /sys/bus/i2c/devices

	panel_control dead=1
	lcdctl setup --config /boot/config.txt --detect --yes --write
	grep -x dtoverlay=auxlcd /boot/config.txt
	panel_control dead=0
	lcdctl setup --config /boot/config.txt --detect --yes --write
	grep -x dtoverlay=auxlcd-i2c,pcf8574,addr=0x26 /boot/config.txt
}

run_tests
