#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Pins that something else has, or that the board has not.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

check "refuses a pin of I2S" clashes 'pin_d6 is GPIO 19, which I2S' 'dtparam=audio=on,i2s=on\n'
check "of an audio board" clashes 'pin_en is GPIO 21, which I2S' 'dtoverlay=hifiberry-dac\n'
check "of I2C" clashes 'pin_rs is GPIO 2, which I2C' 'dtparam=i2c_arm\n' pin_rs=2
check "of SPI" clashes 'GPIO 8, which SPI' 'dtparam=spi=on\n' pin_rs=8
check "of the serial console" clashes 'GPIO 14, which the serial' 'enable_uart=1\n' pin_bl=14
check "of another display's pins" clashes 'GPIO 6, which another display uses' "$stock\n" lcd1
check "or its address" clashes 'same address' "$ours-i2c,pcf8574a\n" lcd1 addr=0x3f
check "not of what is off" quiet '#dtparam=i2s=on\ndtparam=i2c=on\ndtparam=i2c=off\n' pin_{rs=2,bl=14}
check "nor of another model's" quiet '[pi5]\ndtparam=i2s=on\n'
check "nor of an expander's lines" quiet 'dtparam=i2c_arm=on\n' pcf8574

console_in_cmdline() {
	given ''
	echo 'console=serial0,115200 console=tty1' >boot/firmware/cmdline.txt
	fails 0 'serial console' setup pin_bl=15
	echo enable_uart=0 >"$config"
	same '' "$(setup pin_bl=15 2>&1 >/dev/null)"
}

check "refuses a pin of a console in cmdline.txt" console_in_cmdline

while IFS='|' read -r line message arguments; do
	read -ra words <<<"$arguments"
	check "refuses a pin of $line" clashes "$message" "$line\n" "${words[@]}"
done <<'END'
dtoverlay=pwm-2chan|pin_d6 is GPIO 19, which pwm-2chan uses
dtoverlay=pwm,pin=13,func=4|pin_d5 is GPIO 13, which pwm uses
dtoverlay=audremap,pins_12_13|pin_d5 is GPIO 13, which audremap uses
dtoverlay=audremap,pins_18_19|pin_d6 is GPIO 19, which audremap uses
dtoverlay=spi1-1cs|pin_rs is GPIO 20, which spi1-1cs uses
dtoverlay=spi1-3cs|pin_bl is GPIO 16, which spi1-3cs uses|pin_bl=16
dtoverlay=gpio-fan,temp=60000|pin_bl is GPIO 12, which gpio-fan uses|pin_bl=12
dtoverlay=uart5|pin_d5 is GPIO 13, which uart5 uses
dtoverlay=uart4|pin_d5 is GPIO 13, which uart4 uses|--model pi5
dtoverlay=gpio-poweroff|pin_d7 is GPIO 26, which gpio-poweroff uses
dtoverlay=w1-gpio,gpiopin=26|pin_d7 is GPIO 26, which w1-gpio uses
dtoverlay=never-heard-of,int_pin=6|pin_d4 is GPIO 6, which never-heard-of uses
dtoverlay=iqaudio-dac|(iqaudio-dac, in
dtparam=act_led_gpio=21|pin_en is GPIO 21, which act_led_gpio=21 uses
gpio=4,5-7=op,dh|pin_d4 is GPIO 6, which a gpio= setting uses
dtoverlay=gpio-shutdown|where gpio-shutdown is too|pcf8574
END
check "only warns of sound on the PWM" warns 'pwm_bl needs the hardware PWM, which analogue audio uses too (dtparam=audio=on' \
	'dtparam=audio=on\n' --write pwm_bl=12
check "or of its other channel" warns 'pwm_contrast needs the hardware PWM, which pwm uses' 'dtoverlay=pwm\n' \
	--write pwm_contrast=12
check "read_back on the Pi's pins is refused" clashes '5 V destroys' '' pin_rw=5 read_back
check "but not on a backpack" quiet '' --write pcf8574 read_back
check "a backpack is refused beside a display on its bus's pins" clashes 'where another display is too' \
	"$ours,pin_rs=2\n" lcd1 pcf8574

cm4='[board-type=0x14]\ndtoverlay=hifiberry-dac\n[all]\n'
check "a CM4's section is not a Pi 4's" quiet "$cm4" --write --model pi4
check "but it is a CM4's" clashes I2S "$cm4" --model cm4
model=unknown check "and may be an unknown board's" clashes I2S "$cm4"
check "one of a model's two types may be meant" clashes I2S '[board-type=0x0e]\ndtparam=i2s=on\n' --model pi3+
check "a model's section ends it" clashes I2S '[board-type=0x14]\n[pi4]\ndtparam=i2s=on\n'
check "not of a pin that the overlay has left" quiet 'dtoverlay=gpio-poweroff,gpiopin=4\ndtoverlay=audremap,pins_40_41\n'
check "nor of a number that is no pin" quiet 'dtoverlay=gpio-key,gpio=4,gpio_pull=6,keycode=13\n'
check "nor of sound without a PWM of ours" quiet 'dtparam=audio=on\n' pin_bl=12
check "nor of sound on a Pi 5" quiet 'dtparam=audio=on\n' --model pi5 pwm_bl=12
check "nor of others on the I2C bus" quiet 'dtoverlay=i2c-rtc,ds3231\n' pcf8574

check "the default pins on a Pi 1" clashes 'pin_d4 is GPIO 6, which a Pi 1 with 26 pins resets' '' --model pi1
model='Model B Rev 2' check "and on one that says what it is" clashes 'pin_d7 is GPIO 26, which a Pi 1' ''
model='Model B Plus Rev 1.2' check "but a B+ has them" quiet ''
model='Model B Plus Rev 1.2' check "and obeys [pi1]" clashes 'which SPI' '[pi1]\ndtparam=spi=on\n' pin_rs=8
check "a position on the header is refused" refuses 2 'is GPIO 20, so give pin_rs=20' '' pin_rs=38
check "and so is another" refuses 2 'is GPIO 12, so give pin_bl=12' '' --model pi5 pin_bl=32
check "and any GPIO that is not there" refuses 2 'GPIO 45, which is not on the header' '' pin_rs=45
check "but a Compute Module 3 has it" quiet '' --model cm3 pin_rs=38
model=unknown check "on an unknown board it can be forced" clashes 'give pin_rs=20' '' pin_rs=38
check "and so it can in a line that was there" clashes 'give pin_rs=20' "$ours,pin_rs=38\n" rom=a02
finish
