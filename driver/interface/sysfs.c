// SPDX-License-Identifier: GPL-2.0-only
/* The attributes in /sys/class/misc/lcd, which docs/ABI describes. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/pid.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../auxlcd.h"
#include "sysfs.h"

static const char *const auxlcd_cursors[] = {
	[0]				= "off",
	[HD44780_CONTROL_BLINK]		= "blink",
	[HD44780_CONTROL_CURSOR]	= "underline",
	[HD44780_CONTROL_ANY_CURSOR]	= "both",
};

/* Unlike kstrtouint(), this gives EINVAL for a number that is too large too. */
static int auxlcd_parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value > max)
		return -EINVAL;

	return value;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_auxlcd(dev)->term.screen.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_auxlcd(dev)->term.screen.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t cursor_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	u8 cursor;

	mutex_lock(&lcd->lock);
	cursor = lcd->term.screen.control & HD44780_CONTROL_ANY_CURSOR;
	mutex_unlock(&lcd->lock);

	return sysfs_emit(buf, "%s\n", auxlcd_cursors[cursor]);
}
static DEVICE_ATTR_RO(cursor);

static ssize_t cover_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	struct pid *holder;
	ssize_t length;

	mutex_lock(&lcd->lock);
	holder = auxlcd_top_holder(lcd);
	if (holder)
		length = sysfs_emit(buf, "%d\n", pid_vnr(holder));
	else
		length = sysfs_emit(buf, "none\n");
	mutex_unlock(&lcd->lock);

	return length;
}
static DEVICE_ATTR_RO(cover);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_light_now(&to_auxlcd(dev)->light).brightness);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	int brightness = auxlcd_parse_number(buf, AUXLCD_LEVEL_MAX);
	struct auxlcd *lcd = to_auxlcd(dev);

	if (brightness < 0)
		return brightness;

	auxlcd_light_set_brightness(&lcd->light, brightness);

	return auxlcd_finish_store(lcd, 0, count);
}
static DEVICE_ATTR_RW(backlight);

static ssize_t idle_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", auxlcd_light_now(&to_auxlcd(dev)->light).idle);
}
static DEVICE_ATTR_RO(idle);

static ssize_t idle_timeout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->light.state.idle_seconds));
}

static ssize_t idle_timeout_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	int seconds = auxlcd_parse_number(buf, AUXLCD_IDLE_SECONDS_MAX);
	struct auxlcd *lcd = to_auxlcd(dev);

	if (seconds < 0)
		return seconds;

	auxlcd_light_set_idle_timeout(&lcd->light, seconds);

	return auxlcd_finish_store(lcd, 0, count);
}
static DEVICE_ATTR_RW(idle_timeout);

static ssize_t light_error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", -READ_ONCE(to_auxlcd(dev)->light.chip_error));
}
static DEVICE_ATTR_RO(light_error);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return auxlcd_light_show_color(&to_auxlcd(dev)->light, buf);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);

	return auxlcd_light_store_color(&lcd->light, buf) ?: auxlcd_finish_store(lcd, 0, count);
}
static DEVICE_ATTR_RW(color);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->contrast.level));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int level = auxlcd_parse_number(buf, AUXLCD_LEVEL_MAX);
	struct auxlcd *lcd = to_auxlcd(dev);

	if (level < 0)
		return level;

	WRITE_ONCE(lcd->contrast.level, level);

	return auxlcd_finish_store(lcd, AUXLCD_JOB_CONTRAST, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_encodings[READ_ONCE(to_auxlcd(dev)->utf8)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int utf8 = sysfs_match_string(auxlcd_encodings, buf);

	if (utf8 < 0)
		return utf8;

	WRITE_ONCE(to_auxlcd(dev)->utf8, utf8);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_worker *worker = &to_auxlcd(dev)->worker;
	int error;

	spin_lock_irq(&worker->lock);
	error = worker->error;
	spin_unlock_irq(&worker->lock);

	return sysfs_emit(buf, "%d\n", -error);
}
static DEVICE_ATTR_RO(error);

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool keep = READ_ONCE(to_auxlcd(dev)->keep_on_shutdown);

	return sysfs_emit(buf, "%s\n", auxlcd_shutdown_modes[keep]);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	int keep = sysfs_match_string(auxlcd_shutdown_modes, buf);

	if (keep < 0)
		return keep;

	WRITE_ONCE(to_auxlcd(dev)->keep_on_shutdown, keep);

	return count;
}
static DEVICE_ATTR_RW(on_shutdown);

