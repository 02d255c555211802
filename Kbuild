# SPDX-License-Identifier: GPL-2.0-only
obj-m := auxlcd.o

auxlcd-y := $(addprefix driver/, \
	chardev.o contrast.o gpio-bus.o led.o light.o probe.o properties.o pwm.o sysfs.o \
	worker.o)

auxlcd-y += $(addprefix driver/core/, \
	charset.o controller.o escapes-ansi.o escapes-lcd.o font.o geometry.o painter.o panel.o \
	parser.o repair.o rom.o screen.o synchronise.o term.o timing.o unicode.o utf8.o view.o)

# Stable kernels backport interfaces, so ask the headers and not the version.
# driver/compat.h uses the answers.
kernel-declares = $(shell grep -qsw $(1) $(srctree)/include/linux/$(2) && echo y)
ccflags-$(call kernel-declares,pwm_apply_might_sleep,pwm.h) += -DHAVE_PWM_APPLY_MIGHT_SLEEP
