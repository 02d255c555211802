# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Variables are shared with ../run.
# pages, and its file.

# previewed ARGUMENT...: each screen that pages shows, as screen() has it.
previewed() { # helper
	lcdctl pages --preview --size "$size" "$@" |
		sed -n '/^│/{s/^│//; s/ *│$//; H}; /^└/{x; s/^[^\n]*\n//; s|\n|/|g; p}'
}

# turns SCREENS FILE ARGUMENT...: FILE is a printf format. SCREENS has a bar between them.
turns() { # helper
	printf '%b' "$2" >"$scratch/pages.ini"
	same "$1" "$(previewed -n 1 "${@:3}" "$scratch/pages.ini" | grep -vF '/...' | uniq |
		paste -sd'|')"
}

# faults LINE MESSAGE FILE
faults() { # helper
	printf '%b' "$3" >"$scratch/pages.ini"
	refuses 1 "$2" pages --check "$scratch/pages.ini"
	grep -qF "pages.ini:$1: " "$scratch/said"
}

# warns LINE SCREENS FILE
warns() { # helper
	turns "$2" "$3" 2>"$scratch/said"
	same "$1" "$(sed 's/.*pages.ini:\([0-9]*\): .*/\1/' "$scratch/said" | xargs)"
}

# checks STATUS FILE
checks() { # helper
	printf '%b' "$2" | fails "$1" '' lcdctl pages --check -
}

quick='seconds = 0.01\n'

pages_take_turns() {
	ASAN_OPTIONS+=:detect_leaks=1
	turns 'a/b|c/|a/b|c/' "${quick}[x]\ntext = a\n  b\n[x]\ntext = c\n" -n 2
	turns '/ a' "${quick}[x]\ntext = a\n  b\n" --row 2 --column 2
	size=3x1 turns 'abc|bcd|cd' '[x]\ntext = abcd\nseconds = 1.3\n' -i 0.2
	same 'a/|b/' "$(printf '%b' "${quick}[x]\ntext = a\n[y]\ntext = b" | film pages -n 1 - | paste -sd'|')"
}

text_is_written_in_the_usual_ways() {
	for text in 'text=a\\nb' 'TEXT: a\ntext: b' 'text =\n\ta\n\t# no\n\n\tb' '  text = "a"\n    b' \
		'text = a\n  text = b\n  align = left # why not'; do
		turns a/b "${quick}[x] ; y\n$text\n"
	done
	turns '  a ; b # c/{ip} {1} \n' "${quick}"'[x]\ntext = "  a ; b # c"\n {{ip} {1} \\\\n'
	turns /b "${quick}"'[x]\ntext = ""\n  b'
	turns 'a/|b/' "$quick  [x]\n  text = a\n  [y]\n  text = b"
}

# What 41d62f2 shows for these files.
released_files_read_as_they_did() {
	turns 'a/on = 3' "${quick}[x]\ntext = a\n  on = 3"
	turns 'x=y: z/align right' "${quick}[]\nText\t:x=y: z\n\talign right\n\x1a"
	turns '"a" "b"/{a/b} {x:5} }}' "${quick}"'[x]\ntext = "a" "b"\n {a/b} {x:5} }}'
	turns '               a/               b' "${quick}[x]\ntext = a\\\\nb\n  ALIGN='right'#c"
	turns 'a/' "goodbye = x\n  y\n  step_back=0\n${quick}[x]\ntext\xc2\xa0= a"
	turns '3/' '[x]\ncommand = true\n  on=3\n  echo $on\n  seconds=0.4'
}

a_line_that_may_have_been_meant_otherwise_gets_a_warning() {
	size=16x4
	warns '4 5 6' 'a/[b]/seconds: 3/on = 3' "${quick}[x]\ntext = a\n [b]\n seconds: 3\n on = 3"
	warns '4 6' 'a/#2 Bob/Version = 2/' "${quick}[x]\ntext = a\n #1 Alice\n '#2 Bob'\n Version = 2\n# c"
	warns '' 'a//[b]/[--]' "feed = true\n${quick}[x]\ntext = a\n \"\"\n '[b]'\n [{v}]"
	warns 4 'a///' '[x]\nseconds = 0.3\ncommand = echo a\n [b]\n [ b ]\n # c\n on=3'
}

check_fails_for_a_line_that_can_be_read_two_ways() {
	checks 1 '[x]\ntext = a\n  when = disk > 90'
	checks 1 '[x]\ncommand = date\n  when = disk > 90'
	checks 1 'feed = a\n  poll = 5 b\n[x]\ntext = a'
	checks 0 '[x]\ntext = a\n  "when = disk > 90"\n  # a row that is left out'
}

