# SPDX-License-Identifier: GPL-2.0-only
# The backpack of "lcdctl run" against the model of the panel, under sanitizers.

O ?= $(abspath ../../../build/host/preload)

top := ../../..
sources := decoder.c $(addprefix $(top)/tools/clients/preload/,controller.c expander.c painter.c) \
	   $(wildcard ../../sim/model/*.c $(top)/driver/core/*.c $(top)/driver/core/*/*.c)
CFLAGS += -Og -g -Wall -Wextra -Werror -D_GNU_SOURCE -iquote $(top)/tools -iquote $(top)/driver -iquote ../.. \
	  -fsanitize=address,undefined -fno-sanitize-recover=all

check: $(O)/decoder
	$(O)/decoder

$(O)/decoder: $(sources) $(wildcard $(addsuffix *.h,$(sort $(dir $(sources)))))
	@mkdir -p $(O)
	$(CC) $(CFLAGS) $(sources) -o $@

.PHONY: check
