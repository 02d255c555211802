# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../run.
# The Python module, into a file or a pseudo-terminal.

# python_shows SCREEN CODE [ARGUMENTS]: the code has "lcd", made with those arguments.
python_shows() { # helper
	printf '%b' "${before-}" >"$scratch/display"
	AUXLCD_DEVICE=$scratch/display PYTHONPATH=../../../tools/python python3 -BS -c "
from auxlcd import CharLCD, cleared, cursor
lcd = CharLCD(${3-})
def raises(error, words, code):
    try:
        exec(code)
    except error as caught:
        assert words in str(caught), caught
    else:
        assert False, code
$2"
	same "$1" "$(screen <"$scratch/display")"
}

python_line_ends_act_as_in_rplcd() {
	python_shows 'Xb d/  c' 'lcd.write_string("ab\nc\nd\rX"); assert lcd.cursor_pos == (0, 1)'
	python_shows 'a/b' 'lcd.write_string("a"); lcd.crlf(); lcd.write_string("b")'
	python_shows '0123456789abcdef/next' '
lcd.write_string("0123456789abcdef")
lcd.write_string("\r\nnext")'
	python_shows 'Z123456789abcdef/0123456789abcdef' 'lcd.write_string("0123456789abcdef" * 2 + "Z")'
}

python_takes_the_wiring_in_any_form() {
	local long='lcd.write_string("0123456789abcdefgh"); lcd.shift_display(-2)'

	python_shows 23456789abcdefgh/ "$long" '"PCF8574", 0x27, None, 1, 16, 2, 8, "A00", False'
	python_shows 23456789abcdefgh/ "$long" 'pin_rs=15, pins_data=[21, 22], auto_linebreaks=False'
	python_shows / 'assert not lcd.backlight_enabled' '10, 15, 18, 16, [21], 7, "active_low", False'
	grep -F $'\e[L-' "$scratch/display"
}

python_counts_in_20x4_as_rplcd_does_and_the_rest_is_out_of_view() {
	local rows='for text in "one", "two", "three", "four": lcd.write_string(text.ljust(20))'

	python_shows one/two "$rows"$'\nlcd.cursor_pos = (0, 17); lcd.write(33)' '"PCF8574", 0x27'
	python_shows '    three/    four' "$rows"$'\nlcd.shift_display(-16)' 'address=0x27'
	size=20x4 python_shows one/two/three/four "$rows" 'address=0x27, cols=20, rows=4'
	# This is how RPLCD is told of a 16x1 whose right half is its second line.
	PYTHONPATH=../../../tools/python lcdctl simulate --size 16x1 -- python3 -BS -c '
from auxlcd import CharLCD
lcd = CharLCD(address=0x27, cols=8, rows=2)
lcd.write_string("0123456789abcdef")
assert lcd.read() == ["0123456789abcdef"]'
}

python_text_runs_on_in_the_controllers_memory() {
	local long='lcd.write_string("a".ljust(20) + "b".ljust(20) + "c".ljust(20) + "d")'

	python_shows a/c "$long" 'auto_linebreaks=False'
	size=20x4 python_shows a/c/b/d "$long" 'cols=20, rows=4, auto_linebreaks=False'
}

python_has_rplcds_other_names_and_goes_on_after_close() {
	python_shows '/  b' '
lcd.write_string("a")
with cleared(lcd), cursor(lcd, 1, 2):
    lcd.write_string("b")
lcd._set_cursor_mode("blink")
lcd._set_backlight_enabled(False)
assert (lcd.cursor_mode, lcd._get_backlight_enabled(), lcd.lcd.dotsize) == ("blink", False, 8)'
	python_shows / 'lcd.write_string("a"); lcd.close(clear=True); lcd.backlight_enabled = False'
	same '[L-' "$(tail -c 3 "$scratch/display")"
	python_shows ' c/    a b' '
for instruction in 0x28, 0x01, 0x0e, 0xc3: lcd.command(instruction)
lcd.write_string("a"); lcd.command(0x14); lcd.write_string("b")
for instruction in 0x02, 0x1c, 0x04: lcd.command(instruction)
lcd.write_string("c")
assert (lcd.cursor_mode, lcd.text_align_mode) == ("line", "right")
raises(ValueError, "create_char", "lcd.command(0x40)")'
}

