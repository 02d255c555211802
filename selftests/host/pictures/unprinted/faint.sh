# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A likeness of the symptom: the simulator has no wires that could go wrong.
lcdctl contrast 75
printf 'Hello\nA faint text' >/dev/lcd
