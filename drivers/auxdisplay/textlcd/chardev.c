// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN, and /dev/lcd for the first panel. */

#include <linux/capability.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/nls.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "panel.h"
#include "screen/render.h"
#include "uapi.h"

/* Maximum number of bytes of a write that are applied at once, as one change on the glass */
#define PIECE_SIZE	4096
#define LAST_CODE_POINT	0x10ffff

/* One open file */
struct client {
	struct textlcd *lcd;
	struct textlcd_writer writer;
	bool has_written;
	bool holds_bus;
};

/* The panel as UTF-8, for read() */
struct snapshot {
	struct textlcd_frame frame;
	u8 text[TEXTLCD_MAX_CELLS * TEXTLCD_UTF8_MAX + TEXTLCD_MAX_ROWS];
	size_t len;
};

static struct client *client_of(const struct file *file)
{
	const struct seq_file *seq = file->private_data;

	return seq->private;
}

/* Renders the panel as text, without lingering rows. The caller frees the result. */
static struct snapshot *take_snapshot(struct textlcd *lcd)
{
	const struct textlcd_geometry *geometry = &lcd->config.glass.geometry;
	struct snapshot *snapshot = kzalloc(sizeof(*snapshot), GFP_KERNEL);
	struct textlcd_stack *stack = &lcd->display.stack;
	unsigned int i;

	if (!snapshot)
		return NULL;

	guard(mutex)(&lcd->lock);
	textlcd_stack_update(stack, ktime_get());
	textlcd_render_finished(stack, lcd->settings.text.rom, &snapshot->frame);

	for (i = 0; i < geometry->rows * geometry->columns; i++) {
		u32 ch = textlcd_rendered_char(&snapshot->frame, stack->cells[i],
					       snapshot->frame.codes[i]);
		int len = utf32_to_utf8(ch, &snapshot->text[snapshot->len], TEXTLCD_UTF8_MAX);

		snapshot->len += max(len, 0);
		if ((i + 1) % geometry->columns == 0)
			snapshot->text[snapshot->len++] = '\n';
	}
	return snapshot;
}

static int textlcd_show(struct seq_file *seq, void *unused)
{
	const struct client *client = seq->private;

	struct snapshot *snapshot __free(kfree) = take_snapshot(client->lcd);
	if (!snapshot)
		return -ENOMEM;

	seq_write(seq, snapshot->text, snapshot->len);
	return 0;
}

static bool is_gone(const struct file *file)
{
	struct textlcd *lcd = client_of(file)->lcd;

	guard(mutex)(&lcd->lock);
	return lcd->gone;
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	return is_gone(iocb->ki_filp) ? -ENODEV : seq_read_iter(iocb, to);
}

/* A seq_file has no SEEK_END, but libc and Python use it on a file opened for appending. */
static loff_t seek_from_end(struct file *file, loff_t offset)
{
	struct snapshot *snapshot __free(kfree) = take_snapshot(client_of(file)->lcd);

	if (!snapshot)
		return -ENOMEM;
	if (offset > LLONG_MAX - (loff_t)snapshot->len)
		return -EINVAL;
	return seq_lseek(file, snapshot->len + offset, SEEK_SET);
}

static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	if (is_gone(file))
		return -ENODEV;
	return whence == SEEK_END ? seek_from_end(file, offset) : seq_lseek(file, offset, whence);
}

static int tell_size(const struct client *client, struct winsize __user *to)
{
	struct winsize size = { };

	scoped_guard(mutex, &client->lcd->lock) {
		if (client->lcd->gone)
			return -ENODEV;
		size.ws_row = client->writer.window->layer.geometry.rows;
		size.ws_col = client->writer.window->layer.geometry.columns;
	}
	return copy_to_user(to, &size, sizeof(size)) ? -EFAULT : 0;
}

static int count_cells(struct textlcd *lcd, unsigned long ch)
{
	u16 cells[TEXTLCD_MAX_SPELLING];

	if (ch > LAST_CODE_POINT)
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	return lcd->gone ? -ENODEV : (int)textlcd_spell(lcd->settings.text.rom, ch, cells);
}

/* A read-only file may hold the bus too, because under charlcd=1 opening for writing fails. */
static int hold_bus(struct client *client)
{
	int err;

	if (!capable(CAP_SYS_RAWIO))
		return -EPERM;

	err = textlcd_hold_bus(client->lcd);
	if (!err)
		client->holds_bus = true;
	return err;
}

static long textlcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	switch (command) {
	/* The only tty ioctl: if isatty() succeeded, programs would buffer output by lines. */
	case TIOCGWINSZ:
		return tell_size(client_of(file), (struct winsize __user *)argument);
	case TEXTLCD_COUNT_CELLS:
		return count_cells(client_of(file)->lcd, argument);
	case TEXTLCD_HOLD_BUS:
		return hold_bus(client_of(file));
	default:
		return -ENOTTY;
	}
}

static void hint_at_utf16(struct textlcd *lcd, const u8 *start, size_t len)
{
	if (lcd->hinted_utf16 || len < 2 ||
	    (memcmp(start, "\xff\xfe", 2) && memcmp(start, "\xfe\xff", 2)))
		return;
	lcd->hinted_utf16 = true;
	dev_notice(lcd->dev, "this text looks like UTF-16: send UTF-8, or use \"textlcd print\"\n");
}

