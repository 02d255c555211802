// SPDX-License-Identifier: GPL-2.0-only
/* The rule of sharing: any order of events shows what a model of the rule says. */
#include <stdio.h>
#include <stdlib.h>

#include "core/sharing/sharing.h"
#include "tests.h"

#define FILES		6
#define RUNS		300
#define STEPS		300
#define SECOND		1000000000ULL
#define UNSET		(-1)

enum kind { CLOSED, PLAIN, TIMED, STAYING, ENDED };

struct model_light {
	int on, level, red;
};

static const struct model_light no_light = { UNSET, UNSET, UNSET };

/* The model keeps no lists: it searches for what is on top each time. */
static struct {
	struct model_file {
		enum kind kind;
		unsigned int asked, owned_since;
		struct model_light light;
		char letter;
	} file[FILES];
	struct model_light settings;
	char letter;
	unsigned int events;
	u64 used_at;
} model;

static struct auxlcd_term shared, terms[FILES];
static struct auxlcd_client clients[FILES];
static struct auxlcd_layers layers;
static struct auxlcd_light_state light;
static u64 now;

static struct model_file *earliest(enum kind kind)
{
	struct model_file *found = NULL;

	for (struct model_file *file = model.file; file < model.file + FILES; file++)
		if (file->kind == kind && (!found || file->asked < found->asked))
			found = file;
	return found;
}

static struct model_file *top(void)
{
	return earliest(TIMED) ?: earliest(STAYING);
}

static bool waits(const struct model_file *file)
{
	return file->kind == TIMED && file != top();
}

static char top_letter(void)
{
	return top() ? top()->letter : model.letter;
}

static void cover_light(struct model_light *result, const struct model_file *file)
{
	if (file && file->light.on != UNSET)
		result->on = file->light.on;
	if (file && file->light.level != UNSET)
		result->level = file->light.level;
	if (file && file->light.red != UNSET)
		result->red = file->light.red;
}

static struct model_light top_light(void)
{
	struct model_light result = model.settings;

	cover_light(&result, earliest(STAYING));
	cover_light(&result, earliest(TIMED));
	for (unsigned int event = 1; !top() && event <= model.events; event++)
		for (int i = 0; i < FILES; i++)
			if (model.file[i].kind == PLAIN && model.file[i].owned_since == event)
				cover_light(&result, &model.file[i]);
	if (light.idle_seconds && now >= model.used_at + light.idle_seconds * SECOND)
		result.on = false;
	return result;
}

/* What a host does after each call. */
static void obey(const struct auxlcd_news *news)
{
	if (news->light)
		light.layers = layers.light;
	auxlcd_light_obey(&light, &news->requests, now);
}

static void send(int i, const char *bytes)
{
	struct auxlcd_news news = { 0 };
	int error = auxlcd_client_write(&layers, &clients[i], bytes, strlen(bytes), &news);

	require(error == (model.file[i].kind == ENDED ? -ECANCELED : 0));
	obey(&news);
}

static void write_letter(int i, u32 *seed)
{
	struct model_file *file = &model.file[i];
	char letter = 'a' + below(seed, 26), before = top_letter(), bytes[16];
	bool quiet = !below(seed, 3);

	sprintf(bytes, "%s\f%c", quiet ? "\033[Lq" : "", letter);
	send(i, bytes);
	if (file->kind == PLAIN || waits(file))
		model.letter = letter;
	else
		file->letter = letter;
	if (!quiet && top_letter() != before)
		model.used_at = now;
}

static void write_light(int i, u32 *seed)
{
	struct model_file *file = &model.file[i];
	struct model_light *target = file->owned_since ? &file->light : &model.settings;
	struct model_light ignored;
	int value = below(seed, 4) * 85;
	char bytes[32];

	if (file->kind == ENDED)
		target = &ignored;
	else
		model.used_at = now;

	switch (below(seed, 3)) {
	case 0:
		target->on = value > 100;
		sprintf(bytes, "\033[L%c", target->on ? '+' : '-');
		break;
	case 1:
		target->on = value > 0;
		if (value)
			target->level = value;
		sprintf(bytes, "\033[Li%d;", value);
		break;
	default:
		target->red = value;
		sprintf(bytes, "\033[Lh%d,1,2;", value);
	}
	send(i, bytes);
}

