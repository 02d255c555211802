#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What lcdctl setup accepts and refuses.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

same_trees() {
	local words

	grep ^auxlcd "$top/selftests/host/overlay/cases.txt" | while read -ra words; do
		setup --overlay "${words[@]}" >lines
		boot_with lines ours.dtb
		apply "$O/pi5.dtb" direct.dtb "${words[@]}"
		same "$(dump direct.dtb)" "$(dump ours.dtb)"
	done
}

prints() { same "$(printf '%b' "$1")" "$(setup "${@:2}" 2>&1)"; }

check "its lines give the trees that the parameters ask for" same_trees

check "no parameters" prints dtoverlay=auxlcd
check "an address selects I2C, and the board goes first" \
	prints dtoverlay=auxlcd-i2c,mjkdz,addr=0x20 addr=32 mjkdz
check "commas separate too" prints dtoverlay=auxlcd,pin_rs=5,pin_en=4 pin_en=4,pin_rs=5
check "numbers are spelled as the overlay's tables expect" prints dtoverlay=auxlcd,pwm_bl=12 pwm_bl=0xc
check "a choice that is off is left out" prints dtoverlay=auxlcd lcd1=off
check "a line of 98 characters is whole" prints \
	dtoverlay=auxlcd,display_width=20,display_height=4,pin_rs=2,pin_en=3,pin_d4=14,pin_d5=15,pin_d6=16 \
	display_{width=20,height=4} pin_{rs=2,en=3,d4=14,d5=15,d6=16}
check "a line of 99 is not" prints \
	'dtoverlay=auxlcd,display_width=20,display_height=4,pin_rs=22,pin_en=3,pin_d4=14,pin_d5=15\ndtparam=pin_d6=16' \
	display_{width=20,height=4} pin_{rs=22,en=3,d4=14,d5=15,d6=16}
check "size=" prints dtoverlay=auxlcd,display_width=20,display_height=4 size=20x4
check "--size" prints dtoverlay=auxlcd,display_width=8,display_height=1 --size 8X1
check "a light, by name" prints dtoverlay=auxlcd-i2c,grove_rgb,backlight=255,color=0xff0000 grove_rgb,backlight=on,color=red
check "or by numbers" prints dtoverlay=auxlcd-i2c,grove_rgb,backlight=0,color=0x0180ff color=1,128,255,grove_rgb backlight=off
check "a comma ends a halt_text only before a parameter" \
	prints 'dtoverlay=auxlcd,rom=a02,halt_text=a\\x2cb' halt_text=a,b,rom=a02
check "nothing in it is a separator" prints 'dtoverlay=auxlcd,halt_text=\\x23\\x3d\\x22\\x27\\nà\\n\\x41' \
	halt_text=$'#="\'\nà\\n\\x41'
check "one that fills a line" prints "dtoverlay=auxlcd\ndtparam=halt_text=$(printf %080d 0)" "halt_text=$(printf %080d 0)"
check "one that does not fit" fails 2 '2 bytes too long for a line of config.txt, where a space' \
	setup "halt_text=$(printf '%078d ' 0)"
check "one that the driver would not take" fails 2 '160 bytes at most' setup "halt_text=$(printf %0161d 0)"

while IFS='|' read -r arguments message; do
	read -ra words <<<"$arguments"
	check "refuses $arguments" fails 2 "$message" setup "${words[@]}"
done <<'END'
pin_r=5|unknown parameter 'pin_r=5'
=5|unknown parameter
pin_rs|pin_rs needs a value
pin_rs=five|pin_rs=five: give a number from 0 to 53
pin_rs=-1|from 0 to 53
pin_rs=99999999999999999999|from 0 to 53
pin_rs=020|octal
pcf8574 pin_rs=8|from 0 to 7
addr=27|0x20 to 0x27
display_width=0|from 1 to 64
display_height=5|from 1 to 4
display_width=41|display_width must be
display_width=40 display_height=4|needs pin_en2
pin_en2=5|pin_en2 is given, so display_height must be 4
split_row|split_row needs display_height of 1
split_row=maybe|on or off
rom=A00|one of a00, a02
encoding=latin1|one of utf-8, raw
on_shutdown=on|one of blank, keep
refresh_ms=99|give 0, or a number from 100 to 86400000
refresh_ms=soon|give 0, or
idle_timeout=86401|from 0 to 86400
timing=quick|one of standard
i2c-path=soc|a device-tree path
pin_rs=21|pin_rs and pin_en are both 21
pwm_bl=13|pin_d5 and pwm_bl are both 13
pwm_bl=12 pwm_contrast=12|are both 12
pwm_contrast=18|GPIO 12 or 13
pwm_contrast=12 contrast=256|from 0 to 255
contrast=200|also needs pwm_contrast
pin_d0=2 pin_d1=3 pin_d3=4|also needs pin_d2
pin_red=2|also needs pin_green
pwm_blue=2|also needs pwm_red
pin_bl=4 pwm_bl=12|pin_bl and pwm_bl contradict
pin_red=2 pwm_red=3|pin_red and pwm_red contradict
bl_active_low|also needs pin_bl
read_back|also needs pin_rw
adafruit_backpack read_back|contradict
no_rw pin_rw=1|contradict
adafruit_plate pin_bl=1|contradict
mjkdz pcf8574|contradict
size=20|as in 20x4
size=20x4x2|as in 20x4
size=20x5|from 1 to 4
pcf8574 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_rs=4 pin_rw=5 pin_en=7|or give no_bl
no_bl pin_bl=3|contradict
keys|adafruit_plate and clone_plate
clone_plate keys pin_bl=4|has a button
halt_text=a\x1b[2J|no control character
halt_text=C:\temp|a backslash only as
halt_text=caf\xe9|must be UTF-8
backlight=100|backlight needs a light
pin_bl=12 backlight=256|give on, off, or a number from 0 to 255
pin_bl=12 color=red|three colours
grove_rgb color=dark|give white, red
st7032|give supply=3.3 or supply=5
addr=0x3e|name yours
supply=5|for the board st7032
grove_rgb contrast=3|for the board st7032
st7032 supply=4|one of 3.3, 5
st7032 follower_ratio=8|from 0 to 7
aip31068 read_back|contradict
grove_rgb pin_rs=1|contradict
lcd1 lcd2|contradict
addr=0x27 pwm_bl=12|pwm_bl is not a parameter of auxlcd-i2c
--overlay auxlcd mjkdz|mjkdz is not a parameter of auxlcd
--overlay spi|give auxlcd, auxlcd-i2c or
--model pi9|such as pi4
--config|needs a value
--wirte|unknown option
END
finish
