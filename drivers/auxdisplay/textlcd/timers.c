// SPDX-License-Identifier: GPL-2.0
/*
 * All timed work. A panel has these deadlines:
 *
 * - refresh: every refresh_ms, everything is sent again, in small parts with writers
 *   served in between. This repairs damage that nothing reports.
 * - recheck: one more refresh soon after a bus error, since a panel that has
 *   just been plugged in acknowledges bytes before it obeys them.
 * - retry: while the bus is down, the next attempt. The wait doubles each time.
 * - tell: a change of the connection that the rate limit has held back is
 *   logged and announced.
 * - step: the marquees move on by one cell.
 * - settle: a frame that came in pieces counts as finished. Cleared rows go
 *   blank, and text that has stayed away ends the screen saver.
 * - blank: the screen saver comes on.
 * - keys: while the screen saver is on, the panel's keys are read.
 * - light: a flash ends, or a lamp that did not answer is tried again.
 *
 * One timer is set for the earliest deadline, and queues the panel's work item. It is
 * an hrtimer because the timer wheel may be an eighth of a period late. Only
 * presence.c has its own delayed work, to retry registering a device node.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "panel.h"

#define FIRST_BACKOFF_MS	100U
#define MAX_BACKOFF_MS		5000U
#define RECHECK_MARGIN_MS	50
#define TELL_AGAIN_MS		1000
/* Key polling interval while the screen saver is on; shorter than a key press */
#define KEY_POLL_MS		50
/* Delay of textlcd_queue_update_soon(): enough for the kernel's charlcd core to finish a write */
#define SOON_MS			5
#define TIMER_SLACK_NS		NSEC_PER_MSEC

/* Unbound, so that panels on different buses are served at the same time. */
static struct workqueue_struct *textlcd_workqueue;

/*
 * A fault just after one refresh begins is repaired only when the next one ends,
 * and that must be within refresh_ms. So refreshes come early by their own length,
 * and by a margin of 1/16 for a panel that was still powering up during the last.
 */
static ktime_t refresh_due(const struct textlcd *lcd)
{
	const struct textlcd_timers *timers = &lcd->timers;
	ktime_t period = ms_to_ktime(lcd->settings.refresh_ms);
	ktime_t interval = period - (period >> 4) - timers->refresh_took;

	if (timers->refresh_part)
		return 0;
	if (!period)
		return timers->recheck_at;
	/* However short the period, leave the bus free for half the time. */
	interval = max(interval, 2 * timers->refresh_took);
	return min(timers->refresh_began + interval, timers->recheck_at);
}

static void begin_refresh(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;

	timers->refresh_began = ktime_get();
	if (timers->refresh_began >= timers->recheck_at) {
		if (timers->recheck_thoroughly)
			textlcd_controller_forget(&lcd->controller, TEXTLCD_SYNC_ADRIFT);
		timers->recheck_thoroughly = false;
		timers->recheck_at = KTIME_MAX;
	}
	textlcd_light_doubt(&lcd->light);
}

static void refresh_next_part(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;

	if (!timers->refresh_part)
		begin_refresh(lcd);
	if (!textlcd_controller_forget_part(&lcd->controller, timers->refresh_part++))
		timers->refresh_part = 0;

	if (textlcd_update(lcd)) {
		timers->refresh_part = 0;
	} else if (!timers->refresh_part) {
		timers->refresh_took = ktime_sub(ktime_get(), timers->refresh_began);
		lcd->counters.refreshes++;
		textlcd_timers_arm(lcd);
	}
}

void textlcd_timers_plan_recheck(struct textlcd *lcd)
{
	lcd->timers.recheck_at = ktime_add_ms(ktime_get(),
					      lcd->config.glass.power_on_ms + RECHECK_MARGIN_MS);
}

static void tell_soon(struct textlcd_timers *timers)
{
	if (timers->tell_at == KTIME_MAX)
		timers->tell_at = 0;
}

static void tell_if_due(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;

	if (timers->tell_at == KTIME_MAX || ktime_get() < timers->tell_at)
		return;
	if (!__ratelimit(&lcd->news_limit)) {
		timers->tell_at = ktime_add_ms(ktime_get(), TELL_AGAIN_MS);
		return;
	}
	timers->tell_at = KTIME_MAX;
	textlcd_presence_tell(lcd);
}

void textlcd_timers_bus_failed(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;
	unsigned int limit_ms = min_not_zero(DIV_ROUND_UP(lcd->settings.refresh_ms, 2),
					     MAX_BACKOFF_MS);

	if (!timers->backoff_ms)
		tell_soon(timers);
	timers->backoff_ms = max(min(2 * timers->backoff_ms, limit_ms), FIRST_BACKOFF_MS);
	timers->retry_at = ktime_add_ms(ktime_get(), timers->backoff_ms);
}

void textlcd_timers_bus_recovered(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;

	if (timers->backoff_ms) {
		tell_soon(timers);
		timers->recheck_thoroughly = true;
	}
	timers->backoff_ms = 0;
	textlcd_timers_plan_recheck(lcd);
}

bool textlcd_timers_saver_is_on(struct textlcd *lcd, bool woken, ktime_t now)
{
	struct textlcd_timers *timers = &lcd->timers;
	unsigned int seconds = lcd->settings.blank_after_s;

	/* A new timeout starts the count again. */
	if (seconds != timers->blank_after_s) {
		textlcd_stack_start_watch(&lcd->display.stack);
		timers->blank_after_s = seconds;
		woken = true;
	}

	if (!seconds)
		timers->blank_at = KTIME_MAX;
	else if (textlcd_stack_sees_change(&lcd->display.stack, now) || woken)
		timers->blank_at = ktime_add(now, ktime_set(seconds, 0));
	timers->blanked = now >= timers->blank_at;
	return timers->blanked;
}

