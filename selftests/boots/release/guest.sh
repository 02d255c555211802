#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: run $TESTS with the release's lcdctl, which is the only one there.
set -e
[ ! -e /bin/lcdctl ]
mv release/lcdctl /bin
mv release/*.sh .
for test in $TESTS; do
	sh "./$test" || status=$?
done
exit "${status-0}"
