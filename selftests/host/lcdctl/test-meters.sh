# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ./run.
# bar and spark.

bar_has_five_steps_a_cell() { # test
	local steps=('' ▏ ▍ ▋ ▊ █ █▏ █▍ █▋ █▊ ██)

	for step in "${!steps[@]}"; do
		shows "${steps[step]}/" bar --width 2 --max 10 "$step"
	done
}

bar_scales_and_stops_at_its_ends() { # test
	shows '/CPU ██████' bar --row 2 --label CPU 50%
	shows '████/' bar --min -20 --max 60 0
	shows '████████████████/' bar 1e9
	before=xxxx shows / bar -3
	refuses 2 'must be below' bar --min 5 --max 5 1
	refuses 2 'no room' bar --label 123456789012345 1
}

spark_fits_the_latest_values() { # test
	shows '▁▂▃▄▅▆▇█/' spark 1 2 3 4 5 6 7 8
	shows '▁▁/' spark 5 5
	shows '▁▅█/' spark --min 0 --max 100 -9 55 200
	{ echo 1000; seq 3; } | shows 'T ▁▅█/' spark --label T --width 5
}

meters_are_live() { # test
	size=2x1
	same $'▁ |\n▁█|' "$({ echo 1; sleep 0.5; echo 2; } | frames spark)"
	same $'█ |\n██|' "$({ echo 50; sleep 0.5; echo 100; } | frames bar)"
}

numbers_read_the_same_however_they_were_saved() { # test
	for form in $forms; do
		echo "$form"
		saved_as "$form" <texts/numbers.txt | shows '▅▄▁█▇/' spark
	done
	echo '3, 1.5; −4,' | shows '█▇▁/' spark
}

bad_numbers_are_named() { # test
	for word in abc 1,5 nan inf 1e999 5x "$(printf %070d 1)"; do
		printf '1\n\n2 %s\n' "$word" | refuses 1 'standard input:3: bad number' spark
	done
	refuses 2 "bad number: 'x'" bar x
	refuses 1 'no number' bar
}
