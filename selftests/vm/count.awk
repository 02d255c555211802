# SPDX-License-Identifier: GPL-2.0-only
# Usage: awk -v status=EXIT_STATUS -f count.awk LOG
# Print how many tests passed, failed and were skipped in the TAP of one or more
# programs. A crash, a bail-out or a plan that was not kept is one more failure.

/^1\.\.[0-9]+/ {
	plans++
	planned += substr($1, 4)
	skipped += $1 == "1..0"
}

/^not ok( |$)/ { results++; failed++ }

/^ok( |$)/ {
	results++
	# An "ok" with one of TAP's directives does not show that anything works.
	if (toupper($0) ~ /# *(SKIP|XFAIL|TODO)/)
		skipped++
	else
		passed++
}

/^Bail out!/ { bailed = 1 }

END {
	# 4 is kselftest's exit status for a skip.
	crashed = status != 0 && !failed && !(status == 4 && skipped)
	if (crashed || bailed || !plans || results != planned)
		failed++
	print passed + 0, failed + 0, skipped + 0
}
