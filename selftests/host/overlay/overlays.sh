#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every parameter of both overlays, on several bases and against the binding.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/overlay/common.sh
. "$(dirname "$0")/common.sh"

cases=$top/selftests/host/overlay/cases.txt
binding=$top/dts/auxlcd,hd44780.yaml

# block HEADING: its lines in cases.txt.
block() {
	local line name

	heading=$1 awk '/^[^\t]/ { on = $0 == ENVIRON["heading"] } on && sub(/^\t/, "")' "$cases" |
		while read -r line; do
			[[ $line = +* ]] || { echo "$line" && continue; }
			for name in $line; do block "$name"; done
		done
}

# changes OLD.dtb NEW.dtb
changes() {
	dump "$1" >old.txt
	dump "$2" >new.txt
	comm -23 <(cut -d' ' -f1,2 old.txt | sort) <(cut -d' ' -f1,2 new.txt | sort) | sed 's/^/-/'
	comm -13 old.txt new.txt
}

# result OVERLAY [PARAMETER...]: apply it to the small base, and keep that for the binding.
# It must come out the same at run time, where the kernel lets only one fragment add a node.
result() {
	tree="results/${*//\//}.dtb"
	apply pi5.dtb "$tree" "$@"
	apply_at_run_time 1 pi5.dtb late.dtb "$@"
	same "$(dump "$tree")" "$(dump late.dtb)"
	apply_at_run_time 1 - late.dtb "$@"
	same 1 "$(dump late.dtb | grep -c '__overlay__/auxdisplay.* compatible')"
	if ! needs_new_tool "$@"; then
		apply_at_run_time old pi5.dtb late.dtb "$@"
		same "$(dump "$tree")" "$(dump late.dtb)"
	fi
	printf '%s\n' "${@:2}" | cut -d= -f1 >>"results/$1.used"
}

