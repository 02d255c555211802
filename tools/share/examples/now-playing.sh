#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The song that MPD plays, scrolling after a note. Arguments go to lcdctl, as in --row 2.
# For another player, set PLAYER to a command such as "playerctl metadata title".

# lcdctl ends with status 0 on Ctrl-C, so the loop has to be told.
trap exit INT TERM

lcdctl "$@" glyph --column 1 0 note || exit
while true; do
	song=$(${PLAYER:-mpc current})
	lcdctl "$@" marquee --column 3 --count 1 -- "${song:-Stopped}" || exit
done
