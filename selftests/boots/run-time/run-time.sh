#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The overlays in a kernel that resolves and applies them at run time: only the newest can.
# DTOVERLAY may name Raspberry Pi's own tool, to prepare them.
. "$(dirname "$0")/../../vm/common.sh"

here=$top/selftests/boots/run-time
guest=$out/run-time

if [ -z "${AUXLCD_NEWEST-}" ]; then
	echo "1..0 # SKIP this needs the newest kernel, as in make test-matrix"
	exit
fi

# prepare NAME [PARAMETER...]: what dtoverlay would hand to the kernel, under that name.
prepare() {
	if [ -n "${DTOVERLAY-}" ]; then
		(cd "$out" && "$DTOVERLAY" -D -d . "$@" && mv dry_run.dtbo "$guest/$*.dtbo")
	else
		RUN_TIME=1 "$out/apply-overlay" - "$guest/$*.dtbo" "$out/$1.dtbo" "${@:2}"
	fi
}

rm -rf "$guest"
mkdir "$guest"
grep ^auxlcd "$top/selftests/host/overlay/cases.txt" | while read -ra words; do
	prepare "${words[@]}"
done
dtc -q -o "$guest/i2c_arm=on" <<<'/dts-v1/; /plugin/; &i2c_arm { status = "okay"; };'
cp "$here/guest.sh" "$guest"

O=$guest_out "$vm/run" -k newest -b "$here/pi.dts" -f "$guest" -w lcdctl \
	-c 'cp run-time/guest.sh . && ./guest.sh'
