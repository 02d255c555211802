// SPDX-License-Identifier: GPL-2.0-only
/* The panel's directory in debugfs, and the "control" file that acts on it. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define MAX_COMMAND	512

static void log_change(void *context, const struct sim_change *change)
{
	struct sim *sim = context;

	if (sim->logged < SIM_LOG_SIZE)
		sim->log[sim->logged] = *change;
	sim->logged++;
}

/* Most tests never watch, so the log comes late. It stays until the panel goes. */
static int provide_log(struct sim *sim)
{
	struct sim_change *log;
	unsigned long flags;

	if (READ_ONCE(sim->log))
		return 0;

	log = kvmalloc_array(SIM_LOG_SIZE, sizeof(*log), GFP_KERNEL);
	if (!log)
		return -ENOMEM;

	spin_lock_irqsave(&sim->lock, flags);
	if (!sim->log)
		swap(sim->log, log);
	spin_unlock_irqrestore(&sim->lock, flags);
	kvfree(log);
	return 0;
}

static int run_locked(struct sim *sim, const char *verb, u32 value)
{
	int fault = match_string(sim_fault_names, SIM_FAULTS, verb);
	struct sim_panel *panel = &sim->panel;
	u64 now = sim_now(sim);

	if (fault >= 0) {
		sim_fault(panel, fault, value, now);
	} else if (!strcmp(verb, "random_fault")) {
		sim_fault_random(panel, value, now);
	} else if (!strcmp(verb, "power_on")) {
		sim_panel_power_on(panel, now);
	} else if (IS_ENABLED(CONFIG_I2C) && sim->has_backpack && !strcmp(verb, "brown_out")) {
		sim->brown_outs++;
		sim_backpack_reset(sim);
		sim_backpack_preset(sim);
		sim_panel_power_on(panel, now);
	} else if (!strcmp(verb, "clear_counters")) {
		sim_panel_clear_counters(panel);
		sim->traffic = (struct sim_traffic){ };
	} else if (!strcmp(verb, "watch")) {
		sim->logged = 0;
		sim_glass_watch(panel, log_change, sim);
	} else if (!strcmp(verb, "unwatch")) {
		sim_glass_watch(panel, NULL, NULL);
	} else if (!strcmp(verb, "tick")) {
		sim->frozen_ns = now + value;
	} else {
		return -EINVAL;
	}
	return 0;
}

/* "VERB [NUMBER]" */
static int run(struct sim *sim, char *command)
{
	const char *verb = strsep(&command, " ");
	unsigned long flags;
	u32 value = 0;
	int ret;

	if (command && kstrtou32(command, 0, &value))
		return -EINVAL;
	if (!strcmp(verb, "watch") && provide_log(sim))
		return -ENOMEM;

	spin_lock_irqsave(&sim->lock, flags);
	ret = run_locked(sim, verb, value);
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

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

	ret = strchr(text, '=') ? sim_configure(sim, text) : run(sim, strim(text));
	kfree(text);
	return ret ?: (ssize_t)size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void free_log(void *data)
{
	struct sim *sim = data;

	kvfree(sim->log);
}

static void remove_directory(void *dir)
{
	debugfs_remove(dir);
}

int sim_add_debugfs(struct sim *sim, struct dentry *root)
{
	struct dentry *dir;
	int ret;

	ret = devm_add_action(sim->dev, free_log, sim);
	if (ret)
		return ret;

	dir = debugfs_create_dir(dev_name(sim->dev), root);
	debugfs_create_file("control", 0200, dir, sim, &control_fops);
	sim_add_views(sim, dir);
	return devm_add_action_or_reset(sim->dev, remove_directory, dir);
}
