# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # board.sh sets the variables.
#
# What lcdctl's guest tests share. Each function of the script is a test (see
# list-tests.sh); it fails at its first failing command, or at a breach of timing.

# shellcheck source=/dev/null
. "$(dirname "$0")/ktap_helpers.sh"
# shellcheck source=/dev/null
. "$(dirname "$0")/board.sh"
# shellcheck source=/dev/null
. "$(dirname "$0")/list-tests.sh"

SKIPPED=77

# The virtual panel's four wires and backlight.
# shellcheck disable=SC2034
pins=rs=8,en=10,d4=4,d5=5,d6=6,d7=7,bl=12

# skip REASON
skip() {
	echo "$1" >/tmp/skipped
	exit $SKIPPED
}

# needs_class CLASS...: skip the test on a kernel that lacks one, such as pwm.
needs_class() {
	for class; do
		[ -d "/sys/class/$class" ] || skip "this kernel has no $class class"
	done
}

# needs_namespace KIND...: likewise for namespaces, such as net.
needs_namespace() {
	for kind; do
		[ -e "/proc/self/ns/$kind" ] || skip "this kernel has no $kind namespaces"
	done
}

# Newer kernels are built without the interface that libgpiod 1 uses.
kernel_supports_gpiod1() {
	gpioinfo-gpiod1 | grep -q 'line  *0:'
}

# The builds of lcdctl that can reach this kernel's lines.
gpio_builds() {
	echo lcdctl
	! kernel_supports_gpiod1 || echo lcdctl-gpiod1
}

# visible ROWS: what the panel shows, with a slash between rows.
visible() {
	[ "$(panel_text | tr '\n' /)" = "$1/" ]
}

# matches PATTERN: the same for a regular expression, with a slash after each row.
matches() {
	panel_text | tr '\n' / | grep -x "$1"
}

# shows_dots ROW COLUMN DOTS
shows_dots() {
	[ "$(panel_dots "$1" "$2")" = "$3" ]
}

# light_is LEVEL
light_is() {
	[ "$(panel_value backlight)" = "$1" ]
}

# exits STATUS COMMAND...: its output is kept for said().
exits() {
	local status=0 expected="$1"

	shift
	"$@" >/tmp/said 2>&1 || status=$?
	cat /tmp/said
	[ $status = "$expected" ]
}

said() {
	for phrase; do
		grep -qF -- "$phrase" /tmp/said
	done
}

# eventually COMMAND...: it succeeds within ten seconds.
eventually() {
	for _ in $(seq 50); do
		! "$@" || return 0
		sleep 0.2
	done
	return 1
}

# start COMMAND...: in the background, as $job, and in a process group of its own.
start() {
	setsid "$@" &
	job=$!
}

# stop SIGNAL: the job must then die of SIGINT, or end with status 0 at another.
stop() {
	local status=0

	kill "-$1" "-$job"
	wait "$job" || status=$?
	job=
	case $1:$status in
	INT:130 | TERM:0 | HUP:0) ;;
	*) return 1 ;;
	esac
}

run_test() (
	exec >/tmp/trace 2>&1 </dev/null
	# A test may name in $tidy a command that undoes what it has set up.
	trap '[ -z "${job-}" ] || kill -KILL "-$job" || true; ${tidy-}' EXIT
	set -ex
	"$1"
	[ ! -e "${panel-}/counters" ] || grep -x breaches=0 "$panel/counters"
)

# run_tests [FILE]: those of the script, after those of a file that it has sourced.
run_tests() {
	local names name

	ktap_print_header
	if ! have_virtual_panel || ! command -v lcdctl >/dev/null; then
		ktap_skip_all "needs the virtual panel and lcdctl"
		exit "$KSFT_SKIP"
	fi
	names=$([ $# = 0 ] || list_tests "$1") || exit
	names="$names $(list_tests "$0")" || exit
	ktap_set_plan "$(echo "$names" | wc -w)"
	for name in $names; do
		run_test "$name"
		case $? in
		0) ktap_test_pass "$name" ;;
		"$SKIPPED")
			ktap_print_msg "$(cat /tmp/skipped)"
			ktap_test_skip "$name"
			;;
		*)
			grep -v '^+ \(board_sync\|sync\|sed\|tr\|panel_\)' /tmp/trace | tail -n 40 | sed 's/^/# /'
			ktap_test_fail "$name"
			;;
		esac
	done
	ktap_finished
}
