# SPDX-License-Identifier: GPL-2.0-only
# Installing and packaging. See docs/installing.md.

PREFIX ?= /usr/local

install uninstall:
	@DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' packaging/install $@

deb:
	@packaging/build-debs

test-install:
	@selftests/install/run

.PHONY: install uninstall deb test-install
