# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ./run.
# The shape of tools/.

# Each may include only itself and those after it. The last are the driver's.
layers='lcdd main commands preload diagnose setup pi attach wiring pages stage widgets glyph text rom display base core uapi'

# includes DIRECTORY: pairs of files without their endings, so that a source and its header are one.
includes() { # helper
	(cd "$1" && grep -r --include='*.[ch]' '^# *include *"' .) |
		sed -E 's|^\./(.*)\.[ch]:[^"]*"(.*)\.h".*|\1 \2|'
}

upward_includes() { # helper
	includes "$1" | awk -v layers="$layers" '
		BEGIN { for (i = split(layers, name, " "); i; i--) place[name[i]] = i }
		{ split($1, from, "/"); split($2, to, "/") }
		!place[from[1]] || place[to[1]] < place[from[1]]'
}

a_folder_includes_only_those_below_it() {
	includes ../../../tools | grep -x 'text/layout text/slots'
	same '' "$(upward_includes ../../../tools)"
}

files_include_each_other_in_no_circle() {
	includes ../../../tools | tsort >/dev/null
}

a_breach_of_the_layers_would_be_seen() {
	mkdir -p "$scratch"/tree/{base,new,text}
	echo '#include "text/b.h"' | tee "$scratch"/tree/{base/a.c,new/c.c}
	echo '#include "base/a.h"' >"$scratch/tree/text/b.c"
	same $'base/a text/b\nnew/c text/b' "$(upward_includes "$scratch/tree" | sort)"
	includes "$scratch/tree" | fails 1 loop tsort
}
