# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=selftests/vm/common.sh
. "$here/../../vm/common.sh"
# shellcheck source=selftests/lib/tap.sh
. "$top/selftests/lib/tap.sh"

# shellcheck disable=SC2034
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf")

# spare_compiler DIR: have that source take the lcdctl that the Makefile has built.
spare_compiler() {
	# shellcheck disable=SC2016
	printf 'all: ; cp "$(LCDCTL)" "$(dir $(LCDCTL))"*.so "$(O)"\nLCDCTL ?= %s\n' "$out/lcdctl" >"$1/tools/Makefile"
}

# has_release COMMIT: or else report the tests that need it as skipped.
has_release() {
	git -C "$top" cat-file -e "$1" 2>/dev/null && return
	check "an upgrade from $1 # SKIP that release is not in this tree's history" true
	return 1
}

# copy_release COMMIT DIR
copy_release() {
	rm -rf "$2"
	mkdir -p "$2"
	git -C "$top" archive "$1" | tar -C "$2" -x
	spare_compiler "$2"
}

copy_source() {
	rm -rf "$1"
	mkdir -p "$1"
	cp -r "$top"/{Makefile,install.mk,Kbuild,dkms.conf,README.md} \
		"$top"/{debian,docs,driver,dts,packaging,selftests,tools} "$1"
	spare_compiler "$1"
}