static ssize_t halt_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	ssize_t length;

	mutex_lock(&lcd->lock);
	length = sysfs_emit(buf, "%s\n", lcd->halt_text);
	mutex_unlock(&lcd->lock);

	return length;
}

static ssize_t halt_text_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	return auxlcd_set_halt_text(to_auxlcd(dev), buf, count) ?: count;
}
static DEVICE_ATTR_RW(halt_text);

static ssize_t timing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	enum auxlcd_timing timing;

	mutex_lock(&lcd->lock);
	timing = lcd->term.screen.timing;
	mutex_unlock(&lcd->lock);

	return sysfs_emit(buf, "%s\n", auxlcd_timing_names[timing]);
}

static ssize_t timing_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int timing = sysfs_match_string(auxlcd_timing_names, buf);
	struct auxlcd *lcd = to_auxlcd(dev);

	if (timing < 0)
		return timing;

	mutex_lock(&lcd->lock);
	lcd->term.screen.timing = timing;
	mutex_unlock(&lcd->lock);

	return auxlcd_finish_store(lcd, AUXLCD_JOB_SCREEN, count);
}
static DEVICE_ATTR_RW(timing);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->worker.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int ms = auxlcd_parse_number(buf, AUXLCD_REFRESH_MS_MAX);
	int ret;

	if (ms < 0)
		return ms;
	if (ms && ms < AUXLCD_REFRESH_MS_MIN)
		return -EINVAL;

	ret = auxlcd_worker_set_refresh(to_auxlcd(dev), ms);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t repair_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	return auxlcd_finish_store(to_auxlcd(dev), AUXLCD_JOB_REPAIR, count);
}
static DEVICE_ATTR_WO(repair);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->worker.update.repair.count));
}
static DEVICE_ATTR_RO(repairs);

static struct attribute *auxlcd_attrs[] = {
	&dev_attr_backlight.attr,
	&dev_attr_color.attr,
	&dev_attr_columns.attr,
	&dev_attr_contrast.attr,
	&dev_attr_cover.attr,
	&dev_attr_cursor.attr,
	&dev_attr_encoding.attr,
	&dev_attr_error.attr,
	&dev_attr_halt_text.attr,
	&dev_attr_idle.attr,
	&dev_attr_idle_timeout.attr,
	&dev_attr_light_error.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_repair.attr,
	&dev_attr_repairs.attr,
	&dev_attr_rows.attr,
	&dev_attr_timing.attr,
	NULL
};

static umode_t auxlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct auxlcd *lcd = to_auxlcd(kobj_to_dev(kobj));
	bool wired = true;

	if (attr == &dev_attr_backlight.attr || attr == &dev_attr_idle.attr ||
	    attr == &dev_attr_idle_timeout.attr)
		wired = lcd->light.channels;
	else if (attr == &dev_attr_light_error.attr)
		wired = lcd->light.chip;
	else if (attr == &dev_attr_color.attr)
		wired = lcd->light.channels == AUXLCD_COLORS;
	else if (attr == &dev_attr_contrast.attr)
		wired = auxlcd_has_contrast(&lcd->contrast);
	else if (attr == &dev_attr_repairs.attr)
		wired = lcd->bus->readable;

	return wired ? attr->mode : 0;
}

static const struct attribute_group auxlcd_group = {
	.attrs = auxlcd_attrs,
	.is_visible = auxlcd_attr_is_visible,
};

const struct attribute_group *auxlcd_groups[] = {
	&auxlcd_group,
	&auxlcd_panel_group,
	&auxlcd_rom_group,
	NULL
};
