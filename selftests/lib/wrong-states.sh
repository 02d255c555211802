# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # The variables are shared with doctor.sh.
#
# The wrong states that an owner gets into, each a test that obeys the doctor. They run on an
# attached display, and on one from config.txt. "Row:" quotes troubleshooting.md.
#
# Each starts with "given i2c|gpio SETTINGS [LINE]": a virtual panel there, and the value of
# a dtoverlay= line for it. After a reboot a test starts again, but makes no mistake twice.

four_wires=auxlcd,pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

mistake() { # helper
	[ -n "${RESTARTED-}" ] || eval "$1"
}

lit() { # helper
	hello && light_is 255
}

# Row: No `/dev/lcd`
nothing_is_set_up() {
	given i2c address=0x26
	obey_until hello
}

# Row: `/dev/lcd` is a plain file
root_wrote_before_there_was_a_display() {
	given i2c address=0x3f
	mistake 'echo Hello >/dev/lcd'
	obey_until hello
}

a_backpack_set_up_as_gpio_pins() {
	given i2c address=0x27 $four_wires
	obey_until hello 'No text, and it has only four wires'
}

# Row: "nothing answers at address"
a_wrong_address() {
	given i2c address=0x3f auxlcd-i2c
	obey_until hello
}

a_loose_wire_to_the_backpack() {
	given i2c address=0x27 auxlcd-i2c
	panel_control dead=1
	left_to_hands Next "check the board's power, SDA and SCL"
	panel_control dead=0
	eventually hello
	panel_control clear_counters
}

# Row: "Permission denied"
an_owner_outside_the_group() {
	given i2c address=0x27 auxlcd-i2c
	cp /etc/group /tmp/group
	tidy='mv /tmp/group /etc/group'
	# As the udev rule does.
	echo lcd:x:900: >>/etc/group
	chgrp lcd /dev/lcd /sys/class/misc/lcd/repair
	chmod g+rw /dev/lcd /sys/class/misc/lcd/repair
	# BusyBox has no usermod.
	knows='s|usermod -aG \(.*\) \(.*\)|sed -i /^\1:/s/$/\2/ /etc/group|'
	owner=user
	obey_until "su user -c 'lcdctl print Hello' && eventually visible Hello/"
}

# Row: An alert stays, and hides what you write
a_stopped_alert() {
	given i2c address=0x27 auxlcd-i2c
	start lcdctl notify --for 60 Alert
	eventually visible Alert/
	kill -STOP "$job"
	obey_until hello
}

# Row: Lit but empty
too_little_contrast() {
	given i2c module=st7032 auxlcd-i2c,st7032,supply=3.3,contrast=0
	obey_until hello
}

# Row: Every cell is a dark box
a_potentiometer_at_one_end() {
	given i2c address=0x27 auxlcd-i2c
	left_to_hands 'Blank, or only boxes' 'turn the contrast screw'
}

# Row: One row of dark boxes
e_and_rs_swapped() {
	given gpio rows=2 $four_wires,pin_rs=10,pin_en=8
	exits 1 hello
	left_to_hands 'One row of boxes, or garbage' 'compare each wire with its pin'
	grep '^  RS .* line 10$' /tmp/said
	panel_control clear_counters
}

# Row: A backpack answers, but shows no text at any contrast
an_mjkdz_driven_as_the_common_backpack() {
	given i2c 'backpack=mjkdz address=0x25' auxlcd-i2c,addr=0x25
	obey_until lit 'No text at any contrast'
}

# Row: Garbage from the start
the_common_backpack_driven_as_an_mjkdz() {
	given i2c address=0x25 auxlcd-i2c,mjkdz,addr=0x25
	obey_until lit 'No text at any contrast'
}

# Row: Dark, with faint text
a_light_that_was_switched_off() {
	given i2c address=0x27 auxlcd-i2c
	lcdctl backlight off
	obey_until lit
}

a_light_that_is_not_wired() {
	given gpio rows=2 $four_wires
	hello
	left_to_hands Dark 'check pins 15 and 16'
}

# Row: "On" turns the backlight off
a_light_that_is_active_low() {
	given gpio invert=4096 $four_wires,pin_bl=12
	obey_until lit Dark
}

