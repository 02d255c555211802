#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What lcdctl setup does to config.txt. Files are given as printf formats.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

old=timing=slow,encoding=raw

check "appends" edits 'a=1\n' "a=1\n$ours,pin_bl=12\n" pin_bl=12
check "to an empty file" edits '' "$ours\n"
check "after a last line without its end" edits 'a=1' "a=1\n$ours\n"
check "keeps CRLF" edits 'a=1\r\n[pi3]\r\n' "a=1\r\n[pi3]\r\n[all]\r\n$ours\r\n"
check "keeps a byte-order mark and other bytes" \
	edits "\xef\xbb\xbf$stock\r\n# caf\xe9 \n" "\xef\xbb\xbf$ours,$old\r\n# caf\xe9 \n"
check "replaces the stock line in place" \
	edits "a=1\n$stock,pin_rs=5,pin_en=4\nb=2\n" "a=1\n$ours,$old,pin_rs=7,pin_en=4\nb=2\n" pin_rs=7
check "and the stock I2C line" \
	edits 'dtoverlay=hd44780-i2c-lcd,addr=0x3f\n' "$ours-i2c,addr=0x3f,rom=a02,$old\n" rom=a02
check "reads a colon, blanks and long keys" \
	edits "  device_tree_overlay = hd44780-lcd:pin_rs=5, pin_en=4 \n" "$ours,$old,pin_rs=5,pin_en=4\n"
check "leaves comments and similar names" \
	edits "#$stock\n$ours-foo\n" "#$stock\n$ours-foo\n$ours\n"
check "keeps a comment on the line" edits "$stock # hall\n" "$ours,$old\n# hall\n"
check "takes in dtparam lines up to the next overlay" \
	edits "$stock\na=1\ndtparam=pin_rs=5,audio=on\ndtparam=spi=off\ndtoverlay=x\ndtparam=pin_en=4\n" \
	"$ours,$old,pin_rs=5\na=1\ndtparam=audio=on\ndtparam=spi=off\ndtoverlay=x\ndtparam=pin_en=4\n"
check "keeps a parameter of the base tree" edits "$stock,i2c_baudrate=5\n" "$ours,$old\ndtparam=i2c_baudrate=5\n"
check "continues a long line" edits "$ours,pin_d4=14,pin_d5=15,pin_d6=16,pin_d7=17\r\n" \
	"$ours,display_width=20,display_height=4,pin_d4=14,pin_d5=15,pin_d6=16,pin_d7=17\r\ndtparam=pin_bl=12\r\n" \
	display_width=20 display_height=4 pin_bl=12
check "drops a parameter" edits "$ours,pin_bl=12\n" "$ours,pwm_bl=12\n" pin_bl= pwm_bl=12
check "mends a bad value" edits "$ours,rom=x\n" "$ours,rom=a02\n" rom=a02
check "takes only the panel to another overlay" \
	edits "$stock,pin_rs=5,display_width=20\n" "$ours-i2c,addr=0x26,display_width=20,$old\n" addr=0x26
check "or to another board" \
	edits "$ours-i2c,mjkdz,addr=0x20,rom=a02\n" "$ours-i2c,pcf8574a,rom=a02\n" pcf8574a
check "of two lines the last counts" edits "$stock,pin_rs=5\n$ours,pin_en=4\n" "$ours,pin_en=4\n"
check "adds a second display" edits "$stock\n" "$stock\n$ours-i2c,lcd1,addr=0x26\n" lcd1 addr=0x26
check "and tells the two apart" \
	edits "$stock\n$ours-i2c\ndtparam=lcd1\n" "$ours,rom=a02,$old\n$ours-i2c\ndtparam=lcd1\n" rom=a02

