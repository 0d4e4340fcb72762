// SPDX-License-Identifier: GPL-2.0
/* Handing a panel to the kernel's charlcd core, which then serves /dev/lcd. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "panel.h"
#include "screen/ops.h"

/*
 * The core knows nothing of our lock, and does not say when a write is over. So
 * each operation locks the panel itself, and asks for an update a moment later.
 */
static struct textlcd *panel_of(const struct charlcd *charlcd)
{
	struct textlcd_screen *screen = charlcd->drvdata;

	return container_of(screen, struct textlcd, display.base.layer.screen);
}

static void end_op(struct textlcd *lcd)
{
	textlcd_queue_update_soon(lcd);
	mutex_unlock(&lcd->lock);
}

DEFINE_GUARD(op, struct textlcd *, mutex_lock(&_T->lock), end_op(_T))

static void core_backlight(struct charlcd *charlcd, enum charlcd_onoff state)
{
	guard(op)(panel_of(charlcd));
	textlcd_ops.backlight(charlcd, state);
}

static int core_init_display(struct charlcd *charlcd)
{
	guard(op)(panel_of(charlcd));
	/* The core now assumes that the backlight is off, and would skip turning it off. */
	textlcd_ops.backlight(charlcd, CHARLCD_OFF);
	return textlcd_ops.init_display(charlcd);
}

static int core_gotoxy(struct charlcd *charlcd, unsigned int column, unsigned int row)
{
	guard(op)(panel_of(charlcd));
	return textlcd_ops.gotoxy(charlcd, column, row);
}

static int core_home(struct charlcd *charlcd)
{
	return core_gotoxy(charlcd, 0, 0);
}

static int core_clear_display(struct charlcd *charlcd)
{
	guard(op)(panel_of(charlcd));
	return textlcd_ops.clear_display(charlcd);
}

#define DEFINE_CORE_OP(name, type)					\
static int core_##name(struct charlcd *charlcd, type argument)		\
{									\
	guard(op)(panel_of(charlcd));					\
	return textlcd_ops.name(charlcd, argument);			\
}

DEFINE_CORE_OP(print, int)
DEFINE_CORE_OP(shift_cursor, enum charlcd_shift_dir)
DEFINE_CORE_OP(shift_display, enum charlcd_shift_dir)
DEFINE_CORE_OP(display, enum charlcd_onoff)
DEFINE_CORE_OP(cursor, enum charlcd_onoff)
DEFINE_CORE_OP(blink, enum charlcd_onoff)
DEFINE_CORE_OP(fontsize, enum charlcd_fontsize)
DEFINE_CORE_OP(lines, enum charlcd_lines)
DEFINE_CORE_OP(redefine_char, char *)

static const struct charlcd_ops core_ops = {
	.backlight = core_backlight,
	.print = core_print,
	.gotoxy = core_gotoxy,
	.home = core_home,
	.clear_display = core_clear_display,
	.init_display = core_init_display,
	.shift_cursor = core_shift_cursor,
	.shift_display = core_shift_display,
	.display = core_display,
	.cursor = core_cursor,
	.blink = core_blink,
	.fontsize = core_fontsize,
	.lines = core_lines,
	.redefine_char = core_redefine_char,
};

/*
 * Tests whether /dev/lcd's minor is free by registering it briefly. The charlcd core
 * refuses a second panel by itself, but corrupts the list of misc devices in doing so.
 */
static bool dev_lcd_is_free(void)
{
	static const struct file_operations no_fops = { .owner = THIS_MODULE };
	static struct miscdevice trial = { .minor = LCD_MINOR, .name = "lcd", .fops = &no_fops };

	if (misc_register(&trial))
		return false;
	misc_deregister(&trial);
	return true;
}

int textlcd_kernel_core_register(struct textlcd *lcd)
{
	struct charlcd *charlcd;
	int err;

	if (!dev_lcd_is_free())
		return dev_err_probe(lcd->dev, -EBUSY,
				     "charlcd=1, but /dev/lcd belongs to another driver\n");

	charlcd = charlcd_alloc(0);
	if (!charlcd)
		return -ENOMEM;

	*charlcd = lcd->display.base.console.charlcd;
	charlcd->ops = &core_ops;
	err = charlcd_register(charlcd);
	if (err) {
		charlcd_free(charlcd);
		return dev_err_probe(lcd->dev, err, "charlcd=1, but the kernel's core refused\n");
	}
	lcd->kernel_core = charlcd;

	guard(mutex)(&lcd->io_lock);
	scoped_guard(mutex, &lcd->lock) {
		lcd->settings.text.raw = true;
		textlcd_display_configure(&lcd->display, &lcd->settings.text);
		lcd->settings.on_shutdown = TEXTLCD_FAREWELL_MESSAGE;
	}
	return 0;
}

void textlcd_kernel_core_unregister(struct textlcd *lcd)
{
	if (!lcd->kernel_core)
		return;
	charlcd_unregister(lcd->kernel_core);
	charlcd_free(lcd->kernel_core);
	lcd->kernel_core = NULL;
}
