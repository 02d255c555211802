# SPDX-License-Identifier: GPL-2.0-only

check: overlay-tools
	./release.sh

include ../../host/overlay/overlay.mk

.PHONY: check
