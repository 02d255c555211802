#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make install and uninstall under DESTDIR.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/destdir/common.sh
. "$(dirname "$0")/common.sh"

root="$out/a root"
prefix=/opt/lcd
copy_source "$out/source"

run_make() { make -s -C "$out/source" DESTDIR="$root" PREFIX="$prefix" "$@"; }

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
	same "$(basename -s -overlay.dts "$top"/dts/*-overlay.dts | sort)" \
		"$(basename -s .dtbo boot/firmware/overlays/auxlcd* | sort)"
	[ ! -e boot/overlays ]
	printf '#include <auxlcd.h>\n_Static_assert(AUXLCD_IOC_COVER == 0xbb01, "");' |
		"${CC:-cc}" -I ."$prefix"/include -fsyntax-only -xc -
}

# shellcheck disable=SC2016
has_the_ways_in() {
	cd "$root"
	ls ".$(sed -n 's/^DriverPath *= *//p' ."$prefix"/share/auxlcd/LCDd.conf)auxlcd.so"
	grep /etc/auxlcd/LCDd.conf ."$prefix"/share/auxlcd/lcdproc.service.d/auxlcd.conf
	PYTHONPATH=usr/lib/python3/dist-packages python3 -c 'from auxlcd import CharLCD'
	cp -r ."$prefix" "$out/no-spaces"
	"$out"/no-spaces/bin/lcdctl --device - run -- sh -c 'grep lib/auxlcd/lcdctl-run.so /proc/$$/maps'
	rm -r "$out/no-spaces"
}

has_module_source() {
	local object

	cd "$root"/usr/src/auxlcd-*
	# shellcheck disable=SC2016
	for object in $(make -sf Kbuild --eval 'list: ; @echo $(auxlcd-y)' list); do
		ls "${object%.o}.c"
	done
	[ -n "$object" ] && [ -e dkms.conf ] && [ ! -e selftests ]
}

units_and_settings() {
	cd "$root"
	same "$prefix/bin/lcdctl" \
		"$(grep -ho '[^= ]*/lcdctl' usr/local/lib/systemd/system/*.service | sort -u)"
	[ ! -e etc/systemd ]
	cmp etc/auxlcd/pages.ini "$top/tools/share/pages.ini"
	echo '# mine' >etc/auxlcd/pages.ini
	run_make install uninstall
	same '# mine' "$(cat etc/auxlcd/pages.ini)"
	rm etc/auxlcd/pages.ini
	run_make install
}

# overlays_go CONFIG FOLDERS EXPECTED: each of the folders holds the firmware's README.
overlays_go() {
	local folder root=$out/other

	rm -rf "$root"
	for folder in $2; do
		install -D /dev/null "$root/$folder/README"
	done
	cd "$root"
	printf '%b\n' "$1" >boot/firmware/config.txt
	run_make install
	same "$3" "$(find boot etc -name '*auxlcd.dtbo' | sort | xargs)"
	run_make uninstall
	same '' "$(find . -name '*.dtbo')"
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
	PKG_CONFIG_LIBDIR=/nowhere fails 2 'apt-get install gcc libgpiod-dev libicu-dev libjson-c-dev' \
		run_make install CC=no-such-cc
	[ ! -e "$root$prefix/bin/lcdctl" ]
}

check "make install honours DESTDIR and PREFIX" installs
check "so do the library of lcdctl run, the driver for LCDd and the Python module" has_the_ways_in
check "DKMS gets the module's source, without the virtual panel" has_module_source
check "units name the installed lcdctl, and edited settings stay" units_and_settings
check "dkms.conf and debian/changelog agree on the version" one_version
check "make uninstall removes that and no more" uninstalls
check "make install names missing packages" names_missing
boot=boot/firmware
check "the overlays follow os_prefix, and flash-kernel gets them" \
	overlays_go '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]' \
	"$boot/current/overlays $boot/new/overlays etc/flash-kernel" \
	"$boot/current/overlays/auxlcd.dtbo $boot/new/overlays/auxlcd.dtbo etc/flash-kernel/dtbs/overlays/auxlcd.dtbo"
check "they follow overlay_prefix" overlays_go overlay_prefix=mine/ $boot/mine $boot/mine/auxlcd.dtbo
check "and one that is no folder" overlays_go overlay_prefix=o/my- $boot/o $boot/o/my-auxlcd.dtbo
finish