/* Returns how many bytes were taken, or an error if none were. */
static ssize_t apply_piece(struct client *client, const u8 *piece, size_t len, bool background)
{
	struct textlcd *lcd = client->lcd;
	size_t taken;

	guard(mutex)(&lcd->lock);
	if (lcd->gone)
		return -ENODEV;
	if (!client->has_written)
		hint_at_utf16(lcd, piece, len);
	client->has_written |= len > 0;

	taken = textlcd_writer_write(&client->writer, piece, len);
	if (background) {
		/* Update the views now: the next write may clear this text before the work runs. */
		textlcd_stack_update(&lcd->display.stack, ktime_get());
		textlcd_queue_update(lcd);
	}
	return taken || !len ? (ssize_t)taken : client->writer.refusal;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct client *client = client_of(iocb->ki_filp);
	bool wait = !(iocb->ki_filp->f_flags & O_NONBLOCK);
	size_t total = iov_iter_count(from), done = 0;
	int err;

	u8 *piece __free(kfree) = kmalloc(min_t(size_t, total, PIECE_SIZE), GFP_KERNEL);
	if (!piece)
		return -ENOMEM;

	for (;;) {
		size_t len = min_t(size_t, total - done, PIECE_SIZE);
		ssize_t taken;

		if (!copy_from_iter_full(piece, len, from)) {
			if (!done)
				return -EFAULT;
			break;
		}
		taken = apply_piece(client, piece, len, !wait || done + len < total);
		if (taken < 0 && (!done || taken == -ENODEV))
			return taken;
		done += max_t(ssize_t, taken, 0);
		if (done == total || taken != (ssize_t)len)
			break;
		if (fatal_signal_pending(current))
			return done;
		cond_resched();
	}

	err = wait ? textlcd_flush(client->lcd) : 0;
	return err ?: (ssize_t)done;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd *lcd = client_of(file)->lcd;

	scoped_guard(mutex, &lcd->lock)
		textlcd_display_request(&lcd->display)->finish = true;
	return textlcd_flush(lcd);
}

static int begin_writing(struct textlcd *lcd)
{
	/* The kernel's core keeps its own cursor, which our writes would put out of step. */
	if (lcd->on_kernel_core)
		return -EBUSY;

	guard(mutex)(&lcd->lock);
	if (lcd->shows_banner) {
		lcd->shows_banner = false;
		textlcd_display_say(&lcd->display, "\f");
		textlcd_stack_finish(&lcd->display.stack);
		textlcd_queue_update_soon(lcd);
	}
	return 0;
}

/* The misc core calls this under the lock that misc_deregister() takes. */
static int textlcd_open(struct inode *inode, struct file *file)
{
	const struct miscdevice *misc = file->private_data;
	struct textlcd *lcd = dev_get_drvdata(misc->parent);
	struct client *client;
	int err;

	err = file->f_mode & FMODE_WRITE ? begin_writing(lcd) : 0;
	if (err)
		return err;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	file->private_data = NULL;
	err = single_open(file, textlcd_show, client);
	if (err) {
		kfree(client);
		return err;
	}

	kref_get(&lcd->ref);
	client->lcd = lcd;
	scoped_guard(mutex, &lcd->lock)
		textlcd_writer_open(&client->writer, &lcd->display);
	return file->f_mode & FMODE_READ ? 0 : nonseekable_open(inode, file);
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct client *client = client_of(file);
	struct textlcd *lcd = client->lcd;

	scoped_guard(mutex, &lcd->lock)
		if (textlcd_writer_close(&client->writer))
			textlcd_queue_update(lcd);
	if (client->holds_bus)
		textlcd_release_bus(lcd);
	textlcd_put(lcd);
	kfree(client);
	return single_release(inode, file);
}

static const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.read_iter = textlcd_read_iter,
	.write_iter = textlcd_write_iter,
	.llseek = textlcd_llseek,
	.fsync = textlcd_fsync,
	.splice_read = copy_splice_read,
	.splice_write = iter_file_splice_write,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static int add_node(struct textlcd *lcd, struct miscdevice *misc, const char *name, int minor)
{
	misc->name = name;
	misc->minor = minor;
	misc->fops = &textlcd_fops;
	misc->parent = lcd->dev;
	return misc_register(misc);
}

int textlcd_chardev_register(struct textlcd *lcd)
{
	int err;

	lcd->node.groups = textlcd_attribute_groups;
	err = add_node(lcd, &lcd->node, lcd->name, MISC_DYNAMIC_MINOR);
	if (err)
		return dev_err_probe(lcd->dev, err, "cannot register /dev/%s\n", lcd->name);

	/* Removing the node's sysfs directory also removes these links. */
	err = textlcd_backlight_link(&lcd->backlight, &lcd->node.this_device->kobj);
	if (err) {
		misc_deregister(&lcd->node);
		return dev_err_probe(lcd->dev, err, "cannot link to the backlight\n");
	}

	if (lcd->id || lcd->on_kernel_core)
		return 0;
	lcd->has_alias = !add_node(lcd, &lcd->alias, "lcd", LCD_MINOR);
	if (!lcd->has_alias)
		dev_notice(lcd->dev, "/dev/lcd belongs to another driver; this panel is /dev/%s\n",
			   lcd->name);
	return 0;
}

void textlcd_chardev_unregister(struct textlcd *lcd)
{
	if (lcd->has_alias)
		misc_deregister(&lcd->alias);
	misc_deregister(&lcd->node);
}
