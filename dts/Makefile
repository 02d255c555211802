# SPDX-License-Identifier: GPL-2.0-only
O ?= .
DTC ?= dtc

# -@ keeps the labels that parameters refer to. The firmware renames a node that
# has a unit address even if it has no "reg", and the PWM nodes rely on that.
# An alias names a path that exists only once the overlay is applied.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-alias_paths

overlays := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

all: $(overlays)

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(O)
	$(CPP) -nostdinc -undef -x assembler-with-cpp -o $@.tmp $<
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $@.tmp
	@rm $@.tmp

clean:
	rm -f $(overlays)

.PHONY: all clean
