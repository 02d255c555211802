# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../run.
# The shape of tools/.

# Each may include only itself and those after it. The last are the driver's.
layers='main commands clients/lcdd clients/run clients/preload simulator setup/diagnose setup setup/detect setup/pi
	setup/attach setup/wiring draw/picture draw/pages draw/dialog draw/stage draw/widgets draw/text formats/glyph
	formats/rom formats display base core uapi'

# includes DIRECTORY: pairs of files without their endings, so that a source and its header are one.
includes() { # helper
	(cd "$1" && grep -r --include='*.[ch]' '^# *include *"' .) |
		sed -E 's|^\./(.*)\.[ch]:[^"]*"(.*)\.h".*|\1 \2|'
}

upward_includes() { # helper
	includes "$1" | awk -v layers="$(xargs <<<"$layers")" '
		BEGIN { for (i = split(layers, name, " "); i; i--) rank[name[i]] = i }
		{
			for (i = 1; i <= 2; i++) {
				split($i, part, "/")
				nested = part[3] != "" && (part[1] "/" part[2]) in rank
				layer[i] = rank[nested ? part[1] "/" part[2] : part[1]]
			}
		}
		!layer[1] || layer[2] < layer[1]'
}

a_folder_includes_only_those_below_it() {
	includes ../../../tools | grep -x 'draw/text/layout draw/text/text'
	same '' "$(upward_includes ../../../tools)"
}

files_include_each_other_in_no_circle() {
	includes ../../../tools | tsort >/dev/null
}

a_breach_of_the_layers_would_be_seen() {
	mkdir -p "$scratch"/tree/{base,new,draw/text}
	echo '#include "draw/text/b.h"' | tee "$scratch"/tree/{base/a.c,new/c.c}
	echo '#include "base/a.h"' >"$scratch/tree/draw/text/b.c"
	same $'base/a draw/text/b\nnew/c draw/text/b' "$(upward_includes "$scratch/tree" | sort)"
	includes "$scratch/tree" | fails 1 loop tsort
}
