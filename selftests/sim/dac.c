// SPDX-License-Identifier: GPL-2.0-only
/* Two IIO outputs that lead to VO: a DAC, and a potentiometer that hides its range. */
#include <linux/iio/iio.h>
#include <linux/math.h>

#include "sim.h"

enum { DAC, POTENTIOMETER, CHANNELS };

struct sim_dac {
	struct sim *sim;
	int raw[CHANNELS];
};

/* Lowest, step, highest. */
static const int range[CHANNELS][3] = {
	[DAC] = { 0, 1, 4095 },
	[POTENTIOMETER] = { 0, 1, 1023 },
};

static const struct iio_chan_spec channels[CHANNELS] = {
	[DAC] = {
		.type = IIO_VOLTAGE,
		.output = 1,
		.address = DAC,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
		.info_mask_separate_available = BIT(IIO_CHAN_INFO_RAW),
	},
	[POTENTIOMETER] = {
		.type = IIO_RESISTANCE,
		.output = 1,
		.address = POTENTIOMETER,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
	},
};

static int sim_dac_read(struct iio_dev *iio, const struct iio_chan_spec *channel,
			int *value, int *fraction, long info)
{
	struct sim_dac *dac = iio_priv(iio);

	if (info != IIO_CHAN_INFO_RAW)
		return -EINVAL;
	*value = READ_ONCE(dac->raw[channel->address]);
	return IIO_VAL_INT;
}

static int sim_dac_write(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 int value, int fraction, long info)
{
	int highest = range[channel->address][2];
	struct sim_dac *dac = iio_priv(iio);
	int ret;

	if (info != IIO_CHAN_INFO_RAW || value < 0 || value > highest)
		return -EINVAL;

	ret = sim_dim(dac->sim, SIM_VO, DIV_ROUND_CLOSEST(value * SIM_FULL, highest));
	if (!ret)
		WRITE_ONCE(dac->raw[channel->address], value);
	return ret;
}

static int sim_dac_range(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 const int **values, int *type, int *length, long info)
{
	if (info != IIO_CHAN_INFO_RAW || channel->address != DAC)
		return -EINVAL;

	*values = range[DAC];
	*type = IIO_VAL_INT;
	*length = ARRAY_SIZE(range[DAC]);
	return IIO_AVAIL_RANGE;
}

static const struct iio_info sim_dac_info = {
	.read_raw = sim_dac_read,
	.write_raw = sim_dac_write,
	.read_avail = sim_dac_range,
};

int sim_add_dac(struct sim *sim)
{
	struct iio_dev *iio = devm_iio_device_alloc(sim->dev, sizeof(struct sim_dac));
	struct sim_dac *dac;

	if (!iio)
		return -ENOMEM;

	dac = iio_priv(iio);
	dac->sim = sim;
	iio->name = dev_name(sim->dev);
	iio->modes = INDIO_DIRECT_MODE;
	iio->info = &sim_dac_info;
	iio->channels = channels;
	iio->num_channels = CHANNELS;
	return devm_iio_device_register(sim->dev, iio);
}
