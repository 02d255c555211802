# SPDX-License-Identifier: GPL-2.0-only
# Shows that the test runner reports what it should, above all that it can fail.

check:
	@./check

.PHONY: check
