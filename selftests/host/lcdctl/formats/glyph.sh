# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# glyph, and the files that it reads.

bell=040e0e0e1f000400
bell_art='..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n'

# loads HEX...: the file on standard input has these frames.
loads() { # helper
	local sent

	sent=$(frames glyph -n 1 -i 0.001 3 -)
	same "$(printf 'G3%s;|\n' "$@")" "$sent"
}

# bad_glyph LINE MESSAGE TEXT
bad_glyph() { # helper
	printf '%b' "$3" >"$scratch/bad"
	refuses 1 "$scratch/bad:$1: $2" glyph 0 "$scratch/bad"
}

every_format_gives_the_same_glyph() {
	for file in glyphs/*; do
		echo "$file"
		loads $bell <"$file"
	done
	for text in '04 0e 0e 0e 1f 00 04 00' "0x$bell" '[4,14,14,14,31,0,4]' \
		'00100\n01110\n01110\n01110\n11111\n00000\n00100' 'P1 5 7 00100011100111001110111110000000100' \
		'· · █ · ·\n· █ █ █ ·\n· █ █ █ ·\n· █ █ █ ·\n█ █ █ █ █\n· · · · ·\n· · █ · ·' \
		'uint8_t b[] PROGMEM = {0x4u, 0XE, 0b1110, b01110, 31, 0, 4, 0,};'; do
		printf '%b' "$text" | loads $bell
	done
}

up=040e1f0404040400 down=040404041f0e0400

# picks HEX ARGUMENT...: from the file on standard input.
picks() { # helper
	local sent

	sent=$(frames glyph -n 1 -i 0.001 "${@:2}" 3 -)
	same "G3$1;|" "$sent"
}

several_icons_are_listed_and_picked() {
	file=icons/two-icons.ino
	same $'# 1: up\n# 2: down' "$(lcdctl glyph --list $file | grep ': ')"
	lcdctl glyph --list $file | loads $up $down
	picks $up --name up <$file
	picks $down --name down <$file
	picks $down --frame 2 <$file
	same "$(lcdctl glyph --show $down)" "$(lcdctl glyph --show --name down $file)"
	fails 0 '--name picks one' lcd glyph -n 1 -i 0.001 0 $file
	refuses 1 "no glyph here is called 'left'" glyph --name left 0 $file
	refuses 1 'has no frame 3' glyph --frame 3 0 $file
	echo 'ICONS = {"up": [4,14,31,4,4,4,4,0], "down": (4,4,4,4,31,14,4,0)}' | picks $down --name down
}

a_name_picks_the_glyph_that_the_list_shows() {
	printf '%s\n' 'up[] = {0x4,0xe,0x1f,0x4,0x4,0x4,0x4,0x0}; lcd.createChar(0, up);' \
		'spare[] = {0x4,0x4,0x4,0x4,0x1f,0xe,0x4,0x0};' \
		'void f() { spare[] = {200,3,100,4,68,4,0,0}; }' >"$scratch/sketch"
	picks $down --frame 2 <"$scratch/sketch"
	picks $down --name spare <"$scratch/sketch"
}

no_glyph_is_dropped() {
	loads $up 000a1f1f0e040000 <icons/six-rows.ino
	loads $up 0102030405060708 <icons/cast2.c.txt
	loads $up $down <icons/flat.c.txt
	loads 040e000000000000 0004000000000000 <icons/lcd4linux.txt
}

other_arrays_are_no_glyphs() {
	for file in icons/{other-array*.ino,*-and-tuple.py.txt,yaml-list.yaml,grid.txt}; do
		echo "$file"
		loads $up <"$file"
	done
	fails 0 "left out 'beats'" lcd glyph 0 icons/other-array.ino
	picks 0408080404020201 --name beats <icons/other-array.ino
	refuses 1 'no glyph here' glyph 0 icons/no-glyph.py.txt
}

a_wide_icon_does_not_hide_a_good_one_of_its_name() {
	local good="Widget a {\nRow1 '..*..'\n}\n" wide="Widget a {\nRow1 '..*...'\n}\n"

	printf '%b' "$good$wide" | picks 0400000000000000 --name a
	printf '%b' "$wide$good" | picks 0400000000000000 --name a
	printf '%b' "$wide" >"$scratch/wide"
	refuses 1 "$scratch/wide:2: " glyph --name a 0 "$scratch/wide"
}

gaps_and_high_bits() {
	loads 11110a0a00000000 <icons/spaces-art.txt
	loads 1f1f1f1f1f1f1f1f <icons/full.c.txt
	fails 0 'bits 5 to 7' lcd glyph 0 icons/full.c.txt
}

empty_cells_of_a_spreadsheet_are_dark_dots() {
	for separator in ',' ';' '\t'; do
		for edit in '' 's/^/,,/' 's/1/"x"/g' '1i# a slope' 's/1/1.0/g' '1isep=,' \
			's/1/#/g' 's/1/*/g' 's/1/█/g'; do
			echo "$separator $edit"
			sed "$edit" icons/sparse.csv | sed "s/,/$separator/g; s/\t*\$//" | loads 1008040201000a00
		done
	done
	printf ',,1,,\n%.0s' {1..8} | loads 0404040404040404
	printf ',,,,\n1,0,,,1\n' | loads 0011000000000000
	printf '1\n1\t1\n1\t1\t1\n1\n' | loads 10181c1000000000
	printf '#\t#\t\t\t\n\t#\t#\t\t\n' | loads 180c000000000000
	printf '# ,# , , ,\n ,# ,# , ,\n' | loads 180c000000000000
	printf '#!/usr/bin/python3\nup = [\n0,1,0,1,\n0,1,0,1,\n]\n' | loads 0001000100010001
	sed 's/ /;/g; 1isep=;' icons/grid.txt | loads $up
	sed 's/ /,/g; s/[01]/"&"/g' icons/grid.txt | loads $up
	bad_glyph 2 'a cell must be' '0,0,1,0,0\n#REF!,1,1,1,0\n1,1,1,1,1\n'
	bad_glyph 2 'too wide: 6 dots' '1,,,,,\n,1,,,,1\n'
	bad_glyph 3 'a cell must be' '1,,,,\n,1,,,\n,,#DIV/0!,,\n'
	bad_glyph 1 'a cell must be' '#slope\n1,,,,\n,1,,,\n'
	# Here they are only padding.
	sed 's/ /,/g; s/.*/,&,/; 1i,,,,,,' icons/grid.txt | loads $up
	printf '%s,,,,\n' 0 1 0 1 0 1 0 1 | loads 0001000100010001
	printf '1,\n%.0s' {1..8} | loads 0101010101010101
}

