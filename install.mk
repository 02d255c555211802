# SPDX-License-Identifier: GPL-2.0-only
# Installing and packaging. See docs/installing.md.

PREFIX ?= /usr/local

hello:
	@PREFIX='$(PREFIX)' packaging/hello $(WITH)

install uninstall:
	@DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' packaging/install $@

deb:
	@packaging/build-debs

test-install:
	@selftests/install/run $(PARTS)

.PHONY: hello install uninstall deb test-install