check "says how to drop the old driver's timing" warns 'setup --write timing=' "$stock\n"
check "and its encoding" warns 'setup --write encoding=' 'dtoverlay=hd44780-i2c-lcd\n'
check "which works" edits "$ours,$old\n" "$ours,encoding=raw\n" timing=
check "what is typed wins over them" edits "$stock\n" "$ours,timing=fast\n" timing=fast encoding=
check "the stock overlay's backlight stays on GPIO 12" edits "$stock,pin_bl=18\n" "$ours,$old,pin_bl=12\n"
check "and it says so" warns 'stays on GPIO 12' "$stock,pin_bl=18\n"
check "unless it is moved" edits "$stock,pin_bl=18\n" "$ours,$old,pin_bl=18\n" pin_bl=18
check "a backpack's is where it says" edits 'dtoverlay=hd44780-i2c-lcd,no_rw,pin_bl=1\n' "$ours-i2c,$old,pin_bl=1,no_rw\n"
check "the light is kept" edits "$ours-i2c,grove_rgb\n" "$ours-i2c,grove_rgb,backlight=100,color=0xff8000\n" \
	backlight=100 color=orange
check "also for another board that has it" edits "$ours-i2c,grove_rgb,backlight=9,color=0x0000ff\n" \
	"$ours-i2c,waveshare,backlight=9\n" waveshare
check "a halt_text survives" edits "$ours\n" "$ours,halt_text=Off\\\\x2c\\\\x20pull\\\\x20it\n" 'halt_text=Off, pull it'
check "and so does one that was typed into the file" edits "$ours, halt_text = \"Safe now\" ,rom=a02\n" \
	"$ours,rom=a02,halt_text=Safe\\\\x20now\n"
check "lcd1=off is the first display" edits "$ours,lcd1=off\n" "$ours,rom=a02\n" rom=a02

both="[pi3]\n$stock,pin_rs=3\n[pi4]\n$stock,pin_rs=4\n[all]\n"
pi3="[pi3]\n$ours,$old,pin_rs=3\n[pi4]\n$stock,pin_rs=4\n[all]\n"
pi4="[pi3]\n$stock,pin_rs=3\n[pi4]\n$ours,$old,pin_rs=4\n[all]\n"
check "edits this model's section" edits "$both" "$pi4"
check "or that of --model" edits "$both" "$pi3" --model pi3
model='3 Model B Plus Rev 1.3' check "a Pi 3B+ obeys [pi3]" edits "$both" "$pi3"
model='Compute Module 4 Rev 1.0' check "a CM4 obeys [pi4]" edits "$both" "$pi4"
model='Zero 2 W Rev 1.0' check "a new line does not overrule other models'" \
	edits "$both" "${both}[pi02]\n$ours\n[all]\n"
model=unknown check "without a model it does not guess" refuses 1 --model "$both"
check "leaves [none]" edits "[none]\n[pi4]\n$stock\n" "[none]\n[pi4]\n$stock\n[all]\n$ours\n"
check "stays under another filter" edits "[gpio4=1]\n$stock\n[all]\n" "[gpio4=1]\n$ours,$old\n[all]\n"
check "leaves another section's dtparam" \
	edits "$stock\n[pi4]\ndtparam=pin_rs=5\n" "$ours,$old\n[pi4]\ndtparam=pin_rs=5\n"
check "and says so" warns 'pin_rs=5 still holds' "$stock\n[pi4]\ndtparam=pin_rs=5\n"
check "but does not write what it would overrule" clashes 'would overrule that with pin_rs=5' \
	"$ours\n[pi4]\ndtparam=pin_rs=5\n" pin_rs=7
check "a line for a board's type is edited" edits "[board-type=0x11]\n$ours\n[board-type=0x14]\n$ours\n" \
	"[board-type=0x11]\n$ours,rom=a02\n[board-type=0x14]\n$ours\n" rom=a02

check "a bad parameter changes nothing" refuses 2 pin_rs=x 'a=1\n' pin_rs=x
check "nor does a bad one in the file" refuses 2 config.txt:2 "a=1\n$stock,pin_rs=x\n"
check "UTF-16 is refused" refuses 1 UTF-16 '\xff\xfea\0=\0'
check "a file that includes itself is refused" refuses 1 'include itself' 'include config.txt\n'