a_light_that_is_not_active_low() {
	given i2c address=0x27 auxlcd-i2c,bl_active_low
	obey_until lit Dark
}

# Row: A plate with buttons stays dark
a_copy_of_the_plate() {
	given i2c 'backpack=clone_plate address=0x21' auxlcd-i2c,adafruit_plate,addr=0x21
	obey_until lit Dark
}

# Row: Nothing, and the doctor takes it for an `aip31068`
an_st7032_driven_as_an_aip31068() {
	given i2c module=st7032 auxlcd-i2c,aip31068
	answers=3.3
	obey_until hello 'No text'
}

# Row: An ST7032 is blank at any contrast
an_st7032_set_for_5_volts() {
	given i2c module=st7032 auxlcd-i2c,st7032,supply=5
	obey_until hello 'No text'
}

# A line from before the supply had to be given, which the upgrade did not reach.
# Row: An ST7032 is blank, and the doctor says that its booster is off
an_st7032_with_no_supply() {
	given i2c module=st7032 auxlcd-i2c,st7032
	if [ -z "${RESTARTED-}" ]; then
		ask_doctor
		said "PROBLEM  supply       none was given, so the ST7032's booster is off"
		[ "$(panel_value booster)" = 0 ]
	fi
	knows=s/VOLTS/3.3/
	obey_until hello
}

# Row: Nothing, and the doctor takes it for a `pcf8574`
a_board_with_i2c_inside_taken_for_a_backpack() {
	given i2c module=aip31068 auxlcd-i2c,pcf8574a,addr=0x3e
	knows=s/BOARD/aip31068/
	obey_until hello 'Nothing at all'
}

# Row: The doctor says that a data line is stuck
a_stuck_data_line() {
	given i2c address=0x27 auxlcd-i2c
	for fault in stuck_low=0x20:D5:12 stuck_high=0x80:D7:14 bridged=0x30:'D4 D5':11; do
		panel_control "${fault%%:*}"
		left_to_hands Next "at pin ${fault##*:} of the panel"
		said "stuck: $(echo "$fault" | cut -d: -f2)" 'ok       bus'
		panel_control "${fault%%=*}=0"
	done
	lcdctl repair
	ask_doctor
	said 'it holds the right text'
	hello
	panel_control clear_counters
}

# Row: The doctor says that nothing answers behind the backpack
a_grounded_rw() {
	given i2c rw=0 auxlcd-i2c
	if [ -z "${RESTARTED-}" ]; then
		left_to_hands Next 'check its supply and the solder'
		hello
		type_in "$(sed -n "s/^Next: .* no fault: run '\([^']*\)'.*/\1/p" /tmp/said)"
		[ "$ended" != 3 ] || restart
	fi
	ask_doctor
	next_step 'the software is in order'
	hello
}

# Row: Text, but no light
another_makers_light_chip() {
	given i2c module=waveshare auxlcd-i2c,grove_rgb
	if [ -z "${RESTARTED-}" ]; then
		ask_doctor
		said 'PROBLEM  backlight    its chip does not answer'
		next_step ' waveshare '
	fi
	knows=s/BOARD/waveshare/
	obey_until lit
}

open_the_bus() { # helper
	modprobe -q i2c-dev || true
	needs_class i2c-dev
}

# The script writes "abcdefgh" to a backpack at that address, with the doctor's words before it.
script_runs() { # helper
	knows="s|ADDRESS -- SCRIPT|$1 -- backpack-client /dev/i2c-$bus $1|"
	obey_until 'visible abcdefgh/' 'A script gets Errno 16 or 121'
}

# Row: A script stops with `OSError: [Errno 16]
a_script_that_finds_the_backpack_busy() {
	given i2c address=0x27 auxlcd-i2c
	open_the_bus
	exits 1 backpack-client "/dev/i2c-$bus" 0x27
	said busy
	script_runs 0x27
}

# Row: `Errno 121` under `lcdctl run`
a_script_for_another_address() {
	given i2c address=0x27 auxlcd-i2c
	open_the_bus
	exits 1 lcdctl run -- backpack-client "/dev/i2c-$bus" 0x3f
	script_runs 0x3f
}

