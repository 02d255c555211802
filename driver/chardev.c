// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd: reading and writing the screen in memory. */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "auxlcd.h"

/* A write of up to this many bytes is applied whole. */
#define AUXLCD_WRITE_CHUNK	4096
#define AUXLCD_MAX_DISPLAYS	64

/**
 * struct auxlcd_file - an open file
 * @lcd: its display
 * @lock: protects the rest from threads that share the file
 * @parser: where its stream of bytes is
 * @chunk: bytes from the user, copied first so that a page fault holds up nobody else
 * @text: the screen as of the last read from the start, so that short reads fit together
 * @text_length: bytes in @text
 */
struct auxlcd_file {
	struct auxlcd *lcd;
	struct mutex lock;	/* see above */
	struct auxlcd_parser parser;
	u8 *chunk;
	char text[AUXLCD_TEXT_MAX];
	size_t text_length;
};

static DEFINE_IDA(auxlcd_numbers);

static void auxlcd_clear_greeting(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->greeting) {
		lcd->greeting = false;
		auxlcd_screen_clear(&lcd->term.screen);
		auxlcd_request(lcd, AUXLCD_JOB_SCREEN);
	}
	mutex_unlock(&lcd->lock);
}

/* misc_deregister() waits for this, so the display cannot be freed under it. */
static int auxlcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd *lcd = container_of(file->private_data, struct auxlcd, misc);
	struct auxlcd_file *own;

	own = kzalloc(sizeof(*own), GFP_KERNEL_ACCOUNT);
	if (!own)
		return -ENOMEM;

	if (file->f_mode & FMODE_WRITE) {
		own->chunk = kmalloc(AUXLCD_WRITE_CHUNK, GFP_KERNEL_ACCOUNT);
		if (!own->chunk) {
			kfree(own);
			return -ENOMEM;
		}
		auxlcd_clear_greeting(lcd);
	}

	kref_get(&lcd->ref);
	own->lcd = lcd;
	mutex_init(&own->lock);
	auxlcd_parser_init(&own->parser, READ_ONCE(lcd->utf8));
	file->private_data = own;

	return 0;
}

static int auxlcd_close(struct inode *inode, struct file *file)
{
	struct auxlcd_file *own = file->private_data;

	auxlcd_put(own->lcd);
	mutex_destroy(&own->lock);
	kfree(own->chunk);
	kfree(own);

	return 0;
}

static int auxlcd_apply_chunk(struct auxlcd_file *own, size_t length)
{
	struct auxlcd *lcd = own->lcd;

	mutex_lock(&lcd->lock);
	if (lcd->gone) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}

	auxlcd_term_write(&lcd->term, &own->parser, own->chunk, length);
	if (lcd->term.flash)
		auxlcd_light_flash(&lcd->light);
	if (lcd->term.light != AUXLCD_LIGHT_KEEP)
		auxlcd_light_switch(&lcd->light, lcd->term.light == AUXLCD_LIGHT_ON);
	mutex_unlock(&lcd->lock);

	auxlcd_request(lcd, AUXLCD_JOB_SCREEN);

	return 0;
}

static ssize_t auxlcd_apply(struct auxlcd_file *own, struct iov_iter *from)
{
	ssize_t written = 0;
	int ret;

	do {
		size_t length = min_t(size_t, iov_iter_count(from), AUXLCD_WRITE_CHUNK);

		if (copy_from_iter_full(own->chunk, length, from))
			ret = auxlcd_apply_chunk(own, length);
		else
			ret = -EFAULT;
		if (ret)
			return written ?: ret;

		written += length;
		if (iov_iter_count(from))
			cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	return written;
}

static ssize_t auxlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct auxlcd_file *own = iocb->ki_filp->private_data;
	ssize_t written;

	if (mutex_lock_interruptible(&own->lock))
		return -ERESTARTSYS;
	written = auxlcd_apply(own, from);
	mutex_unlock(&own->lock);

	if (written <= 0 || !(iocb->ki_flags & IOCB_DSYNC))
		return written;

	return auxlcd_sync(own->lcd, 0) ?: written;
}

static ssize_t auxlcd_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	struct auxlcd_file *own = file->private_data;
	struct auxlcd *lcd = own->lcd;
	ssize_t ret;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;
	if (mutex_lock_interruptible(&own->lock))
		return -ERESTARTSYS;

	if (!*offset || !own->text_length) {
		mutex_lock(&lcd->lock);
		own->text_length = auxlcd_screen_text(&lcd->term.screen, own->text);
		mutex_unlock(&lcd->lock);
	}
	ret = simple_read_from_buffer(buffer, count, offset, own->text, own->text_length);
	mutex_unlock(&own->lock);

	return ret;
}

static int auxlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxlcd_file *own = file->private_data;

	return auxlcd_sync(own->lcd, 0);
}

static const struct file_operations auxlcd_fops = {
	.owner = THIS_MODULE,
	.open = auxlcd_open,
	.release = auxlcd_close,
	.read = auxlcd_read,
	.write_iter = auxlcd_write_iter,
	.fsync = auxlcd_fsync,
	.llseek = no_seek_end_llseek,
};

/* Only for comparing. Not of_alias_get_id(), which misses overlays applied after boot. */
static const struct device_node *auxlcd_aliased_node(int number)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

/* The lowest free number whose alias is for @node; with NULL, that has no alias. */
static int auxlcd_alloc_number(const struct device_node *node)
{
	int number, ret = -ENOSPC;

	for (number = 0; number < AUXLCD_MAX_DISPLAYS && ret == -ENOSPC; number++) {
		if (auxlcd_aliased_node(number) == node)
			ret = ida_alloc_range(&auxlcd_numbers, number, number, GFP_KERNEL);
	}

	return ret;
}

static void auxlcd_free_number(void *data)
{
	struct auxlcd *lcd = data;

	ida_free(&auxlcd_numbers, lcd->number);
}

/* Apart from registering, because the LED needs the name and the device must come last. */
int auxlcd_chardev_reserve(struct auxlcd *lcd)
{
	lcd->number = auxlcd_alloc_number(dev_of_node(lcd->dev));
	if (lcd->number == -ENOSPC)
		lcd->number = auxlcd_alloc_number(NULL);
	if (lcd->number < 0)
		return dev_err_probe(lcd->dev, lcd->number, "cannot get a display number\n");

	if (lcd->number)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	else
		strscpy(lcd->name, "lcd", sizeof(lcd->name));

	return devm_add_action_or_reset(lcd->dev, auxlcd_free_number, lcd);
}

static void auxlcd_deregister(void *misc)
{
	misc_deregister(misc);
}

int auxlcd_chardev_register(struct auxlcd *lcd)
{
	int ret;

	lcd->misc.minor = lcd->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	lcd->misc.name = lcd->name;
	lcd->misc.fops = &auxlcd_fops;
	lcd->misc.parent = lcd->dev;
	lcd->misc.groups = auxlcd_groups;

	ret = misc_register(&lcd->misc);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot create /dev/%s%s\n", lcd->name,
				     ret == -EBUSY ? ", which another driver has" : "");

	return devm_add_action_or_reset(lcd->dev, auxlcd_deregister, &lcd->misc);
}
