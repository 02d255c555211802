# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A likeness of the symptom: the simulator has no wires that could go wrong.
printf '\033%%@\326V\306\306\362\267&\367\306B\n\323#\262\343]\3642\327w' >/dev/lcd
