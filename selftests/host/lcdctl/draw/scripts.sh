# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with ../run.
# Right-to-left text, joining and transliteration.

# visual TEXT: Hebrew as it stands on the panel, typed here in reading order.
visual() { # helper
	LC_ALL=C.UTF-8 rev <<<"$1"
}

right_to_left_text_is_in_visual_order() {
	shows "       12:45 $(visual שעה)/" print 'שעה 12:45'
	shows "Pi ($(visual שלום))/" print 'Pi (שלום)'
	shows "       ($(visual אב)) Pi $(visual ש)/" print 'ש Pi (אב)'
	shows "$(visual שעה)/" print --align left שעה
	printf 'שעה\nTime\n' | shows "             $(visual שעה)/Time" print
}

it_is_wrapped_first() {
	size=8x2 shows "$(visual 'שלום לך ')/$(visual 'עולם    ')" print --wrap שלום לך עולם
}

it_scrolls_the_other_way() {
	size=8x1
	frames marquee -n 1 -i 0.001 אבאבאבאבגד >"$scratch/frames"
	grep -F "$(visual אבאבאבאב)" <(sed -n 1p "$scratch/frames")
	grep -F "$(visual באבאבאבג)" <(sed -n 2p "$scratch/frames")
}

arabic_is_joined() {
	shows $'\xef\xbb\xa1\xef\xbb\xbc\xef\xba\xb3/' print --align left سلام
	shows '١٢:٤٥/' print ١٢:٤٥
}

a_word_that_cannot_be_read_is_transliterated_whole() {
	shows 'joh-eun nal/' print '좋은 날'
	shows 'qing tian/' print 晴天
	shows 'sheng ri/' print 生日
	shows '12月21日/' print 12月21日
	shows '12월 21일/' print '12월 21일'
	shows 'fine/' print ﬁne
	shows '晴天/' print --no-transliterate 晴天
	lcd print สวัสดี | screen | grep -xE '[a-z]+/'
	# The second word would need a ninth slot.
	lcd print $'אבגדה\nזחטל' | screen | grep -xE " *$(visual אבגדה)/[a-z]+"
}

every_command_that_shows_text_prepares_it() {
	for command in 'marquee -n 1 -i 0.001' 'watch -n 1 echo' 'print --wrap' 'bar 0 --label'; do
		# shellcheck disable=SC2086
		frames $command 晴天 | grep -F 'qing tian'
	done
	printf '[a]\ntext = 晴天\nseconds = 0.1\n' >"$scratch/pages"
	frames pages -n 1 "$scratch/pages" | grep -F 'qing tian'
}

without_icu_there_is_a_warning() {
	fails 0 'built without ICU' "$PLAIN" --device - print שעה
	same '' "$("$PLAIN" --device - print Grüße Привет 2>&1 >/dev/null)"
}
