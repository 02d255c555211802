# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154 # Variables are shared with lcdctl.sh.
#
# Debian's systemd, as process 1 of a namespace in the guest. A test that uses it asks for the
# extra "systemd", and defines install_services, which puts its own files into $root.

root=/tmp/system
LCD_GROUP=900

install_system() {
	mkdir $root
	mount -t tmpfs -o mode=755 none $root
	cp -a /debian/systemd/. $root
	mkdir -p $root/dev $root/proc $root/sys $root/tmp $root/var/tmp $root/etc/auxlcd
	ln -s usr/bin usr/lib $root
	ln -s ../run $root/var/run
	cp /bin/lcdctl /bin/busybox $root/usr/bin
	cp -P /lib/libgpiod* /lib/libjson-c* $root/usr/lib
	for name in id realpath uname; do
		ln -s busybox $root/usr/bin/$name
	done
	printf '%s\n' root:x:0:0::/:/bin/sh messagebus:x:100:100::/:/bin/sh >$root/etc/passwd
	printf '%s\n' root:x:0: messagebus:x:100: lcd:x:$LCD_GROUP: >$root/etc/group
	tr -d - </proc/sys/kernel/random/uuid >$root/etc/machine-id
	echo ID=debian >$root/etc/os-release
	echo kitchen >$root/etc/hostname
	# The root has none of the programs that these would start.
	(cd $root/usr/lib/systemd/system && rm -r sysinit.target.wants multi-user.target.wants/getty* \
		local-fs.target.wants)
	install_services
}

need_system() {
	[ -d /debian/systemd ] || skip "this needs the test guest's systemd"
	ls /proc/self/ns/pid /proc/cgroups || skip "this kernel cannot run systemd"
	[ -d $root ] || install_system
}

boot() {
	need_system
	start unshare -fpmu sh -ec "
		mount --rbind /dev $root/dev
		mount -t sysfs none $root/sys
		mount -t proc none $root/proc
		cd $root
		mount --move . /
		container=test exec chroot . /lib/systemd/systemd --unit=multi-user.target"
	sleep 1
	init=$(grep -l "^PPid:.$job$" /proc/[0-9]*/status | cut -d/ -f3)
	eventually systemctl is-active multi-user.target
}

systemctl() {
	nsenter -t "$init" -m -p -u -r -w /usr/bin/systemctl "$@"
}

power_off() {
	systemctl poweroff || true
	wait "$job" || true
	job=
}
