// SPDX-License-Identifier: GPL-2.0-only
/* The screens and lights of open files, and which of them are on top. */
#include "sharing.h"

const struct auxlcd_screen *auxlcd_layers_top(const struct auxlcd_layers *layers)
{
	struct auxlcd_screen *screen;

	if (!layers->screens)
		return &layers->shared->screen;

	screen = &layers->screens->term->screen;
	auxlcd_screen_same_panel(screen, &layers->shared->screen);

	return screen;
}

bool auxlcd_layers_concealed(const struct auxlcd_layers *layers)
{
	return layers->screens && layers->screens->term->screen.concealed;
}

/* The screen that @client gets when it reads. */
const struct auxlcd_screen *auxlcd_client_view(const struct auxlcd_layers *layers,
					       const struct auxlcd_client *client)
{
	return client->read_shared ? &layers->shared->screen : auxlcd_layers_top(layers);
}

/* That screen as text. Returns the length. */
size_t auxlcd_client_read(const struct auxlcd_layers *layers, const struct auxlcd_client *client,
			  char text[AUXLCD_TEXT_MAX])
{
	const struct auxlcd_geometry *geometry = &layers->shared->screen.geometry;
	size_t line = geometry->columns + 1, length;

	if (client->read_shared || !auxlcd_layers_concealed(layers))
		return auxlcd_screen_text(auxlcd_client_view(layers, client), text);

	for (length = 0; length < geometry->rows * line; length++)
		text[length] = length % line == line - 1 ? '\n' : ' ';

	return length;
}

static struct auxlcd_client *first_of_rank(const struct auxlcd_layers *layers,
					   enum auxlcd_rank rank)
{
	struct auxlcd_client *client = layers->screens;

	while (client && client->rank != rank)
		client = client->next_screen;

	return client;
}

static void add_light_of_screen(struct auxlcd_light_change *light,
				const struct auxlcd_client *client)
{
	if (!client)
		return;

	auxlcd_light_lay_over(light, &client->parser.light);
	light->held |= client->term->screen.hold_light;
}

/* A page's light is one that has no screen. It does not count while any file's screen is up. */
static struct auxlcd_light_change merge_lights(const struct auxlcd_layers *layers)
{
	struct auxlcd_light_change light = { 0 };
	const struct auxlcd_client *client;

	if (layers->screens) {
		add_light_of_screen(&light, first_of_rank(layers, AUXLCD_RANK_STAYING));
		add_light_of_screen(&light, first_of_rank(layers, AUXLCD_RANK_TIMED));
		return light;
	}

	for (client = layers->lights; client; client = client->next_light) {
		struct auxlcd_light_change above = light;

		light = client->parser.light;
		auxlcd_light_lay_over(&light, &above);
	}

	return light;
}

static bool same_text(const struct auxlcd_screen *a, const struct auxlcd_screen *b)
{
	return a->shift == b->shift && a->function == b->function &&
	       !memcmp(a->cells, b->cells, sizeof(a->cells)) &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs));
}

/* Every change ends here. */
static void gather_news(struct auxlcd_layers *layers, struct auxlcd_news *news)
{
	const struct auxlcd_screen *screen = auxlcd_layers_top(layers);
	struct auxlcd_light_change light = merge_lights(layers);
	bool concealed = auxlcd_layers_concealed(layers);

	news->light = memcmp(&light, &layers->light, sizeof(light));
	layers->light = light;

	/* Scripts redraw the same text all day, and that must not keep the light on. */
	news->text = !same_text(screen, &layers->announced);
	if (news->text)
		layers->announced = *screen;

	/* The number of a concealed screen's changes would give away the turns of a knob. */
	if (concealed != layers->concealed || (news->text && !concealed)) {
		WRITE_ONCE(layers->changes, layers->changes + 1);
		news->readers = true;
	}
	layers->concealed = concealed;
}

/* Such a screen leaves the idle time alone, so that a dark light is dark again after it. */
static bool top_holds_light(const struct auxlcd_layers *layers)
{
	return layers->screens && layers->screens->term->screen.hold_light;
}

/* For a host that has changed the shared screen itself. */
void auxlcd_layers_edited(struct auxlcd_layers *layers, struct auxlcd_news *news)
{
	gather_news(layers, news);
	news->requests.wake = news->text;
}

static void set_state(struct auxlcd_client *client, enum auxlcd_client_state state,
		      struct auxlcd_news *news)
{
	if (state == AUXLCD_CLIENT_HOLDING)
		auxlcd_parser_restart(&client->parser);
	WRITE_ONCE(client->state, state);
	news->clients = true;
}

/* The pointer that leads to @client in the list of screens, or the NULL at the list's end. */
static struct auxlcd_client **link_to_screen(struct auxlcd_layers *layers,
					     const struct auxlcd_client *client)
{
	struct auxlcd_client **link = &layers->screens;

	while (*link && *link != client)
		link = &(*link)->next_screen;

	return link;
}

static void remove_light(struct auxlcd_layers *layers, const struct auxlcd_client *client)
{
	struct auxlcd_client **link = &layers->lights;

	while (*link && *link != client)
		link = &(*link)->next_light;
	if (*link)
		*link = client->next_light;
}

/* Take away all that @client has put there, and give the next screen its turn. */
static void remove_client(struct auxlcd_layers *layers, struct auxlcd_client *client,
			  struct auxlcd_news *news)
{
	struct auxlcd_client **link = link_to_screen(layers, client);
	bool was_use = layers->screens == client && !top_holds_light(layers);

