// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip whose lines lead to the panel. A released line keeps its level. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/property.h>

#include "sim.h"

/* One transfer: set the lines in @mask to @bits, and turn others round. */
static int sim_gpio_change(struct gpio_chip *gc, unsigned int mask, unsigned int bits,
			   unsigned int outputs, unsigned int inputs)
{
	struct sim *sim = gpiochip_get_data(gc);
	unsigned long flags;
	int ret;

	if (gc->can_sleep)
		sim_delay(sim);

	spin_lock_irqsave(&sim->lock, flags);
	if (sim->settings.interrupt_us && sim->levels & mask & (SIM_E1 | SIM_E2))
		udelay(sim->settings.interrupt_us);
	ret = sim_answer(sim);
	if (!ret)
		sim_drive(sim, (sim->levels & ~mask) | ((bits ^ sim->settings.invert) & mask),
			  (sim->driven | outputs) & ~inputs, sim_now(sim));
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

static gpio_set_result sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	return (gpio_set_result)sim_gpio_change(gc, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static gpio_set_result sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					     unsigned long *bits)
{
	return (gpio_set_result)sim_gpio_change(gc, *mask, *bits, 0, 0);
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	return sim_gpio_change(gc, BIT(line), value ? BIT(line) : 0, BIT(line), 0);
}

static int sim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	return sim_gpio_change(gc, 0, 0, 0, BIT(line));
}

static int sim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gc);

	if (READ_ONCE(sim->driven) & BIT(line))
		return GPIO_LINE_DIRECTION_OUT;
	return GPIO_LINE_DIRECTION_IN;
}

/* Returns the levels of all lines, or an error. */
static int sim_gpio_sense(struct gpio_chip *gc)
{
	struct sim *sim = gpiochip_get_data(gc);
	unsigned long flags;
	int ret;

	if (gc->can_sleep)
		sim_delay(sim);

	spin_lock_irqsave(&sim->lock, flags);
	ret = sim_answer(sim);
	if (!ret) {
		ret = sim_panel_sense(&sim->panel, sim_now(sim)) & ~sim->driven;
		ret = (ret | (sim->levels & sim->driven)) ^ sim->settings.invert;
		/* The buttons' lines have pull-ups. */
		ret |= (~sim->buttons.closed & (BIT(SIM_BUTTON_LINES) - 1)) << SIM_LINES;
	}
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gc);
	int levels;

	/* For an output of a memory-mapped chip this is one register read, and cannot fail. */
	if (!gc->can_sleep && (READ_ONCE(sim->driven) & BIT(line)))
		levels = READ_ONCE(sim->levels) ^ READ_ONCE(sim->settings.invert);
	else
		levels = sim_gpio_sense(gc);

	return levels < 0 ? levels : !!(levels & BIT(line));
}

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	int levels = sim_gpio_sense(gc);

	if (levels < 0)
		return levels;
	*bits = (*bits & ~*mask) | (levels & *mask);
	return 0;
}

static int sim_gpio_request(struct gpio_chip *gc, unsigned int line)
{
	return sim_ping(gpiochip_get_data(gc));
}

static void sim_irq_mask(struct irq_data *data)
{
	struct gpio_chip *gc = irq_data_get_irq_chip_data(data);
	struct sim *sim = gpiochip_get_data(gc);

	clear_bit(irqd_to_hwirq(data), &sim->buttons.unmasked);
	gpiochip_disable_irq(gc, irqd_to_hwirq(data));
}

static void sim_irq_unmask(struct irq_data *data)
{
	struct gpio_chip *gc = irq_data_get_irq_chip_data(data);
	struct sim *sim = gpiochip_get_data(gc);

	gpiochip_enable_irq(gc, irqd_to_hwirq(data));
	sim->buttons.domain = data->domain;
	smp_mb__before_atomic();	/* the buttons' timer reads the bit, then the domain */
	set_bit(irqd_to_hwirq(data), &sim->buttons.unmasked);
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_BOTH ? 0 : -EINVAL;
}

static const struct irq_chip sim_irq_chip = {
	.name = "auxlcd-sim",
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_set_type = sim_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static int add_chip(struct sim *sim, struct fwnode_handle *node)
{
	struct gpio_chip *gc = devm_kzalloc(sim->dev, sizeof(*gc), GFP_KERNEL);

	if (!gc)
		return -ENOMEM;

	gc->label = dev_name(sim->dev);
	gc->parent = sim->dev;
	gc->fwnode = node;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = SIM_LINES;
	gc->can_sleep = fwnode_property_present(node, "sim,can-sleep");
	gc->request = sim_gpio_request;
	gc->get_direction = sim_gpio_get_direction;
	gc->direction_input = sim_gpio_input;
	gc->direction_output = sim_gpio_output;
	gc->get = sim_gpio_get;
	gc->get_multiple = sim_gpio_get_multiple;
	gc->GPIO_CHIP_SET = sim_gpio_set;
	gc->GPIO_CHIP_SET_MULTIPLE = sim_gpio_set_multiple;
	if (fwnode_property_present(node, "sim,buttons")) {
		gc->ngpio += SIM_BUTTON_LINES;
		gpio_irq_chip_set_chip(&gc->irq, &sim_irq_chip);
		gc->irq.handler = handle_simple_irq;
	}
	return devm_gpiochip_add_data(sim->dev, gc, sim);
}

/* A child node is a second chip that leads to the same lines. */
int sim_add_gpio(struct sim *sim)
{
	struct fwnode_handle *child = device_get_next_child_node(sim->dev, NULL);
	int ret = add_chip(sim, dev_fwnode(sim->dev));

	if (!ret && child)
		ret = add_chip(sim, child);
	fwnode_handle_put(child);
	return ret;
}