braces_can_be_text() {
	turns '{x} {x}/{--} }} {} { v }' "feed = true\n$quick"'[x]\ntext = {{x}} {{x}\n {{{v}}} }} {} { v }'
}

check_and_preview_need_no_display() {
	echo "feed = touch $scratch/fed" | cat - pages/office.ini >"$scratch/pages.ini"
	same "$scratch/pages.ini: 2 pages, no mistakes" "$(lcdctl pages --check "$scratch/pages.ini")"
	[ ! -e "$scratch/fed" ]
	same '' "$(lcdctl pages --check ../../../tools/share/pages.ini 2>&1 >/dev/null)"
	refuses 2 'needs a FILE' pages --check
	refuses 2 'cannot go with' pages --check --preview
	printf '%b' "${quick}[x]\ntext = a\nbacklight = off" | lcdctl pages --preview -n 1 - >"$scratch/sent"
	same '│a               │' "$(sed '1d; 3,4d' "$scratch/sent")"
}

an_escape_in_a_name_stays_text() {
	turns 'a?cb/failed' '[a\033cb]\nseconds = 0.5\ncommand = false' 2>"$scratch/said"
	grep -F '[a?cb]: the command failed' "$scratch/said"
	faults 1 '[??2J] needs' '[\xc2\x9b2J]'
}

built_in_fields_have_the_values_of_the_moment() {
	size=40x2
	turns "$(uname -n)/$(date +%F)" "${quick}[x]\ntext = {hostname}\n {date}"
	printf '[x]\nseconds = 2.1\ntext = {time}\n {temperature}' | film pages -n 1 - | uniq |
		grep -cE '^[0-2][0-9]:[0-5][0-9]:[0-5][0-9]/[-0-9.]+°C$' | grep '[2-4]'
}

the_default_pages_start_with_name_and_address() {
	size=40x2
	timeout --preserve-status 2 "$PLAIN" --device - --size $size pages >"$scratch/sent"
	sed 's/\x1b\[?4400l.*//' "$scratch/sent" | screen |
		grep -xE "$(uname -n)/([0-9a-f.:]+|no network)"
	screen <"$scratch/sent" | grep -x "$(uname -n)/stopped ..:..:.."
}

a_command_is_run_as_it_was_written() {
	turns 'a/b' '[x]\nseconds = 0.4\ncommand = echo a ; echo b # c\n'
	turns '1/2' '[x]\nseconds = 0.4\ncommand = for i in 1 2; do\n  echo $i\n  done\n'
	turns 'end/' "[x]\nseconds = 0.4\ncommand = : $(printf %0999d 0); echo end\n"
	turns '9/' '[x]\nseconds = 0.3\ncommand = printf %d "\x27\t"'
	turns '1 2/3 4' '[x]\nseconds = 0.3\ncommand = true\n version=1\n text=2\n seconds=3\n align=$((4))\n echo $version $text; echo $seconds $align'
	turns '10/' '[x]\nseconds = 0.4\ncommand = printf %s {hostname} | wc -c\n'
}

a_command_keeps_its_indents_and_comments() {
	cat >"$scratch/pages.ini" <<-'END'
	[x]
	command = python3 -c '
	    seconds = 3
	    text = """
	    # one

	    """
	  # A comment sets no indent.
	    if seconds:
	        print(text.strip(), seconds, len(text))
	    '
	    seconds = 99
	END
	size=16x1
	live_pages "$(<"$scratch/pages.ini")"
	soon pages_show '# one 3 8'
	end_pages
	same '' "$(<"$scratch/said")"
	turns 'a b' '[x]\nseconds = 0.4\ncommand = echo a \\\n  # c\n\n  b'
}

a_command_that_shows_nothing_is_skipped() {
	turns 'a/|b/' "${quick}[a]\ntext = a\n[none]\nseconds = 99\ncommand = true\n[b]\ntext = b"
}

the_output_of_a_command_stays_text() {
	turns '{hostname}/a$(id)' '[x]\nseconds = 0.4\ncommand = echo {hostname}; printf "a\\033[2J\\f\\$(id)"'
}

a_bad_command_spoils_only_its_own_page() {
	local next='\n[next]\ntext = next\nseconds = 0.01' first='[bad]\nseconds = 0.4\ncommand ='

	turns 'bad/failed|next/' "$first no-such-program$next" 2>"$scratch/said"
	grep -F '[bad]: the command failed with status 127' "$scratch/said"
	turns 'bad/failed|next/' "$first kill -SEGV \$\$$next"
	turns 'y/y|next/' "$first yes$next"
	turns 'half/|next/' "$first printf half; sleep 99$next"
	turns 'xxxxxxxxxxxxxxxx/|next/' "$first tr '\\\\0' x </dev/zero$next"
	turns next/ "$first yes ''$next"
	turns next/ "$first yes >&2$next" 2>"$scratch/said"
	same 1 "$(wc -l <"$scratch/said")"
	turns next/ "$first trap '' TERM; sleep 99 & echo \$! >$scratch/pid; wait$next"
	same '' "$(tr -d '\0' 2>/dev/null <"/proc/$(<"$scratch/pid")/cmdline")"
}

