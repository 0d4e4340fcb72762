/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of the kernel's charlcd core, whose own header is not in any kernel
 * headers package. The selftests check every offset, type and value against that header.
 */
#ifndef TEXTLCD_CHARLCD_ABI_H
#define TEXTLCD_CHARLCD_ABI_H

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	/* The cursor position. The caller of the ops maintains it, and it may be off the panel. */
	struct {
		unsigned long x, y;
	} addr;
	void *drvdata;
};

/* Each returns 0 on success, except redefine_char(), which returns 1 once it has the sequence. */
struct charlcd_ops {
	void (*backlight)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*print)(struct charlcd *charlcd, int code);
	int (*gotoxy)(struct charlcd *charlcd, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *charlcd);
	int (*clear_display)(struct charlcd *charlcd);
	int (*init_display)(struct charlcd *charlcd);
	int (*shift_cursor)(struct charlcd *charlcd, enum charlcd_shift_dir direction);
	int (*shift_display)(struct charlcd *charlcd, enum charlcd_shift_dir direction);
	int (*display)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *charlcd, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *charlcd, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *charlcd, char *sequence);
};

struct charlcd *charlcd_alloc(unsigned int extra_size);
void charlcd_free(struct charlcd *charlcd);
int charlcd_register(struct charlcd *charlcd);
int charlcd_unregister(struct charlcd *charlcd);

#endif
