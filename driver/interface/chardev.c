// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd: reading and writing the screen in memory. */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../auxlcd.h"

/* A write of up to this many bytes is applied whole. */
#define AUXLCD_WRITE_CHUNK	4096

/**
 * struct auxlcd_file - an open file
 * @lcd: its display
 * @client: its parser and its layers, which the display's lock protects
 * @seen: the display's count of changes at the last read from the start; no lock
 * @lock: protects the members below from threads that share the file
 * @chunk: bytes from the user, copied first so that a page fault blocks no other file
 * @text: the screen as of the last read from the start, so that short reads fit together
 * @text_length: bytes in @text
 */
struct auxlcd_file {
	struct auxlcd *lcd;
	struct auxlcd_client client;
	unsigned int seen;
	struct mutex lock;	/* protects chunk, text and text_length */
	u8 *chunk;
	char text[AUXLCD_TEXT_MAX];
	size_t text_length;
};

static void auxlcd_clear_greeting(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->greeting && !lcd->gone) {
		lcd->greeting = false;
		auxlcd_screen_clear(&lcd->term.screen);
		auxlcd_edited(lcd);
	}
	mutex_unlock(&lcd->lock);
}

/* misc_deregister() waits for this, so the display cannot be freed under it. */
static int auxlcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd *lcd = container_of(file->private_data, struct auxlcd, misc);
	struct auxlcd_file *priv;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	if (file->f_mode & FMODE_WRITE) {
		priv->chunk = kmalloc(AUXLCD_WRITE_CHUNK, GFP_KERNEL_ACCOUNT);
		if (!priv->chunk) {
			kfree(priv);
			return -ENOMEM;
		}
		auxlcd_clear_greeting(lcd);
	}

	kref_get(&lcd->ref);
	priv->lcd = lcd;
	priv->seen = READ_ONCE(lcd->layers.changes);
	mutex_init(&priv->lock);
	auxlcd_client_open(&priv->client, READ_ONCE(lcd->utf8));
	file->private_data = priv;

	return 0;
}

static int auxlcd_close(struct inode *inode, struct file *file)
{
	struct auxlcd_file *priv = file->private_data;

	auxlcd_remove_client(priv->lcd, &priv->client);
	auxlcd_put(priv->lcd);
	mutex_destroy(&priv->lock);
	kfree(priv->chunk);
	kfree(priv);

	return 0;
}

static int auxlcd_apply_chunk(struct auxlcd_file *priv, size_t length)
{
	struct auxlcd *lcd = priv->lcd;
	struct auxlcd_news news = { };
	int ret = -ENODEV;

	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		ret = auxlcd_client_write(&lcd->layers, &priv->client, priv->chunk, length, &news);
	if (!ret)
		auxlcd_publish(lcd, &news);
	mutex_unlock(&lcd->lock);

	return ret;
}

/* A write() with a bad address changes nothing. A writev() applies what came before it. */
static ssize_t auxlcd_write_chunk(struct auxlcd_file *priv, struct iov_iter *from)
{
	size_t wanted = min_t(size_t, iov_iter_count(from), AUXLCD_WRITE_CHUNK);
	bool vectored = iov_iter_single_seg_count(from) < wanted;
	size_t length;
	int ret;

	length = copy_from_iter(priv->chunk, wanted, from);
	if (length < wanted && (!vectored || !length))
		return -EFAULT;

	ret = auxlcd_apply_chunk(priv, length);
	if (ret)
		return ret;

	return length;
}

static ssize_t auxlcd_write_chunks(struct auxlcd_file *priv, struct iov_iter *from)
{
	ssize_t written = 0;

	do {
		ssize_t length = auxlcd_write_chunk(priv, from);

		if (length < 0)
			return written ? written : length;

		written += length;
		if (iov_iter_count(from))
			cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	return written;
}

static ssize_t auxlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct auxlcd_file *priv = iocb->ki_filp->private_data;
	ssize_t written;
	int ret;

	if (mutex_lock_interruptible(&priv->lock))
		return -ERESTARTSYS;
	written = auxlcd_write_chunks(priv, from);
	mutex_unlock(&priv->lock);

	if (written > 0 && (iocb->ki_flags & IOCB_DSYNC)) {
		ret = auxlcd_sync(priv->lcd, 0);
		if (ret)
			return ret;
	}

	return written;
}

static void auxlcd_capture_text(struct auxlcd_file *priv)
{
	struct auxlcd *lcd = priv->lcd;

	mutex_lock(&lcd->lock);
	priv->text_length = auxlcd_client_read(&lcd->layers, &priv->client, priv->text);
	WRITE_ONCE(priv->seen, lcd->layers.changes);
	mutex_unlock(&lcd->lock);
}

