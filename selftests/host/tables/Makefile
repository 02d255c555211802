# SPDX-License-Identifier: GPL-2.0-only
# Host tests of the character tables and of their generator.

O ?= $(abspath ../../../build/tables)
CORE := ../../../driver/core
SOURCES := $(addprefix $(CORE)/charset/,rom.c font.c unicode.c)
CFLAGS += -O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all

check: $(O)/tables
	$(O)/tables ../../../data/roms
	./generated.sh $(O)

$(O)/tables: tables.c $(SOURCES) $(wildcard $(CORE)/*.h $(CORE)/*/*.h)
	@mkdir -p $(O)
	$(CC) $(CFLAGS) -iquote $(CORE) tables.c $(SOURCES) -o $@

.PHONY: check
