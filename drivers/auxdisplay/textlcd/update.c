// SPDX-License-Identifier: GPL-2.0
/* An update: renders what should be shown, and sends it to the panel and the backlight. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/lockdep.h>

#include "panel.h"
#include "screen/render.h"

/* The state that one update sends. It is a copy, so that writers can go on during the I/O. */
struct goal {
	struct textlcd_frame frame;
	struct textlcd_request request;
	enum textlcd_switch held_light;
	bool switched_on;	/* somebody has just asked for light */
	bool dark;
};

static void compose(struct textlcd *lcd, struct goal *goal)
{
	struct textlcd_request *request = textlcd_display_request(&lcd->display);
	struct textlcd_stack *stack = &lcd->display.stack;
	bool raised = textlcd_light_was_raised(&lcd->light);
	struct textlcd_frame *frame = &goal->frame;
	ktime_t now = ktime_get();

	guard(mutex)(&lcd->lock);
	request->finish |= lcd->gone || lcd->suspended;
	if (request->finish)
		textlcd_stack_finish(stack);
	goal->request = *request;
	goal->held_light = textlcd_stack_light(stack);
	goal->switched_on = raised || textlcd_request_switches_on(request);
	goal->dark = textlcd_timers_saver_is_on(lcd, goal->switched_on || request->wake, now) ||
		     lcd->suspended;
	*request = (struct textlcd_request) { };

	textlcd_stack_update(stack, now);
	textlcd_render(stack, lcd->settings.text.rom, frame);
	frame->contrast = lcd->settings.contrast;
	frame->display_on &= !goal->dark;
	/* End lingering (see view.h), or cleared text could reappear when the display comes on. */
	if (!frame->display_on)
		textlcd_stack_finish(stack);
	textlcd_timers_frame_composed(lcd, frame->display_on, now);
}

static int send(struct textlcd *lcd, const struct textlcd_frame *frame)
{
	unsigned int attempts = lcd->bus_error ? 1 : TEXTLCD_ATTEMPTS;
	int err;

	err = textlcd_power_on(&lcd->power);
	if (err)
		return err;

	err = textlcd_power_set_contrast(&lcd->power, frame->contrast,
					 lcd->config.glass.max_contrast);
	if (err)
		return err;

	do {
		err = textlcd_power_wait_for_chip(&lcd->power) ?:
		      textlcd_controller_show(&lcd->controller, frame);
		lcd->counters.errors += !!err;
	} while (err && --attempts);
	return err;
}

static int update_glass(struct textlcd *lcd, const struct textlcd_frame *frame)
{
	u64 errors = lcd->counters.errors;
	int err = send(lcd, frame);

	if (err) {
		/*
		 * The panel may have lost power by the time it answers again, so initialise it
		 * fully.
		 */
		textlcd_controller_forget(&lcd->controller, TEXTLCD_SYNC_COLD);
		textlcd_timers_bus_failed(lcd);
	} else if (lcd->bus_error || lcd->counters.errors != errors) {
		lcd->counters.recoveries++;
		textlcd_timers_bus_recovered(lcd);
	}
	lcd->bus_error = err;
	WRITE_ONCE(lcd->connected, !err);
	return err;
}

/* A failed backlight is retried by timer, so report the error only if the request involved it. */
static int update_light(struct textlcd *lcd, const struct goal *goal)
{
	int err = textlcd_light_update(&lcd->light, &goal->request, goal->held_light, goal->dark);

	textlcd_backlight_follow(&lcd->backlight, goal->switched_on);
	if (err && lcd->connected && !lcd->light_failed && __ratelimit(&lcd->news_limit))
		dev_err(lcd->dev, "cannot set the backlight: no answer\n");
	/* The light usually shares the panel's supply, so the glass may have lost power too. */
	if (!!err != lcd->light_failed)
		textlcd_timers_plan_recheck(lcd);
	lcd->light_failed = err;
	return textlcd_request_has_light(&goal->request) ? err : 0;
}

int textlcd_update(struct textlcd *lcd)
{
	int err, light_err;
	struct goal goal;

	lockdep_assert_held(&lcd->io_lock);
	if (lcd->bus_held)
		return 0;

	compose(lcd, &goal);
	if (goal.request.repair)
		textlcd_controller_forget(&lcd->controller, TEXTLCD_SYNC_ADRIFT);

	/* The backlight often has its own wiring, so update it even if sending the text fails. */
	err = update_glass(lcd, &goal.frame);
	light_err = update_light(lcd, &goal);
	textlcd_timers_arm(lcd);
	return err || light_err ? -EIO : 0;
}

static int wait_for_turn(struct textlcd *lcd)
{
	int err = mutex_lock_killable(&lcd->turnstile);

	if (err)
		return err;
	err = mutex_lock_killable(&lcd->io_lock);
	mutex_unlock(&lcd->turnstile);
	return err;
}

int textlcd_flush(struct textlcd *lcd)
{
	int err;

	/* The text of a writer that is killed here must still appear. */
	if (wait_for_turn(lcd)) {
		guard(mutex)(&lcd->lock);
		textlcd_queue_update(lcd);
		return -EINTR;
	}

	if (lcd->gone)
		err = -ENODEV;
	else
		err = lcd->suspended ? -EIO : textlcd_update(lcd);
	mutex_unlock(&lcd->io_lock);
	return err;
}
