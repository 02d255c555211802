# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154,SC2016 # Variables are shared with ../run.
# The simulator in a real terminal, which is tmux.

terminal() { # helper
	LC_ALL=C.UTF-8 tmux -u -f /dev/null -S "$scratch/tmux" "$@"
}

# in_terminal COLUMNS LINES: a shell, in which a simulator with another shell has been started.
in_terminal() { # helper
	../../vm/need tmux
	trap 'terminal kill-server' EXIT
	terminal new-session -d -x "$1" -y "$2" 'PS1=outer: sh'
	terminal send-keys 'settings=$(stty -g); PS1=inner: SHELL=sh lcdctl simulate' Enter
	appears '^inner:'
}

# appears PATTERN [OPTION]
appears() { # helper
	for _ in {1..400}; do
		! terminal capture-pane -p "${@:2}" | grep -q -- "$1" || return 0
		sleep 0.05
	done
	terminal capture-pane -p
	return 1
}

the_panel_stays_on_top_and_follows_a_resize() {
	in_terminal 100 30
	terminal send-keys 'lcdctl color red; lcdctl print HH; clear; seq 100' Enter
	appears '^100$'
	appears '^ █   █ █   █'
	appears '48;5;203m' -e
	terminal resize-window -x 60 -y 30
	appears '^⢰⠀⢰⢰⠀⢰'
	terminal resize-window -x 30 -y 20
	appears '^HH'
	terminal send-keys 'stty size' Enter
	appears '^17 30$'
}

the_arrows_are_buttons_only_while_a_program_listens() {
	in_terminal 30 20
	terminal send-keys 'echo "got $(lcdctl menu one two three)"' Enter
	appears '^.one *$'
	terminal send-keys Down Down Up Enter
	appears '^got two'
	terminal send-keys 'head -n 1 | od -An -c' Enter Up Enter
	appears '033   \[   A'

	terminal send-keys 'lcdctl keys &' Enter
	for _ in {1..200}; do
		! terminal capture-pane -p | grep -q 'left$' || break
		terminal send-keys C-u C-c
		sleep 0.1
		terminal send-keys Left
		sleep 0.1
	done
	appears 'left$'
	terminal send-keys C-u 'echo "still $((1 + 1))"' Enter
	appears 'still 2'
}

a_second_simulator_leaves_the_terminal_to_the_first() {
	in_terminal 100 30
	terminal send-keys 'lcdctl simulate true' Enter
	appears 'has a simulated display already'
	terminal send-keys "lcdctl simulate --picture $scratch/inner.svg lcdctl print x; echo status \$?" Enter
	appears '^status 0'
	grep '<title>x<' "$scratch/inner.svg"
	same 1 "$(terminal display -p '#{origin_flag}')"
}

the_terminal_is_put_back_at_any_exit() {
	for ending in 'exit 3' 'kill -HUP $PPID' 'kill -USR1 $PPID' 'kill -ABRT $PPID'; do
		in_terminal 100 30
		terminal send-keys "$ending" Enter
		appears '^outer:$'
		terminal send-keys '[ "$settings" = "$(stty -g)" ] && echo same settings' Enter
		appears '^same settings'
		same '0 29 0' "$(terminal display -p '#{scroll_region_upper} #{scroll_region_lower} #{origin_flag}')"
		terminal kill-server
		rm -f "$scratch/tmux"
	done
	trap - EXIT
}
