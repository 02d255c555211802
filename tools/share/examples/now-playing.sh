#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The song that MPD plays, scrolling after a note. Arguments go to lcdctl, as in --row 2.
# For another player, set PLAYER to a command such as "playerctl metadata title".

lcdctl "$@" glyph --column 1 0 note || exit
exec lcdctl "$@" watch --column 3 --height 1 --scroll --every 0.5 \
	"${PLAYER:-mpc current} | grep . || echo Stopped"
