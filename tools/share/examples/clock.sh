#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The time, and under it the IP address. Arguments go to lcdctl, as in --device /dev/lcd1.

exec lcdctl "$@" pages --align center - <<END
[clock]
text = {time}
       {ip}
END
