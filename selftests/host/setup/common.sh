# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck source=selftests/host/overlay/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../overlay/common.sh"

rm -rf scratch
mkdir scratch
cd scratch || exit

# An error ends the program without unwinding.
setup() { ASAN_OPTIONS=detect_leaks=0 "$O/lcdctl" setup --root . "$@" </dev/null; }

config=boot/firmware/config.txt

given() {
	rm -rf boot etc
	mkdir -p boot/firmware/overlays sys/firmware/devicetree/base
	touch boot/firmware/overlays/auxlcd{,-i2c,-keys}.dtbo
	printf '%b' "$1" >"$config"
	printf 'Raspberry Pi %s\0' "${model:-4 Model B Rev 1.4}" >sys/firmware/devicetree/base/model
}

holds() { same "$(printf '%b' "$2" | cat -A)" "$(cat -A "$1")"; }

# edits BEFORE AFTER [ARGUMENT...]: with a backup, and only the first time.
edits() {
	local inode

	given "$1"
	setup --write "${@:3}"
	holds "$config" "$2"
	holds "$config".bak1 "$1"
	inode=$(stat -c %i "$config")
	fails 0 'has this already' setup --write "${@:3}"
	same "$inode" "$(stat -c %i "$config")"
	same 'config.txt config.txt.bak1 overlays' "$(cd boot/firmware && echo *)"
}

# refuses STATUS MESSAGE BEFORE [ARGUMENT...]
refuses() {
	given "$3"
	fails "$1" "$2" setup --write "${@:4}"
	holds "$config" "$3"
	[ ! -e "$config".bak1 ]
}

# clashes MESSAGE BEFORE [ARGUMENT...]: it is printed with a warning, and written only by force.
clashes() {
	warns "$@"
	refuses 1 "$@"
	fails 1 'add --force' setup --write "${@:3}"
	fails 0 "$1" setup --write --force "${@:3}"
	[ -e "$config".bak1 ]
}

warns() { given "$2" && fails 0 "$1" setup "${@:3}"; }
quiet() { given "$1" && same '' "$(setup "${@:2}" 2>&1 >/dev/null)"; }

# shellcheck disable=SC2034
ours=dtoverlay=auxlcd stock=dtoverlay=hd44780-lcd

# boot_with CONFIG RESULT.dtb: apply the overlays in a config.txt that has no sections.
boot_with() {
	local words

	cp "$O/pi5.dtb" "$2"
	cut -c-98 "$1" | sed -n 's/^dtoverlay=/;/p; s/^dtparam=/,/p' | tr -d '\n' | tr ',;' ' \n' |
		grep . | while read -ra words; do
			apply "$2" "$2" "${words[@]}"
		done
}
