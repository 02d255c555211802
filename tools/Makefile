# SPDX-License-Identifier: GPL-2.0-only
# Builds lcdctl, here or in the directory O.
#
# GPIOD is libgpiod's major version (1 or 2), or "none" to do without direct
# mode. It, GPIOD_CFLAGS and GPIOD_LIBS come from pkg-config unless given.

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

version := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)
core := ../driver/core
sources := $(filter-out gpio-%.c,$(wildcard *.c)) gpio-$(GPIOD).c
objdir := $(O)/.lcdctl-objs
objects := $(sources:%.c=$(objdir)/%.o) \
	   $(patsubst $(core)/%.c,$(objdir)/core-%.o,$(wildcard $(core)/*.c))

compile := $(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	   -DLCDCTL_VERSION='$(version)' -iquote ../driver $(GPIOD_CFLAGS) $(CPPFLAGS) $(CFLAGS)
link := $(CC) $(CFLAGS) $(LDFLAGS) $(objects) $(GPIOD_LIBS) $(LDLIBS)

all: $(O)/lcdctl

$(O)/lcdctl: $(objects)
	$(link) -o $@

$(objdir)/%.o: %.c $(objdir)/commands
	$(compile) -MMD -MP -c -o $@ $<

$(objdir)/core-%.o: $(core)/%.c $(objdir)/commands
	$(compile) -MMD -MP -c -o $@ $<

# Touched when the commands change, so that two compilers' objects never mix.
$(objdir)/commands: export COMMANDS = $(compile) $(link)
$(objdir)/commands: FORCE
	@mkdir -p $(@D)
	@echo "$$COMMANDS" | cmp -s - $@ || echo "$$COMMANDS" >$@

clean:
	rm -rf $(objdir) $(O)/lcdctl

-include $(objects:.o=.d)

.PHONY: all clean FORCE
