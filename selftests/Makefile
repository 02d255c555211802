# SPDX-License-Identifier: GPL-2.0-only
#
# The kselftest collection: the programs in guest/, which test a loaded module.
#
#   make -C selftests [OUTPUT=DIR] [CROSS_COMPILE=PREFIX] [all|run_tests]
#   make -C selftests install INSTALL_PATH=DIR && DIR/run_kselftest.sh

# The kernel's tools/testing/selftests, for lib.mk and the harness.
ifndef KSELFTEST
KSELFTEST := $(shell vm/linux-source)/tools/testing/selftests
endif
OUTPUT ?= $(abspath ../build/selftests)
COLLECTION := auxlcd

programs = $(basename $(notdir $(wildcard $(1)/*.c)))
objects = $(patsubst %.c,$(OUTPUT)/obj/%.o,$(wildcard $(1)/*.c))

TEST_GEN_PROGS := $(call programs,guest/*) $(notdir $(wildcard guest/*/*.sh))
TEST_GEN_PROGS_EXTENDED := $(call programs,helpers) bench draw-panel
TEST_GEN_FILES := ktap_helpers.sh $(notdir $(wildcard lib/*.sh))

CFLAGS += -O2 -g -Wall -Wextra -Werror -MMD -MP -Ilib -isystem $(KSELFTEST)
OVERRIDE_TARGETS := 1
include $(KSELFTEST)/lib.mk

LIB := $(call objects,lib)

define link
	$(call msg,LD,,$@)
	$(Q)$(CC) $(LDFLAGS) $^ $(LDLIBS) -pthread -lm -o $@
endef

$(OUTPUT)/obj/%.o: %.c
	$(call msg,CC,,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) -c $< -o $@

$(OUTPUT)/%: $(OUTPUT)/obj/%.o $(LIB)
	$(link)

$(OUTPUT)/curses%: LDLIBS += -l:libncursesw.a -l:libtinfo.a
$(OUTPUT)/%: $(OUTPUT)/obj/helpers/%.o $(LIB)
	$(link)

$(OUTPUT)/bench: $(call objects,bench) $(LIB)
	$(link)

$(OUTPUT)/obj/demo/%.o $(OUTPUT)/obj/draw/%.o $(OUTPUT)/obj/helpers/print-looks.o: \
	CFLAGS += -iquote ../driver -iquote ../tools
$(OUTPUT)/draw-panel: $(call objects,demo) $(patsubst %,$(OUTPUT)/obj/draw/picture/%.o,art dots) \
		$(patsubst %,$(OUTPUT)/obj/core/charset/%.o,font rom unicode utf8)
	$(link)

vpath core/%.c ../driver
vpath draw/%.c ../tools
vpath %.c $(wildcard guest/*)
vpath %.sh $(wildcard guest/*) lib $(KSELFTEST)/kselftest
$(OUTPUT)/%.sh: %.sh
	$(Q)install -D $< $@

# What the kernel's top-level selftests Makefile adds to a collection.
define INSTALL_RULE
	install -Dt $(INSTALL_PATH)/$(COLLECTION) $(TEST_GEN_PROGS) \
		$(TEST_GEN_PROGS_EXTENDED) $(TEST_GEN_FILES) settings
	install -Dt $(INSTALL_PATH)/kselftest $(wildcard $(KSELFTEST)/kselftest/*)
	install -t $(INSTALL_PATH) $(KSELFTEST)/run_kselftest.sh
	printf '$(COLLECTION):%s\n' $(notdir $(TEST_GEN_PROGS)) >$(INSTALL_PATH)/kselftest-list.txt
endef

EXTRA_CLEAN := $(OUTPUT)/obj

.SECONDARY:
-include $(wildcard $(OUTPUT)/obj/*.d $(OUTPUT)/obj/*/*.d $(OUTPUT)/obj/*/*/*.d)
