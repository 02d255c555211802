# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# The libraries that lcdctl loads when it needs them.

unpack trixie libicu76 libstdc++6
rm "$root"/lib/libicu{io,test,tu}.*
