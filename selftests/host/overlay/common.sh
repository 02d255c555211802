# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For tests that apply overlays. They run in $O, where overlay.mk has built the tools.

top=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
export LC_ALL=C
# shellcheck source=selftests/lib/tap.sh
. "$top/selftests/lib/tap.sh"
cd "$O" || exit

# apply BASE RESULT OVERLAY [PARAMETER...]. DTMERGE may name Raspberry Pi's own tool.
apply() { "${DTMERGE:-$O/apply-overlay}" "$1" "$2" "$O/$3.dtbo" "${@:4}"; }

# apply_at_run_time 1|old BASE RESULT OVERLAY [PARAMETER...]: "old" is a dtoverlay of early 2024.
apply_at_run_time() { RUN_TIME=$1 "$O/apply-overlay" "$2" "$3" "$O/$4.dtbo" "${@:5}"; }

# needs_new_tool OVERLAY [PARAMETER...]: what a dtoverlay from before April 2024 gets wrong.
needs_new_tool() {
	[[ $* =~ ^auxlcd-i2c.*\ (no_rw|no_bl|pin_en2|pin_d0|pin_red) || $* = *pwm_red*pwm_contrast* ]]
}

dump() { "$O/dump-tree" "$1" | sort; }

parameters_of() { fdtget -p "$O/$1.dtbo" /__overrides__ | sort; }

# Print what the binding objects to in the trees; the tool's status does not tell.
validate() { dt-validate -s "$O/schema.json" -l auxlcd "$@" 2>&1; }
