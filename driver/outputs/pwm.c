// SPDX-License-Identifier: GPL-2.0-only
/* PWM outputs by name, for the backlight and the contrast. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/string.h>

#include "../auxlcd.h"
#include "../compat.h"

static const char *const auxlcd_pwm_names[] = { "contrast", "backlight", "red", "green", "blue" };

bool auxlcd_has_pwm(struct device *dev, const char *name)
{
	return device_property_match_string(dev, "pwm-names", name) >= 0;
}

/* A misspelt name would otherwise leave an output undriven, with no message. */
int auxlcd_check_pwm_names(struct device *dev)
{
	int known = 0;
	size_t i;

	if (!device_property_present(dev, "pwms") && !device_property_present(dev, "pwm-names"))
		return 0;

	for (i = 0; i < ARRAY_SIZE(auxlcd_pwm_names); i++)
		known += auxlcd_has_pwm(dev, auxlcd_pwm_names[i]);
	if (known != device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must give each of pwms its own name: contrast, backlight, red, green or blue\n");

	return 0;
}

/* Leaves *@pwm NULL in a kernel without PWM, where the text should still show. */
int auxlcd_get_pwm(struct device *dev, const char *name, struct pwm_device **pwm)
{
	struct pwm_state state;

	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "this kernel lacks PWM, so \"%s\" in pwms is not driven\n", name);
		return 0;
	}

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "cannot get \"%s\" from pwms\n", name);

	pwm_init_state(*pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "\"%s\" in pwms needs a period\n", name);

	return 0;
}

/* It stays enabled at a duty of 0, since the level of a disabled PWM is not defined. */
int auxlcd_set_pwm(struct pwm_device *pwm, unsigned int duty, unsigned int scale)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, duty, scale);
	state.enabled = true;

	return pwm_apply_might_sleep(pwm, &state);
}

/* Some PWM controllers refuse to suspend while a channel runs. */
void auxlcd_disable_pwms(struct auxlcd *lcd)
{
	struct pwm_device *pwms[] = {
		lcd->contrast.pwm, lcd->light.pwms[0], lcd->light.pwms[1], lcd->light.pwms[2],
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(pwms); i++) {
		if (pwms[i])
			pwm_disable(pwms[i]);
	}
}
