# SPDX-License-Identifier: GPL-2.0-only

check: overlay-tools
	./overlays.sh

include overlay.mk

.PHONY: check
