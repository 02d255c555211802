#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make install and uninstall under DESTDIR. make test-install tries the real thing.
# shellcheck disable=SC2317 # The tests are called by name.
top=$(realpath "$(dirname "$0")/../..")
# shellcheck source=selftests/tap.sh
. "$top/selftests/tap.sh"

root="$O/a root"
prefix=/opt/lcd
unset O MAKEFLAGS

run_make() { make -s -C "$top" DESTDIR="$root" PREFIX="$prefix" CFLAGS=-O0 "$@"; }

installs() {
	rm -rf "$root"
	mkdir -p "$root/boot/firmware/overlays"
	touch "$root"/boot/{config.txt,firmware/config.txt,firmware/overlays/other.dtbo}
	run_make install
	cd "$root"
	same dtoverlay=auxlcd "$(."$prefix"/bin/lcdctl setup --config boot/config.txt | grep -v '^#')"
	same 20 "$(TERMINFO=etc/terminfo tput -T auxlcd-20x4 cols)"
	ls ."$prefix"/share/{man/man1/lcdctl.1,bash-completion/completions/lcdctl} \
		etc/udev/rules.d/60-auxlcd.rules boot/firmware/overlays/auxlcd{,-i2c}.dtbo
	[ ! -e boot/overlays ]
}

has_module_source() {
	local object

	cd "$root"/usr/src/auxlcd-*
	# shellcheck disable=SC2016
	for object in $(make -sf Kbuild --eval 'list: ; @echo $(auxlcd-y)' list); do
		ls "${object%.o}.c"
	done
	[ -n "$object" ] && [ -e dkms.conf ] && [ ! -e driver/sim ]
}

one_version() {
	same "$(echo "$root"/usr/src/auxlcd-*)" \
		"$root/usr/src/$(sed -n '1s/ (\(.*\)).*/-\1/p' "$top/debian/changelog")"
}

uninstalls() {
	run_make uninstall
	same './boot/config.txt ./boot/firmware/config.txt ./boot/firmware/overlays/other.dtbo' \
		"$(cd "$root" && find . ! -type d | sort | xargs)"
}

names_missing() {
	PKG_CONFIG_LIBDIR=/nowhere fails 2 'apt-get install gcc libgpiod-dev' run_make install CC=no-such-cc
	[ ! -e "$root$prefix/bin/lcdctl" ]
}

check "make install honours DESTDIR and PREFIX" installs
check "DKMS gets the module's source, without the virtual panel" has_module_source
check "dkms.conf and debian/changelog agree on the version" one_version
check "make uninstall removes that and no more" uninstalls
check "make install names missing packages" names_missing
finish
