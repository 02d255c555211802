# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../run.
# The Python module, into a file or a pseudo-terminal.

# python_shows SCREEN CODE [ARGUMENTS]: the code has "lcd", made with those arguments.
python_shows() { # helper
	printf '%b' "${before-}" >"$scratch/display"
	AUXLCD_DEVICE=$scratch/display PYTHONPATH=../../../tools/python python3 -BS -c "
from auxlcd import CharLCD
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
with CharLCD(device=os.ttyname(slave), cols=16, rows=2) as other:
    other.write_string("x" * 62 + "Hello")
    assert other.cursor_pos == (3, 7)
sent = b""
while b"Hello" not in sent:
    sent += os.read(master, 999)
raises(ValueError, "closed", "other.clear()")'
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
