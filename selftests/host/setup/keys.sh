#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The line of the overlay auxlcd-keys, and its pins.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

keys=$ours-keys

the_line_gives_those_pins() {
	given ''
	setup --write up=17 down=27 left=23 right=24 enter=22 knob_a=5 knob_b=16
	boot_with "$config" tree.dtb
	same '17 27 23 24 22 5 16' "$(dump tree.dtb | sed -n 's/ gpios gpio / /p' | awk '
		{ sub(/.*[-/]/, "", $1); pin[$1] = $2 " " $5 }
		END { print pin["up"], pin["down"], pin["left"], pin["right"], pin["enter"], pin["knob"] }' | xargs)"
}

no_config_txt() {
	given ''
	rm "$config"
	fails 1 "need a Raspberry Pi's config.txt" setup --write up=17
}

# Every example of buttons in the manual can stand beside every example of a display.
the_manuals_pins_do_not_clash() {
	local button display

	grep -ohE "$keys,[a-z_0-9=,]+|setup --write (up|knob_a)=[a-z_0-9= ]+" "$top"/*.md "$top"/docs/*.md |
		sed -E "s/^($keys,|setup --write )//" | tr ' ' , | sort -u >buttons
	grep -ohE "($ours(-i2c)?,|^ *dtparam=)[a-z_0-9=,.]+" "$top"/*.md "$top"/docs/*.md |
		sed "s/^ *dtparam=/$ours,/" | sort -u >displays
	[ -s buttons ]
	[ "$(wc -l <displays)" -gt 10 ]
	while read -r display; do
		given "dtparam=i2c_arm=on\n$display\n"
		while read -r button; do
			same "$display $button" "$display $button$(setup "$button" 2>&1 >/dev/null)"
		done <buttons
	done <displays
}

check "the overlay has the defined parameters" same "$(parameters_of auxlcd-keys)" \
	"$(setup --list --overlay auxlcd-keys | tr -d = | sort)"
check "the line gives those pins" the_line_gives_those_pins
check "it goes beside the display's" edits "$ours,pin_bl=12\n" "$ours,pin_bl=12\n$keys,up=17,enter=22\n" enter=22 up=17
check "and the display's beside it" edits "$keys,up=17\n" "$keys,up=17\n$ours-i2c,pcf8574\n" pcf8574
check "its pins carry over" edits "$keys,up=17\ndtparam=down=27\n$ours\n" "$keys,up=4,down=27\n$ours\n" up=4
check "from several lines" edits "$keys,up=17\n$keys,knob_a=5,knob_b=16\n" "$keys,up=17,enter=22,knob_a=5,knob_b=16\n" enter=22
check "one is dropped" edits "$keys,up=17,down=27\n" "$keys,down=27\n" up=
check "a display's pin is refused" clashes 'up is GPIO 20, which another display uses' "$ours\n" up=20
check "and the pin of its bus" clashes 'enter is GPIO 3, which I2C uses' "$ours-i2c\n" enter=3
check "and another overlay's" clashes 'knob_b is GPIO 17, which gpio-key uses' 'dtoverlay=gpio-key,gpio=17\n' knob_{a=5,b=17}
check "a display is refused a button's pin" clashes 'pin_bl is GPIO 17, which a button uses' "$keys,up=17\n" pin_bl=17
check "and so is its bus" clashes 'where a button is too' "$keys,enter=3\n" pcf8574
check "a position on the header is refused" refuses 2 'so give up=16' '' up=36
check "half a knob" refuses 2 'knob_a also needs knob_b' '' knob_a=5
check "one pin twice" refuses 2 'up and enter are both 17' '' up=17 enter=17
check "a button without a pin" refuses 2 'up=on: give a number' "$keys,up\n" down=27
check "no button at all" refuses 2 'name the GPIO of a button' '' --overlay auxlcd-keys
check "a display's parameter" refuses 2 'a command each' '' up=17 rom=a02
check "or a board" refuses 2 'a command each' '' pcf8574 up=17
check "a machine with no config.txt" no_config_txt
check "the manual's pins do not clash" the_manuals_pins_do_not_clash
finish
