// SPDX-License-Identifier: GPL-2.0-only
/* VO from a PWM or an IIO channel. The lower it is, the darker the dots. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "auxlcd.h"
#include "compat.h"

/* VO is then 0.5 V from a 3.3 V output and 0.8 V from 5 V; panels want 0.3 to 1 V. */
#define AUXLCD_DEFAULT_CONTRAST	215

static int auxlcd_contrast_write(struct auxlcd_contrast *contrast, u8 level)
{
	unsigned int vo = AUXLCD_LEVEL_MAX - level;
	u64 raw = DIV_ROUND_CLOSEST_ULL(mul_u32_u32(vo, contrast->dac_max), AUXLCD_LEVEL_MAX);

	if (contrast->pwm)
		return auxlcd_set_pwm(contrast->pwm, vo, AUXLCD_LEVEL_MAX);
	/* Some DAC drivers return the number of bytes that they sent. */
	if (IS_REACHABLE(CONFIG_IIO) && contrast->dac)
		return min(iio_write_channel_raw(contrast->dac, raw), 0);

	return 0;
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
	int reported;

	if (!IS_REACHABLE(CONFIG_IIO)) {
		dev_warn(dev, "this kernel lacks IIO, so io-channels is not driven\n");
		return 0;
	}

	contrast->dac = devm_iio_channel_get(dev, "contrast");
	if (IS_ERR(contrast->dac))
		return dev_err_probe(dev, PTR_ERR(contrast->dac),
				     "cannot get \"contrast\" from io-channels\n");

	if (device_property_read_u32(dev, "auxlcd,contrast-max-raw", &contrast->dac_max) &&
	    !iio_read_max_channel_raw(contrast->dac, &reported))
		contrast->dac_max = reported;
	if (!contrast->dac_max || contrast->dac_max > INT_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,contrast-max-raw must give the full scale of the channel\n");

	return 0;
}

int auxlcd_contrast_probe(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev;
	bool dac = device_property_present(dev, "io-channels");
	bool pwm = auxlcd_has_pwm(dev, "contrast");
	u32 level = AUXLCD_DEFAULT_CONTRAST;

	if (device_property_present(dev, "auxlcd,contrast") &&
	    (device_property_read_u32(dev, "auxlcd,contrast", &level) || level > AUXLCD_LEVEL_MAX))
		return dev_err_probe(dev, -EINVAL, "auxlcd,contrast must be 0 to 255\n");
	if (dac && device_property_match_string(dev, "io-channel-names", "contrast") < 0)
		return dev_err_probe(dev, -EINVAL, "io-channel-names must be \"contrast\"\n");
	if (dac && pwm)
		return dev_err_probe(dev, -EINVAL,
				     "io-channels and pwm-names both describe the contrast\n");

	lcd->contrast.level = level;
	if (pwm)
		return auxlcd_get_pwm(dev, "contrast", &lcd->contrast.pwm);

	return dac ? auxlcd_contrast_get_dac(dev, &lcd->contrast) : 0;
}

AUXLCD_IMPORT_NS("IIO_CONSUMER");
