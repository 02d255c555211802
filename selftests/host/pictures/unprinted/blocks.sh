# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A likeness of the symptom: the simulator has no wires that could go wrong.
printf '\377%.0s' $(seq 16) >/dev/lcd
