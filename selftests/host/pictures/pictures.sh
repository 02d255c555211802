#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: pictures.sh DIR
# The manual's pictures say what its examples and the overlays do. Works in DIR.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/lib/tap.sh
. "$(dirname "$0")/../../lib/tap.sh"
cd "$(dirname "$0")" || exit

out=$1
docs=../../../docs

# What each position on a Raspberry Pi's header is, from 1: a GPIO's number, or a supply.
header=(- '3.3 V' '5 V' 2 '5 V' 3 Ground 4 14 Ground 15 17 18 27 Ground 22 23 '3.3 V' 24 10 Ground
	9 25 11 8 Ground 7 0 1 5 Ground 6 12 13 Ground 19 16 26 20 Ground 21)

screens_are_fresh() {
	rm -rf "$out/drawn"
	mkdir "$out/drawn"
	./draw "$out/drawn"
	diff -rq --exclude='wiring-*' "$out/drawn" "$docs/pictures" || { echo "Run 'make pictures'"; false; }
}

# wires PICTURE: NAME=WHAT for each, after a check that its label names its position rightly.
wires() {
	local name position label

	sed -n '/data-name/{N;N;s/.*data-name="\([^"]*\)" data-header="\([0-9]*\)".*>\([^>]*\)<\/text>/\1 \2 \3/p}' \
		"$docs/pictures/wiring-$1.svg" | while read -r name position label; do
		[ "${label#GPIO }" = "${header[position]}, pin $position" ] || echo "$name is mislabelled"
		echo "$name=${header[position]}"
	done | paste -sd,
}

the_panel_has_the_pins_of_the_overlay() {
	local pins=()

	cpp -nostdinc -undef -x assembler-with-cpp ../../../dts/auxlcd-overlay.dts | dtc -q -@ -o "$out/auxlcd.dtbo"
	for property in rs enable data; do
		# Each GPIO is three cells, with its number in the middle.
		read -ra cells < <(fdtget "$out/auxlcd.dtbo" /fragment@0/__overlay__/auxdisplay "$property-gpios")
		for ((i = 1; i < ${#cells[@]}; i += 3)); do
			pins+=("${cells[i]}")
		done
	done
	same "$(printf 'VSS=Ground,VDD=5 V,pin_rs=%s,RW=Ground,pin_en=%s,pin_d4=%s,pin_d5=%s,pin_d6=%s,pin_d7=%s,A=5 V,K=Ground' "${pins[@]}")" \
		"$(wires panel)"
}

the_backpack_is_on_the_bus_of_the_overlay() {
	grep -q 'target = <&i2c_arm>' ../../../dts/auxlcd-i2c-overlay.dts
	same 'GND=Ground,VCC=5 V,SDA=2,SCL=3' "$(wires backpack)"
}

# That overlay has no default pins, so the manual's lines stand for them.
the_buttons_have_the_pins_of_the_manual() {
	same "$( (grep -oE '\b(up|down|left|right|enter|knob_[ab])=[0-9]+' "$docs/menus.md" && echo GND=Ground) | sort -u)" \
		"$(wires buttons | tr , '\n' | sort)"
}

every_link_leads_somewhere() {
	local page link file

	for page in ../../../*.md "$docs"/*.md; do
		{ grep -oP '\]\(\K(?!https?:)[^) ]+' "$page" || true; } | while read -r link; do
			file=$(dirname "$page")/${link%%#*}
			[[ $link != '#'* ]] || file=$page
			[ -e "$file" ] || echo "$page: $link"
			[[ $link != *'#'* ]] ||
				sed -n 's/^##* //p' "$file" | tr 'A-Z ' a-z- | tr -dc 'a-z0-9_\n-' | grep -qx -- "${link#*#}" ||
				echo "$page: $link"
		done
	done >"$out/broken"
	same '' "$(<"$out/broken")"
}

for name in screens_are_fresh the_panel_has_the_pins_of_the_overlay the_backpack_is_on_the_bus_of_the_overlay \
	the_buttons_have_the_pins_of_the_manual every_link_leads_somewhere; do
	check "${name//_/ }" $name
done
finish
