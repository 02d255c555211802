# SPDX-License-Identifier: GPL-2.0-only
# The targets that run QEMU install what they lack, and build under O (default: build/).

KDIR ?= /lib/modules/$(shell uname -r)/build
FUZZ_SECONDS ?= 600

vm := selftests/vm
out := $(abspath $(or $(O),build))
fuzzers := $(patsubst selftests/host/%/Makefile,fuzz-%, \
	$(shell grep -l '^fuzz:' selftests/host/*/Makefile))

all: overlays tools module

module:
	@test -d $(KDIR) || { echo "There are no kernel headers in $(KDIR):" \
		"install linux-headers-$$(uname -r), or set KDIR" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

overlays:
	$(MAKE) -C dts

tools:
	$(MAKE) -C tools

try:
	@selftests/demo/try $(out)/try

demo:
	@selftests/demo/run

pictures:
	@$(MAKE) -s -C selftests/host/pictures redraw O=$(out)/host/pictures

bench:
	@$(vm)/run -t 1800 -w lcdctl -p lcdproc -p python -p smbus -p luma -c 'bench $(PARTS)'
	@echo
	@$(MAKE) -s -C selftests/host/readability bench O=$(out)/host/readability

test:
	@$(vm)/suite host 6.12-arm64

test-debug:
	@AUXLCD_LONG=1 $(vm)/suite host debug-arm64

test-matrix:
	@$(vm)/suite warnings 6.1-arm64 6.12-arm64 newest-arm64 6.12-armhf \
		6.12-amd64 minimal-arm64

lint:
	@.ci/lint

fuzz: $(fuzzers)

$(fuzzers): fuzz-%:
	@$(vm)/need clang libclang-rt-dev
	$(MAKE) -C selftests/host/$* fuzz O=$(out)/host/$* FUZZ_SECONDS=$(FUZZ_SECONDS)

clean:
	$(MAKE) -C dts clean
	$(MAKE) -C tools clean
	rm -rf build
	if [ -d $(KDIR) ]; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi

include install.mk

.PHONY: all module overlays tools try demo pictures bench test test-debug test-matrix lint fuzz \
	$(fuzzers) clean
