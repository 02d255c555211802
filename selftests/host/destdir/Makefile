# SPDX-License-Identifier: GPL-2.0-only
top := $(abspath ../../..)
O ?= $(top)/build/host/destdir
TESTS ?= destdir.sh upgrade-files.sh systems.sh packages.sh

check:
	$(top)/selftests/vm/need pkgconf libgpiod-dev libicu-dev libjson-c-dev device-tree-compiler python3 acl
	$(MAKE) -C $(top)/tools O=$(O) CFLAGS=-O0
	status=0; for test in $(TESTS); do O=$(O) ./$$test || status=1; done; exit $$status

.PHONY: check
