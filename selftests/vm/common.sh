# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Paths and small helpers for the scripts in this directory.

set -euo pipefail
shopt -s inherit_errexit nullglob
PATH=$PATH:/usr/sbin:/sbin

vm=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
top=$(realpath "$vm/../..")
cache=$(realpath -m "${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}")
out=$(realpath -m "${O:-$top/build}")
# A folder's suite is given $O/host/NAME. One that boots guests shares the modules in $O.
guest_out=${out%/host/*}

# The kernel's makefiles would take the caller's O= for their own.
unset O MAKEFLAGS MFLAGS MAKELEVEL

say() { echo "$*" >&2; }

die() {
	say "${0##*/}: $*"
	exit 1
}

# cached DIR COMMAND...: have COMMAND fill DIR, unless it has done so before.
# Of several callers one does the work and the rest wait for it.
cached() {
	local entry=$1

	shift
	mkdir -p "${entry%/*}"
	(
		flock 9
		[ ! -e "$entry/.complete" ] || exit 0
		rm -rf "$entry"
		mkdir "$entry"
		"$@" >&2
		touch "$entry/.complete"
	) 9>"$entry.lock"
}

# checksum FILE...: for the name of a cache entry that depends on those; - is the input.
checksum() { cat "$@" | cksum | cut -d' ' -f1; }

# use_arch ARCH: set the other names of a Debian architecture.
use_arch() {
	arch=$1
	case $arch in
	arm64) karch=arm64 flavour=arm64 triplet=aarch64-linux-gnu ;;
	armhf) karch=arm flavour=armmp triplet=arm-linux-gnueabihf ;;
	amd64) karch=x86 flavour=amd64 triplet=x86_64-linux-gnu ;;
	*) die "unknown architecture '$arch': use arm64, armhf or amd64" ;;
	esac
}

need_compiler() {
	if [ "$arch" = "$(dpkg --print-architecture)" ]; then
		"$vm/need" make gcc libc6-dev
	else
		"$vm/need" make "gcc-${triplet/_/-}" "libc6-dev-$arch-cross"
	fi
}
