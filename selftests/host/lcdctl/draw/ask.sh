# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154,SC2016 # Variables are shared with ../run.
# ask, from a terminal, with the helpers of menu.sh.

repeated() { # helper
	for _ in $(seq "$1"); do printf %s "$2"; done
}

a_question_starts_on_no_and_prints_nothing() {
	same 1 "$(types '\n' '$ask Sure; echo $?')"
	same 0 "$(types "↓\n" '$ask Sure; echo $?')"
	same 0 "$(types "→" '$ask --default YES Sure; echo $?')"
	same 1 "$(types "←" '$ask --default yes Sure; echo $?')"
}

each_dialog_fits_the_display() {
	local long='Really shut the heating down?'

	opens_as 'Shut down?/>No  Yes   ↕ ↵OK' ask Shut down?
	opens_as 'Shut down?/ No >Yes   ↕ ↵OK' ask --default yes $'Shut\ndown?'
	opens_as 'Heating/20.0 ←Back ↕ ↵OK' ask --number 5..30 --step 0.5 --default 20 Heating
	opens_as 'Name _    ↕ ↵Add/ Del OK[a]b c d' ask --text Name
	opens_as '…mnopqrstuvwxyz_/ Del[OK]a b c d' ask --text --default "$(printf %s {a..z})" Name
	size=20x4
	opens_as 'Really shut the/heating down?/>No  Yes/←Back  ↕Move  ↵OK' ask "$long"
	opens_as 'Volume/ 50/0 ███████        100/←Back  ↕Set  ↵OK' ask --number 0..100 --default 50 Volume
	opens_as 'Name/_/ Del OK[a]b c d e f/←Back  ↕Move  ↵Add' ask --text Name
	size=16x1
	opens_as 'Really shut >No' ask "$long"
	opens_as 'Volume   0 ↕ ↵OK' ask --number 0..100 Volume
	opens_as 'Name Al[OK]' ask --text --default Al Name
	size=8x2
	opens_as 'Name _/[a]b c' ask --text Name
	refuses 2 'needs 9 columns' ask --number 0..100000000
}

a_number_is_exact_and_stays_in_its_range() {
	same 0.3 "$(types "↑↑↑\n" '$ask --number 0..1 --step .1')"
	same '-0.25 0.00 0.25 0.00 0.00' \
		"$(types "↑↑↑↑↓\n" '$ask --number -0.5..0.25 --step 0.25 --live' | xargs)"
	same -3 "$(types "↓↓\n" '$ask --number -3..-1 --default -2.0')"
	same '50 45 45' "$(types "↑↓\n" '$ask --number 0..100 --step 5 --default 47 --live' | xargs)"
	same '10 9 9' "$(types "↑↓\n" '$ask --number 0..10 --step 3 --default 9 --live' | xargs)"
	same 1 "$(types "↑←" '$ask --number 1..5; echo $?')"
}

pasted_keys_do_not_speed_a_number_up() {
	same 40 "$(types "$(repeated 40 "↑")\n" '$ask --number 0..1000')"
}

a_text_may_have_any_printable_ascii() {
	local ascii

	ascii=$(printf %b "$(printf '\\x%x' {32..126})")
	same "$ascii" "$(types "$(repeated 95 "\n↓")↓\n" '$ask --text' | fold -w 1 | sort | tr -d '\n')"
}

a_text_can_be_chosen_deleted_and_typed() {
	same 'äя' "$(types "\n↓→\n↓\n↓\n" '$ask --text --chars äя')"
	same '' "$(types "↑↑\n\n↓\n" '$ask --text --default ""')"
	same 'my Net' "$(types 'y Nä\e[3~ex\177t\n' '$ask --text --default m')"
	same 'я' "$(types 'aя\n' '$ask --text --chars äя')"
	same "$(repeated 256 x)" "$(types "$(repeated 300 x)\n" '$ask --text')"
}

a_secret_is_never_sent_to_the_display() {
	same 'QWZ' "$(types 'Z\n' '$ask --text --secret --default QW pin')"
	left_showing 'pin ***_/ Del[OK]  ↕ ↵OK'
	fails 1 '' grep '[QWZ]' "$scratch/sent"
	refuses 2 'character 2 of --default' ask --text --secret --chars Q --default QW
	fails 1 '' grep QW "$scratch/said"
}

bad_dialogs_are_refused_before_anything_shows() {
	refuses 2 'give the question' ask
	refuses 2 'no or yes' ask --default maybe x
	for range in 5 5-30 0...5 ''; do
		refuses 2 'range such as' ask --number "$range"
	done
	for range in ..5 5.. a..b 0..1e3 0..nan 0,5..3 -..1 .1.1..2; do
		refuses 2 'numbers such as' ask --number "$range"
	done
	refuses 2 'from less to more' ask --number 30..5
	refuses 2 'from less to more' ask --number 5..5
	refuses 2 'at most 15 digits' ask --number 0..99999999999999999999
	refuses 2 'at most 15 digits' ask --number 0..1 --step 0.00000000000000000000000001
	refuses 2 'more decimals' ask --number 0.5..3
	refuses 2 'more decimals' ask --number 5..30 --step 0.5 --default 20.25
	refuses 2 'within 5..30' ask --number 5..30 --default 31
	refuses 2 'numbers such as' ask --number 5..30 --default warm
	for step in 0 -1 26; do
		refuses 2 'more than 0' ask --number 5..30 --step $step
	done
	refuses 2 'at least one' ask --text --chars ''
	refuses 2 'U+0009' ask --text --chars $'a\t'
	refuses 2 'U+0301' ask --text --chars $'e\xcc\x81'
	refuses 2 --encoding ask --text --chars $'\xe4'
	refuses 2 'at most 256' ask --text --chars "$(repeated 257 x)"
	refuses 2 'at most 256' ask --text --default "$(repeated 257 x)"
	refuses 2 'cannot go with --text' ask --number 1..2 --text
	refuses 2 '--number is needed for --live' ask --live x
	refuses 2 '--text is needed for --secret' ask --secret x
}

# Left is typed only after the dialog, so it is the first press that keys may hear.
the_simulator_works_a_dialog_which_has_its_keys_alone() {
	cat >"$scratch/appliance" <<-EOF
		cd $scratch
		lcdctl keys --count 1 >heard &
		(until lcdctl show | grep -q Volume; do sleep 0.02; done; touch asking) &
		lcdctl ask --number 1..9 --timeout 20 Volume >answer
		touch answered
		wait
	EOF
	{
		timeout 20 sh -c "until [ -e $scratch/asking ]; do sleep 0.02; done"
		printf '\e[A\e[A\e[A\e[B\r'
		timeout 20 sh -c "until [ -e $scratch/answered ]; do sleep 0.02; done"
		timeout 20 sh -c "until [ -s $scratch/heard ]; do printf '\033[D'; sleep 0.1; done"
	} | timeout 30 script -qc "lcdctl simulate -- sh $scratch/appliance" /dev/null >/dev/null || true
	same '3 left' "$(cat "$scratch/answer" "$scratch/heard" | xargs)"
}
