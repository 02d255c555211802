// SPDX-License-Identifier: GPL-2.0-only
/* HD44780 and KS0066 character LCDs: the life of a display, from probe to power-off. */
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/utsname.h>

#include "auxlcd.h"
#include "bus/i2c-controller.h"

static void auxlcd_greet(struct auxlcd *lcd)
{
	struct auxlcd_parser parser;
	char text[sizeof("Linux-") + __NEW_UTS_LEN];
	int length = scnprintf(text, sizeof(text), "Linux-%s", init_utsname()->release);

	auxlcd_parser_init(&parser, true);

	mutex_lock(&lcd->lock);
	auxlcd_term_write(&lcd->term, &parser, text, length);
	auxlcd_screen_move(&lcd->term.screen, 0, 0);
	lcd->greeting = true;
	auxlcd_edited(lcd);
	mutex_unlock(&lcd->lock);
}

static void auxlcd_stop(void *data)
{
	struct auxlcd *lcd = data;
	bool keep = READ_ONCE(lcd->keep_on_shutdown);

	auxlcd_mark_gone(lcd);
	auxlcd_light_stop(&lcd->light);
	auxlcd_worker_park(lcd, keep ? AUXLCD_PARK_KEEP : AUXLCD_PARK_BLANK);
}

/*
 * gpio-pcf857x sets every line high when it shuts down, which lights most backpacks.
 * Reading the line would not tell: the light's transistor holds it low.
 */
static int auxlcd_power_off(struct sys_off_data *data)
{
	struct auxlcd *lcd = data->cb_data;

	if (!lcd->light.gpios[0])
		return NOTIFY_DONE;

	if (lcd->keep_on_shutdown)
		auxlcd_light_apply(&lcd->light);
	else
		auxlcd_light_darken(&lcd->light);

	return NOTIFY_DONE;
}

static int auxlcd_start(struct auxlcd *lcd)
{
	auxlcd_worker_init(lcd);
	auxlcd_light_start(&lcd->light);
	auxlcd_greet(lcd);
	auxlcd_worker_start(lcd);

	/* A failure is logged and tried again: the panel may be plugged in later. */
	auxlcd_sync(lcd, 0);

	return devm_add_action_or_reset(lcd->dev, auxlcd_stop, lcd);
}

static int auxlcd_probe_i2c_controller(struct auxlcd *lcd)
{
	const struct auxlcd_family *family;
	int ret;

	if (!IS_REACHABLE(CONFIG_I2C))
		return dev_err_probe(lcd->dev, -ENODEV, "auxlcd,controller needs I2C\n");

	lcd->client = auxlcd_i2c_ctl_get(lcd->dev, &family);
	if (IS_ERR(lcd->client))
		return PTR_ERR(lcd->client);

	ret = auxlcd_read_properties(lcd, family);
	if (ret)
		return ret;

	return auxlcd_byte_bus_probe(lcd);
}

static int auxlcd_probe_lines(struct auxlcd *lcd)
{
	int ret;

	ret = auxlcd_read_properties(lcd, NULL);
	if (ret)
		return ret;

	return auxlcd_wiring_probe(lcd);
}

static int auxlcd_probe_display(struct platform_device *pdev)
{
	struct auxlcd *lcd;
	int ret;

	lcd = auxlcd_alloc(&pdev->dev);
	if (!lcd)
		return -ENOMEM;

	if (device_property_present(&pdev->dev, "auxlcd,controller"))
		ret = auxlcd_probe_i2c_controller(lcd);
	else
		ret = auxlcd_probe_lines(lcd);
	if (ret)
		return ret;

	ret = auxlcd_light_probe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_contrast_probe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_halt_probe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_reserve_number(lcd);
	if (ret)
		return ret;

	ret = auxlcd_start(lcd);
	if (ret)
		return ret;

	ret = devm_register_sys_off_handler(&pdev->dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					    SYS_OFF_PRIO_DEFAULT, auxlcd_power_off, lcd);
	if (ret)
		return ret;

	ret = auxlcd_led_register(lcd);
	if (ret)
		return ret;

	return auxlcd_chardev_register(lcd);
}

/*
 * Only a device link keeps a controller's I2C client alive. After a failed probe, and on
 * older kernels at unbinding too, the driver core drops links before it releases managed
 * resources. Ours use the client, so they are a group that is released earlier.
 */
static void auxlcd_release_display(struct platform_device *pdev)
{
	devres_release_group(&pdev->dev, pdev);
}

static int auxlcd_probe(struct platform_device *pdev)
{
	int ret;

	if (!devres_open_group(&pdev->dev, pdev, GFP_KERNEL))
		return -ENOMEM;

	ret = auxlcd_probe_display(pdev);
	if (ret)
		auxlcd_release_display(pdev);

	return ret;
}

#ifdef HAVE_PLATFORM_REMOVE_INT
static int auxlcd_remove(struct platform_device *pdev)
{
	auxlcd_release_display(pdev);

	return 0;
}
#else
#define auxlcd_remove	auxlcd_release_display
#endif

static void auxlcd_shutdown(struct platform_device *pdev)
{
	struct auxlcd *lcd = platform_get_drvdata(pdev);

	/* Devices shut down inside reboot(), which init calls once the file systems are safe. */
	auxlcd_mark_gone(lcd);
	if ((system_state == SYSTEM_HALT || system_state == SYSTEM_POWER_OFF) &&
	    auxlcd_show_halt_text(lcd))
		WRITE_ONCE(lcd->keep_on_shutdown, true);
	auxlcd_stop(lcd);
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	auxlcd_worker_park(lcd, AUXLCD_PARK_DARK);
	auxlcd_disable_pwms(lcd);

	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	auxlcd_worker_start(dev_get_drvdata(dev));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);

static const struct of_device_id auxlcd_of_match[] = {
	{ .compatible = "auxlcd,hd44780" },
	{ .compatible = "hit,hd44780", .data = &auxlcd_in_tree_defaults },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_of_match);

static struct platform_driver auxlcd_driver = {
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_probe,
	.remove = auxlcd_remove,
	.shutdown = auxlcd_shutdown,
};

static int __init auxlcd_init(void)
{
	int ret;

	/* A frame is dozens of short sleeps, and each late wake-up adds to it. */
	auxlcd_wq = alloc_workqueue("auxlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!auxlcd_wq)
		return -ENOMEM;

	ret = auxlcd_i2c_ctl_register();
	if (ret)
		goto err_destroy_wq;

	ret = platform_driver_register(&auxlcd_driver);
	if (ret)
		goto err_unregister_i2c;

	return 0;

err_unregister_i2c:
	auxlcd_i2c_ctl_unregister();
err_destroy_wq:
	destroy_workqueue(auxlcd_wq);

	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	platform_driver_unregister(&auxlcd_driver);
	auxlcd_i2c_ctl_unregister();
	destroy_workqueue(auxlcd_wq);
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("HD44780 and KS0066 character LCDs on GPIO lines, backpacks and I2C");
MODULE_LICENSE("GPL");
