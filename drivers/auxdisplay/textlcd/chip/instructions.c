// SPDX-License-Identifier: GPL-2.0
/* Queueing instructions for the bus, and the steps that the families share. */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "instructions.h"

#define COLD_STEP_US	110

int textlcd_batch_send(struct textlcd_controller *ctrl)
{
	if (ctrl->batched && !ctrl->err) {
		ctrl->err = ctrl->bus->ops->send(ctrl->bus, ctrl->batch, ctrl->batched);
		if (!ctrl->err)
			ctrl->bytes_sent += ctrl->batched;
	}
	ctrl->batched = 0;
	return ctrl->err;
}

void textlcd_batch_add(struct textlcd_controller *ctrl, u16 word)
{
	ctrl->batch[ctrl->batched++] = word;
	if (ctrl->batched == ARRAY_SIZE(ctrl->batch))
		textlcd_batch_send(ctrl);
}

void textlcd_instruct(struct textlcd_controller *ctrl, u16 word)
{
	textlcd_batch_add(ctrl, ALL_CHIPS | word);
}

void textlcd_pause_us(struct textlcd_controller *ctrl, unsigned int us)
{
	if (!textlcd_batch_send(ctrl))
		textlcd_wait_until(ktime_add_us(ktime_get(), us));
}

/*
 * Sends an instruction that takes as long as Clear Display. This only sets the bus's deadline,
 * and the next word waits for it. The deadline is set after an error too, since the
 * instruction may have arrived all the same.
 */
void textlcd_instruct_slow(struct textlcd_controller *ctrl, u16 word)
{
	bool attempted = !ctrl->err;

	textlcd_instruct(ctrl, word);
	textlcd_batch_send(ctrl);
	if (attempted)
		ctrl->bus->ready_at = ktime_add_ns(ktime_get(), ctrl->bus->clear_ns);
}

void textlcd_switch_off(struct textlcd_controller *ctrl)
{
	unsigned int chip;

	textlcd_instruct(ctrl, DISPLAY_CONTROL);
	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		ctrl->registers[chip].display_control = DISPLAY_CONTROL;
}

void textlcd_clear(struct textlcd_controller *ctrl)
{
	unsigned int chip;

	textlcd_instruct_slow(ctrl, CLEAR_DISPLAY);
	memset(ctrl->codes, ' ', sizeof(ctrl->codes));
	/* Some clones leave the address counter where it was. */
	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		ctrl->registers[chip].address = TEXTLCD_UNKNOWN;

	if (ctrl->err)
		bitmap_fill(ctrl->stale_codes, TEXTLCD_MAX_CELLS);
	else
		bitmap_zero(ctrl->stale_codes, TEXTLCD_MAX_CELLS);
}

u8 textlcd_function_set(const struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	return FUNCTION_SET |
	       (ctrl->bus->wiring == TEXTLCD_WIRING_4BIT ? 0 : FUNCTION_8BIT) |
	       (frame->two_lines ? FUNCTION_TWO_LINES : 0) |
	       (frame->font == TEXTLCD_FONT_5X8 ? 0 : FUNCTION_LARGE_FONT);
}

/*
 * The datasheets' nibble sequence 3, 3, 3, 2 puts a healthy panel in one-line mode for a
 * moment. The sequence 8, 3, 8, 2 does not, and still ends in step from every state:
 *
 *	in step			0x83, 0x82: two harmless addresses
 *	nibble h pending	0xh8, then 0x38 for 8 bits, then 2 for 4 bits
 *	in 8-bit mode		an address, 8 bits, an address, then 2 for 4 bits
 *
 * No 0xh8 is a slow instruction, and the caller's next instructions undo any of them.
 */
void textlcd_resync_4bit(struct textlcd_controller *ctrl)
{
	static const u8 nibbles[] = { 0x8, 0x3, 0x8, 0x2 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nibbles); i++)
		textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | TEXTLCD_WORD_NIBBLE |
				       nibbles[i] << 4);
}

void textlcd_begin_start(struct textlcd_controller *ctrl)
{
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | ctrl->function);
	textlcd_pause_us(ctrl, COLD_STEP_US);
	textlcd_switch_off(ctrl);
	textlcd_pause_us(ctrl, COLD_STEP_US);
}

void textlcd_end_start(struct textlcd_controller *ctrl)
{
	textlcd_clear(ctrl);
	textlcd_instruct(ctrl, ENTRY_MODE | ENTRY_INCREMENT);
	textlcd_pause_us(ctrl, COLD_STEP_US);
}

void textlcd_end_repair(struct textlcd_controller *ctrl)
{
	textlcd_instruct(ctrl, ENTRY_MODE | ENTRY_INCREMENT);
	/* Return Home is the only way to a known display shift, which we always keep at zero. */
	textlcd_instruct_slow(ctrl, RETURN_HOME);
}