a_pages_file_reads_the_same_however_it_was_saved() {
	for form in $forms; do
		echo "$form"
		saved_as "$form" <pages/office.ini >"$scratch/saved.ini"
		same '   Grüße, 21.5°C/      „Gruß“ 5 €|one/two' \
			"$(previewed -n 1 "$scratch/saved.ini" | grep -vF ... | uniq | paste -sd'|')"
	done
}

a_pages_file_is_utf_8_unless_its_encoding_is_named() {
	local page="${quick}[a]\ntext = Grüße\n[b]\nseconds = 0.4\ncommand = printf '\\\\303\\\\251'"

	for encoding in utf-16 windows-1252; do
		printf '%b' "$page" | stored_in $encoding
		same 'Grüße/|é/' "$(previewed -n 1 --encoding $encoding "$scratch/stored" | grep -vF ... | uniq |
			paste -sd'|')"
		refuses 1 "$not_utf8" pages --check "$scratch/stored"
	done
	faults 2 "$not_utf8" '[a]\ntext = Gr\xfc\xdfe'
	turns a/ "# \xfc\n${quick}[a] ; \xfc\ntext = a\nalign = left # \xfc"
}

a_mistake_is_reported_with_its_line() {
	faults 3 "unknown key 'txt'" '\n[a]\ntxt = x'
	faults 3 'expected [NAME]' '[a]\ntext = x\nsecond row\nseconds = 0'
	faults 3 'expected [NAME]' '[a]\ntext = x\nsecond row'
	faults 1 "lacks its ']'" '[a\ntext = x'
	faults 1 'a line of its own' '[a] text = x'
	faults 1 'belongs in a page' 'text = x'
	faults 3 'above the first page' '[a]\ntext = x\ngoodbye = y'
	faults 1 "reads version 1, not '2'" 'version = 2\n[a]\nnew = x'
	faults 2 '[a] needs' '#\n[a]\n[b]\ntext = x'
	faults 3 '[b] needs' '[a]\ntext = x\n[b]\ncommand =\n'
	faults 3 'not both' '[a]\r\ntext = x\r\ncommand = y'
	faults 3 'given twice' '[a]\ncommand = x\ncommand = y'
	faults 3 'unknown {host}' '[a]\ntext = x\n  {host}'
	faults 2 'unknown {host}' 'goodbye = x\n  {host}\n[a]\ntext = x'
	faults 2 'bad format in {cpu:bar:9..1}' '[a]\ntext = {cpu:bar:9..1}'
	faults 2 'bad format in {ip:%H}' '[a]\ntext = {ip:%H}'
	faults 2 "unknown field 'door'" '[a]\non = door'
	faults 2 'when takes' '[a]\nwhen = cpu => 1'
	faults 2 'when takes' '[a]\nwhen = cpu >'
	faults 2 'on, off or a level' '[a]\nbacklight = 256'
	faults 2 'white, red' '[a]\ncolor = #12345'
	faults 1 'no command to run' '[a]\ntext = x\nevery = 1'
	faults 3 'above the first page' '[a]\ntext = x\nfeed = -'
	refuses 1 'in use already' pages - <<<$'feed = -\n[a]\ntext = x'
	refuses 1 'no command' pages - <<<$'feed =\n[a]\ntext = x'
	faults 1 'poll takes a number' 'poll = upsc ups\n[a]\ntext = x'
	faults 1 'and then a command' 'poll = 10\n[a]\ntext = x'
	faults 2 '[a] needs' 'feed = -\n[a]\non = x\nbacklight = on'
	faults 2 'left, center or right' '[a]\nalign = up'
	for seconds in 0 -1 2,5 5s nan 1e9 ''; do
		faults 2 'seconds takes' "[a]\nseconds = $seconds"
	done
	faults 2 'over 8192 bytes' "[a]\ntext = $(printf %09000d 0)"
	refuses 1 "$not_utf8" pages /dev/zero
	refuses 1 'too many lines' pages <(yes '')
	refuses 1 'has no page' pages /dev/null
	refuses 1 'No such file' pages "$scratch/absent"
	refuses 1 'Is a directory' pages "$scratch"
}
