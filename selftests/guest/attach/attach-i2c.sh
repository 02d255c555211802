#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl attach --i2c.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/attach.sh"

the_example_of_the_help() {
	afresh
	plug usb-left columns=20 rows=4
	before=$(traces)
	example=$(lcdctl attach --help | sed -n "s/^  \(lcdctl attach --i2c\) 1 /\1 $bus /p")
	exits 0 sh -c "$example"
	[ "$(cat /tmp/said)" = 'Attached /dev/lcd.' ]
	shows lcd 'one\ntwo\nthree\n4567890123456789°C' 'one/two/three/4567890123456789{DF}C'
	[ "$(panel_value backlight)" = 255 ]
	[ -e "/sys/bus/i2c/drivers/auxlcd-expander/$bus-0027" ]
	lcdctl detach
	[ "$(traces)" = "$before" ]
	visible ///
	[ "$(panel_value backlight)" = 0 ]
}

# board SETTINGS PARAMETER...
board() { # helper
	afresh
	plug usb-left "$1"
	shift
	lcdctl attach --i2c "$bus" "$@"
	shows lcd Hello Hello/
	grep -x breaches=0 "$panel/counters"
	# Through gpiolib each transfer would have one state, or a register and one state.
	[ "${2-}" != read_back ] && [ "${1-}" != st7032 ] || return 0
	panel_control clear_counters
	shows lcd 0123456789abcdef 0123456789abcdef/
	[ "$(panel_value i2c_written)" -gt $((3 * $(panel_value i2c_transfers))) ]
}

every_board_streams() {
	board backpack=common
	board 'backpack=common address=0x3f' pcf8574a
	board 'backpack=common address=0x22' addr=0x22 read_back
	[ "$(panel_value rw_rises)" -gt 0 ]
	board backpack=mjkdz mjkdz
	[ "$(panel_value backlight)" = 255 ]
	board 'backpack=adafruit address=0x20 rw=0' adafruit_backpack
	[ "$(panel_value backlight)" = 255 ]
	board adapter=smbus
}

the_plates_colours_and_buttons() {
	board 'backpack=plate address=0x20' adafruit_plate
	lcdctl color cyan
	[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = '0 255 255' ]
	panel_control buttons=2
	[ "$(gpioget --numeric --bias pull-up --chip "$(basename "/sys/bus/i2c/devices/$bus-0020"/gpiochip*)" 0 1)" = '1 0' ]
}

