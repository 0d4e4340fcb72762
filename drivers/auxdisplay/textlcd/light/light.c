// SPDX-License-Identifier: GPL-2.0
/* The brightness, and what sysfs, escapes, windows, a flash and the screen saver do to it. */

#include <linux/cleanup.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "light.h"

#define FLASH_MS	4000
#define RETRY_MS	5000

static bool is_flashing(const struct textlcd_light *light)
{
	return light->flash_ends != KTIME_MAX;
}

static unsigned int wanted_level(const struct textlcd_light *light)
{
	if (light->powered_down)
		return 0;
	if (light->held == TEXTLCD_LIGHT_AS_IS || is_flashing(light))
		return light->brightness;
	return light->held == TEXTLCD_LIGHT_ON ? light->on_level : 0;
}

/* Brings the lamp in line with the state. */
static int shine(struct textlcd_light *light)
{
	unsigned int i, attempts = light->retry_at == KTIME_MAX ? TEXTLCD_ATTEMPTS : 1;
	unsigned int brightness = wanted_level(light);
	struct textlcd_lamp *lamp = light->lamps.lamp;
	unsigned int levels[TEXTLCD_COLORS];
	int err;

	lockdep_assert_held(&light->lock);
	if (!light->on_level || light->paused)
		return 0;

	for (i = 0; i < TEXTLCD_COLORS; i++) {
		levels[i] = light->dimmed ? 0 : brightness;
		if (lamp->has_color)
			levels[i] = DIV_ROUND_UP(levels[i] * light->color[i], lamp->max_level);
	}
	if (!light->stale && !memcmp(levels, light->shown, sizeof(levels)))
		return 0;

	light->lamps.blanked = light->dimmed && brightness;
	do {
		err = lamp->set(lamp, levels);
	} while (err && --attempts);

	memcpy(light->shown, levels, sizeof(levels));
	light->stale = err;
	light->retry_at = err ? ktime_add_ms(ktime_get(), RETRY_MS) : KTIME_MAX;
	return err ? -EIO : 0;
}

/* Applies a sysfs write, which overrides the screen saver and a lent backlight's own level. */
static int obey_sysfs(struct textlcd_light *light)
{
	light->stale |= textlcd_lamps_outside_change(&light->lamps) >= 0;
	if (light->brightness && !light->powered_down) {
		light->dimmed = false;
		light->raised = true;
	}
	return shine(light);
}

static int take_brightness(struct textlcd_light *light, unsigned int brightness)
{
	WRITE_ONCE(light->brightness, brightness);
	light->on_level = brightness ?: light->on_level;
	light->flash_ends = KTIME_MAX;
	return obey_sysfs(light);
}

int textlcd_light_set_brightness(struct textlcd_light *light, unsigned int brightness)
{
	guard(mutex)(&light->lock);
	return take_brightness(light, brightness);
}

void textlcd_light_set_power(struct textlcd_light *light, bool on)
{
	guard(mutex)(&light->lock);
	light->powered_down = !on;
	obey_sysfs(light);
}

int textlcd_light_set_color(struct textlcd_light *light, const unsigned int color[TEXTLCD_COLORS])
{
	guard(mutex)(&light->lock);
	memcpy(light->color, color, sizeof(light->color));
	return shine(light);
}

bool textlcd_light_was_raised(struct textlcd_light *light)
{
	bool raised;
	int level;

	guard(mutex)(&light->lock);
	level = light->on_level ? textlcd_lamps_outside_change(&light->lamps) : -1;
	if (level >= 0)
		take_brightness(light, level);

	raised = light->raised;
	light->raised = false;
	return raised;
}

/* During a flash, an on or off request only sets the state that follows the flash. */
static void follow_request(struct textlcd_light *light, const struct textlcd_request *request)
{
	bool on = is_flashing(light) ? light->on_after_flash : light->brightness;

	if (request->light != TEXTLCD_LIGHT_AS_IS)
		on = request->light == TEXTLCD_LIGHT_ON;
	light->on_after_flash = on;

	if (request->flash)
		light->flash_ends = ktime_add_ms(ktime_get(), FLASH_MS);
	else if (is_flashing(light) && !ktime_before(ktime_get(), light->flash_ends))
		light->flash_ends = KTIME_MAX;
	WRITE_ONCE(light->brightness, on || is_flashing(light) ? light->on_level : 0);
}

int textlcd_light_update(struct textlcd_light *light, const struct textlcd_request *request,
			 enum textlcd_switch held, bool dim)
{
	guard(mutex)(&light->lock);
	if (!light->on_level)
		return 0;

	light->held = held;
	light->dimmed = dim;
	follow_request(light, request);
	return shine(light);
}

ktime_t textlcd_light_due(struct textlcd_light *light)
{
	guard(mutex)(&light->lock);
	return min(light->flash_ends, light->retry_at);
}

void textlcd_light_doubt(struct textlcd_light *light)
{
	guard(mutex)(&light->lock);
	light->stale |= light->lamps.lamp && light->lamps.lamp->forgets;
}

void textlcd_light_forget(struct textlcd_light *light)
{
	guard(mutex)(&light->lock);
	light->stale = true;
}

void textlcd_light_pause(struct textlcd_light *light, bool paused)
{
	guard(mutex)(&light->lock);
	light->paused = paused;
}

int textlcd_light_probe(struct textlcd_light *light, struct device *dev,
			struct textlcd_lamp *of_the_bus,
			void (*changed)(struct textlcd_light *light))
{
	mutex_init(&light->lock);
	light->changed = changed;
	light->flash_ends = KTIME_MAX;
	light->retry_at = KTIME_MAX;
	return textlcd_lamps_find(&light->lamps, dev, of_the_bus);
}

void textlcd_light_start(struct textlcd_light *light, bool dark)
{
	struct textlcd_lamps *lamps = &light->lamps;
	unsigned int i;
	int err;

	scoped_guard(mutex, &light->lock) {
		WRITE_ONCE(light->brightness, dark ? 0 : lamps->start_level);
		light->on_level = lamps->start_level ?: lamps->lamp->max_level;
		for (i = 0; i < TEXTLCD_COLORS; i++)
			light->color[i] = lamps->lamp->max_level;
		light->powered_down = false;
		light->stale = true;
		textlcd_lamps_start(lamps);
		err = shine(light);
	}
	if (err)
		light->changed(light);
}

void textlcd_light_stop(struct textlcd_light *light)
{
	guard(mutex)(&light->lock);
	if (is_flashing(light) && !light->on_after_flash)
		WRITE_ONCE(light->brightness, 0);
	light->flash_ends = KTIME_MAX;
	shine(light);

	if (light->on_level && (!light->brightness || light->powered_down))
		textlcd_lamps_leave_dark(&light->lamps, light->on_level);
	light->paused = true;
}
