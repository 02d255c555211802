# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154
#
# As lib/wrong-states.sh: those that only a display from config.txt can be in.

# Row: "belongs to the kernel's own driver"
the_stock_overlay() {
	given gpio speed=slow "hd44780-lcd,${four_wires#auxlcd,}"
	mistake 'board_unbind && board_bind hd44780'
	obey_until "lcdctl print Hello && visible Hello/"
	grep '^dtoverlay=auxlcd,' "$config"
	# The kernel's own driver is not held to the rules.
	panel_control clear_counters
}

# No wrong state: what setup starts now, and what its lines then give at the next boot.
started_now_and_again_at_boot() {
	given gpio rows=2
	if [ -n "${RESTARTED-}" ]; then
		after_the_reboot
		return
	fi

	start gpioset --chip "$(panel_gpiochip)" 5=0
	eventually sh -c 'gpioinfo | grep gpioset'
	exits 1 lcdctl setup --write --now "${four_wires#auxlcd,}"
	said "pin_d5 is GPIO 5, which 'gpioset' holds now" --force
	kill "$job"
	exits 143 wait "$job"
	exits 1 lcdctl attach --gpio "$header" "${four_wires#auxlcd,}" pin_rw=9 read_back
	said '5 V destroys' --force
	exits 1 grep dtoverlay "$config"

	lcdctl setup --write --now "${four_wires#auxlcd,}" pin_bl=12 'halt_text=Off, pull it'
	lcdctl setup --write --now backlight=off
	hello
	[ "$board" = auxlcd.0 ]
	[ ! -e "$saved/lcd" ]
	cp "$config" /tmp/config.txt
	exits 3 lcdctl setup --write --now --config /tmp/config.txt pin_bl= pwm_bl=12
	said 'a PWM needs the overlay'
	hello

	exits 3 lcdctl setup --write --now up=17 enter=16 knob_a=18 knob_b=19
	ask_doctor
	said 'PROBLEM  keys         the buttons of'
	restart
}

after_the_reboot() { # helper
	hello
	light_is 0
	grep -x 'Off, pull it' /sys/class/misc/lcd/halt_text
	mkdir -p "$saved"
	printf '%s\n' version=1 "gpio=$header" >"$saved/lcd"
	exits 0 lcdctl attach --restore
	said 'gives way'
	exits 0 lcdctl setup --write --now
	hello
	[ "$board" = auxdisplay ]

	lcdctl backlight on
	ask_doctor
	said 'auxlcd-keys needs the driver gpio-keys'
	obey Next
	ask_doctor
	obey Next
	ask_doctor
	said 'gpio-keys serves auxlcd-keys: up=17 enter=16' 'auxlcd-knob: knob_a=18 knob_b=19'
	next_step 'the software is in order'
}

a_space_for_a_comma() {
	given i2c address=0x26 'auxlcd-i2c addr=0x26'
	obey_until hello
}

a_module_that_is_not_loaded() {
	given i2c address=0x27 auxlcd-i2c
	rmmod auxlcd
	obey_until hello
}
