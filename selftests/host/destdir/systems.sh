#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make install and make hello, on each kind of system that a Raspberry Pi runs.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/destdir/made-up-root.sh
. "$(dirname "$0")/made-up-root.sh"

make_() { inside "make -s -C /src $*"; }

# refused TEXT: by both targets, before they change anything.
refused() {
	local before target

	before=$(state)
	for target in install hello; do
		fails 2 "$1" make_ "$target"
	done
	same "$before" "$(state)"
}

each_kernel() {
	stock_root
	kernel 5.15.0-1-arm64 headers
	kernel 6.6.0-1-arm64
	printf '# CONFIG_%s is not set\n' I2C CONFIGFS_FS >lib/modules/"$pi5"/build/.config
	fails 0 'Linux 6.6.0-1-arm64 has no headers, so it gets no driver' make_ install
	same "none $version $version none" "$(drivers)"
	same "$(echo lib/modules/"$v8"/updates/dkms/auxlcd-{attach,expander}.ko)" \
		"$(echo lib/modules/*/updates/dkms/auxlcd-*)"
	same 2 "$(inside 'dkms status' | grep -c installed)"

	kernel 6.18.1+rpt-rpi-v8 headers
	rm -r boot/firmware/overlays
	inside 'dkms autoinstall -k 6.18.1+rpt-rpi-v8; run-parts /etc/kernel/postinst.d --regex auxlcd'
	same "none $version $version $version none" "$(drivers)"
	[ -s boot/firmware/overlays/auxlcd.dtbo ]

	make_ uninstall
	same '' "$(traces)"
}

