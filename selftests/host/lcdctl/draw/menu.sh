# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154,SC2016 # Variables are shared with ../run.
# menu, from a terminal. The guest has the tests with buttons and a knob.

# types KEYS COMMAND: KEYS, a printf format with arrows for the arrow keys, are typed once $menu
# or $ask has drawn in $scratch/sent.
types() { # helper
	local lcdctl="lcdctl --device $scratch/sent --size $size"

	: >"$scratch/sent"
	{
		timeout 10 sh -c "until [ -s $scratch/sent ]; do sleep 0.02; done"
		printf '%b' "$1" | sed 's/↑/\x1b[A/g; s/↓/\x1b[B/g; s/→/\x1b[C/g; s/←/\x1b[D/g'
	} | menu="$lcdctl menu --timeout 10" ask="$lcdctl ask --timeout 10" \
		script -qc "$2" /dev/null | tr -d '\r'
}

# left_showing SCREEN: the last dialog's last frame.
left_showing() { # helper
	same "$1" "$(screen <"$scratch/sent")"
}

# opens_as SCREEN ARGUMENT...
opens_as() { # helper
	setsid -w lcdctl --device - --size "$size" "${@:2}" --timeout 0.001 >"$scratch/sent" || [ $? = 1 ]
	left_showing "$1"
}

the_arrow_keys_of_a_terminal_choose() {
	same 'b c' "$(types '\e[B\eOB\e[B\e[A\e[3~xB\r' '$menu a "b c" d')"
	left_showing '>b c           ↑/ d'
	same b "$(types "↓→" '$menu a b')"
	same 'status 1' "$(types "←" '$menu a; echo status $?')"
}

a_title_keeps_a_row_and_arrows_say_where_more_is() {
	opens_as 'Rooms/>Hall          ↕' menu --title Rooms --default Hall Attic Hall Shed
	opens_as '>a/ b             ↓' menu a b c
	opens_as '>a/←Back ↕ ↵OK' menu a
	size=20x4 opens_as 'T/ b                 ↑/ c/>d                 ↓' menu --title T --default d {a..e}
	size=20x4 opens_as 'T/>a/ b/←Back  ↕Move  ↵OK' menu --title T a b
	size=8x1 opens_as '>a     ↓' menu --title T a b
}

the_arrows_leave_the_glyph_slots_to_letters() {
	opens_as '>čěřšžý/ ůú            v' menu čěřšžý ůú x
}

a_default_is_an_item_or_with_index_its_number() {
	same Hall "$(types '\n' '$menu --default Hall Attic Hallway Hall')"
	same Attic "$(types '\n' '$menu --default "" Attic Hall')"
	same 3 "$(types '\n' '$menu --index --default 3 a "" b c')"
	same 1 "$(types '\n' '$menu --index --default 2 2 5')"
	refuses 2 "one of the items, not 'Hal'" menu --default Hal Attic Hall
	refuses 2 "one of the items, not '2'" menu --default 2 Attic Hall
}

a_menu_goes_round_only_if_asked() {
	same a "$(types "↑\n" '$menu a b c')"
	same c "$(types "↑\n" '$menu --wrap a b c')"
	left_showing ' b             ↑/>c'
	same a "$(types "↓\n" '$menu --wrap --default c a b c')"
}

blank_items_are_left_out_but_counted() {
	same 5 "$(types "↓\n" 'printf "\na\n\n \t\nc" | $menu --index')"
	left_showing ' a/>c'
}

an_item_is_shown_as_text_and_printed_as_given() {
	printf 'a\033[2J\tb\351 \r\nc' >"$scratch/items"
	same $'a\e[2J\tb\xe9 ' "$(types '\n' "cat $scratch/items | \$menu 2>$scratch/said")"
	left_showing '>a b?/ c'
	grep -F -- --encoding "$scratch/said"
}

a_list_reads_the_same_however_it_was_saved() {
	for form in crlf cr bom blanks spaces unended; do
		echo "$form"
		printf 'Grüße\nNews\n' | saved_as "$form" >"$scratch/items"
		same Grüße "$(types "↑\n" "\$menu --default News <$scratch/items" | xargs)"
		left_showing '>Grüße/ News'
	done
}

a_list_in_another_encoding_needs_its_name() {
	for encoding in utf-16 windows-1252; do
		printf 'News\nGrüße\n' | stored_in $encoding
		refuses 1 --encoding menu <"$scratch/stored"
		same Grüße "$(types "↓\n" "\$menu --encoding $encoding <$scratch/stored")"
	done
	opens_as 'Menü/>Süß' menu --encoding latin1 --title $'Men\xfc' $'S\xfc\xdf'
}

a_dialog_leaves_the_terminal_as_it_was() {
	for keys in '\n' '\003'; do
		types "$keys" 'trap : INT; stty -g; $menu a >/dev/null; stty -g' >"$scratch/modes"
		same 2 "$(grep -cF "$(head -n 1 "$scratch/modes")" "$scratch/modes")"
	done
	types "↑" 'stty -g; $ask --number 1..5 --live 2>/dev/null | true; stty -g' >"$scratch/modes"
	same 2 "$(grep -cF "$(head -n 1 "$scratch/modes")" "$scratch/modes")"
}

a_menu_needs_items_and_not_endless_ones() {
	refuses 1 'no items' menu
	refuses 1 'no items' menu < <(printf '\xef\xbb\xbf')
	refuses 1 'no items' menu < <(printf '\n \r\n')
	refuses 1 'give it fewer' menu < <(yes)
}
