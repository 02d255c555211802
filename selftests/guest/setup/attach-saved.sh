#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl attach --save and --restore, and the file between them.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/attach.sh"

# As far as displays go.
restart() { # helper
	lcdctl detach --all
	rmmod auxlcd-attach auxlcd
}

it_comes_back_after_a_restart() {
	afresh
	plug panel0 columns=20 rows=4
	exits 0 lcdctl attach --save --gpio "$(panel_gpiochip)" "$wires" display_width=20 \
		display_height=4 lcd1
	said "Saved $saved/lcd1"
	restart
	exits 1 lcdctl doctor --device /dev/lcd1
	said 'lcd1 is saved, but not attached' "Next: run 'sudo lcdctl attach --restore'"
	lcdctl attach --restore
	shows lcd1 'a\nb\nc\nd' a/b/c/d
	exits 0 lcdctl attach --restore
	visible a/b/c/d
}

saving_what_was_tried_and_saving_again() {
	afresh
	plug usb-left
	lcdctl attach --i2c "$bus" timing=slow
	shows lcd Hello Hello/
	lcdctl attach --save --i2c "$bus" timing=slow
	file=$(stat -c %i "$saved/lcd")
	lcdctl attach --save --i2c "$bus" timing=slow
	[ "$(stat -c %i "$saved/lcd")" = "$file" ]
	visible Hello/

	exits 0 lcdctl detach
	said 'comes back at the next boot'
	lcdctl attach --save --i2c "$bus" rom=a02
	[ "$(ls "$saved")" = lcd ]
	[ "$(grep -v '^#' "$saved/lcd" | xargs)" = 'version=1 i2c=usb:0403:c631 rom=a02' ]
	lcdctl detach
	lcdctl attach --save --i2c "$bus" lcd3
	[ "$(ls "$saved")" = lcd3 ]
	lcdctl detach --forget
	[ -z "$(ls "$saved")" ]
	lcdctl attach --restore
	[ ! -e /dev/lcd3 ]
}

an_adapter_in_another_port_with_another_number() {
	afresh
	plug usb-left
	lcdctl attach --save --i2c "$bus"
	first=$bus
	unplug usb-left
	exits 0 lcdctl attach --restore
	said "lcd waits for 'usb:0403:c631'"

	plug usb-serial
	[ "$bus" = "$first" ]
	lcdctl attach --restore "i2c-$bus"
	[ ! -e /dev/lcd ]
	lcdctl attach --save --i2c "$bus"
	grep -x 'i2c=usb:0403:c631:A 17' "$saved/lcd1"

	plug usb-right
	lcdctl attach --restore "i2c-$first"
	[ ! -e /dev/lcd ]
	lcdctl attach --restore "i2c-$bus"
	shows lcd moved moved/
}

twin_adapters_are_known_by_their_ports() {
	afresh
	plug usb-left
	left=$bus
	plug usb-right
	refused 1 "2 I2C buses are called 'usb:0403:c631'" --i2c usb:0403:c631
	lcdctl attach --save --i2c "$left"
	lcdctl attach --save --i2c "$bus"
	restart
	unplug usb-left
	plug usb-right
	[ "$bus" = "$left" ]
	lcdctl attach --restore "i2c-$bus"
	[ ! -e /dev/lcd ]
	shows lcd1 right right/
}

a_built_in_bus_is_known_by_its_controller() {
	afresh
	plug backpack address=0x26
	lcdctl attach --save --i2c "$bus" addr=0x26
	grep -x i2c=backpack "$saved/lcd"
	restart
	lcdctl attach --restore
	shows lcd Hello Hello/
}

the_file_of_the_manual() {
	afresh
	plug usb-left columns=20 rows=4
	mkdir -p "$saved"
	awk '/^```/ { on = $0 == "```ini"; next } on' /src/docs/attach.md >"$saved/lcd1"
	lcdctl attach --restore
	shows lcd1 'a\nb\nc\nd' a/b/c/d
}

a_file_that_was_edited_elsewhere() {
	afresh
	plug usb-left columns=20 rows=2
	mkdir -p "$saved"
	printf '\357\273\277version = 1\r\n\r\n i2c=usb-left \r\n# Küche\r\ndisplay_width=20 # wide' \
		>"$saved/lcd"
	lcdctl attach --restore
	shows lcd 01234567890123456789 01234567890123456789/
}

a_file_with_values_in_quotes() {
	afresh
	plug usb-left columns=20 rows=2
	mkdir -p "$saved"
	printf '%s\n' 'version="1"' 'i2c="usb-left"' "display_width='20'" \
		'halt_text = "Box #2, off" # why' >"$saved/lcd"
	lcdctl attach --restore
	grep -x 'Box #2, off' /sys/class/misc/lcd/halt_text
	shows lcd 01234567890123456789 01234567890123456789/
}

# bad_file PHRASE LINE...: it is named and kept, and the good one after it is attached.
bad_file() { # helper
	local phrase="$1"

	shift
	lcdctl detach --all
	printf '%s\n' "$@" | tee /tmp/file >"$saved/lcd"
	exits 1 lcdctl attach --restore
	said "$phrase" "$saved/lcd" 'Attached /dev/lcd1.'
	cmp /tmp/file "$saved/lcd"
	[ ! -e "$items/0" ]
}

bad_files() {
	afresh
	plug usb-left
	plug panel0
	lcdctl attach --save --gpio panel0 "$wires" lcd1
	bad_file 'reads version 1 only' version=2 i2c=usb-left
	bad_file 'must begin with version=1' i2c=usb-left
	bad_file 'names no bus or chip' ''
	bad_file 'must follow the version' version=1 pcf8574
	bad_file "line 3, 'colour': there is no such parameter" version=1 i2c=usb-left colour=red
	bad_file "line 3, 'a?cb'" version=1 i2c=usb-left "$(printf 'a\033cb')"
	bad_file 'lcd:3: ' version=1 i2c=usb-left "$(printf 'halt_text=caf\351')"
	bad_file 'needs a value' version=1 i2c=usb-left addr
	bad_file display_width=wide version=1 i2c=usb-left display_width=wide
	bad_file 'too long' version=1 i2c=usb-left "$(yes pcf8574 | head -n 600)"
}

a_full_disk_keeps_the_old_file() {
	afresh
	plug usb-left
	mkdir -p "$saved"
	mount -t tmpfs -o size=4k none "$saved"
	trap 'umount "$saved"' EXIT
	lcdctl attach --save --i2c "$bus"
	lcdctl detach
	cp "$saved/lcd" /tmp/file
	exits 1 lcdctl attach --save --i2c "$bus" rom=a02
	said 'No space left' 'only until the next boot'
	cmp /tmp/file "$saved/lcd"
	[ "$(ls "$saved")" = lcd ]
}

run_tests