a_font_gives_one_character() {
	for name in ↑ U+2191 arrowup; do
		picks $up --name $name <icons/font.bdf
	done
	picks 0000000000000808 --name , <icons/font.bdf
	refuses 1 'a font of 2 characters' glyph 0 icons/font.bdf
}

a_picture_is_refused_with_the_command_that_converts_it() {
	../../vm/need netpbm
	printf 'P1 5 8 00100 01110 11111 00100 00100 00100 00100 00000 ' | pnmtopng >"$scratch/it's.png"
	refuses 1 'a PNG image is not read' glyph 0 "$scratch/it's.png"
	sh -c "$(tail -n 1 "$scratch/said")"
	loads $up <"$scratch/it's.png.pbm"
}

icon_files_read_the_same_however_they_were_saved() {
	for file in icons/{two-icons.ino,yaml-list.yaml,grid.txt,lcd4linux.txt,spaces-art.txt,font.bdf}; do
		listed=$("$PLAIN" glyph --list "$file")
		for form in crlf cr bom spaces unended; do
			echo "$file $form"
			same "$listed" "$(saved_as $form <"$file" | "$PLAIN" glyph --list -)"
		done
	done
}

images_keep_left_and_right() {
	printf '##.\n..#\n' | loads 1804000000000000
	printf 'P1 3 2 110 001' | loads 1804000000000000
	printf 'P4 3 2 \xdf\x20' | loads 1804000000000000
	printf 'P4 5 2\n\x0a\x0d' | loads 0101000000000000
	printf '#define a_width 3\n#define a_height 2\nchar a_bits[] = {3, 4};' | loads 1804000000000000
}

