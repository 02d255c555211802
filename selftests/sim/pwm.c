// SPDX-License-Identifier: GPL-2.0-only
/* PWM outputs that lead to VO and to the lamps, which see only the average. */
#include <linux/math64.h>
#include <linux/pwm.h>

#include "sim.h"

static int sim_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	return sim_ping(dev_get_drvdata(pwmchip_parent(chip)));
}

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim *sim = dev_get_drvdata(pwmchip_parent(chip));
	u8 level = 0;

	/* Like many a real one, this PWM rests low whatever its polarity. */
	if (state->enabled) {
		level = DIV64_U64_ROUND_CLOSEST(state->duty_cycle * SIM_FULL, state->period);
		if (state->polarity == PWM_POLARITY_INVERSED)
			level = SIM_FULL - level;
	}
	if (READ_ONCE(sim->settings.pwm_invert) & BIT(pwm->hwpwm))
		level = SIM_FULL - level;

	return sim_dim(sim, pwm->hwpwm, level);
}

static const struct pwm_ops sim_pwm_ops = {
	.request = sim_pwm_request,
	.apply = sim_pwm_apply,
};

int sim_add_pwm(struct sim *sim)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(sim->dev, SIM_LIGHTS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(sim->dev, chip);
}