includes() {
	given 'include missing.txt\ninclude user.txt\n'
	printf 'dtparam=i2s=on\n[pi3]\n' >boot/firmware/user.txt
	fails 0 I2S setup --write --force
	holds "$config" "include missing.txt\ninclude user.txt\n[all]\n$ours\n"
	given 'include user.txt\n'
	echo "$stock" >boot/firmware/user.txt
	fails 1 '--config ./boot/firmware/user.txt' setup --write
}

only_shows() {
	given "$stock\n"
	fails 0 "$ours,rom=a02" setup rom=a02
	holds "$config" "$stock\n"
}

either_location() {
	given ''
	echo '# moved' >boot/config.txt
	setup --write
	holds boot/config.txt '# moved\n'
	rm -r boot/firmware
	fails 0 'boot/overlays/auxlcd.dtbo is missing' setup --write
	holds boot/config.txt "# moved\n$ours\n"
	rm -r boot
	fails 1 --config setup --write
	fails 1 'No such file' setup --config nowhere.txt
}

replaces_safely() {
	given 'a=1\n'
	chmod 754 "$config"
	ln "$config" boot/old
	ln -s firmware/config.txt boot/link
	setup --write --config boot/link
	setup --write --config boot/link rom=a02
	[ -L boot/link ]
	same 754 "$(stat -c %a "$config")"
	holds boot/old 'a=1\n'
	holds "$config".bak1 'a=1\n'
	holds "$config".bak2 "a=1\n$ours\n"
}

# The backup just fits in the 1024 bytes allowed, and the new file does not.
disk_fills() {
	local before

	before="#$(printf '%01020d' 0)\n"
	given "$before"
	(trap '' XFSZ && ulimit -f 1 && fails 1 'nothing was changed' setup --write)
	holds "$config" "$before"
	same 'config.txt overlays' "$(cd boot/firmware && echo *)"
}

# usercfg.txt fits, and the backup of config.txt does not.
disk_fills_between_files() {
	given "#$(printf '%01020d' 0)\ninclude usercfg.txt\n$ours\n"
	(trap '' XFSZ && ulimit -f 1 && fails 1 'usercfg.txt has the new one' setup --write rom=a02)
	holds boot/firmware/usercfg.txt "$ours,rom=a02\n"
}

another_board() {
	given 'a=1\n'
	printf 'Radxa ROCK Pi 4\0' >sys/firmware/devicetree/base/model
	fails 1 "no Raspberry Pi's config.txt" setup --write
	holds "$config" 'a=1\n'
	setup --write --model pi4
}

only_the_stock_overlay_is_installed() {
	given "$stock\n"
	mv boot/firmware/overlays/{auxlcd,hd44780-lcd}.dtbo
	fails 1 'would be gone after a reboot' setup --write
	holds "$config" "$stock\n"
}

check "a working line does not make way for a missing overlay" only_the_stock_overlay_is_installed
check "the default pins are not written beside a mistyped line" clashes 'loads no display' "$ours pin_rs=7\n"
check "but the right ones are" edits "$ours pin_rs=7\n" "$ours pin_rs=7\n$ours,pin_rs=7\n" pin_rs=7
for line in "$ours pin_rs=7" 'dtoverlay="auxlcd,pin_rs=7"' "dtoverlay='auxlcd-i2c'" DTOVERLAY=AUXLCD \
	'dtoverlay auxlcd' "$ours.dtbo" "$stock;pin_rs=7"; do
	check "warns of $line" warns 'config.txt:2 loads no display' "a=1\n$line\n"
done
check "but not of a comment or another overlay" quiet "# $ours x\n$ours-foo\ndtoverlay=x # auxlcd\n"
check "keeps keys for the other plate" edits "$ours-i2c,adafruit_plate,keys\n" "$ours-i2c,clone_plate,keys\n" clone_plate
check "says what becomes of scripts" warns "Errno 16" '' --write pcf8574
check "another board's config.txt is left alone" another_board
check "a failure between two files says which has changed" disk_fills_between_files
check "follows includes" includes
check "without --write it only shows" only_shows
check "finds either location" either_location
check "keeps the mode, links and older backups, and never writes in place" replaces_safely
check "a failed write loses nothing" disk_fills
finish
