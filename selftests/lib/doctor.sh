# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # The variables are shared with board.sh.
#
# Obeying lcdctl's doctor: the commands come from what it last said, and from nowhere else.

# shellcheck source=/dev/null
. "$(dirname "$0")/attach.sh"

sudo() {
	"$@"
}

next_step() {
	grep '^Next: ' /tmp/said | grep -F -- "$1"
}

# step LABEL: the command in the line that starts with "LABEL:".
step() {
	sed -n "s/^ *$1:.* run '\([^']*\)'.*/\1/p" /tmp/said | grep .
}

obey() {
	local command

	command=$(step "$1")
	eval "$command"
}

# hello [GLASS]: it reaches the current panel through /dev/lcd.
hello() {
	[ -c /dev/lcd ]
	shows lcd Hello "${1-Hello/}"
}
