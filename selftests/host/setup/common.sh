# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck source=selftests/overlay/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../overlay/common.sh"

rm -rf scratch
mkdir scratch
cd scratch || exit

setup() { "$O/setup" "$@"; }

# boot_with CONFIG RESULT.dtb: apply the overlays in a config.txt that has no sections.
boot_with() {
	local words

	cp "$O/pi5.dtb" "$2"
	cut -c-98 "$1" | sed -n 's/^dtoverlay=/;/p; s/^dtparam=/,/p' | tr -d '\n' | tr ',;' ' \n' |
		grep . | while read -ra words; do
			apply "$2" "$2" "${words[@]}"
		done
}
