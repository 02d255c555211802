#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What an upgrade does to the files that a user has stored, under DESTDIR.
# shellcheck disable=SC2317 # The tests are called by name.
# shellcheck source=selftests/host/destdir/common.sh
. "$(dirname "$0")/common.sh"

export DESTDIR="$out/upgraded root"
PATH=$DESTDIR/usr/bin:$PATH
stored_files=$top/selftests/install/stored-files

install_from() { make -s -C "$out/$1" PREFIX=/usr install; }
state() { find "$DESTDIR"/{boot,etc/auxlcd} -type f -exec cksum {} + | sort; }
upgrade_files() { "$DESTDIR/usr/share/auxlcd/upgrade-files" "$@"; }

empty_root() {
	rm -rf "$DESTDIR"
	mkdir -p "$DESTDIR"/{boot/firmware/overlays,etc/auxlcd}
	touch "$DESTDIR/boot/firmware/config.txt"
	cd "$DESTDIR/etc/auxlcd"
}

upgrades_once() {
	local before

	empty_root
	copy_release b7c9709 "$out/released"
	install_from released
	"$stored_files" store
	fails 0 'pages.ini is upgraded, and its original is kept as pages.ini.before-0.4.0' install_from source
	"$stored_files" check-upgraded

	printf '[a]\nwhen = a = 1 and b = 2\ntext = caf\xe9\n' >new.ini
	echo dtoverlay=auxlcd-i2c,st7032,lcd3 >>"$DESTDIR/boot/firmware/config.txt"
	before=$(state)
	install_from source
	same "$before" "$(state)"
}

first_install_changes_nothing() {
	empty_root
	"$stored_files" store
	install_from source
	same '' "$(find . -name '*.before-*')"
	fails 1 '' grep supply "$DESTDIR/boot/firmware/config.txt"
}

# dpkg puts the new pages.ini in place of one that was never edited, before the upgrade's step.
shipped_pages_stay() {
	empty_root
	install_from source
	same '' "$(upgrade_files 0.3.0 2>&1)"
	same pages.ini "$(ls)"
}

keeps_links_and_originals() {
	cd "$DESTDIR/etc/auxlcd"
	printf 'caf\xe9\n' | tee "$DESTDIR/inside.txt" >"$out/outside.txt"
	ln -s ../../inside.txt "$out/outside.txt" .
	echo earlier >inside.txt.before-0.4.0
	upgrade_files 0.3.0
	[ -L inside.txt ]
	same $'café\ncaf\xe9\nearlier\ncaf\xe9' "$(cat inside.txt{,.before-0.4.0{,.~1~}} outside.txt)"
}

goes_on_after_a_bad_file() {
	cd "$DESTDIR/etc/auxlcd"
	printf '[a]\nno such key = caf\xe9\n' >bad.ini
	printf 'caf\xe9\n' >later.txt
	fails 0 'auxlcd/bad.ini:2: ' upgrade_files 0.3.0
	same $'[a]\nno such key = café\ncafé' "$(cat bad.ini later.txt)"
}

copy_source "$out/source"
! has_release b7c9709 || check "the files of 0.3.0 are upgraded, and only once" upgrades_once
check "a first install upgrades nothing" first_install_changes_nothing
check "the pages.ini that we ship needs no upgrade" shipped_pages_stay
check "links and earlier originals stay, and nothing outside DESTDIR changes" keeps_links_and_originals
check "a file with a mistake is named, and stops no other" goes_on_after_a_bad_file
finish