gives_listed_tree() {
	local before=pi5.dtb

	[ $# = 1 ] || before=results/$1.dtb
	result "$@"
	same "$(block "$*" | sort)" "$(changes "$before" "$tree")"
}

any_order() {
	local words

	grep '^auxlcd ' "$cases" | while read -ra words; do
		apply pi5.dtb one.dtb "${words[@]}"
		mapfile -t words < <(printf '%s\n' "${words[@]:1}" | tac)
		apply pi5.dtb other.dtb auxlcd "${words[@]}"
		same '' "$(changes one.dtb other.dtb)"
	done
}

# renames SED-SCRIPT OVERLAY PARAMETER...: the last parameter changes names and no more.
renames() {
	apply pi5.dtb one.dtb "${@:2:$#-2}"
	result "${@:2}"
	same "$(dump one.dtb | sed "$1" | sort)" "$(dump "$tree")"
}

# has_address BOARD ADDRESS
has_address() {
	result auxlcd-i2c "$1"
	same "$2" "$(fdtget -tx "$tree" "/i2c/gpio@$2" reg)"
}

other_bus() {
	result auxlcd-i2c i2c-path=/other-i2c
	same 'okay disabled 39' "$(fdtget "$tree" /other-i2c status /i2c status /other-i2c/gpio@27 reg | xargs)"
	result auxlcd-i2c st7032 addr=0x3c i2c-path=/other-i2c
	same 'okay disabled 60' "$(fdtget "$tree" /other-i2c status /i2c status /other-i2c/lcd@3c reg | xargs)"
}

three_displays() {
	apply pi5.dtb one.dtb auxlcd pwm_bl=12 pin_d5=5
	apply one.dtb two.dtb auxlcd lcd1 pwm_bl=13 pin_{rs=7,en=8,d4=9,d5=10,d6=11,d7=4}
	apply two.dtb results/three.dtb auxlcd-i2c lcd2
	same '/i2c status disabled' "$(comm -23 <(dump two.dtb) <(dump results/three.dtb))"
	same '' "$(comm -23 <(dump one.dtb) <(dump two.dtb))"
	same '/auxdisplay /auxdisplay-1 /auxdisplay-2' \
		"$(fdtget results/three.dtb /aliases lcd0 /aliases lcd1 /aliases lcd2 | xargs)"
	dump results/three.dtb | grep -x '/auxdisplay-1 pinctrl-0 auxlcd-pwm1'
}

# The display's node is the same as on the small base, but for its suppliers' addresses.
applies_to() {
	local words

	# The firmware gives the header's bus this second name.
	cp "$1" base.dtb
	fdtput -ts base.dtb /__symbols__ i2c_arm "$(fdtget "$1" /__symbols__ i2c1)"
	fdtput -ts base.dtb /aliases i2c "$(fdtget "$1" /__symbols__ i2c1)"
	grep ^auxlcd "$cases" | while read -ra words; do
		apply base.dtb real.dtb "${words[@]}"
		same "$(./dump-tree "results/${words[*]}.dtb" /auxdisplay)" \
			"$(./dump-tree real.dtb /auxdisplay | sed -E 's/@7e[0-9a-f]{6}//g')"
	done
	for overlay in auxlcd auxlcd-i2c; do
		fdtoverlay -i base.dtb -o real.dtb "$overlay.dtbo"
		same "$(./dump-tree "results/$overlay.dtb" /auxdisplay | sort)" \
			"$(./dump-tree real.dtb /auxdisplay | sed -E 's/@7e[0-9a-f]{6}//g' | sort)"
	done
}

all_tested() { same "$(parameters_of "$1")" "$(grep . "results/$1.used" | sort -u)"; }

binding_is_sound() {
	same '' "$(cd "$top/dts" && dt-doc-validate -u . ./*.yaml 2>&1)"
	dt-extract-example "$binding" | cpp -P -nostdinc -undef -x assembler-with-cpp |
		dtc -q -o results/examples.dtb
	same "$(grep -c 'compatible = "auxlcd,hd44780"' "$binding")" \
		"$(dump results/examples.dtb | grep -c 'compatible auxlcd,hd44780')"
}

all_valid() { same '' "$(validate results/*.dtb)"; }

contradictions_are_invalid() {
	local words file report

	while read -ra words; do
		apply pi5.dtb "invalid/${words[*]}.dtb" auxlcd "${words[@]}"
	done <<-EOF
		rom=a01
		timing=quick
		encoding=latin1
		refresh_ms=99
		display_height=5
		display_width=41
		display_width=21 display_height=4
		pin_en2=5
		split_row
		read_back
		pwm_contrast=12 contrast=256
		pin_bl=4 pwm_bl=12
	EOF
	report=$(validate invalid/*.dtb)
	for file in invalid/*.dtb; do
		grep -F "$file" <<<"$report"
	done
}

rm -rf results invalid
mkdir results invalid

while read -ra words; do
	check "${words[*]}" gives_listed_tree "${words[@]}"
done < <(grep ^auxlcd "$cases")
check "auxlcd takes its parameters in any order" any_order
for overlay in auxlcd auxlcd-i2c; do
	for n in 1 2 3; do
		check "$overlay lcd$n" renames "s|/auxdisplay|&-$n|; s| lcd0 | lcd$n |" $overlay \
			display_width=20 lcd$n
	done
done
check "auxlcd-i2c addr" renames 's/@27/@21/g; s/reg 39/reg 33/' auxlcd-i2c addr=0x21
for board in pcf8574:27 pcf8574a:3f mjkdz:27 adafruit_backpack:20 {adafruit,clone}_plate:20; do
	check "${board%:*} is at 0x${board#*:}" has_address "${board%:*}" "${board#*:}"
done
check "auxlcd-i2c i2c-path" other_bus
check "three displays at once" three_displays
check "no hardware PWM but on 12 and 13" eval '! apply pi5.dtb one.dtb auxlcd pwm_bl=18'

for overlay in auxlcd auxlcd-i2c; do
	check "every parameter of $overlay was applied" all_tested $overlay
done
for base in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
	check "all of it applies to Debian's $base" applies_to \
		"$("$top/selftests/vm/kernel" 6.12 arm64)/dtbs/$base.dtb"
done
check "the binding is a sound schema" binding_is_sound
check "its examples and all the trees above are valid" all_valid
check "contradictory trees are not" contradictions_are_invalid
finish