static void own_light(int i, bool own)
{
	struct model_file *file = &model.file[i];

	send(i, own ? "\033[LO" : "\033[Lo");
	file->light = no_light;
	if (!own || !file->owned_since)
		file->owned_since = own ? ++model.events : 0;
}

static void ask(int i, unsigned int request)
{
	struct auxlcd_news news = { 0 };

	require(!auxlcd_client_take_screen(&layers, &clients[i], &terms[i], request, &news));
	obey(&news);
}

static void take_screen(int i, bool stays, bool replaces)
{
	struct model_file *file = &model.file[i], *old = earliest(stays ? STAYING : TIMED);

	if (stays)
		ask(i, replaces ? AUXLCD_IOC_REPLACE_STAY : AUXLCD_IOC_STAY);
	else
		ask(i, replaces ? AUXLCD_IOC_REPLACE : AUXLCD_IOC_COVER);
	file->kind = stays ? STAYING : TIMED;
	file->asked = ++model.events;
	file->letter = ' ';
	if (replaces && old) {
		file->asked = old->asked;
		file->letter = old->letter;
		old->kind = ENDED;
	}
}

static void remove_file(struct model_file *file, enum kind kind)
{
	struct auxlcd_news news = { 0 };
	char before = top_letter();

	if (kind == ENDED)
		auxlcd_layers_end_top(&layers, &news);
	else
		auxlcd_client_close(&layers, &clients[file - model.file], &news);
	obey(&news);
	if (file)
		file->kind = kind;
	if (top_letter() != before)
		model.used_at = now;
}

/* Each wait is interrupted, and the calls are made again in any order. The model does nothing. */
static void suspend(u32 *seed)
{
	int first = below(seed, FILES);

	for (int i = 0; i < FILES; i++)
		if (waits(&model.file[i]))
			auxlcd_client_stop_waiting(&layers, &clients[i]);
	for (int i = FILES + first; i > first; i--)
		if (waits(&model.file[i % FILES]))
			ask(i % FILES, AUXLCD_IOC_COVER);
}

static void step(u32 *seed)
{
	int i = below(seed, FILES), event = below(seed, 16);
	struct model_file *file = &model.file[i];

	if (file->kind == CLOSED) {
		auxlcd_client_open(&clients[i], true);
		*file = (struct model_file){ .kind = PLAIN, .light = no_light };
	} else if (event < 3) {
		write_letter(i, seed);
	} else if (event < 6) {
		write_light(i, seed);
	} else if (event < 8) {
		own_light(i, below(seed, 4));
	} else if (event < 10 && file->kind == PLAIN) {
		take_screen(i, !below(seed, 3), !below(seed, 3));
	} else if (event < 13) {
		remove_file(file, CLOSED);
	} else if (event == 13) {
		now += below(seed, 4) * SECOND;
	} else if (event == 14) {
		suspend(seed);
	} else if (!below(seed, 2)) {
		remove_file(top(), ENDED);
	}
}

static void compare(void)
{
	struct auxlcd_light_output output = auxlcd_light_output(&light, now);
	struct model_light wanted = top_light();

	require(auxlcd_layers_top(&layers)->cells[0] == (u32)top_letter());
	require(output.brightness == (wanted.on ? wanted.level : 0));
	require(output.color[0] == wanted.red);
	for (int i = 0; i < FILES; i++)
		if (model.file[i].kind != CLOSED)
			require((clients[i].state == AUXLCD_CLIENT_WAITING) == waits(&model.file[i]));
}

TEST(any_order_of_events_shows_what_the_rule_says)
{
	struct auxlcd_geometry geometry = { .columns = 16, .rows = 2, .chips = 1 };

	auxlcd_geometry_complete(&geometry);
	for (u32 run = 1; run <= RUNS; run++) {
		u32 seed = run;

		memset(&model, 0, sizeof(model));
		model.settings = (struct model_light){ true, 255, 255 };
		model.letter = ' ';
		model.used_at = now;
		auxlcd_term_init(&shared, &geometry);
		layers = (struct auxlcd_layers){ .shared = &shared, .announced = shared.screen };
		auxlcd_light_init(&light, AUXLCD_COLORS, now);
		light.idle_seconds = run % 3;

		for (int count = 0; count < STEPS; count++) {
			step(&seed);
			compare();
		}
		for (int i = 0; i < FILES; i++)
			if (model.file[i].kind != CLOSED)
				remove_file(&model.file[i], CLOSED);
		compare();
		require(!layers.screens && !layers.lights);
	}
}
