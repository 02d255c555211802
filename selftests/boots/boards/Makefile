# SPDX-License-Identifier: GPL-2.0-only

check: overlay-tools
	./boards.sh

include ../../host/overlay/overlay.mk

.PHONY: check
