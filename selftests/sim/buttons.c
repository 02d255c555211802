// SPDX-License-Identifier: GPL-2.0-only
/* Push buttons: their contacts, which bounce, and the interrupts that their edges raise. */
#include <linux/irq.h>
#include <linux/irqdomain.h>

#include "sim.h"

/* A bouncing contact stays open or closed for a random time in this range. */
#define SHORTEST_BOUNCE_NS	50000
#define LONGEST_BOUNCE_NS	1000000

/* The "buttons" setting has changed in the bits of @moved. Needs the lock. */
void sim_buttons_move(struct sim *sim, unsigned int moved)
{
	struct sim_buttons *buttons = &sim->buttons;
	u64 now = ktime_get_ns();

	buttons->closed = sim->settings.buttons;
	buttons->bouncing = moved;
	buttons->settled_ns = now + (u64)sim->settings.bounce_us * NSEC_PER_USEC;
	buttons->next_ns = now + SHORTEST_BOUNCE_NS;
	hrtimer_start(&buttons->timer, now, HRTIMER_MODE_ABS);
}

static void bounce(struct sim *sim)
{
	struct sim_buttons *buttons = &sim->buttons;
	u64 now = ktime_get_ns();

	if (now >= buttons->settled_ns) {
		buttons->closed = sim->settings.buttons;
		return;
	}

	if (now >= buttons->next_ns) {
		buttons->closed ^= buttons->bouncing;
		buttons->next_ns = now + SHORTEST_BOUNCE_NS +
				   sim_random(&buttons->seed) %
				   (LONGEST_BOUNCE_NS - SHORTEST_BOUNCE_NS);
	}
	hrtimer_start(&buttons->timer, min(buttons->next_ns, buttons->settled_ns),
		      HRTIMER_MODE_ABS);
}

/* Interrupts are raised here, since their handlers need interrupt context and the lock. */
static enum hrtimer_restart update_contacts(struct hrtimer *timer)
{
	struct sim *sim = container_of(timer, struct sim, buttons.timer);
	struct sim_buttons *buttons = &sim->buttons;
	unsigned long flags, edges;
	unsigned int button;

	spin_lock_irqsave(&sim->lock, flags);
	bounce(sim);
	edges = buttons->closed ^ buttons->signalled;
	buttons->signalled = buttons->closed;
	sim->traffic.button_edges += hweight_long(edges);
	spin_unlock_irqrestore(&sim->lock, flags);

	for_each_set_bit(button, &edges, SIM_BUTTON_LINES)
		if (test_bit(SIM_LINES + button, &buttons->unmasked))
			generic_handle_domain_irq(buttons->domain, SIM_LINES + button);
	return HRTIMER_NORESTART;
}

static void stop_buttons(void *timer)
{
	hrtimer_cancel(timer);
}

int sim_add_buttons(struct sim *sim)
{
	struct hrtimer *timer = &sim->buttons.timer;

	hrtimer_setup(timer, update_contacts, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	return devm_add_action(sim->dev, stop_buttons, timer);
}
