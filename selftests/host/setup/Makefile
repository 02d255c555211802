# SPDX-License-Identifier: GPL-2.0-only

all: check

include ../overlay/overlay.mk

sources := main.c $(wildcard $(top)/tools/setup*.c) $(top)/tools/fail.c \
	   $(addprefix $(top)/driver/core/,geometry.c rom.c timing.c)

$(O)/setup: $(sources) $(wildcard $(top)/tools/setup*.h) | packages
	$(compile) -fsanitize=address,undefined -fno-sanitize-recover=all \
		-iquote $(top)/tools -iquote $(top)/driver \
		-DBOOT_DIR='"boot"' -DMODEL_FILE='"model"' -o $@ $(sources)

check: $(O)/setup overlay-tools
	status=0; for test in parameters config manual; do ./$$test.sh || status=1; done; \
		exit $$status

.PHONY: all check
