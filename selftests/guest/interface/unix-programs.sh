#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Debian's own coreutils, awks and Python, on both drivers.
# Extras: coreutils python
# shellcheck shell=dash source=/dev/null disable=SC2154,SC2317,SC2016
. "$(dirname "$0")/lcdctl.sh"

bin=/debian/bin

need_them() { # helper
	[ -d $bin ] || skip "Debian's programs are not in $bin"
}

# both VISIBLE COMMAND: it succeeds, and shows that, with each driver.
both() { # helper
	need_them
	for driver in hd44780 auxlcd; do
		board_open lcd-stock-16x2 $driver
		eval "$2"
		visible "$1"
	done
}

# ours BOARD
ours() { # helper
	need_them
	board_open "$1"
}

tee_appends() {
	both one/two 'echo one | $bin/tee /dev/lcd; printf two | $bin/tee -a /dev/lcd'
}

the_shell_appends() {
	both onetwo/ '$bin/printf one >/dev/lcd; $bin/printf two >>/dev/lcd'
}

cat_and_cp() {
	printf ab >/tmp/text
	both abab/ '$bin/cat /tmp/text >/dev/lcd; $bin/cat /tmp/text >>/dev/lcd'
	both ab/ 'printf ab | $bin/cat >/dev/lcd'
	both ab/ '$bin/cp /tmp/text /dev/lcd'
	[ -c /dev/lcd ]
}

dd_in_its_ways() {
	for way in bs=1 bs=1M conv=notrunc 'conv=notrunc oflag=append' oflag=dsync oflag=nonblock; do
		both ab/ "printf ab | $bin/dd of=/dev/lcd $way"
	done
	ours lcd-16x2
	printf ab | $bin/dd of=/dev/lcd conv=fsync
	grep '^ab ' "$panel/visible"
}

filters() {
	printf 'b\na\n' >/tmp/text
	both a/b '$bin/sort /tmp/text >/dev/lcd'
	both a/ '$bin/tail -n 1 /tmp/text >>/dev/lcd'
	both b/ '$bin/head -n 1 /tmp/text >>/dev/lcd'
}

reading_back() {
	ours lcd-16x2
	echo Hello >/dev/lcd
	$bin/cp /dev/lcd /tmp/copy
	[ "$($bin/cat /tmp/copy)" = "$(cat /dev/lcd)" ]
	$bin/head -n 1 /dev/lcd | grep -x 'Hello *'
	[ "$($bin/tail -n 2 /dev/lcd)" = "$(cat /dev/lcd)" ]
	[ "$($bin/tac /dev/lcd | tac)" = "$(cat /dev/lcd)" ]
	[ "$($bin/wc -c </dev/lcd)" = "$($bin/wc -c </tmp/copy)" ]
	[ "$($bin/dd if=/dev/lcd bs=1 skip=1 count=3)" = ell ]
}

stty_gives_the_size() {
	ours lcd-20x4
	[ "$($bin/stty size </dev/lcd)" = '4 20' ]
	[ "$($bin/stty -F /dev/lcd size)" = '4 20' ]
}

awk_writes_and_appends() {
	for awk in mawk gawk; do
		both one/two "$bin/$awk"' -v lcd=/dev/lcd "BEGIN {
			print \"one\" > lcd; close(lcd); printf \"two\" >> lcd }"'
	done
}

python_opens_it() {
	cat >/tmp/script <<-END
		import pathlib
		for mode, text in ("w", "a"), ("a", "b"), ("wb", b"c"), ("ab", b"d"):
		    with open("/dev/lcd", mode) as lcd:
		        lcd.write(text)
		with open("/dev/lcd", "ab", buffering=0) as lcd:
		    lcd.write(b"e")
		pathlib.Path("/dev/lcd").write_text("f")
	END
	both abcdef/ '$bin/python3 /tmp/script'
}

python_logs_and_copies_to_it() {
	cat >/tmp/script <<-END
		import logging
		logging.basicConfig(filename="/dev/lcd", format="%(levelname)s %(message)s")
		logging.warning("hot")
	END
	both 'WARNING hot/' '$bin/python3 /tmp/script'
	printf copied >/tmp/text
	$bin/python3 -c 'import shutil; shutil.copyfile("/tmp/text", "/dev/lcd")'
	visible 'WARNING hot/copied'
}

python_shows_nothing_until_it_flushes() {
	cat >/tmp/script <<-END
		import os, sys
		with open("/dev/lcd", "w") as lcd:
		    print("early", file=lcd, flush=True)
		    print("late", file=lcd)
		    os._exit(0)
	END
	both early/ '$bin/python3 /tmp/script'
}

python_and_curses_know_the_size() {
	ours lcd-20x4
	cat >/tmp/script <<-END
		import curses, os
		screen = curses.initscr()
		rows, columns = screen.getmaxyx()
		assert (columns, rows) == os.get_terminal_size(1)
		screen.addstr(rows - 1, columns - 5, f"{columns}x{rows}")
		_ = screen.refresh()
	END
	TERM=auxlcd $bin/python3 /tmp/script 1<>/dev/lcd
	visible '///               20x4'
}

run_tests
