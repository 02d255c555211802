#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The auxlcd overlay with its default pins, on a Raspberry Pi's own GPIO driver.
# There is no virtual panel here: the text is decoded from the traced line changes.
# shellcheck source=/dev/null
. "$(dirname "$0")/ktap_helpers.sh"

device=/sys/devices/platform/auxdisplay
tracing=/sys/kernel/tracing

# The number that trace events give to GPIO 0.
gpio_base() {
	for chip in /sys/class/gpio/gpiochip*; do
		[ "$(cat "$chip/label")" != pinctrl-bcm2835 ] || cat "$chip/base"
	done
}

# Latch a nibble at each fall of E, and print the two rows that the bytes leave.
decode() {
	awk -v base="$(gpio_base)" '
		function execute(byte) {
			if (level[20] && in_ddram)
				ddram[address++] = byte
			else if (level[20])
				return
			else if (byte >= 128)
				{ in_ddram = 1; address = byte - 128 }
			else if (byte >= 64)
				in_ddram = 0
			else if (byte >= 32)
				four_wires = byte < 48
			else if (byte < 4)
				{ in_ddram = 1; address = 0; if (byte == 1) split("", ddram) }
		}
		function latch(nibble) {
			if (!four_wires)
				execute(nibble * 16)
			else if (half = !half)
				high = nibble
			else
				execute(high * 16 + nibble)
		}
		NF > 3 && $(NF - 3) == "gpio_value:" && $(NF - 1) == "set" {
			pin = $(NF - 2) - base
			if (pin == 21 && level[21] && !$NF)
				latch(level[6] + 2 * level[13] + 4 * level[19] + 8 * level[26])
			level[pin] = $NF + 0
		}
		END {
			for (row = 0; row <= 64; row += 64) {
				for (i = row; i < row + 16; i++)
					printf "%c", (i in ddram) ? ddram[i] : 32
				printf "|"
			}
		}' $tracing/trace
}

# expect NAME WANTED GOT
expect() {
	if [ "$2" = "$3" ]; then
		ktap_test_pass "$1"
	else
		ktap_print_msg "wanted '$2', got '$3'"
		ktap_test_fail "$1"
	fi
}

show() {
	printf %b "$1" | dd of=/dev/lcd conv=fsync 2>/dev/null
}

ktap_print_header
if [ ! -e $device ] || [ -e $device/driver ] || [ -z "$(gpio_base)" ]; then
	ktap_skip_all "needs a Raspberry Pi with the overlay applied and no driver bound yet"
	exit "$KSFT_SKIP"
fi
ktap_set_plan 5

echo 1 >$tracing/events/gpio/gpio_value/enable
# As udev does: the name of the module is never given.
modprobe "$(cat $device/modalias)"
expect "the modalias loads and binds the driver" auxlcd "$(basename "$(readlink $device/driver)")"
expect "the size is the overlay's" "16 2" "$(cd /sys/class/misc/lcd && cat columns rows | xargs)"
expect "it holds the stock overlay's pins" "6 13 19 20 21 26" \
	"$(gpioinfo --unquoted | awk '/output consumer=(data|rs|enable|aux)/ { print $2 + 0 }' | xargs)"

show 'Hello\nRaspberry Pi'
expect "the pins spell the text" "Hello           |Raspberry Pi    |" "$(decode)"
show '\033[2;11H3 B'
expect "the pins spell a change to it" "Hello           |Raspberry 3 B   |" "$(decode)"

ktap_finished
