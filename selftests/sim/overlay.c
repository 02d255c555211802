// SPDX-License-Identifier: GPL-2.0-only
/* A way in for overlays at run time, in place of the one that only Raspberry Pi's kernels have. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static int latest;

/* One write is one overlay. A single byte removes the latest. */
static ssize_t overlay_write(struct file *file, const char __user *user, size_t size, loff_t *at)
{
	void *blob;
	int ret;

	if (size == 1)
		return of_overlay_remove(&latest) ?: size;
	if (size > SZ_64K)
		return -E2BIG;
	blob = memdup_user(user, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, size, &latest, NULL);
	kfree(blob);
	return ret ?: (ssize_t)size;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

void sim_add_overlay_file(struct dentry *root)
{
	debugfs_create_file("overlay", 0200, root, NULL, &overlay_fops);
}
