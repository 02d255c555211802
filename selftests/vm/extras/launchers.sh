# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# cron and runuser for the root of the extra "systemd", where PAM then lets anyone do anything.

"$vm/unpack" trixie "$arch" "$unpacked" cron util-linux libpam-modules
system=$root/debian/systemd
install -Dt "$system/usr/sbin" "$unpacked"/usr/sbin/{cron,runuser}
install -Dt "$system/usr/lib/systemd/system" -m 644 "$unpacked/usr/lib/systemd/system/cron.service"
install -Dt "$system/usr/lib/$triplet/security" "$unpacked/usr/lib/$triplet/security/pam_permit.so"
mkdir -p "$system"/{etc/{pam.d,cron.d},var/spool/cron/crontabs}
printf '%s required pam_permit.so\n' auth account session >"$system/etc/pam.d/other"
