# SPDX-License-Identifier: GPL-2.0-only
O ?= $(abspath ../../build/host/destdir)

check:
	mkdir -p $(O)
	O=$(O) ./destdir.sh

.PHONY: check
