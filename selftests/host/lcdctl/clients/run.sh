# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154,SC2016 # Variables are shared with ../run.
# lcdctl run, into a file. There is no I2C bus 99.

# No other program can load a library that was built with the sanitizers.
under_run() { # helper
	local debian

	debian=$(../../vm/extra smbus "$(dpkg --print-architecture)")/root
	PATH=$debian/debian/bin:$PATH PYTHONPATH=$debian/debian/lib/python3/dist-packages \
		LD_LIBRARY_PATH=$debian/lib "$PLAIN" --device - run "$@"
}

# Python that starts the controller, and defines show(TEXT).
python_backpack='
import fcntl, os, signal, subprocess, sys, threading
bus = os.open("/dev/i2c-99", os.O_RDWR)
fcntl.ioctl(bus, 0x703, 0x3f)
def show(text, rs=1):
    for byte in text:
        high, low = byte & 0xf0 | rs, byte << 4 & 0xf0 | rs
        os.write(bus, bytes([high | 4, high, low | 4, low]))
show(b"\x33\x32\x28\x0c\x06\x01", 0)
'

an_unchanged_script_shows_where_there_is_no_bus() {
	under_run -- python3 ../../demo/backpack.py 99 >"$scratch/sent"
	same 'An old script */21.5ﾟC ███' "$(screen <"$scratch/sent" | sed 's/script [^/]*/script */')"
	grep -aF 'LG0040e0e0e1f000400;' "$scratch/sent" >/dev/null
}

# answering OPTION...: what i2cdetect finds, and all that is said or shown meanwhile.
answering() { # helper
	under_run "$@" -- i2cdetect -y 99 2>&1 | sed '1d; s/^..://; s/--//g' | xargs
}

only_the_board_answers_and_looking_shows_nothing() {
	same '27 3f' "$(answering)"
	same '20' "$(answering --addr 0x20)"
	same '20' "$(answering --board adafruit_plate)"
	same '3f' "$(answering --board mjkdz --addr 0x3f)"
	same '30 3e 62' "$(answering --board grove_rgb)"
	same '2d 30 3e 60 62 6b' "$(answering --addr 0x3e)"
	fails 2 'Read failed' under_run -- i2cget -y 99 0x48
	fails 2 "--addr takes a number" under_run --addr 0x80 -- true
	fails 2 adafruit_plate under_run --board plate -- true
}

# board_sets OPTIONS 'LIBRARY ADDRESS...' LEVELS ESCAPES: the text shows, and the light ends so.
board_sets() { # helper
	# shellcheck disable=SC2086
	printf '%s\n' 'Hello|there' "light $3" | under_run --device "$scratch/display" --size 16x2 $1 -- \
		python3 ../../helpers/board-frames.py 99 $2
	same Hello/there "$(screen <"$scratch/display")"
	same "$4" "$(tr -d '\033' <"$scratch/display" | tail -c ${#4})"
	: >"$scratch/display"
}

each_board_shows_text_and_sets_the_light() {
	: >"$scratch/display"
	board_sets '--board mjkdz' 'Mjkdz 0x27' 0 '[L-'
	board_sets '--board adafruit_backpack' 'Backpack 0x20' 0 '[L-'
	board_sets '--board adafruit_plate' 'Plate 0x20' '1 0 1' '[Lh255,0,255;[L+'
	board_sets '--board adafruit_plate' 'BankedPlate 0x20' '0 1 0' '[Lh0,255,0;[L+'
	board_sets '--board clone_plate --addr 0x21' 'Clone 0x21' 0 '[L-'
	board_sets '--board grove_rgb' 'Grove 0x3e 0x62' '100 20 0' '[Lh255,51,0;[Li100;'
	board_sets '--board grove_rgb' 'Grove 0x3e 0x30' '0 0 255' '[Lh0,0,255;[Li255;'
	board_sets '--board dfrobot_rgb' 'Grove 0x3e 0x2d' '5 0 5' '[Lh255,0,255;[Li5;'
	board_sets '--board dfrobot' 'Grove 0x3e 0x60' '0 0 70' '[Li70;'
	board_sets '--board waveshare' 'Grove 0x3e 0x6b' '90 0 0' '[Li90;'
	board_sets '--addr 0x3e' 'Grove 0x3e 0x60' '0 0 0' '[L-'
}

# The ST7032's voltages would be a glyph's address to an HD44780, and its icons a glyph's dots.
control_bytes_may_be_chained_and_an_st7032s_own_instructions_show_nothing() {
	under_run --board st7032 -- sh -ec '
		i2ctransfer -y 99 w7@0x3e 0 0x39 0x0c 0x01 0x14 0x70 0x56
		i2ctransfer -y 99 w9@0x3e 0xc0 0x41 0x80 0x40 0xc0 0x1f 0x80 0xc1 0x40
		i2ctransfer -y 99 w3@0x3e 0x40 0x42 0x43' >"$scratch/sent"
	same 'A/ BC' "$(screen <"$scratch/sent")"
	same '' "$(grep -ao 'L[G+i-]' "$scratch/sent" || true)"
}