python_writes_to_standard_output_for_a_dash() {
	AUXLCD_DEVICE=- PYTHONPATH=../../../tools/python python3 -BS -c '
from auxlcd import CharLCD
with CharLCD() as lcd:
    lcd.write_string("Hello")
lcd.color = (1, 2, 3)' | cat >"$scratch/sent"
	same Hello/ "$(screen <"$scratch/sent")"
	grep -F '[Lh1,2,3;' "$scratch/sent"
}

python_modes_act_as_in_rplcd() {
	python_shows 'ba/               c' '
lcd.text_align_mode = "right"
lcd.cursor_pos = (0, 1)
lcd.write_string("abc")'
	python_shows '  abc/' '
lcd.cursor_pos = (0, 5)
lcd.write_shift_mode = "display"
lcd.write_string("abc")'
	python_shows 'Xb/' '
lcd.write_string("ab")
lcd.shift_display(3)
lcd.home(); lcd.write_string("X"); lcd.close()'
	python_shows / 'lcd.write_string("ab"); lcd.close(clear=True)'
}

python_text_is_unicode_and_stays_text() {
	before='\e%@\e[?4402h' python_shows 'ßﾟéガ/ [2J  .' '
lcd.write_string(chr(223))
lcd.write(223)
lcd.write_string("e\u0301\u200bガ")
assert lcd.cursor_pos == (0, 5)
lcd.write_string("\r\n\033[2J\f\b.")'
	same '               x/' "$({ cat "$scratch/display" && printf '\fx'; } | screen)"
}

python_takes_the_size_of_a_pseudo_terminal() {
	python_shows / '
import fcntl, os, struct, termios
master, slave = os.openpty()
fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 4, 20, 0, 0))
with CharLCD(device=os.ttyname(slave)) as other:
    other.write_string("x" * 62 + "Hello")
    assert other.cursor_pos == (3, 7)
sent = b""
while b"Hello" not in sent:
    sent += os.read(master, 999)'
}

python_errors_say_what_to_do() {
	python_shows / '
raises(FileNotFoundError, "lcdctl doctor", "CharLCD(device=lcd.device + \"-not\")")
raises(ValueError, "16x2", "lcd.cursor_pos = (2, 0)")
raises(ValueError, "16x2", "lcd.cursor_pos = (0, 16)")
raises(ValueError, "blink", "lcd.cursor_mode = \"on\"")
raises(ValueError, "0 to 7", "lcd.create_char(8, [0] * 8)")
raises(ValueError, "8 rows", "lcd.create_char(0, [0] * 7)")
raises(ValueError, "0 to 255", "lcd.write(256)")
raises(TypeError, "str", "lcd.write_string(21.5)")
for code in "lcd.read()", "lcd.contrast = 9", "lcd.alert(\"Hello\")":
    raises(OSError, "/dev/lcd", code)'
	[ ! -e "$scratch/display-not" ]
}

python_does_everything_under_the_simulator() {
	PYTHONPATH=../../../tools/python timeout 30 lcdctl simulate --size 20x4 -- python3 -BS -c '
import concurrent.futures, os, time
from auxlcd import CharLCD
lcd = CharLCD()
lcd.write_string("x" * 5000 + "\r\nGrüße")
lcd.color, lcd.contrast, lcd.brightness = (1, 2, 3), 4, 5
assert (lcd.lcd.cols, lcd.color, lcd.contrast, lcd.brightness) == (20, (1, 2, 3), 4, 5)
waiting = concurrent.futures.ThreadPoolExecutor().submit(lcd.alert, "Door open", 600)
while lcd.read()[0].strip() != "Door open":
    time.sleep(0.01)
lcd.alert("Fire", 0, replace=True)
assert waiting.result() is None
assert lcd.read()[2].startswith("Grüße")'
}

# With Debian's setuptools, so that nothing is fetched.
pip_takes_the_folder_into_a_venv() {
	../../vm/need python3-venv python3-pip python3-setuptools python3-wheel
	cp -r ../../../tools/python "$scratch/python"
	/usr/bin/python3 -m venv --system-site-packages --without-pip "$scratch/venv"
	"$scratch/venv/bin/python" -m pip --isolated install --no-index --no-build-isolation \
		"$scratch/python"
	"$scratch/venv/bin/python" -I -c 'import auxlcd; print(auxlcd.__file__)' | grep /venv/
	ls "$scratch"/venv/lib/*/site-packages/auxlcd/py.typed
}