# names_headers RELEASE PACKAGE [IMAGE_META_PACKAGE]
names_headers() {
	new_root
	kernel "$1"
	running "$1"
	[ $# = 2 ] || package "$3" "linux-image-$1 (= 99), kmod"
	same "Linux $1 has no headers; first: sudo apt-get install $2" "$(make_ install 2>&1 | sed 1q)"
}

behind_meta_package() {
	new_root
	kernel 6.12.25+rpt-rpi-v8
	kernel "$v8" headers
	package linux-headers-rpi-v8
	running 6.12.25+rpt-rpi-v8
	fails 2 'apt-get install linux-headers-6.12.25+rpt-rpi-v8' make_ install
}

# unfit_kernel RELEASE TEXT
unfit_kernel() {
	stock_root
	kernel "$1"
	running "$1"
	refused "$2"
}

# mixed_system MODEL 32_BIT_FLAVOUR ADVICE
mixed_system() {
	new_root
	kernel "$v8"
	kernel "6.12.47+rpt-rpi-$2" headers
	running "$v8"
	printf 'Raspberry Pi %s\0' "$1" >sys/firmware/devicetree/base/model
	fake_program dpkg 'echo armhf'
	refused "$3"
}

mixed_system_cured() {
	mixed_system '3 Model B Rev 1.2' v7 arm_64bit=0
	package linux-image-rpi-v8 linux-image-"$v8"
	running 6.12.47+rpt-rpi-v7 armv7l
	make_ install 2>&1 | tee log
	same "$version none" "$(drivers)"
	fails 1 '' grep linux-headers log
}

read_only_boot() {
	stock_root
	make_ install
	protect_boot
	echo >>src/driver/probe.c
	refused 'mount -o remount,rw /boot/firmware'
	fails 0 'the overlays stay in /boot' make_ uninstall
	same "$(overlay_copies)" "$(traces | xargs)"
}

overlay_root() {
	stock_root
	fails 1 '' grep vanish < <(make_ install 2>&1)
	layer "$root" "$out/layers/top"
	mount --rbind usr "$out/layers/top/usr"
	mount --rbind etc "$out/layers/top/etc"
	root=$out/layers/top
	mount_devices
	[[ $(make_ install 2>&1) = 'Warning: the root file system is an overlay'*'is installed.'* ]]
}

# failed_upgrade SCRIPT: which spoils the next install.
failed_upgrade() {
	local before

	stock_root
	make_ install
	inside "cd /src; $1"
	before=$(state)
	fails 2 failed make_ install
	same "$before" "$(state)"
	same '' "$(ls var/tmp)"
}

other_kernel_refuses() {
	stock_root
	kernel 6.1.21-v8+ headers
	echo "$version" >lib/modules/6.1.21-v8+/build/refuses
	fails 0 'Warning: the driver does not build for Linux 6.1.21-v8+' make_ install
	same "none $version $version" "$(drivers)"

	# The kernel of the next boot must not lose the driver that it has.
	kernel 6.18.2+rpt-rpi-v8 headers
	make_ install
	echo "$version" >lib/modules/6.18.2+rpt-rpi-v8/build/refuses
	fails 2 'Linux 6.18.2+rpt-rpi-v8, so it was not installed' make_ install
	same "none $version $version $version" "$(drivers)"
}

upgrade() {
	stock_root
	make_ install
	sed -i "s/$version/9.0/" src/dkms.conf
	mkdir -p sys/module/auxlcd sys/bus/platform/drivers/auxlcd/auxdisplay/driver
	fake_program modprobe 'echo "$@" >>/modprobe.log'
	fails 0 'takes over at the next boot' make_ install
	same '9.0 9.0 usr/src/auxlcd-9.0' "$(drivers) $(echo usr/src/*)"
	[ ! -e modprobe.log ]

	rm -r sys/bus/platform/drivers/auxlcd/auxdisplay
	make_ install
	same $'-qr auxlcd-attach auxlcd auxlcd-expander\nauxlcd' "$(cat modprobe.log)"
}

upgrade_with_stored_files() {
	stock_root
	copy_release b7c9709 released
	inside 'make -s -C /released install; /srv/stored-files store'
	make_ install
	same "$version $version" "$(drivers)"
	inside '/srv/stored-files check-upgraded'
}

# There is no display here, so lcdctl's part in this is left to make test-install.
hello_fetches_once() {
	local before

	new_root
	kernel "$v8"
	kernel "$pi5"
	running "$v8"
	package linux-image-rpi-2712 linux-image-"$pi5"
	# shellcheck disable=SC2016
	fake_program apt-get 'echo "$@" >>/apt.log
		case $* in *install*) for dir in /lib/modules/*; do cp -r /srv/headers "$dir/build"; done ;; esac'
	fake_program usermod 'echo "$@" >/usermod.log'
	fails 2 'is installed.' make_ hello SUDO_USER=nobody
	grep -q 'install .* linux-headers-rpi-2712 linux-headers-rpi-v8$' apt.log
	same "$version $version" "$(drivers)"
	same '-aG lcd nobody' "$(cat usermod.log)"

	before=$(state && cat apt.log)
	fails 2 'is installed already' make_ hello
	same "$before" "$(state && cat apt.log)"

	echo >>src/driver/probe.c
	fails 2 'Building the driver' make_ hello
}

hello_offline() {
	new_root
	kernel "$v8"
	running "$v8"
	fails 2 'Check the network' make_ hello
	same '' "$(traces)"
}

check "each kernel gets the driver, later ones too, and uninstalling leaves nothing" each_kernel
check "headers: Raspberry Pi OS 13" names_headers $pi5 linux-headers-rpi-2712
check "headers: Raspberry Pi OS 12" names_headers 6.1.0-rpi7-rpi-v8 linux-headers-rpi-v8
check "headers: Ubuntu" names_headers 6.17.0-1003-raspi linux-headers-raspi
check "headers: Debian 13" names_headers 6.12.48+deb13-arm64 linux-headers-arm64
check "headers: a series of its own" \
	names_headers 6.12.43+deb12-arm64 linux-headers-6.12-arm64 linux-image-6.12-arm64
check "headers: a kernel older than its meta-package" behind_meta_package
check "a kernel from rpi-update is refused" unfit_kernel 6.12.60-v8+ rpi-update
check "so is one for a Pi 5" unfit_kernel 6.18.2-v8-16k+ rpi-update
check "so is one before 6.1" unfit_kernel 5.15.84-v8+ 'needs Linux 6.1'
check "32 bits on 64: a Pi 4 with its 32-bit kernel" mixed_system '4 Model B Rev 1.5' v7l arm_64bit=0
check "32 bits on 64: a Pi 400 without" mixed_system '400 Rev 1.0' v7 '64-bit edition'
check "32 bits on 64: a Pi 5" mixed_system '5 Model B Rev 1.0' v7l '64-bit edition'
check "32 bits on 64: following the advice works" mixed_system_cured
check "a read-only boot partition stops an upgrade, but not uninstalling" read_only_boot
check "an overlay root is announced first" overlay_root
check "a driver that does not build changes nothing" failed_upgrade "echo '#error' >>driver/probe.c"
check "nor does a version that fails for the running kernel only" \
	failed_upgrade "sed -i s/$version/9.0/ dkms.conf; echo 9.0 >/lib/modules/$v8/build/refuses"
check "nor does an lcdctl that does not build" failed_upgrade 'rm /srv/lcdctl'
check "another kernel that it does not build for only gets a warning" other_kernel_refuses
check "an upgrade reloads the module unless it has a display" upgrade
! has_release b7c9709 ||
	check "an upgrade from 0.3.0, with a stored file of every kind" upgrade_with_stored_files
check "make hello fetches what is missing, and changes nothing the second time" hello_fetches_once
check "make hello says what to do if apt fails" hello_offline
finish
