// SPDX-License-Identifier: GPL-2.0-only
/* VO from a PWM or an IIO channel. The lower it is, the darker the dots. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "../auxlcd.h"
#include "../compat.h"

/* VO is then 0.5 V from a 3.3 V output and 0.8 V from 5 V; panels want 0.3 to 1 V. */
#define AUXLCD_DEFAULT_CONTRAST	215

static int auxlcd_contrast_write(struct auxlcd_contrast *contrast, u8 level)
{
	unsigned int vo = AUXLCD_LEVEL_MAX - level;
	u64 raw;
	int ret;

	if (contrast->pwm)
		return auxlcd_set_pwm(contrast->pwm, vo, AUXLCD_LEVEL_MAX);
	if (!IS_REACHABLE(CONFIG_IIO) || !contrast->dac)
		return 0;

	raw = DIV_ROUND_CLOSEST_ULL(mul_u32_u32(vo, contrast->dac_max), AUXLCD_LEVEL_MAX);
	ret = iio_write_channel_raw(contrast->dac, raw);

	/* Some DAC drivers return the number of bytes that they sent. */
	return min(ret, 0);
}

/* For the worker. Some potentiometers write their EEPROM each time, so nothing is repeated. */
int auxlcd_contrast_apply(struct auxlcd_contrast *contrast)
{
	u8 level = READ_ONCE(contrast->level);
	int ret = 0;

	if (!contrast->written || contrast->written_level != level)
		ret = auxlcd_contrast_write(contrast, level);
	contrast->written = !ret;
	contrast->written_level = level;

	return ret;
}

static int auxlcd_contrast_get_dac(struct device *dev, struct auxlcd_contrast *contrast)
{
	int full_scale, ret;

	if (!IS_REACHABLE(CONFIG_IIO)) {
		dev_warn(dev, "this kernel lacks IIO, so io-channels is not driven\n");
		return 0;
	}

	contrast->dac = devm_iio_channel_get(dev, "contrast");
	if (IS_ERR(contrast->dac))
		return dev_err_probe(dev, PTR_ERR(contrast->dac),
				     "cannot get \"contrast\" from io-channels\n");

	ret = device_property_read_u32(dev, "auxlcd,contrast-max-raw", &contrast->dac_max);
	if (ret) {
		ret = iio_read_max_channel_raw(contrast->dac, &full_scale);
		if (!ret)
			contrast->dac_max = full_scale;
	}
	if (!contrast->dac_max || contrast->dac_max > INT_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,contrast-max-raw must give the full scale of the channel\n");

	return 0;
}

/* A controller that makes its own contrast has set its default level already. */
static int auxlcd_contrast_read_level(struct device *dev, struct auxlcd_contrast *contrast)
{
	u32 level;
	int ret;

	if (!device_property_present(dev, "auxlcd,contrast")) {
		if (!contrast->builtin)
			contrast->level = AUXLCD_DEFAULT_CONTRAST;
		return 0;
	}

	ret = device_property_read_u32(dev, "auxlcd,contrast", &level);
	if (ret || level > AUXLCD_LEVEL_MAX)
		return dev_err_probe(dev, -EINVAL, "auxlcd,contrast must be 0 to 255\n");
	contrast->level = level;

	return 0;
}

int auxlcd_contrast_probe(struct auxlcd *lcd)
{
	struct auxlcd_contrast *contrast = &lcd->contrast;
	struct device *dev = lcd->dev;
	bool dac = device_property_present(dev, "io-channels");
	bool pwm = auxlcd_has_pwm(dev, "contrast");
	int ret;

	ret = auxlcd_contrast_read_level(dev, contrast);
	if (ret)
		return ret;

	if (dac && device_property_match_string(dev, "io-channel-names", "contrast") < 0)
		return dev_err_probe(dev, -EINVAL, "io-channel-names must be \"contrast\"\n");
	if (dac && pwm)
		return dev_err_probe(dev, -EINVAL,
				     "io-channels and pwm-names both describe the contrast\n");
	if (contrast->builtin && (dac || pwm))
		return dev_err_probe(dev, -EINVAL,
				     "this controller makes its own contrast, so %s cannot\n",
				     dac ? "io-channels" : "pwm-names");

	if (pwm)
		return auxlcd_get_pwm(dev, "contrast", &contrast->pwm);
	if (dac)
		return auxlcd_contrast_get_dac(dev, contrast);

	return 0;
}

AUXLCD_IMPORT_NS("IIO_CONSUMER");
