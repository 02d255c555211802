#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: generated.sh DIR
# Check that the committed tables are the generator's, and small. Works in DIR.
set -eu

top=$(dirname "$0")/../../..
out=$1
count=0
status=0

# report NAME COMMAND...
report() {
	name=$1
	shift
	count=$((count + 1))
	"$@" >&2 || {
		printf 'not '
		status=1
	}
	echo "ok $count $name"
}

"$top/selftests/vm/need" python3 unicode-data xfonts-base pcf2bdf
"$top/data/generate.py" "$out"

echo 1..4
for part in rom font unicode; do
	report "$part-table.h is what the generator writes" \
		cmp "$out/$part-table.h" "$top/driver/core/tables/$part-table.h"
	"${CC:-cc}" -O2 -c "$top/driver/core/charset/$part.c" -o "$out/$part.o"
done

bytes=$(size -t "$out/rom.o" "$out/font.o" "$out/unicode.o" | awk 'END { print $4 }')
echo "# $bytes bytes"
report "the tables, the font and their code take under 36 KiB" test "$bytes" -lt 36864
exit $status
