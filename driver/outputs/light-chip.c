// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LED drivers that light the boards with I2C inside. The usual kernels are built
 * without drivers for them. They are only ever written to, one register a message.
 */
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/property.h>

#include "../auxlcd.h"

#define AUXLCD_SETUP_MAX	4
#define AUXLCD_REVISIONS	3

/**
 * struct auxlcd_light_type - one kind of chip
 * @setup: registers and values that start it; sending them again must not be visible
 * @setup_count: how many those are
 * @duty_regs: the register of each channel: red, green and blue, or the only one
 * @duty_max: the value for full brightness
 * @last_reg: a register to write after those, or 0
 * @on_bits: what each lit channel adds to the value of @last_reg
 */
struct auxlcd_light_type {
	struct {
		u8 reg;
		u8 value;
	} setup[AUXLCD_SETUP_MAX];
	u8 setup_count;
	u8 duty_regs[AUXLCD_COLORS];
	u8 duty_max;
	u8 last_reg;
	u8 on_bits[AUXLCD_COLORS];
};

/* MODE1: awake, and deaf to the all-call address. MODE2: open drain. */
#define PCA9633_SETUP	.setup = { { 0x00, 0x00 }, { 0x01, 0x20 } }, .setup_count = 2

static const struct auxlcd_light_type auxlcd_pca9633 = {
	PCA9633_SETUP,
	.duty_regs = { 0x04, 0x03, 0x02 },
	.duty_max = 255,
	.last_reg = 0x08,		/* LEDOUT: off, or the output's own duty */
	.on_bits = { 0x20, 0x08, 0x02 },
};

static const struct auxlcd_light_type auxlcd_pca9633_one_color = {
	PCA9633_SETUP,
	.duty_regs = { 0x02 },
	.duty_max = 255,
	.last_reg = 0x08,
	.on_bits = { 0x02 },
};

/* An SGM31323's registers set currents, of which the lowest is not dark. */
static const struct auxlcd_light_type auxlcd_sgm31323 = {
	.duty_regs = { 0x06, 0x07, 0x08 },
	.duty_max = 191,
	.last_reg = 0x04,		/* each channel off, or steadily on */
	.on_bits = { 0x01, 0x04, 0x10 },
};

/*
 * An SN3193's current comes first, since it is 42 mA after a reset. Then: running, steady,
 * and the first output enabled. Any write to the last register makes the duty take effect.
 */
#define SN3193(current_code) {								\
	.setup = { { 0x03, current_code }, { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x1d, 0x01 } },	\
	.setup_count = 4,								\
	.duty_regs = { 0x04 },								\
	.duty_max = 255,								\
	.last_reg = 0x07,								\
}

static const struct auxlcd_light_type auxlcd_sn3193_10ma = SN3193(0x04);
static const struct auxlcd_light_type auxlcd_sn3193_42ma = SN3193(0x00);

/* DFRobot does not name the chip of its second RGB board. */
static const struct auxlcd_light_type auxlcd_dfrobot_v2 = {
	.duty_regs = { 0x01, 0x02, 0x03 },
	.duty_max = 255,
};

/**
 * struct auxlcd_light_board - a value of auxlcd,backlight
 * @name: that value
 * @channels: 1, or AUXLCD_COLORS
 * @revisions: the chips that it is sold with. They are tried in this order: first the
 *	address that fewer other chips use, and last a revision that is seldom met
 */
struct auxlcd_light_board {
	const char *name;
	unsigned int channels;
	struct {
		u8 address;
		const struct auxlcd_light_type *type;
	} revisions[AUXLCD_REVISIONS];
};

static const struct auxlcd_light_board auxlcd_light_boards[] = {
	{ "grove-rgb", 3, { { 0x30, &auxlcd_sgm31323 }, { 0x62, &auxlcd_pca9633 } } },
	{ "dfrobot", 1, { { 0x6b, &auxlcd_sn3193_10ma }, { 0x60, &auxlcd_pca9633_one_color } } },
	{ "dfrobot-rgb", 3, { { 0x2d, &auxlcd_dfrobot_v2 }, { 0x60, &auxlcd_pca9633 },
			      { 0x30, &auxlcd_sgm31323 } } },
	{ "waveshare-rgb", 3, { { 0x60, &auxlcd_pca9633 } } },
	{ "waveshare", 1, { { 0x6b, &auxlcd_sn3193_42ma } } },
};

/**
 * struct auxlcd_light_chip - a board's light; it belongs to the worker
 * @board: the kind of board
 * @clients: the address of each revision that it may still be, or NULL
 * @warned: the log says that it does not answer
 */
struct auxlcd_light_chip {
	const struct auxlcd_light_board *board;
	struct i2c_client *clients[AUXLCD_REVISIONS];
	bool warned;
};