a_miss_at_another_boards_address_names_that_board_once() {
	under_run -- sh -c 'for a in 0x20 0x20 0x48 0x62; do i2cset -y 99 $a 0 0; done; true' \
		2>"$scratch/said"
	same '0x20; adafruit_backpack or adafruit_plate or clone_plate
0x62; grove_rgb' "$(sed -n 's/^lcdctl: nothing answers at \(.*;\).*try --board/\1/p' "$scratch/said")"
	fails 1 'try --board pcf8574 or mjkdz' under_run --addr 0x3e -- i2ctransfer -y 99 w1@0x27 0
}

offsets_and_vectors_are_seen() {
	under_run -- python3 -c "$python_backpack"'
def states(letter):
    return [bytes([half | 5, half | 1]) for half in (ord(letter) & 0xf0, ord(letter) << 4 & 0xf0)]
assert os.pwrite(bus, b"".join(states("a")), 7) == 4
assert os.writev(bus, states("b")) == 4
assert os.pwritev(bus, states("c"), 7) == 4
parts = [bytearray(1), bytearray(2)]
assert os.pread(bus, 1, 7) == b"1" and os.readv(bus, parts) == 3 and parts == [b"1", b"11"]
os.write(bus, b"A")
assert os.preadv(bus, parts, 7) == 3 and parts == [b"A", b"AA"]' >"$scratch/sent"
	same abc/ "$(screen <"$scratch/sent")"
}

a_program_may_have_functions_with_the_names_of_system_calls() {
	cc -w -fno-builtin -rdynamic -xc - -o "$scratch/lesson" <<-'END'
		#define OWN(name) void name(void) { abort(); }
		OWN(write) OWN(read) OWN(send) OWN(recv) OWN(open) OWN(close) OWN(connect) OWN(poll)
		int main(void)
		{
			struct { char reading, command; int size; char *data; } call = { 0, 0x40, 2, "!" };
			int bus = openat(0, "/dev/i2c-99", 2);

			if (ioctl(bus, 0x703, 0x3e) || pwrite(bus, "\0\x38\x0c", 3, 0) != 3)
				return 1;
			return ioctl(bus, 0x720, &call);
		}
	END
	under_run --addr 0x3e -- "$scratch/lesson" >"$scratch/sent"
	same '!/' "$(screen <"$scratch/sent")"
}

threads_and_children_share_the_backpack() {
	under_run -- python3 -c "$python_backpack"'
threads = [threading.Thread(target=show, args=(b"aaa",)) for _ in range(4)]
[thread.start() for thread in threads]
[thread.join() for thread in threads]
subprocess.run("i2ctransfer -y 99 w4@0x27 0x65 0x61 0x25 0x21".split(), check=True)
subprocess.run([sys.executable, "-c", "import os; os.write(1, b\"ea51\")"], stdout=bus)
show(b"d")' >"$scratch/sent"
	same aaaaaaaaaaaabcd/ "$(screen <"$scratch/sent")"
}

# Python closes every inherited descriptor in its child, whose launchers then end before it draws.
the_board_lasts_as_long_as_any_descendant() {
	under_run -- sh -c 'python3 -c "import subprocess, sys; subprocess.Popen(sys.argv[1:])" \
		sh -c "sleep 1; python3 -c \"\$0\"" "$0" &' "${python_backpack}show(b'Late')" |
		cat >"$scratch/sent"
	same Late/ "$(screen <"$scratch/sent")"
}

# socket_is_there NAME: the server's, from the start of its variable.
socket_is_there() { # helper
	grep -q "@${1:0:16}$" /proc/net/unix
}

the_server_holds_no_pipe_of_its_caller_and_ends_with_the_last_descendant() {
	local name

	: >"$scratch/display"
	mkfifo "$scratch/go"
	name=$(under_run --device "$scratch/display" --size 16x2 -- \
		sh -c 'echo $AUXLCD_RUN; cat "$0" >/dev/null 2>&1 &' "$scratch/go" 2>&1)
	socket_is_there "$name"
	: >"$scratch/go"
	for _ in {1..100}; do
		socket_is_there "$name" || break
		sleep 0.1
	done
	fails 1 '' socket_is_there "$name"
	fails 1 'No such device' env AUXLCD_RUN="$name" \
		LD_PRELOAD="${PLAIN%/*}/lcdctl-run.so" python3 -c "$python_backpack"
}

