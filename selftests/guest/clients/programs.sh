#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # lcdctl.sh sets the variables.
# Debian's programs for I2C boards, on the bare ones and under lcdctl run; and our Python module.
# Extras: python smbus luma lcdproc
# shellcheck source=/dev/null
. "$(dirname "$0")/lcdctl.sh"

modprobe i2c-dev
ip link set lo up
PATH=$PATH:/debian/bin

look() { # helper
	panel_read looks
	panel_read lights
}

# bus_of PANEL: its number.
bus_of() { # helper
	basename "$platform/devices/$1"/i2c-* | cut -d- -f2
}

# alike FUNCTION [BOARD ADDRESS]: it is given what to start its program with, and prints what the
# panel shows.
alike() { # helper
	local chip

	needs_class i2c-dev
	board_prepare "${2:-lcd-common}"
	bus=$(bus_of "${panel##*/}") address=${3:-0x27}
	chip=$bus-00${address#0x}
	echo "$chip" >"/sys/bus/i2c/devices/$chip/driver/unbind"
	panel_control power_cut
	"$1" env >/tmp/bare || echo failed >/tmp/bare
	echo "$chip" >/sys/bus/i2c/drivers_probe
	board_open "$board"
	"$1" lcdctl run -- >/tmp/ours
	diff /tmp/bare /tmp/ours
}

with_smbus() { # helper
	"$@" python3 /src/selftests/demo/backpack.py "$bus" && look
}

python_smbus_leaves_the_same_panel() {
	alike with_smbus
	visible 'An old script {00}/21.5{DF}C {FF}{FF}{FF}'
}

# Several processes share one chip. They write from right to left, shift, and read the address.
with_i2c_tools() { # helper
	local send="/debian/bin/i2ctransfer -y $bus"

	cat >/tmp/script <<-END
		$send w2@0x27 0x3c 0x38
		sleep 0.005
		/debian/bin/i2cset -y $bus 0x27 $(pulses 30 30 20 20 80 00 f0 80 40 00 40) i
		$send w16@0x27 $(pulses 41 11 41 21 41 31 10 c0)
		$send w2@0x27 0xf2 0xf6 r1 w2 0xf2 0xf6 r1 w1 0xf2
		/debian/bin/i2cdetect -y $bus 0x27 0x48
	END
	"$@" sh -e /tmp/script && look
}

# pulses PORT...: in hex, without E and the backlight.
pulses() { # helper
	for port; do
		printf '%d ' $((0x$port | 12)) $((0x$port | 8))
	done
}

i2c_tools_leave_the_same_panel() {
	alike with_i2c_tools
	grep '^20: *27' /tmp/ours
	grep -x 0x16 /tmp/ours
	visible '   CBA/'
}

frames() { # helper
	"$@" python3 /src/selftests/helpers/board-frames.py "$bus" "$library" "$address" ${light:+"$light"}
}

with_library() { # helper
	printf '%s\n' 'Hello|there' "light $levels" | frames "$@" >&2 && look
}

# library_on BOARD ADDRESS LIBRARY LEVELS [LIGHT]
library_on() { # helper
	library=$3 levels=$4 light=${5-}
	alike with_library "$1" "$2"
	visible Hello/there
}

each_board_is_its_own_default_and_ends_as_the_bare_one() {
	library_on lcd-mjkdz 0x27 Mjkdz 0
	library_on lcd-adafruit 0x20 Backpack 0
	library_on lcd-plate 0x21 Plate '1 0 1'
	library_on lcd-plate 0x21 BankedPlate '0 1 0'
	library_on lcd-clone-plate 0x21 Clone 0
	library_on lcd-grove-rgb 0x3e Grove '200 40 0' 0x62
	library_on lcd-grove-rgb-v5 0x3e Grove '191 200 255' 0x30
	library_on lcd-dfrobot-rgb-v2 0x3e Grove '10 0 50' 0x2d
	library_on lcd-waveshare 0x3e Grove '90 0 0' 0x6b
	library=St7032 light=
	board_open lcd-st7032
	echo 'Hello|there' | frames lcdctl run --addr 0x3e --
	visible Hello/there
}

a_grove_script_lights_a_plate() {
	board_open lcd-plate
	bus=99 address=0x3e library=Grove light=0x62
	printf '%s\n' Hello 'light 0 90 0' | frames lcdctl run --addr 0x3e --
	visible Hello/
	[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = '0 255 0' ]
}

# Seeded writes, each followed by a read that runs on in the mode of the moment. E is never high,
# and INTF and INTCAP are only read.
with_registers() { # helper
	"$@" python3 - "$bus" "$address" <<-'END'
		import fcntl, os, random, sys
		bus = os.open("/dev/i2c-" + sys.argv[1], os.O_RDWR)
		fcntl.ioctl(bus, 0x703, int(sys.argv[2], 0))
		random.seed(1)
		two_ports, banked = sys.argv[2] == "0x21", False
		# The buttons would float without their pull-ups.
		os.write(bus, bytes([0x0c, 0x1f] if two_ports else [6, 0]))
		for _ in range(150):
		    register, port = random.choice([0, 1, 2, 3, 4, 5, 5, 6, 7, 9, 10]), random.randrange(1 + two_ports)
		    value = random.randrange(256) & ~(0x24 if register in (6, 9, 10) else 0)
		    value |= 0x1f if two_ports and register == 6 else 0
		    at = register * 2 + port if two_ports and not banked else port * 16 + register
		    os.write(bus, bytes([at, value]))
		    banked = value >= 128 if register == 5 else banked
		    print(at, value, os.read(bus, 24).hex())
	END
}

the_registers_read_back_as_on_the_chips() {
	alike with_registers lcd-adafruit 0x20
	alike with_registers lcd-plate 0x21
	[ "$(sort -u /tmp/ours | wc -l)" -gt 140 ]
}

a_plates_buttons_are_the_displays_own_and_stay_down() {
	board_open lcd-16x2
	keypad_open || skip 'this kernel has no gpio-keys'
	tidy=keypad_close
	bus=99 address=0x20 library=BankedPlate
	printf '%s\n' button button | frames lcdctl run --board adafruit_plate -- >/tmp/out &
	eventually grep waiting /tmp/out
	press up
	eventually grep released /tmp/out
	echo buttons=1 >"$keypad/control"
	sleep 2
	[ "$(xargs </tmp/out)" = 'waiting pressed 8 released waiting pressed 1' ]
	echo buttons=0 >"$keypad/control"
	wait $!
}

lcdd_drives_a_plate_and_reads_its_buttons() {
	needs_class net
	needs_class pwm
	board_open lcd-rgb-pwm
	keypad_open || skip 'this kernel has no gpio-keys'
	# shellcheck disable=SC2034
	tidy=keypad_close
	cat >/tmp/LCDd.conf <<-END
		[server]
		DriverPath=/lib/lcdproc/
		Driver=hd44780
		Bind=127.0.0.1
		User=user
		Backlight=on
		[menu]
		MenuKey=Left
		EnterKey=Enter
		UpKey=Up
		DownKey=Down
		[hd44780]
		ConnectionType=piplate
		Device=/dev/i2c-99
		Port=0x20
		Size=16x2
		Backlight=yes
		Keypad=yes
		KeyDirect_1=Enter
		KeyDirect_4=Left
	END
	start lcdctl run --board adafruit_plate -- LCDd -f -c /tmp/LCDd.conf
	eventually matches '.*Cli.*'
	[ "$(panel_value red) $(panel_value green) $(panel_value blue)" = '255 255 255' ]
	press left
	eventually matches '.*Menu.*Options.*'
	press select
	eventually matches '.*Options.*Heartbeat.*'
	stop TERM
}

# LCDd says goodbye from its signal handler, even within a byte. So its screen must stand still.
with_lcdd() { # helper
	cat >/tmp/LCDd.conf <<-END
		[server]
		DriverPath=/lib/lcdproc/
		Driver=hd44780
		Bind=127.0.0.1
		User=user
		Heartbeat=off
		Hello=Still
		GoodBye="LCDd's own"
		GoodBye="hd44780 driver"
		[hd44780]
		ConnectionType=i2c
		Device=/dev/i2c-$bus
		Port=0x27
		Size=16x2
		Backlight=yes
		BacklightInvert=yes
	END
	printf 'i2c_line_%s\n' RS=1 RW=2 EN=4 BL=8 D4=16 D5=32 D6=64 D7=128 >>/tmp/LCDd.conf
	start "$@" LCDd -f -c /tmp/LCDd.conf >&2
	eventually visible Still/ && sleep 0.3 && stop TERM && look
}

lcdd_hd44780_leaves_the_same_panel() {
	needs_class net
	alike with_lcdd
	visible "LCDd's own/hd44780 driver"
}

# The first frame is what the two must agree on. A stray pulse comes before the second.
with_luma() { # helper
	rm -f /tmp/taken
	mkfifo /tmp/taken
	# shellcheck disable=SC2094 # It is a pipe.
	{
		echo 'Hello ÄÖ|from luma.lcd'
		read -r _ <&4
		look >&3
		panel_control extra_pulse 0x10
		echo 'After the noise|all is well'
		read -r _ <&4
		[ -z "$lcd" ] || lcdctl repair
		panel_text | tr '\n' / >>/tmp/after-noise
		echo >>/tmp/after-noise
	} 4</tmp/taken | "$@" python3 /src/selftests/helpers/luma-frames.py "$bus" >/tmp/taken
} 3>&1

luma_leaves_the_same_panel_but_only_ours_survives_noise() {
	: >/tmp/after-noise
	alike with_luma
	cat /tmp/after-noise
	[ "$(grep -nx 'After the noise/all is well/' /tmp/after-noise | cut -d: -f1)" = 2 ]
}

the_python_module_reaches_the_panel_and_the_lights_with_no_sysfs() {
	needs_class pwm
	board_open lcd-rgb-pwm
	needs_namespace mnt
	mkdir -p /tmp/panel
	exits 0 unshare -m sh -ec "mount --bind $panel /tmp/panel; umount -l /sys
		PYTHONPATH=/src/tools/python python3 -B -" <<-END
		import concurrent.futures, os, time
		from auxlcd import CharLCD

		def visible():
		    os.system("sync $lcd")
		    return open("/tmp/panel/visible").read().split("\n")[0].rstrip()

		with CharLCD() as lcd, concurrent.futures.ThreadPoolExecutor() as pool:
		    lcd.create_char(1, [0x1f, 0, 0x1f, 0, 0x1f, 0, 0x1f, 0])
		    lcd.write_string("21°C \x01\r\n")
		    lcd.write(255)
		    lcd.cursor_mode = "line"
		    lcd.color, lcd.contrast, lcd.brightness = (255, 0, 255), 200, 51
		    print(lcd.lcd, lcd.color, lcd.contrast, lcd.brightness, lcd.read())
		    for ending in ("lcdctl notify --end", ""):
		        waiting = pool.submit(lcd.alert, "Door open", 600)
		        while visible() != "Door open":
		            time.sleep(0.05)
		        os.system(ending) if ending else lcd.alert("Fire", 0, replace=True, wake=True)
		        assert waiting.result() is None
		    print("back to", visible())
	END
	said 'Size(rows=2, cols=16, dotsize=8) (255, 0, 255) 200 51' "\\x01          ', '█   " \
		'back to 21{DF}C {01}'
	visible '21{DF}C {01}/{FF}'
	shows_dots 0 5 1f001f001f001f00
	[ "$(panel_read cursor)" = '1 1 underline' ]
	[ "$(panel_value red) $(panel_value green) $(panel_value vo)" = '51 0 55' ]
}

the_python_module_goes_on_after_the_display_comes_back() {
	board_open lcd-16x2
	exits 0 env PYTHONPATH=/src/tools/python python3 -B - <<-END
		import os
		from auxlcd import CharLCD

		lcd = CharLCD()
		lcd.create_char(2, [0x15] * 8)
		lcd.write_string("Old \x02")
		os.system("echo $board >$platform/drivers/auxlcd/unbind")
		lcd.write_string(" away")
		lcd.backlight_enabled = False
		os.system("echo $board >$platform/drivers/auxlcd/bind")
		lcd.write_string("\r\nback")
		try:
		    lcd.color = 1, 2, 3
		except OSError as error:
		    print(error)
	END
	said 'no color control'
	visible 'Old {02} away/back'
	shows_dots 0 4 1515151515151515
	light_is 0
}

run_tests
