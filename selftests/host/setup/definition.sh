#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The overlays and the manual say what tools/setup/wiring/parameters.c defines.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

manual=$top/docs/overlays.md
definition=$O/definition

same_names() { same "$(parameters_of "$1")" "$(setup --list --overlay "$1" | tr -d = | sort)"; }

# PWMs are not in the definition's node; cases.txt has them.
same_node() {
	apply "$O/pi5.dtb" tree.dtb "$@"
	same "$("$definition" node "$@" | sort)" "$(dump tree.dtb | grep -E '^/(auxdisplay|i2c/.* compatible)' |
		cut -d' ' -f2- | grep -vE '^(pwm|pinctrl|compatible auxlcd,hd44780)' | sort)"
}

each_case() {
	local words

	grep ^auxlcd "$top/selftests/host/overlay/cases.txt" | while read -ra words; do
		"$1" "${words[@]}"
	done
}

# Every property at either end of its range, and with each of its words.
each_value() {
	local name type property least most words value board

	"$definition" table | while IFS='|' read -r name type property _ least most words; do
		if [ -z "$property" ] || ! setup --list --overlay "$1" | grep -x "$name=\?"; then
			continue
		fi
		case $type in
		number) words=${words:-$least $most} ;;
		switch) words='on off' ;;
		text) words=${words:-'Safe\x20now'} ;;
		esac
		[ "$name" != color ] || words='0x000000 0xffffff'
		[[ $1:$name =~ i2c:(contrast|supply|follower_ratio) ]] && board=st7032 || board=
		for value in $words; do
			same_node "$1" ${board:+"$board"} "$name=$value"
		done
	done
}

# cell NAME COLUMN: from the manual's row that starts with that parameter; 0 is the last.
cell() {
	awk -F' *[|] *' -v name="\`$1\`" -v column="$2" \
		'$2 == name { print $(column ? column + 1 : NF - 1) }' "$manual" | tr -d '`'
}

in_manual() {
	local name type property unset least most words

	"$definition" table | while IFS='|' read -r name type property unset least most words; do
		echo "$name"
		grep -qF "\`$name\`" "$manual"
		[ -n "$property" ] || continue
		grep -qF "\`$property\`" "$manual"
		[ -z "$words" ] || type=text
		[[ ! $name =~ ^(color|halt_text)$ ]] || type=free
		case $type in
		number) [[ $(cell "$name" 3) =~ ^(0, or |on, off, or )?"$least to $most"$ ]] ;;
		text) same "${words// /, }" "$(cell "$name" 3)" ;;
		switch) unset=off ;;
		esac
		[ -z "$unset" ] || same "$unset" "$(cell "$name" 0)"
	done
}

nothing_else_in_manual() {
	# shellcheck disable=SC2016 # Markdown's quotes.
	same '' "$(sed -n '/^## Parameters/,/^## Device-tree/p' "$manual" | grep -oP '^\| `\K[^`]+' |
		grep -vxFf <(setup --list | tr -d =))"
}

# presets_in_manual COLUMN OVERLAY [BOARD]
presets_in_manual() {
	local name value

	same "\`${3:-$2}\`" "$(awk -F' *[|] *' -v column="$1" '$2 == "Pin" { print $(column + 1) }' "$manual")"
	"$definition" value "${@:2}" | grep -E '^(pin_|addr|bl_active_low)' | while read -r name value; do
		same "$name ${value/none/}" "$name $(cell "$name" "$1")"
	done
}

# unpack DTB: into tree/, as sysfs shows it.
unpack() {
	rm -rf tree
	"$O/unpack-tree" "$1" tree
}

# What --now goes by: each case is recognised in its own tree, and in no tree that differs.
told_apart() {
	local one other verdict cases

	mapfile -t cases < <(grep ^auxlcd "$top/selftests/host/overlay/cases.txt"; echo auxlcd-i2c addr=0x26)
	for one in "${!cases[@]}"; do
		# shellcheck disable=SC2086
		apply "$O/pi5.dtb" "$one.dtb" ${cases[one]}
		trees[one]=$(dump "$one.dtb")
	done
	for one in "${!cases[@]}"; do
		unpack "$one.dtb"
		for other in "${!cases[@]}"; do
			[ "${trees[one]}" = "${trees[other]}" ] && verdict=same || verdict=different
			# shellcheck disable=SC2086
			same "${cases[one]} and ${cases[other]}: $verdict" \
				"${cases[one]} and ${cases[other]}: $("$definition" in-tree tree ${cases[other]})"
		done
	done
}

# The light of each board is one that the binding and the manual have, at the manual's addresses.
lights_in_manual() {
	local board lines light addresses row

	"$definition" boards | while IFS='|' read -r board lines light addresses; do
		[ "$lines" = 0 ] || continue
		row=$(grep -F "| \`$board\` |" "$top/docs/wiring.md")
		same "$board $(xargs -n1 <<<"$addresses" | sort | xargs)" \
			"$board $(grep -o '0x..' <<<"$row" | sort | xargs)"
		[ -z "$light" ] || grep -F "\`$light\`" "$manual"
	done
	same "$("$definition" boards | cut -d'|' -f3 | grep . | sort)" \
		"$(sed -n 's/.*enum: \[\(grove-rgb.*\)\]/\1/p' "$top/dts/auxlcd,hd44780.yaml" | tr -s ', ' '\n' | sort)"
}

for overlay in auxlcd auxlcd-i2c; do
	check "$overlay has the defined parameters, and no others" same_names $overlay
	check "$overlay puts each value into the defined property" each_value $overlay
done
check "the overlays' cases give the defined lines" each_case same_node
check "the manual has each parameter's property, values and default" in_manual
check "and no other parameter" nothing_else_in_manual
check "the manual has the pins of auxlcd" presets_in_manual 3 auxlcd
column=4
while IFS='|' read -r board lines _; do
	check "$board has the defined chip, address, lines and light" same_node auxlcd-i2c "$board"
	[ "$lines" = 0 ] || check "and so says the manual" presets_in_manual $((column++)) auxlcd-i2c "$board"
done < <("$definition" boards)
check "the manual and the binding have each board's light" lights_in_manual
check "a running tree is told from every other" told_apart
finish
