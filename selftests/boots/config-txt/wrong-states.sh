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

# Row: Nothing, and the doctor takes it for a `pcf8574`
a_module_taken_for_a_backpack() {
	given i2c module=aip31068 auxlcd-i2c,pcf8574a,addr=0x3e
	obey_until hello 'Nothing at all'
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
