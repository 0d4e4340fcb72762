/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "frame.h"
#include "glass.h"

/* How much is known of the chips' state, from least to most */
enum textlcd_sync {
	TEXTLCD_SYNC_COLD,	/* needs the datasheet's initialisation */
	TEXTLCD_SYNC_ADRIFT,	/* the nibble phase and the registers may be anything */
	TEXTLCD_SYNC_DOUBTED,	/* probably fine, but due for a refresh */
	TEXTLCD_SYNC_KNOWN,
};

/* The registers of one chip; each may be TEXTLCD_UNKNOWN. */
struct textlcd_registers {
	int address;
	int display_control;
};

#define TEXTLCD_UNKNOWN		(-1)

/* Our copy of what a panel's chips hold. Bytes that are marked stale have yet to be sent. */
struct textlcd_controller {
	const struct textlcd_glass *glass;
	struct textlcd_bus *bus;
	enum textlcd_sync sync;

	u8 function;
	u8 contrast;
	struct textlcd_registers registers[TEXTLCD_MAX_CHIPS];
	u8 codes[TEXTLCD_MAX_CELLS];
	u8 cgram[TEXTLCD_CGRAM_SIZE];
	DECLARE_BITMAP(stale_codes, TEXTLCD_MAX_CELLS);
	DECLARE_BITMAP(stale_cgram, TEXTLCD_CGRAM_SIZE);

	u16 batch[96];
	unsigned int batched;
	int err;		/* first error of this update; nothing is sent after it */
	u64 bytes_sent;
};

void textlcd_controller_init(struct textlcd_controller *ctrl, const struct textlcd_glass *glass,
			     struct textlcd_bus *bus);

/* Sends what differs from @frame. After an error, the next call repairs the damage. */
int textlcd_controller_show(struct textlcd_controller *ctrl, const struct textlcd_frame *frame);

/* Lowers the sync state to @sync, and marks all RAM stale so that the next frame resends it. */
void textlcd_controller_forget(struct textlcd_controller *ctrl, enum textlcd_sync sync);

/*
 * Marks part number @part of a refresh to be sent with the next frame. Part 0 is the
 * registers; then come CGRAM and the text. Returns whether there are more parts.
 */
bool textlcd_controller_forget_part(struct textlcd_controller *ctrl, unsigned int part);

/* Sends the chip's power-down sequence, if it has one. */
void textlcd_controller_stop(struct textlcd_controller *ctrl);

#endif