/* The set-up goes out each time, since nothing tells when a chip has lost its power. */
static int auxlcd_light_chip_write(struct auxlcd_light_chip *chip, unsigned int revision,
				   const unsigned int *duties)
{
	const struct auxlcd_light_type *type = chip->board->revisions[revision].type;
	const struct i2c_client *client = chip->clients[revision];
	unsigned int i;
	u8 on_bits = 0;
	int ret;

	for (i = 0; i < type->setup_count; i++) {
		ret = i2c_smbus_write_byte_data(client, type->setup[i].reg, type->setup[i].value);
		if (ret)
			return ret;
	}

	for (i = 0; i < chip->board->channels; i++) {
		u8 value = DIV_ROUND_CLOSEST(duties[i] * type->duty_max, AUXLCD_DUTY_MAX);

		ret = i2c_smbus_write_byte_data(client, type->duty_regs[i], value);
		if (ret)
			return ret;
		if (duties[i])
			on_bits |= type->on_bits[i];
	}

	if (!type->last_reg)
		return 0;

	return i2c_smbus_write_byte_data(client, type->last_reg, on_bits);
}

static void auxlcd_light_chip_release(struct auxlcd_light_chip *chip, struct i2c_client *keep)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_REVISIONS; i++) {
		if (chip->clients[i] == keep)
			continue;
		i2c_unregister_device(chip->clients[i]);
		chip->clients[i] = NULL;
	}
}

/* Once a revision has answered, the others' addresses are free for any chip that is there. */
static int auxlcd_light_chip_send(struct auxlcd_light_chip *chip, const unsigned int *duties)
{
	int ret = -EBUSY;
	unsigned int i;

	for (i = 0; i < AUXLCD_REVISIONS; i++) {
		if (!chip->clients[i])
			continue;

		ret = auxlcd_light_chip_write(chip, i, duties);
		if (!ret) {
			auxlcd_light_chip_release(chip, chip->clients[i]);
			break;
		}
	}

	return ret;
}

/**
 * auxlcd_light_chip_apply() - send a board's light its duties
 * @lcd: the display
 * @duties: one for each channel, up to AUXLCD_DUTY_MAX
 *
 * A chip that stays silent must not make each fsync() of the text fail. Every repair
 * tries it again.
 *
 * Return: an error only if the chip answered last time, so that the worker retries once.
 */
int auxlcd_light_chip_apply(struct auxlcd *lcd, const unsigned int *duties)
{
	struct auxlcd_light_chip *chip = lcd->light.chip;
	bool answered = !lcd->light.chip_error;
	int ret;

	/* While the board is absent, whatever answers is some other chip. */
	if (!lcd->worker.update.painter.shadow.started && !answered)
		return 0;

	ret = auxlcd_light_chip_send(chip, duties);
	WRITE_ONCE(lcd->light.chip_error, ret);
	if (!ret || answered)
		return ret;

	if (!chip->warned)
		dev_warn(lcd->dev, "the backlight chip of a %s does not answer: %pe\n",
			 chip->board->name, ERR_PTR(ret));
	chip->warned = true;

	return 0;
}

static void auxlcd_light_chip_remove(void *chip)
{
	auxlcd_light_chip_release(chip, NULL);
}

static const struct auxlcd_light_board *auxlcd_light_find_board(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(auxlcd_light_boards); i++) {
		if (!strcmp(auxlcd_light_boards[i].name, name))
			return &auxlcd_light_boards[i];
	}

	return NULL;
}

/* This only claims the addresses. One that another driver has is left to it. */
int auxlcd_light_chip_probe(struct auxlcd *lcd)
{
	const struct auxlcd_light_board *board;
	struct auxlcd_light_chip *chip;
	struct device *dev = lcd->dev;
	const char *name = "";
	unsigned int i;
	int ret;

	device_property_read_string(dev, "auxlcd,backlight", &name);
	board = auxlcd_light_find_board(name);
	if (!board)
		return dev_err_probe(dev, -EINVAL, "auxlcd,backlight cannot be \"%s\"\n", name);

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	ret = devm_add_action(dev, auxlcd_light_chip_remove, chip);
	if (ret)
		return ret;

	for (i = 0; i < AUXLCD_REVISIONS && board->revisions[i].type; i++) {
		struct i2c_client *client;

		client = i2c_new_dummy_device(lcd->client->adapter, board->revisions[i].address);
		if (!IS_ERR(client))
			chip->clients[i] = client;
		else if (PTR_ERR(client) != -EBUSY)
			return PTR_ERR(client);
	}

	chip->board = board;
	lcd->light.chip = chip;
	lcd->light.chip_error = -ENXIO;
	lcd->light.channels = board->channels;

	return 0;
}
