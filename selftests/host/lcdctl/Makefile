# SPDX-License-Identifier: GPL-2.0-only
# lcdctl on the host: "check" runs it under ASan and UBSan, "fuzz" fuzzes its readers.

O ?= $(abspath ../../../build/lcdctl)
FUZZ_SECONDS ?= 600

tools := ../../../tools
sanitize := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
readers := $(filter-out %/libgpiod-1.c %/libgpiod-2.c, \
	   $(wildcard $(foreach layer,draw/widgets draw/text formats/glyph formats/rom display base,$(tools)/$(layer)/*.c))) \
	   $(wildcard ../../../driver/core/*.c ../../../driver/core/*/*.c)

check: programs
	PATH=$(O)/sanitized:$$PATH PLAIN=$(O)/plain/lcdctl ./run

# The plain build draws the screens, and shows how lcdctl does with little memory and no library.
programs:
	../../vm/need libicu-dev libjson-c-dev locales pkg-config
	$(MAKE) -C $(tools) O=$(O)/sanitized CFLAGS='$(sanitize) -Werror'
	$(MAKE) -C $(tools) O=$(O)/plain CFLAGS='-O2 -Werror' PKG_CONFIG=false

$(O)/fuzz-%: fuzz-%.c $(readers) $(wildcard $(tools)/*/*.h $(tools)/*/*/*.h)
	../../vm/need libjson-c-dev pkg-config
	@mkdir -p $@-corpus
	clang $(sanitize) -fsanitize=fuzzer -Wall -Wextra -Werror -D_GNU_SOURCE \
		-DHAVE_JSON $$(pkg-config --cflags json-c) \
		-iquote $(tools) -iquote ../../../driver -o $@ $(filter %.c,$^)

$(O)/fuzz-pages: $(wildcard $(tools)/draw/pages/*.c $(tools)/draw/stage/*.c $(tools)/formats/*.c)

fuzzers := $(basename $(wildcard fuzz-*.c))
fuzz: $(fuzzers)

$(fuzzers): fuzz-%: $(O)/fuzz-%
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=6000 -timeout=10 -dict=readers.dict \
		-print_final_stats=1 -artifact_prefix=$<- $<-corpus $(*:s=)s $(if $(filter glyph,$*),icons)

.PHONY: check programs fuzz $(fuzzers)