a_request_without_the_secret_is_ignored() {
	under_run -- python3 -c '
import os, socket
name, secret = os.environ["AUXLCD_RUN"][:16], os.environ["AUXLCD_RUN"][16:].encode()
with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as ours:
    ours.bind("")
    ours.connect("\0" + name)
    ours.send(secret[:5])
    ours.send(b"x" * 32 + b"\1no")
    ours.send(secret + b"\1yes")
    ours.recv(1)' >"$scratch/sent"
	same yes/ "$(screen <"$scratch/sent")"
}

a_program_may_take_every_descriptor_for_itself() {
	: >"$scratch/display"
	under_run --device "$scratch/display" --size 16x2 -- python3 -c "$python_backpack"'
own = os.open(sys.argv[1], os.O_WRONLY | os.O_CREAT)
for fd in range(own + 1, 100):
    os.dup2(own, fd)
show(b"Hello")' "$scratch/own"
	same Hello/ "$(screen <"$scratch/display")"
	[ ! -s "$scratch/own" ]
}

# types_up_at WORD COMMAND...: on a terminal, whose output is printed.
types_up_at() { # helper
	python3 -S - "$@" <<-'END'
		import os, pty, signal, sys
		signal.alarm(30)
		child, terminal = pty.fork()
		if not child:
		    os.execvp(sys.argv[2], sys.argv[2:])
		with open(terminal, "r+b", 0) as file:
		    seen, word = b"", sys.argv[1].encode()
		    try:
		        while part := file.read(999):
		            if word in seen + part and word not in seen:
		                file.write(b"\033[A")
		            seen += part
		    except OSError:
		        sys.stdout.buffer.write(seen)
	END
}

a_plate_under_the_simulator_has_its_light_and_its_keys() {
	local debian

	debian=$(../../vm/extra smbus "$(dpkg --print-architecture)")/root
	PYTHONPATH=$debian/debian/lib/python3/dist-packages:../../../tools/python \
		LD_LIBRARY_PATH=$debian/lib types_up_at waiting "$PLAIN" simulate -- sh -ec '
		printf "%s\n" "Hello|there" "light 0 1 1" button |
			"$0" run --board adafruit_plate -- python3 ../../helpers/board-frames.py 99 Plate 0x20
		python3 -Bc "import auxlcd._node as n, os; print(n.Node(os.getenv(\"AUXLCD_DEVICE\")).status())"
		"$0" show' "$PLAIN" >"$scratch/said"
	grep -a 'pressed 8' "$scratch/said"
	grep -aF "color=b'\\x00\\xff\\xff'" "$scratch/said"
	grep -a '│there  ' "$scratch/said"
}

the_status_is_the_programs_own() {
	fails 7 '' under_run -- sh -c 'exit 7'
	fails 143 '' under_run -- sh -c 'kill $$'
	fails 127 'cannot run missing-program' under_run -- missing-program
	fails 126 'Permission denied' under_run -- /dev/null
	fails 2 'name a program' under_run
	same '--addr 1' "$(under_run echo --addr 1 2>&1)"
}

a_static_program_is_named_before_it_starts() {
	echo 'int main(void) { return write(2, "started", 7) - 4; }' |
		cc -static -w -xc - -o "$scratch/static"
	printf '#!%s\n' "$scratch/static" | install /dev/stdin "$scratch/script"
	for program in static script; do
		PATH=$scratch:$PATH fails 3 "static is statically linked, so its own I2C transfers will \
not reach the display"$'\n'started under_run -- $program
	done
}

# Go's linker marks its programs with this note, also those that it links dynamically.
a_go_program_is_named_before_it_starts() {
	cc -xc - -o "$scratch/gopher" <<-'END'
		asm(".section .note.go.buildid, \"a\", %note; .balign 4; .long 4, 4, 4;"
		    ".ascii \"Go\\0\\0name\"; .text");
		int main(void) { return 3; }
	END
	fails 3 'gopher is written in Go' under_run -- "$scratch/gopher"
}

the_library_is_found_under_a_prefix_or_missed_clearly() {
	install -D "$PLAIN" "$scratch/prefix/bin/lcdctl"
	fails 1 'lib/auxlcd/lcdctl-run.so' "$scratch/prefix/bin/lcdctl" --device - run -- true
	install -Dt "$scratch/prefix/lib/auxlcd" "${PLAIN%/*}/lcdctl-run.so"
	"$scratch/prefix/bin/lcdctl" --device - run -- grep prefix/lib/auxlcd /proc/self/maps
}

a_static_build_leaves_the_libraries_out() {
	make -n -C ../../../tools O="$scratch/build" | grep -c -e -shared | grep -x 2
	same '' "$(make -n -C ../../../tools O="$scratch/build" LDFLAGS=-static | sed -n /-shared/p)"
}
