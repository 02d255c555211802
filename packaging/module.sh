# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Putting the module into DKMS and taking it out. It needs system.sh, and is shared likewise.

# dpkg deletes a package's source before the next version is built, so a copy waits here.
kept_sources=/var/lib/auxlcd-dkms

# progress TEXT COMMAND...: show dots while it runs, and its output only if it fails.
progress() {
	local log status=0

	log=$(mktemp)
	printf '%s ' "$1"
	"${@:2}" 3>&1 >"$log" 2>&1 </dev/null | while read -rt 3 || [ $? -gt 128 ]; do
		printf .
	done || status=$?
	case $status in
	0) echo " done" ;;
	*) echo " failed" && tail -n 30 "$log" >&2 ;;
	esac
	rm "$log"
	return $status
}

# Of every version, since an older one may be there.
remove_module() {
	local dir

	for dir in /var/lib/dkms/auxlcd/[0-9]*; do
		progress "Removing the driver ${dir##*/}" dkms remove "auxlcd/${dir##*/}" --all
		[ "${dir##*/}" = "${1-}" ] || rm -rf "/usr/src/auxlcd-${dir##*/}"
	done
	rm -rf "$kept_sources"
}

# has_driver KERNEL [VERSION]
has_driver() { [[ $(readlink /var/lib/dkms/auxlcd/"kernel-$1"-* 2>/dev/null) = ${2-*}/* ]]; }

# The running kernel, and a later one that would lose its driver: it may be the next to boot.
must_have_driver() {
	local running

	running=$(running_kernel)
	[ "$1" != "$running" ] || return 0
	has_driver "$1" && printf '%s\n' "$running" "$1" | sort -CV
}

# install_module SOURCES VERSION: from SOURCES/auxlcd-VERSION, for each kernel. It is built
# in a DKMS tree of its own, so the old driver is not touched until every build is done.
install_module() (
	source=$1/auxlcd-$2 version=$2
	tree=$(mktemp -d -p /var/tmp)
	trap 'rm -rf "$tree"' EXIT
	unset MAKEFLAGS

	built=()
	for kernel in $(kernels_with_headers); do
		if progress "Building the driver for Linux $kernel" \
			dkms build "auxlcd/$version" -k "$kernel" --sourcetree "$1" --dkmstree "$tree"; then
			built+=("$kernel")
			continue
		fi
		tail -n 30 "$tree/auxlcd/$version/build/make.log" >&2 || true
		! must_have_driver "$kernel" ||
			die "The driver does not build for Linux $kernel, so it was not installed."
		warn "the driver does not build for Linux $kernel, so that kernel gets none."
	done
	[ ${#built[@]} -gt 0 ] || die "The driver does not build for any kernel here."

	# Neither Ctrl-C nor a lost connection may come between the old driver and the new.
	trap '' HUP INT
	remove_module "$version"
	if [ "$1" != /usr/src ]; then
		rm -rf "/usr/src/auxlcd-$version"
		cp -r "$source" /usr/src
	fi
	ln -sfn "/usr/src/auxlcd-$version" "$tree/auxlcd/$version/source"
	mkdir -p /var/lib/dkms/auxlcd
	mv "$tree/auxlcd/$version" /var/lib/dkms/auxlcd
	for kernel in "${built[@]}"; do
		progress "Installing it for Linux $kernel" dkms install --force "auxlcd/$version" -k "$kernel"
	done
)

# Unloading would blank a display and fail its programs, so one that is in use stays.
retire_loaded_module() {
	local displays=(/sys/bus/platform/drivers/auxlcd/*/driver)

	[ -n "$(running_kernel)" ] && [ -d /sys/module/auxlcd ] || return 0
	if [ ${#displays[@]} = 0 ] && modprobe -qr auxlcd-attach auxlcd auxlcd-expander; then
		modprobe auxlcd
	else
		echo "The old driver keeps the display running. The new one takes over at the next boot."
	fi
}

# keep_source VERSION
keep_source() {
	local registered=/var/lib/dkms/auxlcd/$1

	[ -d "/usr/src/auxlcd-$1" ] || return 0
	mkdir -p "$kept_sources"
	cp -a "/usr/src/auxlcd-$1" "$kept_sources"
	[ ! -d "$registered" ] || ln -sfn "$kept_sources/auxlcd-$1" "$registered/source"
}
