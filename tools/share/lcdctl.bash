# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcdctl. Commands, options, glyphs and parameters come from lcdctl itself.

_lcdctl_options() {
	"$@" --help 2>/dev/null | sed -n 's/^ *\(-[a-zA-Z], \)\{0,1\}\(--[a-z-]*\).*/\2/p'
}

_lcdctl() {
	local lcdctl=$1 word=$2 previous=$3 command='' words='' i
	local roms='a00 a02 cyrillic european-0b hebrew st7032 ascii' timings='standard fast slow ws0010'
	local commands

	commands=$("$lcdctl" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
	for ((i = COMP_CWORD - 1; i > 0; i--)); do
		[[ $'\n'$commands$'\n' != *$'\n'"${COMP_WORDS[i]}"$'\n'* ]] || command=${COMP_WORDS[i]}
	done

	[[ $command || " ${COMP_WORDS[*]} " != *' colour '* ]] || command=color

	case $previous in
	-d | --device) words=$(compgen -G '/dev/lcd*') ;;
	--input | --classify) words=$(compgen -G '/dev/input/event*') ;;
	--gpio) words=$(compgen -G '/dev/gpiochip*') ;;
	--i2c) words=$(compgen -G '/sys/bus/i2c/devices/i2c-*' | sed 's/.*-//') ;;
	-s | --size) words='8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4' ;;
	-a | --align) words='left center right' ;;
	--encoding) words='windows-1252 windows-1251 latin1 utf-16' ;;
	--rom) words=$roms ;;
	--timing) words=$timings ;;
	--board) words=$("$lcdctl" setup --list | sed '/^lcd1$/,$d') ;;
	--overlay) words='auxlcd auxlcd-i2c auxlcd-keys' ;;
	--config | --root | --picture) compopt -o default 2>/dev/null ;;
	-[rcwlin] | --row | --column | --width | --label | --min | --max | --interval | --count) ;;
	--template | --timeout | --bar | --addr) ;;
	--title | --default | --number | --step | --chars) ;;
	--height | --every | --for | --name | --frame | --pins | --model | =) ;;
	*)
		case $command:$word in
		*:-*) words=$(_lcdctl_options "$lcdctl" ${command:+"$command"}) ;;
		:*) words=$commands ;;
		backlight:*) words='on off' ;;
		pages:*) compopt -o default 2>/dev/null ;;
		color:*) words='white red green blue yellow cyan magenta orange purple pink black' ;;
		cursor:*) words='off underline blink both' ;;
		rom:*)
			words=$roms
			compopt -o default 2>/dev/null
			;;
		timing:*) words=$timings ;;
		detach:*) words=$(compgen -G '/dev/lcd*' | sed 's|.*/||') ;;
		setup:* | attach:*) words=$("$lcdctl" setup --list) ;;
		watch:* | run:* | simulate:*) words=$(compgen -c -- "$word") ;;
		glyph:*)
			words='0 1 2 3 4 5 6 7'
			if [[ $previous = [0-7] || $previous = --show || $previous = --list ]]; then
				mapfile -t COMPREPLY < <(
					compgen -W "$("$lcdctl" glyph --list)" -- "$word"
					compgen -f -- "$word"
				)
				compopt -o filenames 2>/dev/null
				return 0
			fi
			;;
		esac
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
	[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
	return 0
}

complete -F _lcdctl lcdctl
