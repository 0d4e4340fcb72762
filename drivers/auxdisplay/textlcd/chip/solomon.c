// SPDX-License-Identifier: GPL-2.0
/* The steps that the US2066 and the SSD1803A have in common. */

#include <linux/device.h>

#include "property.h"
#include "solomon.h"

#define SELECT_ROM	0x72
#define   ROM_C		0x08	/* ROM C, with eight CGRAM glyphs */

int textlcd_solomon_describe(struct textlcd_glass *glass, struct device *dev, u32 pitch,
			     bool *turned)
{
	u32 rotation = 0;
	int err;

	if (glass->geometry.layout != TEXTLCD_LAYOUT_FOLDED)
		return dev_err_probe(dev, -EINVAL, "split-row is not for this chip\n");

	err = textlcd_read_u32(dev, "rotation", 0, U32_MAX, &rotation);
	if (err)
		return err;
	if (rotation != 0 && rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180\n");
	*turned = rotation;

	glass->geometry.layout = TEXTLCD_LAYOUT_LINE_PER_ROW;
	glass->line_pitch = pitch;
	glass->line_length = SOLOMON_ROW_CELLS;
	glass->roms = BIT(TEXTLCD_ROM_ST7032) | BIT(TEXTLCD_ROM_US2066);
	return 0;
}

/* With the N bit (FUNCTION_TWO_LINES) the chip drives two or four rows; without, one or three. */
u8 textlcd_solomon_function(const struct textlcd_controller *ctrl,
			    const struct textlcd_frame *frame)
{
	return FUNCTION_SET | FUNCTION_8BIT |
	       (ctrl->glass->geometry.rows % 2 ? 0 : FUNCTION_TWO_LINES);
}

void textlcd_solomon_set_rows(struct textlcd_controller *ctrl)
{
	bool short_rows = ctrl->glass->line_pitch == SOLOMON_ROW_PITCH;

	textlcd_instruct(ctrl, SET_ROWS | (short_rows ? ROWS_NW : 0));
}

void textlcd_solomon_select_rom(struct textlcd_controller *ctrl)
{
	textlcd_instruct(ctrl, SELECT_ROM);
	textlcd_instruct(ctrl, TEXTLCD_WORD_DATA | ROM_C);
}
