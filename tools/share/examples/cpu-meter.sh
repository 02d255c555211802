#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The CPU load as a bar. Arguments go to lcdctl, as in --row 2.

last_busy=0 last_total=0
while read -r _ user nice system idle iowait irq softirq steal _ </proc/stat; do
	busy=$((user + nice + system + irq + softirq + steal))
	total=$((busy + idle + iowait))
	[ $total = $last_total ] || echo $((100 * (busy - last_busy) / (total - last_total))) || exit
	last_busy=$busy last_total=$total
	sleep 1
done | lcdctl "$@" bar --label CPU --value
