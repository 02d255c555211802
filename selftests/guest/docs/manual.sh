#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The README's and the driver manual's examples, as they stand there, lcdctl's included.
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317
. "$(dirname "$0")/lcdctl.sh"

# example FILE NUMBER: run that shell block on a new panel.
example() { # helper
	[ -e "/src/$1" ] || skip "the source tree is not at /src"
	board_open lcd-16x2
	awk -v wanted="$2" '/^```/ { on = $0 == "```sh" && ++seen == wanted; next } on' \
		"/src/$1" >/tmp/example
	sh -e /tmp/example >/tmp/said
}

# blocks FILE COUNT: a new example needs a new check here.
blocks() { # helper
	[ "$(grep -c '^```sh' "/src/$1")" = "$2" ]
}

readme() {
	example README.md 1
	visible 'Hello/    21.5{DF}C Gr{F5}{E2}e'
	blocks README.md 1
}

escape_codes() {
	example docs/escape-codes.md 1
	visible '21.5{DF}C/Gr{F5}{E2}e    caf{07}'
	said 'Grüße    café'
	# The two between are in node-alone.sh.
	example docs/escape-codes.md 4
	visible 'I {00} Linux/'
	[ "$(panel_dots 0 2)" = 000a1f1f0e040000 ]
	example docs/escape-codes.md 5
	visible 4/5
	example docs/escape-codes.md 6
	visible 'r than the panel/'
	blocks docs/escape-codes.md 6
}

characters() {
	example docs/characters.md 1
	visible '21.5{DF}C Gr{F5}{E2}e/'
	example docs/characters.md 2
	visible '/    Hello'
	blocks docs/characters.md 2
}

reliability() {
	example docs/reliability.md 1
	[ "$(cat "$lcd_sysfs/refresh_ms")" = 500 ]
	[ "$(panel_value homes)" -ge 2 ]
	blocks docs/reliability.md 1
}

run_tests