	if (*link)
		*link = client->next_screen;
	if (!layers->screens)
		layers->served = layers->tickets;
	remove_light(layers, client);
	set_state(client, AUXLCD_CLIENT_ENDED, news);
	if (layers->screens && layers->screens->state == AUXLCD_CLIENT_WAITING)
		set_state(layers->screens, AUXLCD_CLIENT_HOLDING, news);

	gather_news(layers, news);
	news->requests.wake = was_use && news->text;
}

void auxlcd_layers_end_top(struct auxlcd_layers *layers, struct auxlcd_news *news)
{
	if (layers->screens)
		remove_client(layers, layers->screens, news);
}

void auxlcd_client_open(struct auxlcd_client *client, bool utf8)
{
	memset(client, 0, sizeof(*client));
	auxlcd_parser_init(&client->parser, utf8);
}

/* Returns 0, or -ECANCELED if the client's screen was ended. */
int auxlcd_client_write(struct auxlcd_layers *layers, struct auxlcd_client *client,
			const void *bytes, size_t length, struct auxlcd_news *news)
{
	bool holding = client->state == AUXLCD_CLIENT_HOLDING;
	struct auxlcd_term *term = holding ? client->term : layers->shared;
	bool owned_light = client->parser.owns_light;

	if (client->state == AUXLCD_CLIENT_ENDED)
		return -ECANCELED;

	auxlcd_term_write(term, &client->parser, bytes, length);
	if (owned_light && !client->parser.owns_light)
		remove_light(layers, client);
	if (!owned_light && client->parser.owns_light) {
		client->next_light = layers->lights;
		layers->lights = client;
	}

	gather_news(layers, news);
	news->requests = term->requests;
	if (!term->requests.quiet)
		news->requests.wake |= term->requests.sets_light ||
				       (news->text && !top_holds_light(layers));

	return 0;
}

static void replace_screen(struct auxlcd_layers *layers, struct auxlcd_client *old,
			   struct auxlcd_client *client, struct auxlcd_news *news)
{
	/* The old text stays until the new holder draws, so nothing flashes. */
	if (!old->term->screen.concealed)
		client->term->screen = old->term->screen;
	client->ticket = old->ticket;
	client->next_screen = old->next_screen;
	*link_to_screen(layers, old) = client;
	remove_light(layers, old);
	set_state(old, AUXLCD_CLIENT_ENDED, news);
}

/* A client that comes back with an early ticket still does not displace one that has its turn. */
static bool goes_above(const struct auxlcd_client *client, const struct auxlcd_client *other)
{
	if (client->rank != other->rank)
		return client->rank < other->rank;

	return other->state == AUXLCD_CLIENT_WAITING && client->ticket < other->ticket;
}

static void queue_screen(struct auxlcd_layers *layers, struct auxlcd_client *client)
{
	struct auxlcd_client **link = &layers->screens;

	if (client->ticket <= layers->served)
		client->ticket = ++layers->tickets;
	while (*link && !goes_above(client, *link))
		link = &(*link)->next_screen;
	client->next_screen = *link;
	*link = client;
}

/**
 * auxlcd_client_take_screen() - give a client a screen of its own
 * @layers: the display's layers
 * @client: the client
 * @term: memory for the screen. It is in use if @client->term points to it afterwards
 * @request: AUXLCD_IOC_COVER, AUXLCD_IOC_REPLACE, AUXLCD_IOC_STAY or AUXLCD_IOC_REPLACE_STAY
 * @news: what the host must act on
 *
 * After AUXLCD_IOC_COVER the client may be waiting. A client that has a screen keeps it.
 *
 * Return: 0, -EBUSY if the client waits already, or -ECANCELED if its screen was ended.
 */
int auxlcd_client_take_screen(struct auxlcd_layers *layers, struct auxlcd_client *client,
			      struct auxlcd_term *term, unsigned int request,
			      struct auxlcd_news *news)
{
	bool stays = request == AUXLCD_IOC_STAY || request == AUXLCD_IOC_REPLACE_STAY;
	bool replaces = request == AUXLCD_IOC_REPLACE || request == AUXLCD_IOC_REPLACE_STAY;
	struct auxlcd_client *first;

	if (client->state == AUXLCD_CLIENT_ENDED)
		return -ECANCELED;
	if (client->state == AUXLCD_CLIENT_WAITING)
		return -EBUSY;
	if (client->state == AUXLCD_CLIENT_HOLDING)
		return 0;

	auxlcd_term_init(term, &layers->shared->screen.geometry);
	client->term = term;
	client->rank = stays ? AUXLCD_RANK_STAYING : AUXLCD_RANK_TIMED;
	first = first_of_rank(layers, client->rank);
	if (first && replaces)
		replace_screen(layers, first, client, news);
	else
		queue_screen(layers, client);

	if (stays || layers->screens == client)
		set_state(client, AUXLCD_CLIENT_HOLDING, news);
	else
		set_state(client, AUXLCD_CLIENT_WAITING, news);
	gather_news(layers, news);

	return 0;
}

/* Take a waiting client out of the queue. Nothing that shows changes, and its memory is free. */
void auxlcd_client_stop_waiting(struct auxlcd_layers *layers, struct auxlcd_client *client)
{
	*link_to_screen(layers, client) = client->next_screen;
	client->term = NULL;
	WRITE_ONCE(client->state, AUXLCD_CLIENT_SHARING);
}

void auxlcd_client_close(struct auxlcd_layers *layers, struct auxlcd_client *client,
			 struct auxlcd_news *news)
{
	if (client->term || client->parser.owns_light)
		remove_client(layers, client, news);
}
