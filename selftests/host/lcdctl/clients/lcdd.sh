# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../run.
# LCDd's driver with no kernel: its settings, and a pseudo-terminal for a display.

# lcdd_conf SED-SCRIPT [FAREWELL]: the ready one, on a port that the kernel chooses.
lcdd_conf() { # helper
	lcdd=$(../../vm/extra lcdproc "$(dpkg --print-architecture)")/root/debian/bin/LCDd
	sed "s|^DriverPath=.*|DriverPath=${PLAIN%/*}/|; s/^Port=.*/Port=0/
		s/^ServerScreen=.*/GoodBye=\"Bye${2-}\"/; $1" ../../../tools/clients/lcdd/LCDd.conf >"$scratch/conf"
}

# What LCDd leaves on a terminal of 20x4.
lcdd_farewell() { # helper
	python3 -S - "$lcdd" -f -c "$scratch/conf" <<-'END' | size=20x4 screen
		import fcntl, os, signal, struct, subprocess, sys, termios
		signal.alarm(10)
		master, slave = os.openpty()
		fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 4, 20, 0, 0))
		server = subprocess.Popen(["timeout", "10"] + sys.argv[1:], stderr=subprocess.DEVNULL,
		                          env=dict(os.environ, AUXLCD_DEVICE=os.ttyname(slave)))
		sent = b""
		while b"Screens" not in sent:
		    sent += os.read(master, 9999)
		server.send_signal(signal.SIGTERM)
		while b"25l" not in sent.partition(b"Bye")[2]:
		    sent += os.read(master, 9999)
		sys.stdout.buffer.write(sent)
	END
}

lcdd_takes_latin_1_unless_told_and_guesses_nothing() {
	lcdd_conf '' '\xbbGru\xdf\xab\xc3\xbc'
	same 'Bye»Gruß«Ã¼///' "$(lcdd_farewell)"
	lcdd_conf 's/^#Encoding.*/Encoding=cp1251/' '\xcc\xe8\xf0\x98!'
	same 'ByeМир?!///' "$(lcdd_farewell)"
	# The last character is cut, as by a scroller.
	lcdd_conf 's/^#Encoding/Encoding/' '\xc3\xbc\xfc!\xc3'
	same 'Byeü?!///' "$(lcdd_farewell)"
	# This decoder holds each letter back, in case an accent follows.
	lcdd_conf 's/^#Encoding.*/Encoding=cp1258/' 'a'
	same 'Byea///' "$(lcdd_farewell)"
}

# The simulator is one user's, so LCDd stays that user. Up is made the key of its menu.
lcdd_shows_and_takes_keys_under_the_simulator() {
	lcdd_conf "s/^User=.*/User=$(id -un)/; s/^MenuKey=.*/MenuKey=Up/; s/^UpKey=.*//
		s/^#Contrast=.*/Contrast=400/"
	# shellcheck disable=SC2016
	types_up_at ready "$PLAIN" simulate --size 20x4 -- sh -c '
		timeout 20 "$1" -f -c "$2" 2>/dev/null &
		until "$0" show | grep -q Screens; do sleep 0.1; done
		echo ready
		until "$0" show | grep -q Options; do sleep 0.1; done
		kill $!
		echo "contrast $("$0" contrast)"' "$PLAIN" "$lcdd" "$scratch/conf" | grep -a 'contrast 102'
}

lcdd_says_what_is_wrong() {
	lcdd_conf "s|^#Device=.*|Device=$scratch/missing|"
	fails 1 "cannot open $scratch/missing" timeout 10 "$lcdd" -f -c "$scratch/conf"
	lcdd_conf 's/^#Contrast=.*/Contrast=1001/'
	fails 1 '0 to 1000' timeout 10 "$lcdd" -f -c "$scratch/conf"
	lcdd_conf 's/^#Encoding=.*/Encoding=klingon/'
	fails 1 "Encoding cannot be 'klingon'" timeout 10 "$lcdd" -f -c "$scratch/conf"
}