glyphs_read_the_same_however_they_were_saved() {
	for file in glyphs/{art.txt,arduino.ino,python.txt,hex.txt,plain.pbm,image.xbm}; do
		for form in $forms; do
			echo "$file $form"
			saved_as "$form" <"$file" | loads $bell
		done
	done
}

several_frames_play() {
	for file in art.txt arduino.ino python.txt decimal.txt hex.txt {plain,binary}.pbm image.xbm; do
		echo "$file"
		cat "glyphs/$file" "glyphs/$file" | loads $bell $bell
	done
	printf '%b' "$bell_art\n$bell_art" | sed G | loads $bell $bell
	echo 'byte a[2][8] = {{1,1,1,1,1,1,1,1}, {2,2,2,2,2,2,2,2}};' |
		loads 0101010101010101 0202020202020202
	same 8 "$(frames glyph -n 2 -i 0.001 0 spinner | wc -l)"
}

bad_glyphs_are_named_by_file_and_line() {
	bad_glyph 3 'too wide' '.....\n\n..##..\n'
	bad_glyph 9 'too tall' "$bell_art#####"
	bad_glyph 10 'too tall' "$bell_art\n#####"
	bad_glyph 9 'too tall' "$bell_art$bell_art"
	bad_glyph 2 "'o' is not a dot" '.....\n..o..'
	bad_glyph 2 'this row is 3 wide' '..#..\n ###'
	bad_glyph 2 "too wide: 'B100000'" 'byte a[] = {\nB100000 };'
	bad_glyph 3 'too tall' 'a = [1, 2, 3, 4,\n5, 6, 7, 8,\n9]'
	for number in B00120 0xZZ -1 1.5 010 four 0x; do
		bad_glyph 3 "bad number: '$number'" "/* a\n */ a = {1,\n$number};"
	done
	bad_glyph 1 'too wide' '{99999999999999999999999}'
	bad_glyph 1 'this array is never closed' 'a = {1, 2,'
	bad_glyph 1 'no glyph here' '[[0,0,1,0,0], [0,1,1,1,0]]'
	bad_glyph 1 'too tall' ${bell}00
	bad_glyph 1 'too short' 040e0e0e1f0004
	bad_glyph 2 'too wide' 'P1\n6 8\n'
	bad_glyph 2 'too tall' 'P4\n5 99999999999999999999\n'
	bad_glyph 3 'bad number' 'P1\n2 1\n0 2'
	bad_glyph 1 'the image has fewer dots' 'P4 5 8 abc'
	bad_glyph 1 'the image has more dots' 'P1 1 1 1 1'
	bad_glyph 1 'not black and white' 'P2 1 1 255 0'
	bad_glyph 1 'too wide' '#define a_width 8\n#define a_height 1\nchar a_bits[] = {1};'
	bad_glyph 2 'too tall' '#define a_width 5\n#define a_height 9\nchar a_bits[] = {1};'
	bad_glyph 3 'the image has 1 rows' '#define a_width 5\n#define a_height 2\nchar a_bits[] = {1};'
	bad_glyph 1 'no glyph here' ''
	bad_glyph 1 'no glyph here' 'Dear Sir,'
	bad_glyph 1025 'too long' "$(printf "$bell\n%.0s" {0..1024})"
}

large_files_are_refused() {
	truncate -s 100G "$scratch/large"
	refuses 1 'over 1 MiB' glyph 0 "$scratch/large"
	refuses 1 'over 1 MiB' glyph 0 /dev/zero
	printf "%$((1024 * 1024))s" $bell | loads $bell
	refuses 1 'glyph --list' glyph 0 no-such-glyph
	refuses 1 'Is a directory' glyph 0 glyphs
}

icons_preview_load_and_release() {
	same "$(printf '%b' "$bell_art")" "$(lcdctl glyph --show bell)"
	for name in $(lcdctl glyph --list); do
		lcdctl glyph --show "$name" >"$scratch/icon"
		grep -q '#' "$scratch/icon"
		same "$(<"$scratch/icon")" "$(lcdctl glyph --show "$scratch/icon")"
	done
	before=abc shows 'a⑤c/' glyph --column 2 5 $bell
	before=abc shows abc/ glyph 5 bell
	same $'\e[Lg4;\e[Lg;' "$(lcd glyph --release 4; lcd glyph --release)"
}