void textlcd_timers_frame_composed(struct textlcd *lcd, bool visible, ktime_t now)
{
	const struct textlcd_stack *stack = &lcd->display.stack;
	struct textlcd_timers *timers = &lcd->timers;

	if (visible) {
		/* A shorter scroll_step_ms takes effect at once. */
		timers->step_at = min(timers->step_at,
				      ktime_add_ms(now, lcd->settings.scroll_step_ms));
		timers->step_at = max(timers->step_at, textlcd_stack_rests_until(stack));
	} else {
		timers->step_at = KTIME_MAX;
	}
	timers->settle_at = textlcd_stack_settles_at(stack);
}

/* The backlight often has its own wiring, so its deadlines apply even while the bus is down. */
static ktime_t update_due(struct textlcd *lcd)
{
	const struct textlcd_timers *timers = &lcd->timers;
	ktime_t due = timers->retry_at;

	if (!timers->backoff_ms)
		due = min3(refresh_due(lcd), timers->step_at, timers->settle_at);
	if (!timers->blanked)
		due = min(due, timers->blank_at);
	return min(due, textlcd_light_due(&lcd->light));
}

static bool waits_for_key(const struct textlcd *lcd)
{
	return lcd->timers.blanked && !lcd->timers.backoff_ms && lcd->controller.bus->read_keys;
}

void textlcd_timers_arm(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;
	ktime_t next;

	tell_if_due(lcd);
	if (lcd->gone || lcd->suspended)
		return;

	next = min(update_due(lcd), timers->tell_at);
	if (waits_for_key(lcd))
		next = min(next, ktime_add_ms(ktime_get(), KEY_POLL_MS));

	if (next == KTIME_MAX)
		hrtimer_cancel(&timers->timer);
	else if (next <= ktime_get())
		textlcd_queue_update(lcd);
	else
		hrtimer_start_range_ns(&timers->timer, next, TIMER_SLACK_NS, HRTIMER_MODE_ABS);
}

/* Whether a writer or a closed window needs the backlight updated, even while the bus is down. */
static bool light_was_asked_for(struct textlcd *lcd)
{
	const struct textlcd_request *request = textlcd_display_request(&lcd->display);

	guard(mutex)(&lcd->lock);
	return textlcd_request_has_light(request) || request->wake;
}

static void textlcd_timers_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, timers.work);
	struct textlcd_timers *timers = &lcd->timers;
	struct textlcd_bus *bus = lcd->controller.bus;
	ktime_t now;

	/*
	 * Let a waiting writer take io_lock first. Mutexes are not fair: the next part of a
	 * refresh could take it before the writer that the previous part woke gets to run.
	 */
	mutex_lock(&lcd->turnstile);
	mutex_unlock(&lcd->turnstile);

	guard(mutex)(&lcd->io_lock);
	now = ktime_get();
	if (lcd->gone || lcd->suspended || lcd->bus_held)
		return;
	if (timers->backoff_ms) {
		if (now >= update_due(lcd) || light_was_asked_for(lcd))
			textlcd_update(lcd);
		else
			textlcd_timers_arm(lcd);
		return;
	}

	if (waits_for_key(lcd) && bus->read_keys(bus) > 0) {
		guard(mutex)(&lcd->lock);
		textlcd_display_request(&lcd->display)->wake = true;
	}
	if (now >= timers->step_at) {
		guard(mutex)(&lcd->lock);
		textlcd_stack_step(&lcd->display.stack, now);
		timers->step_at = KTIME_MAX;
	}
	if (now >= refresh_due(lcd))
		refresh_next_part(lcd);
	else
		textlcd_update(lcd);
}

static enum hrtimer_restart textlcd_timers_expire(struct hrtimer *timer)
{
	struct textlcd_timers *timers = container_of(timer, struct textlcd_timers, timer);

	mod_delayed_work(textlcd_workqueue, &timers->work, 0);
	return HRTIMER_NORESTART;
}

void textlcd_queue_update(struct textlcd *lcd)
{
	if (!lcd->gone)
		mod_delayed_work(textlcd_workqueue, &lcd->timers.work, 0);
}

void textlcd_queue_update_soon(struct textlcd *lcd)
{
	if (!lcd->gone)
		queue_delayed_work(textlcd_workqueue, &lcd->timers.work, msecs_to_jiffies(SOON_MS));
}

void textlcd_timers_restart(struct textlcd *lcd)
{
	lcd->timers.retry_at = 0;
	lcd->timers.refresh_part = 0;
	textlcd_queue_update(lcd);
}

void textlcd_timers_init(struct textlcd *lcd)
{
	struct textlcd_timers *timers = &lcd->timers;

	hrtimer_setup(&timers->timer, textlcd_timers_expire, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_DELAYED_WORK(&timers->work, textlcd_timers_work);
	timers->refresh_began = ktime_get();
	timers->recheck_at = KTIME_MAX;
	timers->tell_at = KTIME_MAX;
	timers->step_at = KTIME_MAX;
	timers->settle_at = KTIME_MAX;
	timers->blank_at = KTIME_MAX;
}

void textlcd_timers_cancel(struct textlcd *lcd)
{
	hrtimer_cancel(&lcd->timers.timer);
	cancel_delayed_work_sync(&lcd->timers.work);
}

int __init textlcd_timers_module_init(void)
{
	textlcd_workqueue = alloc_workqueue("textlcd", WQ_UNBOUND, 0);
	return textlcd_workqueue ? 0 : -ENOMEM;
}

void __exit textlcd_timers_module_exit(void)
{
	destroy_workqueue(textlcd_workqueue);
}
