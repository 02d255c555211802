// SPDX-License-Identifier: GPL-2.0-only
/* The kernel as a host of the core's layers: their lock, their memory, and who hears of them. */
#include <linux/freezer.h>
#include <linux/pid.h>
#include <linux/poll.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "auxlcd.h"

/* A file's own screen, and the process that asked for it. */
struct auxlcd_layer {
	struct auxlcd_term term;
	struct pid *pid;
};

static struct auxlcd_layer *auxlcd_layer_of(const struct auxlcd_client *client)
{
	return client->term ? container_of(client->term, struct auxlcd_layer, term) : NULL;
}

static void auxlcd_free_layer(struct auxlcd_layer *layer)
{
	if (layer)
		put_pid(layer->pid);
	kfree(layer);
}

const struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return auxlcd_layers_top(&lcd->layers);
}

/* The process whose screen is on top, or NULL. */
struct pid *auxlcd_top_holder(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return lcd->layers.screens ? auxlcd_layer_of(lcd->layers.screens)->pid : NULL;
}

/* Pass a change on to the light, the worker and those who sleep. */
void auxlcd_publish(struct auxlcd *lcd, const struct auxlcd_news *news)
{
	const struct auxlcd_requests *requests = &news->requests;
	unsigned int jobs = AUXLCD_JOB_SCREEN;

	lockdep_assert_held(&lcd->lock);

	if (lcd->gone)
		return;

	if (requests->resync)
		jobs |= AUXLCD_JOB_RESYNC;
	if (requests->sets_contrast) {
		WRITE_ONCE(lcd->contrast.level, requests->contrast);
		jobs |= AUXLCD_JOB_CONTRAST;
	}
	if (auxlcd_light_follow(&lcd->light, news, &lcd->layers.light))
		jobs |= AUXLCD_JOB_LIGHT;
	auxlcd_request(lcd, jobs);

	if (news->clients)
		wake_up_interruptible_all(&lcd->changed);
	else if (news->readers)
		wake_up_interruptible_poll(&lcd->changed, EPOLLPRI);
}

/* After the driver itself has changed the shared screen. */
void auxlcd_edited(struct auxlcd *lcd)
{
	struct auxlcd_news news = { };

	auxlcd_layers_edited(&lcd->layers, &news);
	auxlcd_publish(lcd, &news);
}

static bool auxlcd_wait_is_over(struct auxlcd *lcd, const struct auxlcd_client *client)
{
	return READ_ONCE(client->state) != AUXLCD_CLIENT_WAITING || READ_ONCE(lcd->gone);
}

/* @client has just joined the queue with @layer, and leaves it again unless its turn comes. */
static int auxlcd_wait_for_turn(struct auxlcd *lcd, struct auxlcd_client *client,
				struct auxlcd_layer *layer, bool may_sleep)
{
	int ret = -EAGAIN;
	bool waiting;

	/* A plain sleeper would be sent out of the queue by each suspend. */
	if (may_sleep)
		ret = wait_event_freezable(lcd->changed, auxlcd_wait_is_over(lcd, client));

	mutex_lock(&lcd->lock);
	waiting = client->state == AUXLCD_CLIENT_WAITING;
	if (waiting)
		auxlcd_client_stop_waiting(&lcd->layers, client);
	else
		ret = 0;
	/* Only an interrupted call keeps its place, as it is about to be made again. */
	if (ret == -EAGAIN)
		client->ticket = 0;
	if (lcd->gone)
		ret = -ENODEV;
	mutex_unlock(&lcd->lock);

	if (waiting)
		auxlcd_free_layer(layer);

	return ret;
}

/* Serve one of the ioctls that give a file its own screen. */
int auxlcd_take_screen(struct auxlcd *lcd, struct auxlcd_client *client, unsigned int request,
		       bool may_sleep)
{
	struct auxlcd_news news = { };
	struct auxlcd_layer *layer;
	bool taken, waiting;
	int ret = -ENODEV;

	layer = kmalloc(sizeof(*layer), GFP_KERNEL_ACCOUNT);
	if (!layer)
		return -ENOMEM;
	layer->pid = get_pid(task_tgid(current));

	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		ret = auxlcd_client_take_screen(&lcd->layers, client, &layer->term, request, &news);
	taken = client->term == &layer->term;
	waiting = taken && client->state == AUXLCD_CLIENT_WAITING;
	if (taken && !waiting)
		auxlcd_publish(lcd, &news);
	mutex_unlock(&lcd->lock);

	if (!taken)
		auxlcd_free_layer(layer);
	if (waiting)
		return auxlcd_wait_for_turn(lcd, client, layer, may_sleep);

	return ret;
}

int auxlcd_end_top_screen(struct auxlcd *lcd)
{
	struct auxlcd_news news = { };
	int ret = -ENODEV;

	mutex_lock(&lcd->lock);
	if (!lcd->gone) {
		auxlcd_layers_end_top(&lcd->layers, &news);
		auxlcd_publish(lcd, &news);
		ret = 0;
	}
	mutex_unlock(&lcd->lock);

	return ret;
}

/* Take away all that a file which is being closed has put over the display. */
void auxlcd_remove_client(struct auxlcd *lcd, struct auxlcd_client *client)
{
	struct auxlcd_news news = { };

	mutex_lock(&lcd->lock);
	auxlcd_client_close(&lcd->layers, client, &news);
	if (news.clients)
		auxlcd_publish(lcd, &news);
	mutex_unlock(&lcd->lock);

	auxlcd_free_layer(auxlcd_layer_of(client));
}

/* From here on files get ENODEV, also those that wait for a change or a turn. */
void auxlcd_mark_gone(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	wake_up_interruptible_all(&lcd->changed);
}
