# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash

# list_tests FILE: each function in it is a test, unless its first line ends in
# "# helper". So a forgotten mark runs too much, and never too little.
# Fails if there is no test, or if one would hide another of the same name.
list_tests() {
	awk '/^[ \t]*(function[ \t]+[^ \t]|[^ \t#()=$"]+[ \t]*\([ \t]*\)[ \t]*([{(#]|$))/ {
		name = $1 == "function" ? $2 : $1
		sub(/\(.*/, "", name)
		if (seen[name]++)
			twice = name
		if (!/# helper$/ && ++tests)
			print name
	}
	END {
		if (twice || !tests)
			print FILENAME ": " (twice ? twice " is defined twice" : "no test") >"/dev/stderr"
		exit twice || !tests
	}' "$1"
}
