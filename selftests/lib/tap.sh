# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# TAP for shell tests that run in bash.

tests=0 failures=0 script=$(realpath "$0")

# check NAME COMMAND...: one test. It fails at the first command that fails, and
# only then is its output shown.
check() {
	local name=$1 output status

	shift
	tests=$((tests + 1))
	set +e
	output=$(
		exec 2>&1
		set -eE -o pipefail
		trap 'echo "failed at ${BASH_SOURCE[0]##*/}:$LINENO: $BASH_COMMAND" >&2' ERR
		"$@"
	)
	status=$?
	if [ $status = 0 ]; then
		echo "ok $tests $name"
	else
		echo "# ${output//$'\n'/$'\n'# }"
		echo "not ok $tests $name"
		failures=$((failures + 1))
	fi
}

# long_check NAME COMMAND...: one that is slow, and left to "make test-debug".
long_check() {
	if [ -n "${AUXLCD_LONG-}" ]; then
		check "$@"
	else
		check "$1 # SKIP a long run has it" true
	fi
}

# same EXPECTED ACTUAL
same() {
	[ "$1" = "$2" ] || diff -u --label expected <(echo "$1") --label actual <(echo "$2")
}

# fails STATUS TEXT COMMAND...: it exits with STATUS, and says TEXT.
fails() {
	local status=0 output

	output=$("${@:3}" 2>&1) || status=$?
	echo "$output"
	[ $status = "$1" ] && [[ $output = *"$2"* ]]
}

# A function that its folder names only once is a test that was never run.
finish() {
	local name

	for name in $(compgen -A function); do
		if grep -qE "^(function +)?$name *\(" "$script" &&
			[ "$(cat "${script%/*}"/* 2>/dev/null | grep -cw -- "$name")" = 1 ]; then
			check "$name is never run" false
		fi
	done
	echo "1..$tests"
	exit $((failures > 0))
}
