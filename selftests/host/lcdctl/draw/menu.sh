# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# menu, from a terminal. The guest has the tests with buttons.

# types KEYS COMMAND: KEYS, a printf format, are typed once the command has drawn in $scratch/sent.
types() { # helper
	: >"$scratch/sent"
	{
		timeout 10 sh -c "until [ -s $scratch/sent ]; do sleep 0.02; done"
		printf '%b' "$1"
	} | menu="lcdctl --device $scratch/sent --size $size menu --timeout 10" \
		script -qec "$2" /dev/null | tr -d '\r'
}

# shellcheck disable=SC2016
the_arrow_keys_of_a_terminal_choose() {
	same 'b c' "$(types '\e[B\eOB\e[B\e[A\e[CxB\r' '$menu a "b c" d')"
	same '>b c/ d' "$(screen <"$scratch/sent")"
	same 3 "$(types '\e[B\e[B\n' 'printf "a\n\nc" | $menu --index')"
	same 'status 1' "$(types '\e[D' '$menu a; echo status $?')"
}

# shellcheck disable=SC2016
an_item_is_shown_as_text_and_printed_as_given() {
	printf 'a\033[2J\tb\351 \r\n' >"$scratch/items"
	same $'a\e[2J\tb\xe9 ' "$(types '\n' "\$menu <$scratch/items")"
	same '>a bé/' "$(screen <"$scratch/sent")"
}

a_list_reads_the_same_however_it_was_saved() {
	for form in crlf cr bom utf16 utf16be utf16le utf32 unended; do
		echo "$form"
		printf 'Grüße\nNews\n' | saved_as "$form" >"$scratch/items"
		same Grüße "$(types '\n' "\$menu <$scratch/items")"
		same '>Grüße/ News' "$(screen <"$scratch/sent")"
	done
}

# shellcheck disable=SC2016
a_menu_leaves_the_terminal_as_it_was() {
	for keys in '\n' '\003'; do
		types "$keys" 'trap : INT; stty -g; $menu a >/dev/null; stty -g' >"$scratch/modes"
		same 2 "$(grep -cF "$(head -n 1 "$scratch/modes")" "$scratch/modes")"
	done
}

a_menu_needs_items_and_not_endless_ones() {
	refuses 1 'no items' menu
	refuses 1 'no items' menu < <(printf '\xef\xbb\xbf')
	refuses 1 'no items' menu < <(printf '\xff\xfe')
	refuses 1 'give it fewer' menu < <(yes)
}
