# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Which kernels this system has, and whether it can take the driver. For "make install",
# and for the packages' maintainer scripts, into which debian/rules pastes it.

set -euo pipefail
shopt -s inherit_errexit nullglob
PATH=$PATH:/usr/sbin:/sbin

die() {
	printf '%s\n' "$@" >&2
	exit 1
}

warn() { echo "Warning: $*" >&2; }

has_package() { [[ $(dpkg-query -Wf '${db:Status-Status}' "$1" 2>/dev/null) = installed* ]]; }
has_headers() { [ -e "/lib/modules/$1/build/Makefile" ]; }
is_recent() { printf '%s\n' 6.1 "$1" | sort -CV; }

# Nothing in a chroot, where the running kernel is not one of ours.
running_kernel() { [ ! -d "/lib/modules/$(uname -r)" ] || uname -r; }

# A removed kernel can leave its folder behind, with neither modules nor headers.
kernels() {
	local dir

	for dir in /lib/modules/*; do
		if is_recent "${dir##*/}" && [[ -d $dir/kernel || -d $dir/build ]]; then
			echo "${dir##*/}"
		fi
	done
}

kernels_with_headers() {
	local kernel

	for kernel in $(kernels); do
		! has_headers "$kernel" || echo "$kernel"
	done
}

# The headers of a 64-bit kernel would replace a 32-bit system's own packages.
is_foreign() {
	[[ $1 = *-@(v8*|2712|arm64) || $1/$(uname -m) = "$(uname -r)/aarch64" ]] &&
		[[ $(dpkg --print-architecture 2>/dev/null) = arm@(hf|el) ]]
}

# The package that keeps a kernel's headers coming as it is upgraded, if there is one.
headers_package() {
	local image

	! is_foreign "$1" || return 0
	image=$(dpkg-query -Wf '${Package} ${Depends} \n' 'linux-image-*' 2>/dev/null |
		grep -F -e " linux-image-$1 " -e " linux-image-$1," | sed -n '1s/ .*//p') || true

	if [ -n "$image" ]; then
		echo "${image/image/headers}"
	elif [[ $1 = *+ ]]; then
		[[ $(dpkg -S "/lib/modules/$1" 2>/dev/null) != raspberrypi-kernel* ]] ||
			echo raspberrypi-kernel-headers
	elif [[ $1 =~ -(rpi-[^-]+)$ || $1 =~ ^[^-]+-[0-9.-]*([a-z].*) ]]; then
		echo "linux-headers-${BASH_REMATCH[1]}"
	fi
}

# What to install so that each kernel has headers, now and after an upgrade.
missing_headers() {
	local kernel package running

	running=$(running_kernel)
	for kernel in $(kernels); do
		package=$(headers_package "$kernel")
		if [ -z "$package" ]; then
			continue
		elif has_package "$package"; then
			[ "$kernel" != "$running" ] || has_headers "$kernel" || echo "linux-headers-$kernel"
		elif has_package "${package/headers/image}"; then
			echo "$package"
		elif [ "$kernel" = "${running:-$kernel}" ]; then
			has_headers "$kernel" || echo "$package"
		fi
	done | sort -u
}

# Print the 32-bit kernels that this Raspberry Pi could boot. A Pi 5 can boot none.
kernels_of_32_bits() {
	case $(tr -d '\0' 2>/dev/null </sys/firmware/devicetree/base/model) in
	*'Pi 4'* | *'Module 4'*) kernels | grep -E -- '-v7l\+?$' ;;
	*'Pi '[23]* | *'Module 3'* | *'Zero 2'*) kernels | grep -E -- '-v7\+?$' ;;
	*) false ;;
	esac
}

# Stop at a running kernel for which no package brings headers.
check_kernel() {
	local kernel advice="Install the 64-bit edition of the system"

	kernel=$(running_kernel)
	[ -n "$kernel" ] || return 0
	is_recent "$kernel" || die "auxlcd needs Linux 6.1 or later, and this is $kernel."
	! has_headers "$kernel" || return 0

	if is_foreign "$kernel"; then
		! kernels_of_32_bits >/dev/null ||
			advice="Add arm_64bit=0 to config.txt and reboot into the 32-bit kernel"
		die "This 32-bit system runs the 64-bit Linux $kernel, and cannot build modules for it." \
			"$advice, then try again."
	elif [ -n "$(headers_package "$kernel")" ]; then
		return 0
	elif [[ $kernel = *+ ]]; then
		die "Linux $kernel comes from rpi-update or your own build: no package has its headers." \
			"Go back to the packaged kernel, or prepare its source with rpi-source, then try again."
	fi
	die "Linux $kernel has no headers. Put them in /lib/modules/$kernel/build, then try again."
}

check_headers() {
	local kernel missing advice=''

	missing=$(missing_headers | xargs)
	[ -z "$missing" ] || advice="; first: sudo apt-get install $missing"
	kernel=$(running_kernel)
	[ -z "$kernel" ] || has_headers "$kernel" || die "Linux $kernel has no headers$advice"
	[ -n "$(kernels_with_headers)" ] || die "No Linux 6.1 or later has headers here$advice"

	for kernel in $(kernels); do
		has_headers "$kernel" || warn "Linux $kernel has no headers, so it gets no driver."
	done
	[ -z "$missing" ] || warn "for a driver in every kernel to come: sudo apt-get install $missing"
}

warn_of_overlay_root() {
	[ "$(stat -fc %T /)" != overlayfs ] ||
		warn "the root file system is an overlay, so what is installed may vanish at the next" \
			"boot. To keep it, switch the overlay off (raspi-config, Performance Options) first."
}

# All that can be known before anything is installed, lcdctl included.
check_system() {
	local config

	warn_of_overlay_root
	check_kernel
	for config in /boot/{*/,}config.txt; do
		[ ! -e "$config" ] || [ -w "${config%/*}" ] ||
			die "The boot partition is read-only; first: sudo mount -o remount,rw ${config%/*}"
	done
}
