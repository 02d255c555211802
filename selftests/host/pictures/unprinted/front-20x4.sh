# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The picture at the top of the README.
printf 'Hello, world!\n21.5°C  Grüße  5 €\nПривет' >/dev/lcd
lcdctl bar --row 4 --label CPU --value 62
lcdctl glyph 0 bell --column 20