# Row: The same under `lcdctl run`
a_script_behind_sudo() {
	given i2c address=0x27 auxlcd-i2c
	open_the_bus
	# As sudo does.
	exits 1 lcdctl run -- env -u LD_PRELOAD backpack-client "/dev/i2c-$bus" 0x27
	said busy 'will not reach the display'
	script_runs 0x27
}

# Whether waits that are too short spoil the text depends on the machine's speed.
starts_without_a_breach() { # helper
	board_unbind
	panel_control clear_counters
	board_bind && hello && [ "$(panel_value breaches)" = 0 ]
}

# Row: Letters go missing
a_slow_clone() {
	given gpio speed=slow $four_wires
	obey_until starts_without_a_breach 'Letters go missing'
}

# Row: An OLED is garbled after a restart
an_oled() {
	given i2c speed=ws0010 auxlcd-i2c
	obey_until starts_without_a_breach 'An OLED is garbled'
}

# Row: Garbage, a stray cursor or shifted text after a relay clicks
a_stray_pulse() {
	given gpio rows=2 $four_wires,refresh_ms=0
	board_sync
	panel_control extra_pulse 0
	obey_until hello
	panel_control clear_counters
}

# The virtual panel has no ROM of its own, so its code for the letter stands for one.
# Row: Accents or symbols are wrong, plain letters right
another_rom() {
	given i2c address=0x27 auxlcd-i2c
	answers=2
	obey_until 'shows lcd ä {E4}/' 'Wrong accents or symbols'
}

# Row: Two wrong cells for each accent from `echo`
a_display_that_takes_raw_bytes() {
	given i2c address=0x27 auxlcd-i2c,encoding=raw
	obey_until 'shows lcd ä {E1}/' 'Two wrong cells for an accent'
}

# Row: Some accents are missing, or meters look rough
glyph_slots_that_a_program_left_taken() {
	given i2c address=0x27 auxlcd-i2c
	printf '\033[LG%s1f;' 0 1 2 3 4 5 6 7 >/dev/lcd
	obey_until "printf '\\fé' >/dev/lcd && matches '{0[0-9A-F]}//'"
}

# Row: Text appears in the wrong place, or backwards
a_mode_that_a_program_left_on() {
	given i2c address=0x27 auxlcd-i2c
	printf '\033[4h\033[Ld' >/dev/lcd
	obey_until hello
}

# Row: Rows 3 and 4 are empty or start too far in
a_20x4_driven_as_a_16x2() {
	given i2c 'columns=20 rows=4' auxlcd-i2c
	obey_until "shows lcd 'a\\nb\\nc\\nd' a/b/c/d" 'Rows or columns are missing'
}

a_16x4_driven_as_a_20x4() {
	given i2c 'columns=16 rows=4' auxlcd-i2c,display_width=20,display_height=4
	knows='s/size=.*/size=16x4/'
	obey_until "shows lcd 'a\\nb\\nc\\nd' a/b/c/d" 'Rows or columns are missing'
}

# Row: The right half of a 16x1 is empty
a_16x1_in_two_halves() {
	given i2c 'rows=1 split=1' auxlcd-i2c,display_height=1
	obey_until 'shows lcd 0123456789abcdef 0123456789abcdef' 'The right half is empty'
}

# Row: Half of a 40x4 is empty
a_40x4_with_one_enable_line() {
	given gpio 'columns=40 rows=4 chips=2' $four_wires,display_width=40
	knows='s/size=.*/size=40x4/'
	if [ -z "${RESTARTED-}" ]; then
		ask_doctor
		type_in "$(step 'Rows or columns are missing')"
		[ "$ended" != 0 ]
		said pin_en2
	fi
	knows='s/size=.*/size=40x4 pin_en2=11/'
	obey_until "shows lcd 'a\\nb\\nc\\nd' a/b/c/d" 'Rows or columns are missing'
}

# The display is right, as the doctor says, and the text comes once it is flushed.
# Row: A program's text comes late, or only when it ends
a_program_that_buffers() {
	given i2c address=0x27 auxlcd-i2c
	mkfifo /tmp/lines
	tidy='rm /tmp/lines'
	start sh -c 'sed "" /tmp/lines >/dev/lcd'
	exec 3>/tmp/lines
	printf '\fHello\n' >&3
	ask_doctor
	next_step 'the software is in order'
	exits 1 visible Hello/
	exec 3>&-
	eventually visible Hello/
}
