// SPDX-License-Identifier: GPL-2.0-only
/* HD44780 and KS0066 character LCDs: the life of a display, from probe to power-off. */
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "auxlcd.h"

struct auxlcd_variant {
	bool utf8;
};

struct workqueue_struct *auxlcd_wq;

static void auxlcd_release(struct kref *ref)
{
	struct auxlcd *lcd = container_of(ref, struct auxlcd, ref);

	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->ref, auxlcd_release);
}

static void auxlcd_drop(void *lcd)
{
	auxlcd_put(lcd);
}

/* Open files outlive the device, so the memory cannot simply be device-managed. */
static struct auxlcd *auxlcd_alloc(struct device *dev)
{
	const struct auxlcd_variant *variant = device_get_match_data(dev);
	struct auxlcd *lcd;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	lcd->dev = dev;
	lcd->utf8 = variant && variant->utf8;
	dev_set_drvdata(dev, lcd);

	return devm_add_action_or_reset(dev, auxlcd_drop, lcd) ? NULL : lcd;
}

static void auxlcd_greet(struct auxlcd *lcd)
{
	struct auxlcd_parser parser;
	char text[sizeof("Linux-") + __NEW_UTS_LEN];
	int length = scnprintf(text, sizeof(text), "Linux-%s", init_utsname()->release);

	auxlcd_parser_init(&parser, true);
	auxlcd_term_write(&lcd->term, &parser, text, length);
	auxlcd_screen_move(&lcd->term.screen, 0, 0);
	lcd->greeting = true;
}

static void auxlcd_stop(void *data)
{
	struct auxlcd *lcd = data;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	cancel_delayed_work_sync(&lcd->light.flash_end);
	auxlcd_worker_park(lcd, READ_ONCE(lcd->keep_on_shutdown) ? AUXLCD_LEAVE_AS_IS :
								   AUXLCD_LEAVE_BLANK);
}

static int auxlcd_start(struct auxlcd *lcd)
{
	auxlcd_greet(lcd);
	auxlcd_worker_init(lcd);
	auxlcd_worker_start(lcd);

	/* A failure is logged and tried again: the panel may be plugged in later. */
	auxlcd_sync(lcd, 0);

	return devm_add_action_or_reset(lcd->dev, auxlcd_stop, lcd);
}

static int auxlcd_probe(struct platform_device *pdev)
{
	struct auxlcd *lcd;
	int ret;

	lcd = auxlcd_alloc(&pdev->dev);
	if (!lcd)
		return -ENOMEM;

	ret = auxlcd_read_properties(lcd);
	if (ret)
		return ret;

	ret = auxlcd_gpio_bus_probe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_light_probe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_contrast_probe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_chardev_reserve(lcd);
	if (ret)
		return ret;

	ret = auxlcd_start(lcd);
	if (ret)
		return ret;

	ret = auxlcd_led_register(lcd);
	if (ret)
		return ret;

	return auxlcd_chardev_register(lcd);
}

static void auxlcd_shutdown(struct platform_device *pdev)
{
	auxlcd_stop(platform_get_drvdata(pdev));
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	auxlcd_worker_park(lcd, AUXLCD_LEAVE_DARK);
	auxlcd_disable_pwms(lcd);

	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	auxlcd_worker_start(dev_get_drvdata(dev));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);

static const struct auxlcd_variant auxlcd_native = { .utf8 = true };
static const struct auxlcd_variant auxlcd_drop_in = { .utf8 = false };

static const struct of_device_id auxlcd_of_match[] = {
	{ .compatible = "auxlcd,hd44780", .data = &auxlcd_native },
	{ .compatible = "hit,hd44780", .data = &auxlcd_drop_in },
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
	.shutdown = auxlcd_shutdown,
};

static int __init auxlcd_init(void)
{
	int ret;

	/* A frame is dozens of short sleeps, and each late wake-up adds to it. */
	auxlcd_wq = alloc_workqueue("auxlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!auxlcd_wq)
		return -ENOMEM;

	ret = platform_driver_register(&auxlcd_driver);
	if (ret)
		destroy_workqueue(auxlcd_wq);

	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	platform_driver_unregister(&auxlcd_driver);
	destroy_workqueue(auxlcd_wq);
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("HD44780 and KS0066 character LCDs on GPIO lines");
MODULE_LICENSE("GPL");
