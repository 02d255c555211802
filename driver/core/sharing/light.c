// SPDX-License-Identifier: GPL-2.0-only
/* The light that results from the settings, the layers, a flash and the idle time. */
#include "sharing.h"

#define SECOND_NS	1000000000ULL
#define FLASH_NS	(4 * SECOND_NS)

static const struct auxlcd_light_change full_white = {
	.sets_switch = true,
	.on = true,
	.level = AUXLCD_LEVEL_MAX,
	.sets_color = true,
	.color = { AUXLCD_LEVEL_MAX, AUXLCD_LEVEL_MAX, AUXLCD_LEVEL_MAX },
};

void auxlcd_light_init(struct auxlcd_light_state *state, unsigned int channels, u64 now)
{
	memset(state, 0, sizeof(*state));
	state->channels = channels;
	state->settings = full_white;
	state->used_at = now;
}

void auxlcd_light_obey(struct auxlcd_light_state *state, const struct auxlcd_requests *requests,
		       u64 now)
{
	auxlcd_light_lay_over(&state->settings, &requests->light);
	if (requests->ends_flash && state->flash_until > now)
		state->flash_until = now;
	if (requests->flash)
		state->flash_until = now + FLASH_NS;
	if (requests->wake)
		state->used_at = now;
}

static u64 idle_from(const struct auxlcd_light_state *state)
{
	u64 start = state->used_at > state->flash_until ? state->used_at : state->flash_until;

	return state->idle_seconds ? start + state->idle_seconds * SECOND_NS : AUXLCD_NEVER;
}

struct auxlcd_light_output auxlcd_light_output(const struct auxlcd_light_state *state, u64 now)
{
	struct auxlcd_light_change light = state->settings;
	struct auxlcd_light_output output = { 0 };

	auxlcd_light_lay_over(&light, &state->layers);
	if (light.held || now < state->flash_until || (light.on && now < idle_from(state)))
		output.brightness = light.level;
	output.idle = light.on && !output.brightness;

	/* A colour must not dim a light that has only one. */
	memcpy(output.color, state->channels == AUXLCD_COLORS ? light.color : full_white.color,
	       sizeof(output.color));

	return output;
}

/* When time alone may change the output next, or AUXLCD_NEVER. */
u64 auxlcd_light_next_change(const struct auxlcd_light_state *state, u64 now)
{
	if (now < state->flash_until)
		return state->flash_until;

	return now < idle_from(state) ? idle_from(state) : AUXLCD_NEVER;
}
