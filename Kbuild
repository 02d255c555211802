# SPDX-License-Identifier: GPL-2.0-only
obj-m := auxlcd.o driver/attach/

auxlcd-y := $(addprefix driver/, \
	chardev.o contrast.o led.o lifetime.o light.o number.o probe.o properties.o pwm.o \
	request.o shown.o sysfs.o sysfs-rom.o update.o worker.o bus/gpio.o bus/wiring.o)

auxlcd-$(if $(CONFIG_I2C),y) += $(addprefix driver/, \
	i2c-module.o light-chip.o bus/bytes.o bus/stream.o)

auxlcd-y += $(addprefix driver/core/, \
	charset.o controller.o escapes-ansi.o escapes-lcd.o family.o font.o geometry.o own-rom.o \
	painter.o parser.o repair.o rom.o screen.o shadow.o st7032.o synchronise.o term.o \
	unicode.o utf8.o view.o)

# A module apart, because a line that is in use pins the module of its chip.
obj-$(if $(CONFIG_I2C),m) += auxlcd-expander.o
auxlcd-expander-y := $(addprefix driver/expander/, chips.o device.o gpio.o link.o stand-in.o)
auxlcd-expander-$(if $(CONFIG_INPUT),y) += driver/expander/keys.o

# Stable kernels backport interfaces, so ask the headers and not the version.
# driver/compat.h uses the answers.
kernel-has = $(shell grep -qsE '$(2)' $(srctree)/include/linux/$(1) && echo -D$(3))
ccflags-y := $(call kernel-has,pwm.h,\bpwm_apply_might_sleep,HAVE_PWM_APPLY_MIGHT_SLEEP) \
	$(call kernel-has,i2c.h,\*probe_new,HAVE_I2C_PROBE_NEW) \
	$(call kernel-has,platform_device.h,int\s+.\*remove\b,HAVE_PLATFORM_REMOVE_INT) \
	$(call kernel-has,gpio/driver.h,\*set_rv,HAVE_GPIO_CHIP_SET_RV) \
	$(call kernel-has,gpio/driver.h,int\s+.\*set_multiple\b,HAVE_GPIO_CHIP_SET_INT)
