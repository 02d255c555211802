// SPDX-License-Identifier: GPL-2.0-only
/* The panel's directory in debugfs. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define MAX_COMMAND	512

static ssize_t control_write(struct file *file, const char __user *user, size_t size, loff_t *pos)
{
	struct sim *sim = file->private_data;
	char *text;
	int ret;

	if (size > MAX_COMMAND)
		return -EINVAL;
	text = memdup_user_nul(user, size);
	if (IS_ERR(text))
		return PTR_ERR(text);

	ret = sim_control(sim, strim(text));
	kfree(text);
	if (ret)
		return ret;
	return size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_directory(void *dir)
{
	debugfs_remove(dir);
}

int sim_add_debugfs(struct sim *sim, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(dev_name(sim->dev), root);

	debugfs_create_file("control", 0200, dir, sim, &control_fops);
	sim_add_views(sim, dir);
	return devm_add_action_or_reset(sim->dev, remove_directory, dir);
}
