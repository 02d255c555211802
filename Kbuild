# SPDX-License-Identifier: GPL-2.0-only
obj-m := auxlcd.o driver/attach/

auxlcd-y := $(addprefix driver/, halt.o layers.o lifetime.o number.o probe.o properties.o)
auxlcd-y += $(addprefix driver/interface/, chardev.o queries.o sysfs.o sysfs-panel.o sysfs-rom.o)
auxlcd-y += $(addprefix driver/worker/, request.o update.o worker.o)
auxlcd-y += $(addprefix driver/outputs/, contrast.o led.o light.o pwm.o)
auxlcd-y += $(addprefix driver/bus/, gpio.o wiring.o)

auxlcd-$(if $(CONFIG_I2C),y) += $(addprefix driver/, \
	bus/i2c-controller.o outputs/light-chip.o bus/bytes.o bus/stream.o)

auxlcd-y += $(addprefix driver/core/, family.o geometry.o)
auxlcd-y += $(addprefix driver/core/charset/, custom-rom.o font.o rom.o unicode.o utf8.o)
auxlcd-y += $(addprefix driver/core/text/, \
	escapes-ansi.o escapes-lcd.o parser.o screen.o term.o view.o)
auxlcd-y += $(addprefix driver/core/sharing/, layers.o light.o status.o)
auxlcd-y += $(addprefix driver/core/panel/, \
	controller.o diagnose.o mapping.o painter.o repair.o shadow.o st7032.o synchronise.o)

# A module apart, because a line that is in use pins the module of its chip.
obj-$(if $(CONFIG_I2C),m) += auxlcd-expander.o
auxlcd-expander-y := $(addprefix driver/expander/, chips.o device.o gpio.o link.o)
auxlcd-expander-$(if $(CONFIG_INPUT),y) += driver/expander/keys.o

# Stable kernels backport interfaces, so ask the headers and not the version.
# driver/compat.h uses the answers.
kernel-has = $(shell grep -qsE '$(2)' $(srctree)/include/linux/$(1) && echo -D$(3))
subdir-ccflags-y := $(call kernel-has,pwm.h,\bpwm_apply_might_sleep,HAVE_PWM_APPLY_MIGHT_SLEEP) \
	$(call kernel-has,i2c.h,\*probe_new,HAVE_I2C_PROBE_NEW) \
	$(call kernel-has,platform_device.h,int\s+.\*remove\b,HAVE_PLATFORM_REMOVE_INT) \
	$(call kernel-has,gpio/driver.h,\*gpiochip_find\b,HAVE_GPIOCHIP_FIND) \
	$(call kernel-has,gpio/driver.h,\*gpio_device_find.const,HAVE_CONST_GPIO_FIND) \
	$(call kernel-has,gpio/driver.h,\*set_rv,HAVE_GPIO_CHIP_SET_RV) \
	$(call kernel-has,gpio/driver.h,int\s+.\*set_multiple\b,HAVE_GPIO_CHIP_SET_INT)
