#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Apply each dtoverlay= line and lcdctl setup command in the README and docs/, but for
# those that need hardware.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/setup/common.sh
. "$(dirname "$0")/common.sh"

shopt -s nullglob

# One example a line: what is in backticks or starts a line, with its dtparam= lines after "|".
examples() {
	awk -F'`' '
		function take(text) {
			sub(/^[ \t]*(\$ )?(sudo )?/, "", text)
			sub(/[ \t]+(#|&&).*/, "", text)
			if (text ~ /^(dtoverlay=auxlcd|lcdctl setup)/ && text !~ /PARAMETER|--detect|--now|--root|--overlay-dirs/)
				printf "\n%s", text
			else if (text ~ /^dtparam=./ && NF == 1)
				printf "|%s", text
		}
		NF == 1 { take($1) }
		{ for (i = 2; i < NF; i += 2) take($i) }
		END { print "" }' "$top"/*.md "$top"/docs/*.md | grep . | sort -u
}

works() {
	local words

	mkdir -p boot
	if [[ $1 = lcdctl* ]]; then
		read -ra words <<<"$1"
		: >boot/config.txt
		# A command may be meant to amend an earlier line.
		setup "${words[@]:2}" || echo dtoverlay=auxlcd,pin_bl=12 >boot/config.txt
		setup --write "${words[@]:2}"
	else
		tr '|' '\n' <<<"$1" >boot/config.txt
		same '' "$(awk 'length > 98' boot/config.txt)"
		read -ra words < <(grep -o 'lcd[1-3]' boot/config.txt || echo)
		setup "${words[@]}"
	fi
	boot_with boot/config.txt "example-$tests.dtb"
	dump "example-$tests.dtb" | grep -E 'compatible (auxlcd,hd44780|gpio-keys|rotary-encoder)'
}

all_valid() {
	[ -e example-10.dtb ]
	same '' "$(validate example-*.dtb)"
}

while read -r example; do
	check "$example" works "$example"
done < <(examples)
check "the binding accepts them all" all_valid
finish
