#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The time, and under it the IP address. Arguments go to lcdctl, as in --device /dev/lcd1.

# shellcheck disable=SC2016 # lcdctl gives this to a shell once a second.
exec lcdctl "$@" watch --align center '
	date +%T
	address=$(ip -o -4 address show scope global | awk "{ print \$4; exit }")
	address=${address%/*}
	echo "${address:-no network}"'
