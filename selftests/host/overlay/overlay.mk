# SPDX-License-Identifier: GPL-2.0-only
# What common.sh expects in $(O).

top := $(abspath $(dir $(lastword $(MAKEFILE_LIST)))/../../..)
here := $(top)/selftests/host/overlay
O ?= $(top)/build/host/$(notdir $(CURDIR))
export O

compile := $(CC) -std=gnu11 -D_GNU_SOURCE -O1 -g -Wall -Wextra -Werror

overlay-tools: $(O)/apply-overlay $(O)/dump-tree $(O)/unpack-tree $(O)/pi5.dtb $(O)/schema.json
	$(MAKE) -C $(top)/dts O=$(O)

packages:
	$(top)/selftests/vm/need libfdt-dev device-tree-compiler dt-schema
	mkdir -p $(O)

$(O)/apply-overlay: $(addprefix $(here)/,apply-overlay.c fixups.c parameter.c overlay.h) | packages
	$(compile) -o $@ $(filter %.c,$^) -lfdt

$(O)/%-tree: $(here)/%-tree.c $(here)/overlay.h | packages
	$(compile) -o $@ $< -lfdt

$(O)/pi5.dtb: $(here)/pi5.dts | packages
	dtc -q -@ -o $@ $<

$(O)/schema.json: $(wildcard $(top)/dts/*.yaml) | packages
	dt-mk-schema -j -o $@ $(<D)

.PHONY: overlay-tools packages
