# SPDX-License-Identifier: GPL-2.0-only

check: overlay-tools
	./keys.sh

include ../../host/overlay/overlay.mk

.PHONY: check
