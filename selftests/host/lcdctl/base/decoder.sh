# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# Encodings: text is UTF-8, unless --encoding names another.

not_utf8='this is not UTF-8; convert it to UTF-8, or name its encoding, as in --encoding'

# stored_in ENCODING <FILE: save it as $scratch/stored, with the line ends of Windows.
stored_in() { # helper
	sed 's/$/\r/' | iconv -f utf-8 -t "$1" >"$scratch/stored"
}

text_is_read_in_the_encoding_that_is_named() {
	for encoding in utf-16 UTF-16BE utf-32 windows-1252 utf-8; do
		echo "$encoding"
		stored_in $encoding <texts/german.txt
		shows 'Grüße, 21.5°C/„Gruß“ 5 €' print --encoding $encoding <"$scratch/stored"
		shows 'Grüße, 21.5°C/„Gruß“ 5 €' --encoding $encoding watch -n 1 cat "$scratch/stored"
		stored_in $encoding <texts/numbers.txt
		shows '▅▄▁█▇/' spark --encoding $encoding <"$scratch/stored"
	done
	echo Привет | iconv -f utf-8 -t cp1251 | shows Привет/ print --encoding cp1251
	echo 'a😀' | iconv -f utf-8 -t utf16 | shows 'a😀/' print --encoding utf16
	echo aカナb | iconv -f utf-8 -t iso-2022-jp | shows aカナb/ print --encoding iso-2022-jp
	# iconv holds the last letter back, in case an accent follows.
	printf abc | shows abc/ print --encoding cp1258
	shows Grüße/ print --encoding latin1 $'Gr\xfc\xdfe'
	{ printf 'a\0\xe9'; sleep 0.1; printf '\0'; } | shows aé/ print --encoding utf-16le
	refuses 2 "unknown encoding 'klingon'" print --encoding klingon a
	refuses 2 "unknown encoding ''" print --encoding '' a
	refuses 2 '--raw cannot go with --encoding' print --raw --encoding latin1 a
}

no_encoding_is_guessed() {
	printf '\0N\0E\0S\0W' >"$scratch/stored"
	shows '⓪N⓪E⓪S⓪W/' print <"$scratch/stored"
	printf 'ok\nПривет\n' | stored_in cp1251
	refuses 1 "standard input:2: $not_utf8" print <"$scratch/stored"
	echo Hi | stored_in utf-16
	refuses 1 "standard input:1: $not_utf8" print <"$scratch/stored"
	printf 'a\n\xe9\n' >"$scratch/stored"
	refuses 1 'standard input:2: this is not ascii;' print --encoding ascii <"$scratch/stored"
}

a_bad_byte_in_a_stream_is_a_question_mark_with_one_message() {
	printf 'a\nGr\xfc\xdfe\n\xe9 é\xc3' | shows 'Gr??e/? é?' print --follow 2>"$scratch/said"
	same "lcdctl: standard input:2: $not_utf8 windows-1252" "$(<"$scratch/said")"
	shows 'caf?/' watch -n 3 -i 0.001 printf 'caf\351' 2>"$scratch/said"
	same 1 "$(grep -c "$not_utf8" "$scratch/said")"
	shows 'caf?/' print $'caf\xe9'
	printf 'a\0\0\xdcb\0c' | shows 'a?b?/' print --encoding utf-16le
}

glyph_files_are_read_in_the_encoding_that_is_named() {
	for file in glyphs/{art.txt,arduino.ino,plain.pbm}; do
		for encoding in utf-16 utf-16be windows-1252; do
			echo "$file $encoding"
			stored_in $encoding <"$file"
			picks "$bell" --encoding $encoding <"$scratch/stored"
			[ $encoding = windows-1252 ] || refuses 1 "stored:1: $not_utf8" glyph 0 "$scratch/stored"
		done
	done
	picks "$bell" --encoding utf-16 <glyphs/binary.pbm
	same "$(frames glyph 0 bell)" "$(frames glyph --encoding utf-16 0 bell)"
	printf '# Gl\xf6ckchen\n%b' "$bell_art" | picks "$bell" --encoding latin1 --name Glöckchen
}

bad_bytes_matter_in_a_glyph_file_only_outside_comments() {
	printf '# \xe7\xe2\xee\xed\xee\xea\n%b' "$bell_art" | loads "$bell"
	printf '/* \xfc */ byte b[] = { // \xe9\n4,14,14,14,31,0,4,0};' | loads "$bell"
	sed '1a COMMENT \xa9 2026' icons/font.bdf | picks "$up" --name arrowup
	same '# 1: Gl?ck' "$(printf '# Gl\xfcck\n%b' "$bell_art" | lcdctl glyph --list - | sed -n 1p)"
	bad_glyph 2 "$not_utf8" 'a = [4,14,14,14,31,0,4,0]\nb = [\xa04,\xa014]'
	bad_glyph 2 "$not_utf8" '#####\n#\xb7\xb7\xb7#\n'
	bad_glyph 2 "$not_utf8" '# # # # #\n# \xb7 \xb7 \xb7 #\n'
}

rom_tables_are_read_in_the_encoding_that_is_named() {
	for encoding in utf-16 utf-16le utf-16be; do
		stored_in $encoding <roms/custom.tsv
		same "$(lcdctl rom --show roms/custom.tsv)" \
			"$(lcdctl rom --show --encoding $encoding "$scratch/stored")"
		refuses 1 "$not_utf8" rom "$scratch/stored"
	done
	printf '0xA0\tБ\n' | stored_in cp1251
	lcdctl rom --show --encoding cp1251 "$scratch/stored" | grep -P '^0xA0\tU\+0411'
	bad_rom 2 "$not_utf8" '0xA0\t\xc1\n'
	reads_as U+0411 '# \xc1\n\xc1\xc1\ncode\tcodepoints\tname\n0xA0\tU+0411\t\xc1\xe5\n'
}
