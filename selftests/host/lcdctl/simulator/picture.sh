# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154,SC2016 # Variables are shared with ../run.
# Pictures, read by an XML parser.

# picture SCRIPT [OPTION...]: sets $svg.
picture() { # helper
	svg=$scratch/picture.svg
	simulated "$1" --picture "$svg" "${@:2}"
}

# from_svg EXPRESSION: in Python, with the document as "svg".
from_svg() { # helper
	python3 -c "import sys, xml.etree.ElementTree as tree
svg = tree.parse(sys.argv[1]).getroot()
print($1)" "$svg"
}

a_picture_has_the_text_as_its_title() {
	picture 'printf "<a>&amp; ]]> \"\n\1é\xef\xbf\xbf--" >"$D"'
	same $'<a>&amp; ]]> "\n①é\xef\xbf\xbd--' "$(PYTHONUTF8=1 from_svg 'svg[0].text')"
}

a_picture_has_the_dots_of_a_glyph_and_of_the_cursor() {
	picture 'printf "\e[LG0111f000000000400;\0\e[LC" >"$D"'
	same "['M0 0h9M40 0h9M0 10h49M20 60h9', 'M0 70h49']" \
		"$(from_svg '[path.get("d") for path in svg.findall(".//{*}g//{*}path")]')"
}

the_same_screen_gives_the_same_picture_and_another_light_another() {
	picture 'lcdctl print Hello'
	cp "$svg" "$scratch/first.svg"
	picture 'lcdctl big 12; lcdctl notify --for 0.01 x; printf "\fHello" >"$D"'
	cmp "$svg" "$scratch/first.svg"
	for change in 'color red' 'backlight 99' 'contrast 99'; do
		picture "lcdctl print Hello; lcdctl $change"
		fails 1 differ cmp "$svg" "$scratch/first.svg"
	done
}

a_full_20x4_is_a_small_picture() {
	picture 'printf "\e[?7h%s" {A..Z} {a..z} {0..9} @ "#" % "&" ｱ ｲ ｳ ｴ ｵ Ж Ю Щ Ф ░ ▒ € ß Ω >"$D"' --size 20x4
	[ "$(wc -c <"$svg")" -lt 20480 ]
	same 82 "$(from_svg 'len(svg.findall(".//{*}use"))')"
}

an_animation_plays_each_frame_with_no_script() {
	picture 'for word in one two three; do lcdctl print $word; sleep 0.1; done' --animate
	same "['hidden', 'hidden', 'visible']" "$(from_svg '[g.get("visibility") for g in svg.findall("{*}g")]')"
	same '3 0' "$(from_svg 'len(svg.findall(".//{*}animate")), len(svg.findall(".//{*}script"))')"
}

an_animation_stops_at_its_limit_and_says_so() {
	fails 0 'only the first 300 frames' picture 'for i in {1..320}; do printf "\f$i" >"$D"; sleep 0.045; done' --animate
	same 300 "$(grep -c '<animate' "$scratch/picture.svg")"
}

a_picture_that_cannot_be_written_is_refused_first() {
	fails 1 'cannot write' lcdctl simulate --picture "$scratch/no/x.svg" touch "$scratch/too-early"
	fails 2 'ends in .svg' lcdctl simulate --picture "$scratch/x.png" touch "$scratch/too-early"
	[ ! -e "$scratch/too-early" ]
}
