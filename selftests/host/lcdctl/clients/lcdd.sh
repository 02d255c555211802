# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../run.
# LCDd's driver with no kernel: its settings, and a pseudo-terminal for a display.

# lcdd_conf SED-SCRIPT: the ready one, with a farewell, on a port that the kernel chooses.
lcdd_conf() { # helper
	lcdd=$(../../vm/extra lcdproc "$(dpkg --print-architecture)")/root/debian/bin/LCDd
	sed "s|^DriverPath=.*|DriverPath=${PLAIN%/*}/|; /^Driver=linux_input/d; s/^Port=.*/Port=0/
		s/^ServerScreen=.*/GoodBye=\"Caf\xc3\"/; $1" ../../../tools/clients/lcdd/LCDd.conf >"$scratch/conf"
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
		while b"25l" not in sent.partition(b"Caf")[2]:
		    sent += os.read(master, 9999)
		sys.stdout.buffer.write(sent)
	END
}

lcdd_takes_a_lone_byte_for_latin_1_unless_told() {
	lcdd_conf ''
	same CafÃ/// "$(lcdd_farewell)"
	lcdd_conf 's/^#Encoding/Encoding/'
	same Caf/// "$(lcdd_farewell)"
}

lcdd_says_what_is_wrong() {
	lcdd_conf "s|^#Device=.*|Device=$scratch/missing|"
	fails 1 "cannot open $scratch/missing" timeout 10 "$lcdd" -f -c "$scratch/conf"
	lcdd_conf 's/^#Contrast=.*/Contrast=1001/'
	fails 1 '0 to 1000' timeout 10 "$lcdd" -f -c "$scratch/conf"
}
