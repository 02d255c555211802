#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Debian packages under dpkg: this version's, the released one's and a later one's.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/destdir/made-up-root.sh
. "$(dirname "$0")/made-up-root.sh"

# build VERSION: the packages of the source in $out/VERSION.
build() { make -s -C "$out/$1" deb; }

builds() {
	copy_source "$out/$version"
	build "$version"
	copy_source "$out/9.0"
	sed -i "s/$version/9.0/" "$out"/9.0/{dkms.conf,debian/changelog}
	build 9.0
}

# builds_released COMMIT VERSION
builds_released() {
	copy_release "$1" "$out/$2"
	build "$2"
}

dpkg_install() {
	cp "$out/$1"/build/deb/auxlcd-{dkms,tools}_*.deb "$root/srv"
	inside "dpkg --force-depends --force-confold -i /srv/*_$1_*.deb 2>&1"
}

purge() {
	inside 'dpkg --force-depends --purge auxlcd-dkms auxlcd-tools 2>&1'
	same "${1-}" "$(traces | xargs)"
}

has_overlay_of() {
	dpkg-deb --fsys-tarfile "$out/$1"/build/deb/auxlcd-dkms_*.deb |
		tar -xO ./usr/share/auxlcd/overlays/auxlcd-i2c.dtbo | cmp - boot/firmware/overlays/auxlcd-i2c.dtbo
}

depends_on_libraries() {
	local depends icu

	depends=$(dpkg-deb -f "$out/$version"/build/deb/auxlcd-tools_*.deb Depends)
	icu=$(dpkg -S "$(realpath "$(pkg-config --variable=libdir icu-i18n)/libicui18n.so")")
	[[ $depends = *"${icu%%:*}"* && $depends = *libjson-c5* ]]
}

each_kernel() {
	stock_root
	dpkg_install "$version"
	same "$version $version" "$(drivers)"
	has_overlay_of "$version"
	same '' "$(find etc/systemd -name '*auxlcd*' -o -name 'lcdctl*')"
	dpkg_install "$version"
	same "$version $version" "$(drivers)"
	purge
}

mixed_system() {
	new_root
	kernel "$v8"
	kernel 6.12.47+rpt-rpi-v7 headers
	running "$v8"
	# shellcheck disable=SC2016
	fake_program dpkg 'case $1 in --print-architecture) echo armhf ;; *) exec /usr/bin/dpkg "$@" ;; esac'
	fails 1 '64-bit edition' dpkg_install "$version"
	[ ! -e usr/share/auxlcd/overlays ]
}

waits_for_headers() {
	new_root
	kernel "$v8"
	running "$v8"
	fails 1 'apt-get install linux-headers-rpi-v8' dpkg_install "$version"
	kernel "$v8" headers
	inside 'dpkg --force-depends --configure -a'
	same "$version" "$(drivers)"
}

# The rest take OLD and NEW. The released package builds for one kernel, so only that is here.
install_old() {
	new_root
	kernel "$v8" headers
	running "$v8"
	dpkg_install "$1"
	same "$1" "$(drivers)"
}

upgrade() {
	install_old "$1"
	dpkg_install "$2"
	same "$2 usr/src/auxlcd-$2" "$(drivers) $(echo usr/src/*)"
	has_overlay_of "$2"
	purge
}

upgrade_with_stored_files() {
	install_old "$1"
	inside '/srv/stored-files store'
	dpkg_install "$2"
	same "$2" "$(drivers)"
	inside '/srv/stored-files check-upgraded'

	# What is written for the new version is not upgraded.
	echo dtoverlay=auxlcd-i2c,st7032,lcd3 >>boot/firmware/config.txt
	dpkg_install "$2"
	grep -x dtoverlay=auxlcd-i2c,st7032,lcd3 boot/firmware/config.txt
	inside '/srv/stored-files remove'
	purge
}

failed_build() {
	install_old "$1"
	echo "$2" >lib/modules/"$v8"/build/refuses
	fails 1 'does not build' dpkg_install "$2"
	inside 'run-parts /etc/kernel/postinst.d --regex auxlcd'
	same "$1" "$(drivers)"
	has_overlay_of "$1"

	rm lib/modules/"$v8"/build/refuses
	inside 'dpkg --force-depends --configure -a'
	same "$2" "$(drivers)"
	purge
}

read_only_boot() {
	install_old "$1"
	protect_boot
	fails 1 'remount,rw /boot/firmware' dpkg_install "$2"
	same "$1" "$(drivers)"
	same "installed $1" "$(inside "dpkg-query -Wf '\${db:Status-Status} \${Version}' auxlcd-dkms")"
}

read_only_removal() {
	read_only_boot "$@"
	purge "$(overlay_copies)"
}

check "make deb builds the packages" builds
check "auxlcd-tools depends on ICU and json-c" depends_on_libraries
check "each kernel gets the driver, no unit is enabled, and purging leaves nothing" each_kernel
check "32 bits on 64 is refused before the driver is unpacked" mixed_system
check "without headers the package waits for them" waits_for_headers
check "an upgrade to a later version" upgrade "$version" 9.0
check "one that does not build leaves the old driver" failed_build "$version" 9.0
check "a read-only boot partition stops it, but not removal" read_only_removal "$version" 9.0
if has_release b7c9709; then
	check "the packages of 0.3.0 build" builds_released b7c9709 0.3.0
	check "an upgrade from them, with a stored file of every kind" upgrade_with_stored_files 0.3.0 "$version"
	long_check "the packages of 0.2.0 build" builds_released 41d62f2 0.2.0
	long_check "an upgrade from them" upgrade 0.2.0 "$version"
	long_check "the packages of 0.1.0 build" builds_released 77cd22e 0.1.0
	long_check "an upgrade from them" upgrade 0.1.0 "$version"
fi
finish
