# SPDX-License-Identifier: GPL-2.0-only
# How many screens of other people's text are readable. "check" and "bench" differ only in form.

O ?= $(abspath ../../../build/host/readability)

tools := ../../../tools
sources := $(filter-out %/libgpiod-1.c %/libgpiod-2.c, \
	   $(wildcard *.c $(foreach layer,draw/stage draw/widgets draw/text formats/rom display base,$(tools)/$(layer)/*.c))) \
	   $(wildcard ../../../driver/core/*.c ../../../driver/core/*/*.c)

check bench: $(O)/readability
	@$< $@ "$$(./corpus)"

$(O)/readability: $(sources) $(wildcard *.h $(tools)/*/*.h $(tools)/*/*/*.h \
		../../../driver/core/*.h ../../../driver/core/*/*.h)
	@../../vm/need libicu-dev
	@mkdir -p $(O)
	@$(CC) -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -DHAVE_ICU -iquote $(tools) \
		-iquote ../../../driver -o $@ $(sources) -licui18n -licuuc

.PHONY: check bench