a_clone_plate_and_its_keys() {
	board 'backpack=clone_plate address=0x20' clone_plate
	[ "$(panel_value backlight)" = 255 ]
	gpioinfo | grep '"select"'
	[ ! -e "/sys/bus/i2c/devices/$bus-0020/input" ]
	lcdctl detach
	lcdctl attach --i2c "$bus" clone_plate keys
	grep -x 'auxlcd keys' "/sys/bus/i2c/devices/$bus-0020"/input/*/name
}

# Each is saved and restored too.
modules_with_i2c_inside() {
	for module in aip31068 grove_rgb waveshare_rgb waveshare dfrobot_rgb st7032,supply=3.3; do
		afresh
		plug usb-left "module=${module%,*}"
		lcdctl attach --save --i2c "$bus" $module
		lcdctl detach
		lcdctl attach --restore
		# shellcheck disable=SC2034 # They are for visible.
		lcd=/dev/lcd board=auxlcd.0
		echo Hello >/dev/lcd
		visible Hello/
		grep -x breaches=0 "$panel/counters"
		case $module in
		*_rgb) [ "$(panel_value green)" -gt 200 ] ;;
		waveshare) [ "$(panel_value backlight)" -gt 200 ] ;;
		esac
	done
	[ "$(panel_value booster)" = 1 ]
	refused 1 'the address is taken: /dev/lcd' --i2c "$bus" grove_rgb
	board 'module=st7032 supply_mv=5000' st7032 supply=5 follower_ratio=2 contrast=100
	[ "$(panel_value booster) $(panel_value ratio) $(lcdctl contrast)" = '0 2 100' ]
}

an_st7032s_supply_is_asked_for() {
	afresh
	plug usb-left module=st7032 supply_mv=5000
	refused 2 'give supply=3.3 or supply=5' --save --i2c "$bus" st7032
	refused 2 'name yours' --i2c "$bus" addr=0x3e
	exits 2 ./on-terminal y lcdctl attach --i2c "$bus" st7032
	[ "$(panel_value i2c_transfers)" = 0 ]
	./on-terminal '5 V' lcdctl attach --save --i2c "$bus" st7032
	grep -x supply=5 "$saved/lcd"
	shows lcd Hello Hello/
}

the_light_and_the_halt_text_are_kept() {
	local text='Voilà, "it'\''s" #1 a=b\t'

	afresh
	plug usb-left module=grove_rgb
	lcdctl attach --save --i2c "$bus" grove_rgb backlight=100 color=blue "halt_text=$text\\noff"
	lcdctl detach
	lcdctl attach --restore
	[ "$(lcdctl backlight) $(lcdctl color)" = '100 0 0 255' ]
	shows lcd Hello Hello/
	[ "$(panel_value red) $(panel_value blue)" = '0 100' ]
	[ "$(cat /sys/class/misc/lcd/halt_text)" = "$(printf '%s\noff' "$text")" ]
	lcdctl info --json | grep -F '"halt_text": "Voilà, '

	lcdctl setup --write --now rom=a02
	[ "$(lcdctl backlight) $(lcdctl color)" = '100 0 0 255' ]
	lcdctl info | grep '^halt_text .*1.x20a.x3db.x5ct.noff$'
}

a_size_and_no_backlight() {
	afresh
	plug usb-left columns=20 rows=4
	for size in size=20x4 '--size 20x4'; do
		# shellcheck disable=SC2086
		lcdctl attach --i2c "$bus" $size no_bl
		shows lcd 'a\nb\nc\nd' a/b/c/d
		[ ! -e /sys/class/misc/lcd/backlight ]
		lcdctl detach
	done
}

a_plain_file_in_the_devices_place() {
	afresh
	plug usb-left
	echo Hello >/dev/lcd
	exits 0 lcdctl attach --i2c "$bus"
	said 'removed /dev/lcd, a plain file'
	shows lcd Hello Hello/

	rm /dev/lcd
	echo Hello >/dev/lcd
	exits 0 lcdctl setup --now
	said 'removed /dev/lcd, a plain file'
	shows lcd again again/
	lcdctl detach
	[ ! -e /dev/lcd ]
}

another_programs_items_are_left_alone() {
	afresh
	plug usb-left
	mkdir "$items/0" "$items/5"
	echo half >"$items/0/gpio_chip"
	exits 1 lcdctl setup --now --i2c "$bus"
	said 'another program is making that display'
	exits 0 lcdctl attach --i2c "$bus"
	said 'Attached /dev/lcd1.'
	grep -x half "$items/0/gpio_chip"
	rmdir "$items/0" "$items/5"
}

# Any user can hold this lock.
a_lock_on_the_directory_holds_nothing_up() {
	afresh
	plug usb-left
	exec 3<"$items"
	./hold-lock <&3
	timeout 20 lcdctl attach --i2c "$bus" 3<&-
	exits 1 su user -c 'cat /run/auxlcd/lock'
}

two_controllers() {
	afresh
	plug usb-left backpack=two_enables columns=40 rows=4 chips=2 rw=0
	lcdctl attach --i2c "$bus" no_rw pin_en2=1 display_width=40 display_height=4
	shows lcd 'one\ntwo\nthree\nfour' one/two/three/four
}

a_board_that_loses_power() {
	board 'backpack=adafruit address=0x20 rw=0' adafruit_backpack
	panel_control brown_out
	eventually grep '^0123456789abcdef' "$panel/visible"
	panel_control clear_counters
}

a_bus_by_number_name_or_path() {
	afresh
	plug usb-left
	for name in "$bus" "i2c-$bus" "/dev/i2c-$bus" usb-left usb:0403:c631; do
		lcdctl attach --i2c "$name"
		shows lcd "$name" "$name/"
		lcdctl detach
	done
	refused 1 "cannot find the I2C bus '99'" --i2c 99
	grep "^  $bus  *usb-left$" /tmp/said
}

bad_parameters() {
	afresh
	plug usb-left
	refused 2 addr=0x50 --i2c "$bus" addr=0x50
	refused 2 'from 0 to 7' --i2c "$bus" pin_bl=8
	refused 2 'contradict each other' --i2c "$bus" mjkdz adafruit_plate
	refused 2 'name the bus with --i2c' --i2c "$bus" i2c-path=/soc/i2c
	refused 2 "'pwm_bl=12' is not for --i2c" --i2c "$bus" pwm_bl=12
}

a_taken_address() {
	afresh
	plug usb-left
	echo sensor 0x27 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	refused 1 "address 0x27 on bus $bus is taken by 'sensor'" --save --i2c "$bus"
	mkdir "$items/0"
	echo "$bus 0x27 pcf8574-lcd" >"$items/0/i2c_device"
	exits 1 sh -c "echo 1 >$items/0/live"
	said busy
	rmdir "$items/0"
	echo 0x27 >"/sys/bus/i2c/devices/i2c-$bus/delete_device"

	lcdctl attach --i2c "$bus"
	refused 1 'attached already, as /dev/lcd' --i2c "$bus" pcf8574
	refused 1 'the address is taken: /dev/lcd' --i2c "$bus" display_width=20
	shows lcd intact intact/
}

a_refusal_takes_the_expander_away_too() {
	afresh
	plug usb-left
	mkdir "$items/0"
	echo "$bus 0x27 pcf8574-lcd" >"$items/0/i2c_device"
	echo "$bus-0027" >"$items/0/gpio_chip"
	before=$(traces)
	exits 1 sh -c "echo 1 >$items/0/live"
	[ "$(traces)" = "$before" ]
}

a_backpack_that_answers_later() {
	afresh
	plug usb-left dead=1
	exits 0 lcdctl attach --i2c "$bus"
	said "nothing answers at 0x27 on bus $bus"
	echo Hello >/dev/lcd
	exits 1 lcdctl doctor --device /dev/lcd
	said "nothing answers at address 0x27 on I2C bus $bus"
	panel_control dead=0
	eventually grep '^Hello ' "$panel/visible"
	exits 0 lcdctl doctor --device /dev/lcd
	grep 'E  *gpiochip[0-9]* line 2$' /tmp/said
}

an_adapter_that_is_pulled_out() {
	afresh
	before=$(traces)
	plug usb-left
	lcdctl attach --i2c "$bus"
	exec 3>/dev/lcd
	unplug usb-left
	[ ! -e /dev/lcd ]
	exits 1 sh -c 'echo x >&3'
	exec 3>&-
	lcdctl detach
	[ "$(traces)" = "$before" ]
}

the_smbus_of_a_pc() {
	afresh
	modprobe i2c-piix4 2>/dev/null || skip "this is not a PC"
	name=$(cat /sys/bus/pci/drivers/piix4_smbus/*/i2c-*/name) || skip "this PC has no PIIX4"
	exits 0 lcdctl attach --save --i2c "$name"
	said 'nothing answers at 0x27'
	grep -x i2c=0000:00:01.3 "$saved/lcd"
	rmmod i2c-piix4
	[ ! -e /dev/lcd ]
}

run_tests
