#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # lcdctl.sh sets the variables.
# Debian's programs for a backpack, on the bare one and under lcdctl run; and our Python module.
# Extras: python smbus luma lcdproc
# shellcheck source=/dev/null
. "$(dirname "$0")/lcdctl.sh"

modprobe i2c-dev
ip link set lo up
PATH=$PATH:/debian/bin
bus=$(basename "$platform"/devices/bus100/i2c-* | cut -d- -f2)
expander=$bus-0027

look() { # helper
	panel_read looks
	panel_read lights
}

# alike FUNCTION: it is given what to start its program with, and prints what the panel shows.
alike() { # helper
	needs_class i2c-dev
	board_prepare lcd-common
	echo "$expander" >/sys/bus/i2c/drivers/auxlcd-expander/unbind
	"$1" env >/tmp/bare || echo failed >/tmp/bare
	echo "$expander" >/sys/bus/i2c/drivers_probe
	board_open lcd-common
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

the_python_module_reaches_the_panel_and_the_lights() {
	needs_class pwm
	board_open lcd-rgb-pwm
	exits 0 env PYTHONPATH=/src/tools/python python3 -B - <<-END
		import os, threading, time
		from auxlcd import CharLCD

		def visible():
		    os.system("sync $lcd")
		    return open("$panel/visible").read().split("\n")[0].rstrip()

		with CharLCD("PCF8574", 0x27, cols=20, rows=4) as lcd:
		    lcd.create_char(1, [0x1f, 0, 0x1f, 0, 0x1f, 0, 0x1f, 0])
		    lcd.write_string("21°C \x01\r\n")
		    lcd.write(255)
		    lcd.cursor_mode = "line"
		    lcd.color, lcd.contrast, lcd.brightness = (255, 0, 255), 200, 51
		    print(lcd.lcd, lcd.color, lcd.contrast, lcd.brightness, lcd.read())
		    threading.Thread(target=lcd.alert, args=("Door open", 0.5)).start()
		    time.sleep(0.2)
		    print(visible())
		    lcd.alert("Fire", 0, replace=True, wake=True)
		    print("back to", visible())
	END
	said 'Size(rows=2, cols=16) (255, 0, 255) 200 51' "\\x01          ', '█   " 'Door open' \
		'back to 21{DF}C {01}'
	visible '21{DF}C {01}/{FF}'
	shows_dots 0 5 1f001f001f001f00
	[ "$(panel_read cursor)" = '1 1 underline' ]
	[ "$(panel_value red) $(panel_value green) $(panel_value vo)" = '51 0 55' ]
}

run_tests
