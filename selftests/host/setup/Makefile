# SPDX-License-Identifier: GPL-2.0-only

all: check

include ../overlay/overlay.mk

lcdctl: | packages
	$(MAKE) -C $(top)/tools O=$(O) GPIOD=none \
		CFLAGS='-O1 -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'

definition: | packages
	$(compile) -iquote $(top)/tools -iquote $(top)/driver -o $(O)/$@ definition.c \
		$(addprefix $(top)/tools/,setup/wiring/parameters.c setup/wiring/wiring.c \
			setup/pi/live-tree.c display/color.c base/fail.c base/files.c) \
		$(wildcard $(top)/driver/core/*.c $(top)/driver/core/*/*.c)

check: lcdctl definition overlay-tools
	status=0; for test in $(filter-out common.sh,$(wildcard *.sh)); do \
		./$$test || status=1; done; exit $$status

.PHONY: all check lcdctl definition
