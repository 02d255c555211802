// SPDX-License-Identifier: GPL-2.0-only
/* What is shown: the shared screen or a cover over it, and who hears of its changes. */
#include <linux/poll.h>
#include <linux/slab.h>

#include "auxlcd.h"

const struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (!lcd->cover)
		return &lcd->term.screen;

	auxlcd_screen_same_panel(&lcd->cover->screen, &lcd->term.screen);

	return &lcd->cover->screen;
}

static bool auxlcd_same_text(const struct auxlcd_screen *a, const struct auxlcd_screen *b)
{
	return a->shift == b->shift && a->function == b->function &&
	       !memcmp(a->cells, b->cells, sizeof(a->cells)) &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs));
}

/* Call this after an edit. Scripts redraw the same text all day, and that is no change. */
void auxlcd_edited(struct auxlcd *lcd)
{
	const struct auxlcd_screen *screen = auxlcd_shown(lcd);

	auxlcd_request(lcd, AUXLCD_JOB_SCREEN);
	if (auxlcd_same_text(screen, &lcd->announced))
		return;

	lcd->announced = *screen;
	WRITE_ONCE(lcd->changes, lcd->changes + 1);
	wake_up_interruptible_poll(&lcd->changed, EPOLLPRI);
	auxlcd_light_wake(&lcd->light);
}

/* Covers take turns in the order that they were asked for, so that each is seen. */
struct auxlcd_term *auxlcd_cover(struct auxlcd *lcd, bool wait)
{
	struct auxlcd_term *cover;
	int ret = 0;

	if (wait ? down_interruptible(&lcd->cover_turn) : down_trylock(&lcd->cover_turn))
		return ERR_PTR(wait ? -ERESTARTSYS : -EAGAIN);

	cover = kmalloc(sizeof(*cover), GFP_KERNEL_ACCOUNT);

	mutex_lock(&lcd->lock);
	if (cover && !lcd->gone) {
		auxlcd_term_init(cover, &lcd->term.screen.geometry);
		lcd->cover = cover;
		auxlcd_edited(lcd);
	} else {
		ret = cover ? -ENODEV : -ENOMEM;
	}
	mutex_unlock(&lcd->lock);

	if (!ret)
		return cover;

	kfree(cover);
	up(&lcd->cover_turn);

	return ERR_PTR(ret);
}

void auxlcd_uncover(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	kfree(lcd->cover);
	lcd->cover = NULL;
	if (!lcd->gone)
		auxlcd_edited(lcd);
	mutex_unlock(&lcd->lock);

	up(&lcd->cover_turn);
}

/* From here on files get ENODEV, those that wait for a change or a turn too. */
void auxlcd_mark_gone(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	wake_up_interruptible_all(&lcd->changed);
	up(&lcd->cover_turn);
}
