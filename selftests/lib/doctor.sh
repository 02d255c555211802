# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # The variables are shared with board.sh.
#
# Obeying lcdctl's doctor: the commands come from what it last said, and from nowhere else.
# A test may set these, for what an owner knows:
#   knows    a sed command that fills the blanks in a step, such as BOARD
#   answers  what the owner types at a question; by default y
# obey_until() and left_to_hands() need two functions of the script: run_doctor, and restart,
# which boots again with RESTARTED set.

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
	sed -n "s/^ *$1:.* \(run\|with\) '\([^']*\)'.*/\2/p" /tmp/said | sed "${knows-}" | grep .
}

obey() {
	local command

	command=$(step "$1")
	eval "$command"
}

# hello [VISIBLE]: it reaches the current panel through /dev/lcd.
hello() {
	[ -c /dev/lcd ] && shows lcd Hello "${1-Hello/}"
}

# capture COMMAND...: keep what it says for said(), and how it ends in $ended.
capture() {
	ended=0
	"$@" >/tmp/said 2>&1 || ended=$?
	cat /tmp/said
}

ask_doctor() {
	capture run_doctor
	if next_step 'the software is in order'; then
		[ "$ended" = 0 ]
	else
		[ "$ended" = 1 ]
	fi
}

# type_in COMMAND: at a terminal.
type_in() {
	capture on-terminal "${answers-y}" sh -c "${1#sudo }"
}

# Run the doctor's step under LABEL, and then any step that this asks for in turn.
take_step() {
	local command breaches

	command=$(step "$1")
	breaches=$(panel_value breaches)
	type_in "$command"
	if said 'name one with --i2c BUS'; then
		type_in "$command --i2c $bus"
	fi
	if said 'Use it now with'; then
		eval "$(sed -n "s/.*Use it now with '\([^']*\)'.*/\1/p" /tmp/said)"
	fi
	if said "run 'sudo reboot'" || said 'Reboot to use it'; then
		restart
	fi
	[ "$ended" = 0 ]
	# A wrong description breaks the timing rules, which is no fault of its cure.
	[ "$breaches" = 0 ] || panel_control clear_counters
}

# obey_until GOAL [SEEN]: ask the doctor and do what it says, until the command GOAL succeeds.
# If it finds no problem, the owner goes by the line for what is SEEN on the panel.
obey_until() {
	[ -n "${RESTARTED-}" ] || exits 1 eval "($1)"
	for _ in 1 2 3; do
		! eval "$1" || return 0
		ask_doctor
		! eval "$1" || return 0
		if next_step 'the software is in order'; then
			take_step "${2?the doctor found no problem}"
		else
			take_step Next
		fi
	done
	eval "$1"
}

# left_to_hands LABEL PHRASE: the doctor's line under that label has that step for hands.
left_to_hands() {
	ask_doctor
	[ "$1" = Next ] || next_step 'the software is in order'
	grep "^ *$1: " /tmp/said | grep -F -- "$2"
}
