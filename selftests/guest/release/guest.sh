#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: run $TEST with the release's lcdctl, which is the only one there.
set -e
[ ! -e /bin/lcdctl ]
mv release/lcdctl /bin
mv release/*.sh .
exec "./$TEST"
