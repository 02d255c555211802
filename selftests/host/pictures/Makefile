# SPDX-License-Identifier: GPL-2.0-only
# The manual's pictures: "redraw" makes those of screens, and "check" finds any that is stale.

O ?= $(abspath ../../../build/host/pictures)
export PATH := $(O)/tools:$(PATH)

check: programs
	./pictures.sh $(O)

redraw: programs
	./draw ../../../docs/pictures

programs:
	../../vm/need faketime libicu-dev libjson-c-dev pkgconf python3-smbus device-tree-compiler cpp \
		ncurses-bin
	command -v node >/dev/null || ../../vm/need nodejs
	$(MAKE) -C ../../../tools O=$(O)/tools GPIOD=none CFLAGS=-O0

.PHONY: check redraw programs
