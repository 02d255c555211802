// SPDX-License-Identifier: GPL-2.0-only
/* A virtual HD44780 panel, for testing drivers without hardware. */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>

#include "sim.h"

static struct dentry *debugfs_root;
static struct sys_off_handler *power_off, *restart;

/* The time that a transfer to a GPIO chip takes, if it can sleep. */
void sim_delay(const struct sim *sim)
{
	u32 us = READ_ONCE(sim->settings.delay_us);

	if (us)
		usleep_range(us, us);
}

/* Every request to the hardware starts here, and has no effect if this fails. */
int sim_answer(struct sim *sim)
{
	struct sim_settings *settings = &sim->settings;

	if (settings->die_at && !--settings->die_at)
		settings->dead = true;
	if ((settings->fail_at && !--settings->fail_at) || settings->dead) {
		sim->traffic.failures++;
		return -EIO;
	}
	return 0;
}

void sim_set_light(struct sim *sim, enum sim_light light, u8 level)
{
	if (sim->light[light] != level)
		sim->traffic.light_changes++;
	sim->light[light] = level;
}

/* A request that changes nothing, but can fail as any other. */
int sim_ping(struct sim *sim)
{
	unsigned long flags;
	int ret;

	spin_lock_irqsave(&sim->lock, flags);
	ret = sim_answer(sim);
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

/* A request to a PWM or a DAC. */
int sim_dim(struct sim *sim, enum sim_light light, u8 level)
{
	unsigned long flags;
	int ret;

	spin_lock_irqsave(&sim->lock, flags);
	ret = sim->settings.dimmer_dead ? -EIO : sim_answer(sim);
	if (!ret)
		sim_set_light(sim, light, level);
	sim->traffic.dimmer_writes++;
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

static void switch_lamps(struct sim *sim, unsigned int changed, unsigned int high)
{
	for (enum sim_light light = SIM_BACKLIGHT; light < SIM_LIGHTS; light++)
		if (changed & BIT(SIM_LAMP_LINE(light)))
			sim_set_light(sim, light, high & BIT(SIM_LAMP_LINE(light)) ? SIM_FULL : 0);
}

void sim_drive(struct sim *sim, unsigned int levels, unsigned int driven, u64 now)
{
	unsigned int changed = (levels & driven) ^ (sim->levels & sim->driven);

	sim->levels = levels;
	sim->driven = driven;
	sim_panel_drive(&sim->panel, levels, driven, now);
	if (changed & SIM_LAMP_LINES)
		switch_lamps(sim, changed, levels & driven);
}

static int build_panel(struct sim *sim)
{
	const struct sim_config smallest = { .columns = 1, .rows = 1, .chips = 1, .wires = 4 };
	const char *property = "";
	char *text;
	int ret;

	sim->settings = (struct sim_settings){
		.columns = 16, .rows = 2, .chips = 1, .wires = 4, .speed = SIM_STANDARD,
		.address = 0x27, .supply_mv = 3300, .khz = 100, .refusal = EOPNOTSUPP,
	};
	sim_panel_init(&sim->panel, &smallest, 1);

	device_property_read_string(sim->dev, "sim,config", &property);
	text = devm_kstrdup(sim->dev, property, GFP_KERNEL);
	if (!text)
		return -ENOMEM;
	spin_lock_irq(&sim->lock);
	ret = sim_configure(sim, text);
	spin_unlock_irq(&sim->lock);
	if (ret)
		return dev_err_probe(sim->dev, ret, "sim,config is not valid\n");

	sim_fault(&sim->panel, SIM_POWER_CUT, 0, sim_now(sim));
	return 0;
}

static int add_providers(struct sim *sim)
{
	struct device *dev = sim->dev;
	int ret = 0;

	if (device_property_present(dev, "gpio-controller"))
		ret = sim_add_gpio(sim);
	else if (IS_ENABLED(CONFIG_I2C))
		ret = sim_add_i2c(sim);
	if (!ret && IS_ENABLED(CONFIG_PWM) && device_property_present(dev, "#pwm-cells"))
		ret = sim_add_pwm(sim);
	if (!ret && IS_ENABLED(CONFIG_IIO) && device_property_present(dev, "#io-channel-cells"))
		ret = sim_add_dac(sim);
	return ret;
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim *sim;
	int ret;

	sim = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->dev = &pdev->dev;
	spin_lock_init(&sim->lock);
	platform_set_drvdata(pdev, sim);

	ret = sim_add_buttons(sim);
	if (ret)
		return ret;

	ret = sim_add_control(sim);
	if (ret)
		return ret;

	ret = build_panel(sim);
	if (ret)
		return ret;

	ret = sim_add_debugfs(sim, debugfs_root);
	if (ret)
		return ret;

	return add_providers(sim);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "auxlcd,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.driver = {
		.name = "auxlcd-sim",
		.of_match_table = sim_of_match,
	},
};

/* No program is left to read debugfs by now, so tell the console what stays behind. */
static int tell_what_is_left(struct device *dev, void *unused)
{
	struct sim *sim = dev_get_drvdata(dev);
	const struct sim_panel *panel = &sim->panel;
	unsigned int cells = 0;

	spin_lock_irq(&sim->lock);
	for (unsigned int row = 0; row < panel->config.rows; row++)
		for (unsigned int column = 0; column < panel->config.columns; column++)
			cells += !!sim_visible_look(panel, row, column);
	dev_info(sim->dev, "left with cells=%u backlight=%u breaches=%u iocon=%02x\n", cells,
		 sim->light[SIM_BACKLIGHT] | sim->light[SIM_RED] | sim->light[SIM_GREEN] |
		 sim->light[SIM_BLUE], sim_panel_breaches(panel),
		 (u8)sim->backpack.mcp[SIM_MCP_IOCON]);
	spin_unlock_irq(&sim->lock);
	return 0;
}

static int sim_power_off(struct sys_off_data *data)
{
	return driver_for_each_device(&sim_driver.driver, NULL, NULL, tell_what_is_left);
}

static int __init sim_init(void)
{
	int ret;

	power_off = register_sys_off_handler(SYS_OFF_MODE_POWER_OFF_PREPARE, SYS_OFF_PRIO_LOW,
					     sim_power_off, NULL);
	if (IS_ERR(power_off))
		return PTR_ERR(power_off);

	restart = register_sys_off_handler(SYS_OFF_MODE_RESTART_PREPARE, SYS_OFF_PRIO_LOW,
					   sim_power_off, NULL);
	if (IS_ERR(restart)) {
		unregister_sys_off_handler(power_off);
		return PTR_ERR(restart);
	}

	debugfs_root = debugfs_create_dir("auxlcd-sim", NULL);
#ifdef HAVE_OVERLAYS
	sim_add_overlay_file(debugfs_root);
#endif
	ret = platform_driver_register(&sim_driver);
	if (ret) {
		debugfs_remove(debugfs_root);
		unregister_sys_off_handler(restart);
		unregister_sys_off_handler(power_off);
	}
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	unregister_sys_off_handler(restart);
	unregister_sys_off_handler(power_off);
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Virtual HD44780 panel for testing");
MODULE_LICENSE("GPL");
