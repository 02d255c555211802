# SPDX-License-Identifier: GPL-2.0-only
# Stands in for a kernel's headers. It makes modules that hold nothing but their version,
# and fails at an #error in the source or at the version named in the file "refuses".

include .config

version := $(shell sed -n 's/^PACKAGE_VERSION=//p' $(M)/dkms.conf | tr -d '"')
others := $(if $(CONFIG_I2C),auxlcd-expander) $(if $(CONFIG_CONFIGFS_FS),driver/attach/auxlcd-attach)

modules: $(patsubst %,$(M)/%.ko,auxlcd $(if $(filter-out 0.1.0,$(version)),$(others)))

%.ko:
	! grep '^#error' $(M)/driver/probe.c && ! grep -sx $(version) refuses
	echo 'char info[] __attribute__((section(".modinfo"))) = "version=$(version)";' | \
		$(CC) -c -x c -o $@ -

clean:
