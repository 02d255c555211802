# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# bar, spark and big.

bar_has_five_steps_a_cell() {
	local steps=('' ▏ ▍ ▋ ▊ █ █▏ █▍ █▋ █▊ ██)

	for step in "${!steps[@]}"; do
		shows "${steps[step]}/" bar --width 2 --max 10 "$step"
	done
}

bar_scales_and_stops_at_its_ends() {
	shows '/CPU ██████' bar --row 2 --label CPU 50%
	shows '████/' bar --min -20 --max 60 0
	shows '████████████████/' bar 1e9
	before=xxxx shows / bar -3
	shows '████/' bar --min -0,5 --max 1,5 0
	shows '████/' bar --max 100% 25
	refuses 2 'two ways' bar --max 1,234 1
	refuses 2 "not '10k'" bar --max 10k 1
	refuses 2 'must be below' bar --min 5 --max 5 1
	refuses 2 'no room' bar --label 123456789012345 1
}

spark_fits_the_latest_values() {
	shows '▁▂▃▄▅▆▇█/' spark 1 2 3 4 5 6 7 8
	shows '▁▁/' spark 5 5
	shows '▁▅█/' spark --min 0 --max 100 -9 55 200
	{ echo 1000; seq 3; } | shows 'T ▁▅█/' spark --label T --width 5
}

meters_are_live() {
	size=2x1
	same $'▁ |\n▁█|' "$({ echo 1; sleep 0.5; echo 2; } | frames spark)"
	same $'█ |\n██|' "$({ echo 50; sleep 0.5; echo 100; } | frames bar)"
}

numbers_read_the_same_however_they_were_saved() {
	for form in $forms; do
		echo "$form"
		saved_as "$form" <texts/numbers.txt | shows '▅▄▁█▇/' spark
	done
	echo '3, 1.5; −4,' | shows '█▇▁/' spark
}

bad_numbers_are_named_and_left_out() {
	for word in 1,2,3 1e999 1.2.3 12:30 "$(printf %070d 1)"; do
		printf '1\n\n2 %s\n3' "$word" | shows '▁▅█/' spark 2>"$scratch/said"
		grep 'standard input:3: bad number' "$scratch/said"
	done
	echo high | refuses 1 'no number' bar
	refuses 2 "bad number: 'x'" bar x
	refuses 1 'no number' bar
}

meters_read_numbers_as_pages_do() {
	printf '0,5\n1°C\n1,5 °C\n2e0\xc2\xa0V' | shows '▁▃▆█/' spark 2>"$scratch/said"
	same '' "$(<"$scratch/said")"
	shows '█████ 1234/' bar --value --width 10 --max 1000 '1 234 W'
	echo '50 %' | shows '█▋   50%/' bar --value --width 8
	shows '   0/' bar --value --width 4 -0.0
	refuses 2 'two ways' bar 1,234
	printf '1,234\n1,235\n' | shows --/ bar 2>"$scratch/said"
	same 1 "$(grep -c 'two ways' "$scratch/said")"
}

a_meter_shows_dashes_while_its_reading_is_missing() {
	shows 'T --/' bar --label T unavailable
	printf '10\nN/A\n' | shows --/ bar
	printf '1\nnan\n2\n' | shows '▁█/' spark
}

bar_shows_its_value() {
	shows 'CPU ████      50/' bar --label CPU --value 50
	shows '███████████ 100%/' bar --value 100%
	shows '█████▊      21.5/' bar --value --min -20 --max 60 21.5
	shows '████████  250000/' bar --value --max 281250 250000
	shows '42/' bar --value --width 2 42
	shows '##/' bar --value --width 2 100
}

big_digits_take_two_rows() {
	shows '▔█  ⚌⚌█•⚌⚌█ █▂█/▂█▂ █▂▂•▂▂█   █' big 12:34
	shows '▂ █⚌⚌ █⚌⚌ ▔▔█°/  ▂▂█ █▂█.  █ C' big -56.7°C
	size=9x2 shows '█⚌██⚌██▔█/█▂█▂▂██▂█' big 890
	refuses 1 'fewer digits' big 12345678901234567
	refuses 2 'two rows' big --row 2 1
}

big_digits_take_four_rows_where_there_are_four() {
	size=20x4
	shows '▄█  ▀▀█ ▀▀█ █ █/ █  ▄▄█•▄▄█ █▄█/ █  █  •  █   █/▄█▄ █▄▄ ▄▄█   █' big 12:34
	shows '▐▔▌ ▔▌ ▐▔ ▐▔▌ ▐▔ ▐▔▌/▐ ▌  ▌•▐▂ ▐▂▌•▐▂ ▐▂▌/▐ ▌  ▌•  ▌▐ ▌•▐ ▌  ▌/▐▂▌  ▌  ▂▌▐▂▌ ▐▂▌ ▂▌' \
		big 07:58:69
	before='\e[3;1Hkept' shows '▔█/▂█▂/kept/' big --height 2 1
	before=kept shows 'kept//▔█/▂█▂' big --row 3 1
}

big_digits_are_narrow_when_they_must_be() {
	shows '▐ ⊐.⊐ ⊔.⊏ ⊏/▐ ⌊.⌋ ▐.⌋ ⊔' big 12:34:56
	shows '-⊓ ▯ ▯ ⊓/ ▐ ⊔ ⌋ ⊔' big --narrow -7890
}

big_shows_each_line_of_a_stream() {
	live '1\n|7\n' '▔█/▂█▂|▔▔█/  █' big
	printf '1\n7\n' >"$scratch/stored"
	shows '▔█/▂█▂' big <"$scratch/stored"
	echo 12345678901234567 | refuses 1 'fewer digits' big
}
