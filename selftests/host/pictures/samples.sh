# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016
# The world of the manual's examples, made in the current folder: always the same time, the same
# host and the same sensors, so that a picture changes only with its example or with the product.

NOW='2036-03-14 09:41:07'
mkdir -p bin 28-sample
echo 19400 >28-sample/temperature
export HOME=$PWD PATH=$PWD/bin:$PATH TERMINFO=$PWD/terminfo
tic -x "${BASH_SOURCE%/*}/../../../tools/share/auxlcd.terminfo"

# program NAME SCRIPT
program() {
	printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
	chmod +x "bin/$1"
}

program date "exec /bin/date -d '$NOW' \"\$@\""
program uname 'echo Linux 6.12.47+rpt-rpi-v8'
program host-fields 'printf "%s\n" "hostname raspberrypi" "ip 192.168.1.50" "cpu 37" "memory 62" \
	"disk 48" "temperature 48.3" "load 0.42"; exec sleep 99'
program mosquitto_sub 'printf "%s\n" "zigbee/Guest Room {\"temperature\":21.46,\"humidity\":48}" \
	"home/inside 21.46"; exec sleep 99'
program wget 'echo "{\"current\": {\"temperature\": 3.5}}"'
program upsc 'printf "%s\n" "ups.status: OB DISCHRG" "battery.charge: 42" "battery.runtime: 754" "ups.load: 23"'
program mpc 'case $1 in current) echo Clair de lune ;; idle) exec sleep 99 ;; esac'
program pinctrl :
program sudo false
