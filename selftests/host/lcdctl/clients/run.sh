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

only_the_backpack_answers_and_looking_shows_nothing() {
	same '27 3f' "$(under_run -- i2cdetect -y 99 | sed '1d; s/^..://; s/--//g' | xargs)"
	same '20' "$(under_run --addr 0x20 -- i2cdetect -y 99 | sed '1d; s/^..://; s/--//g' | xargs)"
	fails 2 'Read failed' under_run -- i2cget -y 99 0x48
	fails 2 "--addr takes a number" under_run --addr 0x80 -- true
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

a_child_may_outlive_the_program() {
	under_run -- sh -c '{ sleep 0.1; python3 -c "$0"; } &' "${python_backpack}show(b'Late')" |
		cat >"$scratch/sent"
	same Late/ "$(screen <"$scratch/sent")"
}

a_file_that_takes_our_descriptor_is_left_alone() {
	: >"$scratch/display"
	under_run --device "$scratch/display" --size 16x2 -- python3 -c "$python_backpack"'
own = os.open(sys.argv[1], os.O_WRONLY | os.O_CREAT)
for fd in range(own + 1, 100):
    os.dup2(own, fd)
show(b"Hello")' "$scratch/own"
	same Hello/ "$(screen <"$scratch/display")"
	[ ! -s "$scratch/own" ]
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
