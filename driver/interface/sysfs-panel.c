// SPDX-License-Identifier: GPL-2.0-only
/* The attribute panel_test. It takes a write to ask the panel, so that no reader causes traffic. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../auxlcd.h"

static const char *const auxlcd_verdict_names[] = {
	[AUXLCD_VERDICT_UNTESTED]	= "untested",
	[AUXLCD_VERDICT_OK]		= "ok",
	[AUXLCD_VERDICT_STUCK]		= "stuck",
	[AUXLCD_VERDICT_SILENT]		= "silent",
	[AUXLCD_VERDICT_WRONG]		= "wrong",
};

static struct auxlcd_diagnosis auxlcd_last_diagnosis(struct auxlcd *lcd)
{
	struct auxlcd_diagnosis diagnosis;

	spin_lock_irq(&lcd->worker.lock);
	diagnosis = lcd->worker.diagnosis;
	spin_unlock_irq(&lcd->worker.lock);

	return diagnosis;
}

static ssize_t panel_test_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_diagnosis diagnosis = auxlcd_last_diagnosis(to_auxlcd(dev));
	unsigned long lines = diagnosis.stuck_lines;
	int length, line;

	length = sysfs_emit(buf, "%s", auxlcd_verdict_names[diagnosis.verdict]);
	if (diagnosis.verdict == AUXLCD_VERDICT_STUCK) {
		for_each_set_bit(line, &lines, BITS_PER_BYTE)
			length += sysfs_emit_at(buf, length, " D%d", line);
	}

	return length + sysfs_emit_at(buf, length, "\n");
}

static ssize_t panel_test_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret;

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	/* The fault that the test has found may also fail the repair that follows. */
	ret = auxlcd_sync(lcd, AUXLCD_JOB_TEST | AUXLCD_JOB_REPAIR);
	if (ret && ret != -EIO)
		return ret;
	if (auxlcd_last_diagnosis(lcd).verdict == AUXLCD_VERDICT_UNTESTED)
		return -EIO;

	return count;
}
static DEVICE_ATTR_RW(panel_test);

static struct attribute *auxlcd_panel_attrs[] = {
	&dev_attr_panel_test.attr,
	NULL
};

static umode_t auxlcd_panel_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return to_auxlcd(kobj_to_dev(kobj))->bus->testable ? attr->mode : 0;
}

const struct attribute_group auxlcd_panel_group = {
	.attrs = auxlcd_panel_attrs,
	.is_visible = auxlcd_panel_attr_is_visible,
};
