# SPDX-License-Identifier: GPL-2.0-only
# The portable core on the model of the panel, under sanitizers.

O ?= $(abspath ../../../build/host/core)
FUZZ_SECONDS ?= 600

DRIVER := ../../../driver
SOURCES := fixture.c judge.c $(wildcard $(DRIVER)/core/*.c $(DRIVER)/core/*/*.c ../../sim/model/*.c)
HEADERS := $(wildcard *.h $(DRIVER)/core/*.h $(DRIVER)/core/*/*.h ../../sim/model/*.h)
CFLAGS += -O1 -g -Wall -Wextra -Werror -iquote $(DRIVER) -iquote ../.. -fno-sanitize-recover=all

check: $(O)/core
	$(O)/core

fuzz: $(O)/fuzz-core
	@mkdir -p $(O)/corpus
	$(O)/fuzz-core -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -len_control=0 \
		-dict=escapes.dict -artifact_prefix=$(O)/ $(O)/corpus

$(O)/core: $(filter-out fuzz-% $(SOURCES),$(wildcard *.c)) $(SOURCES) $(HEADERS)
	@mkdir -p $(O)
	$(CC) $(CFLAGS) -fsanitize=address,undefined $(filter %.c,$^) -o $@

$(O)/fuzz-core: fuzz-core.c $(SOURCES) $(HEADERS)
	@mkdir -p $(O)
	clang $(CFLAGS) -fsanitize=fuzzer,address,undefined $(filter %.c,$^) -o $@

.PHONY: check fuzz
