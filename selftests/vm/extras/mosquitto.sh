# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # Variables are shared with ../extra.
# The MQTT broker Mosquitto and its clients, in /debian/bin.

unpack trixie mosquitto mosquitto-clients libmosquitto1 libcap2 libcjson1 libdlt2 libssl3t64 \
	libsystemd0 libwebsockets19t64 libwrap0 libzstd1 zlib1g
cp "$unpacked"/usr/{sbin/mosquitto,bin/mosquitto_{pub,sub}} "$root/debian/bin"
