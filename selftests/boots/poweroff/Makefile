# SPDX-License-Identifier: GPL-2.0-only

check:
	O=$(O) ./poweroff.sh

.PHONY: check
