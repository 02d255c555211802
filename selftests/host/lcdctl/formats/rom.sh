# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# The files of "lcdctl rom". selftests/guest/draw/lcdctl-scripts.sh loads one.

# bad_rom LINE MESSAGE ROWS
bad_rom() { # helper
	printf 'code\tcodepoints\n%b' "$3" >"$scratch/bad.tsv"
	refuses 1 "$scratch/bad.tsv:$1: $2" rom "$scratch/bad.tsv"
}

what_a_table_leaves_out_is_as_in_ascii() {
	lcdctl rom --show roms/custom.tsv >"$scratch/table"
	grep -P '^0xA1\tU\+0628 .*U\+067E' "$scratch/table"
	grep -P '^0x41\tU\+0041' "$scratch/table"
	grep -xP '0xB1\t' "$scratch/table"
	same "$(<"$scratch/table")" "$(lcdctl rom --show "$scratch/table")"
}

our_own_tables_load() {
	for file in ../../../data/roms/*.tsv; do
		echo "$file"
		same "$(grep -oP '^0x..\tU\+\w+' "$file")" \
			"$(lcdctl rom --show "$file" | grep -oP '^0x..\tU\+\w+' | grep -Ff <(cut -f1 "$file"))"
	done
}

tables_read_the_same_however_they_were_saved() {
	table=$(lcdctl rom --show roms/custom.tsv)
	for form in $forms; do
		echo "$form"
		same "$table" "$(saved_as "$form" <roms/custom.tsv | lcdctl rom --show -)"
	done
	for edit in 's/\t/;/g' 's/\t/","/g; 1!s/.*/"&"/' 's/^\([^#\t]*\)\t\([^\t]*\)/\2\t\1/' \
		's/0xA/0Xa/; s/^code/Code/' '1s/^/My panel\n\n/' 's/U+0628/ب/'; do
		echo "$edit"
		same "$table" "$(sed "$edit" roms/custom.tsv | lcdctl rom --show -)"
	done
}

# reads_as ROW TEXT: what the table has for 0xA0.
reads_as() { # helper
	printf '%b' "$2" | lcdctl rom --show - | grep -P "^0xA0\t\Q$1\E( |$)"
}

nothing_in_a_row_is_dropped_in_silence() {
	reads_as U+0439 '0xA0\tи\xcc\x86\n'
	reads_as 'U+00E9 U+00E8' '0xA0\tU+0065 U+0301 e\xcc\x80\n'
	reads_as U+0628 '0xA0\t\xe2\x80\x8fب\xe2\x80\x8e\n'
	bad_rom 2 "'q??' is not a code point" '0xA0\tq\xcc\x86\n'
	reads_as 'U+0628 U+067E' '0xA0,U+0628,U+067E\n'
	reads_as 'U+0628 U+067E' '0xA0,U+0628,,U+067E\n'
	reads_as U+0628 '16 x 2 panel\n0xA0\tU+0628\n'
	reads_as 'U+0628 U+067E' 'code;codepoints;name\n0xA0;ب;پ;beh\n'
	same $'0xA0\tU+0439' "$(reads_as U+0439 'code,codepoints,was\n0xA0,U+0439,U+0438\n')"
	for first in 'A0\tU+0628' '160\tب' 'A0\tx' 'A0h\t0628'; do
		printf 'My panel\n%b\n0xA1\tU+0629\n' "$first" >"$scratch/bad.tsv"
		refuses 1 'bad.tsv:2: this row has no code' rom "$scratch/bad.tsv"
	done
}

a_bad_table_is_named_by_file_and_line() {
	bad_rom 3 "'A1' is not a code" '0xA0\tU+0628\nA1\tU+0629\n'
	bad_rom 2 "a ROM's codes run from" '0x07\tU+0628\n'
	bad_rom 4 '0xA0 is on line 2 too' '0xA0\tU+0628\n\n0xA0\tU+0629\n'
	bad_rom 2 "'U+110000' is not a code point" '0xA0\tU+110000\n'
	bad_rom 2 "'beh' is not a code point" '0xA0\tbeh\n'
	bad_rom 2 'a character was lost in saving' '0xA0\t?\n'
	bad_rom 2 'this is version 2' '# auxlcd-rom 2\n0xA0\tU+0628\n'
	bad_rom 1 'there is no table' ''
	bad_rom 2 'a table has room for 400' "0xA0\t$(printf 'U+%04X ' {1000..1400})\n"
	printf 'PK\3\4' >"$scratch/table.xlsx"
	refuses 1 'save it as CSV' rom "$scratch/table.xlsx"
	refuses 1 'too large' rom /dev/zero
}