static ssize_t auxlcd_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	struct auxlcd_file *priv = file->private_data;
	struct auxlcd *lcd = priv->lcd;
	ssize_t ret;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;
	if (mutex_lock_interruptible(&priv->lock))
		return -ERESTARTSYS;

	if (!*offset || !priv->text_length)
		auxlcd_capture_text(priv);
	ret = simple_read_from_buffer(buffer, count, offset, priv->text, priv->text_length);
	mutex_unlock(&priv->lock);

	return ret;
}

/* Only reading has a position. Text goes to the cursor, so a writer's seek does nothing. */
static loff_t auxlcd_llseek(struct file *file, loff_t offset, int whence)
{
	if (!(file->f_mode & FMODE_READ))
		return 0;

	return default_llseek(file, offset, whence);
}

static int auxlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxlcd_file *priv = file->private_data;

	return auxlcd_sync(priv->lcd, 0);
}

static __poll_t auxlcd_poll(struct file *file, poll_table *wait)
{
	struct auxlcd_file *priv = file->private_data;
	struct auxlcd *lcd = priv->lcd;

	poll_wait(file, &lcd->changed, wait);
	if (READ_ONCE(lcd->gone))
		return EPOLLERR | EPOLLHUP;
	if (READ_ONCE(priv->client.state) == AUXLCD_CLIENT_ENDED)
		return EPOLLHUP;
	/* Only read() clears POLLPRI, so a write-only file never gets it. */
	if ((file->f_mode & FMODE_READ) &&
	    READ_ONCE(priv->seen) != READ_ONCE(lcd->layers.changes))
		return DEFAULT_POLLMASK | EPOLLPRI;

	return DEFAULT_POLLMASK;
}

static int auxlcd_read_shared(struct auxlcd_file *priv)
{
	mutex_lock(&priv->lcd->lock);
	priv->client.read_shared = true;
	mutex_unlock(&priv->lcd->lock);

	return 0;
}

/*
 * stty and curses ask only a terminal for its size. But a file that is open for
 * writing alone must not pass for one, or nohup would take its output away and
 * ls would change it.
 */
static int auxlcd_get_termios(struct file *file, void __user *termios, size_t size)
{
	if (!(file->f_mode & FMODE_READ))
		return -ENOTTY;

	return clear_user(termios, size) ? -EFAULT : 0;
}

static long auxlcd_ioctl(struct file *file, unsigned int request, unsigned long argument)
{
	struct auxlcd_file *priv = file->private_data;
	struct auxlcd *lcd = priv->lcd;
	bool writable = file->f_mode & FMODE_WRITE;
	const struct auxlcd_geometry *geometry = &lcd->term.screen.geometry;
	struct winsize size = { .ws_row = geometry->rows, .ws_col = geometry->columns };
	void __user *user = (void __user *)argument;

	switch (request) {
	case TIOCGWINSZ:
		return copy_to_user(user, &size, sizeof(size)) ? -EFAULT : 0;
	case TCGETS:
		return auxlcd_get_termios(file, user, sizeof(struct termios));
#ifdef TCGETS2
	case TCGETS2:
		return auxlcd_get_termios(file, user, sizeof(struct termios2));
#endif
	case AUXLCD_IOC_COVER:
	case AUXLCD_IOC_REPLACE:
	case AUXLCD_IOC_STAY:
	case AUXLCD_IOC_REPLACE_STAY:
		if (!writable)
			return -EBADF;
		return auxlcd_take_screen(lcd, &priv->client, request,
					  !(file->f_flags & O_NONBLOCK));
	case AUXLCD_IOC_END:
		return writable ? auxlcd_end_top_screen(lcd) : -EBADF;
	case AUXLCD_IOC_READ_SHARED:
		return auxlcd_read_shared(priv);
	case AUXLCD_IOC_STATUS:
		return auxlcd_get_status(lcd, &priv->client, user);
	case AUXLCD_IOC_ROM_TABLE:
		return auxlcd_get_rom_table(lcd, user);
	case AUXLCD_IOC_PICTURE:
		return file->f_mode & FMODE_READ ? auxlcd_get_picture(lcd, user) : -EBADF;
	default:
		return -ENOTTY;
	}
}

static const struct file_operations auxlcd_fops = {
	.owner = THIS_MODULE,
	.open = auxlcd_open,
	.release = auxlcd_close,
	.read = auxlcd_read,
	.write_iter = auxlcd_write_iter,
	.fsync = auxlcd_fsync,
	.splice_write = iter_file_splice_write,
	.poll = auxlcd_poll,
	.unlocked_ioctl = auxlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.llseek = auxlcd_llseek,
};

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
	if (ret == -EBUSY)
		return dev_err_probe(lcd->dev, ret,
				     "cannot create /dev/%s, which another driver has\n",
				     lcd->name);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot create /dev/%s\n", lcd->name);

	return devm_add_action_or_reset(lcd->dev, auxlcd_deregister, &lcd->misc);
}
