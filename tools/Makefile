# SPDX-License-Identifier: GPL-2.0-only
# Builds lcdctl, the library that 'lcdctl run' preloads and LCDd's driver, here or in the
# directory O. With -static among the flags, only lcdctl.
#
# Each library is optional. These, and their NAME_CFLAGS and NAME_LIBS, come from
# pkg-config unless given:
#   GPIOD  libgpiod's major version (1 or 2), or "none" to do without direct mode
#   ICU    y or n: right-to-left text and transliteration; loaded only when needed
#   JSON   y or n: JSON in the feeds of pages, by json-c; loaded likewise

O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

ifndef GPIOD
GPIOD_VERSION ?= $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)
GPIOD := $(or $(firstword $(subst ., ,$(GPIOD_VERSION))),none)
endif
ifneq ($(GPIOD),none)
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
endif

installed = $(shell $(PKG_CONFIG) --exists $(1) 2>/dev/null && echo y)
ICU ?= $(call installed,icu-i18n)
ifeq ($(ICU),y)
ICU_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags icu-i18n)
ICU_LIBS ?= -ldl
optional += -DHAVE_ICU $(ICU_CFLAGS)
endif
JSON ?= $(call installed,json-c)
ifeq ($(JSON),y)
JSON_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags json-c)
JSON_LIBS ?= -ldl
optional += -DHAVE_JSON $(JSON_CFLAGS)
endif

version := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)
core := ../driver/core
sources := main.c $(filter-out display/libgpiod-%.c clients/lcdd/% clients/preload/%, \
	   $(wildcard */*.c */*/*.c)) \
	   display/libgpiod-$(GPIOD).c
objdir := $(O)/.lcdctl-objs
objects := $(sources:%.c=$(objdir)/%.o) \
	   $(patsubst $(core)/%.c,$(objdir)/core/%.o,$(wildcard $(core)/*.c $(core)/*/*.c))

compile := $(CC) -std=gnu11 -Wall -Wextra -pthread -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	   -DLCDCTL_VERSION='$(version)' -iquote . -iquote ../driver $(GPIOD_CFLAGS) \
	   $(optional) $(CPPFLAGS) $(CFLAGS)
link := $(CC) -pthread $(CFLAGS) $(LDFLAGS) $(objects) $(GPIOD_LIBS) $(ICU_LIBS) $(JSON_LIBS) \
	$(LDLIBS)
# A 32-bit system's clock must pass 2038. The libraries go into other programs, and keep their time_t.
compile_object := $(compile) -D_TIME_BITS=64 -MMD -MP -c

libraries := $(O)/lcdctl-run.so $(O)/auxlcd.so

all: $(O)/lcdctl
ifeq ($(filter -static -static-pie,$(link)),)
all: $(libraries)
endif

$(O)/lcdctl: $(objects)
	$(link) -o $@

$(O)/lcdctl-run.so: $(wildcard clients/preload/*.[ch])
$(O)/auxlcd.so: $(wildcard clients/lcdd/*.[ch]) $(core)/charset/utf8.c $(wildcard display/node.[ch])

$(libraries): $(objdir)/flags
	$(compile) -shared -fPIC -fvisibility=hidden $(LDFLAGS) $(filter %.c,$^) -ldl -o $@

$(objdir)/%.o: %.c $(objdir)/flags
	@mkdir -p $(@D)
	$(compile_object) -o $@ $<

$(objdir)/core/%.o: $(core)/%.c $(objdir)/flags
	@mkdir -p $(@D)
	$(compile_object) -o $@ $<

# Touched when the commands change, so that two compilers' objects never mix.
$(objdir)/flags: export COMMANDS = $(compile_object) $(link)
$(objdir)/flags: FORCE
	@mkdir -p $(@D)
	@echo "$$COMMANDS" | cmp -s - $@ || echo "$$COMMANDS" >$@

clean:
	rm -rf $(objdir) $(O)/lcdctl $(libraries)

-include $(objects:.o=.d)

.PHONY: all clean FORCE
