# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
#
# For a scenario that runs on $AUXLCD_DEVICE. $panel is its virtual panel, or empty in the simulator.
set -e

# Print the dots and the light. The module's node must tell what its virtual panel shows.
look() {
	print-looks "$AUXLCD_DEVICE" >/tmp/told
	if [ -n "$panel" ]; then
		sync "$AUXLCD_DEVICE"
		grep -E '^(vo|red|green|blue)=' "$panel/lights" | cat "$panel/looks" - | diff /tmp/told - >&2
	fi
	cat /tmp/told
}

# up TEXT: wait until the display reads so.
up() {
	for _ in $(seq 100); do
		! lcdctl show | grep -q "$1" || return 0
		sleep 0.1
	done
	return 1
}

put() {
	printf '%b' "$1" >"$AUXLCD_DEVICE"
}

# end PID
end() {
	kill -KILL "$1"
	wait "$1" || true
}
