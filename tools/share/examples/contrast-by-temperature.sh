#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Keep a BC1602H readable from frost to heat. Arguments go to lcdctl.
# SENSOR is a file with thousandths of a degree; the default is the first DS18B20.

for found in /sys/bus/w1/devices/28-*/temperature; do
	: "${SENSOR:=$found}"
done

# VDD - VO has to be 4.2 V at -20 °C, 4.0 V at 25 °C and 3.8 V at 70 °C: a straight line.
# With VDD at 5 V, a contrast of 255 is 5 V.
while reading=$(cat "$SENSOR"); do
	if [ -n "$reading" ]; then
		millivolts=$((4000 - (reading - 25000) * 200 / 45000))
		lcdctl "$@" contrast $(((millivolts * 255 + 2500) / 5000)) || exit
	fi
	sleep "${INTERVAL:-60}"
done
exit 1
