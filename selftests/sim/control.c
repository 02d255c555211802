// SPDX-License-Identifier: GPL-2.0-only
/* The commands of the "control" file, which run at once or at a set time. */
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define MAX_TIMED	4096

/* The model's faults come first, under their own numbers. */
enum verb {
	RANDOM_FAULT = SIM_FAULTS,
	POWER_ON,
	BROWN_OUT,
	IOCON,
	CLEAR_COUNTERS,
	WATCH,
	UNWATCH,
	TICK,
	VERBS,
	CONFIGURE = VERBS
};

static const char * const verb_names[VERBS - SIM_FAULTS] = {
	"random_fault", "power_on", "brown_out", "iocon", "clear_counters", "watch", "unwatch",
	"tick",
};

struct command {
	struct list_head node;	/* in sim->timed, the earliest first */
	u64 due_ns;
	int verb;
	u32 value;
	char settings[];	/* for CONFIGURE */
};

static void log_change(void *context, const struct sim_change *change)
{
	struct sim *sim = context;

	if (sim->logged < SIM_LOG_SIZE)
		sim->log[sim->logged] = *change;
	sim->logged++;
}

/* Most tests never watch, so the log is allocated on first use. */
static int provide_log(struct sim *sim)
{
	struct sim_change *log;

	if (READ_ONCE(sim->log))
		return 0;

	log = kvmalloc_array(SIM_LOG_SIZE, sizeof(*log), GFP_KERNEL);
	if (!log)
		return -ENOMEM;

	spin_lock_irq(&sim->lock);
	if (!sim->log)
		swap(sim->log, log);
	spin_unlock_irq(&sim->lock);
	kvfree(log);
	return 0;
}

static void disarm_faults(struct sim *sim)
{
	struct command *command, *next;

	list_for_each_entry_safe(command, next, &sim->timed, node)
		kfree(command);
	INIT_LIST_HEAD(&sim->timed);
	sim->timed_count = 0;
	sim->panel.fuse = 0;
	sim->settings.die_at = 0;
	sim->settings.fail_at = 0;
	sim->settings.brown_out_at = 0;
}

/* How many faults and timed commands are still to come. */
unsigned int sim_armed(const struct sim *sim)
{
	const struct sim_settings *settings = &sim->settings;

	return sim->timed_count + !!sim->panel.fuse + !!settings->die_at + !!settings->fail_at +
	       !!settings->brown_out_at;
}

static int run_command(struct sim *sim, struct command *command)
{
	struct sim_panel *panel = &sim->panel;
	u64 now = sim_now(sim);

	switch (command->verb) {
	case CONFIGURE:
		return sim_configure(sim, command->settings);
	case RANDOM_FAULT:
		sim_fault_random(panel, command->value, now);
		break;
	case POWER_ON:
		sim_panel_power_on(panel, now);
		break;
	case BROWN_OUT:
		if (IS_ENABLED(CONFIG_I2C))
			sim_i2c_brown_out(sim, now);
		break;
	case IOCON:
		if (IS_ENABLED(CONFIG_I2C))
			sim_backpack_set_iocon(sim, command->value);
		break;
	case CLEAR_COUNTERS:
		sim_panel_clear_counters(panel);
		sim->traffic = (struct sim_traffic){ };
		break;
	case WATCH:
		sim->logged = 0;
		sim_visible_watch(panel, log_change, sim);
		break;
	case UNWATCH:
		sim_visible_watch(panel, NULL, NULL);
		break;
	case TICK:
		sim->frozen_ns = now + command->value;
		break;
	case SIM_DISARM:
		disarm_faults(sim);
		break;
	default:
		sim_fault(panel, command->verb, command->value, now);
		break;
	}
	return 0;
}

static enum hrtimer_restart run_due(struct hrtimer *timer)
{
	struct sim *sim = container_of(timer, struct sim, timer);
	struct command *command;
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	while (!list_empty(&sim->timed)) {
		command = list_first_entry(&sim->timed, struct command, node);
		if (command->due_ns > ktime_get_ns()) {
			hrtimer_start(timer, command->due_ns, HRTIMER_MODE_ABS);
			break;
		}
		list_del(&command->node);
		sim->timed_count--;
		if (run_command(sim, command))
			dev_err(sim->dev, "timed settings are not valid\n");
		kfree(command);
	}
	spin_unlock_irqrestore(&sim->lock, flags);
	return HRTIMER_NORESTART;
}

/* On success the queue owns @command. */
static int enqueue_command(struct sim *sim, struct command *command)
{
	struct command *earlier;

	if (sim->timed_count == MAX_TIMED)
		return -ENOSPC;

	list_for_each_entry_reverse(earlier, &sim->timed, node)
		if (earlier->due_ns <= command->due_ns)
			break;
	list_add(&command->node, &earlier->node);
	sim->timed_count++;
	if (list_is_first(&command->node, &sim->timed))
		hrtimer_start(&sim->timer, command->due_ns, HRTIMER_MODE_ABS);
	return 0;
}

static int find_verb(const char *name)
{
	int index = match_string(verb_names, ARRAY_SIZE(verb_names), name);

	if (index >= 0)
		return SIM_FAULTS + index;
	return match_string(sim_fault_names, SIM_FAULTS, name);
}

/* "VERB [NUMBER]", or settings. */
static int parse_action(struct sim *sim, char *text, struct command *command)
{
	struct sim_settings unused;

	if (strchr(text, '=')) {
		command->verb = CONFIGURE;
		memcpy(command->settings, text, strlen(text));
		return sim_parse_settings(&unused, text);
	}

	command->verb = find_verb(strsep(&text, " "));
	if (command->verb < 0)
		return -EINVAL;
	if (text && kstrtou32(text, 0, &command->value))
		return -EINVAL;
	if ((command->verb == BROWN_OUT || command->verb == IOCON) && !sim->on_i2c)
		return -EINVAL;
	if (command->verb == WATCH)
		return provide_log(sim);
	return 0;
}

/* "[at NS | after US] ACTION" */
static int parse_command(struct sim *sim, char *text, struct command *command)
{
	int skipped = 0;
	u64 time;

	if (sscanf(text, "at %llu %n", &time, &skipped) == 1)
		command->due_ns = time;
	else if (sscanf(text, "after %llu %n", &time, &skipped) == 1)
		command->due_ns = ktime_get_ns() + time * NSEC_PER_USEC;
	return parse_action(sim, text + skipped, command);
}

int sim_control(struct sim *sim, char *text)
{
	struct command *command;
	int ret;

	command = kzalloc(struct_size(command, settings, strlen(text) + 1), GFP_KERNEL);
	if (!command)
		return -ENOMEM;

	ret = parse_command(sim, text, command);
	if (ret)
		goto free;

	spin_lock_irq(&sim->lock);
	if (command->due_ns) {
		ret = enqueue_command(sim, command);
		if (!ret)
			command = NULL;
	} else {
		ret = run_command(sim, command);
	}
	spin_unlock_irq(&sim->lock);
free:
	kfree(command);
	return ret;
}

static void stop_control(void *data)
{
	struct sim *sim = data;

	hrtimer_cancel(&sim->timer);
	disarm_faults(sim);
	kvfree(sim->log);
}

int sim_add_control(struct sim *sim)
{
	INIT_LIST_HEAD(&sim->timed);
	hrtimer_setup(&sim->timer, run_due, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	return devm_add_action(sim->dev, stop_control, sim);
}
