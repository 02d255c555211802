// SPDX-License-Identifier: GPL-2.0-only
/* What is shown: the shared screen, or the first of the covers that are queued over it. */
#include <linux/pid.h>
#include <linux/poll.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "auxlcd.h"

struct auxlcd_cover *auxlcd_shown_cover(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return list_first_entry_or_null(&lcd->covers, struct auxlcd_cover, node);
}

const struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd)
{
	struct auxlcd_cover *cover = auxlcd_shown_cover(lcd);

	if (!cover)
		return &lcd->term.screen;

	auxlcd_screen_same_panel(&cover->term.screen, &lcd->term.screen);

	return &cover->term.screen;
}

static bool auxlcd_same_text(const struct auxlcd_screen *a, const struct auxlcd_screen *b)
{
	return a->shift == b->shift && a->function == b->function &&
	       !memcmp(a->cells, b->cells, sizeof(a->cells)) &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs));
}

/* Such a cover leaves the idle time alone, so that a dark light is dark again after it. */
static bool auxlcd_cover_holds_light(struct auxlcd *lcd)
{
	const struct auxlcd_cover *cover = auxlcd_shown_cover(lcd);

	return cover && cover->term.screen.hold_light;
}

/* Pass an edit on to the worker and to poll(). Returns whether the text has changed. */
static bool auxlcd_announce(struct auxlcd *lcd)
{
	const struct auxlcd_screen *screen = auxlcd_shown(lcd);

	auxlcd_light_hold(&lcd->light, auxlcd_cover_holds_light(lcd));
	auxlcd_request(lcd, AUXLCD_JOB_SCREEN);

	/* Scripts redraw the same text all day, and that must not keep the light on. */
	if (auxlcd_same_text(screen, &lcd->announced))
		return false;

	lcd->announced = *screen;
	WRITE_ONCE(lcd->changes, lcd->changes + 1);
	wake_up_interruptible_poll(&lcd->changed, EPOLLPRI);

	return true;
}

void auxlcd_edited(struct auxlcd *lcd)
{
	if (auxlcd_announce(lcd))
		auxlcd_light_wake(&lcd->light);
}

/* As auxlcd_edited(), after a write to @term, whose escapes may have asked for more. */
void auxlcd_written(struct auxlcd *lcd, const struct auxlcd_term *term)
{
	bool changed;

	if (term->resync)
		auxlcd_request(lcd, AUXLCD_JOB_RESYNC);
	if (term->flash)
		auxlcd_light_flash(&lcd->light);
	if (term->light != AUXLCD_LIGHT_KEEP)
		auxlcd_light_switch(&lcd->light, term->light == AUXLCD_LIGHT_ON);

	changed = auxlcd_announce(lcd);
	if (term->quiet || auxlcd_cover_holds_light(lcd))
		changed = false;
	if (changed || term->wake)
		auxlcd_light_wake(&lcd->light);
}

static void auxlcd_show_first_cover(struct auxlcd *lcd)
{
	struct auxlcd_cover *cover = auxlcd_shown_cover(lcd);

	if (cover)
		WRITE_ONCE(cover->state, AUXLCD_COVER_SHOWN);
	auxlcd_announce(lcd);
	wake_up_interruptible_all(&lcd->changed);
}

static int auxlcd_queue_cover(struct auxlcd *lcd, struct auxlcd_cover *cover,
			      enum auxlcd_cover_mode mode)
{
	struct auxlcd_cover *shown = auxlcd_shown_cover(lcd);

	if (lcd->gone)
		return -ENODEV;
	if (shown && mode == AUXLCD_COVER_TRY)
		return -EAGAIN;

	if (shown && mode == AUXLCD_COVER_REPLACE) {
		/* The old text stays until the new holder draws, so nothing flashes. */
		cover->term.screen = shown->term.screen;
		list_replace_init(&shown->node, &cover->node);
		WRITE_ONCE(shown->state, AUXLCD_COVER_REPLACED);
	} else {
		list_add_tail(&cover->node, &lcd->covers);
	}
	auxlcd_show_first_cover(lcd);

	return 0;
}

static int auxlcd_wait_for_turn(struct auxlcd *lcd, const struct auxlcd_cover *cover)
{
	int ret;

	ret = wait_event_interruptible(lcd->changed,
				       READ_ONCE(cover->state) != AUXLCD_COVER_WAITING ||
				       READ_ONCE(lcd->gone));
	if (ret)
		return ret;

	return READ_ONCE(lcd->gone) ? -ENODEV : 0;
}

/* Returns a new cover once it is shown. The caller ends it with auxlcd_uncover(). */
struct auxlcd_cover *auxlcd_cover(struct auxlcd *lcd, enum auxlcd_cover_mode mode)
{
	struct auxlcd_cover *cover;
	int ret;

	cover = kmalloc(sizeof(*cover), GFP_KERNEL_ACCOUNT);
	if (!cover)
		return ERR_PTR(-ENOMEM);

	INIT_LIST_HEAD(&cover->node);
	cover->state = AUXLCD_COVER_WAITING;
	cover->pid = get_pid(task_tgid(current));

	mutex_lock(&lcd->lock);
	auxlcd_term_init(&cover->term, &lcd->term.screen.geometry);
	ret = auxlcd_queue_cover(lcd, cover, mode);
	mutex_unlock(&lcd->lock);

	if (!ret)
		ret = auxlcd_wait_for_turn(lcd, cover);
	if (ret) {
		auxlcd_uncover(lcd, cover);
		return ERR_PTR(ret);
	}

	return cover;
}

void auxlcd_uncover(struct auxlcd *lcd, struct auxlcd_cover *cover)
{
	mutex_lock(&lcd->lock);
	list_del(&cover->node);
	if (cover->state == AUXLCD_COVER_SHOWN && !lcd->gone) {
		if (!cover->term.screen.hold_light)
			auxlcd_edited(lcd);
		auxlcd_show_first_cover(lcd);
	}
	mutex_unlock(&lcd->lock);

	put_pid(cover->pid);
	kfree(cover);
}

/* From here on files get ENODEV, also those that wait for a change or a turn. */
void auxlcd_mark_gone(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	wake_up_interruptible_all(&lcd->changed);
}
